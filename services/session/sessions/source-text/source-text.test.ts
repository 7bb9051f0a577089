import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { damaged, readOrRefuse, seeded } from "../../../../test/support/random-messages.js";
import { finish } from "../../kit/host.js";
import { decodeText, readDocumentText } from "./index.js";

const readText = (source) => finish(readDocumentText(source));
const read = (source) => readText(source).document;

const document = { windows: [{ title: "Größe 日本 😀", text: "a\nb\n", frame: [1, 2.5] }] };
const texts = {
  JSON: JSON.stringify(document, null, "\t"),
  YAML: "# 窓\nwindows:\n  - title: Größe 日本 😀\n\n    text: |\n      a\n      b\n    frame: [1, 2.5]\n",
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
  "a string": (text) => text,
};

describe.each(Object.entries(texts))("%s", (_, text) => {
  test.each(Object.entries(encoders))(
    "reads the same as %s, with any mark and line end",
    (_, encode) => {
      for (const mark of ["", "\ufeff"]) {
        for (const end of ["\n", "\r\n", "\r"]) {
          expect(read(encode(mark + text.replaceAll("\n", end)))).toEqual(document);
        }
      }
    },
  );

  test("damaged bytes are read or refused, and never crash", () => {
    const bytes = damaged(fc.constantFrom(Buffer.from(text), utf16(text), utf32(text)));
    fc.assert(
      fc.property(bytes, (source) => void readOrRefuse(() => read(source))),
      seeded,
    );
  });
});

test("any mix of punctuation is read or refused, and never crashes", () => {
  const unit = fc.constantFrom(
    ..."{}[]:,-?|>'\"#!\n\t a",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "//",
    "---\n",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 14 }), (text) => void readOrRefuse(() => read(text))),
    { ...seeded, numRuns: 2000 },
  );
});

test("a legacy code page is named with its line, even after a real U+FFFD", () => {
  const bytes = Buffer.concat([
    Buffer.from("a: \ufffd\r\n"),
    Buffer.from("title: Caf\xe9", "latin1"),
  ]);
  expect(() => decodeText(bytes)).toThrow(
    /^Line 2: The text after "title: Caf" is not UTF-8.*code page/,
  );
});

test("wide text that is cut short is named with its line", () => {
  expect(() => decodeText(utf16("a\nb: 😀").subarray(0, -2))).toThrow(/^Line 2: .*UTF-16/);
  expect(() => decodeText(utf32("a\nb: c").subarray(0, -1))).toThrow(/^Line 2: .*UTF-32/);
});

test.each([
  [
    '// Mine\n{ /* a */ "url": "http://x/*", "list": [1, 2,], }\x1a',
    { url: "http://x/*", list: [1, 2] },
  ],
  ['{"a": "x\\": y", "b": {"a": 1}}', { a: 'x": y', b: { a: 1 } }],
  ['{"a": b} # flow style', { a: "b" }],
  ['```json\n{"a": 1}\n```\n', { a: 1 }],
  ["{url: http://x}", { url: "http://x" }],
  ["%YAML 1.1\n---\na: yes\nb: 2001-01-01\n...\n---\n", { a: "yes", b: "2001-01-01" }],
  ["a: &x {p: 1, q: 2}\nb: {q: 3, <<: *x}", { a: { p: 1, q: 2 }, b: { p: 1, q: 3 } }],
  ["a:\tb\t# tabs that do not indent", { a: "b" }],
])("%j is read", (text, expected) => {
  expect(read(text)).toEqual(expected);
});

test.each(["__proto__: {a: 1}", '{"__proto__": {"a": 1},}'])("%s is an ordinary key", (text) => {
  expect(Object.keys(read(text))).toEqual(["__proto__"]);
});

