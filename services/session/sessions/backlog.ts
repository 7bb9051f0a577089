export interface BacklogBounds {
  items: number;
  bytes: number;
}

/** The latest of a series numbered from 1, for a reader that comes back for what it missed. */
export class Backlog<Item> {
  readonly #bounds: BacklogBounds;
  /** The entries before `#start` are dropped. They are cut off in bulk, to keep dropping cheap. */
  #entries: ({ item: Item; bytes: number } | undefined)[] = [];
  #start = 0;
  #bytes = 0;
  #last: number;

  constructor(bounds: BacklogBounds, last = 0) {
    this.#bounds = bounds;
    this.#last = last;
  }

  /** The number of the latest item. */
  get last(): number {
    return this.#last;
  }

  /** The number of the latest item that is no longer kept. */
  get dropped(): number {
    return this.#last - this.#size;
  }

  get #size(): number {
    return this.#entries.length - this.#start;
  }

  push(item: Item, bytes: number): void {
    this.#entries.push({ item, bytes });
    this.#bytes += bytes;
    this.#last++;
    while (
      this.#size > this.#bounds.items ||
      (this.#bytes > this.#bounds.bytes && this.#size > 1)
    ) {
      this.#dropOldest();
    }
  }

  /** What is still kept of the items after that one. */
  after(number: number): Item[] {
    const first = this.#start + Math.max(0, number - this.dropped);
    return this.#entries.slice(first).flatMap((entry) => (entry ? [entry.item] : []));
  }

  dropThrough(number: number): void {
    while (this.#size > 0 && this.dropped < number) this.#dropOldest();
  }

  #dropOldest(): void {
    this.#bytes -= this.#entries[this.#start]?.bytes ?? 0;
    this.#entries[this.#start++] = undefined;
    if (this.#start > this.#size + 16) {
      this.#entries = this.#entries.slice(this.#start);
      this.#start = 0;
    }
  }
}
