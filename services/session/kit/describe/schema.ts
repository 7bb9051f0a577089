// The JSON Schema of documents, with which editors complete and check them.
import type { Json, JsonObject } from "../../../../proto/json.js";
import { registeredClasses } from "./build.js";
import { type ClassInfo, classInfo, inherits } from "./class-info.js";
import type { Property } from "./description.js";
import { FORMAT_VERSION } from "./format-version.js";
import { innermost } from "./value-type.js";

const ref = (name: string): JsonObject => ({ $ref: `#/$defs/${name}` });

const FILE_KEYS: JsonObject = {
  $schema: { type: "string", description: "Where an editor finds this schema." },
  version: {
    type: "integer",
    minimum: 1,
    maximum: FORMAT_VERSION,
    description: "The version of the format. Without one, it is 1.",
  },
  state: {
    type: "array",
    description: "What is set once the objects exist, such as the focus.",
    items: {
      type: "object",
      properties: {
        of: { type: "string", description: "The object, in hey's words, if not the application." },
      },
    },
  },
};

/** A subclass refers to the definition of each key that it inherits. */
function keysOf({ chain, documentKeys, properties }: ClassInfo): [string, string, Property][] {
  return [...documentKeys].map((key) => {
    const owner = chain.find((description) => description.properties?.[key]);
    return [key, `${owner?.name}.${key}`, properties.get(key) as Property];
  });
}

function keySchema({ doc, type, default: usual }: Property): JsonObject {
  const isShown = usual !== undefined && innermost(type).kind !== "object";
  return { description: doc, ...type.schema, ...(isShown && { default: type.toJson(usual) }) };
}

function classSchema(info: ClassInfo, more: JsonObject = {}): JsonObject {
  const keys = keysOf(info).map(([key, definition]) => [key, ref(definition)] as const);
  return {
    description: info.chain[0]?.doc ?? "",
    type: "object",
    properties: { ...more, class: { const: info.name }, ...Object.fromEntries(keys) },
    additionalProperties: false,
  };
}

/** Picking by `class` makes an editor report the one class's faults, and not those of all. */
function anySchema(names: string[]): JsonObject {
  return {
    type: "object",
    required: ["class"],
    properties: { class: { enum: names } },
    allOf: names.map((name) => ({
      if: { required: ["class"], properties: { class: { const: name } } },
      then: ref(name),
    })),
  };
}

function impliedSchema(name: string): JsonObject {
  const hasClass = { required: ["class"], properties: { class: true } };
  return { type: "object", if: hasClass, then: false, else: ref(name) };
}

function referencesIn(schema: Json): string[] {
  const matches = JSON.stringify(schema).matchAll(/"\$ref":"#\/\$defs\/([^"]+)"/g);
  return [...matches].map(([, name = ""]) => name);
}

export function documentSchema(): JsonObject {
  const infos = [...registeredClasses().values()].map(classInfo);
  const concrete = infos.filter(({ chain }) => !chain[0]?.abstract);
  const all = new Map<string, JsonObject>();
  for (const info of infos) {
    const heirs = concrete.filter((each) => inherits(each, info.name)).map(({ name }) => name);
    all.set(info.name, classSchema(info));
    all.set(`any${info.name}`, anySchema(heirs));
    all.set(`implied${info.name}`, impliedSchema(info.name));
    for (const [, definition, property] of keysOf(info)) all.set(definition, keySchema(property));
  }

  const application = infos.find(({ name }) => name === "BApplication") as ClassInfo;
  const root = classSchema(application, FILE_KEYS);
  const used = new Set(referencesIn(root));
  for (const name of used) for (const next of referencesIn(all.get(name) ?? {})) used.add(next);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A Behest document",
    ...root,
    $defs: Object.fromEntries([...all].filter(([name]) => used.has(name))),
  };
}
