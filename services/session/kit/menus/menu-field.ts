import type { RgbColor } from "../../../../proto/color.js";
import { type BPoint, BRect, type BSize, type RectLike } from "../../../../proto/geometry.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { type SizeLimits, widening } from "../layout/sizes.js";
import { drawFieldLabel, FIELD_INSET, fieldLabelWidth, fieldMargins } from "../look/menu-bar.js";
import { BView, type ViewOptions } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { FieldBar, FieldItem } from "./field-bar.js";
import type { BMenuItem } from "./item.js";
import type { BMenuBar } from "./menu-bar.js";
import { description, properties } from "./menu-field.description.js";
import { type BMenu, OPENING_KEYS } from "./menu.js";
import { trackerOf } from "./tracker.js";

export type MenuFieldOptions = ViewOptions & Options<typeof properties>;

/** Its preferred width suits this many of its items, so that a long menu is not measured whole. */
const MOST_MEASURED = 64;
const LEAST_BAR_WIDTH = 60;

/** A labelled pop-up menu. It is no control: its items send the messages. */
export class BMenuField extends BView {
  static override readonly description: ClassDescription = description;

  readonly #bar: FieldBar;
  #menu: BMenu | null = null;
  #label: string | null;
  #divider: number | null;
  #alignment: number;
  #isFixedSize: boolean;
  #showsMarker: boolean;

  constructor(options: MenuFieldOptions = {}) {
    const own = readOptions(properties, options);
    super(options);
    const half = own.label ? Math.floor(super.frame().width() / 2) : 0;
    this.#label = own.label || null;
    this.#divider = own.divider === undefined && super.hasFrame() ? half : (own.divider ?? null);
    this.#alignment = own.alignment;
    this.#isFixedSize = own.fixedSize ?? !super.hasFrame();
    this.#showsMarker = own.popUpMarker;
    this.#bar = new FieldBar(this, own.enabled, own.popUpMarker);
    if (options.font) this.#bar.setFont(super.font());
    if (own.menu) this.#adopt(own.menu);
    super.addPart(this.#bar, super.childAt(0));
    this.#placeBar();
  }

  menu(): BMenu | null {
    return this.#menu;
  }

  setMenu(menu: BMenu | null): void {
    const previous = this.#menu;
    if (menu === previous) return;
    if (menu) this.#adopt(menu);
    else this.#menu = null;
    if (previous) this.#bar.removeItem(previous);
    previous?.setSuperitem(null);
    previous?.setOwner(null);
    this.changed("menu");
    this.invalidateLayout();
  }

  #adopt(menu: BMenu): void {
    menu.checkFreeFor(this);
    menu.setOwner(this);
    this.#menu = menu;
    this.#bar.insertItem(FieldItem.opening(menu), 0);
  }

  menuBar(): BMenuBar {
    return this.#bar;
  }

  /** The item that opens its menu, and shows the choice. */
  menuItem(): BMenuItem | null {
    return this.#menu?.superitem() ?? null;
  }

  label(): string | null {
    return this.#label;
  }

  setLabel(label: string | null): void {
    this.#label = label || null;
    this.#restyled("label");
  }

  /** Where its label ends and its menu begins. */
  divider(): number {
    return this.#currentDivider();
  }

  #currentDivider(): number {
    const own = fieldLabelWidth(super.font(), this.#label);
    const column = own > 0 ? super.container()?.getLayout()?.labelColumn() : 0;
    return this.#divider ?? Math.max(own, column ?? 0);
  }

  override labelRoom(): number {
    return this.#divider === null ? fieldLabelWidth(this.font(), this.#label) : 0;
  }

