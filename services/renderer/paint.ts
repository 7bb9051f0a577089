// What an ink does to a pixel: Be's drawing modes, patterns and gradients.
import * as modes from "../../proto/constants/graphics.js";
import type { Gradient, Ink } from "../../proto/drawing.js";

/** Takes and gives 0xRRGGBB. */
type Combine = (under: number, source: number) => number;

export interface Paint {
  /** The colour that arrives at a device pixel, as 0xRRGGBBAA in a signed integer. */
  readonly sourceAt: (x: number, y: number) => number;
  /** Whether the source is the same all along each row. */
  readonly evenRows: boolean;
  /** The colour that arrives for a bitmap's pixel. */
  readonly fromBitmap: (color: number) => number;
  /** Absent where the source simply covers what is there. */
  readonly combine: Combine | undefined;
}

const NOTHING = 0;
const opaque = (color: number) => color | 0xff;

/** In these modes the low colour of a pattern leaves the picture alone. */
const lowIsClear = [modes.B_OP_OVER, modes.B_OP_ERASE, modes.B_OP_INVERT, modes.B_OP_SELECT];

export function paintOf(ink: Ink, scale: number): Paint {
  const { mode, pattern, gradient } = ink;
  const effective = (color: number) => (mode === modes.B_OP_ALPHA ? color : opaque(color));
  const high = effective(ink.high | 0);
  const low = lowIsClear.includes(mode) ? NOTHING : effective(ink.low | 0);
  let sourceAt: Paint["sourceAt"] = () => high;
  if (gradient) sourceAt = gradientSource(gradient, scale);
  else if (pattern?.length) sourceAt = patternSource(ink, pattern, high, low, scale);
  return {
    sourceAt,
    evenRows: gradient ? gradient.startX === gradient.endX : !pattern?.length,
    fromBitmap: mode === modes.B_OP_COPY ? opaque : (color) => color,
    combine: combinerOf(ink),
  };
}

/** Goes `share` (0 to 255) of the way from one 0xRRGGBB colour to another. */
export function blend(from: number, to: number, share: number): number {
  const weight = share + (share >> 7);
  const rest = 256 - weight;
  const redAndBlue = ((from & 0xff00ff) * rest + (to & 0xff00ff) * weight + 0x800080) >>> 8;
  const green = ((from & 0xff00) * rest + (to & 0xff00) * weight + 0x8000) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00);
}

function patternSource(
  { patternX = 0, patternY = 0 }: Ink,
  rows: Uint8Array,
  high: number,
  low: number,
  scale: number,
): Paint["sourceAt"] {
  return (x, y) => {
    const row = rows[Math.floor(y / scale - patternY) & 7] ?? 0;
    return row & (0x80 >> (Math.floor(x / scale - patternX) & 7)) ? high : low;
  };
}

function gradientSource(gradient: Gradient, scale: number): Paint["sourceAt"] {
  const { offsets, colors } = gradient;
  const [startX, startY] = [gradient.startX * scale, gradient.startY * scale];
  const [dx, dy] = [gradient.endX * scale - startX, gradient.endY * scale - startY];
  const squaredLength = dx * dx + dy * dy || 1;
  return (x, y) => {
    const position = ((x + 0.5 - startX) * dx + (y + 0.5 - startY) * dy) / squaredLength;
    let next = 0;
    while (position >= (offsets[next] ?? Infinity)) next++;
    const [from, to] = [colors[next - 1], colors[next]];
    if (from === undefined || to === undefined) return (from ?? to ?? NOTHING) | 0;
    const start = offsets[next - 1] ?? 0;
    const share = Math.round((255 * (position - start)) / ((offsets[next] ?? 1) - start));
    return (blend(from >>> 8, to >>> 8, share) << 8) | blend(from & 0xff, to & 0xff, share);
  };
}

function combinerOf(ink: Ink): Combine | undefined {
  const [high, low] = [ink.high >>> 8, ink.low >>> 8];
  switch (ink.mode) {
    case modes.B_OP_ERASE:
      return () => low;
    case modes.B_OP_INVERT:
      return (under) => under ^ 0xffffff;
    case modes.B_OP_ADD:
      return eachChannel((under, source) => Math.min(255, under + source));
    case modes.B_OP_SUBTRACT:
      return eachChannel((under, source) => Math.max(0, under - source));
    case modes.B_OP_BLEND:
      return eachChannel((under, source) => (under + source) >> 1);
    case modes.B_OP_MIN:
      return (under, source) => (brightness(source) < brightness(under) ? source : under);
    case modes.B_OP_MAX:
      return (under, source) => (brightness(source) > brightness(under) ? source : under);
    case modes.B_OP_SELECT:
      return (under) => (under === high ? low : under === low ? high : under);
    default:
      return undefined;
  }
}

function eachChannel(combine: Combine): Combine {
  return (under, source) =>
    (combine(under >> 16, source >> 16) << 16) |
    (combine((under >> 8) & 0xff, (source >> 8) & 0xff) << 8) |
    combine(under & 0xff, source & 0xff);
}

function brightness(color: number): number {
  return 0.3 * (color >> 16) + 0.59 * ((color >> 8) & 0xff) + 0.11 * (color & 0xff);
}
