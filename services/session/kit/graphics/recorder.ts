// Turns Be's drawing calls into the renderer's commands. Be's pixel rules live here: whole numbers
// are pixel centres, and a figure includes the pixels of its edge.
import type { RgbColor } from "../../../../proto/color.js";
import {
  B_BUTT_CAP,
  B_MITER_JOIN,
  B_ROUND_CAP,
  B_ROUND_JOIN,
  B_SQUARE_CAP,
  B_STRIKEOUT_FACE,
  B_UNDERSCORE_FACE,
} from "../../../../proto/constants/graphics.js";
import {
  type Bitmap,
  type Box,
  type Command,
  type Drawing,
  type Gradient,
  type Ink,
  MAX_FONT_SIZE,
  type Path,
} from "../../../../proto/drawing.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import type { BBitmap } from "./bitmap.js";
import { B_SOLID_HIGH, BGradientLinear, type Brush } from "./brush.js";
import { BShape } from "./shape.js";
import { type DrawingState, totalScale, transformPoint, transformRect } from "./state.js";

type Outline = Omit<Path, "verbs" | "points">;

const noOutline: Outline = { filled: true, penSize: 0, cap: 0, join: 0, miterLimit: 1 };
const edgePixels: Outline = { ...noOutline, penSize: 1, join: B_ROUND_JOIN };

export class Recorder implements Drawing {
  readonly commands: Command[] = [];
  readonly bitmaps: Bitmap[] = [];
  #bitmapIndexes = new Map<BBitmap, number>();
  /** Where the current view's (0, 0) is in the picture. */
  #offset = BPoint.origin;
  /** What may be touched of the current view, in its coordinates. */
  #visible = BRect.invalid;
  #lastClip = BRect.invalid;
  #lastInk: Ink | undefined;

  /** Directs the following calls to one view's part of the picture. */
  place(offset: BPoint, visible: BRect): void {
    this.#offset = offset;
    this.#visible = visible;
  }

  fillRect(state: DrawingState, brush: Brush, rect: BRect): void {
    this.#fillPixels(state, brush, transformRect(state, rect));
  }

  strokeRect(state: DrawingState, brush: Brush, rect: BRect): void {
    const pixels = transformRect(state, rect);
    if (!pixels.isValid()) return;
    const pen = wholePen(state);
    const outer = thicken(pixels, pen);
    const hole = outer.insetBy(pen);
    if (!hole.isValid()) return this.#fillPixels(state, brush, outer);
    // The sides must not overlap, or inverting and blending would treat the corners twice.
    const middle = outer.insetBy(0, pen);
    this.#fillPixels(state, brush, outer.with({ bottom: hole.top - 1 }));
    this.#fillPixels(state, brush, outer.with({ top: hole.bottom + 1 }));
    this.#fillPixels(state, brush, middle.with({ right: hole.left - 1 }));
    this.#fillPixels(state, brush, middle.with({ left: hole.right + 1 }));
  }

  strokeLine(state: DrawingState, brush: Brush, from: BPoint, to: BPoint): void {
    const pen = wholePen(state);
    const upright = from.x === to.x;
    if ((!upright && from.y !== to.y) || (pen > 1 && state.lineCap === B_ROUND_CAP)) {
      return this.strokeShape(state, brush, new BShape().moveTo(from).lineTo(to));
    }
    const [first, last] = from.x < to.x || from.y < to.y ? [from, to] : [to, from];
    const line = transformRect(state, new BRect(first.x, first.y, last.x, last.y));
    const thick = thicken(line, pen);
    if (state.lineCap !== B_BUTT_CAP || from.equals(to))
      return this.#fillPixels(state, brush, thick);
    const { left, top, right, bottom } = line;
    this.#fillPixels(state, brush, thick.with(upright ? { top, bottom } : { left, right }));
  }

