import * as C from "../../../../proto/constants/commands.js";
import { extended } from "../../../../proto/extended.js";
import type { BMessage } from "../../../../proto/message.js";
import { refuseUnknownOptions } from "../describe/build.js";
import { isInstance, type KitClass } from "../describe/class-info.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { ambientDesktop, setStandaloneDesktop } from "../desktop/ambient.js";
import { Desktop } from "../desktop/desktop.js";
import type { Member } from "../scripting/paths.js";
import type { BWindow } from "../window/window.js";
import { description, properties } from "./application.description.js";
import type { BArchivable } from "./archivable.js";
import type { BHandler } from "./handler.js";
import { BLooper } from "./looper.js";

export type ApplicationOptions = Options<typeof properties>;

/** The root of a session. There is one, and it must exist before any window does. */
export class BApplication extends BLooper {
  static override readonly description: ClassDescription = description;

  /**
   * The application's subclasses of the kit that it makes after it has started, such as a second
   * kind of window. A stored session needs them to come back after a restart.
   */
  static readonly classes: readonly KitClass[] = [];

  /** Scripts count loopers in this order. As on BeOS, a new one takes the first free place. */
  readonly #places: (BLooper | null)[] = [this];
  readonly #held = new Set<BArchivable>();
  readonly #desktop = this.desktop() as Desktop;
  readonly #signature: string;
  #pulseRate = 0;
  #stopPulse: (() => void) | undefined;

  constructor(options: ApplicationOptions = {}) {
    refuseUnknownOptions(new.target, options);
    super();
    const own = readOptions(properties, extended(options, { windows: undefined }));
    this.#signature = own.signature;
    this.#desktop.screen.setSize(own.screen);
    this.#setPulseRate(own.pulseRate);
    // Windows come last: they enrol themselves, and place themselves on that screen.
    readOptions(properties, { windows: options.windows });
  }

  /** Outside a host, as in a unit test, an application brings a desktop of its own. */
  protected override enrollInSession(): void {
    let desktop = ambientDesktop();
    if (!desktop || desktop.hasApp()) setStandaloneDesktop((desktop = new Desktop()));
    desktop.setApp(this);
    this.joinDesktop(desktop);
  }

  override name(): string {
    return this.#desktop.name;
  }

  signature(): string {
    return this.#signature;
  }

  loopers(): BLooper[] {
    return this.#places.filter((looper) => looper !== null);
  }

  countLoopers(): number {
    return this.loopers().length;
  }

  looperAt(index: number): BLooper | null {
    return this.loopers()[index] ?? null;
  }

  windows(): BWindow[] {
    return this.loopers().filter((looper): looper is BWindow => isInstance(looper, "BWindow"));
  }

  countWindows(): number {
    return this.windows().length;
  }

  windowAt(index: number): BWindow | null {
    return this.windows()[index] ?? null;
  }

  /** For a looper's constructor. With `before`, it takes that looper's place in the order. */
  addLooper(looper: BLooper, before?: BLooper | null): void {
    looper.setOwner(this);
    this.#vacate(looper);
    const free = this.#places.indexOf(null);
    if (before) this.#places.splice(this.#places.indexOf(before), 0, looper);
    else this.#places[free < 0 || before === null ? this.#places.length : free] = looper;
    this.changed("windows");
  }

  /** For a looper's `quit()`. */
  removeLooper(looper: BLooper): void {
    this.#vacate(looper);
    looper.setOwner(null);
    this.changed("windows");
  }

  #vacate(looper: BLooper): void {
    const place = this.#places.indexOf(looper);
    if (place >= 0) this.#places[place] = null;
  }

  /** Keeps an object in the session while nothing else owns it, such as an open pop-up menu. */
  holdLoose(object: BArchivable): void {
    if (object.owner()) return;
    object.setOwner(this);
    this.#held.add(object);
    this.changed("held");
  }

  releaseLoose(object: BArchivable): void {
    if (!this.#held.delete(object)) return;
    if (object.owner() === this) object.setOwner(null);
    this.changed("held");
  }

  looseObjects(): BArchivable[] {
    for (const object of this.#held) if (object.owner() !== this) this.#held.delete(object);
    return [...this.#held];
  }

  override ownedMembers(): Member[] {
    const others = this.loopers().flatMap((object, index): Member[] =>
      index > 0 && !isInstance(object, "BWindow") ? [{ object, property: "Looper", index }] : [],
    );
    return [...super.ownedMembers(), ...others];
  }

  pulseRate(): number {
    return this.#pulseRate;
  }

  /** Microseconds between calls of `pulse()`. 0 stops them. */
  setPulseRate(rate: number): void {
    this.#setPulseRate(rate);
    this.changed("pulseRate");
  }

  #setPulseRate(rate: number): void {
    this.#pulseRate = rate;
    this.#stopPulse?.();
    const pulse = (): void => void this.postMessage(C.B_PULSE);
    this.#stopPulse = rate > 0 ? this.#desktop.clock.every(rate / 1000, pulse) : undefined;
  }

  override dispatchMessage(message: BMessage, handler: BHandler): void {
    const hook = handler === this ? SYSTEM_HOOKS.get(message.what) : undefined;
    if (hook) this.#desktop.watch(hook(this, message));
    else super.dispatchMessage(message, handler);
  }

  /** Asks each window to quit, and agrees if all do. */
  override quitRequested(): boolean | Promise<boolean> {
    for (const window of this.windows()) {
      const verdict = window.hasQuit() || window.requestQuit();
      if (verdict instanceof Promise) {
        return verdict.then((agreed) => agreed && BApplication.prototype.quitRequested.call(this));
      }
      if (!verdict) return false;
    }
    return true;
  }

  protected override quitReply(agreed: boolean): BMessage {
    return this.verdictReply(agreed);
  }

  /** Ends the session. */
  override quit(): void {
    for (const looper of this.loopers().slice(1)) looper.quit();
    this.#desktop.quit();
  }

  override hasQuit(): boolean {
    return this.#desktop.hasQuit();
  }

  readyToRun(): void {}
  aboutRequested(): void {}
  pulse(): void {}
  argvReceived(_argv: string[]): void {}
  refsReceived(_message: BMessage): void {}
}

const SYSTEM_HOOKS = new Map<number, (app: BApplication, message: BMessage) => unknown>([
  [C.B_READY_TO_RUN, (app) => app.readyToRun()],
  [C.B_ABOUT_REQUESTED, (app) => app.aboutRequested()],
  [C.B_PULSE, (app) => app.pulse()],
  [C.B_REFS_RECEIVED, (app, message) => app.refsReceived(message)],
  [
    C.B_ARGV_RECEIVED,
    (app, message) =>
      app.argvReceived(message.findAll("argv").filter((word) => typeof word === "string")),
  ],
]);
