// Measures text along a line, and breaks it into lines.
import { EM } from "../../../../proto/typefaces.js";
import type { BFont } from "../graphics/font.js";
import { byteLength, characterAt, characterBefore, graphemeAround } from "./characters.js";

/** A row of text, with the line break that ends it, if one does. */
export interface Line {
  readonly text: string;
  readonly bytes: number;
  readonly width: number;
}

export interface RulerOptions {
  readonly font: BFont;
  readonly tabWidth: number;
  /** Whether every character shows as a bullet. */
  readonly masked: boolean;
  /** Infinite where only line breaks end lines. */
  readonly wrapWidth: number;
  readonly canEndLine: (offset: number, character: string, next: string) => boolean;
}

const [TAB, NEWLINE, SPACE] = [0x09, 0x0a, 0x20];
const BULLET = "•";

export class Ruler {
  readonly font: BFont;
  readonly wrapWidth: number;
  readonly ascent: number;
  readonly lineHeight: number;
  readonly #options: RulerOptions;
  readonly #scale: number;

  constructor(options: RulerOptions) {
    const { ascent, descent, leading } = options.font.getHeight();
    this.font = options.font;
    this.wrapWidth = options.wrapWidth;
    this.ascent = Math.ceil(ascent);
    this.lineHeight = this.ascent + Math.ceil(descent + leading);
    this.#options = options;
    this.#scale = options.font.size() / EM;
  }

  /** Where the pen stands after a character that starts at `x`. */
  #advance(x: number, codePoint: number): number {
    const { masked, tabWidth } = this.#options;
    if (codePoint === NEWLINE) return x;
    if (masked) return x + this.font.typeface.advance(BULLET.charCodeAt(0)) * this.#scale;
    if (codePoint === TAB) return (Math.floor(x / tabWidth + 1e-6) + 1) * tabWidth;
    return x + this.font.typeface.advance(codePoint) * this.#scale;
  }

  /** Walks from the start of a line to `end`, or to the character that lies over `limit`. */
  #walk(text: string, end: number, limit: number): { index: number; x: number } {
    let [index, x] = [0, 0];
    while (index < end) {
      const codePoint = text.codePointAt(index) as number;
      const next = this.#advance(x, codePoint);
      if (next > limit) break;
      x = next;
      index += codePoint > 0xffff ? 2 : 1;
    }
    return { index, x };
  }

  /** How far into a line the character at `index` starts. */
  xOf(text: string, index: number): number {
    return this.#walk(text, index, Infinity).x;
  }

  /** The index of the character that lies over `x`. */
  indexUnder(text: string, x: number): number {
    return this.#walk(text, text.length, x).index;
  }

  /** The edge between graphemes that is nearest to `x`. */
  indexNear(text: string, x: number): number {
    const [start, end] = graphemeAround(text, this.indexUnder(text, x));
    return x <= (this.xOf(text, start) + this.xOf(text, end)) / 2 ? start : end;
  }

  /** What to draw of a line between two distances from its start: the stretches between tabs. */
  pieces(text: string, left: number, right: number): { text: string; x: number }[] {
    const [start] = graphemeAround(text, this.indexUnder(text, left));
    const [, end] = graphemeAround(text, this.indexUnder(text, right));
    const part = text.slice(start, end).replace("\n", "");
    let x = this.xOf(text, start);
    if (this.#options.masked) return [{ text: part.replace(/./gsu, BULLET), x }];
    return part.split("\t").map((stretch) => {
      const piece = { text: stretch, x };
      x = this.#advance(x + this.font.stringWidth(stretch), TAB);
      return piece;
    });
  }

  /** The lines of a text that starts a line at the byte `offset`. An empty text has none. */
  breakLines(text: string, offset: number): Line[] {
    const lines: Line[] = [];
    for (let start = 0; start < text.length;) {
      const line = this.#lineFrom(text, start, offset);
      lines.push(line);
      start += line.text.length;
      offset += line.bytes;
    }
    return lines;
  }

  #lineFrom(text: string, start: number, offset: number): Line {
    let [end, x] = [start, 0];
    while (end < text.length) {
      const codePoint = text.codePointAt(end) as number;
      x = this.#advance(x, codePoint);
      // Spaces hang over the edge, so that no wrapped line starts with one.
      const hangs = codePoint === NEWLINE || (codePoint <= SPACE && !this.#options.masked);
      if (x > this.wrapWidth && !hangs) return this.#wrapped(text, start, end, offset);
      end += codePoint > 0xffff ? 2 : 1;
      if (codePoint === NEWLINE) break;
    }
    const width = Math.min(x, this.wrapWidth);
    return { text: text.slice(start, end), bytes: byteLength(text, start, end), width };
  }

  #wrapped(text: string, start: number, overflow: number, offset: number): Line {
    const end =
      this.#lastBreak(text, start, overflow, offset) ?? forcedBreak(text, start, overflow);
    const line = text.slice(start, end);
    const shown = this.#options.masked ? line : line.trimEnd();
    return { text: line, bytes: byteLength(line), width: this.xOf(line, shown.length) };
  }

  #lastBreak(text: string, start: number, overflow: number, offset: number): number | undefined {
    if (this.#options.masked) return undefined;
    offset += byteLength(text, start, overflow);
    for (let end = overflow; end > start;) {
      const character = characterBefore(text, end);
      offset -= byteLength(character);
      if (this.#options.canEndLine(offset, character, characterAt(text, end))) return end;
      end -= character.length;
    }
    return undefined;
  }
}

/** Cuts a word that is wider than the line. A line takes one grapheme at least. */
function forcedBreak(text: string, start: number, overflow: number): number {
  const [before, after] = graphemeAround(text, overflow);
  return before > start ? before : after;
}
