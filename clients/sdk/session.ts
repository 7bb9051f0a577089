import type { InputAction, Target } from "../../proto/input.js";
import type { JsonObject } from "../../proto/json.js";
import type { BMessage } from "../../proto/message.js";
import {
  type CreatedSession,
  DEFAULT_WAIT_MS,
  type EventType,
  type ForkParams,
  type Invoked,
  type Params,
  type Result,
  type ScreenshotParams,
  type ScriptParams,
  type ScriptResult,
  type SessionEvent,
  type SessionInfo,
  type SessionOperations,
  type SubscribeParams,
  type WaitParams,
  type WaitResult,
} from "../../proto/protocol.js";
import type { TreeNode } from "../../proto/tree.js";
import { allOrCulprit, Batch } from "./batch.js";
import type { CallOptions, Connection } from "./connection.js";
import { SessionGoneError } from "./errors.js";
import { BApplication } from "./generated/proxies.js";
import { type AnyHandlers, Hooking } from "./hooks/hooking.js";
import { runningCalls } from "./hooks/running.js";
import type { HookOptions, Unhook } from "./hooks/types.js";
import { objects } from "./locators/proxy.js";
import type { ProxyClass } from "./locators/proxy-classes.js";
import { Route } from "./locators/route.js";
import { Scope } from "./locators/scope.js";
import { plain } from "./plain.js";
import { iterateEvents, Subscription } from "./subscription.js";

/** A session's own time, in milliseconds. Each method gives the time afterwards. */
export interface Clock {
  now(): Promise<number>;
  pause(): Promise<number>;
  resume(): Promise<number>;
  /** Runs the timers that fall due, in order. */
  advance(ms: number): Promise<number>;
}

/** The operations that may wait for a person, and so say which handler they come from. */
const MAY_WAIT = ["hey", "script", "wait", "batch"];

/** A handle on one session. Requests run in the order they are made, awaited or not. */
export class Session extends Scope {
  readonly route = Route.application;
  /** The id, the name or the signature that this handle goes by. */
  readonly reference: string;
  readonly #connection: Connection;
  #batch: Batch | undefined;

  constructor(connection: Connection, reference: string) {
    super();
    this.#connection = connection;
    this.reference = reference;
  }

  get session(): this {
    return this;
  }

  get clock(): Clock {
    const call = async (params: Params<"clock">) => (await this.call("clock", params)).now;
    return {
      now: () => call({}),
      pause: () => call({ paused: true }),
      resume: () => call({ paused: false }),
      advance: (ms) => call({ advance: ms }),
    };
  }

