// What a stroke or fill is painted with, beside the view's colours.
import { type ColorLike, colorFrom, type RgbColor } from "../../../../proto/color.js";
import { BPoint, clamp, type PointLike } from "../../../../proto/geometry.js";

/** Eight rows of eight bits, leftmost bit highest: 1 is the high colour and 0 the low. */
export type Pattern = readonly number[];

export const B_SOLID_HIGH: Pattern = [0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff];
export const B_SOLID_LOW: Pattern = [0, 0, 0, 0, 0, 0, 0, 0];
export const B_MIXED_COLORS: Pattern = [0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55];

export interface ColorStop {
  readonly color: RgbColor;
  /** From 0 at the gradient's start to 255 at its end. */
  readonly offset: number;
}

/** Colours that blend along a line, in the coordinates of the view that draws with it. */
export class BGradientLinear {
  readonly start: BPoint;
  readonly end: BPoint;
  readonly #stops: ColorStop[] = [];

  /** `colors` are spread evenly. `addColor()` places one anywhere. */
  constructor(start: PointLike, end: PointLike, colors: readonly ColorLike[] = []) {
    this.start = BPoint.from(start);
    this.end = BPoint.from(end);
    const step = 255 / Math.max(1, colors.length - 1);
    colors.forEach((color, index) => this.addColor(color, index * step));
  }

  addColor(color: ColorLike, offset: number): this {
    this.#stops.push({ color: colorFrom(color), offset: clamp(offset, 0, 255) || 0 });
    this.#stops.sort((a, b) => a.offset - b.offset);
    return this;
  }

  colorStops(): readonly ColorStop[] {
    return this.#stops;
  }
}

export type Brush = Pattern | BGradientLinear;
