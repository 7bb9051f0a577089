import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../test/support/random-messages.js";
import { messageToJson } from "../codecs/json.js";
import { B_ID_SPECIFIER, B_RANGE_SPECIFIER } from "../constants/specifiers.js";
import { BMessage } from "../message.js";
import { specifier } from "../specifier.js";
import { formatChain, parseChain, parseHey, splitLine } from "./index.js";

const awkward = fc.constantFrom(
  ...[
    "",
    " ",
    "12",
    "-1",
    "-",
    "-s",
    "of",
    "The",
    "do",
    "to",
    "WITH",
    '"',
    "'",
    "[1]",
    "[1",
    "a b",
  ],
  ...["$HOME", "`x`", "*", "~", "#", "\\", "\n", "!", "Save As…", "(1, 2)", "=", "{a,b}"],
);
const word = fc.oneof(
  awkward,
  fc.tuple(awkward, awkward).map((two) => two.join("")),
  fc.string(),
);
const range = (property, index, length) =>
  new BMessage(B_RANGE_SPECIFIER)
    .addString("property", property)
    .addInt32("index", index)
    .addInt32("range", length);
const step = fc.oneof(
  fc
    .tuple(word, fc.oneof(word, fc.integer(), fc.constant(undefined)))
    .map((args) => specifier(...args)),
  fc.tuple(word, fc.nat(999), fc.integer({ min: 1, max: 999 })).map((args) => range(...args)),
);
const path = fc.array(step, { minLength: 1, maxLength: 4 });
const json = (steps) => steps.map(messageToJson);

test("a plain path reads as people write it", () => {
  const steps = [
    specifier("MenuItem", "Save As…"),
    specifier("Menu", -1),
    specifier("MenuBar"),
    specifier("Window", "2024"),
  ];
  expect(formatChain(steps)).toBe(`MenuItem 'Save As…' of Menu -1 of MenuBar of Window '"2024"'`);
});

test("any printed path parses back, alone and inside a command", () => {
  fc.assert(
    fc.property(path, (steps) => {
      const text = formatChain(steps);
      expect(json(parseChain(text))).toEqual(json(steps));
      for (const line of [`set Label of ${text} to x`, `create Item of ${text} with x`]) {
        const { message } = parseHey(splitLine(line));
        expect(json(message.findAll("specifiers").slice(1))).toEqual(json(steps));
        expect(message.findString("data")).toBe("x");
      }
    }),
    { ...seeded, numRuns: 500 },
  );
});

test.skipIf(process.platform === "win32")("a real shell splits printed paths as we do", () => {
  const text = fc.sample(path, seeded).map(formatChain).join(" ");
  const words = execFileSync("sh", ["-c", `printf '%s\\0' ${text}`], { encoding: "utf8" });
  expect(splitLine(text)).toEqual(words.split("\0").slice(0, -1));
});

test("a form that hey has no words for is described", () => {
  const byId = new BMessage(B_ID_SPECIFIER).addString("property", "Looper").addInt32("id", 9);
  expect(formatChain([byId])).toBe("Looper '(id 9)'");
});

test("a path alone takes no value", () => {
  expect(() => parseChain("View ok to 5")).toThrow(/Word 3, "to": Expected only a path/);
});

test.each([
  ["  a\tb\r\n", ["a", "b"]],
  [`a"b c"'d e' '' \\ x`, ["ab cd e", "", " x"]],
  [String.raw`"\"a\" \n \\ \$" '\'`, [String.raw`"a" \n \ $`, "\\"]],
  ["a \\\n b\\\r\nc", ["a", "bc"]],
  ["$HOME * ~ #fff ; [1 to 3] :)", ["$HOME", "*", "~", "#fff", ";", "[1", "to", "3]", ":)"]],
  ["p=BPoint(1, -2.5) and", ["p=BPoint(1, -2.5)", "and"]],
])("the line %j splits as a shell would, expanding nothing", (line, words) => {
  expect(splitLine(line)).toEqual(words);
});

test("an open quote is named", () => {
  expect(() => splitLine("set Title to it's")).toThrow("The ' at character 16 is never closed.");
  expect(() => splitLine('"a\\"')).toThrow(/never closed/);
});
