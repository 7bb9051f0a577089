import type { FastifyPluginCallback } from "fastify";
import type { Service } from "../../sessions/service.js";
import { takeBodiesAsBytes } from "./bodies.js";
import { addEventsRoute } from "./events.js";
import { addSchemaRoute, exportRoutes } from "./exports.js";
import { addMessagesRoute } from "./messages.js";
import { objectRoutes } from "./objects.js";
import { addOperationRoute } from "./route.js";
import { sessionRoutes } from "./sessions.js";

export const restApi: FastifyPluginCallback<{ service: Service }> = (app, { service }, done) => {
  takeBodiesAsBytes(app);
  for (const route of [...sessionRoutes, ...objectRoutes, ...exportRoutes])
    addOperationRoute(app, service, route);
  addMessagesRoute(app, service);
  addEventsRoute(app, service);
  addSchemaRoute(app);
  done();
};
