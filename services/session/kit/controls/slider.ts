import { B_CONTROL_MODIFIED } from "../../../../proto/constants/commands.js";
import { B_VERTICAL } from "../../../../proto/constants/views.js";
import { B_TRIANGLE_THUMB } from "../../../../proto/constants/widgets.js";
import { BPoint, type BRect, type BSize, clamp, round } from "../../../../proto/geometry.js";
import type { ClassDescription } from "../describe/description.js";
import { KEYS } from "../input/events.js";
import { B_SIZE_UNLIMITED, type SizeLimits, widening } from "../layout/sizes.js";
import * as metrics from "../look/slider-metrics.js";
import * as look from "../look/slider.js";
import type { BView } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { SliderSettings } from "./slider-settings.js";
import { description } from "./slider.description.js";

export type { SliderOptions } from "./slider-settings.js";

/** How long it is where neither a frame nor a layout says. */
const USUAL_LENGTH = 120;

/** A control that picks a whole number with a thumb on a bar. SliderSettings holds its options. */
export class BSlider extends SliderSettings {
  static override readonly description: ClassDescription = description;

  /** The value that a drag under way began at. */
  #draggedFrom: number | undefined;
  #movedByKey = false;

  // Parts

  barFrame(): BRect {
    return metrics.barFrame(this.bounds(), this.#shape());
  }

  hashMarksFrame(): BRect {
    return metrics.hashMarksFrame(this.barFrame(), this.#shape());
  }

  thumbFrame(): BRect {
    return metrics.thumbFrame(this.barFrame(), this.#thumbPlace(), this.#shape());
  }

  /** The point of the thumb that stands for the value. */
  thumbPoint(): BPoint {
    const [{ x, y }, place] = [this.thumbFrame().center(), this.#thumbPlace()];
    return this.#isVertical() ? new BPoint(round(x), place) : new BPoint(place, round(y));
  }

  /** `where` is in the view's coordinates. */
  valueForPoint(where: BPoint): number {
    const [[start, end], [min, max]] = [this.#travel(), this.getLimits()];
    const share = start === end ? 0 : (this.#along(where) - start) / (end - start);
    return round(min + clamp(share, 0, 1) * (max - min));
  }

  updateText(): string | null {
    return null;
  }

  #isVertical(): boolean {
    return this.orientation() === B_VERTICAL;
  }

  #along({ x, y }: BPoint): number {
    return this.#isVertical() ? y : x;
  }

  /** Where the thumb is at the least value, and at the greatest. */
  #travel(): [start: number, end: number] {
    const { left, top, right, bottom } = this.barFrame();
    return this.#isVertical() ? [bottom - 1, top + 1] : [left + 1, right - 1];
  }

  #thumbPlace(): number {
    const [start, end] = this.#travel();
    return round(start + this.position() * (end - start));
  }

  #shape(): metrics.SliderShape {
    return {
      font: this.font(),
      vertical: this.#isVertical(),
      triangle: this.style() === B_TRIANGLE_THUMB,
      thickness: this.barThickness(),
      label: this.label(),
      status: this.updateText(),
      minLabel: this.minLimitLabel(),
      maxLabel: this.maxLimitLabel(),
    };
  }

  // Size

  /** Outside a layout it keeps the length that it has. */
  override getPreferredSize(): BSize {
    const least = metrics.leastSize(this.#shape());
    const side = this.#isVertical() ? "height" : "width";
    const isSized = this.hasFrame() && !this.liesInLayout();
    const length = isSized ? this.frame().size()[side] : USUAL_LENGTH;
    return { ...least, [side]: Math.max(least[side], length) };
  }

  override layoutLimits(): SizeLimits {
    const min = metrics.leastSize(this.#shape());
    return this.#isVertical() ? { min, max: { ...min, height: B_SIZE_UNLIMITED } } : widening(min);
  }

  protected override shapeChanged(): void {
    this.invalidateLayout();
    if (this.window() && !this.liesInLayout()) this.resizeToPreferred();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#draggedFrom = undefined;
    if (attached) this.shapeChanged();
  }

  // Input

  /** Sends its value as it is. */
  override press(): void {
    this.invoke();
  }

  override mouseDown(where: BPoint): void {
    if (!this.isEnabled()) return;
    this.#draggedFrom = this.value();
    this.setMouseEventMask();
    this.#dragTo(where);
  }

  override mouseMoved(where: BPoint, _transit: number): void {
    if (this.#draggedFrom !== undefined && this.isEnabled()) this.#dragTo(where);
  }

  override mouseUp(_where: BPoint): void {
    const from = this.#draggedFrom;
    this.#draggedFrom = undefined;
    if (from === undefined || from === this.value()) return;
    if (this.currentEvent().cancelled) this.#modify(from);
    else this.invoke();
  }

  override keyDown(bytes: string): void {
    const value = this.#valueForKey(bytes);
    if (value === undefined) super.keyDown(bytes);
    else if (this.isEnabled() && this.#modify(value)) this.#movedByKey = true;
  }

  override keyUp(_bytes: string): void {
    if (!this.#movedByKey) return;
    this.#movedByKey = false;
    this.invoke();
  }

  #valueForKey(bytes: string): number | undefined {
    if (bytes === KEYS.up || bytes === KEYS.right) return this.value() + this.keyIncrementValue();
    if (bytes === KEYS.down || bytes === KEYS.left) return this.value() - this.keyIncrementValue();
    if (bytes === KEYS.home) return this.getLimits()[0];
    return bytes === KEYS.end ? this.getLimits()[1] : undefined;
  }

  #dragTo(where: BPoint): void {
    // Where one pixel stands for several values, taking hold of the thumb must not pick another.
    if (this.#along(where) !== this.#thumbPlace()) this.#modify(this.valueForPoint(where));
  }

  /** Moves it on a person's behalf, and returns whether that changed its value. */
  #modify(value: number): boolean {
    const before = this.value();
    this.setValue(value);
    if (this.value() === before) return false;
    this.invokeNotify(this.modificationMessage(), B_CONTROL_MODIFIED);
    return true;
  }

  // Drawing

  /** What the hooks draw in. BeOS had a buffer here, and Haiku has the slider itself. */
  offscreenView(): BView {
    return this;
  }

  override draw(_updateRect: BRect): void {
    this.drawSlider();
  }

  drawSlider(): void {
    this.drawBar();
    this.drawHashMarks();
    this.drawThumb();
    this.drawFocusMark();
    this.drawText();
  }

  drawBar(): void {
    const colors = { color: this.barColor(), fillColor: this.fillColor() };
    look.drawSliderBar(this, this.barFrame(), this.#thumbPlace(), { ...this.#look(), ...colors });
  }

  drawHashMarks(): void {
    const marks = { sides: this.hashMarks(), count: this.hashMarkCount() };
    look.drawHashMarks(this, this.hashMarksFrame(), { ...this.#look(), ...marks });
  }

  drawThumb(): void {
    look.drawThumb(this, this.thumbFrame(), this.#look());
  }

  drawFocusMark(): void {
    look.drawThumbFocus(this, this.thumbFrame(), this.#look());
  }

  drawText(): void {
    look.drawSliderText(this, this.bounds(), this.#look());
  }

  #look(): look.SliderState {
    return { ...this.lookState(), ...this.#shape() };
  }
}