test("a scalar keeps its spelling unless its value prints the same", () => {
  const spelled = [
    "1.10",
    "007",
    "yes",
    "True",
    "0x10",
    "1e3",
    "+1",
    ".inf",
    "NULL",
    "12:30",
    "9007199254740993",
  ];
  expect(read(`label: [${spelled.join(", ")}]`).label).toEqual(spelled);
  expect(read("label: [2024, -1.5, true, '1', !!str 2]").label).toEqual([
    2024,
    -1.5,
    true,
    "1",
    "2",
  ]);
  expect(read("a:\nb: ~\nc: null\nd: 'null'")).toEqual({ a: null, b: null, c: null, d: "null" });
});

test("in a message, where the value decides the type, numbers and booleans are YAML's", () => {
  expect(read("message: 0x10\nselectionMessage: 0001")).toEqual({
    message: 16,
    selectionMessage: "0001",
  });
  expect(read("message: {what: 1.10, fields: {f: 0.50, b: True, zip: 01234}}").message).toEqual({
    what: "1.10",
    fields: { f: 0.5, b: true, zip: "01234" },
  });
});

const bomb = [..."bcdefghij"].map(
  (name, i) => `${name}: &${name} [${Array(9).fill(`*${"abcdefghi"[i]}`)}]`,
);

test.each([
  ["", /^The document is empty/],
  ["# nothing\n---\n", /^The document is empty/],
  ["{\\rtf1\\ansi a: 1}", /rich text/],
  ["a: 1\nb: \0", /^Line 2: .*not a text file/],
  ["a:\n\t- b", /^Line 2: .*tabs/],
  ["a:\n  - b: 1\n\tc: 2", /^Line 3: .*tabs/],
  ["a:\n\u00a0\u00a0b: 1", /^Line 2: .*no-break/],
  ["a: 1\nb: 2\na: 3", /^Line 3: The key "a" is already given on line 1/],
  ['{"a": 1,\n"\\u0061": 2}', /^Line 2: The key "a" is already given on line 1/],
  ["a: 1\n---\nb: 2", /^Line 3: A second YAML document/],
  ["a: 1\nlabel: Note: this", /^Line 2: .*needs quotes/],
  ["label: &Save As", /^Line 1: &Save is a YAML anchor.*quotes/],
  ["label: *new*", /^Line 1: \*new\* refers to no anchor/],
  ["label: !important", /^Line 1: .*tag.*quotes/],
  ["a: 1\ncolor: #ff0000\nb: 2", /^Line 2: A # starts a comment/],
  ["label: {{name}}", /^Line 1: A key must be a word/],
  ["a:\u00a0b\nc: d", /^Line 1: A no-break space/],
  ["\n".repeat(400_001), /more than 400000 tokens/],
  ["<<: 1", /takes a mapping/],
  ['{"a": 1\n"b": 2}', /^Line 2: Expected a comma, at "b"/],
  ['{"a": [1,\n', /^Line 2: .* at the end of the file/],
  ['{"path": "C:\\apps"}', /backslash/],
  [["a: &a [x]", ...bomb].join("\n"), /aliases make the document too large/],
  [`a: &a ${"x".repeat(50_000)}\nb: [${"*a,".repeat(99)}]`, /aliases make the document too large/],
  ["a: &a [*a]", /nested more than 256 deep/],
  ["[".repeat(100_000), /nested more than 256 deep/],
  ["- ".repeat(100_000), /nested more than 256 deep/],
  [`{"a":${"[".repeat(300)}${"]".repeat(300)}}`, /nested more than 256 deep/],
  [`{"a":${"[".repeat(100_000)}`, /nested more than 256 deep/],
])("what cannot be read rightly is refused with its cause (%#)", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("a path leads to its line, or to that of the nearest value that holds it", () => {
  const paths = [[], ["windows", 0], ["windows", 0, "frame"], ["windows", 0, "gone", 3]];
  const lines = (text) => paths.map(readText(text.replaceAll("\n", "\r\n")).lineOf);
  expect(lines(texts.YAML)).toEqual([2, 3, 8, 3]);
  expect(lines(texts.JSON)).toEqual([1, 3, 6, 3]);
  expect(readText("a: &x\n  p: 1\nb:\n  <<: *x").lineOf(["b", "p"])).toBe(2);
});
