// Sizes here are right minus left, as everywhere in the kit: -1 takes no room.
import { BRect, type BSize } from "../../../../proto/geometry.js";

export const B_SIZE_UNLIMITED = 2 ** 24;

export interface SizeLimits {
  readonly min: BSize;
  readonly max: BSize;
}

export type Insets = readonly [left: number, top: number, right: number, bottom: number];
export type Cell = readonly [column: number, row: number, columns: number, rows: number];

/** What a view asks of the layout that it lies in. */
export interface LayoutHints {
  readonly weight: number;
  readonly cell: Cell | null;
  readonly minSize: BSize | null;
  readonly maxSize: BSize | null;
  readonly preferredSize: BSize | null;
  readonly horizontalAlignment: number | null;
  readonly verticalAlignment: number | null;
}

export const NO_HINTS: LayoutHints = {
  weight: 1,
  cell: null,
  minSize: null,
  maxSize: null,
  preferredSize: null,
  horizontalAlignment: null,
  verticalAlignment: null,
};

const HINT_KEYS = Object.keys(NO_HINTS) as (keyof LayoutHints)[];

/** Most views have no hints, and share one object. */
export function hintsFrom(values: LayoutHints): LayoutHints {
  if (HINT_KEYS.every((key) => values[key] === NO_HINTS[key])) return NO_HINTS;
  return Object.fromEntries(HINT_KEYS.map((key) => [key, values[key]])) as unknown as LayoutHints;
}

export const NO_INSETS: Insets = [0, 0, 0, 0];
export const UNLIMITED: BSize = { width: B_SIZE_UNLIMITED, height: B_SIZE_UNLIMITED };
export const ANY_SIZE: SizeLimits = { min: { width: 0, height: 0 }, max: UNLIMITED };

/** The limits of a widget that keeps one size, such as a button. */
export const fixedSize = (size: BSize): SizeLimits => ({ min: size, max: size });

/** The limits of a widget that only grows sideways, such as a text control. */
export const widening = (min: BSize): SizeLimits => ({
  min,
  max: { ...UNLIMITED, height: min.height },
});

/** The limits of a widget that takes all the room it gets, such as a list. */
export const atLeast = (min: BSize): SizeLimits => ({ min, max: UNLIMITED });

export function largest(a: BSize, b: BSize): BSize {
  return { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
}

export function grow({ width, height }: BSize, [left, top, right, bottom]: Insets): BSize {
  return {
    width: Math.min(width + left + right, B_SIZE_UNLIMITED),
    height: Math.min(height + top + bottom, B_SIZE_UNLIMITED),
  };
}

export function shrink(rect: BRect, [left, top, right, bottom]: Insets): BRect {
  return new BRect(rect.left + left, rect.top + top, rect.right - right, rect.bottom - bottom);
}