  /** Any operation by name. The other methods are short for this. */
  call<Name extends keyof SessionOperations>(
    op: Name,
    params: Params<Name>,
    options?: CallOptions,
  ): Promise<Result<Name>> {
    if (this.#batch) return this.#batch.add(op, params);
    const during = runningCalls();
    const all = during && MAY_WAIT.includes(op) ? { ...params, during } : params;
    return this.#connection.request({ op, session: this.reference, params: all }, options);
  }

  /**
   * Sends the calls that `collect` makes as one request, and no other request comes between them.
   * At the first failure the rest are dropped, and what was done stays done.
   */
  async batch<const T extends readonly unknown[]>(
    collect: () => T,
    options?: CallOptions,
  ): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
    if (this.#batch) return allOrCulprit(collect());
    const batch = (this.#batch = new Batch());
    let promises: T;
    try {
      promises = collect();
    } finally {
      this.#batch = undefined;
    }
    if (!Array.isArray(promises)) {
      throw new TypeError("A batch's function must return a list of calls, and await nothing.");
    }
    void batch.send((calls) => this.call("batch", { calls }, options));
    return allOrCulprit(promises);
  }

  /** What a proxy's `hook()` comes down to, for an object's id. */
  async hookObject(id: number, handlers: AnyHandlers, options: HookOptions = {}): Promise<Unhook> {
    const hooking = new Hooking(this.#connection, this, id, handlers, options);
    await hooking.start();
    return hooking.stop;
  }

  describe(options?: CallOptions): Promise<SessionInfo> {
    return this.call("describe", {}, options);
  }

  /** An independent copy, with the same focus, selections and application state. */
  async fork(params: ForkParams = {}, options?: CallOptions): Promise<Session & CreatedSession> {
    const created = await this.call("fork", params, options);
    return Object.assign(new Session(this.#connection, created.id), created);
  }

  application(): BApplication {
    return new BApplication(this, this.route);
  }

  /** Makes an object, and gives a handle. The application holds it until it is added somewhere. */
  async create<T, Options>(
    type: ProxyClass<T, Options>,
    keys?: NoInfer<Options>,
    options?: CallOptions,
  ): Promise<T> {
    const args = { data: { class: type.name, ...keys } };
    return objects(await this.application().script("create", "Loose", args, options), this) as T;
  }

  /** Runs hey's words, given as one line or one by one. A failed script throws. */
  hey(command: string | readonly string[], options?: CallOptions): Promise<ScriptResult> {
    const params = typeof command === "string" ? { line: command } : { argv: command };
    return this.call("hey", params, options);
  }

  /** Like {@link hey}, but with plain JSON values that take their property's type. */
  script(params: ScriptParams, options?: CallOptions): Promise<ScriptResult> {
    return this.call("script", plain(params), options) as Promise<ScriptResult>;
  }

  /** Sends any message to the application. An error reply is returned, not thrown. */
  send(message: BMessage, options?: CallOptions): Promise<Result<"send">> {
    return this.call("send", { message }, options);
  }

  input(actions: readonly InputAction[], options?: CallOptions): Promise<Invoked> {
    return this.call("input", plain({ actions }), options);
  }

  click(target: Target, options?: CallOptions): Promise<Invoked> {
    return this.input([{ type: "click", target }], options);
  }

  /** Types into the view that has the focus. */
  type(text: string, options?: CallOptions): Promise<Invoked> {
    return this.input([{ type: "type", text }], options);
  }

  /** Presses a chord such as `Command+O`. */
  press(key: string, options?: CallOptions): Promise<Invoked> {
    return this.input([{ type: "press", key }], options);
  }

  tree(options?: CallOptions): Promise<TreeNode> {
    return this.call("tree", {}, options);
  }

  /** A flattened Be archive of the application and its windows, or of one object. */
  async archive(params: Params<"archive"> = {}, options?: CallOptions): Promise<Uint8Array> {
    return (await this.call("archive", plain(params), options)).archive;
  }

  /** The document that opens to the same tree: an object, or YAML text. */
  document(params: { format: "yaml" }, options?: CallOptions): Promise<string>;
  document(params?: { format?: "json" }, options?: CallOptions): Promise<JsonObject>;
  async document(
    params: Params<"document"> = {},
    options?: CallOptions,
  ): Promise<JsonObject | string> {
    return (await this.call("document", params, options)).document;
  }

  /** A PNG of the screen, a window or a view. */
  async screenshot(params: ScreenshotParams = {}, options?: CallOptions): Promise<Uint8Array> {
    return (await this.call("screenshot", plain(params), options)).bytes;
  }

  /** Resolves when the condition holds. A `TimeoutError` says what was there instead. */
  wait(condition: WaitParams, { signal }: Pick<CallOptions, "signal"> = {}): Promise<WaitResult> {
    // The server's own timeout tells more than ours, so it gets to go first.
    const grace = this.#connection.timeout;
    const timeout = grace && grace + (condition.timeout ?? DEFAULT_WAIT_MS);
    return this.call("wait", plain(condition), { signal, timeout });
  }

  /** Hears the events of one type that later requests cause. Returns the way to stop. */
  on<Type extends EventType>(
    type: Type,
    listener: (event: SessionEvent<Type>) => void,
    onError: (error: unknown) => void = () => undefined,
  ): () => void {
    const subscription = new Subscription(
      this.#connection,
      this.reference,
      { types: [type] },
      {
        event(event) {
          // Apart from the socket's own work, which an exception must not cut short.
          if (event.type === type) queueMicrotask(() => listener(event as never));
        },
        failed: (error) => queueMicrotask(() => onError(error)),
      },
    );
    return () => subscription.stop();
  }

  /** The session's events, up to and including `ended`. */
  events(
    options: SubscribeParams & { signal?: AbortSignal } = {},
  ): AsyncGenerator<SessionEvent, void> {
    return iterateEvents(
      (subscriber) => new Subscription(this.#connection, this.reference, options, subscriber),
      options.signal,
    );
  }

  /** Ends the session. It is no error if that has happened already. */
  async close(options?: CallOptions): Promise<void> {
    try {
      await this.call("close", {}, options);
    } catch (error) {
      if (!(error instanceof SessionGoneError)) throw error;
    }
  }
}
