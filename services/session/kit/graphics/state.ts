import { rgb, type RgbColor } from "../../../../proto/color.js";
import { B_BUTT_CAP, B_MITER_JOIN, B_OP_COPY } from "../../../../proto/constants/graphics.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import { be_plain_font, type BFont } from "./font.js";

/** A view's drawing state. It is replaced, never changed, so views share the default. */
export interface DrawingState {
  readonly highColor: RgbColor;
  readonly lowColor: RgbColor;
  readonly penSize: number;
  readonly penLocation: BPoint;
  readonly drawingMode: number;
  readonly lineCap: number;
  readonly lineJoin: number;
  readonly miterLimit: number;
  readonly font: BFont;
  /** The origin and the scale apply on top of the outer state's. */
  readonly origin: BPoint;
  readonly scale: number;
  /** In the view's own coordinates. */
  readonly clip: BRect | null;
  /** What `popState()` returns to. */
  readonly outer: DrawingState | null;
}

export const B_DEFAULT_MITER_LIMIT = 10;

export const defaultState: DrawingState = {
  highColor: rgb(0, 0, 0),
  lowColor: rgb(255, 255, 255),
  penSize: 1,
  penLocation: BPoint.origin,
  drawingMode: B_OP_COPY,
  lineCap: B_BUTT_CAP,
  lineJoin: B_MITER_JOIN,
  miterLimit: B_DEFAULT_MITER_LIMIT,
  font: be_plain_font,
  origin: BPoint.origin,
  scale: 1,
  clip: null,
  outer: null,
};

/** Spelled out, because spreading objects of many shapes is the largest cost of recording. */
export function stateWith(state: DrawingState, changes: Partial<DrawingState>): DrawingState {
  return {
    highColor: changes.highColor ?? state.highColor,
    lowColor: changes.lowColor ?? state.lowColor,
    penSize: changes.penSize ?? state.penSize,
    penLocation: changes.penLocation ?? state.penLocation,
    drawingMode: changes.drawingMode ?? state.drawingMode,
    lineCap: changes.lineCap ?? state.lineCap,
    lineJoin: changes.lineJoin ?? state.lineJoin,
    miterLimit: changes.miterLimit ?? state.miterLimit,
    font: changes.font ?? state.font,
    origin: changes.origin ?? state.origin,
    scale: changes.scale ?? state.scale,
    clip: changes.clip ?? state.clip,
    outer: changes.outer ?? state.outer,
  };
}

/** Takes a drawing call's point to the view's own coordinates. */
export function transformPoint(state: DrawingState, { x, y }: BPoint): BPoint {
  for (let level: DrawingState | null = state; level; level = level.outer) {
    x = x * level.scale + level.origin.x;
    y = y * level.scale + level.origin.y;
  }
  return new BPoint(x, y);
}

/** Takes a drawing call's rectangle to whole pixels of the view. */
export function transformRect(state: DrawingState, rect: BRect): BRect {
  const from = transformPoint(state, rect.leftTop());
  const to = transformPoint(state, rect.rightBottom());
  return new BRect(Math.floor(from.x), Math.floor(from.y), Math.floor(to.x), Math.floor(to.y));
}

export function totalScale({ scale, outer }: DrawingState): number {
  return outer ? scale * totalScale(outer) : scale;
}
