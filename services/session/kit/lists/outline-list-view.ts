import type { BPoint, BRect } from "../../../../proto/geometry.js";
import { type ClassDescription, describe, readOptions } from "../describe/description.js";
import { KEYS } from "../input/events.js";
import { drawLatch, drawRowSelection, LATCH_WIDTH, OUTLINE_INDENT } from "../look/lists.js";
import type { Member } from "../scripting/paths.js";
import type { BListItem } from "./list-item.js";
import { itemsProperty } from "./list-view.description.js";
import { BListView, type ItemOrder, type ListViewOptions } from "./list-view.js";
import { Outline } from "./outline.js";

const FULL_LIST_ITEM = "FullListItem";

const properties = {
  items: itemsProperty(FULL_LIST_ITEM, "Its full list, with the items under collapsed ones."),
};

const indentOf = (item: BListItem): number => item.outlineLevel() * OUTLINE_INDENT + LATCH_WIDTH;

/**
 * A list whose items lie under one another, and can be folded away. What it inherits counts the rows
 * that show, and the `fullList…` methods count every item.
 */
export class BOutlineListView extends BListView {
  static override readonly description: ClassDescription = describe<BOutlineListView>({
    name: "BOutlineListView",
    doc: "A list whose items lie under one another, and can be folded away.",
    properties,
    surface: { role: () => "tree" },
  });

  readonly #outline = new Outline();

  constructor(options: ListViewOptions = {}) {
    const { items } = readOptions(properties, options);
    super({ ...options, items: [] });
    this.indentRows(indentOf);
    this.#insert(items, 0);
  }

  // The full list

  override allItems(): readonly BListItem[] {
    return this.#outline.items();
  }

  fullListCountItems(): number {
    return this.allItems().length;
  }

  fullListIsEmpty(): boolean {
    return this.allItems().length === 0;
  }

  fullListItemAt(index: number): BListItem | null {
    return this.allItems()[index] ?? null;
  }

  fullListIndexOf(item: BListItem): number {
    return this.#outline.indexOf(item);
  }

  fullListHasItem(item: BListItem): boolean {
    return this.#outline.has(item);
  }

  fullListCurrentSelection(nth = 0): number {
    const item = this.itemAt(this.currentSelection(nth));
    return item ? this.#outline.indexOf(item) : -1;
  }

  superitem(item: BListItem): BListItem | null {
    return this.#outline.superitem(item);
  }

  /** With null, those under no item. */
  itemsUnder(superitem: BListItem | null, oneLevelOnly: boolean): BListItem[] {
    if (superitem && !this.#outline.has(superitem)) return [];
    return this.#outline.under(superitem, oneLevelOnly);
  }

  countItemsUnder(superitem: BListItem | null, oneLevelOnly: boolean): number {
    return this.itemsUnder(superitem, oneLevelOnly).length;
  }

  itemUnderAt(superitem: BListItem | null, oneLevelOnly: boolean, index: number): BListItem | null {
    return this.itemsUnder(superitem, oneLevelOnly)[index] ?? null;
  }

  /** The outermost collapsed item that keeps this one from having a row. */
  collapsedOver(item: BListItem): BListItem | undefined {
    return this.#outline.collapsedOver(item);
  }

  /** `Item` counts rows, so an item without one is addressed through the full list. */
  override ownedMembers(): Member[] {
    return super.ownedMembers().map((member) => {
      if (member.property !== FULL_LIST_ITEM) return member;
      const item = member.object as BListItem;
      const name = member.name && this.itemsWithText(member.name).length === 1 ? member.name : null;
      const row = this.hasItem(item) && { property: "Item", index: this.indexOf(item) };
      return { ...member, name, ...row };
    });
  }

  // Adding and removing

  /** As on BeOS, the index is one of the full list. */
  override addList(items: readonly BListItem[], index = this.fullListCountItems()): boolean {
    const next = this.fullListItemAt(index);
    if (!next && index !== this.fullListCountItems()) return false;
    this.insertBefore(items, next);
    return true;
  }

  override insertBefore(items: readonly BListItem[], next: BListItem | null): void {
    this.#insert(items, next ? this.#outline.indexOf(next) : this.fullListCountItems());
    this.rowsChanged();
  }

  /** Makes it the first item under `superitem`. */
  addUnder(item: BListItem, superitem: BListItem): boolean {
    return this.#addUnder(item, superitem, this.#outline.indexOf(superitem) + 1);
  }

  /** Makes it the last item under `superitem`. */
  appendUnder(item: BListItem, superitem: BListItem): boolean {
    return this.#addUnder(item, superitem, this.#outline.endOf(superitem));
  }

  #addUnder(item: BListItem, superitem: BListItem, index: number): boolean {
    if (!this.#outline.has(superitem) || item.owner()) return false;
    item.setOutlineLevel(superitem.outlineLevel() + 1);
    return this.addItem(item, index);
  }

  #insert(items: readonly BListItem[], index: number): void {
    this.admitItems(items);
    this.#outline.splice(index, 0, items);
    this.#review(index, index + items.length);
  }

