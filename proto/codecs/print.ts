// A message for people to read, laid out as by Haiku's `BMessage::PrintToStream()`.
import * as T from "../constants/types.js";
import { fourCCText } from "../four-cc.js";
import { BPoint, BRect } from "../geometry.js";
import { BMessage } from "../message.js";
import { viewOf } from "./bytes.js";
import { refName } from "./entry-ref.js";
import { encodeItem, type Item, numberLayouts, numbersOf } from "./items.js";
import { fixed, hex } from "./printf.js";
import { displayText, encodeUtf8 } from "./utf8.js";

const INDENT = " ".repeat(8);

export function printMessage(message: BMessage): string {
  return `${messageText(message, "")}\n`;
}

function messageText(message: BMessage, indent: string): string {
  const lines = message.fields().flatMap(({ name, type, values }) =>
    values.map((value, index) => {
      const label = values.length > 1 ? `${name}[${index}]` : name;
      const text =
        value instanceof BMessage ? messageText(value, indent + INDENT) : itemText(type, value);
      return `${indent}${INDENT}${label} = ${text}\n`;
    }),
  );
  const code = fourCCText(message.what);
  const what = /^[ -~]+$/.test(code) ? `'${code}'` : `0x${hex(message.what)}`;
  return `BMessage(${what}) {\n${lines.join("")}${indent}}`;
}

function itemText(type: number, value: Item): string {
  if (typeof value === "boolean") return `bool(${String(value)})`;
  if (typeof value === "string") return `string("${value}", ${encodeUtf8(value).length + 1} bytes)`;
  if (typeof value === "number") return numberText(type, value);
  if (typeof value === "bigint") {
    const name = type === T.B_INT64_TYPE ? "int64" : "uint64";
    return `${name}(0x${hex(value)} or ${BigInt.asIntN(64, value)})`;
  }
  if (value instanceof BPoint) return `BPoint(x:${fixed(value.x, 6)}, y:${fixed(value.y, 6)})`;
  if (value instanceof BRect) {
    const edges = numbersOf(value).map(
      (edge, index) => `${"ltrb".charAt(index)}:${fixed(edge, 1)}`,
    );
    return `BRect(${edges.join(", ")})`;
  }
  return bytesText(type, encodeItem(type, value));
}

function numberText(type: number, value: number): string {
  if (type === T.B_FLOAT_TYPE) return `float(${fixed(value, 4)})`;
  if (type === T.B_DOUBLE_TYPE) return `double(${fixed(value, 8)})`;
  const layout = numberLayouts.get(type);
  const name = layout?.scalar.toLowerCase() ?? "";
  if (layout?.width !== 1) return `${name}(0x${hex(value)} or ${value})`;
  const character = value >= 0 && value < 0x80 ? String.fromCharCode(value) : "\ufffd";
  return `${name}(0x${hex(value & 0xffff)} or ${value} or '${character}')`;
}

function bytesText(type: number, bytes: Uint8Array): string {
  if (type === T.B_STRING_TYPE) return `string("${displayText(bytes)}", ${bytes.length} bytes)`;
  if (type === T.B_RGB_32_BIT_TYPE && bytes.length === 4) return `rgb_color(${bytes.join(", ")})`;
  if (type === T.B_REF_TYPE && bytes.length >= 12) {
    const [device, directory] = [
      viewOf(bytes).getInt32(0, true),
      viewOf(bytes).getBigInt64(4, true),
    ];
    return `entry_ref(device=${device}, directory=${directory}, name="${refName(bytes)}")`;
  }
  return `(type = '${fourCCText(type)}')(size = ${bytes.length})`;
}
