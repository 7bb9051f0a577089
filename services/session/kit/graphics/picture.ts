// Drawing calls that were recorded elsewhere, checked once and replayed on every repaint.
import { fromBase64 } from "../../../../proto/codecs/bytes.js";
import { capModes, drawingModes, joinModes } from "../../../../proto/constants/graphics.js";
import { isPlainObject, type Json } from "../../../../proto/json.js";
import type { DrawingCalls } from "../../../../proto/picture.js";
import { listNames, nearest } from "../../../../proto/suggest.js";
import * as t from "../describe/types.js";
import { mismatch, ValueError, type ValueType, within } from "../describe/value-type.js";
import { fontType } from "../view/font-type.js";
import { BBitmap } from "./bitmap.js";
import { B_MIXED_COLORS, B_SOLID_HIGH, B_SOLID_LOW, BGradientLinear, type Brush } from "./brush.js";
import { Drawable } from "./drawable.js";
import { BShape } from "./shape.js";

const MOST_CALLS = 20_000;

type Reader = Pick<ValueType, "parse">;
type Table = Readonly<Record<string, readonly Reader[]>>;
type Call = readonly [name: string, args: readonly unknown[]];

const optional = (reader: Reader): Reader => ({
  parse: (input) => (input === undefined || input === null ? undefined : reader.parse(input)),
});

function readCall(table: Table, input: unknown): Call {
  if (!Array.isArray(input)) throw mismatch("a call: [name, ...arguments]", input);
  const [first, ...args] = input as unknown[];
  const name = t.string.parse(first);
  const readers = Object.hasOwn(table, name) ? table[name] : undefined;
  if (!readers) {
    const guess = nearest(name, Object.keys(table));
    const advice = guess ? `Did you mean ${guess}?` : `Use: ${listNames(Object.keys(table), 40)}.`;
    throw new ValueError(`Unknown call ${JSON.stringify(name)}. ${advice}`);
  }
  return within(name, () => {
    if (args.length > readers.length) throw mismatch(`up to ${readers.length} arguments`, args);
    return [name, readers.map((reader, index) => within(index, () => reader.parse(args[index])))];
  });
}

function readCalls(table: Table, input: unknown): Call[] {
  if (!Array.isArray(input) || input.length > MOST_CALLS) {
    throw mismatch(`a list of up to ${MOST_CALLS} calls`, input);
  }
  return input.map((call, index) => within(index, () => readCall(table, call)));
}

function perform(target: object, [name, args]: Call): void {
  Reflect.apply(Reflect.get(target, name) as () => void, target, args);
}

const { float, point, rect } = t;
const points = t.list(point);
const patterns = new Map(Object.entries({ B_SOLID_HIGH, B_SOLID_LOW, B_MIXED_COLORS }));
const patternRows = t.list(t.integer(0, 255));
const gradient = t.record({ start: point, end: point, colors: t.list(t.color) });

const brush = optional({
  parse(input): Brush {
    const named = typeof input === "string" && patterns.get(input);
    if (named) return named;
    if (Array.isArray(input) && input.length === 8) return patternRows.parse(input);
    const { start, end, colors } = isPlainObject(input) ? gradient.parse(input) : {};
    if (start && end && colors) return new BGradientLinear(start, end, colors);
    throw mismatch("a pattern's name, its eight rows or { start, end, colors }", input);
  },
});

const bezier: Reader = {
  parse(input) {
    if (Array.isArray(input) && input.length === 4) return points.parse(input);
    throw mismatch("four points", input);
  },
};

const shape: Reader = {
  parse(input) {
    const steps = { moveTo: [point], lineTo: [point], bezierTo: [point, point, point], close: [] };
    const outline = new BShape();
    for (const step of readCalls(steps, input)) perform(outline, step);
    return outline;
  },
};

const bitmapFields = t.record({ bounds: rect, bits: t.string });

const bitmap: Reader = {
  parse(input) {
    const { bounds, bits: text = "" } = bitmapFields.parse(input);
    const bits = fromBase64(text);
    const pixels = bounds && Math.floor(bounds.width() + 1) * Math.floor(bounds.height() + 1);
    if (bounds && bits && bits.length / 4 === pixels) return new BBitmap({ bounds, bits });
    throw new ValueError(`A bitmap needs "bounds", and four bytes of "bits" for each pixel.`);
  },
};

const pointOrRect: Reader = {
  parse: (input) => (Array.isArray(input) && input.length === 4 ? rect : point).parse(input),
};

const calls: Record<keyof DrawingCalls, readonly Reader[]> = {
  setHighColor: [t.color],
  setLowColor: [t.color],
  setPenSize: [float],
  movePenTo: [point],
  movePenBy: [float, float],
  setDrawingMode: [t.enumeration(drawingModes)],
  setLineMode: [t.enumeration(capModes), t.enumeration(joinModes), optional(float)],
  setFont: [fontType],
  setFontSize: [float],
  setOrigin: [point],
  setScale: [float],
  pushState: [],
  popState: [],
  clipToRect: [rect],
  strokeLine: [point, point, brush],
  strokeLineTo: [point, brush],
  strokeRect: [rect, brush],
  fillRect: [rect, brush],
  invertRect: [rect],
  strokeRoundRect: [rect, float, optional(float), brush],
  fillRoundRect: [rect, float, optional(float), brush],
  strokeEllipse: [rect, brush],
  fillEllipse: [rect, brush],
  strokeArc: [rect, float, float, brush],
  fillArc: [rect, float, float, brush],
  strokeTriangle: [point, point, point, brush],
  fillTriangle: [point, point, point, brush],
  strokePolygon: [points, optional(t.bool), brush],
  fillPolygon: [points, brush],
  strokeBezier: [bezier, brush],
  fillBezier: [bezier, brush],
  strokeShape: [shape, brush],
  fillShape: [shape, brush],
  drawString: [t.string, optional(point)],
  drawBitmap: [bitmap, optional(pointOrRect), optional(rect)],
};

export class BPicture {
  /** As it was given, for forks and the store. */
  readonly json: Json;
  readonly #calls: readonly Call[];

  constructor(input: unknown) {
    this.#calls = readCalls(calls, input);
    this.json = input as Json;
    // What a view would refuse, such as a scale of 0, must not wait for the first repaint.
    const rehearsal = new Drawable();
    this.#calls.forEach((call, index) => within(index, () => perform(rehearsal, call)));
  }

  playIn(view: Drawable): void {
    for (const call of this.#calls) perform(view, call);
  }
}

export const pictureType: ValueType<BPicture, Json> = {
  ...t.json,
  parse: (input) => new BPicture(input),
  toJson: ({ json }) => json,
  toFields: ({ json }) => t.json.toFields(json),
};
