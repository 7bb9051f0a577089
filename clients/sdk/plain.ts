import { messageToJson } from "../../proto/codecs/json.js";
import { BMessage } from "../../proto/message.js";

/** Parameters travel as JSON: messages in their JSON form, locators and rectangles by `toJSON`. */
export function plain<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof BMessage) return messageToJson(value) as T;
  if (Array.isArray(value)) return value.map(plain) as T;
  if ("toJSON" in value) return (value as { toJSON(): T }).toJSON();
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)])) as T;
}
