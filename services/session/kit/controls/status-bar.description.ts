import { B_FRAME_EVENTS, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import { describe, type Key, type Parameter, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { mismatch } from "../describe/value-type.js";
import { palette } from "../look/palette.js";
import { flagsProperty } from "../view/view.description.js";
import { statusBarArchive } from "./controls.archive.js";
import type { BStatusBar } from "./status-bar.js";

export const USUAL_MAX_VALUE = 100;

const amount: typeof t.float = {
  ...t.float,
  schema: { ...t.float.schema, minimum: 0 },
  parse(input) {
    const value = t.float.parse(input);
    if (value < 0) throw mismatch("a number that is not negative", input);
    return value;
  },
};

function textProperty(
  doc: string,
  get: (bar: BStatusBar) => string,
  set: (bar: BStatusBar, text: string) => void,
): Key<BStatusBar, string> {
  return property(t.string, { doc, default: "", get, set });
}

export const properties = {
  label: textProperty(
    "The lasting text above the bar's left end.",
    (bar) => bar.label(),
    (bar, text) => bar.setLabel(text),
  ),
  text: textProperty(
    "The changing text after the label.",
    (bar) => bar.text(),
    (bar, text) => bar.setText(text),
  ),
  trailingText: textProperty(
    "The changing text before the trailing label.",
    (bar) => bar.trailingText(),
    (bar, text) => bar.setTrailingText(text),
  ),
  trailingLabel: textProperty(
    "The lasting text above the bar's right end.",
    (bar) => bar.trailingLabel(),
    (bar, text) => bar.setTrailingLabel(text),
  ),
  maxValue: property(amount, {
    doc: "The value at which the bar is full.",
    default: USUAL_MAX_VALUE,
    get: (bar: BStatusBar) => bar.maxValue(),
    set: (bar, max) => bar.setMaxValue(max),
  }),
  value: property(t.float, {
    doc: "How far the work has come, from 0 to `maxValue`.",
    default: 0,
    get: (bar: BStatusBar) => bar.currentValue(),
    set: (bar, value) => bar.setTo(value),
  }),
  barColor: property(t.color, {
    doc: "The colour of the filled part.",
    default: palette.statusBar,
    get: (bar: BStatusBar) => bar.barColor(),
    set: (bar, color) => bar.setBarColor(color),
  }),
  barHeight: property(t.nullable(amount), {
    doc: "The bar's height. Without one, it suits the font.",
    default: null,
    get: (bar: BStatusBar) => bar.chosenBarHeight(),
    set: (bar, height) => bar.setBarHeight(height),
  }),
};

const texts = (...names: string[]): Parameter[] =>
  names.map((name) => ({ name, type: t.string, optional: true }));

export const description = describe<BStatusBar>({
  name: "BStatusBar",
  doc: "A bar that shows how far some work has come.",
  archive: statusBarArchive,
  properties: { ...properties, flags: flagsProperty(B_WILL_DRAW | B_FRAME_EVENTS) },
  methods: {
    update: {
      doc: "Adds to its value. A text that is left out stays as it is.",
      params: [{ name: "delta", type: t.float }, ...texts("text", "trailingText")],
    },
    setTo: {
      doc: "Sets its value. A text that is left out stays as it is.",
      params: [{ name: "value", type: t.float }, ...texts("text", "trailingText")],
    },
    reset: {
      doc: "Empties it, clears its texts, replaces its labels and makes `maxValue` 100.",
      params: texts("label", "trailingLabel"),
    },
  },
  surface: { role: () => "progressbar", label: (bar) => bar.label() || null },
});
