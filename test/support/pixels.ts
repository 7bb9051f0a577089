// PNGs as tests look at them, read by a decoder that shares nothing with our encoder.
import { PNG } from "pngjs";

export class Pixels {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data = Buffer.alloc(width * height * 4),
  ) {}

  static of(png: Uint8Array) {
    const { width, height, data } = PNG.sync.read(Buffer.from(png));
    return new Pixels(width, height, data);
  }

  /** Red, green and blue. */
  at(x: number, y: number) {
    const start = (y * this.width + x) * 4;
    return [...this.data.subarray(start, start + 3)];
  }

  /** Draws `other` with its top left corner at (x, y). */
  paste(other: Pixels, x: number, y: number) {
    PNG.bitblt(other, this, 0, 0, other.width, other.height, x, y);
  }

  crop(x: number, y: number, width: number, height: number) {
    const part = new Pixels(width, height);
    PNG.bitblt(this, part, x, y, width, height, 0, 0);
    return part;
  }

  /** Says how the two differ, or gives undefined where they are the same. */
  differenceFrom(other: Pixels) {
    if (this.width !== other.width || this.height !== other.height) {
      return `${this.width} by ${this.height} is not ${other.width} by ${other.height}`;
    }
    if (this.data.equals(other.data)) return undefined;
    const first = this.data.findIndex((byte, index) => byte !== other.data[index]) >> 2;
    const [x, y] = [first % this.width, Math.floor(first / this.width)];
    return `first at (${x}, ${y}): ${this.at(x, y)} is not ${other.at(x, y)}`;
  }

  /** One string for each row: "#" is black, "." white and "+" anything else. */
  sketch() {
    const mark = (color: string) => ({ "0,0,0": "#", "255,255,255": "." })[color] ?? "+";
    return Array.from({ length: this.height }, (_, y) =>
      Array.from({ length: this.width }, (_, x) => mark(this.at(x, y).join())).join(""),
    );
  }
}
