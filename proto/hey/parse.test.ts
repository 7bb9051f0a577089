import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readOrRefuse, seeded } from "../../test/support/random-messages.js";
import { recordedRows } from "../../test/support/recorded.js";
import { refName } from "../codecs/entry-ref.js";
import { messageToJson } from "../codecs/json.js";
import * as B from "../constants/index.js";
import { fourCC } from "../four-cc.js";
import { BMessage } from "../message.js";
import { flattenPropertyInfo } from "../property-info.js";
import { exitCode, formatChain, formatReply, parseHey, runHey, splitLine } from "./index.js";
import { parseOptions } from "./options.js";
import { lookUpFailure } from "./replies.js";

const windowMessenger = new Uint8Array(24).fill(7);
const windowVerbs = Object.entries({
  MoveTo: "WDMT",
  MoveBy: "WDMB",
  ResizeTo: "WDRT",
  ResizeBy: "WDRB",
}).map(([name, code]) => ({ kind: 0, value: fourCC(code), name, usage: "", extra: 0 }));

/** Runs hey against an application whose windows have named verbs, and that has no window 99. */
async function run(argv: string[]) {
  const sent = [];
  const reply = await runHey(argv, async (message, messenger) => {
    sent.push({ message, messenger });
    if (message.findMessage("specifiers", 1)?.findInt32("index") === 99) {
      const failure = new BMessage(B.B_MESSAGE_NOT_UNDERSTOOD).addInt32("error", B.B_BAD_INDEX);
      return failure.addString("message", "No Window 99.");
    }
    const table = flattenPropertyInfo({ properties: [], values: messenger ? windowVerbs : [] });
    return new BMessage(B.B_REPLY)
      .add("result", B.B_MESSENGER_TYPE, windowMessenger)
      .add("messages", B.B_PROPERTY_INFO_TYPE, table);
  });
  return { sent, reply };
}

/** The path, then each field. */
function outline(message: BMessage) {
  const fields = messageToJson(message).fields.filter(({ name }) => name !== "specifiers");
  const texts = fields.map(({ name, type, values }) => {
    const shown = type === "RREF" ? message.findAll(name).map(refName) : values;
    return `${name}:${type}=${shown.join()}`;
  });
  return [formatChain(message.findAll("specifiers")), ...texts].join(" ").trim();
}

const value = (fields) => `Value of View 0 ${fields}`;
const refs = (path, name = "data") => `refs:RREF=${path} ${name}:RREF=${path}`;

/** What we send in place of Haiku's message. docs/compatibility.md gives the reasons. */
const ours = {
  "create-01": "MenuItem 0 of Menu File of MenuBar of Window 0",
  "create-02": "MenuItem of Menu 0",
  "create-07": "Canvas foo name:CSTR=x",
  "what-14": "MenuItem 0 of Menu 1",
  "value-88": value("data:RGBC=1,2,3,255"),
  "value-92": value("data:CSTR=floating"),
  "value-93": value("data:CSTR=boolean"),
  "value-94": value("data:CSTR=doubled up"),
  "value-95": value("data:CSTR=filename"),
  "verb-16": refs("/boot/home/a.txt"),
  "verb-17": refs("/boot/home/a.txt"),
  "verb-20": refs("/no/such/dir/a.txt"),
  "value-89": value(refs("/boot/home/a.txt")),
  "value-90": value(refs("/no/such/dir/a.txt")),
  "value-91": value(refs("/boot/home/a.txt", "f")),
  "with-20": value(refs("/no/such/dir/a", "f")),
};

describe("Haiku's recorded lines", () => {
  const rows = recordedRows("hey-parse.jsonl");
  const shared = rows.filter(({ id }) => !(id in ours));

  test("send the same messages", async () => {
    for (const { id, argv, message, sent_before = [] } of shared.filter((row) => !row.error)) {
      const { sent } = await run(argv);
      expect(
        sent.map((each) => messageToJson(each.message)),
        id,
      ).toEqual([...sent_before, message]);
    }
  });

  test("fail where Haiku's do", async () => {
    for (const { id, argv } of shared.filter((row) => row.error)) {
      const status = await run(argv).then(
        ({ reply }) => reply.findInt32("error"),
        (error) => error.status,
      );
      expect(status, id).toBe(id === "let-19" ? B.B_BAD_INDEX : B.B_BAD_SCRIPT_SYNTAX);
    }
  });

  test.each(Object.entries(ours))("%s differs on purpose", (id, expected) => {
    expect(outline(parseHey(rows.find((row) => row.id === id).argv).message)).toBe(expected);
  });
});

