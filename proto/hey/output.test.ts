import fc from "fast-check";
import { expect, test } from "vitest";
import { randomMessage, seeded } from "../../test/support/random-messages.js";
import { recordedRows } from "../../test/support/recorded.js";
import { refForPath } from "../codecs/entry-ref.js";
import { messageFromJson } from "../codecs/json.js";
import * as B from "../constants/index.js";
import { BMessage } from "../message.js";
import { flattenPropertyInfo } from "../property-info.js";
import { exitCode, formatReply } from "./index.js";

/** Where Haiku prints a wrong value. */
const corrected = {
  "reply-uint8 o": "200\n",
  "reply-uint16 o": "50000\n",
  "reply-uint32 o": "3000000000\n",
  "reply-clrb plain": 'Reply BMessage(B_REPLY):\n   "result" (B_COLOR_8_BIT_TYPE) : 1 22 133\n\n',
};

const shown = (type, value) =>
  /: (.*)\n\n$/s.exec(formatReply(new BMessage().add("x", type, value)))[1];

test.each([
  ["plain", "plain"],
  ["o", "result"],
  ["s", "silent"],
])("each recorded reply prints and exits as on Haiku (%s)", (key, mode) => {
  for (const row of recordedRows("hey-output.jsonl").filter(({ reply }) => reply)) {
    const reply = messageFromJson(row.reply);
    expect({ stdout: formatReply(reply, mode), exit: exitCode(reply) }, row.id).toEqual({
      stdout: corrected[`${row.id} ${key}`] ?? row[key].stdout,
      exit: row[key].exit,
    });
  }
});

test("refs, pointers, sizes and long strings print as on Haiku", () => {
  expect(shown(B.B_REF_TYPE, refForPath("/boot/a.txt"))).toBe("/boot/a.txt");
  expect(shown(B.B_POINTER_TYPE, Uint8Array.of(0x78, 0x56, 0, 0))).toBe("0x5678");
  expect(shown(B.B_SSIZE_T_TYPE, Uint8Array.of(16, 0, 0, 0, 0, 0, 0, 0))).toBe("16 (0x10)");
  expect(shown(B.B_STRING_TYPE, "x".repeat(600))).toBe(`"${"x".repeat(512)}"`);
  expect(shown(B.B_PROPERTY_INFO_TYPE, Uint8Array.of(0, 9))).toBe("0x00, 0x09");
});

test("a suite prints as two tables", () => {
  const row = {
    usage: "",
    extra: 0,
    commands: [B.B_GET_PROPERTY],
    forms: [1],
    types: [],
    compounds: [],
  };
  const table = flattenPropertyInfo({
    properties: [
      { ...row, name: "Title", usage: "The title.", types: [B.B_STRING_TYPE] },
      {
        ...row,
        name: "View",
        commands: [],
        forms: [2, 3, 6, 7],
        compounds: [[{ name: "n", type: B.B_INT32_TYPE }]],
      },
    ],
    values: [{ kind: 0, value: B.B_WINDOW_MOVE_TO, name: "MoveTo", usage: "Moves.", extra: 0 }],
  });
  expect(shown(B.B_PROPERTY_INFO_TYPE, table).split("\n")).toEqual([
    "",
    "        property   commands                            specifiers              types",
    "-".repeat(99),
    "           Title   B_GET_PROPERTY                      DIRECT                  CSTR ",
    "                   Usage: The title.",
    "            View                                       INDEX REV.INDEX NAME ID   (n LONG)",
    "                   Usage: ",
    "",
    "            name   value                               kind",
    "-".repeat(80),
    "          MoveTo   0x57444d54 ('WDMT')                 COMMAND         ",
    "                   Usage: Moves.",
    "",
  ]);
});

test("any message can be printed", () => {
  fc.assert(
    fc.property(randomMessage(), (message) => void expect(formatReply(message)).toMatch(/\n$/)),
    seeded,
  );
});
