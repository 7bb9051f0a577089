// Frames from BeOS were drawn to fit its font, which is a little narrower than ours. The frames stay
// as they were archived, and a label that would be cut off is set slightly smaller.
import { BRect } from "../../../../proto/geometry.js";
import { BFont } from "../graphics/font.js";
import { markableSize } from "../look/controls.js";
import { FIELD_INSET, fieldLabelWidth, fieldMargins } from "../look/menu-bar.js";
import type { ArchiveField } from "./field.js";
import type { ArchiveInput, Node } from "./input.js";

/** In percent of its size. A label that was smaller still would stand out more than a clipped one. */
const SHARES = [100, 95, 90, 85];
const BUTTON_EDGES = 8;

type Measure = (font: BFont, text: string) => number;

/** By class: how wide its label is with what stands beside it. */
const WIDTHS: Readonly<Record<string, Measure>> = {
  BStringView: (font, text) => font.stringWidth(text) - 1,
  BButton: (font, text) => font.stringWidth(text) + BUTTON_EDGES,
  BCheckBox: (font, text) => markableSize(font, text).width,
  BRadioButton: (font, text) => markableSize(font, text).width,
  BTextControl: (font, text) => font.stringWidth(text) + 2,
  BMenuField: (font, text) => fieldLabelWidth(font, text) - FIELD_INSET,
};

function shrinkLabel({ values }: ArchiveInput, font: BFont, frame: BRect): void {
  const [measure, text] = [WIDTHS[values.class as string], values.label ?? values.text];
  if (!measure || typeof text !== "string") return;
  const room = typeof values.divider === "number" ? values.divider : frame.width();
  const fonts = SHARES.map((share) => font.with({ size: (share * font.size()) / 100 }));
  values.font = fonts.find((each) => measure(each, text) <= room) ?? font;
}

/** BeOS drew a much smaller arrow. Where there is room for only one, the choice matters more. */
function dropMarker({ values }: ArchiveInput, font: BFont, frame: BRect): void {
  const { name = "", items = [] } = (values.menu ?? {}) as { name?: string; items?: Node[] };
  const shown = (items.find((item) => item.marked)?.label as string | undefined) ?? name;
  const room = frame.width() - Number(values.divider ?? 0) - 2 * FIELD_INSET;
  const fits = (hasMarker: boolean): boolean => {
    const [left, , right] = fieldMargins(hasMarker);
    return left + font.stringWidth(shown) + right <= room;
  };
  if (shown && !fits(true) && fits(false)) values.popUpMarker = false;
}

export const fittedLabel: ArchiveField = {
  finish(input) {
    const { font, frame } = input.values;
    if (!input.isFromBeOS() || !(font instanceof BFont) || !(frame instanceof BRect)) return;
    shrinkLabel(input, font, frame);
    if (input.is("BMenuField")) dropMarker(input, font, frame);
  },
};
