// A description's value types and signatures, spelt in TypeScript.
import { tableNameOf } from "./model.js";

/** For each kind: what a result is, and what an argument may be. */
const SIMPLE = {
  bool: ["boolean"],
  int: ["number"],
  float: ["number"],
  string: ["string"],
  status: ["void"],
  rect: ["RectTuple", "RectLike"],
  point: ["PointTuple", "PointLike"],
  size: ["SizeTuple"],
  color: ["ColorTuple", "ColorArgument"],
  message: ["BMessage", "MessageArgument"],
};

/** The union of an enum's names, by way of the constants' table where it has one. */
function namesOf({ names }) {
  const table = tableNameOf(names);
  const literals = Object.keys(names).map((name) => JSON.stringify(name));
  return table ? `keyof typeof C.${table}` : literals.join(" | ");
}

/** The document nodes and the bare values that a schema lets stand for an object. */
function nodesOf({ anyOf, $ref, type }) {
  if (anyOf) return anyOf.flatMap(nodesOf);
  const [, form, name] = /(any|implied)(\w+)$/.exec($ref) ?? [];
  if (form) return [form === "any" ? `Any${name}` : `${name}Options`];
  return type?.includes("string") ? ["string"] : [];
}

function fieldsOf({ fields }, spell) {
  const members = Object.entries(fields).map(([key, type]) => `${key}?: ${spell(type)}`);
  return `{ ${members.join("; ")} }`;
}

const arrayOf = (text) => (/^\w+$/.test(text) ? `${text}[]` : `(${text})[]`);

export function resultType(type) {
  switch (type?.kind) {
    case undefined:
      return "void";
    case "nullable":
      return `${resultType(type.element)} | null`;
    case "list":
      return arrayOf(resultType(type.element));
    case "record":
      return fieldsOf(type, resultType);
    case "enum":
      return namesOf(type);
    case "flags":
      return `${arrayOf(namesOf(type))} | number`;
    case "object":
    case "reference":
      return type.className;
    default:
      return SIMPLE[type.kind]?.[0] ?? "Json";
  }
}

export function argumentType(type) {
  switch (type.kind) {
    case "nullable":
      return `${argumentType(type.element)} | null`;
    case "list": {
      const element = argumentType(type.element);
      return `${type.schema.anyOf ? `${element} | ` : ""}readonly ${arrayOf(element)}`;
    }
    case "record":
      return fieldsOf(type, argumentType);
    case "enum":
      return `${namesOf(type)} | number`;
    case "flags":
      return `Flags<${namesOf(type)}>`;
    case "reference":
      return `Instance<"${type.className}">`;
    case "object":
    case "json":
      return nodesOf(type.schema).join(" | ") || "Json";
    default:
      return SIMPLE[type.kind].at(-1);
  }
}

export const isOptional = (param) => param.optional || param.default !== undefined;

export function parameterList(params, spell) {
  return params.map(
    (param) => `${param.name}${isOptional(param) ? "?" : ""}: ${spell(param.type)}`,
  );
}

/** A default as a document would write it. Undefined where there is none. */
export function defaultText({ type, default: value }) {
  return value === undefined ? undefined : JSON.stringify(type.toJson(value));
}
