import { B_CONTROL_MODIFIED } from "../../../../proto/constants/commands.js";
import { B_MULTIPLE_SELECTION_LIST } from "../../../../proto/constants/widgets.js";
import type { BMessage } from "../../../../proto/message.js";
import { addOrigin, type InvokerOptions } from "../app/invoker.js";
import { BMessenger } from "../app/messenger.js";
import type { MessageLike } from "../describe/scalar-types.js";
import * as t from "../describe/types.js";
import type { ViewOptions } from "../view/view.js";
import { ListContents } from "./list-contents.js";
import type { BListItem } from "./list-item.js";

/** The layer of BListView that keeps its selection and tells of changes to it. */
export abstract class ListSelection extends ListContents {
  #type: number;
  #selectionMessage: BMessage | null;
  /** The items whose flag is set, so that finding them does not read every row. */
  readonly #selected = new Set<BListItem>();
  #indexes: readonly number[] | undefined;

  constructor(
    options: ViewOptions & InvokerOptions,
    own: { type: number; selectionMessage: BMessage | null },
  ) {
    super(options);
    this.#type = own.type;
    this.#selectionMessage = own.selectionMessage;
  }

  listType(): number {
    return this.#type;
  }

  setListType(type: number): void {
    this.#type = type;
    this.changed("type");
    if (!this.allowsMany() && this.#selected.size > 1) this.select(this.currentSelection());
  }

  allowsMany(): boolean {
    return this.#type === B_MULTIPLE_SELECTION_LIST;
  }

  // Messages

  selectionMessage(): BMessage | null {
    return this.#selectionMessage;
  }

  setSelectionMessage(message: MessageLike | null): void {
    this.#selectionMessage = t.nullable(t.message).parse(message);
    this.changed("selectionMessage");
  }

  selectionCommand(): number {
    return this.#selectionMessage?.what ?? 0;
  }

  invocationMessage(): BMessage | null {
    return this.message();
  }

  setInvocationMessage(message: MessageLike | null): void {
    this.setMessage(message);
  }

  invocationCommand(): number {
    return this.command();
  }

  override annotate(message: BMessage): void {
    addOrigin(message, this);
    new BMessenger(this).addTo(message, "be:sender");
    const indexes = this.allowsMany() ? this.selection() : [this.currentSelection()];
    for (const index of indexes) message.addInt32("index", index);
  }

  selectionChanged(): void {}

  protected announceSelection(): void {
    this.callHook(() => this.selectionChanged());
    this.invokeNotify(this.#selectionMessage, B_CONTROL_MODIFIED);
  }

  // Reading it

  /** The indexes of the selected rows, ascending. */
  selection(): readonly number[] {
    return (this.#indexes ??= [...this.#selected]
      .map((item) => this.indexOf(item))
      .filter((index) => index >= 0)
      .sort((a, b) => a - b));
  }

  /** The index of the `nth` selected row, or -1 past the last. */
  currentSelection(nth = 0): number {
    return this.selection()[nth] ?? -1;
  }

  isItemSelected(index: number): boolean {
    return this.itemAt(index)?.isSelected() ?? false;
  }

  scrollToSelection(): void {
    this.scrollToItem(this.currentSelection());
  }

  // Changing it

  /** Selects a row, or those from one index to another. `extend` keeps the others selected. */
  select(index: number, extend?: boolean): void;
  select(from: number, to: number, extend?: boolean): void;
  select(from: number, second?: number | boolean, third = false): void {
    const [to, extend] = typeof second === "number" ? [second, third] : [from, second ?? false];
    if (!this.itemAt(from) || to < from) return;
    const wanted = this.items().slice(from, (this.allowsMany() ? to : from) + 1);
    const fresh = wanted.filter((item) => item.isEnabled() && !item.isSelected());
    const dropped = extend && this.allowsMany() ? [] : this.#selectedOutside(wanted);
    this.#change(fresh, dropped);
  }

  /** As on Haiku, the list announces it even if the row was not selected. */
  deselect(index: number): void {
    const item = this.itemAt(index);
    item?.deselect();
    if (item) this.announceSelection();
  }

  deselectAll(): void {
    this.#change([], [...this.#selected]);
  }

  deselectExcept(from: number, to: number): void {
    this.#change([], this.#selectedOutside(this.items().slice(Math.max(0, from), to + 1)));
  }

  /** In a single-selection list, clears the flags of the others and announces nothing. */
  limitSelectionTo(item: BListItem): void {
    if (!this.allowsMany()) for (const other of this.#selectedOutside([item])) other.deselect();
  }

  #selectedOutside(items: readonly BListItem[]): BListItem[] {
    const kept = new Set(items);
    return [...this.#selected].filter((item) => !kept.has(item));
  }

  #change(fresh: readonly BListItem[], dropped: readonly BListItem[]): void {
    for (const item of dropped) item.deselect();
    for (const item of fresh) item.select();
    if (fresh.length + dropped.length > 0) this.announceSelection();
  }

  // Following the items

  protected override admitItems(items: readonly BListItem[]): void {
    super.admitItems(items);
    for (const item of items.filter((each) => each.isSelected())) {
      if (this.#type === B_MULTIPLE_SELECTION_LIST || this.#selected.size === 0) {
        this.#selected.add(item);
      } else {
        item.deselect();
      }
    }
  }

  /** An item leaves unselected, and the list announces that it has lost it. */
  protected override dismissItems(items: readonly BListItem[]): void {
    super.dismissItems(items);
    const lost = items.filter((item) => this.#selected.delete(item));
    if (lost.length > 0) this.changed("selection");
    this.#change([], lost);
  }

  protected override spliceRows(
    index: number,
    count: number,
    added?: readonly BListItem[],
  ): BListItem[] {
    this.#indexes = undefined;
    return super.spliceRows(index, count, added);
  }

  protected override rowsChanged(): void {
    super.rowsChanged();
    if (this.#selected.size > 0) this.changed("selection");
  }

  override itemChanged(item: BListItem, key?: string): void {
    if (key !== "selected") return super.itemChanged(item, key);
    if (item.isSelected()) this.#selected.add(item);
    else this.#selected.delete(item);
    this.#indexes = undefined;
    this.changed("selection");
  }
}
