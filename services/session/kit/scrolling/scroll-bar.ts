import { B_MOUSE_WHEEL_CHANGED } from "../../../../proto/constants/commands.js";
import { B_COMMAND_KEY, B_CONTROL_KEY, B_OPTION_KEY } from "../../../../proto/constants/input.js";
import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { B_VERTICAL } from "../../../../proto/constants/views.js";
import { B_V_SCROLL_BAR_WIDTH } from "../../../../proto/constants/widgets.js";
import { extended } from "../../../../proto/extended.js";
import { type BPoint, type BSize, clamp, round } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { mention } from "../describe/state.js";
import type { Desktop } from "../desktop/desktop.js";
import { B_SIZE_UNLIMITED, type SizeLimits } from "../layout/sizes.js";
import { drawScrollBar } from "../look/scrolling.js";
import { BView, type ViewOptions } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { BarGesture } from "./bar-gesture.js";
import { type BarParts, barPartAt, layOutBar, MIN_BAR_LENGTH } from "./bar-parts.js";
import {
  description,
  FOLLOW_BOTTOM_EDGE,
  FOLLOW_RIGHT_EDGE,
  properties,
} from "./scroll-bar.description.js";

export type ScrollBarOptions = ViewOptions &
  Omit<Options<typeof properties>, "target"> & { readonly target?: BView | string | null };

type Pair = readonly [number, number];

const STEPS_PER_NOTCH = 3;
/** With one of these, a notch of the wheel scrolls a page. */
const PAGING_KEYS = B_OPTION_KEY | B_COMMAND_KEY | B_CONTROL_KEY;

const rangeOf = (min: number, max: number): Pair =>
  min <= max ? [round(min), round(max)] : [0, 0];
const stepsOf = (small: number, large: number): Pair => [round(small), round(large)];

/** A bar that scrolls another view. */
export class BScrollBar extends BView {
  static override readonly description: ClassDescription = description;

  #orientation: number;
  #range: Pair;
  #steps: Pair;
  #value: number;
  #proportion: number;
  #target: BView | null = null;
  /** The name of a target that cannot be looked for until the bar is in a window. */
  #sought: string | null;
  /** The part of a pixel that the wheel has turned and the bar has not yet moved. */
  #wheelRest = 0;
  #gesture: BarGesture | undefined;

  constructor({ target = null, ...options }: ScrollBarOptions = {}) {
    const isView = target instanceof BView;
    const own = readOptions(properties, extended(options, { target: isView ? null : target }));
    const edge = own.orientation === B_VERTICAL ? FOLLOW_RIGHT_EDGE : FOLLOW_BOTTOM_EDGE;
    super(extended(options, { resizingMode: options.resizingMode ?? edge }));
    this.#orientation = own.orientation;
    this.#range = rangeOf(own.min, own.max);
    this.#steps = stepsOf(own.smallStep, own.largeStep);
    this.#value = clamp(round(own.value), ...this.#range);
    this.#proportion = clamp(own.proportion, 0, 1);
    this.#sought = own.target;
    if (isView) this.#link(target);
  }

  orientation(): number {
    return this.#orientation;
  }

  setOrientation(orientation: number): void {
    const target = this.#target;
    this.#link(null);
    this.#orientation = orientation;
    this.#link(target);
    this.changed("orientation");
    this.invalidateLayout();
  }

  value(): number {
    return this.#value;
  }

