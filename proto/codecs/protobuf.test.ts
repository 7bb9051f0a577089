import fc from "fast-check";
import { expect, test } from "vitest";
import {
  damaged,
  nestedMessage,
  randomMessage,
  readOrRefuse,
  seeded,
} from "../../test/support/random-messages.js";
import { recordedRows } from "../../test/support/recorded.js";
import * as T from "../constants/types.js";
import { BMessage, MAX_NESTING } from "../message.js";
import { script, specifier } from "../specifier.js";
import { flattenMessage, unflattenMessage } from "./flat/index.js";
import { decodeMessage, encodeMessage, messageFromProto, messageToProto } from "./protobuf.js";
import { decodeName } from "./utf8.js";

const again = (message) => decodeMessage(encodeMessage(message));

function expectToSurvive(flat: Uint8Array) {
  expect(Buffer.from(flattenMessage(again(unflattenMessage(flat))))).toEqual(Buffer.from(flat));
}

test("every recorded message comes back from protobuf with Haiku's bytes", () => {
  for (const { flattened } of recordedRows("messages.jsonl")) {
    expectToSurvive(Buffer.from(flattened, "base64"));
  }
});

test("any message comes back from protobuf with the same bytes", () => {
  fc.assert(fc.property(randomMessage().map(flattenMessage), expectToSurvive), seeded);
});

test("header words, a moved cursor, -0, a leading BOM and a legacy name survive", () => {
  const message = script(1, [specifier("Title")])
    .addPoint("zero", [-0, 0])
    .addString("text", `\ufeff${"long ".repeat(100)}`)
    .addString("text", "\ufeff")
    .addBool(decodeName(Uint8Array.of(0x63, 0xe9)), true);
  message.popSpecifier();
  message.envelope = {
    flags: 0x33,
    target: -2,
    area: 0,
    replyPort: 7,
    replyTarget: 8,
    replyTeam: 9,
  };
  expectToSurvive(flattenMessage(message));
});

test("values travel typed, for other languages to read", () => {
  const message = new BMessage(5)
    .addString("s", "Open")
    .addRect("r", [1, 2, 3, 4])
    .addInt8("n", -1);
  expect(messageToProto(message)).toEqual({
    what: 5,
    fields: [
      { name: "s", type: T.B_STRING_TYPE, strings: ["Open"] },
      { name: "r", type: T.B_RECT_TYPE, floats: [1, 2, 3, 4] },
      { name: "n", type: T.B_INT8_TYPE, ints: [-1] },
    ],
  });
});

test("half a surrogate pair does not spoil the frame", () => {
  expect(again(new BMessage().addString("s", "a\ud83d")).findString("s")).toBe("a\ufffd");
});

test.each([
  [{ type: T.B_INT32_TYPE, strings: ["1"] }, /fields\[0\]: .*"LONG".* in "ints"/],
  [{ type: T.B_INT32_TYPE }, /one or more items/],
  [{ type: T.B_INT32_TYPE, ints: [1], raw: [Uint8Array.of(1)] }, /all in "ints"/],
  [{ type: T.B_MESSAGE_TYPE, raw: [Uint8Array.of(1)] }, /all in "messages"/],
  [{ type: T.B_INT8_TYPE, ints: [200] }, /fields\[0\].ints: .*not 200/],
  [{ type: T.B_RECT_TYPE, floats: [1, 2, 3] }, /4 numbers for each item/],
])("a field whose list does not fit its type is refused (%#)", (field, cause) => {
  expect(() => messageFromProto({ fields: [{ name: "x", ...field }] })).toThrow(cause);
});

test("nesting stops at the limit", () => {
  expect(() => again(nestedMessage(MAX_NESTING))).not.toThrow();
  expect(() => again(nestedMessage(MAX_NESTING + 1))).toThrow(/nested more than/);
});

test("damaged bytes are refused, or give a message that can be flattened", () => {
  fc.assert(
    fc.property(damaged(randomMessage().map(encodeMessage)), (bytes) => {
      const message = readOrRefuse(() => decodeMessage(bytes));
      if (message) expectToSurvive(flattenMessage(message));
    }),
    seeded,
  );
});
