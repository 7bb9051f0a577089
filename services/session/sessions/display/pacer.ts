/** A press and its release may follow each other at once. */
const BURST = 3;
const MOST_IN_A_SECOND = 60;
const INTERVAL_MS = 1000 / (MOST_IN_A_SECOND - BURST);

/** Runs a job soon after it is asked for, and at most 60 times in any second. */
export class Pacer {
  readonly #job: () => void;
  /** When the runs so far would be over at the steady rate. */
  #busyUntil = -Infinity;
  #isScheduled = false;

  constructor(job: () => void) {
    this.#job = job;
  }

  request(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const delay = this.#busyUntil - (BURST - 1) * INTERVAL_MS - performance.now();
    // Even with no delay, the reply to the request that caused this goes out first.
    if (delay <= 0) setImmediate(this.#run);
    else setTimeout(this.#run, Math.ceil(delay));
  }

  readonly #run = (): void => {
    this.#isScheduled = false;
    this.#busyUntil = Math.max(this.#busyUntil, performance.now()) + INTERVAL_MS;
    this.#job();
  };
}
