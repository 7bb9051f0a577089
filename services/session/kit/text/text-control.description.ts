import { B_ALIGN_LEFT, B_FRAME_EVENTS, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import { BControl } from "../controls/control.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import type { Suite } from "../scripting/suite.js";
import { flagsProperty } from "../view/view.description.js";
import type { BTextControl } from "./text-control.js";
import { contentProperties, textAlignment } from "./text-view.description.js";
import { readableText, textData } from "./text-view.suite.js";
import { textControlArchive } from "./text.archive.js";

export const properties = {
  ...contentProperties((control: BTextControl) => control.textView()),
  divider: property(t.nullable(t.float), {
    doc: "Where the field starts. With null, that is after the label, or in a vertical group after the widest. With a frame and a label, it starts out in the middle.",
    default: undefined,
    get: (control: BTextControl) => control.chosenDivider(),
    set: (control, divider) => control.setDivider(divider),
  }),
  labelAlignment: property(textAlignment, {
    doc: "Where the label lies before the divider.",
    default: B_ALIGN_LEFT,
    get: (control: BTextControl) => control.getAlignment().label,
    set: (control, label) => control.setAlignment(label, control.getAlignment().text),
  }),
  alignment: property(textAlignment, {
    doc: "Where the text lies in the field.",
    default: B_ALIGN_LEFT,
    get: (control: BTextControl) => control.getAlignment().text,
    set: (control, text) => control.setAlignment(control.getAlignment().label, text),
  }),
  modificationMessage: property(t.nullable(t.message), {
    doc: "The message that it sends for each insertion and each deletion.",
    default: null,
    get: (control: BTextControl) => control.modificationMessage(),
    set: (control, message) => control.setModificationMessage(message),
  }),
  invalid: property(t.bool, {
    doc: "Whether its frame is red, to say that the text will not do.",
    default: false,
    get: (control: BTextControl) => control.isMarkedInvalid(),
    set: (control, invalid) => control.markAsInvalid(invalid),
  }),
  modified: live(t.bool, {
    doc: "Whether the text has changed, so that Enter or losing the focus will send its message.",
    get: (control: BTextControl) => control.isModified(),
    set: (control, modified) => control.setModified(modified),
  }),
};

const controlSuite = BControl.description.suite as Suite;

export const description = describe<BTextControl>({
  name: "BTextControl",
  doc: "A labelled field for one line of text. Enter or leaving it sends its message, if the text changed.",
  archive: textControlArchive,
  properties: { flags: flagsProperty(B_WILL_DRAW | B_FRAME_EVENTS), ...properties },
  omit: ["value"],
  rows: [
    {
      name: "Divider",
      usage: "Where the field starts now, also while that follows the label.",
      type: t.float,
      get: (control) => control.divider(),
    },
  ],
  suite: {
    name: controlSuite.name,
    rows: [
      ...controlSuite.rows.filter(({ name }) => name !== "Value"),
      {
        name: "Value",
        usage: "Its text. A number becomes its digits.",
        type: t.string,
        get: (control, request) => readableText(control.textView(), request).text(),
        set: (control, request) => control.setText(textData(request)),
      },
    ],
  },
  surface: {
    role: () => "textbox",
    keyView: (control) => control.textView(),
    activePoint: (control) => control.textView().frame().center(),
  },
});
