import * as F from "../../../../proto/constants/specifiers.js";
import { B_BAD_TYPE } from "../../../../proto/constants/status.js";
import { B_FLOAT_TYPE, B_RAW_TYPE, B_STRING_TYPE } from "../../../../proto/constants/types.js";
import type { BMessage } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import { numbers } from "../describe/scalar-types.js";
import { secretRefusal } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import { successReply } from "../scripting/replies.js";
import { jsonOf, type ScriptRequest } from "../scripting/request.js";
import type { Suite, SuiteRow } from "../scripting/suite.js";
import { indexOfByte } from "./characters.js";
import { flattenRunArray, unflattenRunArray } from "./run-array.js";
import type { Range } from "./text-content.js";
import type { BTextView } from "./text-view.js";

const BY_RANGE = [F.B_RANGE_SPECIFIER, F.B_REVERSE_RANGE_SPECIFIER];

/** Two byte offsets. One alone stands for both. */
export const rangeType: ValueType<Range, readonly number[]> = {
  ...t.list(t.int32),
  schema: { type: "array", items: t.int32.schema, minItems: 1, maxItems: 2 },
  parse(input) {
    const given = [input]
      .flat()
      .flatMap((each) => (typeof each === "string" ? each.split(",") : each));
    const ends = numbers(
      given.length === 1 ? [...given, ...given] : given,
      2,
      "a start and an end",
    );
    return [t.int32.parse(ends[0]), t.int32.parse(ends[1])];
  },
};

/** The text to set. hey sends `to 42` as a number, and a person means the digits. */
export function textData(request: ScriptRequest): string {
  const field = request.message.field("data");
  const value = field?.values[0];
  if (typeof value !== "number" && typeof value !== "bigint") return request.data(t.string);
  // A float holds seven digits, and the rest are noise.
  return String(field?.type === B_FLOAT_TYPE ? Number(Number(value).toPrecision(7)) : value);
}

/** The view, unless its typing is hidden. */
export function readableText(view: BTextView, request: ScriptRequest): BTextView {
  if (view.isTypingHidden()) throw secretRefusal(request.object, request.property);
  return view;
}

function rangeOf(view: BTextView, request: ScriptRequest): Range {
  const start = request.position(view.textLength());
  return [start, start + request.range()];
}

function getRange(view: BTextView, request: ScriptRequest): string {
  const [start, end] = rangeOf(view, request);
  const text = readableText(view, request).getText(start, end - start);
  return start < 0 && request.form === F.B_RANGE_SPECIFIER ? "" : text;
}

/** With text it inserts, as Be's does, and with anything else it erases. */
function setRange(view: BTextView, request: ScriptRequest): void {
  const [start, end] = rangeOf(view, request);
  const json = jsonOf(request.message)?.data ?? undefined;
  if (json === undefined && !request.message.has("data", B_STRING_TYPE))
    return view.delete(start, end);
  const text = request.data(t.string);
  view.insert(text.slice(0, indexOfByte(text, end - start)), start);
}

/** The Be Book has the new selection in `data`, and Haiku has it in the specifier. */
function setSelection(view: BTextView, request: ScriptRequest): void {
  const { specifier } = request;
  const index = specifier.findInt32("index") ?? 0;
  const inSpecifier: Range = [index, index + (specifier.findInt32("range") ?? 0)];
  view.select(...(request.argument("data", rangeType) ?? inSpecifier));
}

const selectionRow = (name: string): SuiteRow<BTextView> => ({
  name,
  usage: "The byte offsets of the selection's start and end.",
  type: rangeType,
  get: (view) => view.getSelection(),
  set: setSelection,
});

function getRuns(view: BTextView): BMessage {
  const run = { offset: 0, font: view.font(), color: view.highColor() };
  return successReply().add("result", B_RAW_TYPE, flattenRunArray([run]));
}

function setRuns(view: BTextView, request: ScriptRequest): void {
  if (!request.message.has("data")) throw request.missing("data");
  const bytes = request.message.findData("data", B_RAW_TYPE);
  if (!bytes) throw new StatusError(B_BAD_TYPE, 'text_run_array needs "data" of type RAWT.');
  const [run] = unflattenRunArray(bytes);
  if (run) view.setFontAndColor(run.font, run.color);
}

export const textViewSuite: Suite<BTextView> = {
  name: "suite/vnd.Be-text-view",
  rows: [
    selectionRow("selection"),
    selectionRow("Selection"),
    { name: "Text", usage: "Counts the text's bytes.", count: (view) => view.textLength() },
    {
      name: "Text",
      usage:
        "A range of bytes. Setting inserts that many bytes of the data, or without data erases.",
      forms: BY_RANGE,
      type: t.string,
      get: getRange,
      set: setRange,
      delete: (view, request) => view.delete(...rangeOf(view, request)),
    },
    {
      name: "Text",
      usage: "The whole text.",
      type: t.string,
      get: (view, request) => readableText(view, request).text(),
      set: (view, request) => view.setText(textData(request)),
    },
    {
      name: "text_run_array",
      usage: "The style of a range, as a flattened run array. The whole text has one style.",
      forms: BY_RANGE,
      fields: { result: B_RAW_TYPE, data: B_RAW_TYPE },
      get: getRuns,
      set: setRuns,
    },
  ],
};
