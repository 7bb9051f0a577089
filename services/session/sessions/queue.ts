interface Waiter {
  admit: () => void;
  next?: Waiter;
}

/** Lets one holder in at a time, in the order they asked. */
export class Queue {
  #held = false;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  get isHeld(): boolean {
    return this.#held;
  }

  /** Takes a place at once, and resolves when that place comes up. */
  enter(): Promise<void> {
    if (!this.#held) {
      this.#held = true;
      return Promise.resolve();
    }
    return new Promise((admit) => {
      const waiter = { admit };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  leave(): void {
    const waiter = this.#first;
    this.#held = waiter !== undefined;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    waiter?.admit();
  }
}
