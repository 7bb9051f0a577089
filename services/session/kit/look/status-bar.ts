import type { RgbColor } from "../../../../proto/color.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import { drawEnds } from "./controls.js";
import { palette } from "./palette.js";
import { drawBevel, drawSunkenFrame, fill, gradient, shade } from "./primitives.js";

export interface StatusBarState {
  readonly leading: string;
  readonly trailing: string;
  /** How full it is, from 0 to 1. */
  readonly share: number;
  readonly color: RgbColor;
  readonly background: RgbColor;
}

/** Draws the bar, and the texts above it. */
export function drawStatusBar(view: Drawable, bar: BRect, state: StatusBarState): void {
  const baseline = bar.top - 2 - Math.ceil(view.getFontHeight().descent);
  drawEnds(view, bar.insetBy(1), baseline, [state.leading, state.trailing], {});

  const inside = drawSunkenFrame(view, bar, { base: state.background });
  const end = inside.left + Math.round((inside.width() + 1) * state.share);
  const [done, rest] = [inside.with({ right: end - 1 }), inside.with({ left: end })];
  if (rest.isValid()) {
    fill(view, rest, palette.document);
    fill(view, rest.with({ bottom: rest.top }), shade(0.75));
    fill(view, rest.with({ right: rest.left }), shade(end > inside.left ? 1.1 : 0.75));
  }
  const tone = (tint: number): RgbColor => shade(tint, { base: state.color });
  const face = drawBevel(view, done, tone(0.5), tone(1.16));
  if (face.isValid()) view.fillRect(face, gradient(face, [0.68, 0.95, 1.06].map(tone)));
}
