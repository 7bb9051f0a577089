import type { StatusError } from "../../../../proto/status.js";
import type { Store, Write } from "../../store/store.js";

export interface Committable {
  /** All that it has to write by now, if anything. */
  take(): Write | undefined;
  /** Hears how that went, before it is asked for more. */
  settle(failure: StatusError | undefined): void;
}

/** Groups into one commit whatever comes up in a turn of the event loop, or during the last commit. */
export class Committer {
  readonly #store: Store;
  #due = new Set<Committable>();
  #isBusy = false;

  constructor(store: Store) {
    this.#store = store;
  }

  add(committable: Committable): void {
    this.#due.add(committable);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isBusy || this.#due.size === 0) return;
    this.#isBusy = true;
    setImmediate(() => void this.#commit());
  }

  async #commit(): Promise<void> {
    const due = this.#due;
    this.#due = new Set();
    const [writers, writes]: [Committable[], Write[]] = [[], []];
    try {
      for (const committable of due) {
        const write = committable.take();
        if (!write) continue;
        writers.push(committable);
        writes.push(write);
      }
      const failures = await this.#store.commit(writes);
      writers.forEach((writer, index) => writer.settle(failures[index]));
    } finally {
      this.#isBusy = false;
      this.#schedule();
    }
  }
}
