// The typed lists of a `behest.v1.Field`.
import * as T from "../constants/types.js";
import {
  integerRange,
  is64Bit,
  isFloating,
  type Item,
  itemFromNumbers,
  numberLayouts,
  numbersOf,
} from "./items.js";
import { wellFormed } from "./utf8.js";

const typesByList = {
  bools: [T.B_BOOL_TYPE],
  ints: [T.B_INT8_TYPE, T.B_INT16_TYPE, T.B_INT32_TYPE],
  uints: [T.B_UINT8_TYPE, T.B_UINT16_TYPE, T.B_UINT32_TYPE, T.B_RGB_COLOR_TYPE],
  longs: [T.B_INT64_TYPE],
  ulongs: [T.B_UINT64_TYPE],
  floats: [T.B_FLOAT_TYPE, T.B_POINT_TYPE, T.B_RECT_TYPE],
  doubles: [T.B_DOUBLE_TYPE],
  strings: [T.B_STRING_TYPE],
  messages: [T.B_MESSAGE_TYPE],
  raw: [] as number[],
};

export type ListName = keyof typeof typesByList;

export const listNames = Object.keys(typesByList) as ListName[];

const listsByType = new Map(
  listNames.flatMap((name) => typesByList[name].map((type) => [type, name] as const)),
);

export const listOf = (type: number): ListName => listsByType.get(type) ?? "raw";

/** How protobufjs holds 64 bits, whatever its generated types say. */
interface Long {
  low: number;
  high: number;
}

export function toList(items: readonly Item[]): unknown[] {
  const entries = items.map((item): unknown => {
    if (typeof item === "string") return wellFormed(item);
    if (typeof item === "bigint") {
      return { low: Number(item & 0xffffffffn) | 0, high: Number(item >> 32n) | 0 } satisfies Long;
    }
    return typeof item !== "object" || item instanceof Uint8Array ? item : numbersOf(item);
  });
  return Array.isArray(entries[0]) ? entries.flat() : entries;
}

export function fromList(type: number, list: unknown[], refuse: (cause: string) => never): Item[] {
  if (is64Bit(type)) {
    const bits = (list as (Long | number)[]).map(bigIntFrom);
    return bits.map((value) => BigInt[type === T.B_INT64_TYPE ? "asIntN" : "asUintN"](64, value));
  }
  const layout = numberLayouts.get(type);
  if (!layout) return list as (string | boolean)[];

  const { parts } = layout;
  const numbers = list as number[];
  if (numbers.length % parts !== 0) refuse(`Expected ${parts} numbers for each item.`);
  if (!isFloating(layout)) {
    const [least, most] = integerRange(layout);
    const stray = numbers.find((number) => number < least || number > most);
    if (stray !== undefined) refuse(`Expected numbers from ${least} to ${most}, not ${stray}.`);
  }
  if (parts === 1) return numbers;
  return Array.from({ length: numbers.length / parts }, (_, index) =>
    itemFromNumbers(type, numbers.slice(index * parts, (index + 1) * parts)),
  );
}

function bigIntFrom(value: Long | number): bigint {
  if (typeof value === "number") return BigInt(value);
  return (BigInt(value.high) << 32n) | BigInt(value.low >>> 0);
}
