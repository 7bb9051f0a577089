// Bodies arrive as bytes, and each route reads them its own way. That lets a plain `curl -d`,
// which calls everything a form, mean what it plainly means.
import type { FastifyInstance, FastifyRequest } from "fastify";
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { isPlainObject } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import { messageOf } from "../../sessions/problem.js";

const utf8 = new TextDecoder("utf-8", { fatal: true });

export function takeBodiesAsBytes(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, parsed) => parsed(null, body));
}

export function mediaTypeOf(request: FastifyRequest): string {
  const [type = ""] = (request.headers["content-type"] ?? "").split(";", 1);
  return type.trim().toLowerCase();
}

/** The media types in Accept, the most wanted first. */
export function acceptedTypes({ headers }: FastifyRequest): string[] {
  const ranges = (headers.accept || "*/*").split(",").map((range) => ({
    type: range.replace(/;.*/, "").trim().toLowerCase(),
    weight: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1),
  }));
  const wanted = ranges.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  return wanted.map(({ type }) => type);
}

export function saysJson(request: FastifyRequest): boolean {
  return mediaTypeOf(request).endsWith("json");
}

export function bytesOf(request: FastifyRequest): Uint8Array {
  return (request.body as Uint8Array | undefined) ?? new Uint8Array();
}

export function textOf(request: FastifyRequest): string {
  try {
    return utf8.decode(bytesOf(request));
  } catch {
    throw new StatusError(B_BAD_DATA, "The body is not UTF-8 text.");
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new StatusError(B_BAD_DATA, `The body is not valid JSON: ${messageOf(error)}`);
  }
}

/** The object in a JSON text. An empty text stands for an empty object. */
export function parseObject(text: string): Record<string, unknown> {
  const value = text.trim() === "" ? {} : parseJson(text);
  if (isPlainObject(value)) return value;
  throw new StatusError(B_BAD_DATA, "The body must be a JSON object.");
}

/** Whether the body is declared as JSON, or opens as an object does. */
export function meansJson(request: FastifyRequest, text: string): boolean {
  return /^\s*\{/.test(text) || saysJson(request);
}

export function queryOf(request: FastifyRequest): Record<string, string | string[] | undefined> {
  return request.query as Record<string, string | string[] | undefined>;
}

/** `?name` and `?name=true` turn a switch on. */
export function switchOf(request: FastifyRequest, name: string): boolean | undefined {
  const value = queryOf(request)[name];
  if (value === undefined) return undefined;
  if (value === "" || value === "true" || value === "1") return true;
  if (value === "false" || value === "0") return false;
  throw new StatusError(B_BAD_DATA, `?${name} must be true or false.`);
}
