import { toBase64 } from "../../proto/codecs/bytes.js";
import { messageToJson } from "../../proto/codecs/json.js";
import { BMessage } from "../../proto/message.js";

/** A value as it travels in JSON. Locators and rectangles give theirs by `toJSON`. */
export function plain<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof RegExp) throw new TypeError(`Give text here, not ${String(value)}.`);
  if (value instanceof BMessage) return messageToJson(value) as T;
  if (value instanceof Uint8Array) return toBase64(value) as T;
  if (Array.isArray(value)) return value.map(plain) as T;
  if ("toJSON" in value) return (value as { toJSON(): T }).toJSON();
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)])) as T;
}
