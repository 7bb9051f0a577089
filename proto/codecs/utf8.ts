const encoder = new TextEncoder();
const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

/** Up to this length, a loop over ASCII is several times faster than a call to the encoder. */
const SHORT = 64;

export function encodeUtf8(text: string): Uint8Array {
  if (text.length > SHORT || /[^\0-\x7f]/.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Replaces lone surrogates, which UTF-8 cannot hold, as {@link encodeUtf8} does. */
export const wellFormed = (text: string): string =>
  /[\ud800-\udfff]/.test(text) ? text.replace(/\p{Surrogate}/gu, "\ufffd") : text;

/** Undefined where the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = lenient.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A C string for people to read: it ends at the first NUL, and stray bytes show as U+FFFD. */
export function displayText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return lenient.decode(end < 0 ? bytes : bytes.subarray(0, end));
}

// A field's name has to be a string even when it is not UTF-8. Its high bytes then become lone
// surrogates, which no real text holds, so that the same bytes can be written again.
const ESCAPE = 0xdc00;
const escapedName = /^[\0-\x7f]*[\udc80-\udcff][\0-\x7f\udc80-\udcff]*$/;

export const isEscapedName = (name: string): boolean => escapedName.test(name);

export function decodeName(bytes: Uint8Array): string {
  const escape = (byte: number) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte);
  return decodeUtf8(bytes) ?? Array.from(bytes, escape).join("");
}

export function encodeName(name: string): Uint8Array {
  if (!isEscapedName(name)) return encodeUtf8(name);
  return Uint8Array.from(name, (character) => character.charCodeAt(0) & 0xff);
}

/** Be's limit on a field's name, in bytes. */
const MAX_NAME_LENGTH = 255;

export const NAME_RULE = `A field's name has at most ${MAX_NAME_LENGTH} bytes and no NUL.`;

export function isValidName(name: string): boolean {
  if (name.length > MAX_NAME_LENGTH || name.includes("\0")) return false;
  // No character takes more than three bytes, so most names need no encoding to tell.
  return name.length <= MAX_NAME_LENGTH / 3 || encodeName(name).length <= MAX_NAME_LENGTH;
}
