import { B_CANCELED } from "../../../../proto/constants/status.js";
import type { SessionEvent } from "../../../../proto/protocol.js";
import type { Grant } from "../access.js";
import { traitsOf } from "../operations/index.js";
import type { Call, Caller } from "../operations/operation.js";
import {
  isCommitFailure,
  isInterruption,
  isMisdirected,
  uncertain,
} from "../persistence/failures.js";
import { ProblemError } from "../problem.js";

/** Where a session's calls go for now. */
export interface Place {
  readonly isRemote: boolean;
  /** Whether the session may be found again after a shutdown here. */
  readonly mayMove: boolean;
  run(call: Call, caller: Caller): Promise<object>;
}

export interface ErrandListener {
  /** It needs a new place. */
  interrupted(errand: Errand): void;
  finished(errand: Errand): void;
}

/** One call, followed through the moves of its session. Its caller sees a single run. */
export class Errand {
  readonly call: Call;
  readonly result: Promise<object>;
  readonly #caller: Caller;
  readonly #listener: ErrandListener;
  readonly #createdAt = Date.now();
  #settle!: { resolve(result: object): void; reject(error: ProblemError): void };
  #attempt: Attempt | undefined;
  #signal: AbortSignal | undefined;
  #mayHaveRun = false;
  #isFinished = false;
  /** Its result has been given, and its events go on. */
  #isStreaming = false;
  #lastEvent: number | undefined;
  #stalledAt: number | undefined;

  constructor(call: Call, caller: Caller, listener: ErrandListener) {
    this.call = call;
    this.#caller = caller;
    this.#listener = listener;
    this.result = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
  }

  start(place: Place): void {
    const attempt = new Attempt(this, this.#caller, place);
    this.#attempt = attempt;
    place.run(this.#nextCall(), attempt).then(
      (result) => attempt === this.#attempt && this.#succeed(result),
      (error: unknown) => attempt === this.#attempt && this.#retryOrFail(ProblemError.from(error)),
    );
  }

  /** Gives up the attempt that is under way, if any. */
  recall(mayHaveRun = true): void {
    const attempt = this.#attempt;
    if (!attempt) return;
    this.#attempt = undefined;
    this.#mayHaveRun ||= mayHaveRun;
    // A wait may well have been in its place for an hour.
    if (mayHaveRun && traitsOf(this.call.op).reads) this.#stalledAt = undefined;
    attempt.abort();
  }

  /** How long it has been without a place. A stream waits for as long as it takes. */
  stalledFor(now: number): number {
    return this.#isStreaming ? 0 : now - (this.#stalledAt ??= now);
  }

  /** The caller's own signal, which must be taken before a cancellation could arrive. */
  signal(): AbortSignal {
    if (!this.#signal) {
      this.#signal = this.#caller.signal();
      this.#signal.addEventListener("abort", this.#cancel);
    }
    return this.#signal;
  }

  hear(event: SessionEvent, from: Attempt): void {
    if (from !== this.#attempt) return;
    const isMove = event.type === "ended" && event.reason === "shutdown" && from.place.mayMove;
    if (isMove && !this.call.forwarded) return this.#interrupt(true);
    this.#lastEvent = event.id;
    this.#caller.push?.(event);
    if (event.type !== "ended") return;
    this.#settle.resolve({ lastEvent: event.id });
    this.#finish();
  }

  /** A stream outlasts a store that is away. */
  fail(error: ProblemError): void {
    if (!this.#isStreaming) {
      const isInDoubt = this.#mayHaveRun && !traitsOf(this.call.op).reads;
      const isPassing = error.problem.status === 503;
      this.#settle.reject(isInDoubt && isPassing ? uncertain(error.message) : error);
    } else if (error.problem.status === 503) {
      return;
    } else {
      const reason = error.problem.status === 404 ? "closed" : "shutdown";
      this.#caller.push?.({ id: this.#lastEvent ?? 0, type: "ended", reason });
    }
    this.#finish();
  }

  #nextCall(): Call {
    const { call } = this;
    const { op, params, ticket } = call;
    if (op === "subscribe" && this.#lastEvent !== undefined) {
      return { ...call, params: { ...(params as object), after: this.#lastEvent } };
    }
    if (!this.#mayHaveRun || !ticket) return call;
    return { ...call, ticket: { ...ticket, firstSentAt: ticket.firstSentAt ?? this.#createdAt } };
  }

  #succeed(result: object): void {
    this.#settle.resolve(result);
    if (!traitsOf(this.call.op).streams) return this.#finish();
    this.#isStreaming = true;
    const { lastEvent = 0 } = result as { lastEvent?: number };
    this.#lastEvent = Math.max(this.#lastEvent ?? 0, lastEvent);
    if (this.#signal?.aborted) this.#finish();
  }

  #retryOrFail(error: ProblemError): void {
    const { op, ticket, forwarded } = this.call;
    const { reads } = traitsOf(op);
    const isWorthIt =
      isInterruption(error) ||
      (reads && isCommitFailure(error)) ||
      (this.#isStreaming && error.problem.status === 503);
    if (!forwarded && isWorthIt && (reads || ticket || this.#isStreaming))
      return this.#interrupt(!isMisdirected(error));
    this.#settle.reject(error);
    if (this.#isStreaming) this.fail(error);
    this.#finish();
  }

  #interrupt(mayHaveRun: boolean): void {
    this.recall(mayHaveRun);
    if (this.#signal?.aborted) this.#cancel();
    else this.#listener.interrupted(this);
  }

  /** A request that changes something still runs, as it does once it is in a session's queue. */
  readonly #cancel = (): void => {
    this.#attempt?.abort();
    const isPointless = !this.#attempt && traitsOf(this.call.op).reads;
    if (!isPointless && !this.#isStreaming) return;
    this.#settle.reject(new ProblemError(B_CANCELED, "The request was cancelled."));
    this.#finish();
  };

  #finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    this.#attempt = undefined;
    this.#signal?.removeEventListener("abort", this.#cancel);
    this.#listener.finished(this);
  }
}

/** Stands in for the caller in one place, so that giving that place up silences it. */
class Attempt implements Caller {
  readonly place: Place;
  readonly #errand: Errand;
  readonly #caller: Caller;
  #controller: AbortController | undefined;

  constructor(errand: Errand, caller: Caller, place: Place) {
    this.#errand = errand;
    this.#caller = caller;
    this.place = place;
  }

  get grant(): Grant {
    return this.#caller.grant;
  }

  get requestId(): string {
    return this.#caller.requestId;
  }

  get baseUrl(): string {
    return this.#caller.baseUrl;
  }

  signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#errand.signal().aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  push(event: SessionEvent): void {
    this.#errand.hear(event, this);
  }

  abort(): void {
    this.#controller?.abort();
  }
}
