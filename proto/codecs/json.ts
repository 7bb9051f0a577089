// A BMessage as JSON. docs/formats.md describes the form.
import { B_BAD_VALUE } from "../constants/status.js";
import { fourCCText } from "../four-cc.js";
import type { Json } from "../json.js";
import { BMessage, type Field, type FieldValue } from "../message.js";
import { JSON_FIELD } from "../specifier.js";
import { StatusError } from "../status.js";
import { toBase64 } from "./bytes.js";
import { hasOwnForm, numbersOf } from "./items.js";

export { messageFromJson } from "./json-input.js";

// These are aliases because an interface cannot be assigned to Json.
export type MessageJson = { what: number; fields: FieldJson[] };
export type FieldJson = { name: string; type: string; values: Json[] };

export function messageToJson(message: BMessage): MessageJson {
  return { what: message.what, fields: message.fields().map(fieldToJson) };
}

function fieldToJson(field: Field): FieldJson {
  return { name: field.name, type: fourCCText(field.type), values: valuesToJson(field) };
}

/** Wraps bytes that would otherwise pass for a string or a number of the field's type. */
function valuesToJson({ type, values }: Field): Json[] {
  return values.map((value) =>
    value instanceof Uint8Array && hasOwnForm(type)
      ? { base64: toBase64(value) }
      : valueToJson(value),
  );
}

export function valueToJson(value: FieldValue): Json {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint") return String(value);
  if (value instanceof BMessage) return messageToJson(value);
  if (value instanceof Uint8Array) return toBase64(value);
  return numbersOf(value).map(valueToJson);
}

/** A reply's result: null for none, the value for one, an array for several. */
export function plainResult(reply: BMessage): Json {
  const text = reply.findString(JSON_FIELD);
  if (text !== undefined) return parseResult(text);
  const field = reply.field("result");
  const values = field ? valuesToJson(field) : [];
  return values.length > 1 ? values : (values[0] ?? null);
}

function parseResult(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch (cause) {
    throw new StatusError(B_BAD_VALUE, `The reply's "${JSON_FIELD}" field is not JSON.`, { cause });
  }
}
