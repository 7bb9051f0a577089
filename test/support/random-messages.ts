// Generators for property tests of the message codecs.
import fc from "fast-check";
import { expect } from "vitest";
import { decodeItem, numberLayouts } from "../../proto/codecs/items.js";
import { encodeUtf8 } from "../../proto/codecs/utf8.js";
import * as T from "../../proto/constants/types.js";
import { BMessage } from "../../proto/message.js";
import { StatusError } from "../../proto/status.js";

export const seeded = { seed: 1995, numRuns: 150 };

const uint32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const bytes = (minLength: number, maxLength = minLength) => fc.uint8Array({ minLength, maxLength });
const text = fc.string({ unit: "binary", maxLength: 8 });

function fieldOf(type: number, item: fc.Arbitrary<Uint8Array>) {
  const value = fc.oneof({ arbitrary: item, weight: 9 }, bytes(1, 20));
  const items = fc.array(value, { minLength: 1, maxLength: 4 });
  return items.map((list) => ({ type, values: list.map((raw) => decodeItem(type, raw)) }));
}

// Items start as bytes, so odd bools, NaN payloads and broken UTF-8 all turn up.
const plainField = fc.oneof(
  ...Array.from(numberLayouts, ([type, { width, parts }]) => fieldOf(type, bytes(width * parts))),
  fieldOf(
    T.B_BOOL_TYPE,
    fc.nat(2).map((value) => Uint8Array.of(value)),
  ),
  fieldOf(T.B_INT64_TYPE, bytes(8)),
  fieldOf(T.B_UINT64_TYPE, bytes(8)),
  fieldOf(
    T.B_STRING_TYPE,
    text.map((value) => encodeUtf8(`${value}\0`)),
  ),
  uint32.chain((type) => fieldOf(type, bytes(3))),
);

export function randomMessage(depth = 3): fc.Arbitrary<BMessage> {
  const nested = () =>
    fc
      .array(randomMessage(depth - 1), { minLength: 1, maxLength: 2 })
      .map((values) => ({ type: T.B_MESSAGE_TYPE, values }));
  const content = depth > 1 ? fc.oneof({ arbitrary: plainField, weight: 4 }, nested()) : plainField;
  const name = fc.oneof(
    text.filter((value) => !value.includes("\0")),
    fc.constant("specifiers"),
  );
  const field = fc.tuple(name, content, fc.constantFrom(undefined, undefined, true, false));
  const fields = fc.uniqueArray(field, { maxLength: 6, selector: ([key]) => key });
  return fc.tuple(uint32, fields).map(([what, list]) => {
    const message = new BMessage(what);
    for (const [key, { type, values }, fixedSize] of list) {
      // Messages of one size in one format may differ in another.
      const flag = type === T.B_MESSAGE_TYPE ? undefined : fixedSize;
      for (const value of values) message.add(key, type, value, flag);
    }
    return message.rewindSpecifiers();
  });
}

export function nestedMessage(depth: number): BMessage {
  let message = new BMessage();
  for (let level = 1; level < depth; level++) {
    message = new BMessage().add("inner", T.B_MESSAGE_TYPE, message);
  }
  return message;
}

/** Valid bytes with a few changed, and sometimes cut short. */
export function damaged(valid: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const value = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), value), { minLength: 1, maxLength: 4 });
  const cut = fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, fc.nat());
  return fc.tuple(valid, edits, cut).map(([original, changes, end]) => {
    const copy = new Uint8Array(original);
    for (const [at, changed] of changes) copy[at % copy.length] = changed;
    return end === undefined ? copy : copy.subarray(0, end % copy.length);
  });
}

/** What was read, or undefined after a proper refusal. Any other exception fails the test. */
export function readOrRefuse<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(StatusError);
    return undefined;
  }
}
