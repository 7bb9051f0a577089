import { B_BAD_VALUE, B_OK } from "../../../../proto/constants/status.js";
import { B_ITEMS_IN_MATRIX, B_ITEMS_IN_ROW } from "../../../../proto/constants/widgets.js";
import { BRect, type RectLike } from "../../../../proto/geometry.js";
import { type Status, StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import type { BHandler } from "../app/handler.js";
import type { BMessenger } from "../app/messenger.js";
import { MAX_NESTING } from "../describe/build.js";
import { isInstance } from "../describe/class-info.js";
import type { Values } from "../describe/description.js";
import { mention } from "../describe/state.js";
import { ValueError } from "../describe/value-type.js";
import { windowOf } from "../input/reach.js";
import { BView } from "../view/view.js";
import { BMenuItem } from "./item.js";
import type { properties } from "./menu.description.js";
import type { BMenu } from "./menu.js";
import { BSeparatorItem } from "./separator-item.js";

/** The layer of BMenu that keeps its items, their marks and its place among other menus. */
export abstract class MenuItems extends BView {
  readonly #items: BMenuItem[] = [];
  #layout = B_ITEMS_IN_ROW;
  #superitem: BMenuItem | null = null;
  #enabled = true;
  #radioMode = false;
  #labelFromMarked = false;

  /** For the constructor, which must not call what a subclass may override. */
  protected initContents(own: Values<typeof properties>): void {
    this.#layout = own.layout;
    this.#enabled = own.enabled;
    this.#labelFromMarked = own.labelFromMarked;
    this.#radioMode = own.radioMode || own.labelFromMarked;
    const mark = this.#radioMode && own.items.findLast((item) => item.isMarked());
    own.items.forEach((item, index) => {
      const objection = this.#objectionTo(item, item.chosenFrame());
      if (objection) throw new ValueError(objection, ["items", index]);
      if (mark && item !== mark) item.setMarked(false);
      this.#adopt(item, index);
    });
  }

  /** Row, column or matrix. It is fixed at construction. */
  layout(): number {
    return this.#layout;
  }

  isRow(): boolean {
    return this.#layout === B_ITEMS_IN_ROW;
  }

  isMatrix(): boolean {
    return this.#layout === B_ITEMS_IN_MATRIX;
  }

  items(): readonly BMenuItem[] {
    return this.#items;
  }

  /** Its items at any depth, each followed by those of its submenu. */
  *allItems(): Generator<BMenuItem> {
    for (const item of this.#items) {
      yield item;
      const submenu = item.submenu();
      if (submenu) yield* submenu.allItems();
    }
  }

  countItems(): number {
    return this.#items.length;
  }

  itemAt(index: number): BMenuItem | null {
    return this.#items[index] ?? null;
  }

  submenuAt(index: number): BMenu | null {
    return this.itemAt(index)?.submenu() ?? null;
  }

  indexOf(entry: BMenuItem | BMenu): number {
    const item = entry instanceof BMenuItem ? entry : entry.superitem();
    return item ? this.#items.indexOf(item) : -1;
  }

  /** The first item at any depth with this label, or whose message has this code. */
  findItem(sought: string | number): BMenuItem | null {
    for (const item of this.allItems()) {
      if (item.label() === sought || item.message()?.what === sought) return item;
    }
    return null;
  }

  findMarked(): BMenuItem | null {
    return this.#items.find((item) => item.isMarked()) ?? null;
  }

  findMarkedIndex(): number {
    return this.#items.findIndex((item) => item.isMarked());
  }

  /** Adds an item or a submenu at an index or at the end. A matrix takes a frame instead. */
  addItem(entry: BMenuItem | BMenu, where: number | RectLike = this.#items.length): boolean {
    const index = typeof where === "number" ? where : this.#items.length;
    const given = typeof where === "number" ? undefined : BRect.from(where);
    const frame = given ?? (entry instanceof BMenuItem ? entry.chosenFrame() : undefined);
    if (!Number.isInteger(index) || index < 0 || index > this.#items.length) return false;
    if ((given && !this.isMatrix()) || this.#objectionTo(entry, frame)) return false;
    const item = entry instanceof BMenuItem ? entry : new BMenuItem({ submenu: entry });
    if (given) item.setFrame(given);
    this.insertItem(item, index);
    return true;
  }

  addSeparatorItem(): boolean {
    return this.addItem(new BSeparatorItem());
  }

  /** Like `addItem()`, but it says why an item cannot join. */
  insertItem(item: BMenuItem, index: number): void {
    const objection = this.#objectionTo(item, item.chosenFrame());
    if (objection) throw new StatusError(B_BAD_VALUE, objection);
    this.#adopt(item, index);
    if (item.isMarked()) this.itemMarked(item);
    this.itemsChanged();
  }

  #adopt(item: BMenuItem, index: number): void {
    item.setOwner(this);
    this.#items.splice(index, 0, item);
    item.setMenu(this.#menu());
  }

  #objectionTo(entry: BMenuItem | BMenu, frame: BRect | undefined): string | undefined {
    let reason: string | undefined;
    if (entry instanceof BMenuItem ? entry.menu() : entry.isTaken())
      reason = "it is in use already";
    else if (entry.encloses(this)) reason = "it would lie inside itself";
    else if (this.isMatrix() && !frame) reason = "an item of a matrix needs a frame";
    else if (this.#depth() >= MAX_NESTING) reason = `menus would nest deeper than ${MAX_NESTING}`;
    return reason && `${mention(entry)} cannot join ${mention(this)}: ${reason}.`;
  }

  #depth(): number {
    const above: MenuItems | null = this.supermenu();
    return above ? above.#depth() + 1 : 0;
  }

  /** A removed item lives on, with its submenu. */
  removeItem(index: number): BMenuItem | null;
  removeItem(entry: BMenuItem | BMenu): boolean;
  removeItem(entry: number | BMenuItem | BMenu): BMenuItem | null | boolean {
    const index = typeof entry === "number" ? entry : this.indexOf(entry);
    const item = this.itemAt(index);
    if (item) {
      this.#items.splice(index, 1);
      item.setMenu(null);
      if (item.chosenTarget() === windowOf(this)) item.setTarget(null);
      this.itemsChanged();
      item.setOwner(null);
    }
    return typeof entry === "number" ? item : item !== null;
  }

  /** Removes as many of these items as there are. Returns whether there were any. */
  removeItems(index: number, count: number): boolean {
    const items = index < 0 ? [] : this.#items.slice(index, index + Math.max(0, count));
    for (const item of items.toReversed()) this.removeItem(item);
    return items.length > 0;
  }

  protected itemsChanged(): void {
    this.changed("items");
    this.invalidateLayout();
  }

  /** It reaches neither the items of submenus nor those added later. */
  setTargetForItems(target: BHandler | BMessenger): Status {
    for (const item of this.#items) {
      const status = item.setTarget(target);
      if (status !== B_OK) return status;
    }
    return B_OK;
  }

  // Its place in the hierarchy

  superitem(): BMenuItem | null {
    return this.#superitem;
  }

  /** For the item that takes it as its submenu, or lets it go. */
  setSuperitem(item: BMenuItem | null): void {
    this.#superitem = item;
  }

  supermenu(): BMenu | null {
    return this.#superitem?.menu() ?? null;
  }

  /** The label that an item starts with when it is made for this menu. */
  firstLabel(): string {
    return (this.#labelFromMarked ? this.findMarked()?.label() : undefined) ?? this.name() ?? "";
  }

  /** Whether it is a submenu or lies in a view already. */
  isTaken(): boolean {
    return this.#superitem !== null || this.container() !== null;
  }

  /** Throws unless it can become the menu of this item or field. */
  checkFreeFor(holder: BArchivable): void {
    let reason: string | undefined;
    if (this.isTaken()) reason = "it is in use already";
    else if (this.encloses(holder)) reason = "it would lie inside itself";
    else if (isInstance(this, "BMenuBar")) reason = "a menu bar does not open";
    if (reason)
      throw new StatusError(B_BAD_VALUE, `${mention(this)} cannot be a submenu: ${reason}.`);
  }

  override setOwner(owner: BArchivable | null): void {
    if (this.#superitem && owner !== this.owner()) {
      const reason = `${mention(this)} is the submenu of ${mention(this.#superitem)}, and stays there.`;
      throw new StatusError(B_BAD_VALUE, reason);
    }
    super.setOwner(owner);
  }

  /** False also where a menu above it is disabled. */
  isEnabled(): boolean {
    return this.#enabled && (this.supermenu()?.isEnabled() ?? true);
  }

  isEnabledItself(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.changed("enabled");
    this.#superitem?.changed("enabled");
    const above: MenuItems | null = this.supermenu();
    above?.submenuEnabled(enabled);
    this.#invalidateOpenSubmenus();
  }

  protected submenuEnabled(_enabled: boolean): void {}

  #invalidateOpenSubmenus(): void {
    let menu = this.#menu().selection()?.submenu();
    for (; menu; menu = menu.selection()?.submenu()) menu.invalidate();
  }

  // Marks

  isRadioMode(): boolean {
    return this.#radioMode;
  }

  /** It marks and unmarks nothing. Off, it also ends label-from-marked. */
  setRadioMode(on: boolean): void {
    this.#radioMode = on;
    this.changed("radioMode");
    if (!on && this.#labelFromMarked) this.setLabelFromMarked(false);
  }

  isLabelFromMarked(): boolean {
    return this.#labelFromMarked;
  }

  /** On, it also starts radio mode. */
  setLabelFromMarked(on: boolean): void {
    this.#labelFromMarked = on;
    this.changed("labelFromMarked");
    if (on) this.setRadioMode(true);
  }

  /** For an item that has been marked. */
  itemMarked(item: BMenuItem): void {
    if (this.#radioMode) {
      for (const other of this.#items)
        if (other !== item && other.isMarked()) other.setMarked(false);
    }
    if (this.#labelFromMarked) this.#superitem?.setLabel(item.label());
  }

  #menu(): BMenu {
    return this as MenuItems as BMenu;
  }
}
