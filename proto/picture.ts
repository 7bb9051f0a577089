// Be's drawing calls as plain JSON: what a client records, and a view replays.
import type { ColorLike } from "./color.js";
import type { capModes, drawingModes, fontFaces, joinModes } from "./constants/graphics.js";
import type { PointLike, RectLike } from "./geometry.js";
import type { Json } from "./json.js";

type Color = ColorLike | `#${string}`;
type Face = keyof typeof fontFaces;
type Bezier = readonly [PointLike, PointLike, PointLike, PointLike];

/** A pattern by name, a pattern's eight rows of bits, or colours that blend along a line. */
export type BrushSpec =
  | ("B_SOLID_HIGH" | "B_SOLID_LOW" | "B_MIXED_COLORS")
  | readonly number[]
  | { start: PointLike; end: PointLike; colors: readonly Color[] };

export type ShapeStep =
  | readonly ["moveTo" | "lineTo", PointLike]
  | readonly ["bezierTo", PointLike, PointLike, PointLike]
  | readonly ["close"];

export interface BitmapSpec {
  bounds: RectLike;
  /** Red, green, blue and alpha bytes, row by row. They travel as base64. */
  bits: Uint8Array;
}

/** The arguments of each call. They mean what they do for a view of the kit. */
export interface DrawingCalls {
  setHighColor: [color: Color];
  setLowColor: [color: Color];
  setPenSize: [size: number];
  movePenTo: [point: PointLike];
  movePenBy: [dx: number, dy: number];
  setDrawingMode: [mode: keyof typeof drawingModes | number];
  setLineMode: [
    cap: keyof typeof capModes | number,
    join: keyof typeof joinModes | number,
    miterLimit?: number,
  ];
  setFont: [font: { family?: string; face?: Face | readonly Face[] | number; size?: number }];
  setFontSize: [size: number];
  setOrigin: [origin: PointLike];
  setScale: [scale: number];
  pushState: [];
  popState: [];
  clipToRect: [rect: RectLike];
  strokeLine: [from: PointLike, to: PointLike, brush?: BrushSpec];
  strokeLineTo: [to: PointLike, brush?: BrushSpec];
  strokeRect: [rect: RectLike, brush?: BrushSpec];
  fillRect: [rect: RectLike, brush?: BrushSpec];
  invertRect: [rect: RectLike];
  strokeRoundRect: [rect: RectLike, xRadius: number, yRadius?: number, brush?: BrushSpec];
  fillRoundRect: [rect: RectLike, xRadius: number, yRadius?: number, brush?: BrushSpec];
  strokeEllipse: [rect: RectLike, brush?: BrushSpec];
  fillEllipse: [rect: RectLike, brush?: BrushSpec];
  strokeArc: [rect: RectLike, startAngle: number, arcAngle: number, brush?: BrushSpec];
  fillArc: [rect: RectLike, startAngle: number, arcAngle: number, brush?: BrushSpec];
  strokeTriangle: [a: PointLike, b: PointLike, c: PointLike, brush?: BrushSpec];
  fillTriangle: [a: PointLike, b: PointLike, c: PointLike, brush?: BrushSpec];
  strokePolygon: [points: readonly PointLike[], closed?: boolean, brush?: BrushSpec];
  fillPolygon: [points: readonly PointLike[], brush?: BrushSpec];
  strokeBezier: [points: Bezier, brush?: BrushSpec];
  fillBezier: [points: Bezier, brush?: BrushSpec];
  strokeShape: [shape: readonly ShapeStep[], brush?: BrushSpec];
  fillShape: [shape: readonly ShapeStep[], brush?: BrushSpec];
  drawString: [text: string, at?: PointLike];
  drawBitmap: [bitmap: BitmapSpec, where?: PointLike | RectLike, source?: RectLike];
}

/** `["fillRect", [0, 0, 9, 9]]`. An argument that is left out may be null. */
export type RecordedCall = [name: keyof DrawingCalls, ...args: Json[]];
