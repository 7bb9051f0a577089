import { type ColorLike, colorTuple, rgb, type RgbColor } from "../../../../proto/color.js";
import { messageFromJson, messageToJson } from "../../../../proto/codecs/json.js";
import * as T from "../../../../proto/constants/types.js";
import { fourCCText } from "../../../../proto/four-cc.js";
import {
  BPoint,
  BRect,
  type BSize,
  type PointLike,
  type RectLike,
} from "../../../../proto/geometry.js";
import { isPlainObject, type Json } from "../../../../proto/json.js";
import { BMessage, type FieldValue } from "../../../../proto/message.js";
import type { What } from "../../../../proto/what.js";
import { mismatch, ValueError, type ValueType, within } from "./value-type.js";

const same = <V>(value: V): V => value;
const single = (value: FieldValue): FieldValue[] => [value];

const truths = new Map<string, boolean>([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);

export const bool: ValueType<boolean> = {
  kind: "bool",
  code: T.B_BOOL_TYPE,
  schema: { type: "boolean" },
  parse(input) {
    const value = typeof input === "string" ? truths.get(input.toLowerCase()) : input;
    if (typeof value !== "boolean") throw mismatch("true or false", input);
    return value;
  },
  toJson: same,
  toFields: single,
};

/** Text counts too, because hey sends `with count=3` as a string. */
export function numberFrom(input: unknown): number {
  if (typeof input === "number") return input;
  if (typeof input === "bigint") return Number(input);
  return typeof input === "string" && input.trim() !== "" ? Number(input) : NaN;
}

export function integer(min: number, max: number, code = T.B_INT32_TYPE): ValueType<number> {
  return {
    kind: "int",
    code,
    schema: { type: "integer", minimum: min, maximum: max },
    parse(input) {
      const value = numberFrom(input);
      if (!Number.isInteger(value)) throw mismatch("a whole number", input);
      if (value < min || value > max) throw mismatch(`a number from ${min} to ${max}`, input);
      return value;
    },
    toJson: same,
    toFields: (value) => [code === T.B_INT64_TYPE ? BigInt(value) : value | 0],
  };
}

export const int32 = integer(-(2 ** 31), 2 ** 31 - 1);
/** A number of things, or a position among them. */
export const count = integer(0, 2 ** 31 - 1);
export const microseconds = integer(0, Number.MAX_SAFE_INTEGER, T.B_INT64_TYPE);
/** What a method returns to say whether it worked. A script fails with any but `B_OK`. */
export const status: ValueType<number> = { ...int32, kind: "status" };

export const float: ValueType<number> = {
  kind: "float",
  code: T.B_FLOAT_TYPE,
  schema: { type: "number" },
  parse(input) {
    const value = numberFrom(input);
    if (!Number.isFinite(Math.fround(value))) throw mismatch("a number", input);
    return value;
  },
  toJson: same,
  toFields: (value) => [Math.fround(value)],
};

export const string: ValueType<string> = {
  kind: "string",
  code: T.B_STRING_TYPE,
  schema: { type: ["string", "number", "boolean"] },
  parse(input) {
    if (typeof input === "string") return input;
    // `label: 2024` means text.
    if (typeof input === "number" || typeof input === "boolean") return String(input);
    throw mismatch("text", input);
  },
  toJson: same,
  toFields: single,
};

/** Exactly `length` numbers, from a list or from text such as `10,20`. */
export function numbers(input: unknown, length: number, expected: string): number[] {
  const list: unknown = typeof input === "string" ? input.split(",") : input;
  if (!Array.isArray(list) || list.length !== length) throw mismatch(expected, input);
  return list.map((item, index) => within(index, () => float.parse(item)));
}

const tupleSchema = (length: number): Record<string, Json> => ({
  type: "array",
  items: { type: "number" },
  minItems: length,
  maxItems: length,
});

/** Far beyond any screen, and small enough that a float holds each whole number exactly. */
const MAX_COORDINATE = 2 ** 24;

function coordinates(input: unknown, length: number, expected: string): number[] {
  const list = input instanceof BRect || input instanceof BPoint ? input.toJSON() : input;
  const values = numbers(list, length, expected);
  if (values.every((value) => Math.abs(value) <= MAX_COORDINATE)) return values;
  throw new ValueError(`A coordinate must lie between -${MAX_COORDINATE} and ${MAX_COORDINATE}.`);
}

export const rect: ValueType<BRect, RectLike> = {
  kind: "rect",
  code: T.B_RECT_TYPE,
  schema: tupleSchema(4),
  parse(input) {
    const edges = coordinates(input, 4, "a rectangle: [left, top, right, bottom]");
    return new BRect(...(edges as [number, number, number, number]));
  },
  toJson: (value) => value.toJSON(),
  toFields: single,
};

export const point: ValueType<BPoint, PointLike> = {
  kind: "point",
  code: T.B_POINT_TYPE,
  schema: tupleSchema(2),
  parse: (input) => new BPoint(...(coordinates(input, 2, "a point: [x, y]") as [number, number])),
  toJson: (value) => value.toJSON(),
  toFields: single,
};

/** Travels as a point, which hey can write and print. */
export const size: ValueType<BSize, BSize | readonly [width: number, height: number]> = {
  kind: "size",
  code: T.B_POINT_TYPE,
  schema: tupleSchema(2),
  parse(input) {
    const list = isPlainObject(input) ? [input.width, input.height] : input;
    const [width = 0, height = 0] = coordinates(list, 2, "a size: [width, height]");
    return { width, height };
  },
  toJson: ({ width, height }) => [width, height],
  toFields: ({ width, height }) => [new BPoint(width, height)],
};

const channel = integer(0, 255);

function channelsOf(input: unknown): unknown {
  if (isPlainObject(input)) return [input.red, input.green, input.blue, input.alpha ?? 255];
  if (typeof input !== "string") return input;
  if (!/^#([\da-f]{2}){3,4}$/i.test(input)) return input.split(",");
  return input.match(/[\da-f]{2}/gi)?.map((hex) => parseInt(hex, 16));
}

export const color: ValueType<RgbColor, ColorLike | `#${string}`> = {
  kind: "color",
  code: T.B_RGB_COLOR_TYPE,
  schema: {
    anyOf: [
      { type: "array", items: channel.schema, minItems: 3, maxItems: 4 },
      { type: "string", pattern: "^#([0-9a-fA-F]{2}){3,4}$" },
    ],
  },
  parse(input) {
    const list = channelsOf(input);
    if (!Array.isArray(list) || list.length < 3 || list.length > 4) {
      throw mismatch('a colour: [red, green, blue, alpha] or "#rrggbb"', input);
    }
    const values = list.map((item, index) => within(index, () => channel.parse(item)));
    return rgb(...(values as [number, number, number, number?]));
  },
  toJson: colorTuple,
  toFields: single,
};

export type MessageLike = BMessage | What | { what: What; fields?: unknown };

export const message: ValueType<BMessage, MessageLike> = {
  kind: "message",
  code: T.B_MESSAGE_TYPE,
  schema: {
    anyOf: [
      { type: ["string", "integer"] },
      { type: "object", properties: { what: { type: ["string", "integer"] } }, required: ["what"] },
    ],
  },
  parse(input) {
    if (input instanceof BMessage) return input;
    if (typeof input === "string" || typeof input === "number") return new BMessage(input);
    if (isPlainObject(input)) return messageFromJson(input);
    throw mismatch("a four-character code, a number or a message", input);
  },
  toJson(value) {
    if (!value.isEmpty()) return messageToJson(value);
    const code = fourCCText(value.what);
    return /^[ -~]{4}$/.test(code) ? code : value.what;
  },
  toFields: (value) => [value.clone()],
};

/** Any JSON, for the state of an application's own classes. A message holds it as text. */
export const json: ValueType<Json> = {
  kind: "json",
  code: T.B_STRING_TYPE,
  schema: {},
  parse: (input) => JSON.parse(JSON.stringify(input ?? null)) as Json,
  toJson: same,
  toFields: (value) => [JSON.stringify(value)],
};
