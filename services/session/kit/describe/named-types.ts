// Numbers that people write as the names of constants.
import { B_INT32_TYPE } from "../../../../proto/constants/types.js";
import type { JsonObject } from "../../../../proto/json.js";
import { listNames, nearest } from "../../../../proto/suggest.js";
import { numberFrom } from "./scalar-types.js";
import { mismatch, ValueError, type ValueType } from "./value-type.js";

type Names = Readonly<Record<string, number>>;

function valueOfName(names: Names, input: string): number {
  const name = input.trim().toUpperCase();
  const value = Object.entries(names).find(([known]) => known.toUpperCase() === name)?.[1];
  if (value !== undefined) return value;
  const all = Object.keys(names);
  const guess = nearest(name, all);
  const advice = guess ? `Did you mean ${guess}?` : `Use one of: ${listNames(all)}.`;
  throw new ValueError(`Unknown value ${JSON.stringify(input)}. ${advice}`);
}

const isName = (input: unknown): input is string =>
  typeof input === "string" && Number.isNaN(numberFrom(input));

const nameOf = (names: Names, value: number): string | undefined =>
  Object.keys(names).find((name) => names[name] === value);

export function enumeration<N extends Names>(names: N): ValueType<number, number | keyof N> {
  return {
    kind: "enum",
    code: B_INT32_TYPE,
    names,
    schema: { enum: [...Object.keys(names), ...new Set(Object.values(names))] },
    parse(input) {
      if (isName(input)) return valueOfName(names, input);
      const value = numberFrom(input);
      if (nameOf(names, value) !== undefined) return value;
      throw mismatch(`one of ${listNames(Object.keys(names))}`, input);
    },
    toJson: (value) => nameOf(names, value) ?? value,
    toFields: (value) => [value | 0],
  };
}

const countBits = (value: number): number => value.toString(2).replaceAll("0", "").length;

export type FlagsLike<N> = number | keyof N | readonly (number | keyof N)[];

/** Bits, written as a number, a name, a list of names or `A | B`. */
export function flags<N extends Names>(names: N): ValueType<number, FlagsLike<N>> {
  const widestFirst = Object.entries(names).sort(([, a], [, b]) => countBits(b) - countBits(a));
  const one: JsonObject = { anyOf: [{ enum: Object.keys(names) }, { type: "integer" }] };

  function bitsOf(input: unknown): number {
    if (isName(input)) return valueOfName(names, input);
    const value = numberFrom(input);
    if (Number.isInteger(value) && Math.abs(value) < 2 ** 32) return value;
    throw mismatch("the name of a flag, a list of them or a number", input);
  }

  /** Names that make up the bits between them, with no bit in two. */
  function spell(value: number): string[] | undefined {
    if (value === 0) return [];
    const lowest = value & -value;
    for (const [name, bits] of widestFirst) {
      const rest = bits & lowest && !(bits & ~value) ? spell(value & ~bits) : undefined;
      if (rest) return [name, ...rest];
    }
    return undefined;
  }

  return {
    kind: "flags",
    code: B_INT32_TYPE,
    names,
    schema: { anyOf: [one, { type: "array", items: one }] },
    parse(input) {
      const parts = typeof input === "string" ? input.split(/[|,]/) : [input].flat();
      return parts.reduce((all: number, part) => all | bitsOf(part), 0) >>> 0;
    },
    toJson: (value) => spell(value) ?? value,
    toFields: (value) => [value | 0],
  };
}
