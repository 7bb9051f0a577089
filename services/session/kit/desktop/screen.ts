import { B_WINDOW_ACTIVATED } from "../../../../proto/constants/commands.js";
import { B_AVOID_FOCUS, B_AVOID_FRONT } from "../../../../proto/constants/windows.js";
import { type BPoint, BRect, type BSize } from "../../../../proto/geometry.js";
import { BMessage } from "../../../../proto/message.js";
import * as t from "../describe/types.js";
import { ValueError } from "../describe/value-type.js";
import { decorOf, partAt } from "../window/decor.js";
import { blocks, isMenuWindow, layerOf } from "../window/feel.js";
import type { BWindow } from "../window/window.js";
import type { Desktop } from "./desktop.js";

export const DEFAULT_SCREEN_SIZE: BSize = { width: 1024, height: 768 };
export const MAX_SCREEN_SIDE = 4096;

/** A screen's size counts pixels, unlike a rectangle's. */
export const screenSize: typeof t.size = {
  ...t.size,
  parse(input) {
    const size = t.size.parse(input);
    const fits = (side: number): boolean =>
      Number.isInteger(side) && side >= 1 && side <= MAX_SCREEN_SIDE;
    if (fits(size.width) && fits(size.height)) return size;
    throw new ValueError(
      `A screen's sides are whole numbers up to the limit of ${MAX_SCREEN_SIDE}.`,
    );
  },
};

/** The windows that show, their order, which of them is active, and what needs repainting. */
export class Screen {
  readonly #desktop: Desktop;
  #size = DEFAULT_SCREEN_SIZE;
  #stack: BWindow[] = [];
  #active: BWindow | null = null;
  #onDamage: ((area: BRect) => void) | undefined;

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  size(): BSize {
    return this.#size;
  }

  setSize(size: BSize): void {
    this.#size = size;
    this.#changed("screen");
    this.invalidate(this.frame());
  }

  frame(): BRect {
    return new BRect(0, 0, this.#size.width - 1, this.#size.height - 1);
  }

  /** Whatever shows, open menus included, from back to front. */
  windows(): readonly BWindow[] {
    return this.#stack;
  }

  /** The application's own windows, from back to front. */
  stacking(): BWindow[] {
    return this.#stack.filter((window) => !isMenuWindow(window));
  }

  restack(order: readonly BWindow[]): void {
    for (const window of order) this.raise(window);
  }

  /** The frontmost window whose content or decoration lies at a point. */
  windowAt(point: BPoint): BWindow | undefined {
    return this.#stack.findLast((window) => partAt(decorOf(window), point) !== undefined);
  }

  /** The modal window that keeps input from this one. */
  blockerOf(window: BWindow): BWindow | undefined {
    const inFront = this.#stack.slice(this.#stack.indexOf(window) + 1);
    return inFront.findLast((other) => blocks(other, window));
  }

  show(window: BWindow): void {
    if (this.#stack.includes(window)) return;
    this.#arrange(window, (others) => [...others, window]);
    this.activate(window);
  }

  hide(window: BWindow): void {
    if (!this.#stack.includes(window)) return;
    this.#arrange(window, (others) => others);
    this.deactivate(window);
  }

  /** Brings a window to the front of those with its feel. */
  raise(window: BWindow): void {
    if (this.#stack.includes(window) && this.#stack.at(-1) !== window) {
      this.#arrange(window, (others) => [...others, window]);
    }
  }

  sendBehind(window: BWindow): void {
    if (!this.#stack.includes(window)) return;
    this.#arrange(window, (others) => [window, ...others]);
    this.deactivate(window);
  }

  activeWindow(): BWindow | null {
    return this.#active;
  }

  /** Raises a window and gives it the keyboard, as far as its flags and any modal window allow. */
  activate(window: BWindow): void {
    if (!this.#stack.includes(window)) return;
    const blocker = this.blockerOf(window);
    if (blocker) return this.setActiveWindow(blocker);
    if (!(window.flags() & B_AVOID_FRONT)) this.raise(window);
    if (takesFocus(window)) this.setActiveWindow(window);
  }

  /** Passes the keyboard to the frontmost other window. */
  deactivate(window: BWindow): void {
    if (this.#active !== window) return;
    const fits = (other: BWindow): boolean =>
      other !== window && takesFocus(other) && !this.blockerOf(other);
    this.setActiveWindow(this.#stack.findLast(fits) ?? null);
  }

  setActiveWindow(window: BWindow | null): void {
    const previous = this.#active;
    if (window === previous || (window && !this.#stack.includes(window))) return;
    this.#active = window;
    for (const each of [previous, window]) {
      each?.postMessage(new BMessage(B_WINDOW_ACTIVATED).addBool("active", each === window));
      each?.changed("active");
    }
    this.#changed("activeWindow");
  }

  /** Has the areas that need repainting reported. Until then, none is worked out. */
  watch(onDamage: ((area: BRect) => void) | undefined): void {
    this.#onDamage = onDamage;
  }

  isWatched(): boolean {
    return this.#onDamage !== undefined;
  }

  invalidate(area: BRect): void {
    const visible = this.#onDamage && area.intersection(this.frame());
    if (!visible?.isValid()) return;
    this.#onDamage?.(visible);
    this.#desktop.stir();
  }

  /** Marks a window and its decoration for repainting, if it shows. */
  invalidateWindow(window: BWindow): void {
    if (this.#onDamage && this.#stack.includes(window)) this.invalidate(decorOf(window).extent);
  }

  #arrange(window: BWindow, place: (others: BWindow[]) => BWindow[]): void {
    this.invalidateWindow(window);
    const others = this.#stack.filter((other) => other !== window);
    this.#stack = place(others).sort((a, b) => layerOf(a) - layerOf(b));
    this.invalidateWindow(window);
    if (!isMenuWindow(window)) this.#changed("stacking");
  }

  #changed(key: string): void {
    if (this.#desktop.hasApp()) this.#desktop.app().changed(key);
  }
}

function takesFocus(window: BWindow): boolean {
  return !(window.flags() & B_AVOID_FOCUS) && !isMenuWindow(window);
}
