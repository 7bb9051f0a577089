import { B_PRIMARY_MOUSE_BUTTON } from "../../../../proto/constants/input.js";
import { B_BUSY, B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { B_HORIZONTAL, B_VERTICAL } from "../../../../proto/constants/views.js";
import { BPoint, type BRect } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import type { Desktop } from "../desktop/desktop.js";
import type { BView } from "../view/view.js";
import { checkReachable, windowOf } from "./reach.js";

/** Where to try on a target whose middle is covered, as shares of its width and height. */
const SPOTS = [0.5, 0.1, 0.9].flatMap((y) => [0.5, 0.1, 0.9].map((x) => [x, y] as const));

/** Works the mouse as a person would to get at an object: a surface's `reveal` is given one. */
export class Hand {
  readonly #desktop: Desktop;

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  /** Makes an object's window the active one. Throws if a person could not use the object. */
  approach(object: BArchivable): void {
    checkReachable(object);
    const grab = this.#desktop.input().grab();
    if (grab?.covers(object)) return;
    this.#desktop.handleEvent(() => {
      grab?.cancel();
      windowOf(object)?.activate();
    });
  }

  /**
   * Brings an object into view, and returns the point on the screen at which to click it:
   * its active part, or `offset` from its top left corner.
   */
  aim(object: BArchivable, offset?: BPoint): BPoint {
    const { surface } = classOf(object);
    const standIn = !offset && surface.standIn?.(object);
    if (standIn) return this.aim(standIn);
    this.approach(object);
    surface.reveal?.(object, this);
    const place = surface.place?.(object);
    if (!place)
      throw new StatusError(B_NOT_ALLOWED, `${mention(object)} has no place on the screen.`);

    const { view, rect } = place;
    const chosen = offset ? rect.leftTop().plus(offset) : surface.activePoint?.(object);
    this.#desktop.handleEvent(() => scrollIntoView(view, rect));
    if (offset) return view.convertToScreen(rect.leftTop().plus(offset));

    const visible = view.visibleOnScreen(rect);
    const spots = SPOTS.map(([x, y]) => pointIn(visible, x, y));
    const points = chosen ? [view.convertToScreen(chosen)] : spots;
    if (!chosen && !visible.isValid()) {
      throw new StatusError(
        B_NOT_ALLOWED,
        `${mention(object)} lies outside the visible part of its window.`,
      );
    }
    const point = points.find((each) => !this.#obstacleAt(each, view));
    if (point) return point;
    const obstacle = this.#obstacleAt(points[0] ?? BPoint.origin, view) ?? "";
    throw new StatusError(B_BUSY, `${mention(object)} is covered by ${obstacle}.`);
  }

  hover(object: BArchivable): void {
    this.#desktop.input().movePointer(this.aim(object));
  }

  click(object: BArchivable): void {
    this.clickAt(this.aim(object));
  }

  clickAt(point: BPoint, button = B_PRIMARY_MOUSE_BUTTON, clicks = 1): void {
    const input = this.#desktop.input();
    input.movePointer(point);
    for (let click = 1; click <= clicks; click++) {
      input.pressButton(button, click);
      input.releaseButton(button);
    }
  }

  /** What a click at the point would hit in place of the view or a view inside it. */
  #obstacleAt(point: BPoint, view: BView): string | undefined {
    const window = this.#desktop.screen.windowAt(point);
    if (window !== view.window()) return window ? mention(window) : "the edge of its window";
    if (view.isTopView()) return undefined;
    const hit = window.viewAt(point);
    if (view.surrounds(hit)) return undefined;
    return hit && !hit.isTopView() ? mention(hit) : "the edge of its window";
  }
}

function pointIn(rect: BRect, x: number, y: number): BPoint {
  return new BPoint(
    Math.floor(rect.left + rect.width() * x),
    Math.floor(rect.top + rect.height() * y),
  );
}

/** Only what has a scroll bar is scrolled, as only that could be scrolled back. */
function scrollIntoView(view: BView | null, rect: BRect): void {
  for (; view; view = view.container()) {
    const bounds = view.bounds();
    const { left, right } = view.scrollBar(B_HORIZONTAL) ? rect : bounds;
    const { top, bottom } = view.scrollBar(B_VERTICAL) ? rect : bounds;
    view.scrollIntoView(bounds.with({ left, top, right, bottom }));
    rect = view.convertToParent(rect.intersection(view.bounds()));
  }
}
