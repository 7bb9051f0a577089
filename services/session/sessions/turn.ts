import { setImmediate as nextMacrotask } from "node:timers/promises";
import * as C from "../../../proto/constants/commands.js";
import type { BMessage } from "../../../proto/message.js";
import type { Desktop, Steps } from "../kit/host.js";
import { denied } from "./access.js";
import { roughBytes } from "./events.js";
import { limits, overLimit } from "./limits.js";
import { describeFault, faultProblem, ProblemError } from "./problem.js";
import type { Session } from "./session.js";

const READS = [C.B_GET_PROPERTY, C.B_COUNT_PROPERTIES, C.B_GET_SUPPORTED_SUITES];

/** The time is looked at after so many messages. */
const MESSAGES_AT_A_TIME = 64;

/** One request's hold on a session. Nothing else runs in the session while it lasts. */
export class Turn {
  readonly session: Session;
  readonly desktop: Desktop;
  /** What controls sent. It is complete once the request has resolved. */
  readonly invoked: BMessage[] = [];
  /** Set for a view token, whose messages are judged here, as they are really sent. */
  readsOnly = false;
  readonly #faults: string[] = [];
  readonly #during: readonly number[] | undefined;
  #lastReply: BMessage | undefined;
  #invokedBytes = 0;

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
    if (this.#invokedBytes > limits.replyBytes) throw overLimit("replyBytes");
    return value;
  }

  /** Delivers a message to the application, or to a messenger's target, and gives the reply. */
  async send(message: BMessage, messenger?: Uint8Array): Promise<BMessage> {
    if (this.session.hasEnded) throw this.session.endedError();
    if (this.readsOnly && !READS.includes(message.what)) {
      throw denied("A view token may send only get, count and getsuites.");
    }
    const answer = this.desktop.send(message, messenger, this.readsOnly);
    await this.settle();
    const reply = answer.take();
    this.#lastReply = reply instanceof Promise ? await this.stepAside(reply) : reply;
    return this.#lastReply;
  }

  /** Handles messages, and lets async hooks continue, until nothing is left to do. */
  async settle(): Promise<void> {
    const { session, desktop } = this;
    for (let round = 0; ; round++) {
      do {
        if (this.#isSliceOver()) await this.#giveWay();
      } while (!session.drain(MESSAGES_AT_A_TIME));
      if (session.hasEnded || !desktop.takeContinuations()) return;
      await nextMacrotask();
      if (round === limits.continuations) return;
    }
  }

  /** Does long work in slices, between which other sessions are served. */
  async pace<T>(steps: Steps<T>): Promise<T> {
    while (!this.session.hasEnded) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.#isSliceOver()) await this.#giveWay();
    }
    throw this.session.endedError();
  }

  #isSliceOver(): boolean {
    return performance.now() - this.session.queue.busySince > limits.sliceMs;
  }

  async #giveWay(): Promise<void> {
    await nextMacrotask();
    this.session.queue.busySince = performance.now();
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
      for (const message of outcome.invoked) {
        this.#invokedBytes += roughBytes(message);
        if (this.#invokedBytes > limits.replyBytes) break;
        this.invoked.push(message);
      }
      for (const fault of outcome.faults) this.#faults.push(describeFault(fault));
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
