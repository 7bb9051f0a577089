import type { Result, SessionEvent, SubscribeParams } from "../../proto/protocol.js";
import type { Connection, Stream } from "./connection.js";
import { BehestError } from "./errors.js";

const RETRY_MS = 250;

export interface Subscriber {
  event(event: SessionEvent): void;
  /** No more events will come, though the session may live. */
  failed(error: unknown): void;
}

/** Follows a session's events, and asks again from the last one if the server forgets it. */
export class Subscription implements Stream {
  readonly #connection: Connection;
  readonly #session: string;
  readonly #params: SubscribeParams;
  readonly #subscriber: Subscriber;
  readonly #controller = new AbortController();
  #hasBegun = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    connection: Connection,
    session: string,
    params: SubscribeParams,
    subscriber: Subscriber,
  ) {
    this.#connection = connection;
    this.#session = session;
    this.#params = { after: params.after, types: params.types };
    this.#subscriber = subscriber;
    this.#subscribe();
  }

  stop(): void {
    clearTimeout(this.#retry);
    this.#controller.abort();
  }

  event(event: SessionEvent): void {
    this.#params.after = event.id;
    this.#subscriber.event(event);
  }

  interrupted(): void {
    this.#subscribe();
  }

  failed(error: unknown): void {
    if (this.#controller.signal.aborted || this.#retry) return;
    // A server that answers, but has lost its store for now, is worth waiting for.
    if (this.#hasBegun && error instanceof BehestError && error.code === "B_NO_INIT") {
      this.#retry = setTimeout(() => this.#subscribe(), RETRY_MS);
      return;
    }
    this.stop();
    this.#subscriber.failed(error);
  }

  #subscribe(): void {
    this.#retry = undefined;
    const call = { op: "subscribe", session: this.#session, params: this.#params };
    this.#connection.request(call, { signal: this.#controller.signal }, this).then(
      (result) => {
        this.#hasBegun = true;
        const { lastEvent = 0 } = result as Partial<Result<"subscribe">>;
        this.#params.after = Math.max(this.#params.after ?? 0, lastEvent);
      },
      (error: unknown) => this.failed(error),
    );
  }
}

/** Subscribes at once, not at the first `next()`, so that nothing slips by in between. */
export function iterateEvents(
  subscribe: (subscriber: Subscriber) => Subscription,
  signal?: AbortSignal,
): AsyncGenerator<SessionEvent, void> {
  let waiting: SessionEvent[] = [];
  let failure: { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const failed = (error: unknown) => {
    failure = { error };
    wake?.();
  };
  const subscription = subscribe({
    event(event) {
      waiting.push(event);
      wake?.();
    },
    failed,
  });
  const abort = () => {
    subscription.stop();
    failed(signal?.reason);
  };
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);

  return (async function* () {
    try {
      for (;;) {
        const batch = waiting;
        waiting = [];
        yield* batch;
        if (batch.at(-1)?.type === "ended") return;
        if (waiting.length > 0) continue;
        if (failure) throw failure.error;
        await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      subscription.stop();
      signal?.removeEventListener("abort", abort);
    }
  })();
}
