// The parts that widgets' looks are made of. Each leaves the view's drawing state as it found it,
// and each frame returns the rectangle inside it.
import type { RgbColor } from "../../../../proto/color.js";
import { B_ROUND_CAP, B_ROUND_JOIN } from "../../../../proto/constants/graphics.js";
import { BPoint, type BRect, type PointLike, type RectLike } from "../../../../proto/geometry.js";
import { BGradientLinear } from "../graphics/brush.js";
import { mixColors, tintColor } from "../graphics/colors.js";
import type { Drawable } from "../graphics/drawable.js";
import type { BFont } from "../graphics/font.js";
import { dimmed, palette } from "./palette.js";

export interface PartState {
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly focused?: boolean;
  /** The colour that the part's shades come from. */
  readonly base?: RgbColor;
}

export type Direction = "left" | "up" | "right" | "down";

/** Runs `draw` in a colour, then restores the view's state. */
export function withColor(view: Drawable, color: RgbColor, draw: () => void): void {
  view.pushState();
  view.setHighColor(color);
  view.setPenSize(1);
  draw();
  view.popState();
}

/** A rectangle of one colour. One pixel wide or high, it is a line. */
export function fill(view: Drawable, rect: RectLike, color: RgbColor): void {
  withColor(view, color, () => view.fillRect(rect));
}

/** Colours spread evenly from the top to the bottom, or from left to right. */
export function gradient(rect: BRect, colors: RgbColor[], sideways = false): BGradientLinear {
  return new BGradientLinear(
    rect.leftTop(),
    sideways ? rect.rightTop() : rect.leftBottom(),
    colors,
  );
}

export function drawOutline(view: Drawable, rect: BRect, color: RgbColor): BRect {
  withColor(view, color, () => view.strokeRect(rect));
  return rect.insetBy(1);
}

/** A one-pixel frame in two colours, which meet halfway at the other two corners. */
export function drawBevel(
  view: Drawable,
  rect: BRect,
  topLeft: RgbColor,
  bottomRight: RgbColor,
): BRect {
  if (!rect.isValid()) return rect;
  const { left, top, right, bottom } = rect;
  withColor(view, topLeft, () => {
    view.fillRect([left, top, right, top]);
    view.fillRect([left, top, left, bottom]);
    view.setHighColor(bottomRight);
    view.fillRect([left, bottom, right, bottom]);
    view.fillRect([right, top, right, bottom]);
    view.setHighColor(mixColors(topLeft, bottomRight, 0.5));
    view.fillRect([right, top, right, top]);
    view.fillRect([left, bottom, left, bottom]);
  });
  return rect.insetBy(1);
}

/** A tint of the part's base colour. A disabled part has less contrast. */
export function shade(tint: number, { disabled, base = palette.panel }: PartState = {}): RgbColor {
  return tintColor(base, disabled ? 1 + (tint - 1) * 0.45 : tint);
}

/** The line around a control: dark, or blue while it has the keyboard focus. */
export function edgeColor(state: PartState = {}): RgbColor {
  return state.focused && !state.disabled ? palette.focus : shade(1.36, state);
}

/** One pixel, lit from the top left, as around a menu or a panel. */
export function drawRaisedFrame(view: Drawable, rect: BRect, state: PartState = {}): BRect {
  return drawBevel(view, rect, shade(0.3, state), shade(1.15, state));
}

/** Two pixels, as around a text field, a check box or a scrolled view. */
export function drawSunkenFrame(view: Drawable, rect: BRect, state: PartState = {}): BRect {
  const inner = drawBevel(view, rect, shade(1.08, state), shade(0.45, state));
  if (state.focused && !state.disabled) return drawOutline(view, inner, palette.focus);
  return drawBevel(view, inner, shade(1.4, state), shade(1.27, state));
}

/** Two pixels: a line etched into the surface, as around a box. */
export function drawGrooveFrame(view: Drawable, rect: BRect, state: PartState = {}): BRect {
  const [dark, light] = [shade(1.2, state), shade(0.3, state)];
  drawOutline(view, rect.with({ left: rect.left + 1, top: rect.top + 1 }), light);
  drawOutline(view, rect.with({ right: rect.right - 1, bottom: rect.bottom - 1 }), dark);
  return rect.insetBy(2);
}

/** The colours down the face of a button, a thumb or a tab. */
export function faceColors(state: PartState = {}): RgbColor[] {
  const tints = state.pressed ? [1.24, 1.16, 1.1] : [0.35, 0.7, 1.03];
  return tints.map((tint) => shade(tint, { ...state, base: state.base ?? palette.control }));
}

/** A bevelled face that fills `rect`: raised, or pushed in while pressed. */
export function drawFace(
  view: Drawable,
  rect: BRect,
  state: PartState & { readonly sideways?: boolean } = {},
): BRect {
  const tones = { ...state, base: state.base ?? palette.control };
  const [light, dark] = state.pressed ? [1.33, 1.12] : [0.1, 1.09];
  const inner = drawBevel(view, rect, shade(light, tones), shade(dark, tones));
  view.fillRect(inner, gradient(inner, faceColors(state), state.sideways));
  return inner;
}

