import type { FastifyPluginCallback } from "fastify";
import * as s from "../sessions/operations/schemas.js";
import type { Service } from "../sessions/service.js";
import { documented } from "./rest/route.js";

export const metricsApi: FastifyPluginCallback<{ service: Service }> = (app, { service }, done) => {
  const { metrics } = service;
  metrics.gauge("behest_websockets", "Open WebSockets.", () => app.websocketServer.clients.size);
  const url = "/metrics";
  const gives = { "text/plain": s.text("Prometheus's text format.") };
  const schema = documented({ url, summary: "This node's metrics", gives });
  app.get(url, { schema }, async (_, reply) =>
    reply.type(metrics.contentType).send(await metrics.text()),
  );
  done();
};
