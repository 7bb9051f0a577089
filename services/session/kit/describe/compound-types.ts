import { messageFromJson } from "../../../../proto/codecs/json.js";
import { B_INT32_TYPE, B_MESSAGE_TYPE } from "../../../../proto/constants/types.js";
import { isPlainObject, type JsonObject } from "../../../../proto/json.js";
import { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { currentDesktop } from "../desktop/ambient.js";
import { locate } from "../scripting/resolve.js";
import { build, type DocumentNode, refuseUnknownKeys } from "./build.js";
import { classOf, isInstance } from "./class-info.js";
import { plainFields } from "./plain-fields.js";
import { count } from "./scalar-types.js";
import { mismatch, ValueError, type ValueType, within } from "./value-type.js";

export function nullable<T, In>(element: ValueType<T, In>): ValueType<T | null, In | null> {
  return {
    kind: "nullable",
    code: element.code,
    element,
    schema: { anyOf: [element.schema, { type: "null" }] },
    parse: (input) => (input === null ? null : element.parse(input)),
    toJson: (value) => (value === null ? null : element.toJson(value)),
    toFields: (value) => (value === null ? [] : element.toFields(value)),
  };
}

export function list<T, In>(element: ValueType<T, In>): ValueType<readonly T[], readonly In[]> {
  return {
    kind: "list",
    code: element.code,
    element,
    schema: { type: "array", items: element.schema },
    parse(input) {
      // A YAML key with nothing under it.
      if (input === null) return [];
      if (!Array.isArray(input)) throw mismatch("a list", input);
      return input.map((item, index) => within(index, () => element.parse(item)));
    },
    toJson: (values) => values.map((value) => element.toJson(value)),
    toFields: (values) => values.flatMap((value) => element.toFields(value)),
  };
}

type Fields = Readonly<Record<string, ValueType>>;
type ValuesOf<F extends Fields> = { readonly [K in keyof F]?: ReturnType<F[K]["parse"]> };
type InputsOf<F extends Fields> = { readonly [K in keyof F]?: F[K]["accepts"] };

/** Named values, each of them optional. */
export function record<F extends Fields>(fields: F): ValueType<ValuesOf<F>, InputsOf<F>> {
  const types = Object.entries(fields);
  const present = (value: Record<string, unknown>): [string, ValueType][] =>
    types.filter(([key]) => value[key] !== undefined);
  return {
    kind: "record",
    code: B_MESSAGE_TYPE,
    fields,
    schema: {
      type: "object",
      properties: Object.fromEntries(types.map(([key, type]) => [key, type.schema])),
      additionalProperties: false,
    },
    parse(input) {
      const given = input instanceof BMessage ? plainFields(input) : input;
      if (!isPlainObject(given))
        throw mismatch(`an object with ${Object.keys(fields).join(", ")}`, input);
      refuseUnknownKeys(given, new Set(Object.keys(fields)), "this object");
      const entries = present(given).map(([key, type]) => [
        key,
        within(key, () => type.parse(given[key])),
      ]);
      return Object.fromEntries(entries) as ValuesOf<F>;
    },
    toJson: (value) =>
      Object.fromEntries(present(value).map(([key, type]) => [key, type.toJson(value[key])])),
    toFields(value) {
      const message = new BMessage();
      for (const [key, type] of present(value)) {
        for (const item of type.toFields(value[key])) message.add(key, type.code, item);
      }
      return [message];
    },
  };
}

const handleOf = (value: BArchivable): JsonObject => ({
  id: value.id(),
  class: classOf(value).name,
});

function checked(className: string, value: BArchivable): BArchivable {
  if (isInstance(value, className)) return value;
  throw new ValueError(`A ${classOf(value).name} cannot stand here. Use a ${className}.`);
}

function isObject(input: unknown): input is BArchivable {
  return typeof input === "object" && input !== null && isInstance(input, "BArchivable");
}

function objectAt(address: unknown): BArchivable {
  const desktop = currentDesktop();
  const { id, locate: path } = isPlainObject(address) ? address : { id: address, locate: null };
  if (typeof path === "string") return locate(desktop.app(), path);
  if (!Array.isArray(path)) return desktop.objects.get(count.parse(id));
  const steps = path.map((step) => messageFromJson(step));
  return locate(desktop.app(), steps);
}

/** An object that is in the session already: itself, its id, `{ id }` or `{ locate: target }`. */
export function reference<T extends BArchivable>(className: string): ValueType<T> {
  return {
    kind: "reference",
    code: B_INT32_TYPE,
    className,
    schema: { type: "object", properties: { id: count.schema }, required: ["id"] },
    parse: (input) => checked(className, isObject(input) ? input : objectAt(input)) as T,
    toJson: handleOf,
    toFields: (value) => [value.id()],
  };
}

export interface ObjectRules<T> {
  /** The class of a node that names none. */
  readonly implied?: string;
  /** Other classes that may stand here, and how each becomes a `T`. */
  readonly wraps?: Readonly<Record<string, (object: never) => T>>;
}

/** An object that its holder owns: an instance, `{ id }`, or a document node to build. */
export function object<T extends BArchivable, Also = never>(
  className: string,
  { implied, wraps = {} }: ObjectRules<T> = {},
): ValueType<T, T | Also | DocumentNode> {
  const existing = reference("BArchivable");
  const wrappers = Object.entries(wraps);
  const allowed = [className, ...Object.keys(wraps)];

  function instanceFrom(input: unknown): BArchivable {
    const isAddress = isPlainObject(input) && ("id" in input || "locate" in input);
    if (isObject(input) || isAddress) return existing.parse(input);
    return build(input instanceof BMessage ? plainFields(input) : input, allowed, implied);
  }

  return {
    kind: "object",
    code: B_INT32_TYPE,
    className,
    schema: {
      anyOf: [
        ...allowed.map((name) => ({ $ref: `#/$defs/any${name}` })),
        ...(implied ? [{ $ref: `#/$defs/implied${implied}` }] : []),
      ],
    },
    parse(input) {
      const value = instanceFrom(input);
      const wrap = wrappers.find(([name]) => isInstance(value, name))?.[1];
      return wrap ? wrap(value as never) : (checked(className, value) as T);
    },
    toJson: handleOf,
    toFields: (value) => [value.id()],
  };
}
