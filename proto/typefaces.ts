// How far each character advances. The kit measures and the renderer places by this one table.
import { fontMetrics } from "./generated/font-metrics.js";

export type TypefaceName = keyof typeof fontMetrics;

/** Lengths in a typeface are thousandths of the font size. */
export const EM = 1000;
const FOREIGN_WIDTH = 600;
const SPACES_IN_A_TAB = 4;

const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Zl}\p{Zp}\p{Emoji_Modifier}]/u;
const wide =
  /[\p{Emoji_Presentation}\u{1100}-\u{115F}\u{2E80}-\u{A4CF}\u{AC00}-\u{D7A3}\u{F900}-\u{FAFF}\u{FE30}-\u{FE6F}\u{FF00}-\u{FF60}\u{FFE0}-\u{FFE6}\u{20000}-\u{3FFFF}]/u;

export class Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
  /** By code point; -1 where the font has no glyph. Unpacked on first use. */
  #widths: Int16Array | undefined;

  constructor(readonly name: TypefaceName) {
    ({ ascent: this.ascent, descent: this.descent, leading: this.leading } = fontMetrics[name]);
  }

  /** Whether the bundled font has a glyph for the character. */
  covers(codePoint: number): boolean {
    return this.#width(codePoint) >= 0;
  }

  advance(codePoint: number): number {
    const width = this.#width(codePoint);
    if (width >= 0) return width;
    if (codePoint === 0x09) return SPACES_IN_A_TAB * this.#width(0x20);
    // Half a surrogate pair is drawn as the replacement character.
    if (codePoint >= 0xd800 && codePoint <= 0xdfff) return this.advance(0xfffd);
    const character = String.fromCodePoint(codePoint);
    if (zeroWidth.test(character)) return 0;
    return wide.test(character) ? EM : FOREIGN_WIDTH;
  }

  measure(text: string): number {
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) ?? 0;
      if (codePoint > 0xffff) index++;
      width += this.advance(codePoint);
    }
    return width;
  }

  #width(codePoint: number): number {
    this.#widths ??= unpackWidths(fontMetrics[this.name].widths);
    return this.#widths[codePoint] ?? -1;
  }
}

function unpackWidths(packed: string): Int16Array {
  const widths = new Int16Array(0x10000).fill(-1);
  for (const run of packed.split(" ")) {
    const [first = "", ...spans] = run.split(/[:,]/);
    let next = parseInt(first, 36);
    for (const span of spans) {
      const [width = 0, count = 1] = span.split("*").map((digits) => parseInt(digits, 36));
      widths.fill(width, next, next + count);
      next += count;
    }
  }
  return widths;
}

export const typefaces = Object.fromEntries(
  Object.keys(fontMetrics).map((name) => [name, new Typeface(name as TypefaceName)]),
) as Readonly<Record<TypefaceName, Typeface>>;
