import { setImmediate as nextMacrotask } from "node:timers/promises";
import type { BMessage } from "../../../proto/message.js";
import type { Desktop } from "../kit/host.js";
import { limits } from "./limits.js";
import { faultProblem, ProblemError } from "./problem.js";
import type { Session } from "./session.js";

/** One request's hold on a session. Nothing else runs in the session while it lasts. */
export class Turn {
  readonly session: Session;
  readonly desktop: Desktop;
  /** What controls sent. It is complete once the request has resolved. */
  readonly invoked: BMessage[] = [];
  readonly #faults: string[] = [];
  readonly #during: readonly number[] | undefined;
  #lastReply: BMessage | undefined;

  /** `during` names the calls of remote hooks whose handlers may have made the request. */
  constructor(session: Session, during?: readonly number[]) {
    this.#during = during;
    this.session = session;
    this.desktop = session.desktop;
  }

  async run<T>(work: (turn: Turn) => T | Promise<T>): Promise<T> {
    await this.session.queue.enter();
    let value: T;
    try {
      if (this.session.hasEnded) throw this.session.endedError();
      value = await work(this);
    } catch (error) {
      await this.#finish();
      throw this.#faults.length > 0 ? this.#faultError() : this.#withInvoked(error);
    }
    await this.#finish();
    if (this.#faults.length > 0) throw this.#faultError();
    return value;
  }

  /** Delivers a message to the application, or to a messenger's target, and gives the reply. */
  async send(message: BMessage, messenger?: Uint8Array): Promise<BMessage> {
    if (this.session.hasEnded) throw this.session.endedError();
    const answer = this.desktop.send(message, messenger);
    await this.settle();
    const reply = answer.take();
    this.#lastReply = reply instanceof Promise ? await this.stepAside(reply) : reply;
    return this.#lastReply;
  }

  /** Handles messages, and lets async hooks continue, until nothing is left to do. */
  async settle(): Promise<void> {
    const { session, desktop } = this;
    session.drain();
    for (let round = 0; !session.hasEnded && desktop.takeContinuations(); round++) {
      await nextMacrotask();
      if (round === limits.continuations) return;
      session.drain();
    }
  }

  /** Lets other requests run until a promise settles, then takes a new place in the queue. */
  async stepAside<T>(promise: Promise<T>): Promise<T> {
    const { session } = this;
    let stopListening: (() => void) | undefined;
    const ended = new Promise<never>((_, reject) => {
      if (session.hasEnded) reject(session.endedError());
      else stopListening = session.onEnd(() => reject(session.endedError()));
    });
    const back = this.#during && session.remoteHooks?.calls.park(this.#during, promise);
    const finished = this.#finish();
    try {
      return (await Promise.all([Promise.race([promise, ended]), finished]))[0];
    } finally {
      stopListening?.();
      await session.queue.enter();
      back?.();
    }
  }

  async #finish(): Promise<void> {
    const { session } = this;
    let pending: Promise<void>[];
    try {
      await this.settle();
      if (session.hasEnded) return;
      const outcome = this.desktop.takeOutcome();
      for (const message of outcome.invoked) this.invoked.push(message);
      for (const fault of outcome.faults) this.#faults.push(fault.message);
      pending = session.publish(outcome);
    } finally {
      session.release();
    }
    if (pending.length > 0) await Promise.all(pending);
  }

  #withInvoked(error: unknown): ProblemError {
    const failure = ProblemError.from(error);
    failure.problem.invoked = this.invoked;
    return failure;
  }

  #faultError(): ProblemError {
    return faultProblem(this.#faults, {
      invoked: this.invoked,
      ...(this.#lastReply && { reply: this.#lastReply }),
    });
  }
}
