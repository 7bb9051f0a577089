// Where a slider's parts lie. A vertical slider is a horizontal one mirrored on its diagonal.
import { BRect, type BSize } from "../../../../proto/geometry.js";
import type { BFont } from "../graphics/font.js";
import { textSize } from "./controls.js";

export interface SliderShape {
  readonly font: BFont;
  readonly vertical: boolean;
  readonly triangle: boolean;
  readonly thickness: number;
  readonly label: string | null;
  readonly status: string | null;
  readonly minLabel: string | null;
  readonly maxLabel: string | null;
}

/** The texts in one row: one alone, or one for each end. */
export type TextRow = readonly (string | null)[];

/** How far the hash marks reach beyond the bar. The room is kept even where there are none. */
export const HASH_REACH = 6;
const LEAST_LENGTH = 32;
const TEXT_GAP = 8;

/** Swaps across and down if the slider is vertical. Doing it twice changes nothing. */
export function turned(rect: BRect, { vertical }: Pick<SliderShape, "vertical">): BRect {
  return vertical ? new BRect(rect.top, rect.left, rect.bottom, rect.right) : rect;
}

export function rowHeight(font: BFont): number {
  const { ascent, descent } = font.getHeight();
  return Math.ceil(ascent) + Math.ceil(descent) + 4;
}

/** The rows of text above the bar, and those below it. */
export function textRows(shape: SliderShape): [above: TextRow[], below: TextRow[]] {
  const { label, status, minLabel, maxLabel } = shape;
  const used = (...rows: TextRow[]): TextRow[] =>
    rows.filter((row) => row.some((text) => text !== null));
  return shape.vertical
    ? [used([label], [maxLabel]), used([minLabel], [status])]
    : [used([label, status]), used([minLabel, maxLabel])];
}

export function leastSize(shape: SliderShape): BSize {
  const { font, thickness, vertical } = shape;
  const rows = textRows(shape).flat();
  const widthOf = (row: TextRow): number =>
    row.reduce(
      (sum, text) => (text ? sum + textSize(font, text).width + TEXT_GAP : sum),
      -TEXT_GAP,
    );
  const across = thickness + 2 * HASH_REACH;
  return {
    width: Math.max(vertical ? across : LEAST_LENGTH, ...rows.map(widthOf)),
    height: (vertical ? LEAST_LENGTH : across) + rows.length * rowHeight(font),
  };
}

export function barFrame(bounds: BRect, shape: SliderShape): BRect {
  const [above, below] = textRows(shape);
  const top = bounds.top + above.length * rowHeight(shape.font);
  const inset = shape.triangle ? 7 : 8;
  if (!shape.vertical) {
    const edge = top + HASH_REACH;
    return new BRect(bounds.left + inset, edge, bounds.right - inset, edge + shape.thickness);
  }
  const left = bounds.left + Math.floor((bounds.width() - shape.thickness) / 2);
  const bottom = bounds.bottom - below.length * rowHeight(shape.font);
  return new BRect(left, top + inset, left + shape.thickness, bottom - inset);
}

export function hashMarksFrame(bar: BRect, shape: SliderShape): BRect {
  return turned(turned(bar, shape).insetBy(1, -HASH_REACH), shape);
}

/** `place` is how far along the view the thumb's middle is. The frame includes its shadow. */
export function thumbFrame(bar: BRect, place: number, shape: SliderShape): BRect {
  const { top, bottom } = turned(bar, shape);
  const frame = shape.triangle
    ? new BRect(place - 6, bottom - 3, place + 6, bottom + 5)
    : new BRect(place - 8, top - 3, place + 9, bottom + 4);
  return turned(frame, shape);
}