/** A face inside a rounded edge, set slightly into the surface. The frame is three pixels. */
export function drawButtonShape(
  view: Drawable,
  rect: BRect,
  state: PartState & { readonly radius?: number; readonly background?: RgbColor } = {},
): BRect {
  const { radius = 2, background = palette.panel } = state;
  const surface = { disabled: state.disabled, base: background };
  const tones = { ...state, base: state.base ?? palette.control };
  const [light, dark] = state.pressed ? [1.33, 1.12] : [0.1, 1.09];
  const layers = [
    [shade(1.05, surface), shade(0.55, surface)],
    [edgeColor({ ...state, ...surface }), edgeColor({ ...state, ...surface })],
    [shade(light, tones), shade(dark, tones)],
    faceColors(state),
  ];
  layers.forEach((colors, inset) => {
    const layer = rect.insetBy(inset);
    const corner = Math.max(0, radius + 1 - inset);
    if (corner === 0) view.fillRect(layer, gradient(layer, colors));
    else view.fillRoundRect(layer, corner, corner, gradient(layer, colors));
  });
  return rect.insetBy(3);
}

export interface ArrowStyle {
  readonly color?: RgbColor;
  /** A triangle instead of a chevron. */
  readonly solid?: boolean;
  /** From the middle to either wing. By default the arrow suits `rect`. */
  readonly reach?: number;
}

/** An arrow in the middle of `rect`. */
export function drawArrow(
  view: Drawable,
  rect: BRect,
  direction: Direction,
  { color = shade(1.62), solid = false, reach }: ArrowStyle = {},
): void {
  const wing = reach ?? Math.max(2, Math.round(Math.min(rect.width(), rect.height()) / 4));
  const sign = direction === "left" || direction === "up" ? -1 : 1;
  const { x, y } = rect.center();
  const tip = sign * Math.ceil(wing / 2);
  const at = (along: number, across: number): PointLike =>
    direction === "left" || direction === "right"
      ? [x + along, y + across]
      : [x + across, y + along];
  const points = [at(tip - sign * wing, -wing), at(tip, 0), at(tip - sign * wing, wing)];
  if (solid) withColor(view, color, () => view.fillPolygon(points));
  else strokeMark(view, points, color, 1.5);
}

/** A tick that fills `rect`, as in a menu. */
export function drawCheckMark(view: Drawable, rect: BRect, color: RgbColor = palette.text): void {
  const at = (x: number, y: number) =>
    new BPoint(rect.left + rect.width() * x, rect.top + rect.height() * y);
  strokeMark(view, [at(0.05, 0.55), at(0.36, 0.92), at(0.95, 0.08)], color, markWeight(rect));
}

/** A cross that fills `rect`, as in a check box. */
export function drawCrossMark(view: Drawable, rect: BRect, color: RgbColor = palette.mark): void {
  strokeMark(view, [rect.leftTop(), rect.rightBottom()], color, markWeight(rect));
  strokeMark(view, [rect.leftBottom(), rect.rightTop()], color, markWeight(rect));
}

function markWeight(rect: BRect): number {
  return Math.max(2, rect.width() / 4.5);
}

function strokeMark(view: Drawable, points: PointLike[], color: RgbColor, weight: number): void {
  withColor(view, color, () => {
    view.setPenSize(weight);
    view.setLineMode(B_ROUND_CAP, B_ROUND_JOIN);
    view.strokePolygon(points, false);
  });
}

export interface LabelStyle {
  readonly disabled?: boolean;
  /** Underlines the label in the keyboard focus colour. */
  readonly focused?: boolean;
  readonly color?: RgbColor;
  /** What a disabled label fades into. */
  readonly background?: RgbColor;
  /** The view's font by default. */
  readonly font?: BFont;
}

/** Draws text from the left end of its baseline. */
export function drawLabel(
  view: Drawable,
  text: string,
  at: PointLike,
  style: LabelStyle = {},
): void {
  const { color = palette.text, font = view.font() } = style;
  withColor(view, style.disabled ? dimmed(color, style.background) : color, () => {
    view.setFont(font);
    view.drawString(text, at);
  });
  if (style.focused && !style.disabled) drawFocusMark(view, at, font.stringWidth(text));
}

/** The underline of a focused label that starts at `at` on its baseline. */
function drawFocusMark(view: Drawable, at: PointLike, width: number): void {
  const { x, y } = BPoint.from(at);
  fill(view, [x, y + 2, x + Math.ceil(width) - 1, y + 2], palette.focus);
}

/** The baseline that centres a line of text in `rect`. */
export function centeredBaseline(rect: BRect, font: BFont): number {
  const { ascent, descent } = font.getHeight();
  return Math.round(rect.top + (rect.height() + 1 + ascent - descent) / 2 - 0.25);
}
