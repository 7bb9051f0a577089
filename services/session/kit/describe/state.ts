import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import type { JsonObject } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "./class-info.js";
import { innermost } from "./value-type.js";

/** An object's described properties as JSON, but for those that hold the objects it owns. */
export function stateOf(object: BArchivable, keys?: Iterable<string>): JsonObject {
  const { properties } = classOf(object);
  const state: JsonObject = {};
  for (const key of keys ?? properties.keys()) {
    const property = properties.get(key);
    if (!property?.get || innermost(property.type).kind === "object") continue;
    const value = property.secret?.(object) ? undefined : property.get(object);
    if (value !== undefined) state[key] = property.type.toJson(value);
  }
  return state;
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

/** The name that scripts use for a document key or a method: `radioMode` is `RadioMode`. */
export function scriptName(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1);
}
