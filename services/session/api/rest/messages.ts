// Any BMessage in, its reply out, in any of the three encodings.
import type { FastifyInstance, FastifyRequest } from "fastify";
import { flattenMessage, unflattenMessage } from "../../../../proto/codecs/flat/index.js";
import { messageFromJson, messageToJson } from "../../../../proto/codecs/json.js";
import { decodeMessage, encodeMessage } from "../../../../proto/codecs/protobuf.js";
import { B_NOT_SUPPORTED } from "../../../../proto/constants/status.js";
import type { BMessage } from "../../../../proto/message.js";
import type { Result } from "../../../../proto/protocol.js";
import { operations } from "../../sessions/operations/index.js";
import * as s from "../../sessions/operations/schemas.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import { HttpCaller } from "../caller.js";
import { acceptedTypes, bytesOf, mediaTypeOf, parseJson, textOf } from "./bodies.js";
import { documented, SESSION, sessionOf } from "./route.js";

interface Encoding {
  type: string;
  /** Other media types that a request may call it by. */
  aliases: string[];
  schema: s.Schema;
  read(request: FastifyRequest): BMessage;
  write(message: BMessage): string | Uint8Array;
}

const encodings: Encoding[] = [
  {
    type: "application/json",
    aliases: ["", "text/plain", "application/x-www-form-urlencoded"],
    schema: s.message,
    read: (request) => messageFromJson(parseJson(textOf(request))),
    write: (message) => JSON.stringify(messageToJson(message)),
  },
  {
    type: "application/x-protobuf",
    aliases: ["application/protobuf"],
    schema: s.text("A behest.v1.Message."),
    read: (request) => decodeMessage(bytesOf(request)),
    write: encodeMessage,
  },
  {
    type: "application/x-be-message",
    aliases: ["application/octet-stream"],
    schema: s.text("A flattened BMessage."),
    read: (request) => unflattenMessage(bytesOf(request)),
    write: (message) => flattenMessage(message),
  },
];

function unsupported(header: string, status: number): ProblemError {
  const known = encodings.map(({ type }) => type).join(", ");
  return new ProblemError(B_NOT_SUPPORTED, `${header} must be one of: ${known}.`, { status });
}

function encodingOfBody(request: FastifyRequest): Encoding {
  const given = mediaTypeOf(request);
  const encoding = encodings.find(({ type, aliases }) => type === given || aliases.includes(given));
  if (!encoding) throw unsupported("Content-Type", 415);
  return encoding;
}

/** Where Accept leaves it open, the reply is encoded as the request was. */
function encodingOfReply(request: FastifyRequest, ofBody: Encoding): Encoding {
  for (const type of acceptedTypes(request)) {
    const encoding = type.endsWith("/*") ? ofBody : encodings.find((known) => known.type === type);
    if (encoding) return encoding;
  }
  throw unsupported("Accept", 406);
}

/** A message that was delivered gets 200, so the reply itself must tell of a hook that threw. */
function replyDespiteFaults(error: unknown): BMessage {
  const { reply, faults } = ProblemError.from(error).problem;
  if (!reply || !faults) throw error;
  return faults.reduce((told, fault) => told.addString("behest:faults", fault), reply);
}

export function addMessagesRoute(app: FastifyInstance, service: Service): void {
  const url = `${SESSION}/messages`;
  const content = Object.fromEntries(encodings.map(({ type, schema }) => [type, schema]));
  const { summary } = operations.send;
  const schema = documented({ summary, url, accepts: content, gives: content });
  app.post(url, { schema }, async (request, reply) => {
    const ofBody = encodingOfBody(request);
    const ofReply = encodingOfReply(request, ofBody);
    const params = { message: ofBody.read(request) };
    const answer = await service
      .call({ op: "send", session: sessionOf(request), params }, new HttpCaller(reply))
      .then((result) => (result as Result<"send">).reply, replyDespiteFaults);
    void reply.type(ofReply.type);
    return ofReply.write(answer);
  });
}
