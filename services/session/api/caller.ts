import type { FastifyReply, FastifyRequest } from "fastify";
import type { Caller } from "../sessions/operations/operation.js";
import { tokenOf } from "./guard.js";

export function baseUrlOf(request: FastifyRequest): string {
  return `${request.protocol}://${request.host}`;
}

/** The caller of an HTTP request. It works things out only when an operation asks. */
export class HttpCaller implements Caller {
  readonly #reply: FastifyReply;

  constructor(reply: FastifyReply) {
    this.#reply = reply;
  }

  get token(): string | undefined {
    return tokenOf(this.#reply.request.headers);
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
