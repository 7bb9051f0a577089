import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import type { JsonObject } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "./class-info.js";
import type { Property } from "./description.js";
import type { ValueType } from "./value-type.js";

/** An object's described properties as JSON, but for those that hold the objects it owns. */
export function stateOf(object: BArchivable, keys?: Iterable<string>): JsonObject {
  const { values } = classOf(object);
  const state: JsonObject = {};
  for (const key of keys ?? values.keys()) {
    const property = values.get(key);
    if (!property || property.secret?.(object)) continue;
    const value = property.get?.(object);
    if (value !== undefined) state[key] = property.type.toJson(value);
  }
  return state;
}

/** A property's value as an export may show it: for a secret, its default. */
export function publicValue(object: BArchivable, property: Property): unknown {
  return property.secret?.(object) ? property.default : property.get?.(object);
}

export function isSameValue(type: ValueType, a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined) return false;
  return JSON.stringify(type.toJson(a)) === JSON.stringify(type.toJson(b));
}

/** An object as an error names it: `Menu "File"`, `Window "Notes"`, `Button`. */
export function mention(object: BArchivable): string {
  const { name: className, surface } = classOf(object);
  const noun = className.replace(/^B(?=[A-Z])/, "");
  const name = surface.name?.(object) || surface.label?.(object);
  return name ? `${noun} ${JSON.stringify(name)}` : noun;
}

export function secretRefusal(object: BArchivable, property: string): StatusError {
  const reason = `${property} of ${mention(object)} is hidden. It can be set, but not read.`;
  return new StatusError(B_NOT_ALLOWED, reason);
}

export { scriptName } from "../../../../proto/specifier.js";
