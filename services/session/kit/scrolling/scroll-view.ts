import type { RgbColor } from "../../../../proto/color.js";
import { B_BAD_VALUE, B_ERROR, B_OK } from "../../../../proto/constants/status.js";
import * as V from "../../../../proto/constants/views.js";
import { B_V_SCROLL_BAR_WIDTH } from "../../../../proto/constants/widgets.js";
import { B_DOCUMENT_WINDOW_LOOK } from "../../../../proto/constants/windows.js";
import type { BRect, BSize } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { type Status, StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as sizes from "../layout/sizes.js";
import { drawScrollBorder, drawScrollHighlight } from "../look/scrolling.js";
import { suitesOf } from "../scripting/class-suites.js";
import { BView, type ViewOptions } from "../view/view.js";
import { MIN_BAR_LENGTH } from "./bar-parts.js";
import { fitScrollBar } from "./fit.js";
import { BScrollBar } from "./scroll-bar.js";
import { description, properties } from "./scroll-view.description.js";

export type ScrollViewOptions = Omit<ViewOptions, "layout"> & Options<typeof properties>;

const THICKNESS = B_V_SCROLL_BAR_WIDTH;
/** How far an arrow scrolls a target that has no rows or lines of its own. */
const LINE = 16;
const BORDER_WIDTHS = { [V.B_NO_BORDER]: 0, [V.B_PLAIN_BORDER]: 1, [V.B_FANCY_BORDER]: 2 };

function flagsFor(flags: number, border: number): number {
  if (border === V.B_NO_BORDER) return flags;
  return flags | V.B_WILL_DRAW | (flags & V.B_FULL_UPDATE_ON_RESIZE ? 0 : V.B_FRAME_EVENTS);
}

/** Puts scroll bars and a border around a view. */
export class BScrollView extends BView {
  static override readonly description: ClassDescription = description;

  /** By orientation. */
  readonly #bars: (BScrollBar | null)[] = [null, null];
  readonly #layOutLater = (): void => this.layOut();
  #target: BView | null = null;
  #border: number;
  #highlighted = false;

  constructor(options: ScrollViewOptions = {}) {
    const { target, border, horizontal, vertical } = readOptions(properties, options);
    checkFree(target);
    super(options);
    this.#border = border;
    super.setFlags(flagsFor(super.flags(), border));
    if (vertical) this.#addBar(V.B_VERTICAL);
    if (horizontal) this.#addBar(V.B_HORIZONTAL);
    if (target?.hasFrame() && !this.hasFrame()) {
      this.placeAt(this.#around(target.frame()), this.resizingMode());
      target.setFrame(this.#inner());
    }
    if (target) this.#adopt(target);
    this.#arrange();
  }

  target(): BView | null {
    return this.#target;
  }

  /** The old target leaves the scroll view. */
  setTarget(target: BView | null): void {
    if (target === this.#target) return;
    checkFree(target);
    const old = this.#target;
    if (target) this.#adopt(target);
    if (old) this.removeChild(old);
    this.changed("target");
    this.invalidateLayout();
  }

  #adopt(target: BView): void {
    const isPlaced = target.hasFrame() && this.#inner().contains(target.frame());
    if (!target.hasFrame()) target.setResizingMode(V.B_FOLLOW_ALL);
    if (this.hasFrame() && !isPlaced) target.setFrame(this.#inner());
    this.addPart(target, this.publicChildren()[0]);
    this.#target = target;
    for (const bar of this.#bars) bar?.setTarget(target);
    target.callHook(() => target.targetedByScrollView(this));
  }

  override removeChild(child: BView): boolean {
    if (!super.removeChild(child)) return false;
    if (child instanceof BScrollBar && this.#bars[child.orientation()] === child) {
      this.#bars[child.orientation()] = null;
      child.setTarget(null);
    } else if (child === this.#target) {
      this.#target = null;
      for (const bar of this.#bars) bar?.setTarget(null);
      child.callHook(() => child.targetedByScrollView(null));
      this.changed("target");
    }
    return true;
  }

  /** One of its own bars, which scroll the target and not the scroll view. */
  override scrollBar(orientation: number): BScrollBar | null {
    return this.#bars[orientation] ?? null;
  }

  override scrollTo(x: number, y: number): void {
    this.#target?.scrollTo(x, y);
  }

  override scrollBy(dx: number, dy: number): void {
    this.#target?.scrollBy(dx, dy);
  }

  /** All of a scroll view is in view already. It is the target that scrolls. */
  override scrollIntoView(): void {}

  setHasScrollBar(orientation: number, wanted: boolean): void {
    const bar = this.#bars[orientation];
    if (wanted === !!bar) return;
    this.#keepingTargetStill(() => {
      if (bar) this.removeChild(bar);
      else this.#addBar(orientation).setTarget(this.#target);
    });
    this.changed(orientation === V.B_VERTICAL ? "vertical" : "horizontal");
  }

  #addBar(orientation: number): BScrollBar {
    const isVertical = orientation === V.B_VERTICAL;
    const bar = new BScrollBar({ name: isVertical ? "_VSB_" : "_HSB_", orientation });
    this.addPart(bar, this.childAt(isVertical && this.#bars[V.B_HORIZONTAL] ? 1 : 0));
    this.#bars[orientation] = bar;
    return bar;
  }

  // The border

  border(): number {
    return this.#border;
  }

  setBorder(border: number): void {
    if (border === this.#border) return;
    this.setBorderHighlighted(false);
    this.#keepingTargetStill(() => (this.#border = border));
    this.setFlags(flagsFor(this.flags(), border));
    this.changed("border");
  }

  isBorderHighlighted(): boolean {
    return this.#highlighted;
  }

  /** Only a fancy border can be highlighted. */
  setBorderHighlighted(highlighted: boolean): Status {
    if (highlighted === this.#highlighted) return B_OK;
    if (this.#border !== V.B_FANCY_BORDER) return B_ERROR;
    this.#highlighted = highlighted;
    this.changed("borderHighlighted");
    return B_OK;
  }

  override draw(): void {
    drawScrollBorder(this, this.bounds(), this.#border, { base: this.backgroundColor() });
  }

  override drawAfterChildren(): void {
    if (this.#highlighted && this.window()?.isActive()) drawScrollHighlight(this, this.bounds());
  }

  override windowActivated(): void {
    if (this.#highlighted) this.invalidate();
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  // Frames

  #borderWidth(): number {
    return BORDER_WIDTHS[this.#border as keyof typeof BORDER_WIDTHS];
  }

  /** A bar shares its outer line with the border, if there is one. */
  #insets(): sizes.Insets {
    const edge = this.#borderWidth();
    const beside = (bar: unknown): number => (bar ? THICKNESS + Math.max(edge, 1) : edge);
    return [edge, edge, beside(this.#bars[V.B_VERTICAL]), beside(this.#bars[V.B_HORIZONTAL])];
  }

  #inner(): BRect {
    return sizes.shrink(this.bounds(), this.#insets());
  }

  #around(inner: BRect): BRect {
    const [left, top, right, bottom] = this.#insets();
    return sizes.shrink(inner, [-left, -top, -right, -bottom]);
  }

  #keepingTargetStill(change: () => void): void {
    const inner = this.convertToParent(this.#inner());
    const targetFrame = this.#target && this.convertToParent(this.#target.frame());
    change();
    if (this.hasFrame()) {
      this.setFrame(this.#around(inner));
      if (targetFrame) this.#target?.setFrame(this.convertFromParent(targetFrame));
    }
    this.#arrange();
    this.invalidateLayout();
  }

  #arrange(): void {
    if (!this.hasFrame()) return;
    const inner = this.#inner();
    const target = this.#target;
    if (target && (!target.hasFrame() || this.liesInLayout())) target.setFrame(inner);

    const [horizontal, vertical] = this.#bars;
    const isPair = !!horizontal && !!vertical;
    const overlap = Math.min(this.#borderWidth(), 1);
    const reach = isPair ? 1 : overlap - (this.#liesOnKnob() ? THICKNESS : 0);
    const { left, top, right, bottom } = inner;
    horizontal?.setFrame([left - overlap, bottom + 1, right + reach, bottom + 1 + THICKNESS]);
    vertical?.setFrame([right + 1, top - overlap, right + 1 + THICKNESS, bottom + reach]);
  }

  /** Whether its corner is a document window's, where the resize knob is. */
  #liesOnKnob(): boolean {
    const window = this.window();
    if (window?.look() !== B_DOCUMENT_WINDOW_LOOK) return false;
    const corner = this.convertToScreen(this.bounds().rightBottom());
    const { x, y } = corner.minus(window.frame().rightBottom());
    return [x, y].every((overhang) => overhang >= 0 && overhang <= BORDER_WIDTHS[V.B_FANCY_BORDER]);
  }

  protected override resizeChildren(dx: number, dy: number): void {
    // Before its first frame, and in a layout, there is nothing for the target to follow.
    if (this.#target?.hasFrame() !== false && !this.liesInLayout()) super.resizeChildren(dx, dy);
    this.#arrange();
    this.layOutSoon();
  }

  // Layout

  override isLayoutRoot(): boolean {
    return false;
  }

  protected override layOutSoon(): void {
    this.desktop()?.afterMessages(this.#layOutLater);
  }

  /** A target with a layout knows nothing of scrolling, so the ranges are worked out for it. */
  override layOut(): void {
    this.#arrange();
    const target = this.#target;
    if (!target?.getLayout() || target.flags() & V.B_SCROLL_VIEW_AWARE) return;
    const [horizontal, vertical] = this.#bars;
    const [shown, content] = [target.frame().size(), target.layoutLimits().min];
    if (horizontal) fitScrollBar(horizontal, shown.width + 1, content.width + 1, LINE);
    if (vertical) fitScrollBar(vertical, shown.height + 1, content.height + 1, LINE);
  }

  override getPreferredSize(): BSize {
    const inner = this.#target?.preferredSize() ?? { width: 0, height: 0 };
    return sizes.grow(inner, this.#insets());
  }

  /** The way that it scrolls, it needs only room for the bar, unless the target asks for more. */
  override layoutLimits(): sizes.SizeLimits {
    const { min, max } = this.#target?.sizeLimits() ?? sizes.ANY_SIZE;
    const asked = this.#target?.layoutHints().minSize;
    const least = (side: keyof BSize, orientation: number): number =>
      this.#bars[orientation] ? Math.max(asked?.[side] ?? 0, MIN_BAR_LENGTH) : min[side];
    const inner = { width: least("width", V.B_HORIZONTAL), height: least("height", V.B_VERTICAL) };
    // The views in a layout may want little room, but whoever scrolls them wants all there is.
    const isOpen = this.#target?.getLayout() && !this.#target.layoutHints().maxSize;
    return {
      min: sizes.grow(inner, this.#insets()),
      max: isOpen ? sizes.UNLIMITED : sizes.grow(max, this.#insets()),
    };
  }

  /** Where it has no wish of its own about its place, the target's holds. */
  override layoutHints(): sizes.LayoutHints {
    const own = super.layoutHints();
    const wishes = this.#target?.layoutHints() ?? sizes.NO_HINTS;
    if (wishes === sizes.NO_HINTS) return own;
    return {
      ...own,
      weight: own.weight === sizes.NO_HINTS.weight ? wishes.weight : own.weight,
      cell: own.cell ?? wishes.cell,
      horizontalAlignment: own.horizontalAlignment ?? wishes.horizontalAlignment,
      verticalAlignment: own.verticalAlignment ?? wishes.verticalAlignment,
    };
  }

  /** A property that only the target has is the target's to answer. */
  override resolveSpecifier(
    message: BMessage,
    index: number,
    specifier: BMessage,
    form: number,
    property: string,
  ): BArchivable | null {
    const has = (view: BView): boolean => suitesOf(view).rows.has(property);
    if (this.#target && !has(this) && has(this.#target)) return this.#target;
    return super.resolveSpecifier(message, index, specifier, form, property);
  }
}

function checkFree(target: BView | null): void {
  if (!target || target.isFree()) return;
  const reason = `${mention(target)} cannot be a scroll view's target: it has a parent already.`;
  throw new StatusError(B_BAD_VALUE, reason);
}

/** For a target, from `makeFocus()`: has the scroll view around it show whether it has the focus. */
export function highlightScrollBorder(target: BView): void {
  const around = target.container();
  if (around instanceof BScrollView && around.target() === target)
    around.setBorderHighlighted(target.isFocus());
}