  strokeShape(state: DrawingState, brush: Brush, shape: BShape, at = BPoint.origin): void {
    const penSize = Math.max(1, state.penSize * totalScale(state));
    // A thin line includes the pixels at both its ends.
    const cap = penSize === 1 && state.lineCap === B_BUTT_CAP ? B_SQUARE_CAP : state.lineCap;
    const join = penSize === 1 && state.lineJoin === B_MITER_JOIN ? B_ROUND_JOIN : state.lineJoin;
    const outline = { filled: false, penSize, cap, join, miterLimit: state.miterLimit };
    this.#addPath(state, brush, shape, at, 0.5, outline);
  }

  /** Fills a figure and the pixels that its edge runs through. */
  fillFigure(state: DrawingState, brush: Brush, shape: BShape): void {
    this.#addPath(state, brush, shape, BPoint.origin, 0.5, edgePixels);
  }

  /** Fills exactly the inside of a shape, whose whole numbers are pixel corners. */
  fillShape(state: DrawingState, brush: Brush, shape: BShape, at: BPoint): void {
    this.#addPath(state, brush, shape, at, 0, noOutline);
  }

  drawString(state: DrawingState, text: string, at: BPoint): void {
    const { font } = state;
    const scale = totalScale(state);
    const size = Math.min(font.size() * scale, MAX_FONT_SIZE);
    const width = font.stringWidth(text) * scale;
    const start = transformPoint(state, at);
    const [x, y] = [start.x, Math.round(start.y)];
    const reach = new BRect(x - size, y - 2 * size, x + width + size, y + size);
    if (width === 0 || !isSane(x) || !this.#begin(state, B_SOLID_HIGH, reach)) return;
    const run = {
      text: text.replace(/\p{Surrogate}/gu, "\ufffd"),
      x: x + this.#offset.x,
      y: y + this.#offset.y,
      typeface: font.typeface.name,
      size,
    };
    this.commands.push({ text: run });

    const rule = (rise: number) => {
      const top = y - Math.round(rise * size);
      const bottom = top + Math.max(0, Math.round(size / 16) - 1);
      const line = new BRect(Math.round(x), top, Math.round(x + width) - 1, bottom);
      this.#fillPixels(state, B_SOLID_HIGH, line);
    };
    if (font.face() & B_UNDERSCORE_FACE) rule(-0.1);
    if (font.face() & B_STRIKEOUT_FACE) rule(0.32);
  }

  drawBitmap(state: DrawingState, bitmap: BBitmap, source: BRect, destination: BRect): void {
    // A bitmap's pixels grow with the scale, the last row and column too.
    const { right, bottom } = destination.offsetBy(1, 1);
    const corners = transformRect(state, destination.with({ right, bottom }));
    const pixels = corners.with({ right: corners.right - 1, bottom: corners.bottom - 1 });
    const sound = source.isValid() && [...source.toJSON(), ...pixels.toJSON()].every(isSane);
    if (!sound || !this.#begin(state, B_SOLID_HIGH, pixels)) return;
    const { left, top } = bitmap.bounds();
    const image = {
      bitmap: this.#indexOf(bitmap),
      source: toBox(source.offsetBy(-left, -top)),
      destination: toBox(this.#toPicture(pixels)),
    };
    this.commands.push({ image });
  }

  #fillPixels(state: DrawingState, brush: Brush, pixels: BRect): void {
    if (!this.#begin(state, brush, pixels)) return;
    this.commands.push({ box: toBox(this.#toPicture(pixels).intersection(this.#lastClip)) });
  }

  #addPath(
    state: DrawingState,
    brush: Brush,
    shape: BShape,
    at: BPoint,
    centring: number,
    outline: Outline,
  ): void {
    const points: number[] = [];
    let bounds = BRect.invalid;
    for (const point of shape.points) {
      const { x, y } = transformPoint(state, point.plus(at));
      bounds = bounds.union(new BRect(x, y, x, y));
      points.push(x + this.#offset.x + centring, y + this.#offset.y + centring);
    }
    const margin = outline.penSize * Math.max(1, outline.miterLimit) + 1;
    if (points.length === 0 || !points.every(isSane) || !isSane(margin)) return;
    if (!this.#begin(state, brush, bounds.insetBy(-margin))) return;
    const { filled, penSize, cap, join, miterLimit } = outline;
    const path = { verbs: shape.verbs, points, filled, penSize, cap, join, miterLimit };
    this.commands.push({ path });
  }

  /** Sets the clip and the ink for something within `reach`. False if none of it would show. */
  #begin(state: DrawingState, brush: Brush, reach: BRect): boolean {
    const visible = state.clip ? this.#visible.intersection(state.clip) : this.#visible;
    if (!visible.intersects(reach)) return false;
    const ink = this.#inkOf(state, brush);
    if (!ink) return false;

    const clip = this.#toPicture(visible);
    if (!clip.equals(this.#lastClip)) this.commands.push({ clip: toBox(clip) });
    if (!this.#lastInk || !sameSolidInk(ink, this.#lastInk)) this.commands.push({ ink });
    this.#lastClip = clip;
    this.#lastInk = ink;
    return true;
  }

  #inkOf(state: DrawingState, brush: Brush): Ink | undefined {
    const mode = state.drawingMode;
    const high = pack(state.highColor);
    const low = pack(state.lowColor);
    if (brush === B_SOLID_HIGH) return { mode, high, low };
    if (brush instanceof BGradientLinear) {
      const gradient = this.#gradientOf(state, brush);
      return gradient && { mode, high, low, gradient };
    }
    const pattern = Uint8Array.from(B_SOLID_HIGH, (_, row) => brush[row] ?? 0);
    return { mode, high, low, pattern, patternX: this.#offset.x, patternY: this.#offset.y };
  }

  #gradientOf(state: DrawingState, gradient: BGradientLinear): Gradient | undefined {
    const centre = new BPoint(this.#offset.x + 0.5, this.#offset.y + 0.5);
    const start = transformPoint(state, gradient.start).plus(centre);
    const end = transformPoint(state, gradient.end).plus(centre);
    const stops = gradient.colorStops();
    if (stops.length === 0 || ![start.x, start.y, end.x, end.y].every(isSane)) return undefined;
    return {
      startX: start.x,
      startY: start.y,
      endX: end.x,
      endY: end.y,
      offsets: stops.map(({ offset }) => Math.fround(offset / 255)),
      colors: stops.map(({ color }) => pack(color)),
    };
  }

  #indexOf(bitmap: BBitmap): number {
    let index = this.#bitmapIndexes.get(bitmap);
    if (index === undefined) {
      const { width, height } = bitmap;
      index = this.bitmaps.push({ width, height, pixels: bitmap.bits() }) - 1;
      this.#bitmapIndexes.set(bitmap, index);
    }
    return index;
  }

  #toPicture(rect: BRect): BRect {
    return rect.offsetBy(this.#offset.x, this.#offset.y);
  }
}

/** The area that a rectangle's pixels cover. */
export function toBox(rect: BRect): Box {
  return { x: rect.left, y: rect.top, width: rect.width() + 1, height: rect.height() + 1 };
}

/** The renderer refuses a whole picture over one wild number, so such a call draws nothing. */
function isSane(coordinate: number): boolean {
  return Math.abs(coordinate) < 1e8;
}

function wholePen(state: DrawingState): number {
  return Math.max(1, Math.round(state.penSize * totalScale(state)));
}

/** What a square pen covers as it goes round `rect`. */
function thicken({ left, top, right, bottom }: BRect, pen: number): BRect {
  const before = Math.floor(pen / 2);
  const after = pen - 1 - before;
  return new BRect(left - before, top - before, right + after, bottom + after);
}

function pack({ red, green, blue, alpha }: RgbColor): number {
  return ((red << 24) | ((green & 0xff) << 16) | ((blue & 0xff) << 8) | (alpha & 0xff)) >>> 0;
}

function sameSolidInk(a: Ink, b: Ink): boolean {
  if (a.pattern ?? a.gradient ?? b.pattern ?? b.gradient) return false;
  return a.mode === b.mode && a.high === b.high && a.low === b.low;
}