test.each([
  [
    "create MenuItem 0 of Menu File with data=X and what=int32(5)",
    "MenuItem 0 of Menu File data:CSTR=X what:LONG=5",
  ],
  ["create MenuItem with data=X", "MenuItem data:CSTR=X"],
  ["create MenuItem 0 of MenuBar with data=X", "MenuItem 0 of MenuBar data:CSTR=X"],
  ["create View of Window 0 with class=BButton", "View of Window 0 class:CSTR=BButton"],
  ["create MenuItem with of Menu 0", `MenuItem '"with"' of Menu 0`],
  ["set Label to data=a=b", "Label data:CSTR=a=b"],
  ["set Label to -s", "Label data:CSTR=-s"],
  ["set Frame to BRect(0, 0, 80, 24)", "Frame data:RECT=0,0,80,24"],
  ["set Value to float(-inf)", "Value data:FLOT=-Infinity"],
])("%s", (line, expected) => {
  expect(outline(parseHey(splitLine(line)).message)).toBe(expected);
});

test("after let, the verb's look-up and the command both go to the messenger", async () => {
  const { sent } = await run(splitLine("let Window 0 do MoveBy BPoint(1,2)"));
  expect(sent.map(({ messenger }) => messenger)).toEqual([
    undefined,
    windowMessenger,
    windowMessenger,
  ]);
});

test("let takes a path that ends in a bare property", () => {
  expect(outline(parseHey(splitLine("let MenuBar do count Menu")).messengerRequest)).toBe(
    "Messenger of MenuBar",
  );
});

test("a failed let sends nothing more, and its reason is for standard error", async () => {
  const { sent, reply } = await run(splitLine("let Window 99 do quit"));
  expect(sent).toHaveLength(1);
  expect([exitCode(reply), formatReply(reply), lookUpFailure(reply)]).toEqual([
    1,
    "",
    "No Window 99.",
  ]);
});

test("a let that finds no messenger fails", async () => {
  const reply = await runHey(
    splitLine("let Window 0 do quit"),
    async () => new BMessage(B.B_NO_REPLY),
  );
  expect([exitCode(reply), reply.findInt32("error")]).toEqual([1, B.B_BAD_VALUE]);
});

test.each([
  ["", /^The command is empty: Expected a verb/],
  ["get Title of the", /^Word 4, "the": Expected a property/],
  ["get Text [2 until 5]", /^Word 3, "\[2": Expected an index/],
  ["let Window 0", /^Word 3, "0": Expected "do"/],
  ["let Window 0 do moveby 1", /^Word 5, "moveby": No such verb. Did you mean MoveBy\?/],
  ["launch", /knows: get, set, count/],
  [`set Text to ${"x".repeat(256)}=1`, /Put data= in front/],
])("a mistake is named with its word (%#)", async (line, cause) => {
  await expect(run(splitLine(line))).rejects.toThrow(cause);
});

test("any words are parsed or refused, and never crash", () => {
  const pieces =
    'let do to with and of the set create load test [ [- [1 ] - " = a=file( int8( BPoint[';
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces.split(" ")), weight: 4 },
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(word), (argv) => void readOrRefuse(() => parseHey(argv))),
    { ...seeded, numRuns: 1000 },
  );
});

test("options count only before the app, in any case", () => {
  expect(parseOptions(["-O", "App", "set", "-s"])).toEqual({
    help: false,
    mode: "result",
    app: "App",
    argv: ["set", "-s"],
  });
  expect(parseOptions(["-o", "-s", "App"]).mode).toBe("silent");
  expect(parseOptions(["--help"])).toMatchObject({ help: true, app: undefined });
  expect(parseOptions([])).toEqual({ help: false, mode: "plain", app: undefined, argv: [] });
});
