// A few assertions on plain values, so that a test file needs only one `expect`.
import { AssertionError } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { show } from "../request-text.js";

const tests = {
  toBe: (actual: unknown, expected: unknown) => Object.is(actual, expected),
  toEqual: (actual: unknown, expected: unknown) => isDeepStrictEqual(actual, expected),
  toContain: (actual: unknown, part: unknown) => (actual as unknown[]).includes(part),
  toMatch: (actual: unknown, pattern: RegExp) => (actual as string).search(pattern) >= 0,
  toHaveLength: (actual: unknown, length: number) => (actual as unknown[]).length === length,
};

export type ValueAssertions = {
  [Name in keyof typeof tests]: (expected: Parameters<(typeof tests)[Name]>[1]) => void;
};

export function valueAssertions(actual: unknown, isNot: boolean): ValueAssertions {
  const entries = Object.entries(tests).map(([name, test]) => {
    const assertion = (expected: never) => {
      if (test(actual, expected) !== isNot) return;
      const message = `expect(${show(actual)})${isNot ? ".not" : ""}.${name}(${show(expected)}) failed.`;
      throw new AssertionError({ message, actual, expected, stackStartFn: assertion });
    };
    return [name, assertion];
  });
  return Object.fromEntries(entries) as ValueAssertions;
}
