import {
  B_BOLD_FACE,
  B_HEAVY_FACE,
  B_ITALIC_FACE,
  B_NO_TRUNCATION,
  B_REGULAR_FACE,
  B_TRUNCATE_BEGINNING,
  B_TRUNCATE_END,
} from "../../../../proto/constants/graphics.js";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { MAX_FONT_SIZE } from "../../../../proto/drawing.js";
import { StatusError } from "../../../../proto/status.js";
import { EM, type Typeface, typefaces } from "../../../../proto/typefaces.js";

export interface FontOptions {
  /** Any name is kept. One that names a fixed-width font is set in Noto Sans Mono. */
  readonly family?: string;
  /** `B_BOLD_FACE`, `B_ITALIC_FACE`, `B_UNDERSCORE_FACE` and so on, combined with `|`. */
  readonly face?: number;
  readonly size?: number;
}

export interface FontHeight {
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
}

const ELLIPSIS = "…";
const fixedFamily = /mono|courier|fixed|console/i;

/** A font. It never changes: `with()` makes a variant. */
export class BFont {
  readonly #family: string;
  readonly #face: number;
  readonly #size: number;
  /** The bundled typeface that stands for this family and face. */
  readonly typeface: Typeface;

  constructor({ family = "Noto Sans", face = B_REGULAR_FACE, size = 12 }: FontOptions = {}) {
    if (!(size > 0 && size <= MAX_FONT_SIZE)) {
      const range = `above 0 and at most ${MAX_FONT_SIZE}`;
      throw new StatusError(B_BAD_VALUE, `A font size must be ${range}, not ${size}.`);
    }
    this.#family = family;
    this.#face = face;
    this.#size = size;
    this.typeface = chooseTypeface(this.isFixed(), face);
  }

  with({ family = this.#family, face = this.#face, size = this.#size }: FontOptions): BFont {
    return new BFont({ family, face, size });
  }

  family(): string {
    return this.#family;
  }

  face(): number {
    return this.#face;
  }

  size(): number {
    return this.#size;
  }

  isFixed(): boolean {
    return fixedFamily.test(this.#family);
  }

  /** There is no kerning, so a text is exactly as wide as its parts together. */
  stringWidth(text: string): number {
    return (this.typeface.measure(text) * this.#size) / EM;
  }

  getHeight(): FontHeight {
    const { ascent, descent, leading } = this.typeface;
    const scaled = (length: number) => (length * this.#size) / EM;
    return { ascent: scaled(ascent), descent: scaled(descent), leading: scaled(leading) };
  }

  /** Fits `text` into `width` by putting an ellipsis where a `B_TRUNCATE_*` mode says. */
  truncateString(text: string, mode: number, width: number): string {
    if (mode === B_NO_TRUNCATION || this.stringWidth(text) <= width) return text;
    const room = (width * EM) / this.#size - this.typeface.measure(ELLIPSIS);
    if (room < 0) return "";
    const headRoom = mode === B_TRUNCATE_END ? room : mode === B_TRUNCATE_BEGINNING ? 0 : room / 2;
    const head = longestHead(text, this.typeface, headRoom);
    if (mode === B_TRUNCATE_END) return head + ELLIPSIS;
    return head + ELLIPSIS + longestTail(text, this.typeface, room - this.typeface.measure(head));
  }

  equals(other: BFont): boolean {
    return (
      this.#family === other.#family && this.#face === other.#face && this.#size === other.#size
    );
  }
}

function chooseTypeface(fixed: boolean, face: number): Typeface {
  const bold = (face & (B_BOLD_FACE | B_HEAVY_FACE)) !== 0;
  if (fixed) return bold ? typefaces.MONO_BOLD : typefaces.MONO;
  if (face & B_ITALIC_FACE) return bold ? typefaces.SANS_BOLD_ITALIC : typefaces.SANS_ITALIC;
  return bold ? typefaces.SANS_BOLD : typefaces.SANS;
}

function longestHead(text: string, typeface: Typeface, room: number): string {
  let end = 0;
  for (const character of text) {
    room -= typeface.measure(character);
    if (room < 0) break;
    end += character.length;
  }
  return text.slice(0, end);
}

function longestTail(text: string, typeface: Typeface, room: number): string {
  let start = text.length;
  for (let index = text.length - 1; index >= 0; index--) {
    if ((text.codePointAt(index - 1) ?? 0) > 0xffff) index--;
    const advance = typeface.advance(text.codePointAt(index) ?? 0);
    room -= advance;
    if (room < 0) break;
    // A combining mark stays or goes with the character before it.
    if (advance > 0) start = index;
  }
  return text.slice(start);
}

export const be_plain_font = new BFont();
export const be_bold_font = new BFont({ face: B_BOLD_FACE });
export const be_fixed_font = new BFont({ family: "Noto Sans Mono" });
