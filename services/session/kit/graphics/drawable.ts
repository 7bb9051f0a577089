import { type ColorLike, colorFrom, type RgbColor } from "../../../../proto/color.js";
import { B_OP_INVERT, drawingModes } from "../../../../proto/constants/graphics.js";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { BPoint, BRect, type PointLike, type RectLike } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import { BHandler } from "../app/handler.js";
import type { BBitmap } from "./bitmap.js";
import { B_SOLID_HIGH, type Brush } from "./brush.js";
import type { BFont, FontHeight } from "./font.js";
import type { Recorder } from "./recorder.js";
import { arcShape, BShape, polygonShape, roundRectShape } from "./shape.js";
import {
  B_DEFAULT_MITER_LIMIT,
  defaultState,
  type DrawingState,
  stateWith,
  transformRect,
} from "./state.js";

export type BezierPoints = readonly [PointLike, PointLike, PointLike, PointLike];

/**
 * A view's drawing state and Be's drawing calls. The calls leave a mark only inside a drawing hook,
 * and what a hook does to the state is undone when it returns.
 */
export class Drawable extends BHandler {
  #state = defaultState;
  #recorder: Recorder | undefined;

  /** Runs `draw` with this object's drawing calls going to `recorder`. */
  recordDrawing(recorder: Recorder, draw: () => void): void {
    const [state, previous] = [this.#state, this.#recorder];
    this.#recorder = recorder;
    try {
      draw();
    } finally {
      this.#state = state;
      this.#recorder = previous;
    }
  }

  /** Called when the state changes outside a drawing hook, where the change lasts. */
  protected drawingStateChanged(): void {}

  // State

  highColor(): RgbColor {
    return this.#state.highColor;
  }

  setHighColor(color: ColorLike): void {
    this.#change({ highColor: colorFrom(color) });
  }

  lowColor(): RgbColor {
    return this.#state.lowColor;
  }

  setLowColor(color: ColorLike): void {
    this.#change({ lowColor: colorFrom(color) });
  }

  penSize(): number {
    return this.#state.penSize;
  }

  setPenSize(size: number): void {
    this.#change({ penSize: size });
  }

  penLocation(): BPoint {
    return this.#state.penLocation;
  }

  movePenTo(point: PointLike): void {
    this.#change({ penLocation: BPoint.from(point) });
  }

  movePenBy(dx: number, dy: number): void {
    this.movePenTo(this.#state.penLocation.plus(new BPoint(dx, dy)));
  }

  drawingMode(): number {
    return this.#state.drawingMode;
  }

  /** A colour's alpha counts only in `B_OP_ALPHA`. */
  setDrawingMode(mode: number): void {
    if (!Object.values(drawingModes).includes(mode)) {
      const names = Object.keys(drawingModes).join(", ");
      throw new StatusError(B_BAD_VALUE, `No drawing mode ${mode}. The modes: ${names}.`);
    }
    this.#change({ drawingMode: mode });
  }

  lineCapMode(): number {
    return this.#state.lineCap;
  }

  lineJoinMode(): number {
    return this.#state.lineJoin;
  }

  lineMiterLimit(): number {
    return this.#state.miterLimit;
  }

  setLineMode(cap: number, join: number, miterLimit = B_DEFAULT_MITER_LIMIT): void {
    this.#change({ lineCap: cap, lineJoin: join, miterLimit });
  }

  font(): BFont {
    return this.#state.font;
  }

  setFont(font: BFont): void {
    this.#change({ font });
  }

  setFontSize(size: number): void {
    this.setFont(this.#state.font.with({ size }));
  }

  stringWidth(text: string): number {
    return this.#state.font.stringWidth(text);
  }

  getFontHeight(): FontHeight {
    return this.#state.font.getHeight();
  }

  origin(): BPoint {
    return this.#state.origin;
  }

  setOrigin(origin: PointLike): void {
    this.#change({ origin: BPoint.from(origin) });
  }

  scale(): number {
    return this.#state.scale;
  }

  setScale(scale: number): void {
    if (!(scale > 0)) throw new StatusError(B_BAD_VALUE, `A scale must be above 0, not ${scale}.`);
    this.#change({ scale });
  }

  /** Saves the state. An origin, scale or clip set afterwards adds to the saved one. */
  pushState(): void {
    this.#change({ origin: BPoint.origin, scale: 1, outer: this.#state });
  }

  popState(): void {
    if (this.#state.outer) this.#adopt(this.#state.outer);
  }

  /** Narrows the clip. Only `popState()` widens it again. */
  clipToRect(rect: RectLike): void {
    const pixels = transformRect(this.#state, BRect.from(rect));
    this.#change({ clip: this.#state.clip?.intersection(pixels) ?? pixels });
  }

  // Figures

  /** Includes both ends, and leaves the pen at `to`. */
  strokeLine(from: PointLike, to: PointLike, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.strokeLine(this.#state, brush, BPoint.from(from), BPoint.from(to));
    this.movePenTo(to);
  }

  /** Strokes from the pen's location. */
  strokeLineTo(to: PointLike, brush?: Brush): void {
    this.strokeLine(this.#state.penLocation, to, brush);
  }

  strokeRect(rect: RectLike, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.strokeRect(this.#state, brush, BRect.from(rect));
  }

  fillRect(rect: RectLike, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.fillRect(this.#state, brush, BRect.from(rect));
  }

  invertRect(rect: RectLike): void {
    const state = { ...this.#state, drawingMode: B_OP_INVERT };
    this.#recorder?.fillRect(state, B_SOLID_HIGH, BRect.from(rect));
  }

  strokeRoundRect(rect: RectLike, xRadius: number, yRadius = xRadius, brush?: Brush): void {
    const frame = BRect.from(rect);
    if (frame.isValid()) this.#stroke(roundRectShape(frame, xRadius, yRadius), brush);
  }

  fillRoundRect(rect: RectLike, xRadius: number, yRadius = xRadius, brush?: Brush): void {
    const frame = BRect.from(rect);
    if (frame.isValid()) this.#fill(roundRectShape(frame, xRadius, yRadius), brush);
  }

  strokeEllipse(rect: RectLike, brush?: Brush): void {
    this.strokeArc(rect, 0, 360, brush);
  }

  fillEllipse(rect: RectLike, brush?: Brush): void {
    this.fillArc(rect, 0, 360, brush);
  }

  /** Angles are degrees, counter-clockwise from the right. */
  strokeArc(rect: RectLike, startAngle: number, arcAngle: number, brush?: Brush): void {
    const frame = BRect.from(rect);
    if (frame.isValid()) this.#stroke(arcShape(frame, startAngle, arcAngle), brush);
  }

  /** Fills the wedge between the arc and the ellipse's centre. */
  fillArc(rect: RectLike, startAngle: number, arcAngle: number, brush?: Brush): void {
    const frame = BRect.from(rect);
    if (frame.isValid()) this.#fill(arcShape(frame, startAngle, arcAngle, true), brush);
  }

  strokeTriangle(a: PointLike, b: PointLike, c: PointLike, brush?: Brush): void {
    this.strokePolygon([a, b, c], true, brush);
  }

  fillTriangle(a: PointLike, b: PointLike, c: PointLike, brush?: Brush): void {
    this.fillPolygon([a, b, c], brush);
  }

  strokePolygon(points: readonly PointLike[], closed = true, brush?: Brush): void {
    this.#stroke(polygonShape(points, closed), brush);
  }

  fillPolygon(points: readonly PointLike[], brush?: Brush): void {
    this.#fill(polygonShape(points, true), brush);
  }

  strokeBezier([start, ...rest]: BezierPoints, brush?: Brush): void {
    this.#stroke(new BShape().moveTo(start).bezierTo(...rest), brush);
  }

  fillBezier([start, ...rest]: BezierPoints, brush?: Brush): void {
    const curve = new BShape().moveTo(start).bezierTo(...rest);
    this.#fill(curve.close(), brush);
  }

  /** A shape's (0, 0) goes at the pen's location. */
  strokeShape(shape: BShape, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.strokeShape(this.#state, brush, shape, this.#state.penLocation);
  }

  /** Unlike the other fills, this covers only the inside: its whole numbers are pixel corners. */
  fillShape(shape: BShape, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.fillShape(this.#state, brush, shape, this.#state.penLocation);
  }

  // Text and bitmaps

  /** Letters stand on the row above `at`. The pen ends up after the text. */
  drawString(text: string, at: PointLike = this.#state.penLocation): void {
    const start = BPoint.from(at);
    this.#recorder?.drawString(this.#state, text, start);
    this.movePenTo([start.x + this.stringWidth(text), start.y]);
  }

  /** Draws the bitmap, or its `source` part, at a point or stretched over a rectangle. */
  drawBitmap(
    bitmap: BBitmap,
    where: PointLike | RectLike = this.#state.penLocation,
    source: RectLike = bitmap.bounds(),
  ): void {
    const part = BRect.from(source);
    const target = isRect(where) ? BRect.from(where) : BRect.at(BPoint.from(where), part.size());
    this.#recorder?.drawBitmap(this.#state, bitmap, part, target);
  }

  #stroke(shape: BShape, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.strokeShape(this.#state, brush, shape);
  }

  #fill(shape: BShape, brush: Brush = B_SOLID_HIGH): void {
    this.#recorder?.fillFigure(this.#state, brush, shape);
  }

  #change(changes: Partial<DrawingState>): void {
    this.#adopt(stateWith(this.#state, changes));
  }

  #adopt(state: DrawingState): void {
    this.#state = state;
    if (!this.#recorder) this.drawingStateChanged();
  }
}

function isRect(where: PointLike | RectLike): where is RectLike {
  return where instanceof BRect || (!(where instanceof BPoint) && where.length === 4);
}
