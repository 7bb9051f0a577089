import {
  B_FOLLOW_LEFT_TOP,
  B_FRAME_EVENTS,
  B_HORIZONTAL,
  B_VERTICAL,
} from "../../../../proto/constants/views.js";
import { BPoint, BRect, clamp, type RectLike, round } from "../../../../proto/geometry.js";
import type { Desktop } from "../desktop/desktop.js";
import type { BScrollBar } from "../scrolling/scroll-bar.js";
import { followParent } from "./resizing.js";
import { ViewTree } from "./view-tree.js";

const NO_FRAME = new BRect(0, 0, 0, 0);

/** The layer of BView that keeps its frame, its scrolling and its coordinates. */
export abstract class ViewGeometry extends ViewTree {
  #frame = NO_FRAME;
  #scroll = BPoint.origin;
  #resizingMode = B_FOLLOW_LEFT_TOP;
  #scrollBars: (BScrollBar | null)[] | undefined;

  abstract flags(): number;
  abstract isHidden(): boolean;

  /** Puts the children in their places after the view has grown by this much. */
  protected resizeChildren(dx: number, dy: number): void {
    for (const child of this.children()) {
      child.setFrame(followParent(child.frame(), child.resizingMode(), dx, dy));
    }
  }

  /** For the kit's classes: the size has changed, whatever the flags say about hooks. */
  protected sizeChanged(): void {}

  /** For the constructor, which must not call what a subclass may override. */
  protected placeAt(frame: BRect | undefined, resizingMode: number): void {
    if (frame)
      this.#frame = BRect.from(frame.toJSON().map(round) as [number, number, number, number]);
    this.#resizingMode = resizingMode;
  }

  /** False until it is given a frame, or takes one. */
  hasFrame(): boolean {
    return this.#frame !== NO_FRAME;
  }

  /** In its parent's coordinates. */
  frame(): BRect {
    return this.#frame;
  }

  /** In its own coordinates: the top left corner is how far it has scrolled. */
  bounds(): BRect {
    return this.#frame.offsetTo(this.#scroll.x, this.#scroll.y);
  }

  resizingMode(): number {
    return this.#resizingMode;
  }

  setResizingMode(mode: number): void {
    this.#resizingMode = mode;
    this.changed("resizingMode");
  }

  setFrame(rect: RectLike): void {
    const frame = BRect.from(rect);
    this.moveTo(frame.left, frame.top);
    this.resizeTo(frame.width(), frame.height());
  }

  moveTo(x: number, y: number): void {
    const frame = this.#frame.offsetTo(round(x), round(y));
    if (this.#reframe(frame) && this.flags() & B_FRAME_EVENTS) {
      this.callHook(() => this.frameMoved(frame.leftTop()));
    }
  }

  moveBy(dx: number, dy: number): void {
    this.moveTo(this.#frame.left + round(dx), this.#frame.top + round(dy));
  }

  resizeTo(width: number, height: number): void {
    this.resizeBy(width - this.#frame.width(), height - this.#frame.height());
  }

  resizeBy(dx: number, dy: number): void {
    [dx, dy] = [round(dx), round(dy)];
    const frame = this.#frame.with({
      right: this.#frame.right + dx,
      bottom: this.#frame.bottom + dy,
    });
    if (!this.#reframe(frame)) return;
    this.resizeChildren(dx, dy);
    this.sizeChanged();
    if (this.flags() & B_FRAME_EVENTS)
      this.callHook(() => this.frameResized(frame.width(), frame.height()));
  }

  /** Returns whether the frame is a new one. */
  #reframe(frame: BRect): boolean {
    const isNew = !frame.equals(this.#frame);
    if (isNew) this.invalidate();
    this.#frame = frame;
    if (isNew) this.changed("frame");
    return isNew;
  }

  scrollOffset(): BPoint {
    return this.#scroll;
  }

  /** Stays within the ranges of its scroll bars, and moves them. */
  scrollTo(x: number, y: number): void {
    const [horizontal, vertical] = [this.scrollBar(B_HORIZONTAL), this.scrollBar(B_VERTICAL)];
    const limit = (value: number, bar: BScrollBar | null): number =>
      bar ? clamp(round(value), ...bar.getRange()) : round(value);
    const offset = new BPoint(limit(x, horizontal), limit(y, vertical));
    if (offset.equals(this.#scroll)) return;
    this.#scroll = offset;
    this.changed("scrollOffset");
    horizontal?.setValue(offset.x);
    vertical?.setValue(offset.y);
  }

  scrollBy(dx: number, dy: number): void {
    this.scrollTo(this.#scroll.x + dx, this.#scroll.y + dy);
  }

  /** Scrolls as little as will show a rectangle. Of one too large, it shows the top left. */
  scrollIntoView(rect: BRect): void {
    const { left, top, right, bottom } = this.bounds();
    const nudge = (start: number, end: number): number =>
      start < 0 || end > 0 ? Math.min(start, Math.max(end, 0)) : 0;
    this.scrollBy(
      nudge(rect.left - left, rect.right - right),
      nudge(rect.top - top, rect.bottom - bottom),
    );
  }

  scrollBar(orientation: number): BScrollBar | null {
    return this.#scrollBars?.[orientation] ?? null;
  }

  /** For a scroll bar, when it takes or leaves this view as its target. */
  linkScrollBar(orientation: number, bar: BScrollBar | null): void {
    (this.#scrollBars ??= [null, null])[orientation] = bar;
  }

  protected override joinDesktop(desktop: Desktop | undefined): void {
    const left = this.desktop();
    super.joinDesktop(desktop);
    if (left && !desktop) for (const bar of this.#scrollBars ?? []) bar?.dropTargetIfApart(left);
  }

  convertToParent<T extends BPoint | BRect>(where: T): T {
    return shift(where, this.#frame.leftTop().minus(this.#scroll));
  }

  convertFromParent<T extends BPoint | BRect>(where: T): T {
    return shift(where, this.#scroll.minus(this.#frame.leftTop()));
  }

  convertToScreen<T extends BPoint | BRect>(where: T): T {
    return shift(where, this.#screenOrigin());
  }

  convertFromScreen<T extends BPoint | BRect>(where: T): T {
    return shift(where, BPoint.origin.minus(this.#screenOrigin()));
  }

  #screenOrigin(): BPoint {
    const container: ViewGeometry | null = this.container();
    const outer = container ? container.#screenOrigin() : this.window()?.frame().leftTop();
    return this.convertToParent(outer ?? BPoint.origin);
  }

  /** The part of a rectangle that its ancestors leave uncut, on the screen. It may be invalid. */
  visibleOnScreen(rect: BRect = this.bounds()): BRect {
    const shown = this.convertToParent(rect.intersection(this.bounds()));
    const origin = this.window()?.frame().leftTop() ?? BPoint.origin;
    return this.container()?.visibleOnScreen(shown) ?? shift(shown, origin);
  }

  /** Asks for a repaint. While nobody watches the session, it costs nothing. */
  override invalidate(rect?: RectLike): void {
    const screen = this.desktop()?.screen;
    if (!screen?.isWatched() || !this.window() || this.isHidden()) return;
    screen.invalidate(this.visibleOnScreen(rect && BRect.from(rect)));
  }

  frameMoved(_leftTop: BPoint): void {}
  frameResized(_width: number, _height: number): void {}
}

function shift<T extends BPoint | BRect>(where: T, by: BPoint): T {
  return (where instanceof BRect ? where.offsetBy(by.x, by.y) : where.plus(by)) as T;
}
