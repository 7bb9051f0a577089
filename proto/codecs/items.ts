// One item of a field, as a value and as little-endian bytes. Every codec shares this table.
import { colorTuple, rgb, type RgbColor } from "../color.js";
import * as T from "../constants/types.js";
import { BPoint, BRect } from "../geometry.js";
import type { BMessage, FieldValue } from "../message.js";
import { viewOf } from "./bytes.js";
import { decodeUtf8, encodeUtf8 } from "./utf8.js";

export type Item = Exclude<FieldValue, BMessage>;

/** The most items we read from one binary message, nested ones included. An item can be one byte. */
export const MAX_ITEMS = 500_000;

/** A type whose items are `parts` numbers of one kind. */
export interface NumberLayout {
  readonly scalar:
    "Int8" | "Int16" | "Int32" | "Uint8" | "Uint16" | "Uint32" | "Float32" | "Float64";
  /** The bytes in one number. */
  readonly width: number;
  readonly parts: number;
}

export const numberLayouts: ReadonlyMap<number, NumberLayout> = new Map<number, NumberLayout>([
  [T.B_INT8_TYPE, { scalar: "Int8", width: 1, parts: 1 }],
  [T.B_INT16_TYPE, { scalar: "Int16", width: 2, parts: 1 }],
  [T.B_INT32_TYPE, { scalar: "Int32", width: 4, parts: 1 }],
  [T.B_UINT8_TYPE, { scalar: "Uint8", width: 1, parts: 1 }],
  [T.B_UINT16_TYPE, { scalar: "Uint16", width: 2, parts: 1 }],
  [T.B_UINT32_TYPE, { scalar: "Uint32", width: 4, parts: 1 }],
  [T.B_FLOAT_TYPE, { scalar: "Float32", width: 4, parts: 1 }],
  [T.B_DOUBLE_TYPE, { scalar: "Float64", width: 8, parts: 1 }],
  [T.B_POINT_TYPE, { scalar: "Float32", width: 4, parts: 2 }],
  [T.B_RECT_TYPE, { scalar: "Float32", width: 4, parts: 4 }],
  [T.B_RGB_COLOR_TYPE, { scalar: "Uint8", width: 1, parts: 4 }],
]);

export const isFloating = ({ scalar }: NumberLayout): boolean => scalar.startsWith("Float");

/** The least and the greatest value of an integer layout. */
export function integerRange({ scalar, width }: NumberLayout): [number, number] {
  const count = 2 ** (8 * width);
  return scalar.startsWith("Int") ? [-count / 2, count / 2 - 1] : [0, count - 1];
}

export const is64Bit = (type: number): boolean =>
  type === T.B_INT64_TYPE || type === T.B_UINT64_TYPE;

/** False for the types whose items are always bytes. */
export const hasOwnForm = (type: number): boolean =>
  numberLayouts.has(type) ||
  is64Bit(type) ||
  [T.B_BOOL_TYPE, T.B_STRING_TYPE, T.B_MESSAGE_TYPE].includes(type);

export function numbersOf(value: number | BPoint | BRect | RgbColor): number[] {
  if (typeof value === "number") return [value];
  return "red" in value ? colorTuple(value) : [...value.toJSON()];
}

export function itemFromNumbers(type: number, numbers: readonly number[]): Item {
  const [a = 0, b = 0, c = 0, d = 0] = numbers;
  if (type === T.B_POINT_TYPE) return new BPoint(a, b);
  if (type === T.B_RECT_TYPE) return new BRect(a, b, c, d);
  return type === T.B_RGB_COLOR_TYPE ? rgb(a, b, c, d) : a;
}

export function encodeItem(type: number, value: Item): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (typeof value === "string") return encodeUtf8(`${value}\0`);
  if (typeof value === "boolean") return Uint8Array.of(Number(value));
  if (typeof value === "bigint") {
    scratchView.setBigInt64(0, value, true);
    return scratch.slice(0, 8);
  }
  const layout = numberLayouts.get(type);
  if (!layout) throw new TypeError("A type without a form of its own takes bytes, not numbers.");
  return encodeNumbers(layout, numbersOf(value));
}

/** The value of an item, or a copy of its bytes where no value would be written back the same. */
export function decodeItem(type: number, bytes: Uint8Array): Item {
  return decodeCleanly(type, bytes) ?? new Uint8Array(bytes);
}

function decodeCleanly(type: number, bytes: Uint8Array): Item | undefined {
  if (type === T.B_STRING_TYPE) {
    return bytes.at(-1) === 0 ? decodeUtf8(bytes.subarray(0, -1)) : undefined;
  }
  if (type === T.B_BOOL_TYPE) return bytes.length === 1 ? [false, true][bytes[0] ?? 0] : undefined;
  if (is64Bit(type) && bytes.length === 8) {
    return viewOf(bytes)[type === T.B_INT64_TYPE ? "getBigInt64" : "getBigUint64"](0, true);
  }
  const layout = numberLayouts.get(type);
  if (!layout || bytes.length !== layout.width * layout.parts) return undefined;
  const view = viewOf(bytes);
  const numbers: number[] = [];
  for (let at = 0; at < bytes.length; at += layout.width) {
    numbers.push(view[`get${layout.scalar}`](at, true));
  }
  // JavaScript does not promise to keep a NaN's sign or payload.
  if (numbers.some(Number.isNaN) && encodeNumbers(layout, numbers).join() !== bytes.join()) {
    return undefined;
  }
  return itemFromNumbers(type, numbers);
}

// A view over a small new array would move that array off the heap, which is slow.
const scratch = new Uint8Array(16);
const scratchView = viewOf(scratch);

function encodeNumbers({ scalar, width }: NumberLayout, numbers: number[]): Uint8Array {
  numbers.forEach((number, index) => {
    scratchView[`set${scalar}`](index * width, Number.isNaN(number) ? NaN : number, true);
  });
  return scratch.slice(0, numbers.length * width);
}
