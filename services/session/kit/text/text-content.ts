import { encodeUtf8, wellFormed } from "../../../../proto/codecs/utf8.js";
import { B_NO_MEMORY } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { currentDesktop } from "../desktop/ambient.js";
import type { Desktop } from "../desktop/desktop.js";
import { BView, type ViewOptions } from "../view/view.js";
import { byteLength, characterAt, graphemeAround, wordAround } from "./characters.js";
import { Lines } from "./lines.js";

export type Range = readonly [start: number, end: number];

/** How many bytes to each side are read to find the edges of a grapheme or a word. */
const NEIGHBOURHOOD = 1024;

/** What a C string in UTF-8 can hold of a text. */
export const storable = (text: string): string => wellFormed(text).replaceAll("\0", "");

export function checkTextLength(bytes: number, desktop: Desktop = currentDesktop()): void {
  const limit = desktop.limits.textLength;
  if (bytes <= limit) return;
  const reason = `The text would take ${bytes} bytes, past the textLength limit of ${limit}.`;
  throw new StatusError(B_NO_MEMORY, reason);
}

/**
 * The layer of BTextView that holds the text. Offsets count UTF-8 bytes, and one that falls inside
 * a character means that character's start.
 */
export abstract class TextContent extends BView {
  protected readonly content: Lines;

  constructor(options: ViewOptions, text: string) {
    super(options);
    this.content = new Lines(text);
  }

  abstract isTypingHidden(): boolean;

  text(): string {
    return this.content.text();
  }

  /** In bytes. */
  textLength(): number {
    return this.content.length();
  }

  getText(offset: number, length: number): string {
    return this.content.slice(offset, offset + length);
  }

  /** 0 outside the text. */
  byteAt(offset: number): number {
    const start = this.content.snap(offset);
    return encodeUtf8(this.characterAt(start))[offset - start] ?? 0;
  }

  /** Empty at the end of the text. */
  characterAt(offset: number): string {
    return characterAt(this.getText(this.content.snap(offset), 4), 0);
  }

  /** The edges of what a person sees as one character. */
  findGrapheme(offset: number): Range {
    return this.#find(offset, graphemeAround);
  }

  /** The edges of what a double click selects. Hidden typing is all one word. */
  findWord(offset: number): Range {
    return this.isTypingHidden() ? [0, this.textLength()] : this.#find(offset, wordAround);
  }

  #find(offset: number, around: (text: string, index: number) => Range): Range {
    const at = this.content.snap(offset);
    const from = this.content.snap(at - NEIGHBOURHOOD);
    const head = this.content.slice(from, at);
    const text = head + this.getText(at, NEIGHBOURHOOD);
    const [start, end] = around(text, head.length);
    return [from + byteLength(text, 0, start), from + byteLength(text, 0, end)];
  }
}
