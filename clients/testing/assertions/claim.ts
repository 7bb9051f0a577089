// What all assertions share.
import {
  type Locator,
  type Session,
  TimeoutError,
  type WaitParams,
  type WaitResult,
} from "../../sdk/index.js";
import { plain } from "../../sdk/plain.js";
import { unrecorded } from "../journal.js";
import { show } from "../request-text.js";

/** How long past its own timeout a wait may stay unanswered, as on a server that is stuck. */
const GRACE_MS = 30_000;

export interface TimeoutOptions {
  /** Milliseconds of real time. 0 looks once. */
  timeout?: number;
}

/** One assertion as it was made. */
export interface Claim {
  readonly subject: Locator;
  readonly session: Session;
  readonly isNot: boolean;
  /** Milliseconds, unless its options say otherwise. */
  readonly timeout: number;
  /** The test file, beside which baselines are kept. */
  readonly file: string;
  /** The folder for what a failure leaves behind. */
  folder(): string;
}

/** Why a claim is false. */
export interface Mismatch {
  /** As it reads without `.not`. */
  expected: string;
  seen: string;
  /** Milliseconds that it was given. */
  waited?: number;
  details?: string;
}

/** Nothing, if the claim holds. */
export type Verdict = Promise<Mismatch | undefined>;

/** Waits that share one timeout. The server looks again after each of the session's turns. */
export class Patience {
  readonly ms: number;
  /** What was there when the time ran out. */
  seen = "";
  readonly #session: Session;
  readonly #deadline: number;

  constructor(claim: Claim, { timeout = claim.timeout }: TimeoutOptions = {}) {
    this.ms = timeout;
    this.#session = claim.session;
    this.#deadline = performance.now() + timeout;
  }

  get left(): number {
    return Math.max(0, Math.ceil(this.#deadline - performance.now()));
  }

  /** For what an assertion needs before it can look, with or without `.not`. */
  async require(condition: WaitParams): Promise<void> {
    if (!(await this.until(condition))) throw new Error(`Waited ${this.ms} ms. ${this.seen}`);
  }

  /** Gives nothing if the time runs out. */
  async until(condition: WaitParams): Promise<WaitResult | undefined> {
    const params = plain({ ...condition, strict: true, timeout: this.left });
    try {
      return await unrecorded(this.#session)("wait", params, { timeout: this.ms + GRACE_MS });
    } catch (error) {
      if (!(error instanceof TimeoutError) || error.problem.found === undefined) throw error;
      const { seen, found } = error.problem;
      this.seen = seen === undefined ? found : show(seen);
      return undefined;
    }
  }
}
