// The HTTP server before it has any routes of ours: errors, the guard, upgrades and OpenAPI.
import { IncomingMessage } from "node:http";
import cors from "@fastify/cors";
import swagger from "@fastify/swagger";
import websocket from "@fastify/websocket";
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import { BEARER_SUBPROTOCOL } from "../../../proto/envelope/frames.js";
import { PROTOCOL_VERSION } from "../../../proto/protocol.js";
import type { Service } from "../sessions/service.js";
import { addGuard } from "./guard.js";
import type { OriginOptions } from "./origins.js";
import { answerWithProblems, refuseConnection, sendProblem } from "./problems.js";
import { type ProxyOptions, proxySettings } from "./proxy.js";
import { documented } from "./rest/route.js";
import { chooseSubprotocol } from "./socket/subprotocols.js";

/** Java's client and `curl --http2` offer an upgrade to h2c. That is a plain request to us. */
class Request extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

export async function createApp(
  log: FastifyBaseLogger,
  service: Service,
  access: OriginOptions & ProxyOptions,
): Promise<FastifyInstance> {
  const { limits } = service.registry;
  const app = Fastify({
    ...proxySettings(access),
    loggerInstance: log,
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: "requestId",
    }),
    bodyLimit: limits.bodyBytes,
    requestTimeout: limits.receiveMs,
    forceCloseConnections: true,
    return503OnClosing: false,
    http: { IncomingMessage: Request },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 4096 },
    frameworkErrors: sendProblem,
    clientErrorHandler: refuseConnection,
  });
  app.decorate("basePath", access.basePath);
  // Operations check their own parameters, for every transport. Route schemas only document.
  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  answerWithProblems(app);

  // First, because its hooks are what closes the socket of a refused upgrade.
  await app.register(websocket, {
    options: { maxPayload: limits.bodyBytes, handleProtocols: acceptSubprotocol },
    errorHandler: (error, _, request) => request.log.debug({ err: error }, "A socket failed"),
    preClose: closeSockets,
  });
  if (access.allowOrigin.length > 0) {
    await app.register(cors, { origin: [...access.allowOrigin], methods: "GET,PUT,POST,DELETE" });
  }
  addGuard(app, service, access);
  await serveOpenApi(app);
  return app;
}

/** A route that speaks something other than our two refuses what it does not know. */
function acceptSubprotocol(offers: Set<string>): string | false {
  const names = [...offers].filter((name) => !name.startsWith(BEARER_SUBPROTOCOL));
  return chooseSubprotocol(names) ?? names[0] ?? false;
}

/** Does not wait for the peers' consent, which a dead one never gives. */
function closeSockets(this: FastifyInstance, done: () => void): void {
  for (const socket of this.websocketServer.clients) {
    socket.close(1001, "The server is shutting down.");
    setImmediate(() => socket.terminate());
  }
  this.websocketServer.close(done);
}

async function serveOpenApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Behest",
        description: "Hosts live BeOS Interface Kit user interfaces.",
        version: PROTOCOL_VERSION,
      },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{}, { token: [] }],
    },
    // Tools that make clients from the document need a name for the wildcard.
    transform: ({ schema, url }) => ({ schema, url: url.replace(/\*$/, ":path") }),
  });
  const url = "/openapi.json";
  const gives = { "application/json": { type: "object" } };
  app.get(url, { schema: documented({ url, summary: "This document", gives }) }, () =>
    app.swagger(),
  );
}
