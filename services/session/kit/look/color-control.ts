// A colour control's four ramps: grey, red, green and blue.
import { rgb, type RgbColor } from "../../../../proto/color.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import { type ControlState, surfaceOf } from "./controls.js";
import { dimmed, palette } from "./palette.js";
import { drawSunkenFrame, gradient, withColor } from "./primitives.js";

export const RAMP_BORDER = 2;

const RAMP_ENDS = [rgb(255, 255, 255), rgb(255, 0, 0), rgb(0, 255, 0), rgb(0, 0, 255)];
const SELECTOR_RADIUS = 4;

const RAMP_COUNT = RAMP_ENDS.length;

/** `frame` is around all of them, and includes their border. */
export function rampFrame(frame: BRect, ramp: number): BRect {
  const inside = frame.insetBy(RAMP_BORDER);
  const edge = (index: number): number =>
    inside.top + Math.round(((inside.height() + 1) * index) / RAMP_COUNT);
  return inside.with({ top: edge(ramp), bottom: edge(ramp + 1) - 1 });
}

/** Where the middle of a ramp's selector lies for a level from 0 to 255. */
export function selectorPoint(frame: BRect, ramp: number, level: number): BPoint {
  const track = rampFrame(frame, ramp).insetBy(SELECTOR_RADIUS, 0);
  const x = track.left + (track.width() * level) / 255;
  return new BPoint(Math.round(x), Math.round(track.center().y));
}

export function drawRamps(
  view: Drawable,
  frame: BRect,
  { red, green, blue }: RgbColor,
  state: ControlState & { readonly focusedRamp: number },
): void {
  const tone = (color: RgbColor): RgbColor =>
    state.disabled ? dimmed(color, state.background) : color;
  drawSunkenFrame(view, frame, { ...surfaceOf(state), focused: state.focused });
  RAMP_ENDS.forEach((end, index) => {
    const ramp = rampFrame(frame, index);
    view.fillRect(ramp, gradient(ramp, [tone(palette.shadow), tone(end)], true));
  });
  [red, green, blue].forEach((level, channel) => {
    const { x, y } = selectorPoint(frame, channel + 1, level);
    const ring = new BRect(x, y, x, y).insetBy(-SELECTOR_RADIUS);
    withColor(view, tone(palette.shadow), () => {
      view.strokeEllipse(ring);
      view.setHighColor(tone(palette.shine));
      view.setPenSize(1.5);
      view.strokeEllipse(ring.insetBy(1));
      if (state.focused && state.focusedRamp === channel + 1) view.fillEllipse(ring.insetBy(1));
    });
  });
}
