import { messageToJson } from "../../../../proto/codecs/json.js";
import { B_GET_SUPPORTED_SUITES } from "../../../../proto/constants/commands.js";
import {
  DEFAULT_HOOK_DEADLINE_MS,
  type HookArgument,
  type HookCall,
  type HookParams,
  MESSAGE_SENT,
} from "../../../../proto/hooks.js";
import { BMessage } from "../../../../proto/message.js";
import { whatFrom } from "../../../../proto/what.js";
import {
  BArchivable,
  classOf,
  type Desktop,
  type Outcome,
  type Signature,
  type ValueType,
  verbOf,
} from "../../kit/host.js";
import { BLooper, BView, sourceOf } from "../../kit/index.js";
import { invalid, unknownName } from "../operations/validate.js";
import type { Callee, Calls } from "./calls.js";
import { intercept } from "./intercept.js";
import { isDrawingHook, RemoteDrawing } from "./remote-drawing.js";

function hooksOf(object: BArchivable): Map<string, Signature> {
  const chain = classOf(object).chain.toReversed();
  return new Map(chain.flatMap(({ hooks = {} }) => Object.entries(hooks)));
}

function argumentFrom(value: unknown, type?: ValueType): HookArgument {
  if (value instanceof BMessage) return { sent: messageToJson(value) };
  if (value instanceof BArchivable)
    return { object: { id: value.id(), class: classOf(value).name } };
  return { value: value === undefined || !type ? null : type.toJson(value) };
}

const isScript = (message: BMessage): boolean =>
  message.hasSpecifiers() || message.what === B_GET_SUPPORTED_SUITES || !!verbOf(message.what);

/** One client's hooks on one object. */
export class Hooking implements Callee {
  readonly deadline: number;
  readonly send: (call: HookCall) => void;
  isStalled = false;
  open = 0;
  readonly #desktop: Desktop;
  readonly #calls: Calls;
  readonly #object: BArchivable;
  readonly #messages: ReadonlySet<number> | undefined;
  readonly #hearsSent: boolean;
  readonly #drawings: RemoteDrawing[] = [];
  readonly #undo: (() => void)[] = [];

  constructor(desktop: Desktop, calls: Calls, params: HookParams, send: (call: HookCall) => void) {
    const object = desktop.objects.get(params.object);
    const described = hooksOf(object);
    const known = [...described.keys(), MESSAGE_SENT];
    const stray = params.hooks.find((name) => !known.includes(name));
    if (stray !== undefined) throw invalid(["hooks"], unknownName("hook", stray, known));

    this.deadline = params.deadline ?? DEFAULT_HOOK_DEADLINE_MS;
    this.send = send;
    this.#desktop = desktop;
    this.#calls = calls;
    this.#object = object;
    this.#messages = params.messages && new Set(params.messages.map(whatFrom));
    this.#hearsSent = params.hooks.includes(MESSAGE_SENT);
    for (const [name, signature] of described) {
      if (params.hooks.includes(name)) this.#undo.push(this.#install(name, signature));
    }
    // A window gives its pulse only to the views that were found to have the hook.
    if (object instanceof BView) object.window()?.viewChanged(object, true);
  }

  /** Its object has left the session, and the client has heard all that there was. */
  get isSpent(): boolean {
    return this.open === 0 && !this.#object.desktop();
  }

  /** Raises the calls that follow from a turn as a whole. */
  follow({ invoked }: Outcome): void {
    for (const message of this.#hearsSent ? invoked : []) this.#hearSent(message);
    for (const drawing of this.#drawings) drawing.askIfStale();
  }

  uninstall(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  #install(hook: string, { params = [] }: Signature): () => void {
    const object = this.#object;
    if (object instanceof BView && isDrawingHook(hook)) {
      const drawing = new RemoteDrawing(object, hook, (details, sequel) =>
        this.#calls.raise(this, details, sequel),
      );
      this.#drawings.push(drawing);
      return drawing.stop;
    }
    if (object instanceof BLooper && hook === "quitRequested") {
      return intercept(object, hook, (proceed) => this.#askToQuit(object, proceed));
    }
    // The kit cannot wait in the middle of its work, so the class's own hook runs and decides.
    return intercept(object, hook, (proceed, given) => {
      if (hook !== "messageReceived" || this.#wants(given[0] as BMessage)) {
        const args = params.map(({ type }, index) => argumentFrom(given[index], type));
        this.#calls.raise(this, { hook, args });
      }
      return proceed();
    });
  }

  #wants(message: BMessage): boolean {
    return !isScript(message) && (this.#messages?.has(message.what) ?? true);
  }

  #hearSent(message: BMessage): void {
    if (this.#messages && !this.#messages.has(message.what)) return;
    const source = this.#desktop.run(() => sourceOf(message)) ?? null;
    // An alert is gone by the time that its message is heard, and only the application is left.
    if (this.#object !== this.#desktop.app() && !this.#object.encloses(source)) return;
    const args = [argumentFrom(message), argumentFrom(source)];
    this.#calls.raise(this, { hook: MESSAGE_SENT, args });
  }

  /** A late client's looper stays for now, and can be closed by asking once more. */
  #askToQuit(looper: BLooper, stock: () => unknown): unknown {
    if (this.isStalled) return stock();
    const { promise, resolve } = this.#desktop.promise<unknown>();
    let isLate = false;
    this.#calls.raise(
      this,
      { hook: "quitRequested", args: [] },
      {
        answered: ({ verdict, fault }) => {
          if (!isLate) return resolve(fault === undefined && (verdict ?? this.#guarded(stock)));
          if (verdict && !looper.hasQuit()) looper.quit();
        },
        overdue() {
          isLate = true;
          resolve(false);
        },
      },
    );
    return promise;
  }

  #guarded(stock: () => unknown): unknown {
    let verdict: unknown = false;
    this.#desktop.guard(() => void (verdict = stock()));
    return verdict;
  }
}
