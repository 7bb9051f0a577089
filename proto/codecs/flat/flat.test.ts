import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flattenDano, flattenR5 } from "../../../test/support/be-files.js";
import {
  damaged,
  nestedMessage,
  randomMessage,
  readOrRefuse,
  seeded,
} from "../../../test/support/random-messages.js";
import {
  needsRealFiles,
  realFile,
  realFiles,
  recordedFile,
  recordedRows,
} from "../../../test/support/recorded.js";
import * as T from "../../constants/types.js";
import { BMessage, MAX_NESTING } from "../../message.js";
import { toBase64 } from "../bytes.js";
import { MAX_ITEMS } from "../items.js";
import { messageFromJson, messageToJson } from "../json.js";
import { flattenMessage, isFlattenedMessage, unflattenMessage } from "./index.js";

const fromHex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const flat = (message) => toBase64(flattenMessage(message));
const valuesOf = (bytes) =>
  messageToJson(unflattenMessage(bytes)).fields.map(({ values }) => values);
const reply = () => new BMessage("B_REPLY").addString("result", "Hi").addInt32("error", 0);

const writers = {
  Haiku: flattenMessage,
  R5: (message) => flattenR5(message),
  "big-endian R5 with mini fields": (message) =>
    flattenR5(message, { bigEndian: true, mini: true }),
  Dano: (message) => flattenDano(message),
  "big-endian Dano": (message) => flattenDano(message, { bigEndian: true }),
};

describe("Haiku's records", () => {
  const rows = recordedRows("messages.jsonl");

  test.each(["flattened", "r5"])("each message is read from %s and written exactly", (form) => {
    for (const row of rows) {
      // R5 has no hash table, so it cannot show that a field was renamed.
      const exact = form === "flattened" || row.id !== "edit-rename";
      const message = unflattenMessage(Buffer.from(row[form], "base64"));
      expect(messageToJson(message), row.id).toEqual(row.message);
      expect(flat(message) === row.flattened, row.id).toBe(exact);
    }
  });

  test("a message made from JSON gets Haiku's bytes, but for unusual flags and hash chains", () => {
    const differing = rows.filter((row) => flat(messageFromJson(row.message)) !== row.flattened);
    expect(differing.map(({ id }) => id)).toEqual([
      "raw-all-bytes",
      "string-fixed-size",
      "edit-rename",
    ]);
  });

  test("each archive is read and written exactly", () => {
    const names = readdirSync(new URL("../../../test/conformance/data/archives", import.meta.url));
    for (const name of names.filter((file) => file.endsWith(".msg"))) {
      const bytes = recordedFile(`archives/${name}`);
      expect(flat(unflattenMessage(bytes)), name).toBe(toBase64(bytes));
    }
  });
});

test("a name's high bytes are hashed as signed", () => {
  const buckets = new Int32Array(flattenMessage(new BMessage().addBool("é", true)).buffer, 48, 5);
  expect([...buckets]).toEqual([-1, -1, -1, 0, -1]);
});

test("a renamed message that changes gets a sound hash table", () => {
  const row = recordedRows("messages.jsonl").find(({ id }) => id === "edit-rename");
  const changed = (message) => flat(message.addBool("more", true));
  const read = unflattenMessage(Buffer.from(row.flattened, "base64"));
  expect(changed(read)).toBe(changed(messageFromJson(row.message)));
});

test("R5's target and reply address are stepped over", () => {
  const bytes = fromHex(
    `31424f46 00000000 4b000000 594c5052 07 ${"ee".repeat(20)}` +
      "0b 52545343 08 06 726573756c74 03000000 48690000 0f 474e4f4c 04 05 6572726f72 00000000 00",
  );
  expect(flat(unflattenMessage(bytes))).toBe(flat(reply()));
});

test("a big-endian Haiku message has its numbers swapped, and not its colours", () => {
  const bytes = fromHex(
    `31464d48 74657374 00000001 ${"ff".repeat(24)} 00000014 00000003 00000005 ${"ff".repeat(20)}` +
      "0003 0002 42504e54 00000001 00000008 00000000 ffffffff" +
      "0003 0002 53485254 00000001 00000002 0000000a ffffffff" +
      "0003 0002 52474243 00000001 00000004 0000000e ffffffff" +
      "7000 3f800000 40000000 6e00 fffe 6300 01020304",
  );
  expect(valuesOf(bytes)).toEqual([[[1, 2]], [-2], [[1, 2, 3, 4]]]);
});

