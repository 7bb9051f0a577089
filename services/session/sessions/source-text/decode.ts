// Bytes to text. An encoding is taken only from what the file shows, and a code page never guessed.
import { viewOf } from "../../../../proto/codecs/bytes.js";
import { refuseAt } from "./source.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
const marks: [Encoding, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and ends every line with
 * `\n`. Throws a StatusError that names the line for any other bytes.
 */
export function decodeText(bytes: Uint8Array): string {
  const marked = marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const encoding = marked?.[0] ?? encodingFromZeros(bytes);
  const wide = encoding.startsWith("utf-32");
  return cleanText(wide ? decodeUtf32(bytes, encoding === "utf-32le") : decode(bytes, encoding));
}

/** Drops what editors add around the text, and evens out line ends. */
export function cleanText(raw: string): string {
  // DOS tools end a file with Ctrl-Z.
  const text = evenLineEnds(raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replace(/^\ufeff+/, "");
  const nul = text.indexOf("\0");
  if (nul >= 0) refuseAt(text, nul, "There is a NUL character, so this is not a text file.");
  return text;
}

const evenLineEnds = (text: string) => text.replace(/\r\r\n|\r\n?/g, "\n");

/** Our texts are mostly ASCII, so in a wide encoding the zero bytes keep to their places. */
function encodingFromZeros(bytes: Uint8Array): Encoding {
  const head = bytes.subarray(0, 1024);
  const zeroPlaces = [0, 1, 2, 3].map((place) => {
    const column = head.filter((_, index) => index % 4 === place);
    return column.filter((byte) => byte === 0).length > column.length / 4;
  });
  const [first, second, third, fourth] = zeroPlaces;
  if (third && fourth && !first) return "utf-32le";
  if (first && second && !fourth) return "utf-32be";
  if (second && !first) return "utf-16le";
  return first && !second ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return refuseAfter(decodablePart(bytes, encoding), encoding);
  }
}

/** The text before the first bad byte. A search, because the file may hold U+FFFD of its own. */
function decodablePart(bytes: Uint8Array, encoding: Encoding): string {
  let [good, bad, text] = [0, bytes.length + 1, ""];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      text = decoder.decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = viewOf(bytes);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) refuseAfter(text, "utf-32");
    text += String.fromCodePoint(point);
  }
  return text;
}

function refuseAfter(decoded: string, encoding: string): never {
  const text = evenLineEnds(decoded);
  const before = text
    .slice(text.lastIndexOf("\n") + 1)
    .trimStart()
    .slice(-30);
  const place = before ? `after ${JSON.stringify(before)}` : "here";
  const cause =
    encoding === "utf-8"
      ? "is not UTF-8. The file seems to be in a legacy code page, such as Windows-1252"
      : `is not valid ${encoding.slice(0, 6).toUpperCase()}. The file may be cut short or damaged`;
  refuseAt(text, text.length, `The text ${place} ${cause}. Save it as UTF-8.`);
}
