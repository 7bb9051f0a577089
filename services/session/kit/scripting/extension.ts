// Derives a class's `suite/vnd.Behest-*` from its description.
import { B_BAD_SCRIPT_SYNTAX, B_NAME_NOT_FOUND, B_OK } from "../../../../proto/constants/status.js";
import { isPlainObject } from "../../../../proto/json.js";
import { StatusError, statusName } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { refuseUnknownKeys } from "../describe/build.js";
import { collectionMethods, type DerivedMethod } from "../describe/collection-methods.js";
import type { ClassDescription, Collection, Property, Signature } from "../describe/description.js";
import { mention, scriptName, secretRefusal } from "../describe/state.js";
import { innermost, type ValueType, within } from "../describe/value-type.js";
import { jsonOf, type ScriptRequest } from "./request.js";
import { BY_INDEX_OR_NAME, DIRECT, type Suite, type SuiteRow } from "./suite.js";

function valueRows(key: string, property: Property): SuiteRow[] {
  const { type, doc: usage } = property;
  const row: SuiteRow = { name: scriptName(key), usage, type };
  row.get = (object) => {
    if (property.secret?.(object)) throw secretRefusal(object, row.name);
    return property.get?.(object);
  };
  if (property.set) {
    row.set = (object, request) => {
      const value = request.argument("data", type);
      if (value === undefined) throw request.missing("data");
      property.set?.(object, value);
    };
  }
  if (["object", "reference"].includes(innermost(type).kind) && type.kind !== "list") {
    row.resolve = (object) => {
      const held = property.get?.(object) as BArchivable | null | undefined;
      if (held) return held;
      throw new StatusError(B_NAME_NOT_FOUND, `${mention(object)} has no ${row.name}.`);
    };
  }
  return property.get ? [row] : [];
}

/** The node to build: `data` if that is a whole node, else the request's arguments as its keys. */
function nodeOf(request: ScriptRequest): unknown {
  const { data, ...keys } = request.arguments();
  if (data === undefined) return keys;
  return isPlainObject(data) && Object.keys(keys).length > 0 ? { ...data, ...keys } : data;
}

function collectionRows(property: Property, collection: Collection): SuiteRow[] {
  const { item: name } = collection;
  const type = innermost(property.type) as ValueType<BArchivable>;
  const itemsOf = (object: BArchivable) => property.get?.(object) as readonly BArchivable[];
  return [
    { name, usage: `Counts them. ${property.doc}`, count: (object) => itemsOf(object).length },
    {
      name,
      usage: "Adds one, made from document keys, at an index, before a name or at the end.",
      forms: [...DIRECT, ...BY_INDEX_OR_NAME],
      type,
      create(object, request) {
        const index = request.insertionPoint({ items: itemsOf(object) });
        const member = type.parse(nodeOf(request));
        collection.insert(object, member, index);
        return member;
      },
    },
    {
      name,
      usage: "Addresses one.",
      forms: BY_INDEX_OR_NAME,
      resolve: (object, request) => request.pick({ items: itemsOf(object) }),
    },
  ];
}

/** Arguments come by name, or in order as hey's bare values. */
function argumentsOf(request: ScriptRequest, { params = [] }: Signature): unknown[] {
  const given = request.arguments();
  refuseUnknownKeys(given, new Set(["data", ...params.map(({ name }) => name)]), request.property);
  const inOrder = jsonOf(request.message) ? [given.data] : request.message.findAll("data");
  return params.map(({ name, type, optional, default: fallback }, index) => {
    const named = request.argument(name, type);
    if (named !== undefined) return named;
    if (inOrder[index] !== undefined) return within(name, () => type.parse(inOrder[index]));
    if (optional || fallback !== undefined) return fallback;
    throw request.missing(name, B_BAD_SCRIPT_SYNTAX);
  });
}

function methodRow(key: string, signature: Signature | DerivedMethod): SuiteRow {
  const { doc: usage, params = [], returns } = signature;
  const name = scriptName(key);
  const execute = (object: BArchivable, request: ScriptRequest): unknown => {
    const args = argumentsOf(request, signature);
    const method = Reflect.get(object, key) as (...args: unknown[]) => unknown;
    const result =
      "call" in signature ? signature.call(object, ...args) : method.apply(object, args);
    if (returns?.kind !== "status") return returns ? result : undefined;
    if (result === B_OK) return undefined;
    const status = result as number;
    throw new StatusError(status, `${name} of ${mention(object)} failed: ${statusName(status)}.`);
  };
  return {
    name,
    usage,
    ...(returns && returns.kind !== "status" && { type: returns }),
    fields: Object.fromEntries(params.map((param) => [param.name, param.type.code])),
    execute,
    ...(signature.reads && { get: execute }),
  };
}

/** `BTabView` answers `suite/vnd.Behest-tab-view`. */
function suiteName(className: string): string {
  const words = className.replace(/^B(?=[A-Z])/, "").replace(/(?<=[a-z\d])(?=[A-Z])/g, "-");
  return `suite/vnd.Behest-${words.toLowerCase()}`;
}

/** `applies` leaves out the properties that a subclass has dropped or replaced. */
export function extensionSuite(
  description: ClassDescription,
  applies: (key: string, property: Property) => boolean,
): Suite {
  const properties = Object.entries(description.properties ?? {}).filter((e) => applies(...e));
  const rows = properties.flatMap(([key, property]) => [
    ...valueRows(key, property),
    ...(property.collection ? collectionRows(property, property.collection) : []),
  ]);
  const own = description.rows ?? [];
  const isReplaced = (row: SuiteRow): boolean =>
    own.some(
      (mine) =>
        mine.name === row.name &&
        (mine.forms ?? DIRECT).some((form) => (row.forms ?? DIRECT).includes(form)) &&
        ["create", "resolve"].some((job) => job in mine && job in row),
    );
  const methods = [description.methods ?? {}, ...properties.map((e) => collectionMethods(...e))]
    .flatMap((signatures) => Object.entries(signatures))
    .map((entry) => methodRow(...entry));
  return {
    name: suiteName(description.name),
    rows: [...own, ...rows.filter((row) => !isReplaced(row)), ...methods],
  };
}
