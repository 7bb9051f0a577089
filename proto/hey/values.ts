// hey's values: `5`, `true`, `name=BRect(0,0,80,24)`, `file(/boot/home/a.txt)`.
import { refForPath } from "../codecs/entry-ref.js";
import { itemFromNumbers, type Item } from "../codecs/items.js";
import { isValidName } from "../codecs/utf8.js";
import * as T from "../constants/types.js";
import type { BMessage } from "../message.js";
import { leadingFloat, leadingInt32, leadingInteger } from "./numbers.js";
import { unquote, type Words } from "./words.js";

type Typed = [type: number, value: Item];

const float = (text: string) => Math.fround(leadingFloat(text));

const floats = (type: number, parts: string[]): Typed => [
  type,
  itemFromNumbers(type, parts.map(float)),
];

function color(text: string): Typed {
  const [red = 0, green = 0, blue = 0, alpha = 255] = text
    .split(",", 4)
    .map((part) => leadingInt32(part) & 0xff);
  return [T.B_RGB_COLOR_TYPE, { red, green, blue, alpha }];
}

/** By type name. Each gets the text after the opening bracket. */
const literals = new Map<string, (text: string) => Typed>([
  ["int8", (text) => [T.B_INT8_TYPE, (leadingInt32(text) << 24) >> 24]],
  ["int16", (text) => [T.B_INT16_TYPE, (leadingInt32(text) << 16) >> 16]],
  ["int32", (text) => [T.B_INT32_TYPE, leadingInt32(text)]],
  ["int64", (text) => [T.B_INT64_TYPE, leadingInteger(text).value]],
  ["bool", (text) => [T.B_BOOL_TYPE, /^true/i.test(text) || leadingInteger(text).value !== 0n]],
  ["float", (text) => [T.B_FLOAT_TYPE, float(text)]],
  ["double", (text) => [T.B_DOUBLE_TYPE, leadingFloat(text)]],
  [
    "bpoint",
    (text) => floats(T.B_POINT_TYPE, text.trim().split(text.includes(",") ? "," : / +/, 2)),
  ],
  ["brect", (text) => floats(T.B_RECT_TYPE, text.split(",", 4))],
  ["rgb_color", color],
  ["file", (text) => [T.B_REF_TYPE, refForPath(text.replace(/[)\]]$/, ""))]],
]);

/** Takes one word and adds it to the message, under `data` unless the word names a field. */
export function readValue(words: Words, message: BMessage): void {
  const word = words.take("a value");
  const equals = word.indexOf("=", 1);
  const name = equals < 0 ? "data" : word.slice(0, equals);
  if (!isValidName(name)) {
    words.fail(`The text before "=" is taken for a field's name. Put data= in front of the value.`);
  }
  const [type, value] = bareValue(word) ?? literalValue(word.slice(equals + 1));
  // An application looks for files under `refs`, and a property under `data`.
  const names = type === T.B_REF_TYPE ? new Set(["refs", name]) : [name];
  for (const field of names) {
    // As on Haiku, a value of another type than its field's first is left out.
    if ((message.field(field)?.type ?? type) === type) message.add(field, type, value);
  }
}

function bareValue(word: string): Typed | undefined {
  if (/^(true|false)$/i.test(word)) return [T.B_BOOL_TYPE, word.toLowerCase() === "true"];
  if (!/^-?[\d.]*$/.test(word)) return undefined;
  return word.includes(".") ? [T.B_FLOAT_TYPE, float(word)] : [T.B_INT32_TYPE, leadingInt32(word)];
}

function literalValue(text: string): Typed {
  const typeName = /^\w+(?=[([])/.exec(text)?.[0] ?? "";
  const literal = literals.get(typeName.toLowerCase());
  return literal?.(text.slice(typeName.length + 1)) ?? [T.B_STRING_TYPE, unquote(text)];
}
