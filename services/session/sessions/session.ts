import type { Logger } from "pino";
import { B_BAD_PORT_ID } from "../../../proto/constants/status.js";
import type { EventDetails } from "../../../proto/protocol.js";
import { type BApplication, Desktop, type Outcome } from "../kit/host.js";
import { Allowance } from "./allowances.js";
import { within } from "./ambient.js";
import { EventLog } from "./events.js";
import type { Limits } from "./limits.js";
import type { Keeper } from "./persistence/keeper.js";
import type { Receipts } from "./persistence/receipts.js";
import { messageOf, ProblemError } from "./problem.js";
import { Queue } from "./queue.js";
import type { RemoteHooks } from "./remote/remote-hooks.js";
import type { TokenHashes } from "./tokens.js";
import { Turn } from "./turn.js";

export type EndReason = EventDetails["ended"]["reason"];

/** What stays the same for a session's life. */
export interface Identity {
  readonly id: string;
  readonly name: string;
  /** The hosted application that it runs, if any. */
  readonly app?: string;
  readonly ephemeral: boolean;
  readonly createdAt: number;
  readonly tokens: TokenHashes;
}

/** What is known of a session without loading it. */
export interface Summary {
  readonly identity: Identity;
  readonly signature: string;
  readonly events: { readonly last: number };
}

/**
 * Hears what a turn changed, if anything, before the next turn starts. A promise that it returns
 * holds back that turn's reply, but not the queue, and fails the request if it rejects.
 */
export type SettledListener = (outcome: Outcome) => Promise<void> | undefined;

const timers = {
  now: () => performance.now(),
  schedule(ms: number, callback: () => void) {
    const timer = setTimeout(callback, ms).unref();
    return () => clearTimeout(timer);
  },
};

/** One application with its queue, its change feed and its events. */
export class Session {
  readonly identity: Identity;
  readonly desktop: Desktop;
  readonly queue = new Queue();
  readonly startedAt = performance.now();
  readonly events: EventLog;
  /** The calls under way, and when a sweep first found none. */
  readonly usage = { calls: 0, idleSince: undefined as number | undefined };
  readonly requests = new Allowance("queuedRequests");
  readonly watchers = new Allowance("watchers");
  /** The places in the queue below this one have had their changes published. */
  published = 0;
  /** Set where it is stored. */
  keeper: Keeper | undefined;
  /** Set where a request may reach it twice. */
  receipts: Receipts | undefined;
  /** Set while a client has hooks on it. */
  remoteHooks: RemoteHooks | undefined;
  readonly #log: Logger;
  #settledListeners: Set<SettledListener> | undefined;
  readonly #endListeners = new Set<(reason: EndReason) => void>();
  /** Undefined until the application is launched. */
  #signature: string | undefined;
  #endReason: EndReason | undefined;
  /** Whether the desktop has asked for a drain that it has not had. */
  #woken = false;

  constructor(identity: Identity, log: Logger, limits: Limits, events = new EventLog()) {
    this.identity = identity;
    this.events = events;
    this.#log = log;
    const { objects, viewsPerDocument, messagesPerRequest, textLength } = limits;
    this.desktop = new Desktop({
      name: identity.name,
      timers,
      wake: () => this.wake(),
      limits: { objects, viewsPerDocument, messagesPerRequest, textLength },
    });
  }

  get signature(): string {
    return this.#signature ?? "";
  }

  get hasEnded(): boolean {
    return this.#endReason !== undefined;
  }

  get endReason(): EndReason | undefined {
    return this.#endReason;
  }

  get isWatched(): boolean {
    return this.events.hasListeners || (this.#settledListeners?.size ?? 0) > 0;
  }

  /** Builds the application. The session's first request sees it through its start-up messages. */
  launch(build: () => BApplication): void {
    this.#inContext(() => this.desktop.launch(build));
    this.#signature = this.desktop.app().signature();
  }

  /** Runs `work` when every earlier request is done, and resolves once its effects have settled. */
  request<T>(work: (turn: Turn) => T | Promise<T>, during?: readonly number[]): Promise<T> {
    return this.#inContext(() => new Turn(this, during).run(work));
  }

  /** Handles the messages that are waiting. False if it stopped at `most` of them. */
  drain(most?: number): boolean {
    if (this.hasEnded) return true;
    const isDone = this.#inContext(() => this.desktop.drain(most));
    this.#woken = false;
    return isDone;
  }

  /** Asks for a turn on behalf of a timer or an async hook. A turn under way will do. */
  wake(): void {
    this.#woken = true;
    if (this.queue.isHeld || this.hasEnded || this.#signature === undefined) return;
    // Nobody awaits this turn, and its faults are in the log already.
    this.request(() => undefined).catch(() => undefined);
  }

  /** Ends a turn: feeds its outcome to all who listen. Returns what its reply must wait for. */
  publish(outcome: Outcome): Promise<void>[] {
    this.published = this.queue.left + 1;
    for (const fault of outcome.faults) this.#logFault(fault);
    if (!this.keeper?.isRestoring) this.events.record(outcome);
    this.keeper?.follow(outcome);
    const pending = [];
    for (const listener of this.#settledListeners ?? []) {
      const promise = listener(outcome);
      if (promise) pending.push(promise);
    }
    if (this.desktop.hasQuit()) this.end("quit");
    return pending;
  }

  /** Passes the queue on, and sees to work that came up too late for the turn that held it. */
  release(): void {
    this.queue.leave();
    if (this.#woken) this.wake();
  }

  /** Returns the way to stop listening. */
  onSettled(listener: SettledListener): () => void {
    (this.#settledListeners ??= new Set()).add(listener);
    return () => this.#settledListeners?.delete(listener);
  }

  /** Returns the way to stop listening. */
  onEnd(listener: (reason: EndReason) => void): () => void {
    this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  /** For an exception of the application's that no request is there to hear of. */
  reportFault(error: unknown): void {
    this.#logFault(error);
    if (!this.hasEnded) this.events.emit("fault", { detail: messageOf(error) });
  }

  end(reason: EndReason): void {
    if (this.hasEnded) return;
    this.#endReason = reason;
    try {
      this.#inContext(() => this.desktop.dispose());
    } catch (error) {
      this.#logFault(error);
    }
    if (this.keeper) this.keeper.end(reason);
    else this.events.emit("ended", { reason });
    for (const listener of this.#endListeners) listener(reason);
    this.#endListeners.clear();
    this.#settledListeners = undefined;
  }

  endedError(): ProblemError {
    const how = this.#endReason === "quit" ? "quit" : "ended";
    const detail = `The session ${JSON.stringify(this.identity.name)} has ${how}.`;
    return new ProblemError(B_BAD_PORT_ID, detail, { status: 410 });
  }

  #inContext<T>(work: () => T): T {
    return this.identity.app === undefined ? work() : within(this, work);
  }

  #logFault(err: unknown): void {
    this.#log.error({ err, session: this.identity.id }, "An application's code threw");
  }
}
