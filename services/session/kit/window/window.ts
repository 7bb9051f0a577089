import { B_PULSE, B_QUIT_REQUESTED } from "../../../../proto/constants/commands.js";
import { B_PULSE_NEEDED } from "../../../../proto/constants/views.js";
import {
  B_AUTO_UPDATE_SIZE_LIMITS,
  B_QUIT_ON_WINDOW_CLOSE,
} from "../../../../proto/constants/windows.js";
import type { BPoint, BRect, BSize } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import type { What } from "../../../../proto/what.js";
import type { BArchivable } from "../app/archivable.js";
import type { BHandler } from "../app/handler.js";
import { refuseUnknownOptions } from "../describe/build.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import type { BLayout } from "../layout/layout.js";
import { largest } from "../layout/sizes.js";
import type { Member } from "../scripting/paths.js";
import { BView } from "../view/view.js";
import { chordOfShortcut, Shortcuts } from "./shortcuts.js";
import { TopView } from "./top-view.js";
import { dispatchEvent } from "./window-events.js";
import { WindowShell } from "./window-shell.js";
import { description, properties } from "./window.description.js";
import { isFrameCommand, obeyFrameCommand } from "./window.suite.js";

export type WindowOptions = Options<typeof properties>;

/** What a window needs of its default button. */
export interface DefaultButton extends BView {
  makeDefault(isDefault: boolean): void;
}

/** What a window needs of its key menu bar. */
export interface KeyMenuBar extends BView {
  trackByKeyboard(): void;
}

/** A looper that shows a tree of views on the screen. WindowShell holds its frame and decoration. */
export class BWindow extends WindowShell {
  static override readonly description: ClassDescription = description;

  readonly #top: TopView;
  #shortcuts: Shortcuts | undefined;
  #focus: BView | null = null;
  #defaultButton: DefaultButton | null = null;
  #keyMenuBar: KeyMenuBar | null = null;
  #awaitsFrame: boolean;
  #pulseRate: number;
  #pulsing: Set<BView> | undefined;
  #stopPulse: (() => void) | undefined;

  constructor(options: WindowOptions = {}) {
    // A window joins the session at once, so whatever may refuse its options comes first.
    refuseUnknownOptions(new.target, options);
    const own = readOptions(properties, options);
    super(own);
    this.#awaitsFrame = !own.frame;
    this.#pulseRate = own.pulseRate;
    this.#top = new TopView(this, { frame: this.bounds(), layout: own.layout });
    try {
      for (const child of own.children) this.#top.addChild(child);
      own.layout?.check();
    } catch (error) {
      super.quit();
      throw error;
    }
    this.#top.open();
  }

  // Views

  topView(): BView {
    return this.#top;
  }

  addChild(child: BView, before?: BView | null): void {
    this.#top.addChild(child, before);
  }

  removeChild(child: BView): boolean {
    return this.#top.removeChild(child);
  }

  childAt(index: number): BView | null {
    return this.#top.childAt(index);
  }

  countChildren(): number {
    return this.#top.countChildren();
  }

  findView(name: string): BView | null {
    return this.#top.findView(name);
  }

  /** The deepest view that shows at a point of the screen. */
  viewAt(point: BPoint): BView | null {
    if (!this.frame().contains(point)) return null;
    let view: BView = this.#top;
    let local = view.convertFromScreen(point);
    for (;;) {
      const child = view
        .children()
        .findLast((each) => !each.isHiddenItself() && each.frame().contains(local));
      if (!child) return view;
      [view, local] = [child, child.convertFromParent(local)];
    }
  }

  override ownedMembers(): Member[] {
    const views = this.#top
      .ownedMembers()
      .map((member) =>
        member.object === this.#keyMenuBar
          ? { object: member.object, property: "MenuBar" }
          : member,
      );
    return [...views, ...super.ownedMembers().filter(({ property }) => property !== "View")];
  }

