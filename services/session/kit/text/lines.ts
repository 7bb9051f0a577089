import { clamp } from "../../../../proto/geometry.js";
import { byteLength, indexOfByte } from "./characters.js";
import type { Line, Ruler } from "./ruler.js";

/** A line with its number and the byte at which it starts. */
export interface PlacedLine extends Line {
  readonly row: number;
  readonly start: number;
}

type End = Pick<Line, "text" | "bytes">;

/** Once edits lie further apart than this, the ends are taken anew. */
const LONGEST_MIDDLE = 4096;

const EMPTY: Line = { text: "", bytes: 0, width: 0 };

/** Text that awaits a ruler, in pieces so short that finding a byte in one costs little. */
function unmeasured(text: string): Line[] {
  const pieces = text.match(/.{1,1024}/gsu);
  return pieces?.map((piece) => ({ text: piece, bytes: byteLength(piece), width: 0 })) ?? [EMPTY];
}

const bytesOf = (lines: readonly Line[]): number =>
  lines.reduce((sum, { bytes }) => sum + bytes, 0);
const isAscii = ({ text, bytes }: Line): boolean => bytes === text.length;
const joined = (lines: readonly Line[]): string => lines.map(({ text }) => text).join("");

/** A line's end can depend on the first word of the next, which may itself fill a line. */
const LINES_THAT_LOOK_AHEAD = 2;
/** `splice` takes its items as arguments, and the stack holds only so many. */
const MOST_ARGUMENTS = 10_000;

/** The index in a line's text of the character that holds a byte of the whole text. */
export function indexIn(line: PlacedLine, offset: number): number {
  const byte = clamp(offset - line.start, 0, line.bytes);
  return isAscii(line) ? byte : indexOfByte(line.text, byte);
}

/**
 * A text, kept as the lines that it shows in. Lines do not know where they start, so an edit leaves
 * the others alone. A search walks from the line that was visited last, which is seldom far.
 */
export class Lines {
  /** Never empty. Once a ruler has broken them, the last one has no line break. */
  #lines: Line[];
  #ruler: Ruler | undefined;
  /** In bytes, and in the units that strings count. */
  #length: number;
  #units: number;
  #text: string | undefined;
  /** What edits have left of each end of the text, so that reading it joins only the lines between. */
  #head: End;
  #tail: End;
  #widest: number | undefined;
  #row = 0;
  /** Where that row starts: in bytes, and as an index into the text. */
  #rowStart = 0;
  #rowIndex = 0;

  constructor(text: string) {
    this.#lines = unmeasured(text);
    this.#length = bytesOf(this.#lines);
    this.#units = text.length;
    this.#text = text;
    this.#head = this.#tail = { text, bytes: this.#length };
  }

