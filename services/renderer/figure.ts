// Skia turns curves and glyphs into masks. It always sees a figure at the figure's own origin, one
// fixed tile at a time, so a mask is the same whichever part of a picture asked for it.
import { createCanvas, type SKRSContext2D } from "@napi-rs/canvas";
import type { Paint } from "./paint.js";
import { type Bounds, intersect, isEmpty, type Mask, shift, type Surface } from "./surface.js";

export interface Figure {
  /** Figures with one key are the same. */
  readonly key: string;
  /** Holds all of the figure, in device pixels from its origin. */
  readonly bounds: Bounds;
  /** Draws it in the context's colour. */
  readonly trace: (context: SKRSContext2D) => void;
}

/** Skia thins dark glyphs and thickens light ones, but gives this colour an even weight. */
const TRACING_COLOR = { css: "#ff00ff", rgb: 0xff00ff };
const TILE = 256;
const CACHE_BYTES = 16 * 1024 * 1024;
const BYTES_PER_ENTRY = 300;

const masks = new Map<string, Mask>();
let cachedBytes = 0;
let scratch: SKRSContext2D | undefined;

/** Paints a figure with its origin at the device pixel (x, y). */
export function drawFigure(
  surface: Surface,
  paint: Paint,
  figure: Figure,
  x: number,
  y: number,
): void {
  const { bounds } = figure;
  const wanted = intersect(bounds, shift(surface.clip, -x, -y));
  if (isEmpty(wanted)) return;
  const firstLeft = wanted.left - ((wanted.left - bounds.left) % TILE);
  const firstTop = wanted.top - ((wanted.top - bounds.top) % TILE);
  for (let top = firstTop; top < wanted.bottom; top += TILE) {
    for (let left = firstLeft; left < wanted.right; left += TILE) {
      surface.stamp(maskOf(figure, left, top), x, y, paint);
    }
  }
}

function maskOf(figure: Figure, left: number, top: number): Mask {
  const isFirst = left === figure.bounds.left && top === figure.bounds.top;
  const key = isFirst ? figure.key : `@${left},${top} ${figure.key}`;
  let mask = masks.get(key);
  if (!mask) {
    const tile = { left, top, right: left + TILE, bottom: top + TILE };
    mask = rasterize(figure, intersect(tile, figure.bounds));
    remember(key, mask);
  }
  return mask;
}

/** A screen's masks take a few milliseconds to make again, so a full cache just starts afresh. */
function remember(key: string, mask: Mask): void {
  if (cachedBytes > CACHE_BYTES) {
    masks.clear();
    cachedBytes = 0;
  }
  masks.set(key, mask);
  cachedBytes += BYTES_PER_ENTRY + 2 * key.length;
  cachedBytes += 2 * mask.coverage.byteLength + (mask.colors?.byteLength ?? 0);
}

function rasterize(figure: Figure, tile: Bounds): Mask {
  const context = (scratch ??= createCanvas(TILE, TILE).getContext("2d"));
  context.clearRect(0, 0, TILE, TILE);
  context.save();
  try {
    context.fillStyle = context.strokeStyle = TRACING_COLOR.css;
    context.translate(-tile.left, -tile.top);
    figure.trace(context);
  } finally {
    context.restore();
  }
  const { data } = context.getImageData(0, 0, tile.right - tile.left, tile.bottom - tile.top);
  return toMask(new DataView(data.buffer, data.byteOffset, data.byteLength), tile);
}

/** Keeps only the part of the tile that has something on it. */
function toMask(rgba: DataView, tile: Bounds): Mask {
  const stride = tile.right - tile.left;
  const colorAt = (x: number, y: number) =>
    rgba.getUint32(((y - tile.top) * stride + x - tile.left) * 4);
  let { right: left, bottom: top, left: right, top: bottom } = tile;
  let colored = false;
  for (let y = tile.top; y < tile.bottom; y++) {
    for (let x = tile.left; x < tile.right; x++) {
      const color = colorAt(x, y);
      if ((color & 0xff) === 0) continue;
      colored ||= color >>> 8 !== TRACING_COLOR.rgb;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  const bounds = { left, top, right, bottom };
  const coverage = new Uint8Array(isEmpty(bounds) ? 0 : (right - left) * (bottom - top));
  const colors = colored ? new Int32Array(coverage.length) : undefined;
  for (let y = top, index = 0; y < bottom; y++) {
    for (let x = left; x < right; x++, index++) {
      coverage[index] = colorAt(x, y);
      if (colors) colors[index] = colorAt(x, y) | 0xff;
    }
  }
  return { bounds, coverage, solidRuns: solidRunsOf(coverage), colors };
}

/** A run may go on into the next row. Whoever uses it stops at the mask's edge. */
function solidRunsOf(coverage: Uint8Array): Uint8Array {
  const runs = new Uint8Array(coverage.length);
  for (let index = coverage.length - 1, run = 0; index >= 0; index--) {
    run = coverage[index] === 255 ? Math.min(run + 1, 255) : 0;
    runs[index] = run;
  }
  return runs;
}