  /** The items under them go too. */
  protected override removeRun(first: BListItem, last: BListItem): void {
    const outline = this.#outline;
    const from = outline.indexOf(first);
    let end = from;
    while (end <= outline.indexOf(last)) end = outline.endOf(outline.items()[end] as BListItem);
    const removed = outline.splice(from, end - from);
    const rows = removed.filter((item) => this.hasItem(item));
    if (rows[0]) this.spliceRows(this.indexOf(rows[0]), rows.length);
    this.#review(from, from);
    this.rowsChanged();
    this.dismissItems(removed);
  }

  /** The new item takes over the old one's level, and so the items under it. */
  override replaceItem(index: number, item: BListItem): boolean {
    const old = this.itemAt(index);
    if (!old || item.owner()) return false;
    item.setOutlineLevel(old.outlineLevel());
    this.addItem(item, this.#outline.indexOf(old) + 1);
    return this.removeItem(old);
  }

  // Reordering

  /** Sorts each level by itself. */
  override sortItems(compare: ItemOrder): void {
    this.sortItemsUnder(null, false, compare);
  }

  fullListSortItems(compare: ItemOrder): void {
    this.sortItems(compare);
  }

  sortItemsUnder(superitem: BListItem | null, oneLevelOnly: boolean, compare: ItemOrder): void {
    const sorted = (parent: BListItem | null): BListItem[] =>
      this.itemsUnder(parent, true)
        .sort(compare)
        .flatMap((item) => (oneLevelOnly ? this.#outline.branch(item) : [item, ...sorted(item)]));
    this.#rearrange(superitem ? this.#outline.indexOf(superitem) + 1 : 0, sorted(superitem));
  }

  /** Only items under the same one can change places. Each takes those under it along. */
  override swapItems(a: number, b: number): boolean {
    return this.#reorderSiblings(a, b, (items, from, to) =>
      items.with(from, items[to] as BListItem).with(to, items[from] as BListItem),
    );
  }

  override moveItem(fromRow: number, toRow: number): boolean {
    return this.#reorderSiblings(fromRow, toRow, (items, from, to) =>
      items.toSpliced(from, 1).toSpliced(to, 0, items[from] as BListItem),
    );
  }

  #reorderSiblings(
    fromRow: number,
    toRow: number,
    order: (siblings: BListItem[], from: number, to: number) => BListItem[],
  ): boolean {
    const [one, other] = [this.itemAt(fromRow), this.itemAt(toRow)];
    if (!one || !other || this.superitem(one) !== this.superitem(other)) return false;
    const siblings = this.itemsUnder(this.superitem(one), true);
    const ordered = order(siblings, siblings.indexOf(one), siblings.indexOf(other));
    const start = this.#outline.indexOf(siblings[0] as BListItem);
    this.#rearrange(
      start,
      ordered.flatMap((item) => this.#outline.branch(item)),
    );
    return true;
  }

