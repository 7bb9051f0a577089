// Strings count UTF-16 units and Be counts UTF-8 bytes. These go between the two without encoding,
// and find the edges of what a person sees as one character or one word.

/** A surrogate is half of a four-byte character. */
function bytesInUnit(unit: number): number {
  if (unit < 0x80) return 1;
  return unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
}

const isSecondHalf = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;

export function byteLength(text: string, start = 0, end = text.length): number {
  // A search is several times faster than the loop, once it has got going.
  if (end - start > 256 && !/[^\0-\x7f]/.test(text.slice(start, end))) return end - start;
  let bytes = 0;
  for (let index = start; index < end; index++) bytes += bytesInUnit(text.charCodeAt(index));
  return bytes;
}

/** The index of the character that holds this byte. */
export function indexOfByte(text: string, byte: number): number {
  let index = 0;
  while (index < text.length && (byte -= bytesInUnit(text.charCodeAt(index))) >= 0) index++;
  return isSecondHalf(text.charCodeAt(index)) ? index - 1 : index;
}

export function characterAt(text: string, index: number): string {
  return text.slice(index, index + (isSecondHalf(text.charCodeAt(index + 1)) ? 2 : 1));
}

export function characterBefore(text: string, index: number): string {
  return text.slice(Math.max(0, index - (isSecondHalf(text.charCodeAt(index - 1)) ? 2 : 1)), index);
}

let segmenter: Intl.Segmenter | undefined;

/** More units than any real grapheme has. A multiple of four, so that flags stay in pairs. */
const GRAPHEME_REACH = 128;

/** Below the combining marks, only a carriage return joins its neighbour. */
const MAY_JOIN = /\r|[^\0-\u02ff]/;

/** The start and the end of the grapheme that holds the unit at `index`. */
export function graphemeAround(text: string, index: number): [start: number, end: number] {
  if (index >= text.length) return [text.length, text.length];
  if (!MAY_JOIN.test(text.slice(Math.max(0, index - 1), index + 2))) return [index, index + 1];
  // The segmenter copies all that it is given.
  const from = Math.max(0, index - (index % 4) - GRAPHEME_REACH);
  const start = isSecondHalf(text.charCodeAt(from)) ? from - 1 : from;
  const near = text.slice(start, index + GRAPHEME_REACH);
  segmenter ??= new Intl.Segmenter("en");
  const found = segmenter.segment(near).containing(index - start) as Intl.SegmentData;
  const end = start + found.index + found.segment.length;
  return [start + found.index, isSecondHalf(text.charCodeAt(end)) ? end + 1 : end];
}

/** As many whole graphemes from the start of `text` as fit into `bytes`. */
export function fittingHead(text: string, bytes: number): string {
  if (text.length * 3 <= bytes) return text;
  return text.slice(0, graphemeAround(text, indexOfByte(text, bytes))[0]);
}

const KINDS = { word: /^[\p{L}\p{N}\p{M}_'’]/u, space: /^[^\S\n]/u };

/** A word, a run of spaces, or else one grapheme. */
export function wordAround(text: string, index: number): [start: number, end: number] {
  let [start, end] = graphemeAround(text, index);
  const kind = Object.values(KINDS).find((each) => each.test(characterAt(text, start)));
  while (kind?.test(characterBefore(text, start))) start -= characterBefore(text, start).length;
  while (kind?.test(characterAt(text, end))) end += characterAt(text, end).length;
  return [start, end];
}

export const startsWord = (text: string): boolean => /^[\p{L}\p{N}_]/u.test(text);

const CLINGS = /[\s\p{M}\p{Pe}\p{Pf}\p{Join_Control}.,;:!?、。，！？ー]/u;
const ENDS_LINE = /[ \t\u200b\u3000/–—-]/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，]/u;

/** Whether a line may be broken between two characters. */
export function canBreakBetween(character: string, next: string): boolean {
  if (character === " " && next !== " " && next < "\u0300") return true;
  if (CLINGS.test(next) || /\p{Ps}/u.test(character)) return false;
  return ENDS_LINE.test(character) || UNSPACED_SCRIPT.test(character + next);
}
