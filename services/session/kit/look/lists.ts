// The rows of a list, and the latches of an outline.
import type { RgbColor } from "../../../../proto/color.js";
import type { BRect, BSize } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import type { BFont } from "../graphics/font.js";
import { palette } from "./palette.js";
import { centeredBaseline, drawArrow, drawLabel, fill, shade } from "./primitives.js";

export const OUTLINE_INDENT = 11;
export const LATCH_WIDTH = 12;
const TEXT_INSET = 6;

export interface RowState {
  readonly selected: boolean;
  readonly disabled: boolean;
  readonly color: RgbColor;
  readonly background: RgbColor;
  /** Whether the background must be painted too. */
  readonly complete: boolean;
}

export function textRowSize(text: string, font: BFont): BSize {
  const { ascent, descent, leading } = font.getHeight();
  return {
    width: Math.ceil(font.stringWidth(text)) + TEXT_INSET,
    height: Math.ceil(ascent) + Math.ceil(descent) + Math.ceil(leading) + 4,
  };
}

export function drawRowSelection(view: Drawable, rect: BRect): void {
  fill(view, rect, palette.listSelection);
}

export function drawTextRow(view: Drawable, rect: BRect, text: string, state: RowState): void {
  const { selected, disabled, color, complete } = state;
  const background = selected ? palette.listSelection : state.background;
  if (selected || complete) fill(view, rect, background);
  const baseline = centeredBaseline(rect, view.font());
  drawLabel(view, text, [rect.left + TEXT_INSET, baseline], { disabled, color, background });
}

export function drawLatch(view: Drawable, rect: BRect, expanded: boolean): void {
  const style = { color: shade(1.555), reach: 3 };
  drawArrow(view, rect.offsetBy(2, 0), expanded ? "down" : "right", style);
}
