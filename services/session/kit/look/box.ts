import type { RgbColor } from "../../../../proto/color.js";
import { B_FANCY_BORDER, B_PLAIN_BORDER } from "../../../../proto/constants/views.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import { drawText } from "./controls.js";
import { centeredBaseline, drawGrooveFrame, drawRaisedFrame, fill } from "./primitives.js";

export const BOX_LABEL_INDENT = 10;
/** How far the border stays from each end of the label. */
const LABEL_GAP = 4;

export interface BoxState {
  readonly border: number;
  readonly label: string | null;
  /** Where its label lies, be that text or a view. */
  readonly labelFrame: BRect | undefined;
  readonly background: RgbColor;
}

export function drawBox(view: Drawable, bounds: BRect, state: BoxState): void {
  const { border, label, labelFrame, background } = state;
  const frame = bounds.with({ top: bounds.top + Math.ceil((labelFrame?.height() ?? 0) / 2) });
  if (border === B_FANCY_BORDER) drawGrooveFrame(view, frame, { base: background });
  else if (border === B_PLAIN_BORDER) drawRaisedFrame(view, frame, { base: background });
  if (!labelFrame) return;
  fill(view, labelFrame.insetBy(-LABEL_GAP, 0), background);
  drawText(view, label ?? "", [labelFrame.left, centeredBaseline(labelFrame, view.font())], {});
}