  text(): string {
    if (this.#text !== undefined) return this.#text;
    const middle = this.slice(this.#head.bytes, this.#length - this.#tail.bytes);
    const text = (this.#text = this.#head.text + middle + this.#tail.text);
    if (middle.length > LONGEST_MIDDLE) this.#head = this.#tail = { text, bytes: this.#length };
    return text;
  }

  /** In bytes. */
  length(): number {
    return this.#length;
  }

  count(): number {
    return this.#lines.length;
  }

  widest(): number {
    return (this.#widest ??= widestOf(this.#lines));
  }

  atRow(row: number): PlacedLine {
    row = clamp(row, 0, this.#lines.length - 1);
    while (this.#row > row) this.#stepUp();
    while (this.#row < row) this.#stepDown();
    const { text, bytes, width } = this.#line(row);
    return { text, bytes, width, row, start: this.#rowStart };
  }

  /** The line that holds a byte. */
  atOffset(offset: number): PlacedLine {
    const last = this.#lines.length - 1;
    while (this.#row > 0 && offset < this.#rowStart) this.#stepUp();
    while (this.#row < last && offset >= this.#rowStart + this.#line(this.#row).bytes)
      this.#stepDown();
    return this.atRow(this.#row);
  }

  #stepUp(): void {
    const { text, bytes } = this.#line(--this.#row);
    this.#rowStart -= bytes;
    this.#rowIndex -= text.length;
  }

  #stepDown(): void {
    const { text, bytes } = this.#line(this.#row++);
    this.#rowStart += bytes;
    this.#rowIndex += text.length;
  }

  /** The index in the whole text of the character that holds a byte. */
  #indexOf(offset: number): number {
    const line = this.atOffset(offset);
    return this.#rowIndex + indexIn(line, offset);
  }

  /** The start of the character that holds a byte, or the nearer end of the text. */
  snap(offset: number): number {
    if (!(offset > 0)) return 0;
    if (offset >= this.#length) return this.#length;
    const line = this.atOffset(offset);
    const index = indexIn(line, Math.floor(offset));
    return line.start + (isAscii(line) ? index : byteLength(line.text, 0, index));
  }

  slice(from: number, to: number): string {
    if (from >= to) return "";
    if (from <= 0 && to >= this.#length && this.#text !== undefined) return this.#text;
    const [first, last] = [this.atOffset(from), this.atOffset(to)];
    const text = joined(this.#lines.slice(first.row, last.row + 1));
    return text.slice(indexIn(first, from), text.length - last.text.length + indexIn(last, to));
  }

  /** Both offsets lie between characters. */
  replace(from: number, to: number, text: string): void {
    const [start, end] = [this.#indexOf(from), this.#indexOf(to)];
    const after = this.#units - end;
    if (from < this.#head.bytes)
      this.#head = { text: this.#head.text.slice(0, start), bytes: from };
    if (after < this.#tail.text.length) {
      const rest = this.#tail.text.slice(this.#tail.text.length - after);
      this.#tail = { text: rest, bytes: this.#length - to };
    }
    this.#units = start + text.length + after;
    this.#text = undefined;

    const [last, first] = [this.atOffset(to), this.atOffset(from)];
    const head = first.text.slice(0, indexIn(first, from));
    const lines = unmeasured(head + text + last.text.slice(indexIn(last, to)));
    this.#length += bytesOf(lines) - (last.start + last.bytes - first.start);
    this.#splice(first.row, last.row + 1, lines);
    if (this.#ruler)
      this.#flow(this.#ruler, this.#firstAffected(first.row), first.row + lines.length);
  }

  /** Breaks the whole text anew, unless this is the ruler that broke it. */
  layOut(ruler: Ruler): void {
    if (ruler === this.#ruler) return;
    this.#ruler = ruler;
    this.#widest = undefined;
    this.#flow(ruler, 0, this.#lines.length);
  }

  /** Spares edits the work of breaking lines, until the next `layOut()`. */
  forgetLayout(): void {
    this.#ruler = undefined;
  }

  #firstAffected(row: number): number {
    const limit = Math.max(0, row - LINES_THAT_LOOK_AHEAD);
    while (row > limit && !this.#line(row - 1).text.endsWith("\n")) row--;
    return row;
  }

  /** Breaks these rows anew, and those after them until a line starts where it did before. */
  #flow(ruler: Ruler, first: number, end: number): void {
    let offset = this.atRow(first).start;
    const fresh: Line[] = [];
    const keep = (lines: readonly Line[]): void => {
      for (const line of lines) {
        fresh.push(line);
        offset += line.bytes;
      }
    };
    let rest = joined(this.#lines.slice(first, end));
    while (end < this.#lines.length && !rest.endsWith("\n")) {
      const next = this.#line(end);
      const lines = ruler.breakLines(rest + next.text, offset);
      rest = lines.pop()?.text ?? "";
      keep(lines);
      if (rest === next.text) return this.#splice(first, end, fresh);
      end++;
    }
    keep(ruler.breakLines(rest, offset));
    const endsOpen = rest === "" || rest.endsWith("\n");
    if (end === this.#lines.length && endsOpen) fresh.push(EMPTY);
    this.#splice(first, end, fresh);
  }

  #splice(first: number, end: number, lines: Line[]): void {
    // The starts of the rows after this one are about to move.
    this.atRow(first);
    if (this.#widest !== undefined) {
      const losesWidest = widestOf(this.#lines.slice(first, end)) === this.#widest;
      this.#widest = losesWidest ? undefined : Math.max(this.#widest, widestOf(lines));
    }
    if (lines.length <= MOST_ARGUMENTS) this.#lines.splice(first, end - first, ...lines);
    else this.#lines = this.#lines.slice(0, first).concat(lines, this.#lines.slice(end));
  }

  #line(row: number): Line {
    return this.#lines[row] as Line;
  }
}

export function widestOf(lines: readonly Line[]): number {
  return lines.reduce((widest, { width }) => Math.max(widest, width), 0);
}
