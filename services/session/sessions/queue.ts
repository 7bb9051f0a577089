interface Waiter {
  admit: () => void;
  next?: Waiter;
}

/** Lets one holder in at a time, in the order they asked. */
export class Queue {
  /** When its holders last began to run without a break. */
  busySince = 0;
  /** How many places have been taken, and given up. They are numbered from 0. */
  entered = 0;
  left = 0;
  #held = false;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  get isHeld(): boolean {
    return this.#held;
  }

  /** Takes a place at once, and resolves when that place comes up. */
  enter(): Promise<void> {
    this.entered++;
    if (!this.#held) {
      this.#held = true;
      this.busySince = performance.now();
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
    this.left++;
    const waiter = this.#first;
    this.#held = waiter !== undefined;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    waiter?.admit();
  }
}
