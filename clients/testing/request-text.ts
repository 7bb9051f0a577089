// Requests and messages as a failure lists them, in hey's words where it has some.
import { inspect } from "node:util";
import { valueToJson } from "../../proto/codecs/json.js";
import { formatChain, parseChain } from "../../proto/hey/index.js";
import { describeQuery, JSON_FIELD, type Query, QUERY_SPECIFIER } from "../../proto/specifier.js";
import { codeText } from "../../proto/what.js";
import {
  BMessage,
  type InputAction,
  messageFromJson,
  type Params,
  type ScriptResult,
  type Target,
} from "../sdk/index.js";
import type { Request } from "./journal.js";

const LONGEST_VALUE = 80;
const TARGETS = ["target", "property", "count", "object", "exists", "gone"];

const shortened = (text: string): string =>
  text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;

/** On one line, with texts in double quotes as a test has them. */
export function show(value: unknown): string {
  const isPlain = typeof value === "string" || Array.isArray(value);
  return isPlain ? JSON.stringify(value) : inspect(value, { breakLength: Infinity, depth: 6 });
}

/** A message's fields as plain JSON. Only a field with several values is a list. */
export function fieldsOf(message: BMessage): Record<string, unknown> {
  return Object.fromEntries(
    message.fields().map(({ name, values }) => {
      const all = values.map(valueToJson);
      return [name, all.length === 1 ? all[0] : all];
    }),
  );
}

function stepText(given: Exclude<Target, string>[number]): string {
  const step = given instanceof BMessage ? given : messageFromJson(given);
  if (step.what !== QUERY_SPECIFIER) return formatChain([step]);
  return describeQuery(JSON.parse(step.findString(JSON_FIELD) ?? "{}") as Query);
}

/** Specifiers read from the outside in, as the locator that made them does. */
function targetText(target: Target): string {
  if (typeof target !== "string") return target.map(stepText).reverse().join(" › ");
  return target.includes("Find '{") ? targetText(parseChain(target)) : target;
}

function membersText(members: object): string[] {
  return Object.entries(members).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined || key === "strict") return [];
    if (key === "target") return targetText(value as Target);
    if (TARGETS.includes(key)) return `${key} ${targetText(value as Target)}`;
    return `${key}=${value instanceof BMessage ? codeText(value.what) : shortened(show(value))}`;
  });
}

const actionText = ({ type, ...members }: InputAction): string =>
  [type, ...membersText(members)].join(" ");

function askedText({ op, params }: Request): string {
  if (op === "input") return (params as Params<"input">).actions.map(actionText).join(", ");
  if (op === "hey") {
    const { line, argv } = params as Params<"hey">;
    return line ?? argv?.join(" ") ?? op;
  }
  if (op !== "script") return [op, ...membersText(params)].join(" ");
  const { verb, target, args } = params as Params<"script">;
  return [verb, ...membersText({ target, ...args })].join(" ");
}

function outcomeText({ result, error }: Request): string | undefined {
  if (error) return `failed: ${(error as { code?: string }).code ?? show(error)}`;
  if (!result) return "no answer yet";
  const { invoked = [], result: value = null } = result as Partial<ScriptResult>;
  if (invoked.length > 0)
    return shortened(`sent ${invoked.map(({ what }) => codeText(what)).join(", ")}`);
  return value === null ? undefined : shortened(show(value));
}

export function requestText(request: Request): string {
  const outcome = outcomeText(request);
  let asked: string;
  try {
    asked = askedText(request);
  } catch {
    // A malformed request may be the very reason for the failure.
    asked = `${request.op} ${shortened(show(request.params))}`;
  }
  return outcome === undefined ? asked : `${asked}  → ${outcome}`;
}
