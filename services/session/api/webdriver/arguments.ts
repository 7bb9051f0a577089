// Reads the members of a command's body.
import { isPlainObject } from "../../../../proto/json.js";
import { invalid } from "./errors.js";

export type Body = Readonly<Record<string, unknown>>;

export function textIn(body: Body, key: string): string {
  const value = body[key];
  if (typeof value === "string") return value;
  throw invalid(`"${key}" must be a string.`);
}

/** Undefined where the member is absent or null. */
export function numberIn(
  body: Body,
  key: string,
  min = -(2 ** 31),
  max = 2 ** 31 - 1,
): number | undefined {
  const value = body[key] ?? undefined;
  if (value === undefined || (typeof value === "number" && value >= min && value <= max))
    return value;
  throw invalid(`"${key}" must be a number from ${min} to ${max}.`);
}

export function objectIn(body: Body, key: string): Body {
  const value = body[key] === undefined ? {} : body[key];
  if (isPlainObject(value)) return value;
  throw invalid(`"${key}" must be an object.`);
}

export function objectsIn(body: Body, key: string): Body[] {
  const value = body[key];
  if (Array.isArray(value) && value.every(isPlainObject)) return value;
  throw invalid(`"${key}" must be a list of objects.`);
}
