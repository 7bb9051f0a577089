// Reads one JSON value as an item of a known type.
import { B_BAD_VALUE } from "../constants/status.js";
import * as T from "../constants/types.js";
import { isPlainObject } from "../json.js";
import { StatusError } from "../status.js";
import { fromBase64 } from "./bytes.js";
import {
  decodeItem,
  integerRange,
  is64Bit,
  isFloating,
  type Item,
  itemFromNumbers,
  type NumberLayout,
  numberLayouts,
} from "./items.js";

export function refuse(path: string, cause: string): never {
  throw new StatusError(B_BAD_VALUE, path ? `${path}: ${cause}` : cause);
}

export function expected(path: string, wanted: string, given: unknown): never {
  refuse(path, `Expected ${wanted}, not ${describe(given)}.`);
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  const simple = typeof value === "number" || typeof value === "boolean" || value === null;
  return simple ? String(value) : "an object";
}

export function itemFromJson(type: number, value: unknown, path: string): Item {
  if (isPlainObject(value) && "base64" in value) {
    return decodeItem(type, bytesFrom(value.base64, `${path}.base64`));
  }
  if (type === T.B_STRING_TYPE) {
    return typeof value === "string" ? value : expected(path, "a string", value);
  }
  if (type === T.B_BOOL_TYPE) {
    return typeof value === "boolean" ? value : expected(path, "true or false", value);
  }
  if (is64Bit(type)) return bigIntFrom(value, type === T.B_INT64_TYPE, path);
  const layout = numberLayouts.get(type);
  if (!layout) return bytesFrom(value, path);
  if (layout.parts === 1) return numberFrom(layout, value, path);
  if (!Array.isArray(value) || value.length !== layout.parts) {
    expected(path, `a list of ${layout.parts} numbers`, value);
  }
  const numbers = value.map((part, index) => numberFrom(layout, part, `${path}[${index}]`));
  return itemFromNumbers(type, numbers);
}

function bytesFrom(value: unknown, path: string): Uint8Array {
  const bytes = typeof value === "string" ? fromBase64(value) : undefined;
  return bytes?.length ? bytes : expected(path, "one or more bytes in base64", value);
}

function numberFrom(layout: NumberLayout, value: unknown, path: string): number {
  if (isFloating(layout)) return floatFrom(layout, value, path);
  const [least, most] = integerRange(layout);
  const fits =
    typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
  return fits ? value + 0 : expected(path, `a whole number from ${least} to ${most}`, value);
}

function floatFrom({ width }: NumberLayout, value: unknown, path: string): number {
  if (value === "NaN" || value === "Infinity" || value === "-Infinity") return Number(value);
  if (typeof value !== "number") expected(path, "a number", value);
  const rounded = width === 4 ? Math.fround(value) : value;
  const overflows = Number.isFinite(value) && !Number.isFinite(rounded);
  return overflows ? expected(path, "a number that fits a 32-bit float", value) : rounded;
}

function bigIntFrom(value: unknown, signed: boolean, path: string): bigint {
  // A larger JSON number has already lost its last digits.
  const digits = typeof value === "string" || Number.isSafeInteger(value) ? String(value) : "";
  const [least, most] = signed ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 2n ** 64n - 1n];
  const number = /^-?\d{1,20}$/.test(digits) ? BigInt(digits) : undefined;
  if (number !== undefined && number >= least && number <= most) return number;
  return expected(path, `a decimal string from "${least}" to "${most}"`, value);
}
