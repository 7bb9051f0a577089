// Old programs were loose with types, so each reader takes any value that plainly means its kind.
import { isFlattenedMessage, unflattenMessage } from "../../../../proto/codecs/flat/index.js";
import { decodeUtf8 } from "../../../../proto/codecs/utf8.js";
import { B_BOOL_TYPE, B_FLOAT_TYPE, B_STRING_TYPE } from "../../../../proto/constants/types.js";
import { BMessage, type FieldValue } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";

export function numberOf(value: FieldValue, type: number): number | undefined {
  if (typeof value === "number") return type === B_FLOAT_TYPE ? shortest(value) : value;
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  const isOddBool = type === B_BOOL_TYPE && value instanceof Uint8Array;
  return isOddBool ? Number(value.some(Boolean)) : undefined;
}

/** The decimal that a float was written as: 0.1, not 0.10000000149. */
function shortest(float: number): number {
  const short = Number(float.toPrecision(6));
  return Math.fround(short) === float ? short : float;
}

export function textOf(
  value: FieldValue,
  type: number,
): { text: string; isGuess: boolean } | undefined {
  if (typeof value === "string") return { text: value, isGuess: false };
  if (!(value instanceof Uint8Array) || type !== B_STRING_TYPE) return undefined;
  const bytes = value.subarray(0, value.includes(0) ? value.indexOf(0) : value.length);
  const text = decodeUtf8(bytes);
  return {
    text: text ?? new TextDecoder("windows-1252").decode(bytes),
    isGuess: text === undefined,
  };
}

/** BeOS stored some messages flattened, as raw data. */
export function messageOf(value: FieldValue): BMessage | undefined {
  if (value instanceof BMessage) return value;
  if (!(value instanceof Uint8Array) || !isFlattenedMessage(value)) return undefined;
  return unlessRefused(() => unflattenMessage(value));
}

/** Undefined where `read` throws a StatusError. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof StatusError) return undefined;
    throw error;
  }
}

/** Undefined where the text is not JSON. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
