import { B_SELECT_ALL } from "../../../../proto/constants/commands.js";
import { BPoint, type BRect } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import type { InvokerOptions } from "../app/invoker.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { highlightScrollBorder } from "../scrolling/scroll-view.js";
import type { ViewOptions } from "../view/view.js";
import { ListInput } from "./list-input.js";
import type { BListItem } from "./list-item.js";
import { ListSelection } from "./list-selection.js";
import { description, properties } from "./list-view.description.js";

export type ListViewOptions = ViewOptions & InvokerOptions & Options<typeof properties>;

export type ItemOrder = (a: BListItem, b: BListItem) => number;

/** A list of rows that a person can select and invoke. ListContents and ListSelection hold the rest. */
export class BListView extends ListSelection {
  static override readonly description: ClassDescription = description;

  #input: ListInput | undefined;

  constructor(options: ListViewOptions = {}) {
    const own = readOptions(properties, options);
    super(options, own);
    this.admitItems(own.items);
    this.spliceRows(0, 0, own.items);
  }

  // Adding and removing

  /** Adds it at a row's index, or at the end. False for a bad index. */
  addItem(item: BListItem, index?: number): boolean {
    return this.addList([item], index);
  }

  addList(items: readonly BListItem[], index = this.countItems()): boolean {
    const next = this.itemAt(index);
    if (!next && index !== this.countItems()) return false;
    this.insertBefore(items, next);
    return true;
  }

  /** Adds items before one that it has, or at the end. */
  insertBefore(items: readonly BListItem[], next: BListItem | null): void {
    this.admitItems(items);
    this.spliceRows(next ? this.indexOf(next) : this.countItems(), 0, items);
    this.rowsChanged();
  }

  /** By index it returns the item, and otherwise whether it had it. */
  removeItem(index: number): BListItem | null;
  removeItem(item: BListItem): boolean;
  removeItem(which: BListItem | number): BListItem | null | boolean {
    const item = typeof which === "number" ? this.itemAt(which) : which;
    const isOwn = item?.owner() === this;
    if (isOwn) this.removeRun(item, item);
    return typeof which === "number" ? item : isOwn;
  }

  removeItems(index: number, count: number): boolean {
    const first = this.itemAt(index);
    const last = this.itemAt(Math.min(index + count, this.countItems()) - 1);
    if (first && last && count > 0) this.removeRun(first, last);
    return first !== null;
  }

  makeEmpty(): void {
    this.removeItems(0, this.countItems());
  }

  /** Removes two items and all between them. */
  protected removeRun(first: BListItem, last: BListItem): void {
    const index = this.indexOf(first);
    const removed = this.spliceRows(index, this.indexOf(last) - index + 1);
    this.rowsChanged();
    this.dismissItems(removed);
  }

  replaceItem(index: number, item: BListItem): boolean {
    const old = this.itemAt(index);
    if (old) this.insertBefore([item], old);
    return !!old && this.removeItem(old);
  }

  // Reordering. Selected items stay selected.

  sortItems(compare: ItemOrder): void {
    this.applyRowOrder(this.items().toSorted(compare));
  }

  swapItems(a: number, b: number): boolean {
    const [first, second] = [this.itemAt(a), this.itemAt(b)];
    if (first && second) this.applyRowOrder(this.items().with(a, second).with(b, first));
    return !!first && !!second;
  }

  moveItem(from: number, to: number): boolean {
    const item = this.itemAt(from);
    if (!item || !this.itemAt(to)) return false;
    this.applyRowOrder(this.items().toSpliced(from, 1).toSpliced(to, 0, item));
    return true;
  }

  /** Takes the same rows in another order. */
  protected applyRowOrder(rows: readonly BListItem[]): void {
    this.spliceRows(0, rows.length, rows);
    this.rowsChanged();
  }

  /** Calls `visit` for each row until it returns true. */
  doForEach(visit: (item: BListItem) => unknown): void {
    [...this.items()].some((item) => visit(item) === true);
  }

  /** Sees that an item has a row, and returns its index. */
  disclose(item: BListItem): number {
    return this.indexOf(item);
  }

  // Input

  #hands(): ListInput {
    return (this.#input ??= new ListInput(this));
  }

  override mouseDown(where: BPoint): void {
    this.makeFocus(true);
    this.#hands().mouseDown(where);
  }

  override mouseMoved(where: BPoint, _transit: number): void {
    this.#input?.mouseMoved(where);
  }

  override mouseUp(_where: BPoint): void {
    this.#input?.mouseUp();
  }

  override keyDown(bytes: string): void {
    if (!this.#hands().keyDown(bytes)) super.keyDown(bytes);
  }

  override makeFocus(focus = true): void {
    super.makeFocus(focus);
    highlightScrollBorder(this);
  }

  override messageReceived(message: BMessage): void {
    if (message.what !== B_SELECT_ALL) super.messageReceived(message);
    else if (this.allowsMany()) this.select(0, this.countItems() - 1);
  }

  initiateDrag(_where: BPoint, _index: number, _wasSelected: boolean): boolean {
    return false;
  }

  // Drawing

  override draw(updateRect: BRect): void {
    const first = this.indexOf(new BPoint(0, Math.max(0, updateRect.top)));
    for (let index = first, item; (item = this.itemAt(index)); index++) {
      const frame = this.itemFrame(index);
      if (frame.top > updateRect.bottom) break;
      this.#drawRow(item, frame);
    }
  }

  /** Each row starts from the list's own state and stays in its frame, whichever rows are drawn. */
  #drawRow(item: BListItem, frame: BRect): void {
    if (!frame.isValid()) return;
    this.pushState();
    this.clipToRect(frame);
    this.callHook(() => this.drawItem(item, frame, false));
    this.popState();
  }

  drawItem(item: BListItem, rect: BRect, complete: boolean): void {
    item.drawItem(this, rect, complete);
  }
}