  /** With an open divider, its button lines up with the text fields around it. */
  #inset(): number {
    return this.#divider === null ? 0 : FIELD_INSET;
  }

  /** Null while the divider follows the label. */
  chosenDivider(): number | null {
    return this.#divider;
  }

  setDivider(divider: number | null): void {
    this.#divider = divider;
    this.#restyled("divider");
  }

  alignment(): number {
    return this.#alignment;
  }

  setAlignment(alignment: number): void {
    this.#alignment = alignment;
    this.changed("alignment");
  }

  isFixedSize(): boolean {
    return this.#isFixedSize;
  }

  setFixedSize(fixed: boolean): void {
    this.#isFixedSize = fixed;
    this.#restyled("fixedSize");
  }

  showsPopUpMarker(): boolean {
    return this.#showsMarker;
  }

  showPopUpMarker(shows = true): void {
    this.#showsMarker = shows;
    this.#bar.setItemMargins(...fieldMargins(shows));
    this.changed("popUpMarker");
  }

  hidePopUpMarker(): void {
    this.showPopUpMarker(false);
  }

  isEnabled(): boolean {
    return this.#bar.isEnabledItself();
  }

  setEnabled(enabled: boolean): void {
    this.#bar.setEnabled(enabled);
  }

  override isNavigable(): boolean {
    return super.isNavigable() && this.isEnabled();
  }

  #restyled(key: string): void {
    this.changed(key);
    this.invalidateLayout();
    this.#placeBar();
  }

  // Geometry

  /** For its bar, whose item has changed. */
  placeBar(): void {
    this.#placeBar();
  }

  #placeBar(): void {
    const room = super.frame().offsetTo(0, 0);
    const { width, height } = this.#bar.getPreferredSize();
    const left = this.#currentDivider() + this.#inset();
    const edge = Math.max(left, room.right - this.#inset());
    const top = Math.max(0, Math.floor((room.height() - height) / 2));
    const right = this.#isFixedSize
      ? edge
      : Math.min(edge, left + Math.max(width, LEAST_BAR_WIDTH));
    this.#bar.setFrame(new BRect(left, top, right, Math.min(top + height, room.bottom)));
  }

  /** A layout may have moved the divider, even where it leaves the frame as it was. */
  override setFrame(rect: RectLike): void {
    super.setFrame(rect);
    this.#placeBar();
    this.invalidate();
  }

  override isLayoutRoot(): boolean {
    return false;
  }

  protected override sizeChanged(): void {
    this.#placeBar();
  }

  protected override drawingStateChanged(): void {
    super.drawingStateChanged();
    // BView's constructor sets the font before there is a bar.
    if (!(#bar in this) || this.font().equals(this.#bar.font())) return;
    this.#bar.setFont(this.font());
    this.#bar.invalidateLayout();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (attached) this.#placeBar();
  }

  override getPreferredSize(): BSize {
    const [left, , right] = this.#bar.getItemMargins();
    const items = this.#menu?.isLabelFromMarked() ? this.#menu.items().slice(0, MOST_MEASURED) : [];
    const widths = items.map((item) => left + Math.ceil(this.stringWidth(item.label())) + right);
    return this.#around(Math.max(this.#bar.getPreferredSize().width, LEAST_BAR_WIDTH, ...widths));
  }

  override layoutLimits(): SizeLimits {
    return widening(this.#around(LEAST_BAR_WIDTH));
  }

  #around(barWidth: number): BSize {
    return {
      width: this.divider() + barWidth + 2 * this.#inset(),
      height: this.#bar.getPreferredSize().height + 2,
    };
  }

  // Input and drawing

  /** A click on the label opens the menu too. */
  override mouseDown(where: BPoint): void {
    const tracker = trackerOf(this.#bar);
    if (tracker) tracker.pointerDown(this.convertToScreen(where));
    else if (this.#bar.frame().contains(where))
      this.#bar.mouseDown(this.#bar.convertFromParent(where));
    else if (this.isEnabled()) this.#menu?.show();
  }

  override mouseUp(where: BPoint): void {
    this.#bar.mouseUp(this.#bar.convertFromParent(where));
  }

  override keyDown(bytes: string): void {
    if (OPENING_KEYS.includes(bytes) || trackerOf(this.#bar)) this.#bar.keyDown(bytes);
    else super.keyDown(bytes);
  }

  override windowActivated(_active: boolean): void {
    if (this.isFocus()) this.invalidate();
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  override draw(_updateRect: BRect): void {
    if (this.#label === null) return;
    const room = this.#bar.frame().with({ left: 0, right: this.divider() });
    const style = { disabled: !this.isEnabled(), background: this.viewColor() };
    drawFieldLabel(this, this.#label, room, this.#alignment, style);
  }
}
