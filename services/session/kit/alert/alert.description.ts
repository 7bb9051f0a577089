import { buttonWidths, B_WIDTH_AS_USUAL } from "../../../../proto/constants/widgets.js";
import * as W from "../../../../proto/constants/windows.js";
import type { BHandler } from "../app/handler.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { mismatch, type ValueType } from "../describe/value-type.js";
import { keyNamed } from "../input/keys.js";
import { BY_INDEX_OR_NAME } from "../scripting/suite.js";
import { alertArchive } from "./alert.archive.js";
import type { BAlert } from "./alert.js";

/** A character, the name of a key such as `Escape`, or "" for none. */
export const shortcutKey: ValueType<string> = {
  ...t.string,
  parse(input) {
    const name = t.string.parse(input ?? "");
    const key = name === "" ? { bytes: "" } : keyNamed(name);
    if ("bytes" in key) return key.bytes;
    throw mismatch("a character, or a key such as Escape", input);
  },
};

/** One for each button. A single one needs no brackets, as hey could not write them. */
function perButton(item: ValueType<string>): ValueType<readonly string[], Labels> {
  const list = t.list(item);
  return {
    ...list,
    schema: { anyOf: [item.schema, list.schema] },
    parse: (input) => list.parse([input].flat().map((each) => each ?? "")),
  };
}

type Labels = string | readonly (string | null)[];

export const properties = {
  text: property(t.string, {
    doc: "What it says.",
    default: "",
    get: (alert: BAlert) => alert.text(),
    set: (alert, text) => alert.setText(text),
  }),
  buttons: property(perButton(t.string), {
    doc: "The buttons' labels, from left to right. The last is the default. With none, it gets OK.",
    default: [],
    get: (alert: BAlert) => alert.buttons().map((button) => button.label() ?? " "),
    set: (alert, labels) => alert.setButtons(labels),
  }),
  shortcuts: property(perButton(shortcutKey), {
    doc: 'The key that presses each button: a character, a name such as Escape, or "" for none.',
    default: [],
    get: (alert: BAlert) => alert.buttonShortcuts(),
    set: (alert, keys) => alert.setButtonShortcuts(keys),
  }),
  type: property(t.enumeration(W.alertTypes), {
    doc: "Its icon.",
    default: W.B_INFO_ALERT,
    get: (alert: BAlert) => alert.type(),
    set: (alert, type) => alert.setType(type),
  }),
  buttonWidth: property(t.enumeration(buttonWidths), {
    doc: "How wide its buttons are.",
    default: B_WIDTH_AS_USUAL,
    get: (alert: BAlert) => alert.buttonWidth(),
    set: (alert, width) => alert.setButtonWidth(width),
  }),
  buttonSpacing: property(t.enumeration(W.buttonSpacings), {
    doc: "Whether the first button stands apart from the rest.",
    default: W.B_EVEN_SPACING,
    get: (alert: BAlert) => alert.buttonSpacing(),
    set: (alert, spacing) => alert.setButtonSpacing(spacing),
  }),
  message: property(t.nullable(t.message), {
    doc: "What it sends when it is answered, with the button's index as `which`.",
    default: null,
    get: (alert: BAlert) => alert.invoker().message(),
    set(alert, message) {
      alert.invoker().setMessage(message);
      alert.changed("message");
    },
  }),
  target: live(t.nullable(t.reference<BHandler>("BHandler")), {
    doc: "Who gets its message. With none, the application does.",
    get: (alert: BAlert) => alert.invoker().chosenTarget() as BHandler | null,
    set(alert, target) {
      alert.invoker().setTarget(target);
      alert.changed("target");
    },
  }),
};

export const description = describe<BAlert>({
  name: "BAlert",
  doc: "A modal window with a text and some buttons, any of which closes it.",
  archive: alertArchive,
  properties,
  methods: {
    go: {
      doc: "Shows it and waits. Gives the pressed button's index, or -1 if it was closed otherwise.",
      returns: t.int32,
    },
    addButton: {
      doc: "Adds a button at the right, which becomes the default.",
      params: [
        { name: "label", type: t.string },
        { name: "key", type: shortcutKey, optional: true },
      ],
    },
  },
  rows: [
    { name: "Button", usage: "Counts its buttons.", count: (alert) => alert.countButtons() },
    {
      name: "Button",
      usage: "Addresses a button by its place or its label.",
      forms: BY_INDEX_OR_NAME,
      resolve: (alert, request) =>
        request.pick({ items: alert.buttons(), nameOf: (button) => button.label() }),
    },
  ],
  surface: { role: () => "alertdialog", label: (alert) => alert.text() },
});
