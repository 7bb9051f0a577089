// The fields of text views and text controls.
import { B_BOOL_TYPE, B_INT32_TYPE, B_RAW_TYPE } from "../../../../proto/constants/types.js";
import { rgb } from "../../../../proto/color.js";
import { type ArchiveField, constant, field, pool } from "../archive/field.js";
import { unlessRefused } from "../archive/field-values.js";
import { setNearestFont } from "../archive/fonts.js";
import type { ArchiveInput } from "../archive/input.js";
import { flattenRunArray, unflattenRunArray } from "./run-array.js";
import type { BTextControl } from "./text-control.js";
import type { BTextView } from "./text-view.js";

const always = { always: true };
const B_CMAP8 = 4;
/** Text this close to the corner has the usual margins, or none that a person would notice. */
const USUAL_INSET = 3;

const textRect: ArchiveField<BTextView> = {
  write(view, out) {
    // Until it has text, Haiku's keeps the whole rectangle that it was made with.
    const isUntouched = view.textLength() === 0 && !view.chosenInsets();
    out.message.addRect("_trect", isUntouched ? view.frame().offsetTo(0, 0) : view.textRect());
  },
  read(input) {
    const [[rect], [frame]] = [input.rects("_trect"), input.rects("_frame")];
    if (!rect || !frame) return;
    if (!input.isFromBeOS() && Math.max(rect.left, rect.top) <= USUAL_INSET) return;
    const right = input.flag("_wrap") ? frame.width() - rect.right : rect.left;
    // Text that is not wrapped is aligned by moving its rectangle.
    if (!input.flag("_wrap") && input.number("_align")) return;
    const insets = [rect.left, rect.top, right, rect.top];
    input.set(
      "insets",
      insets.map((inset) => Math.max(0, Math.round(inset))),
    );
  },
};

const selection: ArchiveField<BTextView> = {
  write(view, out) {
    out.addInts("_sel", ...(view.isTypingHidden() ? [0, 0] : view.getSelection()));
  },
  read: (input) => input.ignore("_sel"),
};

/** Each takes the lowest byte of a word, so the byte order and the word's size do not matter. */
function disallowedIn(input: ArchiveInput): string {
  const bytes = new Set(input.data("_dis_ch")[0]);
  return String.fromCharCode(...bytes).replace(/[^\t\n -~]/g, "");
}

const disallowedChars: ArchiveField<BTextView> = {
  write(view, out) {
    const ascii = view.disallowedChars().match(/[^\u0080-\uffff]/g) ?? [];
    const words = ascii.flatMap((character) => [character.charCodeAt(0), 0, 0, 0]);
    if (words.length > 0) out.add("_dis_ch", B_RAW_TYPE, Uint8Array.from(words));
  },
  read: (input) => input.set("disallowedChars", disallowedIn(input)),
};

const runs: ArchiveField<BTextView> = {
  write(view, out) {
    const run = { offset: 0, font: view.font(), color: view.highColor() };
    out.add("_runs", B_RAW_TYPE, flattenRunArray([run]));
  },
  read(input) {
    const [bytes] = input.data("_runs");
    const found = bytes ? unlessRefused(() => unflattenRunArray(bytes)) : [];
    if (!found) return input.warnOfValue("_runs");
    if (found.length > 1) input.warn("Styled text, set in its first style", input.mention());
    if (!found[0]) return;
    const { red, green, blue } = found[0].color;
    setNearestFont(input, found[0].font);
    if (red + green + blue > 0) input.set("highColor", rgb(red, green, blue));
  },
};

export const textViewArchive: ArchiveField<BTextView>[] = [
  field("_text", "text", always),
  field("_align", "alignment", always),
  field("_tab", "tabWidth", always),
  constant("_col_sp", B_INT32_TYPE, B_CMAP8),
  textRect,
  field("_max", "maxBytes", always),
  selection,
  constant("_stylable", B_BOOL_TYPE, false),
  field("_auto_in", "autoIndent", always),
  field("_wrap", "wordWrap", always),
  field("_nsel", "selectable", { ...always, invert: true }),
  field("_nedit", "editable", { ...always, invert: true }),
  field("_password", "hideTyping", always),
  disallowedChars,
  runs,
];

const divider: ArchiveField<BTextControl> = {
  ...field("_divide", "divider"),
  write: (control, out) => out.addFloats("_divide", control.divider()),
};

/** The text and its limits lie in the private text view. */
const content: ArchiveField<BTextControl> = {
  write(_control, out) {
    out.refer("BTextControl:textViewItem", null);
    // Haiku's own slip of the name.
    out.refer("BMenuField:labelItem", null);
  },
  read(input) {
    input.ignore("BTextControl:textViewItem", "BMenuField:labelItem", "_val");
    const part = input.takePart("_input_") ?? input.takeView((view) => view.message.has("_trect"));
    if (!part) return;
    input.set("text", part.text("_text"));
    input.set("maxBytes", part.number("_max"));
    input.set("hideTyping", part.flag("_password"));
    input.set("disallowedChars", disallowedIn(part));
  },
};

export const textControlArchive: ArchiveField<BTextControl>[] = [
  field("_a_label", "labelAlignment", always),
  field("_a_text", "alignment", always),
  divider,
  field("_mod_msg", "modificationMessage"),
  content,
  pool,
];
