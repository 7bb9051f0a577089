import type { BSize } from "../../../../proto/geometry.js";

interface Slot {
  index: number;
  top: number;
  width: number;
  height: number;
}

const NO_SIZE: BSize = { width: 0, height: 0 };

/**
 * Things stacked from top to bottom, with sizes in pixels. Indexes and tops are worked out only as
 * far down as someone asks, and an edit forgets only those below it.
 */
export class Rows<T> {
  readonly #items: T[] = [];
  readonly #slots = new Map<T, Slot>();
  readonly #sizeOf: (item: T) => BSize;
  /** How many rows from the top have the right index and top in their slots. */
  #known = 0;
  #height = 0;
  /** Undefined once the widest row has gone or shrunk. */
  #width: number | undefined = 0;

  constructor(sizeOf: (item: T) => BSize = () => NO_SIZE) {
    this.#sizeOf = sizeOf;
  }

  items(): readonly T[] {
    return this.#items;
  }

  has(item: T): boolean {
    return this.#slots.has(item);
  }

  indexOf(item: T): number {
    const slot = this.#slots.get(item);
    if (!slot) return -1;
    while (slot.index >= this.#known || this.#items[slot.index] !== item) this.#learnNext();
    return slot.index;
  }

  /** The first and last pixel row of the item at a valid index. */
  span(index: number): [top: number, bottom: number] {
    while (this.#known <= index) this.#learnNext();
    const { top, height } = this.#slotAt(index);
    return [top, top + height - 1];
  }

  /** -1 above the first row and below the last. */
  indexAt(y: number): number {
    if (!(y >= 0 && y < this.#height)) return -1;
    while (this.#knownHeight() <= y) this.#learnNext();
    let [low, high] = [0, this.#known - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#slotAt(middle).top <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  height(): number {
    return this.#height;
  }

  width(): number {
    if (this.#width === undefined) {
      this.#width = 0;
      for (const { width } of this.#slots.values()) this.#width = Math.max(this.#width, width);
    }
    return this.#width;
  }

  /** Puts `added` in the place of `count` rows, and returns those. */
  splice(index: number, count: number, added: readonly T[] = []): T[] {
    const removed = this.#items.splice(index, count);
    for (const item of removed) {
      this.#resize(this.#slots.get(item) as Slot, NO_SIZE);
      this.#slots.delete(item);
    }
    // Spreading a long list into splice() would overflow the stack.
    const below = added.length > 0 ? this.#items.splice(index) : [];
    for (const item of added) {
      const slot = { index: Infinity, top: 0, width: 0, height: 0 };
      this.#slots.set(item, slot);
      this.#resize(slot, this.#sizeOf(item));
      this.#items.push(item);
    }
    for (const item of below) this.#items.push(item);
    this.#known = Math.min(this.#known, index);
    return removed;
  }

  /** Takes an item's size anew. */
  remeasure(item: T): void {
    const slot = this.#slots.get(item);
    if (!slot) return;
    const size = this.#sizeOf(item);
    if (size.height !== slot.height) this.#known = Math.min(this.#known, slot.index);
    this.#resize(slot, size);
  }

  #resize(slot: Slot, { width, height }: BSize): void {
    if (this.#width !== undefined && width >= this.#width) this.#width = width;
    else if (slot.width === this.#width) this.#width = undefined;
    this.#height += height - slot.height;
    slot.width = width;
    slot.height = height;
  }

  #slotAt(index: number): Slot {
    return this.#slots.get(this.#items[index] as T) as Slot;
  }

  #knownHeight(): number {
    if (this.#known === 0) return 0;
    const { top, height } = this.#slotAt(this.#known - 1);
    return top + height;
  }

  #learnNext(): void {
    const slot = this.#slotAt(this.#known);
    slot.top = this.#knownHeight();
    slot.index = this.#known++;
  }
}