  setValue(value: number): void {
    const allowed = clamp(round(value), ...this.#range);
    if (allowed === this.#value || Number.isNaN(allowed)) return;
    this.#value = allowed;
    this.changed("value");
    this.callHook(() => this.valueChanged(allowed));
  }

  valueChanged(_value: number): void {
    this.#scrollTarget();
  }

  getRange(): readonly [min: number, max: number] {
    return this.#range;
  }

  /** A `min` above `max` makes the range 0 to 0. */
  setRange(min: number, max: number): void {
    const range = rangeOf(min, max);
    if (range[0] === this.#range[0] && range[1] === this.#range[1]) return;
    this.#range = range;
    this.changed("min");
    this.changed("max");
    this.setValue(this.#value);
  }

  getSteps(): readonly [small: number, large: number] {
    return this.#steps;
  }

  setSteps(small: number, large: number): void {
    const steps = stepsOf(small, large);
    if (steps[0] === this.#steps[0] && steps[1] === this.#steps[1]) return;
    this.#steps = steps;
    this.changed("smallStep");
    this.changed("largeStep");
  }

  proportion(): number {
    return this.#proportion;
  }

  setProportion(proportion: number): void {
    const allowed = clamp(proportion, 0, 1);
    if (allowed === this.#proportion) return;
    this.#proportion = allowed;
    this.changed("proportion");
  }

  canScroll(): boolean {
    return this.#range[0] < this.#range[1] && this.#proportion < 1;
  }

  // The target

  target(): BView | null {
    return this.#target;
  }

  /** Null for a target that a document could not name: one without a name, or not a sibling. */
  targetName(): string | null {
    const isSibling = this.container()
      ?.publicChildren()
      .some((view) => view === this.#target);
    return this.#sought ?? (isSibling ? (this.#target?.name() ?? null) : null);
  }

  /** A view, or the name of a sibling. */
  setTarget(target: BView | string | null): void {
    const isName = typeof target === "string";
    this.#link(isName ? (this.window() ? this.#sibling(target) : null) : target);
    this.#sought = isName && !this.#target ? target : null;
    this.#scrollTarget();
    this.changed("target");
    this.changed("targetView");
  }

  #sibling(name: string): BView {
    const siblings = (this.container()?.publicChildren() ?? []).filter((view) => view !== this);
    const found = siblings.find((view) => view.name() === name);
    if (found) return found;
    const names = siblings.flatMap((view) => view.name() ?? []);
    const has =
      names.length > 0 ? `Beside it are: ${listNames(names)}.` : "None beside it has a name.";
    const reason = `${mention(this)} has no sibling ${JSON.stringify(name)} to scroll. ${has}`;
    throw new StatusError(B_NAME_NOT_FOUND, reason);
  }

  #link(target: BView | null): void {
    const old = this.#target;
    if (old?.scrollBar(this.#orientation) === this) old.linkScrollBar(this.#orientation, null);
    this.#target = target;
    target?.linkScrollBar(this.#orientation, this);
  }

  /** Cuts the link if one end has left the session for good, which a move does not. */
  dropTargetIfApart(desktop: Desktop): void {
    desktop.afterMessages(() => {
      if (this.#target && this.#target.desktop() !== this.desktop()) this.setTarget(null);
    });
  }

  protected override joinDesktop(desktop: Desktop | undefined): void {
    const left = this.desktop();
    super.joinDesktop(desktop);
    if (left && !desktop) this.dropTargetIfApart(left);
  }

  #scrollTarget(): void {
    if (!this.#target) return;
    const { x, y } = this.#target.scrollOffset();
    if (this.#orientation === B_VERTICAL) this.#target.scrollTo(x, this.#value);
    else this.#target.scrollTo(this.#value, y);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#endGesture();
    if (!attached || this.#sought === null) return;
    // The sibling may come later in the document.
    this.desktop()?.afterMessages(() => {
      if (this.#sought !== null) this.setTarget(this.#sought);
    });
  }

  // Input

  /** Fractions of a notch add up. Returns false, for an outer view to scroll, if it is inactive. */
  scrollByWheel(notches: number): boolean {
    if (!this.canScroll() || !Number.isFinite(notches)) return false;
    const [small, large] = this.#steps;
    const step = this.currentEvent().modifiers & PAGING_KEYS ? large : small * STEPS_PER_NOTCH;
    const wanted = clamp(this.#value + this.#wheelRest + notches * step, ...this.#range);
    this.#wheelRest = wanted - round(wanted);
    this.setValue(wanted);
    return true;
  }

  /** Over the bar itself, either wheel turns it. */
  override messageReceived(message: BMessage): void {
    const notches =
      message.what === B_MOUSE_WHEEL_CHANGED &&
      (message.findFloat("be:wheel_delta_y") || message.findFloat("be:wheel_delta_x"));
    if (!notches || !this.scrollByWheel(notches)) super.messageReceived(message);
  }

  override mouseDown(where: BPoint): void {
    this.#endGesture();
    const part = this.canScroll() && barPartAt(this.parts(), where);
    if (!part) return;
    this.setMouseEventMask();
    this.#gesture = new BarGesture(this, part, where);
    this.#gesture.begin();
    this.invalidate();
  }

  override mouseMoved(where: BPoint): void {
    if (!this.#gesture || !this.currentEvent().buttons) return this.#endGesture();
    this.#gesture.move(where);
    this.invalidate();
  }

  override mouseUp(): void {
    this.#endGesture();
  }

  #endGesture(): void {
    if (!this.#gesture) return;
    this.#gesture.end();
    this.#gesture = undefined;
    this.invalidate();
  }

  // Size and picture

  parts(): BarParts {
    const vertical = this.#orientation === B_VERTICAL;
    if (!this.canScroll()) return layOutBar(this.bounds(), vertical);
    const [min, max] = this.#range;
    const page = Math.max(0, this.#steps[1]);
    return layOutBar(this.bounds(), vertical, {
      length: this.#proportion || page / (max - min + page),
      position: (this.#value - min) / (max - min),
    });
  }

  override getPreferredSize(): BSize {
    return this.#sizeAt(2 * MIN_BAR_LENGTH);
  }

  override layoutLimits(): SizeLimits {
    return { min: this.#sizeAt(MIN_BAR_LENGTH), max: this.#sizeAt(B_SIZE_UNLIMITED) };
  }

  #sizeAt(length: number): BSize {
    return this.#orientation === B_VERTICAL
      ? { width: B_V_SCROLL_BAR_WIDTH, height: length }
      : { width: length, height: B_V_SCROLL_BAR_WIDTH };
  }

  override draw(): void {
    const [min, max] = this.#range;
    drawScrollBar(this, this.parts(), {
      pressed: this.#gesture?.pressed(),
      canGoBack: this.canScroll() && this.#value > min,
      canGoForward: this.canScroll() && this.#value < max,
    });
  }
}
