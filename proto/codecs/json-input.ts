// Reads a message from JSON: the full form that we write, or the short one that people do.
import * as T from "../constants/types.js";
import { fourCC } from "../four-cc.js";
import { isPlainObject } from "../json.js";
import { BMessage, MAX_NESTING } from "../message.js";
import { nearest } from "../suggest.js";
import { whatFrom } from "../what.js";
import { expected, itemFromJson, refuse } from "./json-values.js";
import { isValidName, NAME_RULE } from "./utf8.js";

/** A field whose values are still JSON. */
interface FieldInput {
  readonly name: string;
  readonly type: number;
  readonly fixedSize?: boolean;
  readonly values: readonly unknown[];
  readonly path: string;
  readonly pathOf: (index: number) => string;
}

const typeNames = new Map<string, number>(Object.entries(T));

const below = (path: string, key: string) => (path ? `${path}.${key}` : key);

/** Throws a StatusError that names the place, such as `fields[2].values[0]`. */
export function messageFromJson(input: unknown): BMessage {
  return readMessage(input, "", 1);
}

function readMessage(input: unknown, path: string, depth: number): BMessage {
  if (depth > MAX_NESTING) refuse("", `Messages are nested more than ${MAX_NESTING} deep.`);
  if (!isPlainObject(input)) expected(path, 'a message, such as {"what": "okay"}', input);
  checkKeys(input, ["what", "fields"], path);
  const message = new BMessage(readWhat(input.what, below(path, "what")));
  for (const field of readFields(input.fields ?? [], below(path, "fields"))) {
    addField(message, field, depth);
  }
  return message.rewindSpecifiers();
}

function checkKeys(input: object, keys: string[], path: string): void {
  const unknown = Object.keys(input).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  const meant = nearest(unknown, keys);
  const hint = meant ? `Did you mean "${meant}"?` : `The keys are: ${keys.join(", ")}.`;
  refuse(below(path, unknown), `No such key. ${hint}`);
}

function readWhat(what: unknown, path: string): number {
  if (typeof what !== "number" && typeof what !== "string") {
    expected(path, "a number, four characters or a constant's name", what);
  }
  try {
    return whatFrom(what);
  } catch (error) {
    return refuse(path, (error as Error).message);
  }
}

function readFields(fields: unknown, path: string): FieldInput[] {
  if (Array.isArray(fields)) {
    return fields.map((field, index) => {
      const place = `${path}[${index}]`;
      if (!isPlainObject(field)) expected(place, "a field with a name, a type and values", field);
      const { name, ...rest } = field;
      if (typeof name !== "string") expected(`${place}.name`, "a string", name);
      return typedField(name, rest, place);
    });
  }
  if (!isPlainObject(fields)) expected(path, "a list of fields or an object", fields);
  return Object.entries(fields).map(([name, value]) => {
    const read = isPlainObject(value) && "type" in value ? typedField : inferredField;
    return read(name, value as Record<string, unknown>, below(path, name));
  });
}

function typedField(name: string, field: Record<string, unknown>, path: string): FieldInput {
  checkKeys(field, ["type", "values", "fixedSize"], path);
  const { values, fixedSize } = field;
  const type = readType(field.type, `${path}.type`);
  if (!Array.isArray(values)) expected(`${path}.values`, "a list", values);
  if (fixedSize !== undefined && typeof fixedSize !== "boolean") {
    expected(`${path}.fixedSize`, "true or false", fixedSize);
  }
  return { name, type, fixedSize, values, path, pathOf: (index) => `${path}.values[${index}]` };
}

function readType(type: unknown, path: string): number {
  if (typeof type === "string") {
    const code = /^[\0-\xff]{4}$/.test(type) ? fourCC(type) : typeNames.get(type);
    if (code !== undefined) return code;
  }
  return expected(path, 'a four-character type code, such as "CSTR" or "LONG"', type);
}

function inferredField(name: string, value: unknown, path: string): FieldInput {
  const several = Array.isArray(value);
  const values: readonly unknown[] = several ? value : [value];
  const pathOf = (index: number) => (several ? `${path}[${index}]` : path);
  const type = values.length > 0 ? inferType(values, pathOf(0)) : T.B_ANY_TYPE;
  return { name, type, values, path, pathOf };
}

function inferType(values: readonly unknown[], path: string): number {
  const [first] = values;
  if (typeof first === "string") return T.B_STRING_TYPE;
  if (typeof first === "boolean") return T.B_BOOL_TYPE;
  if (typeof first === "number") {
    if (values.every((value) => typeof value === "number" && value === (value | 0)))
      return T.B_INT32_TYPE;
    return values.every(Number.isSafeInteger) ? T.B_INT64_TYPE : T.B_FLOAT_TYPE;
  }
  if (isPlainObject(first)) return T.B_MESSAGE_TYPE;
  if (Array.isArray(first) && first.length === 2) return T.B_POINT_TYPE;
  if (Array.isArray(first) && first.length === 4) return T.B_RECT_TYPE;
  return expected(path, "a string, a number, a boolean, a message, a point or a rectangle", first);
}

function addField(message: BMessage, field: FieldInput, depth: number): void {
  const { name, type, fixedSize, values, path } = field;
  if (!isValidName(name)) refuse(path, NAME_RULE);
  if (message.field(name)) refuse(path, `There is already a field "${name}".`);
  if (values.length === 0) refuse(path, "A field needs at least one value.");
  values.forEach((value, index) => {
    const item =
      type === T.B_MESSAGE_TYPE
        ? readMessage(value, field.pathOf(index), depth + 1)
        : itemFromJson(type, value, field.pathOf(index));
    message.add(name, type, item, fixedSize);
  });
}
