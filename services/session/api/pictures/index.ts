// The routes that show a session: `S/screenshot.png` and `S/frames`.
import type { FastifyPluginCallback, FastifyRequest } from "fastify";
import { B_BAD_VALUE, B_NOT_SUPPORTED } from "../../../../proto/constants/status.js";
import { scaleForRatio } from "../../../../proto/frames.js";
import type { Result } from "../../../../proto/protocol.js";
import { StatusError } from "../../../../proto/status.js";
import { screenshotParams } from "../../sessions/operations/pictures.js";
import * as s from "../../sessions/operations/schemas.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import { senderOfUpgrade } from "../caller.js";
import { queryOf, switchOf } from "../rest/bodies.js";
import { addOperationRoute, documented, SESSION, sessionOf } from "../rest/route.js";
import { pinSession } from "../socket/index.js";
import { Viewer } from "./viewer.js";

function scaleOf(request: FastifyRequest): number {
  const { scale = "1" } = queryOf(request);
  if (Number(scale) > 0) return Number(scale);
  throw new StatusError(
    B_BAD_VALUE,
    `?scale must be a number from 1 to 3, not "${String(scale)}".`,
  );
}

export const picturesApi: FastifyPluginCallback<{ service: Service }> = (
  app,
  { service },
  done,
) => {
  addOperationRoute(app, service, {
    method: "GET",
    url: `${SESSION}/screenshot.png`,
    op: "screenshot",
    query: { ...screenshotParams, target: s.text("hey's words, as in `View ok of Window 0`.") },
    gives: { "image/png": { type: "string", format: "binary" } },
    read: (request) => ({
      target: queryOf(request).target || undefined,
      scale: scaleOf(request),
      decorated: switchOf(request, "decorated"),
    }),
    write: ({ bytes }: Result<"screenshot">, reply) =>
      reply.type("image/png").header("cache-control", "no-store").send(bytes),
  });

  const url = `${SESSION}/frames`;
  app.route({
    method: "GET",
    url,
    schema: documented({
      url,
      summary: "A WebSocket that streams the screen",
      query: { scale: { type: "number", description: "The viewer's device pixel ratio." } },
      status: 101,
    }),
    async preHandler(request, reply) {
      scaleOf(request);
      await pinSession(request, reply, service);
    },
    handler() {
      const detail = "This route takes a WebSocket. For one picture, get screenshot.png.";
      throw new ProblemError(B_NOT_SUPPORTED, detail, { status: 426 });
    },
    wsHandler(socket, request) {
      const viewer = new Viewer(socket, service, sessionOf(request), senderOfUpgrade(request));
      void viewer.watch(scaleForRatio(scaleOf(request)));
    },
  });
  done();
};
