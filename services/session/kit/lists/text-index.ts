import { nameOrLabel } from "../scripting/request.js";
import type { BListItem } from "./list-item.js";

/** A list's items by their text, so that naming a row does not read every row. */
export class TextIndex {
  readonly #items = new Map<string, BListItem[]>();
  readonly #texts = new Map<BListItem, string>();

  constructor(items: readonly BListItem[]) {
    for (const item of items) this.update(item);
  }

  /** In no particular order. */
  find(text: string): readonly BListItem[] {
    return this.#items.get(text) ?? [];
  }

  update(item: BListItem): void {
    const text = nameOrLabel(item) ?? undefined;
    if (text === this.#texts.get(item)) return;
    this.remove(item);
    if (text === undefined) return;
    this.#texts.set(item, text);
    const namesakes = this.#items.get(text);
    if (namesakes) namesakes.push(item);
    else this.#items.set(text, [item]);
  }

  remove(item: BListItem): void {
    const text = this.#texts.get(item);
    if (text === undefined) return;
    this.#texts.delete(item);
    const namesakes = this.#items.get(text) ?? [];
    namesakes.splice(namesakes.lastIndexOf(item), 1);
    if (namesakes.length === 0) this.#items.delete(text);
  }
}
