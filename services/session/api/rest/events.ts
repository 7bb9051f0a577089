// A session's events as Server-Sent Events.
import type { OutgoingHttpHeaders } from "node:http";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { bodyToJson } from "../../../../proto/envelope/json.js";
import type { SessionEvent } from "../../../../proto/protocol.js";
import { StatusError } from "../../../../proto/status.js";
import { limits } from "../../sessions/limits.js";
import { operations } from "../../sessions/operations/index.js";
import * as s from "../../sessions/operations/schemas.js";
import type { Service } from "../../sessions/service.js";
import { HttpCaller } from "../caller.js";
import { queryOf } from "./bodies.js";
import { documented, SESSION, sessionOf } from "./route.js";

const STREAM_TYPE = "text/event-stream";

class EventStream extends HttpCaller {
  readonly #reply: FastifyReply;

  constructor(reply: FastifyReply) {
    super(reply);
    this.#reply = reply;
  }

  /** Until this is called, a refusal can still go out as a plain problem. */
  open(): void {
    const { raw } = this.#reply;
    if (raw.headersSent || raw.destroyed) return;
    this.#reply.hijack();
    raw.writeHead(200, {
      ...(this.#reply.getHeaders() as OutgoingHttpHeaders),
      "content-type": STREAM_TYPE,
      "cache-control": "no-store",
      // nginx would hold events back to fill its buffer.
      "x-accel-buffering": "no",
    });
    const heartbeat = setInterval(() => this.#write(":\n\n"), limits.heartbeatMs);
    raw.once("close", () => clearInterval(heartbeat));
    this.#write(":\n\n");
  }

  push(event: SessionEvent): void {
    this.open();
    const data = JSON.stringify(bodyToJson(event));
    this.#write(`id: ${event.id}\nevent: ${event.type}\ndata: ${data}\n\n`);
    if (event.type === "ended") this.#reply.raw.end();
  }

  /** A reader that has fallen far behind is dropped. It can come back with Last-Event-ID. */
  #write(text: string): void {
    const { raw } = this.#reply;
    if (raw.writableLength > limits.unsentBytes) raw.destroy();
    else if (!raw.writableEnded) raw.write(text);
  }
}

function readSubscription(request: FastifyRequest): object {
  const query = queryOf(request);
  const after = request.headers["last-event-id"] || query.after;
  if (after !== undefined && !/^\d{1,15}$/.test(String(after))) {
    throw new StatusError(B_BAD_VALUE, "Last-Event-ID and ?after must be an event's number.");
  }
  const types = query.types && String(query.types).split(",");
  return { after: after && Number(after), types };
}

export function addEventsRoute(app: FastifyInstance, service: Service): void {
  const url = `${SESSION}/events`;
  const schema = documented({
    summary: operations.subscribe.summary,
    url,
    query: { after: s.count, types: s.text("Event types, with commas between them.") },
    gives: { [STREAM_TYPE]: s.text("Numbered events. Last-Event-ID resumes them.") },
  });
  app.get(url, { schema, exposeHeadRoute: false }, async (request, reply) => {
    const call = {
      op: "subscribe",
      session: sessionOf(request),
      params: readSubscription(request),
    };
    const stream = new EventStream(reply);
    await service.call(call, stream);
    stream.open();
  });
}
