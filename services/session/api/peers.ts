// The socket on which the other nodes of a cluster forward calls to this one.
import type { WebSocket } from "@fastify/websocket";
import type { FastifyPluginCallback } from "fastify";
import { B_NOT_SUPPORTED } from "../../../proto/constants/status.js";
import type { ServerFrame } from "../../../proto/envelope/frames.js";
import { encodeServerFrame } from "../../../proto/envelope/protobuf.js";
import type { SessionEvent } from "../../../proto/protocol.js";
import {
  CANCEL,
  decodeForwarded,
  type Forwarded,
  PEER_ROUTE,
} from "../sessions/cluster/forwarding.js";
import { limits } from "../sessions/limits.js";
import { traitsOf } from "../sessions/operations/index.js";
import { ProblemError } from "../sessions/problem.js";
import type { Service } from "../sessions/service.js";
import { documented } from "./rest/route.js";

const INVALID_DATA = 1007;

class PeerConnection {
  readonly #socket: WebSocket;
  readonly #service: Service;
  /** The waits and subscriptions that are going on. */
  readonly #cancellable = new Map<number, AbortController>();
  #heard = true;

  constructor(socket: WebSocket, service: Service) {
    this.#socket = socket;
    this.#service = service;
    // The other node pings for as long as it lives.
    const heartbeat = setInterval(() => {
      if (!this.#heard) socket.terminate();
      this.#heard = false;
    }, 4 * limits.heartbeatMs);
    socket.on("ping", () => (this.#heard = true));
    socket.on("message", (data: Buffer) => this.#receive(data));
    socket.on("close", () => {
      clearInterval(heartbeat);
      for (const id of this.#cancellable.keys()) this.#cancel(id);
    });
  }

  #receive(data: Buffer): void {
    this.#heard = true;
    try {
      const forwarded = decodeForwarded(data);
      if (forwarded.call.op === CANCEL) this.#cancel(forwarded.id);
      else this.#run(forwarded);
    } catch {
      this.#socket.close(INVALID_DATA, "This socket takes only calls that a node has forwarded.");
    }
  }

  #run({ id, call, sender }: Forwarded): void {
    const signal = () => {
      const controller = new AbortController();
      this.#cancellable.set(id, controller);
      return controller.signal;
    };
    const push = (event: SessionEvent) => {
      this.#send({ id, event });
      if (event.type === "ended") this.#cancellable.delete(id);
    };
    this.#service
      .call(call, { ...sender, signal, push })
      .then((result) => {
        if (!traitsOf(call.op).streams) this.#cancellable.delete(id);
        this.#send({ id, result });
      })
      .catch((error: unknown) => {
        this.#cancel(id);
        this.#send({ id, error: ProblemError.from(error).problem });
      });
  }

  /** A node that has fallen far behind is dropped. It repeats its calls on a new socket. */
  #send(frame: ServerFrame): void {
    if (this.#socket.bufferedAmount > limits.unsentBytes) this.#socket.terminate();
    else this.#socket.send(encodeServerFrame(frame));
  }

  #cancel(id: number): void {
    this.#cancellable.get(id)?.abort();
    this.#cancellable.delete(id);
  }
}

export const peersApi: FastifyPluginCallback<{ service: Service }> = (app, { service }, done) => {
  const summary = "A WebSocket on which the other nodes of a cluster forward requests";
  app.route({
    method: "GET",
    url: PEER_ROUTE,
    schema: documented({ url: PEER_ROUTE, summary, status: 101 }),
    handler() {
      const detail = "This route takes a WebSocket from another node.";
      throw new ProblemError(B_NOT_SUPPORTED, detail, { status: 426 });
    },
    wsHandler(socket) {
      new PeerConnection(socket, service);
    },
  });
  done();
};
