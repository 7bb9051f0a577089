// Scripting by URL: `Window:0/MenuBar/Menu:File/MenuItem:-1/Label`.
import type { FastifyRequest } from "fastify";
import { B_DIRECT_SPECIFIER, B_RANGE_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { B_BAD_SCRIPT_SYNTAX, B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { isPlainObject } from "../../../../proto/json.js";
import { memoized } from "../../../../proto/memo.js";
import type { BMessage } from "../../../../proto/message.js";
import type { Verb } from "../../../../proto/protocol.js";
import { specifier } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import * as s from "../../sessions/operations/schemas.js";
import { mediaTypeOf, parseJson, saysJson, switchOf, textOf } from "./bodies.js";
import { type OperationRoute, SESSION } from "./route.js";

const url = `${SESSION}/objects/*`;
/** "", "v1", "sessions", the session and "objects". */
const LEADING_SEGMENTS = 5;

function indexFrom(digits: string): number {
  const index = Number(digits);
  if (Math.abs(index) < 2 ** 31) return index;
  throw new StatusError(B_BAD_VALUE, `The index ${digits} does not fit 32 bits.`);
}

function stepFrom(segment: string): BMessage {
  if (/^-?\d+$/.test(segment)) {
    const detail = `The step "${segment}" has no property. An index follows a colon, as in Window:${segment}.`;
    throw new StatusError(B_BAD_SCRIPT_SYNTAX, detail);
  }
  const colon = segment.indexOf(":");
  if (colon < 0) return specifier(segment);
  const [property, selector] = [segment.slice(0, colon), segment.slice(colon + 1)];
  if (!property || !selector) {
    const detail = `The step "${segment}" needs a property before its colon, and an index or a name after it.`;
    throw new StatusError(B_BAD_SCRIPT_SYNTAX, detail);
  }
  if (/^-?\d+$/.test(selector)) return specifier(property, indexFrom(selector));
  const [, from, to] = /^(\d+)\.\.(\d+)$/.exec(selector) ?? [];
  if (from === undefined || to === undefined) {
    return specifier(property, /^"(.*)"$/s.exec(selector)?.[1] ?? selector);
  }
  const step = specifier(property, indexFrom(from));
  step.what = B_RANGE_SPECIFIER;
  return step.addInt32("range", indexFrom(to) - indexFrom(from));
}

/** Splits before decoding, so that a name may hold a slash as `%2F`. */
const pathIn = memoized((url): readonly BMessage[] => {
  const [path = ""] = url.split("?", 1);
  const segments = path.split("/").slice(LEADING_SEGMENTS).filter(Boolean);
  return segments.reverse().map((segment) => stepFrom(decodeURIComponent(segment)));
});

/** Plain text is a string. Undeclared text is JSON if it reads as JSON. */
function valueOf(request: FastifyRequest): unknown {
  const text = textOf(request);
  if (mediaTypeOf(request) === "text/plain" && !/^\s*[{["]/.test(text)) return text;
  if (text === "") return undefined;
  try {
    return parseJson(text);
  } catch (error) {
    if (saysJson(request)) throw error;
    return text;
  }
}

/** The value stands bare, or as `{"value": …}` or `{"data": …}`. */
function settingOf(request: FastifyRequest): object {
  const value = valueOf(request);
  if (value === undefined)
    throw new StatusError(B_BAD_VALUE, "PUT needs the new value as its body.");
  if (isPlainObject(value) && "data" in value) return value;
  const isWrapped = isPlainObject(value) && Object.keys(value).join() === "value";
  return { data: isWrapped ? value.value : value };
}

function argumentsOf(request: FastifyRequest): object | undefined {
  const value = valueOf(request);
  if (value === undefined || value === "") return undefined;
  return isPlainObject(value) ? value : { data: value };
}

function scriptOf(request: FastifyRequest, verb: Verb, args?: object, otherwise?: Verb): object {
  return {
    verb,
    otherwise,
    target: pathIn(request.url),
    args,
    strict: switchOf(request, "strict"),
  };
}

/** Whether the path ends in one member, as `MenuItem:0` does, and not in a property alone. */
const endsInMember = ({ url }: FastifyRequest): boolean =>
  (pathIn(url)[0]?.what ?? B_DIRECT_SPECIFIER) !== B_DIRECT_SPECIFIER;

function readGet(request: FastifyRequest): object {
  if (switchOf(request, "count")) return scriptOf(request, "count");
  if (switchOf(request, "suites")) return scriptOf(request, "getsuites");
  return scriptOf(request, "get", undefined, "count");
}

function readPost(request: FastifyRequest): object {
  const [creates, args] = [switchOf(request, "create"), argumentsOf(request)];
  if (creates !== undefined) return scriptOf(request, creates ? "create" : "do", args);
  if (!endsInMember(request)) return scriptOf(request, "do", args, "create");
  if (Object.keys(args ?? {}).length === 0) return scriptOf(request, "do");
  const advice = "Add ?create to insert an object there, or ?create=false to execute that one.";
  throw new StatusError(B_BAD_VALUE, `A body for a member can mean two things. ${advice}`);
}

const strict = s.boolean;
const accepts = { "application/json": s.anyJson };

export const objectRoutes: OperationRoute[] = [
  {
    method: "GET",
    url,
    op: "script",
    summary: "Get a property, count objects, or list an object's suites",
    query: { count: s.boolean, suites: s.boolean, strict },
    read: readGet,
  },
  {
    method: "PUT",
    url,
    op: "script",
    summary: "Set a property",
    query: { strict },
    accepts,
    read: (request) => scriptOf(request, "set", settingOf(request)),
  },
  {
    method: "POST",
    url,
    op: "script",
    summary: "Execute an object or a method, or create an object",
    query: { create: s.boolean, strict },
    accepts,
    read: readPost,
  },
  {
    method: "DELETE",
    url,
    op: "script",
    summary: "Delete an object",
    query: { strict },
    read: (request) => scriptOf(request, "delete"),
  },
];
