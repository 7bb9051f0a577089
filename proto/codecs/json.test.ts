import fc from "fast-check";
import { expect, test } from "vitest";
import {
  nestedMessage,
  randomMessage,
  readOrRefuse,
  seeded,
} from "../../test/support/random-messages.js";
import { recordedRows } from "../../test/support/recorded.js";
import { B_QUIT_REQUESTED, B_STRING_TYPE } from "../constants/index.js";
import { BMessage, MAX_NESTING } from "../message.js";
import { JSON_FIELD } from "../specifier.js";
import { messageFromJson, messageToJson, plainResult } from "./json.js";

const again = (json) => messageToJson(messageFromJson(json));
const one = (type, value) => ({ what: 0, fields: [{ name: "x", type, values: [value] }] });

test("every recorded message is read and written unchanged", () => {
  for (const { id, message } of recordedRows("messages.jsonl")) {
    expect(again(message), id).toEqual(message);
  }
});

test("any message survives as JSON text", () => {
  fc.assert(
    fc.property(randomMessage(), (message) => {
      const text = JSON.stringify(messageToJson(message));
      expect(JSON.stringify(again(JSON.parse(text)))).toBe(text);
    }),
    seeded,
  );
});

test("numbers that JSON lacks, and items that do not decode, have forms of their own", () => {
  const message = new BMessage()
    .addFloat("f", NaN)
    .addRect("r", [0, 0, Infinity, -Infinity])
    .add("s", B_STRING_TYPE, Uint8Array.of(0xe9, 0))
    .addString("s", "fine");
  const json = messageToJson(message);
  expect(json.fields.map(({ values }) => values)).toEqual([
    ["NaN"],
    [[0, 0, "Infinity", "-Infinity"]],
    [{ base64: "6QA=" }, "fine"],
  ]);
  expect(messageFromJson(json).fields()).toEqual(message.fields());
});

test("the short form infers types", () => {
  const fields = {
    text: "Open",
    flag: true,
    count: [1, 2],
    big: 5e9,
    mixed: [1, 0.5],
    frame: [[0, 0, 8, 4]],
    where: [[1, 2]],
    inner: { what: "okay" },
    small: { type: "B_INT8_TYPE", values: [-1] },
  };
  const json = again({ what: "B_QUIT_REQUESTED", fields });
  expect(json.what).toBe(B_QUIT_REQUESTED);
  expect(json.fields.map(({ type }) => type).join(" ")).toBe(
    "CSTR BOOL LONG LLNG FLOT RECT BPNT MSGG BYTE",
  );
});

test("resolution starts at the last specifier", () => {
  const specifiers = ["Title", "Window"].map((property) => ({ what: 1, fields: { property } }));
  const message = messageFromJson({ what: "PGET", fields: { specifiers } });
  expect(message.currentSpecifier()?.findString("property")).toBe("Window");
});

test.each([
  [[], /^Expected a message/],
  [{}, /^what: Expected .* not nothing/],
  [{ what: "toolong" }, /^what: "toolong" is not a message code/],
  [{ what: 1, feilds: [] }, /^feilds: No such key. Did you mean "fields"/],
  [one("BYTE", 128), /^fields\[0\].values\[0\]: Expected a whole number from -128 to 127, not 128/],
  [one("LONG", 1.5), /not 1.5/],
  [one("LONG", "1"), /not "1"/],
  [one("ULLG", "-1"), /from "0" to/],
  [one("LLNG", 2 ** 60), /a decimal string/],
  [one("FLOT", 1e39), /fits a 32-bit float/],
  [one("RECT", [1, 2, 3]), /a list of 4 numbers, not a list of 3/],
  [one("RGBC", [1, 2, 256, 0]), /values\[0\]\[2\]/],
  [one("RAWT", "?"), /base64/],
  [one("RAWT", ""), /one or more bytes/],
  [one("string", "a"), /^fields\[0\].type/],
  [
    one("MSGG", one("BOOL", 1)),
    /^fields\[0\].values\[0\].fields\[0\].values\[0\]: .*true or false/,
  ],
  [{ what: 0, fields: { a: [1, "b"] } }, /^fields.a\[1\]: Expected a number/],
  [{ what: 0, fields: { a: null } }, /^fields.a: .* not null/],
  [{ what: 0, fields: { a: [] } }, /at least one value/],
  [{ what: 0, fields: { ["n".repeat(256)]: 1 } }, /at most 255 bytes/],
  [
    { what: 0, fields: [...one("LONG", 1).fields, ...one("LONG", 2).fields] },
    /already a field "x"/,
  ],
])("bad input is refused with its place (%#)", (input, cause) => {
  expect(() => messageFromJson(input)).toThrow(cause);
});

test("any other JSON is read or refused, and never crashes", () => {
  const types = fc.constantFrom("CSTR", "LLNG", "RECT", "MSGG", "DBLE", "Mine");
  const inputs = fc.oneof(
    fc.record({ what: fc.constant(0), fields: fc.jsonValue() }),
    fc.tuple(types, fc.jsonValue()).map(([type, value]) => one(type, value)),
  );
  fc.assert(
    fc.property(inputs, (input) => void readOrRefuse(() => messageFromJson(input))),
    seeded,
  );
});

test("nesting stops at the limit", () => {
  expect(() => messageFromJson(messageToJson(nestedMessage(MAX_NESTING)))).not.toThrow();
  expect(() => messageFromJson(messageToJson(nestedMessage(MAX_NESTING + 1)))).toThrow(/nested/);
});

test("a plain result is null, the one value, all the values, or the JSON field", () => {
  const reply = new BMessage();
  expect(plainResult(reply)).toBeNull();
  expect(plainResult(reply.addPoint("result", [1, 2]))).toEqual([1, 2]);
  expect(plainResult(reply.addPoint("result", [3, 4]))).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(plainResult(reply.addString(JSON_FIELD, '{"a":[]}'))).toEqual({ a: [] });
});
