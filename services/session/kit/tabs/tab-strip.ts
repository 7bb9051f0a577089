// Where a tab view's tabs and its box lie.
import { B_FANCY_BORDER, B_PLAIN_BORDER } from "../../../../proto/constants/views.js";
import { B_WIDTH_AS_USUAL, B_WIDTH_FROM_WIDEST } from "../../../../proto/constants/widgets.js";
import { BRect } from "../../../../proto/geometry.js";
import type { BFont } from "../graphics/font.js";
import type { Insets } from "../layout/sizes.js";

/** With the values of Haiku's `tab_side`. */
export const tabSides = { LEFT: 1, RIGHT: 2, TOP: 4, BOTTOM: 8 } as const;

const FIRST_TAB_OFFSET = 11;
const USUAL_WIDTH = 100;
const LABEL_PADDING = 20;

export interface StripStyle {
  readonly side: number;
  readonly tabWidth: number;
  readonly tabHeight: number;
  readonly border: number;
}

export const isUpright = (side: number): boolean =>
  side === tabSides.LEFT || side === tabSides.RIGHT;

export function usualTabHeight(font: BFont): number {
  const { ascent, descent, leading } = font.getHeight();
  return Math.ceil(ascent + descent + leading + 7.8);
}

/** Insets that take this much from one side alone. */
export function insetsAt(side: number, depth: number): Insets {
  const at = (which: number): number => (which === side ? depth : 0);
  return [at(tabSides.LEFT), at(tabSides.TOP), at(tabSides.RIGHT), at(tabSides.BOTTOM)];
}

/** The row of tabs. At the left or right it is a column, whose labels stay level. */
export class TabStrip {
  /** How far it reaches into the view from its side. */
  readonly depth: number;
  readonly #style: StripStyle;
  /** Where each tab starts, and the last ends. Neighbours share a line. */
  readonly #edges = [FIRST_TAB_OFFSET];

  constructor(labels: readonly string[], font: BFont, style: StripStyle) {
    const fitted = labels.map((label) => Math.ceil(font.stringWidth(label)) + LABEL_PADDING);
    const widest = fitted.reduce((a, b) => Math.max(a, b), 0);
    const common = style.tabWidth === B_WIDTH_AS_USUAL ? USUAL_WIDTH : widest;
    const isEven = style.tabWidth === B_WIDTH_AS_USUAL || style.tabWidth === B_WIDTH_FROM_WIDEST;
    const upright = isUpright(style.side);
    this.#style = style;
    this.depth = upright ? common : style.tabHeight;
    let edge = FIRST_TAB_OFFSET;
    for (const width of fitted) {
      edge += upright ? style.tabHeight : isEven ? common : width;
      this.#edges.push(edge);
    }
  }

  /** The room that all tabs need along their side. */
  length(): number {
    return (this.#edges.at(-1) ?? 0) + FIRST_TAB_OFFSET;
  }

  /** Invalid for a bad index. */
  frameOf(index: number, bounds: BRect): BRect {
    const [start, end] = [this.#edges[index], this.#edges[index + 1]];
    if (start === undefined || end === undefined) return BRect.invalid;
    const { side } = this.#style;
    const far = isUpright(side) ? bounds.right : bounds.bottom;
    const near = side === tabSides.RIGHT || side === tabSides.BOTTOM ? far - this.depth : 0;
    return isUpright(side)
      ? new BRect(near, start, near + this.depth, end)
      : new BRect(start, near, end, near + this.depth);
  }

  /** From the view's edges to its pages. */
  pageInsets(): Insets {
    const { side, border } = this.#style;
    const edge = border === B_FANCY_BORDER ? 3 : Number(border === B_PLAIN_BORDER);
    const [left, top, right, bottom] = insetsAt(side, this.depth);
    return [left + edge, top + edge, right + edge, bottom + edge];
  }
}
