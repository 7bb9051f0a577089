// Compares two PNGs pixel by pixel.
import type { ImageData } from "@napi-rs/canvas";

export interface Difference {
  readonly pixels: number;
  /** Set where the sizes differ. */
  readonly sizes?: string;
  /** A PNG of the baseline, faded, with the pixels that differ in red. */
  picture(): Promise<Uint8Array>;
}

const RED = [255, 0, 0, 255];

// Skia takes a while to load, and equal files never need it.
const skia = () => import("@napi-rs/canvas");

async function decode(png: Uint8Array): Promise<ImageData> {
  const { createCanvas, loadImage } = await skia();
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** As 0xRRGGBB, or -1 outside the image. */
function colorAt({ width, height, data }: ImageData, x: number, y: number): number {
  if (x >= width || y >= height) return -1;
  const at = 4 * (y * width + x);
  return ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
}

function faded(color: number): number[] {
  const grey = 192 + ((color >> 8) & 0xff) / 4;
  return [grey, grey, grey, 255];
}

export async function differenceOf(baseline: Uint8Array, actual: Uint8Array): Promise<Difference> {
  const [before, after] = await Promise.all([decode(baseline), decode(actual)]);
  const [width, height] = [
    Math.max(before.width, after.width),
    Math.max(before.height, after.height),
  ];
  const canvas = (await skia()).createCanvas(width, height);
  const context = canvas.getContext("2d");
  const diff = context.createImageData(width, height);
  const { data } = diff;
  let pixels = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt(before, x, y);
      const differs = color !== colorAt(after, x, y);
      if (differs) pixels++;
      data.set(differs ? RED : faded(color), 4 * (y * width + x));
    }
  }
  context.putImageData(diff, 0, 0);
  const [was, is] = [`${before.width} by ${before.height}`, `${after.width} by ${after.height}`];
  return {
    pixels,
    sizes: was === is ? undefined : `${is} pixels, not ${was}`,
    picture: () => canvas.encode("png"),
  };
}
