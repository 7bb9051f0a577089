// Text views and text controls.
import type { RgbColor } from "../../../../proto/color.js";
import { B_FAILURE_COLOR, B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import { B_ALIGN_CENTER, B_ALIGN_RIGHT } from "../../../../proto/constants/views.js";
import type { BRect, PointLike } from "../../../../proto/geometry.js";
import { mixColors, uiColor } from "../graphics/colors.js";
import type { Drawable } from "../graphics/drawable.js";
import { dimmed, palette } from "./palette.js";
import {
  drawLabel,
  drawOutline,
  drawSunkenFrame,
  fill,
  type PartState,
  withColor,
} from "./primitives.js";

export const FIELD_BORDER = 2;
/** Between a label and its field. */
export const LABEL_GAP = 6;

export interface LineToDraw {
  /** The stretches between tabs, each with the left end of its baseline. */
  readonly pieces: readonly { readonly text: string; readonly at: PointLike }[];
  readonly selection: BRect | undefined;
}

/** In an active window the selection is inverted, as on BeOS. In any other it is grey. */
export function drawTextLines(
  view: Drawable,
  lines: readonly LineToDraw[],
  { color, active }: { color: RgbColor; active: boolean },
): void {
  const selections = lines.flatMap(({ selection }) => selection ?? []);
  if (!active) for (const rect of selections) fill(view, rect, palette.panel);
  withColor(view, color, () => {
    for (const { text, at } of lines.flatMap(({ pieces }) => pieces)) view.drawString(text, at);
  });
  if (active) for (const rect of selections) view.invertRect(rect);
}

export function drawCaret(view: Drawable, rect: BRect, color: RgbColor): void {
  fill(view, rect, color);
}

/** The colours inside a text control's field. */
export function fieldColors(
  text: RgbColor,
  disabled: boolean,
): { text: RgbColor; background: RgbColor } {
  if (!disabled) return { text, background: palette.document };
  return { text: dimmed(text), background: mixColors(palette.document, palette.panel, 0.6) };
}

export interface TextControlState extends PartState {
  readonly label: string | null;
  readonly alignment: number;
  readonly invalid: boolean;
}

/** The frame that fills `field`, and the label to its left. */
export function drawTextControl(view: Drawable, field: BRect, state: TextControlState): void {
  drawSunkenFrame(view, field, state);
  if (state.invalid && !state.disabled)
    drawOutline(view, field.insetBy(1), uiColor(B_FAILURE_COLOR));
  if (!state.label) return;

  const font = view.font();
  // A label may use most of the gap before it is cut short.
  const label = font.truncateString(state.label, B_TRUNCATE_END, field.left - 1);
  const spare = Math.max(0, field.left - LABEL_GAP - font.stringWidth(label));
  const share = { [B_ALIGN_RIGHT]: 1, [B_ALIGN_CENTER]: 0.5 }[state.alignment] ?? 0;
  const baseline = field.top + FIELD_BORDER + 1 + Math.ceil(font.getHeight().ascent);
  drawLabel(view, label, [Math.floor(spare * share), baseline], {
    color: view.highColor(),
    disabled: state.disabled,
    background: state.base,
  });
}