  /** For views: one has joined, changed its flags or is leaving. */
  viewChanged(view: BView, attached: boolean): void {
    // A view that does nothing on a pulse must not keep an idle session ticking.
    const pulses =
      attached && (view.flags() & B_PULSE_NEEDED) !== 0 && view.pulse !== BView.prototype.pulse;
    if (pulses !== (this.#pulsing?.has(view) ?? false)) {
      if (pulses) (this.#pulsing ??= new Set()).add(view);
      else this.#pulsing?.delete(view);
      this.#restartPulse();
    }
    if (attached) return;
    if (view === this.#focus) view.callHook(() => view.makeFocus(false));
    if (view === this.#focus) this.setFocus(null);
    if (view === this.#defaultButton) this.setDefaultButton(null);
    if (view === this.#keyMenuBar) this.setKeyMenuBar(null);
  }

  // Layout

  getLayout(): BLayout | null {
    return this.#top.getLayout();
  }

  setLayout(layout: BLayout | null): void {
    this.#top.setLayout(layout);
  }

  /** Takes the size that its layout prefers, or else one that holds all its views. */
  resizeToPreferred(): void {
    const reach = (size: BSize, child: BView): BSize =>
      largest(size, { width: child.frame().right, height: child.frame().bottom });
    const { width, height } = this.getLayout()
      ? this.#top.preferredSize()
      : this.#top.children().reduce(reach, this.frame().size());
    this.resizeTo(width, height);
  }

  /** For the top view: keeps the window large enough for its layout, if its flags ask for that. */
  followLayout(): void {
    if (!(this.flags() & B_AUTO_UPDATE_SIZE_LIMITS)) return;
    const [{ min }, limits] = [this.#top.sizeLimits(), this.getSizeLimits()];
    if (min.width === limits.min.width && min.height === limits.min.height) return;
    this.setSizeLimits(min.width, limits.max.width, min.height, limits.max.height);
  }

  override moveTo(x: number, y: number): void {
    this.#awaitsFrame = false;
    super.moveTo(x, y);
  }

  protected override resizeContent({ width, height }: BSize): void {
    this.#top.resizeTo(width, height);
  }

  protected override prepareToShow(): void {
    if (!this.#awaitsFrame) return;
    this.resizeToPreferred();
    this.centerOnScreen();
    // Windows that place themselves must not hide each other entirely.
    const others = this.desktop()?.screen.windows() ?? [];
    while (others.some((other) => other.frame().leftTop().equals(this.frame().leftTop())))
      this.moveBy(24, 24);
  }

  // Keyboard

  currentFocus(): BView | null {
    return this.#focus;
  }

  /** For a view's `makeFocus()`. */
  setFocus(view: BView | null): void {
    this.#focus = view;
    this.setPreferredHandler(view);
    this.changed("focus");
  }

  defaultButton(): DefaultButton | null {
    return this.#defaultButton;
  }

  setDefaultButton(button: DefaultButton | null): void {
    const previous = this.#defaultButton;
    if (button === previous) return;
    this.adoptDefaultButton(button);
    previous?.makeDefault(false);
    button?.makeDefault(true);
  }

  /** For a button whose own `makeDefault()` began the change, and which must not hear of it twice. */
  adoptDefaultButton(button: DefaultButton | null): void {
    this.#defaultButton = button;
    this.changed("defaultButton");
  }

  keyMenuBar(): KeyMenuBar | null {
    return this.#keyMenuBar;
  }

  setKeyMenuBar(bar: KeyMenuBar | null): void {
    this.#keyMenuBar = bar;
    this.changed("keyMenuBar");
  }

  shortcuts(): Shortcuts {
    return (this.#shortcuts ??= new Shortcuts(this));
  }

  /** Command with this key sends the message to `target`, or else to the focus. */
  addShortcut(
    key: string,
    modifiers: number,
    message: BMessage | What,
    target: BHandler | null = null,
  ): void {
    this.shortcuts().add(chordOfShortcut(key, modifiers), message, target);
  }

  removeShortcut(key: string, modifiers: number): void {
    this.shortcuts().remove(chordOfShortcut(key, modifiers));
  }

  // Messages

  pulseRate(): number {
    return this.#pulseRate;
  }

  /** Microseconds between calls of its views' `pulse()`. 0 stops them. */
  setPulseRate(rate: number): void {
    this.#pulseRate = rate;
    this.#restartPulse();
    this.changed("pulseRate");
  }

  #restartPulse(): void {
    this.#stopPulse?.();
    this.#stopPulse = undefined;
    if (!this.#pulsing?.size || this.#pulseRate === 0) return;
    this.#stopPulse = this.desktop()?.clock.every(this.#pulseRate / 1000, () => {
      for (const view of this.#pulsing ?? []) this.postMessage(B_PULSE, view);
    });
  }

  override dispatchMessage(message: BMessage, handler: BHandler): void {
    if (!dispatchEvent(this, message, handler)) super.dispatchMessage(message, handler);
  }

  override resolveSpecifier(
    message: BMessage,
    index: number,
    specifier: BMessage,
    form: number,
    property: string,
  ): BArchivable | null {
    return isFrameCommand(message)
      ? this
      : super.resolveSpecifier(message, index, specifier, form, property);
  }

  override messageReceived(message: BMessage): void {
    if (isFrameCommand(message)) obeyFrameCommand(this, message);
    else super.messageReceived(message);
  }

  convertToScreen<T extends BPoint | BRect>(where: T): T {
    return this.#top.convertToScreen(where);
  }

  convertFromScreen<T extends BPoint | BRect>(where: T): T {
    return this.#top.convertFromScreen(where);
  }

  /** Be's other name for `quit()`. */
  close(): void {
    this.quit();
  }

  override quit(): void {
    const app = this.desktop()?.app();
    if (!app) return;
    this.setHidden(true);
    this.#top.close();
    super.quit();
    if (this.flags() & B_QUIT_ON_WINDOW_CLOSE) app.postMessage(B_QUIT_REQUESTED);
  }

  windowActivated(_active: boolean): void {}
  menusBeginning(): void {}
  menusEnded(): void {}
}
