// Scroll bars, and the border around a scrolled view.
import type { RgbColor } from "../../../../proto/color.js";
import { B_FANCY_BORDER, B_PLAIN_BORDER } from "../../../../proto/constants/views.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import type { BarPart, BarParts } from "../scrolling/bar-parts.js";
import { palette } from "./palette.js";
import {
  type Direction,
  drawArrow,
  drawFace,
  drawOutline,
  drawSunkenFrame,
  fill,
  gradient,
  type PartState,
  shade,
} from "./primitives.js";

export interface ScrollBarState {
  readonly pressed: BarPart | undefined;
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
}

const EDGE = shade(1.295);

export function drawScrollBar(view: Drawable, parts: BarParts, state: ScrollBarState): void {
  const { vertical, back, forward, track, thumb } = parts;
  const { pressed, canGoBack, canGoForward } = state;
  const face = { base: palette.scrollThumb, sideways: vertical };
  // Each part leaves the line between it and its neighbour showing.
  const trim = (rect: BRect, start: number, end: number): BRect =>
    vertical
      ? rect.with({ top: rect.top + start, bottom: rect.bottom - end })
      : rect.with({ left: rect.left + start, right: rect.right - end });
  const drawButton = (rect: BRect, way: Direction, part: BarPart, usable: boolean): void => {
    if (!rect.isValid()) return;
    drawFace(view, rect, { ...face, disabled: !usable, pressed: usable && pressed === part });
    drawArrow(view, rect, way, { color: shade(usable ? 1.68 : 1.22), reach: 3 });
  };

  fill(view, parts.bounds, EDGE);
  drawButton(trim(back, 0, 1), vertical ? "up" : "left", "back", canGoBack);
  drawButton(trim(forward, 1, 0), vertical ? "down" : "right", "forward", canGoForward);
  const tints = canGoBack || canGoForward ? [1.17, 1.08, 1.05, 1.03] : [0.95, 0.7, 0.6, 0.6];
  const colors = tints.map((tint) => shade(tint));
  if (track.isValid()) view.fillRect(track, gradient(track, colors, vertical));
  if (!thumb) return;
  fill(view, trim(thumb, -1, -1), shade(1.36));
  drawFace(view, thumb, { ...face, ...(pressed === "thumb" && { base: shade(1.08) }) });
}

export function drawScrollBorder(
  view: Drawable,
  bounds: BRect,
  style: number,
  state: PartState & { readonly base: RgbColor },
): void {
  if (style === B_FANCY_BORDER) drawSunkenFrame(view, bounds, state);
  else if (style === B_PLAIN_BORDER) drawOutline(view, bounds, shade(1.295, state));
}

/** The blue line around a focused target, which goes over the edges of its bars. */
export function drawScrollHighlight(view: Drawable, bounds: BRect): void {
  drawOutline(view, bounds.insetBy(1), palette.focus);
}
