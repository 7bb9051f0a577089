import { perObject } from "../../../../proto/memo.js";
import { kitClassOf } from "../describe/build.js";
import { classInfo, type KitClass } from "../describe/class-info.js";
import { innermost } from "../describe/value-type.js";
import { type ArchiveField, field, nested } from "./field.js";

/** The fields that a class's descriptions list, and then an application's keys under their names. */
export const fieldsOf = perObject((type: KitClass): readonly ArchiveField[] => {
  const { chain, properties } = classInfo(type);
  const listed = chain.toReversed().flatMap((description) => description.archive ?? []);
  const taken = new Set([
    ...classInfo(kitClassOf(type)).properties.keys(),
    ...listed.map(({ key }) => key),
  ]);
  const own = [...properties].flatMap(([key, { scope, type: valueType }]) => {
    const { kind } = innermost(valueType);
    if (scope !== "document" || kind === "reference" || taken.has(key)) return [];
    return kind === "object" ? nested(key, key) : field(key, key, { always: true });
  });
  return [...listed, ...own];
});
