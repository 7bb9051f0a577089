import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { B_HORIZONTAL, B_VERTICAL } from "../../../../proto/constants/views.js";
import { BPoint, BRect, type BSize, clamp } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import { invoking } from "../app/invoker.js";
import { mention } from "../describe/state.js";
import type { BFont } from "../graphics/font.js";
import { atLeast, type SizeLimits } from "../layout/sizes.js";
import { textRowSize } from "../look/lists.js";
import { fitScrollBar } from "../scrolling/fit.js";
import type { BScrollBar } from "../scrolling/scroll-bar.js";
import { BView } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { isInstance } from "../describe/class-info.js";
import { nameOrLabel } from "../scripting/request.js";
import type { BListItem } from "./list-item.js";
import { Rows } from "./rows.js";
import { BStringItem } from "./string-item.js";

const PREFERRED_WIDTHS = [100, 300] as const;
const PREFERRED_ROWS = [4, 10] as const;
const RIGHT_MARGIN = 6;

/** Such an item can be measured before the list is in a window, and ignores the list's width. */
const followsFontAlone = (item: BListItem): boolean => item.update === BStringItem.prototype.update;

/** The layer of BListView that keeps its items, their sizes and its scroll bars. */
export abstract class ListContents extends invoking(BView) {
  /** The items that have a row: in an outline, not those under a collapsed one. */
  readonly #rows = new Rows<BListItem>((item) => ({
    width: this.#indentOf(item) + Math.ceil(item.width()) + RIGHT_MARGIN,
    height: Math.ceil(item.height()),
  }));
  #indentOf: (item: BListItem) => number = () => 0;
  #measuredIn: BFont = super.font();
  #measuredWidth = NaN;
  readonly #fitWidthLater = (): void => this.#fitWidth();

  /** The rows, from the top. */
  items(): readonly BListItem[] {
    return this.#rows.items();
  }

  /** Every item, with a row or without. */
  allItems(): readonly BListItem[] {
    return this.#rows.items();
  }

  countItems(): number {
    return this.#rows.items().length;
  }

  isEmpty(): boolean {
    return this.countItems() === 0;
  }

  itemAt(index: number): BListItem | null {
    return this.#rows.items()[index] ?? null;
  }

  firstItem(): BListItem | null {
    return this.itemAt(0);
  }

  lastItem(): BListItem | null {
    return this.itemAt(this.countItems() - 1);
  }

  hasItem(item: BListItem): boolean {
    return this.#rows.has(item);
  }

  /** The row of an item or under a point, or -1. */
  indexOf(sought: BListItem | BPoint): number {
    return sought instanceof BPoint ? this.#rows.indexAt(sought.y) : this.#rows.indexOf(sought);
  }

  /** The items that say this, with a row or without, in no particular order. */
  itemsWithText(text: string): readonly BListItem[] {
    const candidates = [...(this.desktop()?.objects.named(text) ?? this.allItems())];
    return candidates.filter(
      (each): each is BListItem =>
        each.owner() === this && nameOrLabel(each) === text && isInstance(each, "BListItem"),
    );
  }

  /** Invalid for a bad index. */
  itemFrame(index: number): BRect {
    if (!this.itemAt(index)) return BRect.invalid;
    const [top, bottom] = this.#rows.span(index);
    return new BRect(0, top, this.bounds().right, bottom);
  }

  invalidateItem(index: number): void {
    if (this.itemAt(index)) this.invalidate(this.itemFrame(index));
  }

  scrollToItem(index: number): void {
    if (!this.itemAt(index)) return;
    this.scrollIntoView(this.itemFrame(index).with({ left: this.bounds().left }));
  }

  // For the kit's list classes. They call these from their constructors, so none may be overridden.

  /** Takes all of them or, by throwing, none. They have no rows yet. */
  protected admitItems(items: readonly BListItem[]): void {
    const taken = items.find((item) => !item.isFree());
    if (taken || new Set(items).size < items.length) {
      const reason = `${taken ? mention(taken) : "An item"} cannot join ${mention(this)}`;
      throw new StatusError(B_BAD_VALUE, `${reason}: it is in a list already.`);
    }
    this.desktop()?.objects.admit(items.length);
    for (const item of items) {
      if (followsFontAlone(item) || this.window()) this.#measure(item);
      item.setOwner(this);
    }
  }

  protected dismissItems(items: readonly BListItem[]): void {
    for (const item of items) {
      item.setOwner(null);
    }
  }

  protected spliceRows(index: number, count: number, added?: readonly BListItem[]): BListItem[] {
    return this.#rows.splice(index, count, added);
  }

  protected indentRows(indentOf: (item: BListItem) => number): void {
    this.#indentOf = indentOf;
  }

  /** Ends every change to the rows. */
  protected rowsChanged(): void {
    this.changed("items");
    this.#extentChanged();
  }

  /** For an item, when it has changed. */
  itemChanged(item: BListItem, key?: string): void {
    if (key === "text" && (followsFontAlone(item) || this.window())) this.#measure(item);
    if (key === "width" || key === "height" || key === "level") {
      this.#rows.remeasure(item);
      this.#extentChanged();
      this.invalidate();
    } else if (this.desktop()?.screen.isWatched()) {
      this.invalidateItem(this.#rows.indexOf(item));
    }
  }

  // Sizes

  #measure(item: BListItem): void {
    this.callHook(() => item.update(this, this.#measuredIn));
  }

  /** Only an application's own items can depend on the list's window and width. */
  #measureOwnItems(): void {
    this.#measuredWidth = this.frame().width();
    for (const item of this.allItems()) if (!followsFontAlone(item)) this.#measure(item);
  }

  protected override drawingStateChanged(): void {
    super.drawingStateChanged();
    // BView's constructor sets the font before this class has any fields.
    if (!(#rows in this) || this.font() === this.#measuredIn) return;
    this.#measuredIn = this.font();
    for (const item of this.allItems()) this.#measure(item);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    if (attached) this.#measureOwnItems();
    super.windowChanged(window, attached);
    if (attached) this.#fitScrollBars();
  }

  protected override sizeChanged(): void {
    if (this.window() && this.frame().width() !== this.#measuredWidth) this.#measureOwnItems();
    this.#fitScrollBars();
  }

  override getPreferredSize(): BSize {
    const row = this.#rowHeight();
    const [fewest, most] = PREFERRED_ROWS;
    return {
      width: clamp(this.#rows.width(), ...PREFERRED_WIDTHS),
      height: clamp(this.#rows.height(), fewest * row, most * row) - 1,
    };
  }

  override layoutLimits(): SizeLimits {
    return atLeast({ width: PREFERRED_WIDTHS[0] / 2, height: this.#rowHeight() - 1 });
  }

  #rowHeight(): number {
    return Math.ceil(this.firstItem()?.height() || textRowSize("", this.font()).height);
  }

  // Scroll bars

  override linkScrollBar(orientation: number, bar: BScrollBar | null): void {
    super.linkScrollBar(orientation, bar);
    this.#fitScrollBars();
  }

  #extentChanged(): void {
    this.#fitHeight();
    // Finding the widest row anew reads them all, so that waits until the edits are over.
    if (this.scrollBar(B_HORIZONTAL)) this.desktop()?.afterMessages(this.#fitWidthLater);
    this.invalidateLayout();
  }

  #fitScrollBars(): void {
    this.#fitHeight();
    this.#fitWidth();
  }

  #fitHeight(): void {
    if (!this.window()) return;
    const bounds = this.bounds();
    const [shown, content] = [bounds.height() + 1, this.#rows.height()];
    const bar = this.scrollBar(B_VERTICAL);
    if (bar) fitScrollBar(bar, shown, content, this.#rowHeight());
    else this.scrollTo(bounds.left, bounds.top);
  }

  #fitWidth(): void {
    const bar = this.window() && this.scrollBar(B_HORIZONTAL);
    if (!bar) return;
    const [shown, content] = [this.bounds().width() + 1, this.#rows.width()];
    if (content > shown) fitScrollBar(bar, shown, content, this.#rowHeight());
    else bar.setRange(0, 0);
  }

  /** With a scroll bar or without, it goes no further than its rows. */
  override scrollTo(x: number, y: number): void {
    const lowest = Math.max(0, this.#rows.height() - this.frame().height() - 1);
    super.scrollTo(x, clamp(y, 0, lowest));
  }
}
