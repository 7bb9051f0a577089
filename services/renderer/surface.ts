// Pixels are combined here and not on a canvas, for two reasons. A canvas has few of Be's drawing
// modes. And its smoothing varies with the clip, while a patch must match a full picture exactly.
import type { Bitmap, Box } from "../../proto/drawing.js";
import { blend, type Paint } from "./paint.js";
import type { Scratch } from "./scratch.js";

/** A shorter run is quicker to paint pixel by pixel. */
const SHORTEST_FILL = 8;

/** Whole device pixels. The right and bottom edges are outside. */
export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How much of each pixel a figure covers, from 0 to 255. */
export interface Mask {
  readonly bounds: Bounds;
  readonly coverage: Uint8Array;
  /** How many wholly covered pixels start at each pixel, up to 255. */
  readonly solidRuns: Uint8Array;
  /** The figure's own colours, if it has any, as an emoji does. */
  readonly colors?: Int32Array;
}

export function boundsOf({ x, y, width, height }: Box, scale: number): Bounds {
  const snap = (length: number) => Math.round(length * scale);
  return { left: snap(x), top: snap(y), right: snap(x + width), bottom: snap(y + height) };
}

export function intersect(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function shift({ left, top, right, bottom }: Bounds, dx: number, dy: number): Bounds {
  return { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
}

export function isEmpty({ left, top, right, bottom }: Bounds): boolean {
  return left >= right || top >= bottom;
}

/** One opaque rectangle of the picture, addressed in the picture's device pixels. */
export class Surface {
  readonly width: number;
  readonly height: number;
  /** 0xRRGGBB, row by row. */
  readonly pixels: Int32Array;
  #clip: Bounds;

  /** It takes over the pixels of the last surface that was made on `scratch`. */
  constructor(
    readonly bounds: Bounds,
    scratch: Scratch,
  ) {
    this.width = bounds.right - bounds.left;
    this.height = bounds.bottom - bounds.top;
    const count = this.width * this.height;
    this.pixels = new Int32Array(scratch.take(count * Int32Array.BYTES_PER_ELEMENT), 0, count);
    this.#clip = bounds;
  }

  get clip(): Bounds {
    return this.#clip;
  }

  clipTo(bounds: Bounds): void {
    this.#clip = intersect(bounds, this.bounds);
  }

  fill(bounds: Bounds, paint: Paint): void {
    const { left, top, right, bottom } = intersect(bounds, this.#clip);
    if (left >= right) return;
    for (let y = top; y < bottom; y++) this.#fillRow(y, left, right, paint);
  }

  /** Paints through a mask whose (0, 0) is put at (dx, dy). */
  stamp({ bounds, coverage, colors, solidRuns }: Mask, dx: number, dy: number, paint: Paint): void {
    const placed = shift(bounds, dx, dy);
    const { left, top, right, bottom } = intersect(placed, this.#clip);
    for (let y = top; y < bottom; y++) {
      const row = this.#rowStart(y);
      const maskRow = (y - placed.top) * (placed.right - placed.left) - placed.left;
      const rowColor = paint.evenRows ? paint.sourceAt(left, y) : undefined;
      for (let x = left; x < right; x++) {
        const share = coverage[maskRow + x];
        if (!share) continue;
        const run = Math.min(solidRuns[maskRow + x] ?? 0, right - x);
        if (run >= SHORTEST_FILL && !colors) {
          this.#fillRow(y, x, x + run, paint);
          x += run - 1;
        } else {
          const color = colors?.[maskRow + x] ?? rowColor ?? paint.sourceAt(x, y);
          this.#plot(row + x, paint, color, share);
        }
      }
    }
  }

  /** Stretches part of a bitmap over `target`, taking the nearest pixel as BeOS does. */
  copy({ width, height, pixels }: Bitmap, source: Box, target: Bounds, paint: Paint): void {
    const { left, top, right, bottom } = intersect(target, this.#clip);
    const stepX = source.width / (target.right - target.left);
    const stepY = source.height / (target.bottom - target.top);
    const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.byteLength);
    for (let y = top; y < bottom; y++) {
      const row = this.#rowStart(y);
      const fromY = Math.floor(source.y + (y - target.top + 0.5) * stepY);
      if (fromY < 0 || fromY >= height) continue;
      for (let x = left; x < right; x++) {
        const fromX = Math.floor(source.x + (x - target.left + 0.5) * stepX);
        if (fromX < 0 || fromX >= width) continue;
        const color = view.getUint32((fromY * width + fromX) * 4);
        this.#plot(row + x, paint, paint.fromBitmap(color), 255);
      }
    }
  }

  #fillRow(y: number, left: number, right: number, paint: Paint): void {
    const row = this.#rowStart(y);
    const color = paint.sourceAt(left, y);
    if (paint.evenRows && !paint.combine && (color & 0xff) === 0xff) {
      this.pixels.fill(color >>> 8, row + left, row + right);
    } else {
      for (let x = left; x < right; x++) this.#plot(row + x, paint, paint.sourceAt(x, y), 255);
    }
  }

  #rowStart(y: number): number {
    return (y - this.bounds.top) * this.width - this.bounds.left;
  }

  #plot(index: number, { combine }: Paint, color: number, coverage: number): void {
    const under = this.pixels[index] ?? 0;
    const over = combine ? combine(under, color >>> 8) : color >>> 8;
    const share = (((color & 0xff) * coverage + 127) / 255) | 0;
    this.pixels[index] = share === 255 ? over : blend(under, over, share);
  }
}
