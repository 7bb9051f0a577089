// Buttons, check boxes, radio buttons, and the text that controls and string views show.
import type { RgbColor } from "../../../../proto/color.js";
import { B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import { B_ALIGN_CENTER, B_ALIGN_RIGHT } from "../../../../proto/constants/views.js";
import { B_CONTROL_PARTIALLY_ON } from "../../../../proto/constants/widgets.js";
import { BRect, type BSize, type PointLike } from "../../../../proto/geometry.js";
import { mixColors } from "../graphics/colors.js";
import type { Drawable } from "../graphics/drawable.js";
import type { BFont } from "../graphics/font.js";
import { dimmed, palette } from "./palette.js";
import {
  centeredBaseline,
  drawArrow,
  drawButtonShape,
  drawCrossMark,
  drawLabel,
  drawSunkenFrame,
  edgeColor,
  fill,
  gradient,
  type LabelStyle,
  type PartState,
  shade,
  withColor,
} from "./primitives.js";

export interface ControlState {
  readonly disabled: boolean;
  readonly focused: boolean;
  /** The colour of what it lies on. */
  readonly background: RgbColor;
}

/** The state for the edges that set a control into what it lies on. */
export function surfaceOf({ disabled, background }: ControlState): PartState {
  return { disabled, base: background };
}

// Text

const LABEL_SPACING = 6;

export function textHeight(font: BFont): number {
  const { ascent, descent } = font.getHeight();
  return Math.ceil(ascent + descent);
}

export function textSize(font: BFont, text: string): BSize {
  return { width: Math.ceil(font.stringWidth(text)), height: textHeight(font) };
}

export function linesSize(font: BFont, lines: readonly string[]): BSize {
  const width = lines.reduce((widest, line) => Math.max(widest, font.stringWidth(line)), 0);
  return { width: Math.ceil(width), height: lines.length * textHeight(font) };
}

/** Text in the view's high colour, with no focus mark. */
export function drawText(view: Drawable, text: string, at: PointLike, style: LabelStyle): void {
  const { disabled, background } = style;
  if (text) drawLabel(view, text, at, { disabled, background, color: view.highColor() });
}

/** A text at each end of a line. Where both do not fit, the longer is cut short first. */
export function drawEnds(
  view: Drawable,
  { left, right }: BRect,
  baseline: number,
  texts: readonly (string | null | undefined)[],
  style: LabelStyle,
): void {
  const font = view.font();
  const [first, second] = [texts[0] ?? "", texts[1] ?? ""];
  const room = right + 1 - left - (first && second ? LABEL_SPACING : 0);
  const share = Math.max(room / 2, room - font.stringWidth(first));
  const last = font.truncateString(second, B_TRUNCATE_END, share);
  const width = font.stringWidth(last);
  drawText(view, font.truncateString(first, B_TRUNCATE_END, room - width), [left, baseline], style);
  drawText(view, last, [Math.floor(right + 1 - width), baseline], style);
}

const SHARES_BEFORE = new Map([
  [B_ALIGN_CENTER, 0.5],
  [B_ALIGN_RIGHT, 1],
]);

/** Lines of text, midway down `bounds`. */
export function drawLines(
  view: Drawable,
  bounds: BRect,
  lines: readonly string[],
  style: { readonly alignment: number; readonly truncation: number; readonly updateRect: BRect },
): void {
  const font = view.font();
  const [width, height] = [bounds.width() + 1, textHeight(font)];
  const bottom = Math.max(bounds.bottom - (lines.length - 1) * height, bounds.top + height - 1);
  const centered = centeredBaseline(lines.length > 1 ? bounds.with({ bottom }) : bounds, font);
  // A frame that is too low loses the room above the capitals, and not the descenders.
  const lowest = lines.length > 1 ? centered : bounds.bottom - Math.floor(font.getHeight().descent);
  const first = Math.min(centered, lowest);
  lines.forEach((line, index) => {
    const baseline = first + index * height;
    const { top, bottom } = style.updateRect;
    if (baseline + height < top || baseline - 2 * height > bottom) return;
    const text = font.truncateString(line, style.truncation, width);
    const before = (width - font.stringWidth(text)) * (SHARES_BEFORE.get(style.alignment) ?? 0);
    drawText(view, text, [bounds.left + Math.floor(before), baseline], {});
  });
}

// Buttons

/** The room on each side of a default button's face. */
export const DEFAULT_RING = 3;
export const POP_UP_WIDTH = 16;

export function leastButtonHeight(font: BFont): number {
  return textHeight(font) + 12;
}

export function buttonSize(font: BFont, label: string | null): BSize {
  const { ascent, descent } = font.getHeight();
  return {
    width: textSize(font, label ?? "").width + 20,
    height: Math.max(Math.ceil(1.8 * (ascent + descent)), leastButtonHeight(font)),
  };
}

export interface ButtonState extends ControlState {
  readonly pressed: boolean;
  readonly isDefault: boolean;
  /** The part of a pop-up button that holds its arrow. */
  readonly arrow: BRect | undefined;
}

export function drawButton(
  view: Drawable,
  bounds: BRect,
  label: string | null,
  state: ButtonState,
): void {
  const { isDefault, arrow, disabled } = state;
  const ring = mixColors(state.background, palette.controlHighlight, disabled ? 0.2 : 0.55);
  if (isDefault) withColor(view, ring, () => view.fillRoundRect(bounds.insetBy(1), 5));
  let face = drawButtonShape(view, bounds.insetBy(isDefault ? DEFAULT_RING : 0), state);
  if (arrow) {
    const inside = face.with({ left: arrow.left });
    fill(view, inside.with({ right: arrow.left }), shade(1.22, { disabled }));
    const color = shade(1.68, { disabled });
    drawArrow(view, inside.offsetBy(1, 0), "down", { solid: true, reach: 3, color });
    face = face.with({ right: arrow.left - 1 });
  }
  const font = view.font();
  const text = font.truncateString(label ?? "", B_TRUNCATE_END, face.width() + 1);
  const left = Math.round(face.left + (face.width() + 1 - font.stringWidth(text)) / 2);
  const style = { ...state, color: view.highColor(), background: palette.control };
  if (text) drawLabel(view, text, [left, centeredBaseline(face, font)], style);
}

// Check boxes and radio buttons

export interface MarkState extends ControlState {
  readonly pressed: boolean;
  readonly value: number;
}

function markFrame(font: BFont): BRect {
  const side = Math.ceil(font.getHeight().ascent + 3);
  return new BRect(0, 2, side, side + 2);
}

export function markableSize(font: BFont, label: string | null): BSize {
  const { right, bottom } = markFrame(font);
  const beside = label === null ? 0 : LABEL_SPACING + textSize(font, label).width;
  return { width: right + beside, height: bottom + 2 };
}

export function drawCheckBox(view: Drawable, label: string | null, state: MarkState): void {
  const frame = markFrame(view.font());
  const inside = drawSunkenFrame(view, frame, { ...surfaceOf(state), focused: state.focused });
  view.fillRect(inside, gradient(inside, wellColors(state)));
  const [mark, color] = [inside.insetBy(Math.round(inside.width() / 5)), markColor(state)];
  const { y } = mark.center();
  if (state.value === B_CONTROL_PARTIALLY_ON)
    fill(view, mark.with({ top: Math.ceil(y - 1), bottom: Math.floor(y + 1) }), color);
  else if (state.value !== 0 || state.pressed) drawCrossMark(view, mark, color);
  drawMarkLabel(view, frame, label, state);
}

export function drawRadioButton(view: Drawable, label: string | null, state: MarkState): void {
  const frame = markFrame(view.font());
  const surface = surfaceOf(state);
  const edge = edgeColor({ ...surface, focused: state.focused });
  const layers = [[shade(1.08, surface), shade(0.45, surface)], [edge, edge], wellColors(state)];
  layers.forEach((colors, inset) =>
    view.fillEllipse(frame.insetBy(inset), gradient(frame.insetBy(inset), colors)),
  );
  const dot = frame.insetBy(Math.round(frame.width() * 0.3));
  if (state.value !== 0 || state.pressed)
    withColor(view, markColor(state), () => view.fillEllipse(dot));
  drawMarkLabel(view, frame, label, state);
}

function wellColors({ disabled, pressed, background }: MarkState): RgbColor[] {
  const base = disabled ? mixColors(palette.document, background, 0.6) : palette.document;
  return (pressed ? [1.16, 1.06] : [1.05, 1, 1]).map((tint) => shade(tint, { disabled, base }));
}

/** Under the mouse the mark is pale, halfway between coming and going. */
function markColor({ disabled, pressed, background }: MarkState): RgbColor {
  if (disabled) return dimmed(palette.mark, background);
  return pressed ? mixColors(palette.mark, palette.document, 0.45) : palette.mark;
}

function drawMarkLabel(view: Drawable, mark: BRect, label: string | null, state: MarkState): void {
  const at = [mark.right + LABEL_SPACING, centeredBaseline(mark, view.font())] as const;
  if (label !== null) drawLabel(view, label, at, { ...state, color: view.highColor() });
}
