// The stripe down an alert's left side, and its icons.
import { rgb, type RgbColor } from "../../../../proto/color.js";
import { B_ROUND_CAP, B_ROUND_JOIN } from "../../../../proto/constants/graphics.js";
import * as W from "../../../../proto/constants/windows.js";
import { BRect, type PointLike, type RectLike } from "../../../../proto/geometry.js";
import type { BGradientLinear } from "../graphics/brush.js";
import { B_DARKEN_1_TINT } from "../graphics/colors.js";
import type { Drawable } from "../graphics/drawable.js";
import { palette } from "./palette.js";
import { fill, gradient, shade, withColor } from "./primitives.js";

export const ICON_FRAME = new BRect(18, 6, 49, 37);
const STRIPE_WIDTH = 30;

/** Icons are drawn in these coordinates. */
const SQUARE = ICON_FRAME.offsetTo(0, 0);

const BLUE = rgb(44, 120, 220);
const YELLOW = rgb(255, 203, 0);
const RED = rgb(222, 44, 36);
const STEEL = rgb(170, 174, 182);
const INK = rgb(48, 36, 0);

const ICONS = new Map<number, (view: Drawable) => void>([
  [W.B_INFO_ALERT, drawInfo],
  [W.B_IDEA_ALERT, drawIdea],
  [W.B_WARNING_ALERT, drawWarning],
  [W.B_STOP_ALERT, drawStop],
]);

/** `B_EMPTY_ALERT` has neither icon nor stripe. */
export function drawAlertIcon(view: Drawable, bounds: BRect, type: number): void {
  const drawIcon = ICONS.get(type);
  if (!drawIcon) return;
  fill(view, bounds.with({ right: STRIPE_WIDTH - 1 }), shade(B_DARKEN_1_TINT));
  view.pushState();
  view.setOrigin(ICON_FRAME.leftTop());
  view.setLineMode(B_ROUND_CAP, B_ROUND_JOIN);
  drawIcon(view);
  view.popState();
}

const edgeOf = (base: RgbColor): RgbColor => shade(1.5, { base });

function gloss(base: RgbColor): BGradientLinear {
  const colors = [0.45, 0.95, 1.14].map((tint) => shade(tint, { base }));
  return gradient(SQUARE, colors);
}

function stroke(view: Drawable, color: RgbColor, weight: number, ...points: PointLike[]): void {
  withColor(view, color, () => {
    view.setPenSize(weight);
    view.strokePolygon(points, false);
  });
}

function dot(view: Drawable, color: RgbColor, rect: RectLike): void {
  withColor(view, color, () => view.fillEllipse(rect));
}

function disc(view: Drawable, rect: BRect, base: RgbColor): void {
  dot(view, edgeOf(base), rect);
  view.fillEllipse(rect.insetBy(1), gloss(base));
}

/** A road sign, whose corners a wide pen rounds. */
function sign(view: Drawable, base: RgbColor, ...corners: PointLike[]): void {
  withColor(view, edgeOf(base), () => {
    view.setPenSize(5);
    view.strokePolygon(corners);
    view.setPenSize(3);
    view.strokePolygon(corners, true, gloss(base));
    view.fillPolygon(corners, gloss(base));
  });
}

function drawInfo(view: Drawable): void {
  disc(view, SQUARE, BLUE);
  dot(view, palette.shine, [13, 6, 17.5, 10.5]);
  stroke(view, palette.shine, 4, [15.5, 15], [15.5, 23]);
  stroke(view, palette.shine, 2, [12.5, 14], [15.5, 14]);
  stroke(view, palette.shine, 2, [12, 24], [19, 24]);
}

function drawIdea(view: Drawable): void {
  withColor(view, edgeOf(STEEL), () => view.fillRoundRect([11, 20, 20, 31], 3));
  view.fillRoundRect([12, 21, 19, 30], 2, 2, gloss(STEEL));
  for (const y of [25, 28]) stroke(view, edgeOf(STEEL), 1, [12, y], [19, y - 1]);
  disc(view, new BRect(4, 0, 27, 23), YELLOW);
  const filament = shade(1.4, { base: YELLOW });
  stroke(view, filament, 1.2, [14, 21], [11.5, 11], [15.5, 14], [19.5, 11], [17, 21]);
  stroke(view, palette.shine, 2, [8.5, 9], [10, 6], [13, 4.2]);
}

function drawWarning(view: Drawable): void {
  sign(view, YELLOW, [15.5, 3], [29, 28], [2, 28]);
  stroke(view, INK, 3.5, [15.5, 11], [15.5, 19]);
  dot(view, INK, [14, 23, 17, 26]);
}

function drawStop(view: Drawable): void {
  sign(view, RED, [10, 2], [21, 2], [29, 10], [29, 21], [21, 29], [10, 29], [2, 21], [2, 10]);
  stroke(view, palette.shine, 4, [10.5, 10.5], [20.5, 20.5]);
  stroke(view, palette.shine, 4, [20.5, 10.5], [10.5, 20.5]);
}
