import type { BListItem } from "./list-item.js";
import { Rows } from "./rows.js";

/** How a stretch of rows must change: after `previous` (or at the top), `count` rows become `shown`. */
export interface RowChange {
  readonly previous: BListItem | undefined;
  readonly count: number;
  readonly shown: readonly BListItem[];
}

/** An outline's full list. An item lies under the nearest earlier one of a lower level. */
export class Outline extends Rows<BListItem> {
  /** For each item that is collapsed or lies under one that is, the outermost such item. */
  readonly #covers = new Map<BListItem, BListItem>();

  collapsedOver(item: BListItem): BListItem | undefined {
    const cover = this.#covers.get(item);
    return cover === item ? undefined : cover;
  }

  superitem(item: BListItem): BListItem | null {
    const items = this.items();
    const level = item.outlineLevel();
    for (let index = level > 0 ? this.indexOf(item) - 1 : -1; index >= 0; index--) {
      const earlier = items[index] as BListItem;
      if (earlier.outlineLevel() < level) return earlier;
    }
    return null;
  }

  hasSubitems(item: BListItem): boolean {
    return this.#isDeeperAt(this.indexOf(item) + 1, item);
  }

  /** The index after the last item under it. */
  endOf(item: BListItem): number {
    let end = this.indexOf(item) + 1;
    while (this.#isDeeperAt(end, item)) end++;
    return end;
  }

  #isDeeperAt(index: number, item: BListItem): boolean {
    return (this.items()[index]?.outlineLevel() ?? 0) > item.outlineLevel();
  }

  /** An item and all that lie under it. */
  branch(item: BListItem): BListItem[] {
    return this.items().slice(this.indexOf(item), this.endOf(item));
  }

  /** The items under one, or under none. */
  under(item: BListItem | null, oneLevelOnly: boolean): BListItem[] {
    const all = item ? this.branch(item).slice(1) : [...this.items()];
    let lowest = Infinity;
    const isDirect = (each: BListItem): boolean =>
      (lowest = Math.min(lowest, each.outlineLevel())) === each.outlineLevel();
    return oneLevelOnly ? all.filter(isDirect) : all;
  }

  override splice(index: number, count: number, added?: readonly BListItem[]): BListItem[] {
    const removed = super.splice(index, count, added);
    for (const item of removed) this.#covers.delete(item);
    return removed;
  }

  /**
   * Works out which items show after an edit of those from `from` up to `to`. An item's cover follows
   * from that of the one before, so the walk ends at the first later item whose cover stays the same.
   */
  review(from: number, to: number, hasRow: (item: BListItem) => boolean): RowChange {
    const items = this.items();
    const before = items[from - 1];
    let cover = before && this.#covers.get(before);
    const change = { previous: cover ?? before, count: 0, shown: [] as BListItem[] };
    for (let index = from, item; (item = items[index]); index++) {
      if (hasRow(item)) change.count++;
      if (!cover || cover.outlineLevel() >= item.outlineLevel()) {
        change.shown.push(item);
        cover = item.isExpanded() ? undefined : item;
      }
      // The edited item may have a new level, and so cover other items than it did.
      if (index >= to && cover === this.#covers.get(item) && cover !== items[from]) break;
      if (cover) this.#covers.set(item, cover);
      else this.#covers.delete(item);
    }
    return change;
  }
}
