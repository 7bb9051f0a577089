// Bodies and frames as JSON, for REST and the subprotocol behest.v1.json.
import { fromBase64, toBase64 } from "../codecs/bytes.js";
import { messageFromJson, messageToJson } from "../codecs/json.js";
import { B_BAD_VALUE } from "../constants/status.js";
import { isPlainObject } from "../json.js";
import { StatusError } from "../status.js";
import { type Body, type ClientFrame, FrameError, type ServerFrame } from "./frames.js";

export function bodyToJson(body: object): object {
  const { message, reply, invoked, archive, bytes } = body as Body;
  const json: Record<string, unknown> = { ...body };
  if (message) json.message = messageToJson(message);
  if (reply) json.reply = messageToJson(reply);
  if (invoked) json.invoked = invoked.map(messageToJson);
  if (archive) json.archive = toBase64(archive);
  if (bytes) json.bytes = toBase64(bytes);
  return json;
}

export function bodyFromJson(json: Record<string, unknown>): object {
  const { message, reply, invoked, archive, bytes } = json;
  const body: Body = { ...json };
  if (message !== undefined) body.message = messageFromJson(message);
  if (reply !== undefined) body.reply = messageFromJson(reply);
  if (Array.isArray(invoked)) body.invoked = invoked.map((item) => messageFromJson(item));
  if (archive !== undefined) body.archive = bytesFrom(archive, "archive");
  if (bytes !== undefined) body.bytes = bytesFrom(bytes, "bytes");
  return body;
}

function bytesFrom(value: unknown, key: string): Uint8Array {
  const bytes = typeof value === "string" ? fromBase64(value) : undefined;
  if (!bytes) throw new StatusError(B_BAD_VALUE, `${key}: Expected base64 text.`);
  return bytes;
}

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

export function decodeClientFrame(text: string): ClientFrame {
  let id = 0;
  try {
    const frame: unknown = JSON.parse(text);
    if (!isPlainObject(frame)) throw new Error("It must be a JSON object.");
    if (!isCount(frame.id)) throw new Error(`It needs a whole number as its "id".`);
    id = frame.id;
    return { id, ...requestOf(frame) };
  } catch (error) {
    throw new FrameError(id, error);
  }
}

function requestOf(frame: Record<string, unknown>): Omit<ClientFrame, "id"> {
  const { op, session, params = {}, ack = 0, oldest = 0 } = frame;
  const stray = Object.keys(frame).find((key) => !/^(id|op|session|params|ack|oldest)$/.test(key));
  if (stray !== undefined) throw new Error(`Its key "${stray}" may belong in "params".`);
  if (typeof op !== "string") throw new Error(`It needs an operation's name as its "op".`);
  if (session !== undefined && typeof session !== "string") {
    throw new Error(`Its "session" must be a string.`);
  }
  if (!isPlainObject(params)) throw new Error(`Its "params" must be an object.`);
  if (!isCount(ack)) throw new Error(`Its "ack" must be a whole number.`);
  if (!isCount(oldest)) throw new Error(`Its "oldest" must be a whole number.`);
  return { op, session, params: bodyFromJson(params), ack, oldest };
}

export function encodeServerFrame({ id, seq, result, error, event }: ServerFrame): string {
  return JSON.stringify({
    id,
    seq,
    result: result && bodyToJson(result),
    error: error && bodyToJson(error),
    event: event && bodyToJson(event),
  });
}
