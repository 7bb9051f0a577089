// What hey prints on standard output. Scripts parse it, so Haiku's oddities of layout stay.
import { refName } from "../codecs/entry-ref.js";
import { decodeItem, type Item, numbersOf } from "../codecs/items.js";
import { fixed, hex } from "../codecs/printf.js";
import { displayText, encodeUtf8 } from "../codecs/utf8.js";
import * as T from "../constants/types.js";
import { BMessage } from "../message.js";
import { unflattenPropertyInfo } from "../property-info.js";
import { codeName } from "./codes.js";
import type { OutputMode } from "./options.js";
import { isErrorReply, lookUpFailure } from "./replies.js";
import { formatSuite } from "./suite-table.js";

const MAX_TEXT_BYTES = 512;
const MAX_LISTED_BYTES = 256;

export function formatReply(reply: BMessage, mode: OutputMode = "plain"): string {
  if (mode === "silent" || lookUpFailure(reply) !== undefined) return "";
  if (isErrorReply(reply)) return `${errorLine(reply)}\n`;
  if (mode === "result") return reply.has("result") ? `${bareResult(reply)}\n` : "";
  return `Reply BMessage(${codeName(reply.what)}):\n${itemLines(reply, "   ")}\n`;
}

function errorLine(reply: BMessage): string {
  const code = `error 0x${hex(reply.findInt32("error") ?? 0).padStart(8)}`;
  const text = reply.findString("message");
  return text === undefined ? code : `${text} (${code})`;
}

function bareResult(reply: BMessage): string {
  const [value] = reply.findAll("result");
  if (typeof value === "string" || typeof value === "boolean") return String(value);
  if (typeof value !== "number") return "Unsupported type";
  const floating = reply.has("result", T.B_FLOAT_TYPE) || reply.has("result", T.B_DOUBLE_TYPE);
  return floating ? fixed(value, 6) : String(value);
}

function itemLines(message: BMessage, indent: string): string {
  let text = "";
  for (const { name, type, values } of message.fields()) {
    for (const value of values) {
      text += `${indent}"${name}" (${codeName(type)}) : `;
      text +=
        value instanceof BMessage
          ? `what=${codeName(value.what)}\n${itemLines(value, `${indent}    `)}`
          : `${itemText(type, value)}\n`;
    }
  }
  return text;
}

function itemText(type: number, value: Item): string {
  if (value instanceof Uint8Array) return bytesText(type, value);
  if (typeof value === "string") return bytesText(type, encodeUtf8(value));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "bigint") return `${value} (0x${hex(value)})`;
  if (typeof value === "number") return numberText(type, value);
  if ("red" in value) {
    return `Red=${value.red}  Green=${value.green}  Blue=${value.blue}  Alpha=${value.alpha}`;
  }
  const numbers = numbersOf(value).map((number) => fixed(number, 1));
  return `${type === T.B_RECT_TYPE ? "BRect" : "BPoint"}(${numbers.join(", ")})`;
}

function numberText(type: number, value: number): string {
  switch (type) {
    case T.B_FLOAT_TYPE:
    case T.B_DOUBLE_TYPE:
      return fixed(value, 3);
    case T.B_INT32_TYPE: {
      // Haiku repeats the decimal digits after the 0x.
      const sign = value < 0 ? "-" : "";
      return `${value} (0x${sign}${String(Math.abs(value)).padStart(8 - sign.length, "0")})`;
    }
    case T.B_UINT32_TYPE:
      return `${value} (0x${hex(value, 8)})`;
    case T.B_INT16_TYPE:
    case T.B_UINT16_TYPE:
      return `${value} (0x${hex(value, 4).toUpperCase()})`;
    default:
      return `${value} (0x${hex(value, 2).toUpperCase()})`;
  }
}

function bytesText(type: number, bytes: Uint8Array): string {
  const listed = [...bytes.subarray(0, MAX_LISTED_BYTES)];
  const asNumber = (like: number, size: number) =>
    itemText(like, decodeItem(like, bytes.subarray(0, size)));
  switch (type) {
    case T.B_STRING_TYPE:
    case T.B_MIME_TYPE:
    case T.B_ASCII_TYPE:
      return `"${displayText(bytes.subarray(0, MAX_TEXT_BYTES))}"`;
    case T.B_BOOL_TYPE:
      return itemText(type, bytes.some(Boolean));
    case T.B_CHAR_TYPE:
      return asNumber(T.B_INT8_TYPE, 1);
    case T.B_SIZE_T_TYPE:
      return asNumber(T.B_INT32_TYPE, 4);
    case T.B_SSIZE_T_TYPE:
      return bytes.length < 8 ? asNumber(T.B_INT32_TYPE, 4) : asNumber(T.B_INT64_TYPE, 8);
    case T.B_REF_TYPE:
      return refName(bytes);
    case T.B_POINTER_TYPE:
      return `0x${hex(listed.reduceRight((address, byte) => (address << 8n) | BigInt(byte), 0n))}`;
    case T.B_COLOR_8_BIT_TYPE:
      return listed.join(" ");
    case T.B_PROPERTY_INFO_TYPE:
      return suiteText(bytes) ?? hexList(listed);
    default:
      return hexList(listed);
  }
}

function suiteText(bytes: Uint8Array): string | undefined {
  try {
    return formatSuite(unflattenPropertyInfo(bytes));
  } catch {
    // A damaged table is no reason to hide the rest of the reply.
    return undefined;
  }
}

function hexList(bytes: number[]): string {
  // Haiku widens each byte as a signed character.
  const widened = bytes.map((byte) => (byte < 0x80 ? byte : byte | 0xff00));
  return widened.map((byte) => `0x${hex(byte, 2).toUpperCase()}`).join(", ");
}
