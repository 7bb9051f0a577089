// Where a scroll bar's arrows, track and thumb lie.
import { type BPoint, type BRect, clamp } from "../../../../proto/geometry.js";

export const MIN_BAR_LENGTH = 58;
const MIN_THUMB_LENGTH = 15;

export type BarPart = "back" | "forward" | "pageBack" | "pageForward" | "thumb";

export interface BarParts {
  readonly vertical: boolean;
  readonly bounds: BRect;
  readonly back: BRect;
  readonly forward: BRect;
  readonly track: BRect;
  /** Absent where there is nothing to scroll, or no room. */
  readonly thumb: BRect | undefined;
  /** How many pixels the thumb can move. */
  readonly travel: number;
}

/** The thumb's length and position, each as a share from 0 to 1. */
export interface ThumbShares {
  readonly length: number;
  readonly position: number;
}

export function layOutBar(bounds: BRect, vertical: boolean, shares?: ThumbShares): BarParts {
  const inside = bounds.insetBy(1);
  const [start, end] = vertical ? [inside.top, inside.bottom] : [inside.left, inside.right];
  const span = (from: number, to: number): BRect =>
    inside.with(vertical ? { top: from, bottom: to } : { left: from, right: to });
  const thickness = vertical ? bounds.width() : bounds.height();
  const arrow = clamp(Math.floor((end - start + 1) / 2), 0, thickness);
  const room = end - start + 1 - 2 * arrow;
  const length = Math.max(MIN_THUMB_LENGTH, Math.round(room * (shares?.length ?? 1)));
  const travel = room - length;
  const offset = start + arrow + Math.round(travel * (shares?.position ?? 0));
  return {
    vertical,
    bounds,
    back: span(start, start + arrow - 1),
    forward: span(end - arrow + 1, end),
    track: span(start + arrow, end - arrow),
    thumb: shares && travel >= 0 ? span(offset, offset + length - 1) : undefined,
    travel,
  };
}

/** How far a point lies in the bar's own direction. */
export function along({ vertical }: BarParts, point: BPoint): number {
  return vertical ? point.y : point.x;
}

export function barPartAt(parts: BarParts, point: BPoint): BarPart | undefined {
  if (!parts.bounds.contains(point)) return undefined;
  const at = along(parts, point);
  const { track, thumb } = parts;
  if (at < along(parts, track.leftTop())) return "back";
  if (at > along(parts, track.rightBottom())) return "forward";
  if (!thumb) return undefined;
  if (at < along(parts, thumb.leftTop())) return "pageBack";
  return at > along(parts, thumb.rightBottom()) ? "pageForward" : "thumb";
}
