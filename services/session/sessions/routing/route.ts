import { setTimeout as delay } from "node:timers/promises";
import { B_NO_INIT } from "../../../../proto/constants/status.js";
import { ProblemError } from "../problem.js";
import type { Errand, Place } from "./errand.js";

const LONGEST_PAUSE_MS = 200;

export interface RouteOptions {
  /** Undefined while the session is changing hands. */
  readonly locate: () => Promise<Place | undefined>;
  /** How long a call waits for a place. */
  readonly patienceMs: number;
}

/**
 * The calls to one session that is not live here, in the order they were made. When one loses its
 * place they all start again, so that none overtakes another.
 */
export class Route {
  readonly #options: RouteOptions;
  readonly #errands = new Set<Errand>();
  #remote: Place | undefined;
  #isSearching = false;
  #pause = 0;

  constructor(options: RouteOptions) {
    this.#options = options;
  }

  get isIdle(): boolean {
    return this.#errands.size === 0;
  }

  /** Takes a new errand, or one that has been interrupted. */
  add(errand: Errand): void {
    if (this.#errands.has(errand)) {
      this.#remote = undefined;
      for (const each of this.#errands) each.recall();
    }
    this.#errands.add(errand);
    if (this.#remote) errand.start(this.#remote);
    else if (!this.#isSearching) void this.#search();
  }

  remove(errand: Errand): void {
    if (this.#errands.delete(errand) && (this.isIdle || !this.#isSearching)) this.#pause = 0;
  }

  async #search(): Promise<void> {
    this.#isSearching = true;
    let place: Place | undefined;
    while (!place && !this.isIdle) {
      if (this.#pause > 0) await delay(this.#pause);
      this.#pause = Math.min(2 * this.#pause + 10, LONGEST_PAUSE_MS);
      try {
        place = await this.#options.locate();
        this.#expire();
      } catch (error) {
        for (const errand of this.#errands) errand.fail(ProblemError.from(error));
      }
    }
    this.#isSearching = false;
    if (place) this.#startAll(place);
  }

  #expire(): void {
    const { patienceMs } = this.#options;
    const now = performance.now();
    for (const errand of this.#errands) {
      if (errand.stalledFor(now) <= patienceMs) continue;
      const detail = `The node that has the session could not be reached within ${patienceMs} ms.`;
      errand.fail(new ProblemError(B_NO_INIT, detail, { status: 503 }));
    }
  }

  #startAll(place: Place): void {
    const errands = [...this.#errands];
    if (place.isRemote) this.#remote = place;
    else this.#errands.clear();
    for (const errand of errands) errand.start(place);
    if (!place.isRemote) this.#pause = 0;
  }
}
