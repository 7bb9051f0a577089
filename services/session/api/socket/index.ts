// The WebSocket routes: `/v1/ws` for any number of sessions, and `S/ws` for one.
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
import type { WebSocket } from "@fastify/websocket";
import { B_MISMATCHED_VALUES, B_NOT_SUPPORTED } from "../../../../proto/constants/status.js";
import { BEARER_SUBPROTOCOL } from "../../../../proto/envelope/frames.js";
import type { SessionEvent, SessionInfo } from "../../../../proto/protocol.js";
import { StatusError } from "../../../../proto/status.js";
import { type Caller, senderOf } from "../../sessions/operations/operation.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import { HttpCaller, senderOfUpgrade } from "../caller.js";
import { subprotocolsOf } from "../credentials.js";
import { documented, SESSION, sessionOf } from "../rest/route.js";
import type { Peer } from "./channel.js";
import { Connection } from "./connection.js";
import { ResumableChannels } from "./resumable.js";
import { chooseSubprotocol, codecFor, subprotocols } from "./subprotocols.js";

const TRY_AGAIN_LATER = 1013;

function checkSubprotocols({ headers }: FastifyRequest): void {
  const offers = subprotocolsOf(headers).filter((name) => !name.startsWith(BEARER_SUBPROTOCOL));
  if (offers.length === 0 || chooseSubprotocol(offers)) return;
  const detail = `The client speaks ${offers.join(", ")}, and this server ${subprotocols.join(", ")}.`;
  throw new StatusError(B_MISMATCHED_VALUES, detail);
}

/** The socket stays with this session, even if a later one gets its name. */
export async function pinSession(
  request: FastifyRequest,
  reply: FastifyReply,
  service: Service,
): Promise<void> {
  const session = sessionOf(request);
  if (session === undefined) return;
  const info = await service.call({ op: "describe", session }, new HttpCaller(reply));
  request.params = { session: (info as SessionInfo).id };
}

function refusePlainRequest(): never {
  const detail = `This route takes a WebSocket, in ${subprotocols.join(" or ")}.`;
  throw new ProblemError(B_NOT_SUPPORTED, detail, { status: 426 });
}

/** A session's own socket has no use once the session is over. */
function closeWithSession(socket: WebSocket, peer: Peer, service: Service) {
  const { session } = peer;
  const controller = new AbortController();
  socket.once("close", () => controller.abort());
  // The delay lets the reply to the request that ended it go first.
  const close = () => setImmediate(() => socket.close(1000, "The session has ended."));
  const fail = ({ problem }: ProblemError) =>
    problem.limit ? socket.close(TRY_AGAIN_LATER, problem.detail) : close();
  const push = ({ type }: SessionEvent) => {
    if (type === "ended") close();
  };
  const caller: Caller = { ...senderOf(peer), signal: () => controller.signal, push };
  service
    .call({ op: "subscribe", session, params: { types: [] } }, caller)
    .catch((error: unknown) => fail(ProblemError.from(error)));
}

export const socketApi: FastifyPluginCallback<{ service: Service }> = (app, { service }, done) => {
  const resumable = new ResumableChannels();
  app.addHook("onClose", () => resumable.close());

  const addRoute = (url: string, summary: string) =>
    app.route({
      method: "GET",
      url,
      schema: documented({ url, summary, status: 101 }),
      async preHandler(request, reply) {
        checkSubprotocols(request);
        await pinSession(request, reply, service);
      },
      handler: refusePlainRequest,
      wsHandler(socket, request) {
        const peer: Peer = {
          ...senderOfUpgrade(request),
          address: request.ip,
          session: sessionOf(request),
          codec: codecFor(socket.protocol),
        };
        new Connection(socket, peer, service, resumable);
        if (peer.session !== undefined) closeWithSession(socket, peer, service);
      },
    });

  addRoute("/v1/ws", "A WebSocket for every operation, on any session");
  addRoute(`${SESSION}/ws`, "A WebSocket for every operation on this session");
  done();
};
