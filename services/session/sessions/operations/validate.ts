// Checks parameters against an operation's schema, and words the first fault for a person.
import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { listNames, nearest } from "../../../../proto/suggest.js";
import { ProblemError } from "../problem.js";
import type { Schema } from "./schemas.js";

// Our own schemas need no checking, which would add to the first request's time.
const ajv = new Ajv({
  allowUnionTypes: true,
  discriminator: true,
  verbose: true,
  meta: false,
  validateSchema: false,
});
const validators = new Map<Schema, ValidateFunction>();

export function validate(schema: Schema, params: unknown): void {
  let check = validators.get(schema);
  if (!check) validators.set(schema, (check = ajv.compile(schema)));
  const error = check(params) ? undefined : check.errors?.[0];
  if (!error) return;
  const steps = error.instancePath.split("/").slice(1);
  const path = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  throw invalid(path, explain(error));
}

/** The error for a fault at a place in the parameters. */
export function invalid(path: (string | number)[], reason: string): ProblemError {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  const place = steps.join("").slice(1);
  return new ProblemError(B_BAD_VALUE, place ? `${place}: ${reason}` : reason, { path });
}

interface ParentSchema {
  properties?: object;
  oneOf?: { properties: Record<string, { const?: string }> }[];
}

function explain({ keyword, params, parentSchema, message, data }: ErrorObject): string {
  const { properties = {}, oneOf = [] } = parentSchema as ParentSchema;
  switch (keyword) {
    case "additionalProperties":
      return unknownName("key", params.additionalProperty, Object.keys(properties));
    case "enum":
      return unknownName("value", data, params.allowedValues as string[]);
    case "discriminator": {
      const tag = String(params.tag);
      const known = oneOf.flatMap((choice) => choice.properties[tag]?.const ?? []);
      return unknownName(tag, params.tagValue, known);
    }
    case "maximum":
    case "maxItems":
      return `It is past the limit of ${String(params.limit)}.`;
    case "required":
      return `The key "${String(params.missingProperty)}" is missing.`;
    case "type":
      return `Expected ${[params.type].flat().join(" or ")}, but found ${typeOf(data)}.`;
    default:
      return `It ${message ?? "is not valid"}.`;
  }
}

export function unknownName(kind: string, given: unknown, known: string[]): string {
  const guess = typeof given === "string" ? nearest(given, known) : undefined;
  const choices = known.length > 0 ? `Use one of: ${listNames(known, 24)}.` : "None is taken.";
  const shown = JSON.stringify(given ?? null).slice(0, 80);
  return `Unknown ${kind} ${shown}. ${guess ? `Did you mean "${guess}"?` : choices}`;
}

function typeOf(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
