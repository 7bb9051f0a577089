import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";

const NONE: readonly BArchivable[] = [];

/** Objects by their names and labels, so that finding one need not walk a whole window. */
export class NameIndex {
  readonly #byText = new Map<string, Set<BArchivable>>();
  readonly #texts = new Map<BArchivable, readonly string[]>();
  /** Read again at the next look-up. A changed object may not even be fully constructed before then. */
  readonly #stale: Set<BArchivable>;

  constructor(objects: Iterable<BArchivable>) {
    this.#stale = new Set(objects);
  }

  /** An owner's label may come from its member, as a tab's does from its view. */
  touch(object: BArchivable): void {
    this.#stale.add(object);
    const owner = object.owner();
    if (owner?.desktop()) this.#stale.add(owner);
  }

  forget(object: BArchivable): void {
    this.#stale.delete(object);
    for (const text of this.#texts.get(object) ?? []) {
      const namesakes = this.#byText.get(text);
      if (namesakes?.delete(object) && namesakes.size === 0) this.#byText.delete(text);
    }
    this.#texts.delete(object);
  }

  /** In no particular order. */
  find(text: string): Iterable<BArchivable> {
    for (const object of this.#stale) this.#read(object);
    return this.#byText.get(text) ?? NONE;
  }

  #read(object: BArchivable): void {
    this.forget(object);
    const { surface } = classOf(object);
    const texts = [surface.name?.(object), surface.label?.(object)].filter((text) => text != null);
    if (texts.length > 0) this.#texts.set(object, texts);
    for (const text of texts)
      this.#byText.set(text, (this.#byText.get(text) ?? new Set()).add(object));
  }
}
