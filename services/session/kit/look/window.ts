// A window's border, tab, buttons and resize knob.
import type { RgbColor } from "../../../../proto/color.js";
import { B_TRUNCATE_MIDDLE } from "../../../../proto/constants/graphics.js";
import { BRect } from "../../../../proto/geometry.js";
import { BGradientLinear } from "../graphics/brush.js";
import { tintColor } from "../graphics/colors.js";
import type { Drawable } from "../graphics/drawable.js";
import type { Decor, DecorPart, Tab } from "../window/decor.js";
import { palette } from "./palette.js";
import {
  centeredBaseline,
  drawBevel,
  drawLabel,
  drawOutline,
  fill,
  gradient,
} from "./primitives.js";

export interface DecorState {
  readonly title: string;
  readonly active: boolean;
  /** The part that the mouse holds down. */
  readonly pressed: DecorPart | undefined;
}

const EDGE = 1.3;
const DARK_EDGE = 1.52;
const SHINE = 0.1;
const SHADE = 1.13;

type Ring = readonly [topLeft: number, bottomRight: number];
const outerRing: Ring = [EDGE, DARK_EDGE];
const innerRing: Ring = [EDGE, EDGE];

/** The tints of each one-pixel ring, from the outside in, by the border's width. */
const borders = new Map<number, Ring[]>([
  [1, [outerRing]],
  [3, [outerRing, [0.6, 1.05], innerRing]],
  [5, [outerRing, [SHINE, SHADE], [1, 1], [SHADE, SHINE], innerRing]],
]);

/** Goes on after the window's views, since the knob lies over them. */
export function drawDecor(pen: Drawable, decor: Decor, state: DecorState): void {
  const color = state.active ? palette.border : palette.inactiveBorder;
  let ring = decor.border;
  for (const [topLeft, bottomRight] of borders.get(decor.content.left - ring.left) ?? []) {
    ring = drawBevel(pen, ring, tintColor(color, topLeft), tintColor(color, bottomRight));
  }
  if (decor.knob) drawKnob(pen, decor.knob, color, state.active && decor.grip !== undefined);
  else if (decor.grip) drawGrip(pen, decor.grip, decor.content, color);
  if (decor.tab) drawTab(pen, decor.tab, color, state);
}

/** Two notches that mark off the corner of the border. */
function drawGrip(pen: Drawable, grip: BRect, content: BRect, color: RgbColor): void {
  const notch = tintColor(color, EDGE);
  if (grip.left < content.left || grip.top < content.top) return;
  fill(pen, [grip.left, content.bottom + 1, grip.left, grip.bottom - 1], notch);
  fill(pen, [content.right + 1, grip.top, grip.right - 1, grip.top], notch);
}

function drawKnob(pen: Drawable, knob: BRect, color: RgbColor, usable: boolean): void {
  const { left, top, right, bottom } = knob;
  const face = new BRect(left + 1, top + 1, right - 2, bottom - 2);
  fill(pen, [left, top, right - 4, top], tintColor(color, EDGE));
  fill(pen, [left, top, left, bottom - 4], tintColor(color, EDGE));
  pen.fillRect(face, diagonal(face, palette.shine, color));
  if (!usable) return;
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3 - row; column++) {
      const [x, y] = [right - 6 - column * 4, bottom - 6 - row * 4];
      fill(pen, [x, y, x + 1, y + 1], palette.shine);
      fill(pen, [x - 1, y - 1, x, y], tintColor(color, EDGE));
    }
  }
}

function drawTab(pen: Drawable, tab: Tab, border: RgbColor, state: DecorState): void {
  const color = state.active ? palette.tab : palette.inactiveTab;
  const { left, top, right, bottom } = tab.frame;
  // The face runs over the border's outer line, so that the tab and the window are one piece.
  const face = new BRect(left + 2, top + 2, right - 2, bottom);
  fill(pen, [left, top, right, bottom], tintColor(border, EDGE));
  fill(pen, [right, top, right, bottom], tintColor(border, DARK_EDGE));
  fill(pen, [left + 1, top + 1, right - 1, bottom], tintColor(color, 0.35));
  fill(pen, [right - 1, top + 2, right - 1, bottom], tintColor(color, SHADE));
  pen.fillRect(face, gradient(face, [tintColor(color, 0.6), color]));

  const title = tab.font.truncateString(state.title, B_TRUNCATE_MIDDLE, tab.title.width());
  const baseline = centeredBaseline(tab.frame.with({ top: top + 2 }), tab.font);
  drawLabel(pen, title, [tab.title.left + 2, baseline], {
    font: tab.font,
    color: state.active ? palette.title : palette.inactiveTitle,
  });
  if (tab.close) drawTabButton(pen, tab.close, color, state.pressed === "close");
  if (tab.zoom) drawZoomButton(pen, tab.zoom, color, state.pressed === "zoom");
}

/** A small window in front of a large one. */
function drawZoomButton(pen: Drawable, rect: BRect, color: RgbColor, pressed: boolean): void {
  const { left, top } = rect;
  const offset = Math.floor(rect.width() / 4);
  const small = Math.ceil(rect.width() / 2) + 1;
  drawTabButton(pen, rect.with({ left: left + offset, top: top + offset }), color, pressed);
  drawTabButton(pen, rect.with({ right: left + small, bottom: top + small }), color, pressed);
}

function drawTabButton(pen: Drawable, rect: BRect, color: RgbColor, pressed: boolean): void {
  const face = drawOutline(pen, rect, tintColor(color, 1.28));
  const [from, to] = pressed ? [1.2, 0.55] : [0.15, 1.02];
  pen.fillRect(face, diagonal(face, tintColor(color, from), tintColor(color, to)));
}

function diagonal(rect: BRect, from: RgbColor, to: RgbColor): BGradientLinear {
  return new BGradientLinear(rect.leftTop(), rect.rightBottom(), [from, to]);
}
