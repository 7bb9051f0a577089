// The flattened form of a text's styles, as scripts and the `_runs` field of archives hold it.
import { displayText, encodeUtf8 } from "../../../../proto/codecs/utf8.js";
import { colorTuple, rgb, type RgbColor } from "../../../../proto/color.js";
import {
  B_BOLD_FACE,
  B_ITALIC_FACE,
  B_REGULAR_FACE,
} from "../../../../proto/constants/graphics.js";
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { fourCC } from "../../../../proto/four-cc.js";
import { StatusError } from "../../../../proto/status.js";
import { BFont } from "../graphics/font.js";
import { fittingHead } from "./characters.js";

/** The style of the text from a byte offset up to the next run. */
export interface TextRun {
  readonly offset: number;
  readonly font: BFont;
  readonly color: RgbColor;
}

// Numbers are big-endian. The header holds the magic number, a version of 0 and the count of runs.
const MAGIC = fourCC("Ali!");
const COUNT_AT = 8;
const HEADER_SIZE = 12;
const RUN_SIZE = 148;
const NAME_SIZE = 64;
const AT = { offset: 0, family: 4, style: 68, size: 132, shear: 136, face: 140, color: 142 };
const UPRIGHT = 90;

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const runAt = (bytes: Uint8Array, index: number): Uint8Array =>
  bytes.subarray(HEADER_SIZE + index * RUN_SIZE, HEADER_SIZE + (index + 1) * RUN_SIZE);

export function styleOf(face: number): string {
  const words = [face & B_BOLD_FACE && "Bold", face & B_ITALIC_FACE && "Italic"];
  return words.filter(Boolean).join(" ") || "Regular";
}

/** Older systems leave the face empty, and give only the style's name. */
export function faceOf(style: string): number {
  const bold = /bold/i.test(style) ? B_BOLD_FACE : 0;
  return bold | (/italic|oblique/i.test(style) ? B_ITALIC_FACE : 0) || B_REGULAR_FACE;
}

function writeRun(bytes: Uint8Array, { offset, font, color }: TextRun): void {
  const view = viewOf(bytes);
  view.setInt32(AT.offset, offset);
  bytes.set(encodeUtf8(fittingHead(font.family(), NAME_SIZE - 1)), AT.family);
  bytes.set(encodeUtf8(styleOf(font.face())), AT.style);
  view.setFloat32(AT.size, font.size());
  view.setFloat32(AT.shear, UPRIGHT);
  view.setUint16(AT.face, font.face());
  bytes.set(colorTuple(color), AT.color);
}

function readRun(bytes: Uint8Array): TextRun {
  const view = viewOf(bytes);
  const nameAt = (at: number): string => displayText(bytes.subarray(at, at + NAME_SIZE));
  const face = view.getUint16(AT.face) || faceOf(nameAt(AT.style));
  const [red = 0, green = 0, blue = 0, alpha] = bytes.subarray(AT.color);
  return {
    offset: view.getInt32(AT.offset),
    font: new BFont({ family: nameAt(AT.family), face, size: view.getFloat32(AT.size) }),
    color: rgb(red, green, blue, alpha),
  };
}

export function flattenRunArray(runs: readonly TextRun[]): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE + runs.length * RUN_SIZE);
  viewOf(bytes).setUint32(0, MAGIC);
  viewOf(bytes).setInt32(COUNT_AT, runs.length);
  runs.forEach((run, index) => writeRun(runAt(bytes, index), run));
  return bytes;
}

export function unflattenRunArray(bytes: Uint8Array): TextRun[] {
  if (bytes.length < HEADER_SIZE || viewOf(bytes).getUint32(0) !== MAGIC)
    throw new StatusError(B_BAD_DATA, 'A flattened run array starts with "Ali!" and a count.');
  const length = viewOf(bytes).getUint32(COUNT_AT);
  if (HEADER_SIZE + length * RUN_SIZE > bytes.length) {
    const reason = `The run array claims ${length} runs, but has only ${bytes.length} bytes.`;
    throw new StatusError(B_BAD_DATA, reason);
  }
  return Array.from({ length }, (_, index) => readRun(runAt(bytes, index)));
}
