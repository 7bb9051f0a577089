import type { RgbColor } from "../../../../proto/color.js";
import type { BPoint, BRect, BSize } from "../../../../proto/geometry.js";
import type { Values } from "../describe/description.js";
import { fixedSize, type Insets, shrink, type SizeLimits, widening } from "../layout/sizes.js";
import { drawEmptyMenu, drawMenuRelief, ITEM_MARGINS, type ItemLook } from "../look/menu.js";
import { palette } from "../look/palette.js";
import { BView } from "../view/view.js";
import { isMenuWindow } from "../window/feel.js";
import type { BWindow } from "../window/window.js";
import { arrange, type Arrangement, assignTriggers, shortcutRoom } from "./arrangement.js";
import type { BMenuItem } from "./item.js";
import { MenuItems } from "./menu-items.js";
import type { properties } from "./menu.description.js";
import type { BMenu } from "./menu.js";

/** The layer of BMenu that sizes it and draws its items. A closed menu is never measured. */
export abstract class MenuView extends MenuItems {
  #margins = ITEM_MARGINS;
  #maxContentWidth = 0;
  #resizesToFit = true;
  #triggersEnabled = true;
  #width: number | undefined;
  #height: number | undefined;
  #arrangement: Arrangement | undefined;
  #triggers: ReadonlyMap<BMenuItem, string> | undefined;
  #fitLater: (() => void) | undefined;

  /** Whether a person is working it by keyboard. */
  protected abstract showsTriggers(): boolean;

  protected override initContents(own: Values<typeof properties>): void {
    this.#margins = own.itemMargins;
    this.#maxContentWidth = own.maxContentWidth;
    this.#resizesToFit = own.resizeToFit;
    this.#triggersEnabled = own.triggersEnabled;
    this.#width = own.width;
    this.#height = own.height;
    super.initContents(own);
  }

  /** Whether it shows in a window of its own. */
  isOpen(): boolean {
    const window = this.window();
    return window !== null && isMenuWindow(window);
  }

  /** Whether it lies among a window's views, as a menu bar does. */
  isInline(): boolean {
    return this.container() !== null && !this.isOpen();
  }

  getItemMargins(): Insets {
    return this.#margins;
  }

  setItemMargins(...margins: Insets): void {
    this.#margins = margins;
    this.#restyled("itemMargins");
  }

  maxContentWidth(): number {
    return this.#maxContentWidth;
  }

  setMaxContentWidth(width: number): void {
    this.#maxContentWidth = width;
    this.#restyled("maxContentWidth");
  }

  resizesToFit(): boolean {
    return this.#resizesToFit;
  }

  setResizeToFit(fits: boolean): void {
    this.#resizesToFit = fits;
    this.#restyled("resizeToFit");
  }

  /** The sides that a matrix was given. */
  matrixSize(): { width: number | undefined; height: number | undefined } {
    return { width: this.#width, height: this.#height };
  }

  #restyled(key: string): void {
    this.changed(key);
    this.invalidateLayout();
  }

  areTriggersEnabled(): boolean {
    return this.#triggersEnabled;
  }

  setTriggersEnabled(enabled: boolean): void {
    this.#triggersEnabled = enabled;
    this.changed("triggersEnabled");
  }

  /** The key, in lower case, that chooses one of its items while it is open. */
  triggerOf(item: BMenuItem): string | undefined {
    if (!this.#triggersEnabled) return undefined;
    return (this.#triggers ??= assignTriggers(this.items())).get(item);
  }

  shownTrigger(item: BMenuItem): string | undefined {
    return this.showsTriggers() ? this.triggerOf(item) : undefined;
  }

  // Geometry

  arrangement(): Arrangement {
    return (this.#arrangement ??= arrange(this as MenuView as BMenu));
  }

  /** Where an item's content goes: inside the margins, and clear of its shortcut. */
  contentFrame(item: BMenuItem): BRect {
    const [left, top, right, bottom] = this.#margins;
    const taken = this.arrangement().arrowRoom + shortcutRoom(this as MenuView as BMenu, item);
    const room = shrink(item.frame(), [left, top, right + taken, bottom]);
    const slack = Math.floor((room.height() - item.getContentSize().height) / 2);
    const limit = this.#maxContentWidth > 0 ? room.left + this.#maxContentWidth : Infinity;
    return room.with({ top: room.top + slack, right: Math.min(room.right, limit) });
  }

  /** The item at a point in its own coordinates. */
  itemUnder(point: BPoint): BMenuItem | null {
    return this.items().find((item) => item.frame().contains(point)) ?? null;
  }

  override invalidateLayout(): void {
    this.#arrangement = undefined;
    this.#triggers = undefined;
    this.invalidate();
    super.invalidateLayout();
    if (this.window()) this.desktop()?.afterMessages((this.#fitLater ??= () => this.#fit()));
    // A menu field is as wide as its items need.
    const holder = this.superitem() && this.owner();
    if (holder instanceof BView) holder.invalidateLayout();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    this.#arrangement = undefined;
    super.windowChanged(window, attached);
    if (attached) this.#fit();
  }

  #fit(): void {
    if (!this.window() || this.container()?.getLayout()) return;
    if (this.#resizesToFit || !this.hasFrame()) this.fitItems();
  }

  /** Takes the size that its items ask for. */
  protected fitItems(): void {
    const { width, height } = this.arrangement().size;
    this.resizeTo(width, height);
  }

  override getPreferredSize(): BSize {
    return this.arrangement().size;
  }

  /** A row that is too narrow hides items, and keeps no window from shrinking. */
  override layoutLimits(): SizeLimits {
    const size = this.getPreferredSize();
    return this.isRow() ? widening({ ...size, width: 0 }) : fixedSize(size);
  }

  // Drawing

  protected override defaultViewColor(): RgbColor {
    return palette.menu;
  }

  /** What an item shows beside its content. */
  itemLook(item: BMenuItem): ItemLook {
    const isColumn = !this.isRow() && !this.isMatrix();
    const key = isColumn ? item.shortcut() : null;
    return {
      selected: item.isSelected(),
      disabled: !item.isEnabled(),
      markRoom: item.isMarked() ? this.#margins[0] : 0,
      arrow: isColumn && item.submenu() !== null,
      arrowRoom: this.arrangement().arrowRoom,
      ...(key !== null && { shortcut: { key, modifiers: item.modifiers() } }),
    };
  }

  override draw(updateRect: BRect): void {
    if (this.isOpen()) {
      drawMenuRelief(this, this.bounds());
      if (this.countItems() === 0) drawEmptyMenu(this, shrink(this.bounds(), this.#margins));
    }
    for (const item of this.items()) {
      if (!item.frame().intersects(updateRect)) continue;
      this.pushState();
      this.clipToRect(item.frame());
      item.draw();
      this.popState();
    }
  }
}
