// Keeps an open menu on the screen.
import { type BRect, clamp } from "../../../../proto/geometry.js";

/** A menu squeezed into less room than this is better laid over its item. */
const LEAST_HEIGHT = 120;

/** What a menu must leave in sight, and on which side of that it would rather lie. */
export interface Anchor {
  readonly frame: BRect;
  readonly side: "below" | "beside";
}

/** Flips the frame to the other side of its anchor if it must, and then shifts and cuts it. */
export function placeOnScreen(wanted: BRect, screen: BRect, anchor?: Anchor): BRect {
  if (screen.contains(wanted)) return wanted;
  let frame = wanted;
  if (anchor?.side === "beside") frame = beside(wanted, screen, anchor.frame);
  if (anchor?.side === "below") frame = aboveOrBelow(wanted, screen, anchor.frame);
  const left = clamp(frame.left, screen.left, screen.right - frame.width());
  const top = clamp(frame.top, screen.top, screen.bottom - frame.height());
  return frame.offsetTo(left, top).intersection(screen);
}

function beside(wanted: BRect, screen: BRect, item: BRect): BRect {
  const hasMoreRoomLeft = item.left - screen.left > screen.right - item.right;
  if (wanted.right <= screen.right || !hasMoreRoomLeft) return wanted;
  return wanted.offsetTo(item.left - wanted.width(), wanted.top);
}

function aboveOrBelow(wanted: BRect, screen: BRect, item: BRect): BRect {
  if (wanted.bottom <= screen.bottom) return wanted;
  const below = wanted.with({ bottom: screen.bottom });
  const top = Math.max(screen.top, item.top - wanted.height());
  const above = wanted.with({ top, bottom: item.top });
  const roomier = above.height() > below.height() ? above : below;
  return roomier.height() >= Math.min(wanted.height(), LEAST_HEIGHT) ? roomier : wanted;
}