  #rearrange(from: number, items: readonly BListItem[]): void {
    this.#outline.splice(from, items.length, items);
    this.#review(from, from + items.length);
    this.rowsChanged();
  }

  // Folding

  expand(item: BListItem): void {
    this.#fold(item, true);
  }

  /** A selection that it hides moves to the item itself. */
  collapse(item: BListItem): void {
    this.#fold(item, false);
  }

  isExpanded(fullListIndex: number): boolean {
    return this.fullListItemAt(fullListIndex)?.isExpanded() ?? false;
  }

  #fold(item: BListItem, expanded: boolean): void {
    if (!this.#outline.has(item)) return;
    const selected = this.selection().map((index) => this.itemAt(index) as BListItem);
    item.setExpanded(expanded);
    this.#reviewItem(item);
    const hidden = selected.filter((each) => !this.hasItem(each));
    if (hidden.length === 0) return;
    for (const each of hidden) each.deselect();
    if (item.isEnabled()) item.select();
    this.announceSelection();
  }

  override disclose(item: BListItem): number {
    for (let cover; (cover = this.collapsedOver(item));) this.#fold(cover, true);
    return this.indexOf(item);
  }

  override itemChanged(item: BListItem, key?: string): void {
    super.itemChanged(item, key);
    if (key === "level") this.#reviewItem(item);
  }

  #reviewItem(item: BListItem): void {
    const index = this.#outline.indexOf(item);
    this.#review(index, index + 1);
    this.rowsChanged();
  }

  #review(from: number, to: number): void {
    const { previous, count, shown } = this.#outline.review(from, to, (item) =>
      super.hasItem(item),
    );
    this.spliceRows(previous ? super.indexOf(previous) + 1 : 0, count, shown);
  }

  // Input and drawing

  /** Where the latch of an item in this row and at this level lies. */
  latchRect(itemRect: BRect, level: number): BRect {
    const left = itemRect.left + level * OUTLINE_INDENT;
    return itemRect.with({ left, right: left + LATCH_WIDTH });
  }

  override mouseDown(where: BPoint): void {
    const index = this.indexOf(where);
    const item = this.itemAt(index);
    const latch = item && this.latchRect(this.itemFrame(index), item.outlineLevel());
    if (!item || !latch?.contains(where) || !this.#outline.hasSubitems(item))
      return super.mouseDown(where);
    this.makeFocus(true);
    if (item.isExpanded()) this.collapse(item);
    else this.expand(item);
  }

  override keyDown(bytes: string): void {
    const item = this.itemAt(this.currentSelection());
    if (!item || (bytes !== KEYS.left && bytes !== KEYS.right)) return super.keyDown(bytes);
    const isParent = this.#outline.hasSubitems(item);
    if (bytes === KEYS.left) {
      if (isParent && item.isExpanded()) this.collapse(item);
      else this.#stepTo(this.superitem(item));
    } else if (isParent) {
      if (item.isExpanded()) this.#stepTo(this.itemAt(this.indexOf(item) + 1));
      else this.expand(item);
    }
  }

  #stepTo(item: BListItem | null): void {
    if (!item?.isEnabled()) return;
    this.select(this.indexOf(item));
    this.scrollToSelection();
  }

  override drawItem(item: BListItem, rect: BRect, complete: boolean): void {
    const left = rect.left + indentOf(item);
    if (item.isSelected()) drawRowSelection(this, rect.with({ right: left - 1 }));
    super.drawItem(item, rect.with({ left }), complete);
    if (this.#outline.hasSubitems(item))
      this.drawLatch(rect, item.outlineLevel(), !item.isExpanded());
  }

  drawLatch(itemRect: BRect, level: number, collapsed: boolean): void {
    drawLatch(this, this.latchRect(itemRect, level), !collapsed);
  }
}
