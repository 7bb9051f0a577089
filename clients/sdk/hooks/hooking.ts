import { messageFromJson } from "../../../proto/codecs/json.js";
import type { HookAnswer, HookArgument, HookCall, HookParams } from "../../../proto/hooks.js";
import type { RecordedCall } from "../../../proto/picture.js";
import type { SessionEvent } from "../../../proto/protocol.js";
import type { Connection, Stream } from "../connection.js";
import { BehestError } from "../errors.js";
import { handleOn } from "../locators/proxy-classes.js";
import type { Session } from "../session.js";
import { penFor } from "./pen.js";
import { runHandler } from "./running.js";
import type { HookOptions } from "./types.js";

export type AnyHandlers = Readonly<Record<string, ((...args: never[]) => unknown) | undefined>>;

const TOO_LARGE = 413;

/** Runs one object's handlers for the server, and hooks it again if the server forgets. */
export class Hooking implements Stream {
  readonly #connection: Connection;
  readonly #session: Session;
  readonly #params: HookParams;
  readonly #handlers: AnyHandlers;
  readonly #onError: HookOptions["onError"];
  readonly #controller = new AbortController();

  constructor(
    connection: Connection,
    session: Session,
    object: number,
    handlers: AnyHandlers,
    { deadline, messages, onError, signal }: HookOptions,
  ) {
    const hooks = Object.keys(handlers).filter((name) => handlers[name]);
    this.#connection = connection;
    this.#session = session;
    this.#params = { object, hooks, deadline, messages: messages && [...messages] };
    this.#handlers = handlers;
    this.#onError = onError;
    signal?.throwIfAborted();
    signal?.addEventListener("abort", this.stop, { signal: this.#controller.signal });
  }

  async start(): Promise<void> {
    const call = { op: "hook", session: this.#session.reference, params: this.#params };
    await this.#connection.request(call, { signal: this.#controller.signal }, this);
  }

  readonly stop = (): void => this.#controller.abort();

  event(event: SessionEvent | HookCall): void {
    // Apart from the socket's own work, which a handler must not hold up.
    if (event.type === "call") queueMicrotask(() => void this.#serve(event));
  }

  interrupted(): void {
    this.start().catch((error: unknown) => this.failed(error));
  }

  failed(error: unknown): void {
    if (this.#controller.signal.aborted) return;
    this.stop();
    this.#report(error);
  }

  async #serve({ id: call, hook, args, draws }: HookCall): Promise<void> {
    const picture: RecordedCall[] | undefined = draws && [];
    try {
      const given = [...(picture ? [penFor(picture)] : []), ...args.map(this.#revive)] as never[];
      const result = await runHandler(call, () => this.#handlers[hook]?.(...given));
      const verdict = typeof result === "boolean" ? result : undefined;
      await this.#answer({ call, verdict, picture });
    } catch (error) {
      this.#report(error);
      await this.#answer({ call, fault: error instanceof Error ? error.message : String(error) });
    }
  }

  /** The session may have ended meanwhile. Only an answer that is too large is the handler's fault. */
  async #answer(answer: HookAnswer): Promise<void> {
    const call = { op: "answer", session: this.#session.reference, params: answer };
    try {
      await this.#connection.request(call);
    } catch (error) {
      if (answer.picture && error instanceof BehestError && error.status === TOO_LARGE) throw error;
    }
  }

  readonly #revive = (arg: HookArgument): unknown => {
    if ("sent" in arg) return messageFromJson(arg.sent);
    return "object" in arg ? handleOn(this.#session, arg.object) : arg.value;
  };

  #report(error: unknown): void {
    queueMicrotask(() => this.#onError?.(error));
  }
}