test("items with no clean value keep their bytes", () => {
  const odd = [
    [T.B_BOOL_TYPE, "ff"],
    [T.B_FLOAT_TYPE, "0100a0ff"],
    [T.B_STRING_TYPE, "e900"],
    [T.B_STRING_TYPE, "41"],
    [T.B_INT32_TYPE, "0102"],
  ];
  for (const [type, hex] of odd) {
    const bytes = Uint8Array.from(fromHex(hex));
    const message = unflattenMessage(flattenMessage(new BMessage().add("x", type, bytes)));
    expect(message.findAll("x")).toEqual([bytes]);
  }
  expect(new BMessage().add("x", T.B_BOOL_TYPE, Uint8Array.of(255)).findBool("x")).toBe(true);
});

test("the words that sending stamped on a message are written back", () => {
  const bytes = flattenMessage(reply());
  new Int32Array(bytes.buffer, 8, 7).set([0x19, -2, 4, -1, 77, 5, 1234]);
  expect(flattenMessage(unflattenMessage(bytes))).toEqual(bytes);
});

describe.each(Object.entries(writers))("%s", (_, write) => {
  test("any message is read back the same", () => {
    fc.assert(
      fc.property(randomMessage(), (message) => {
        expect(flat(unflattenMessage(write(message)))).toBe(flat(message));
      }),
      { ...seeded, numRuns: 60 },
    );
  });

  test("damaged bytes are refused, or give a message that is stable from then on", () => {
    fc.assert(
      fc.property(damaged(randomMessage(2).map(write)), (bytes) => {
        const message = readOrRefuse(() => unflattenMessage(bytes));
        if (message) expect(flat(unflattenMessage(flattenMessage(message)))).toBe(flat(message));
      }),
      seeded,
    );
  });

  test("a file cut anywhere is refused", () => {
    const bytes = write(reply().addMessage("inner", reply()));
    for (let end = 4; end < bytes.length; end++) {
      expect(() => unflattenMessage(bytes.subarray(0, end))).toThrow(/damaged at byte \d+/);
    }
  });

  test("nesting stops at the limit", () => {
    expect(() => unflattenMessage(write(nestedMessage(MAX_NESTING)))).not.toThrow();
    expect(() => unflattenMessage(write(nestedMessage(MAX_NESTING + 1)))).toThrow(/nested/);
  });
});

test.each([
  ["flags", 8, 0, /not marked valid/],
  ["data size", 36, -1, /the data area needs 4294967295 bytes and only 24 are left/],
  ["field count", 40, 2 ** 30, /a table of 1073741824 fields/],
  ["item count", 76, -1, /an item's length needs 4 bytes/],
  ["fixed item count", 100, -1, /4 bytes cannot hold 4294967295 items/],
  ["offset", 108, 0, /overlaps/],
  ["offset", 108, 999, /past the end/],
  ["type", 72, T.B_MESSAGE_TYPE, /holds no message/],
])("a lie about the %s is named", (_, offset, value, cause) => {
  const bytes = flattenMessage(reply());
  new DataView(bytes.buffer).setInt32(offset, value, true);
  expect(() => unflattenMessage(bytes)).toThrow(cause);
});

test("a flood of one-byte items is refused", () => {
  const bytes = flattenMessage(
    new BMessage().add("x", T.B_INT8_TYPE, new Uint8Array(MAX_ITEMS + 1)),
  );
  new DataView(bytes.buffer).setInt32(76, MAX_ITEMS + 1, true);
  expect(() => unflattenMessage(bytes)).toThrow(/more than 500000 items/);
});

test("other data is no message", () => {
  for (const text of ["", "HMF", '{"what": 1}']) {
    expect(isFlattenedMessage(Buffer.from(text))).toBe(false);
    expect(() => unflattenMessage(Buffer.from(text))).toThrow(/not a flattened BMessage/);
  }
});

test("real files are read, and Haiku's own are written back exactly", (context) => {
  needsRealFiles(context);
  for (const name of readdirSync(realFiles).filter((file) => file.endsWith(".msg"))) {
    const written = flattenMessage(unflattenMessage(realFile(name)));
    const original = name.includes("haiku-le") ? realFile(name) : written;
    expect(flat(unflattenMessage(written)) === toBase64(original), name).toBe(true);
  }
  expect(valuesOf(realFile("besamplecode_People-rsrc_r5-be.msg"))).toEqual([
    ["application/x-person"],
  ]);
  const icon = unflattenMessage(realFile("haiku_App-Mail-None_dano-le.msg"));
  const path = icon.findMessage("paths")?.findMessage("path");
  expect([path?.findString("name"), path?.findPoint("point")]).toEqual([
    "shadow",
    { x: 25, y: 64 },
  ]);
});
