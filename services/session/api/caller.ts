import type { FastifyReply, FastifyRequest } from "fastify";
import type { Grant } from "../sessions/access.js";
import type { Caller, Sender } from "../sessions/operations/operation.js";
import { baseUrlOf } from "./proxy.js";

/** The caller of an HTTP request. It works things out only when an operation asks. */
export class HttpCaller implements Caller {
  readonly grant: Grant;
  readonly requestId: string;
  readonly #reply: FastifyReply;

  constructor(reply: FastifyReply) {
    this.grant = reply.request.grant;
    this.requestId = reply.request.id;
    this.#reply = reply;
  }

  get baseUrl(): string {
    return baseUrlOf(this.#reply.request);
  }

  signal(): AbortSignal {
    const controller = new AbortController();
    if (this.#reply.raw.destroyed) controller.abort();
    else this.#reply.raw.once("close", () => controller.abort());
    return controller.signal;
  }
}

/** For a socket, which keeps what its upgrade request settled. */
export function senderOfUpgrade(request: FastifyRequest): Sender {
  return { grant: request.grant, requestId: request.id, baseUrl: baseUrlOf(request) };
}
