import { type ColorLike, colorFrom, colorTuple } from "../../../../proto/color.js";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { BRect, type RectLike } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";

const MAX_SIDE = 4096;

export interface BitmapOptions {
  readonly bounds: RectLike;
  /** Red, green, blue and alpha bytes, row by row. Without them the bitmap is transparent. */
  readonly bits?: ArrayLike<number>;
}

/** Pixels for `drawBitmap()`. A view that shows a changed bitmap must be invalidated. */
export class BBitmap {
  readonly width: number;
  readonly height: number;
  readonly #bounds: BRect;
  readonly #bits: Uint8Array;

  constructor({ bounds, bits }: BitmapOptions) {
    this.#bounds = BRect.from(bounds);
    this.width = Math.floor(this.#bounds.width()) + 1;
    this.height = Math.floor(this.#bounds.height()) + 1;
    if (![this.width, this.height].every((side) => side >= 1 && side <= MAX_SIDE)) {
      const size = `${this.width} by ${this.height}`;
      throw new StatusError(
        B_BAD_VALUE,
        `A bitmap is 1 to ${MAX_SIDE} pixels a side, not ${size}.`,
      );
    }
    this.#bits = new Uint8Array(this.bytesPerRow() * this.height);
    if (bits) this.setBits(bits);
  }

  bounds(): BRect {
    return this.#bounds;
  }

  bytesPerRow(): number {
    return this.width * 4;
  }

  /** The live pixels: red, green, blue and alpha bytes, row by row. */
  bits(): Uint8Array {
    return this.#bits;
  }

  setBits(bits: ArrayLike<number>, offset = 0): void {
    if (!(offset >= 0 && offset + bits.length <= this.#bits.length)) {
      const given = `${bits.length} bytes at offset ${offset}`;
      throw new StatusError(B_BAD_VALUE, `${given} do not fit a bitmap of ${this.#bits.length}.`);
    }
    this.#bits.set(bits, offset);
  }

  /** Counts from the top left pixel. A pixel outside the bitmap is ignored. */
  setPixel(x: number, y: number, color: ColorLike): void {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return;
    this.#bits.set(colorTuple(colorFrom(color)), (Math.floor(y) * this.width + Math.floor(x)) * 4);
  }
}
