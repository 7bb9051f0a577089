// Menu bars and menu fields.
import type { RgbColor } from "../../../../proto/color.js";
import { B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import { B_ALIGN_CENTER, B_ALIGN_RIGHT } from "../../../../proto/constants/views.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import type { BFont } from "../graphics/font.js";
import type { Insets } from "../layout/sizes.js";
import { lineHeight } from "./menu.js";
import {
  drawArrow,
  drawBevel,
  drawButtonShape,
  drawLabel,
  fill,
  gradient,
  type LabelStyle,
  type PartState,
  shade,
} from "./primitives.js";

export const BAR_MARGINS: Insets = [8, 2, 8, 2];
/** The room between a field's button and its divider or its right edge. */
export const FIELD_INSET = 2;

const MARKER_WIDTH = 15;
const LABEL_GAP = 4;

export const fieldMargins = (hasMarker: boolean): Insets => [
  9,
  3,
  hasMarker ? 8 + MARKER_WIDTH : 9,
  2,
];

export function fieldLabelWidth(font: BFont, label: string | null): number {
  return label === null ? 0 : Math.ceil(font.stringWidth(label)) + LABEL_GAP + FIELD_INSET;
}

export function drawBarBackground(view: Drawable, bounds: BRect, base: RgbColor): void {
  view.fillRect(bounds, gradient(bounds, [shade(0.6, { base }), shade(1.04, { base })]));
}

export function drawBarBorder(view: Drawable, frame: BRect): void {
  drawBevel(view, frame, shade(0.3), shade(1.1));
  fill(view, frame.with({ top: frame.bottom }), shade(1.295));
}

export function drawFieldButton(
  view: Drawable,
  bounds: BRect,
  state: PartState & { readonly background: RgbColor; readonly marker: boolean },
): void {
  const face = drawButtonShape(view, bounds, state);
  if (!state.marker || face.width() < MARKER_WIDTH) return;
  const left = face.right - MARKER_WIDTH + 1;
  fill(view, face.with({ left, right: left }), shade(1.2, state));
  fill(view, face.with({ left: left + 1, right: left + 1 }), shade(0.4, state));
  const arrow = { color: shade(1.7, state), solid: true, reach: 3 };
  drawArrow(view, face.with({ left: left + 2 }), "down", arrow);
}

/** `room` reaches to the divider, and is as tall as the button, whose text the label lines up with. */
export function drawFieldLabel(
  view: Drawable,
  label: string,
  room: BRect,
  alignment: number,
  style: LabelStyle,
): void {
  const font = view.font();
  const width = room.width() - LABEL_GAP;
  const text = font.truncateString(label, B_TRUNCATE_END, width);
  const share = alignment === B_ALIGN_RIGHT ? 1 : alignment === B_ALIGN_CENTER ? 0.5 : 0;
  const [, top, , bottom] = fieldMargins(false);
  const slack = Math.floor((room.height() - top - bottom - lineHeight(font)) / 2);
  const baseline = room.top + top + slack + Math.floor(font.getHeight().ascent);
  drawLabel(
    view,
    text,
    [room.left + Math.floor((width - font.stringWidth(text)) * share), baseline],
    style,
  );
}
