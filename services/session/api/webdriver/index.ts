// W3C WebDriver at /wd.
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Service } from "../../sessions/service.js";
import { HttpCaller } from "../caller.js";
import { parseObject, takeBodiesAsBytes, textOf } from "../rest/bodies.js";
import { actionCommands } from "./action-commands.js";
import type { Body } from "./arguments.js";
import { type Command, command } from "./command.js";
import { Drivers } from "./drivers.js";
import { elementCommands } from "./element-commands.js";
import { WebDriverError } from "./errors.js";
import { forwardToDriversNode } from "./forwarding.js";
import { windowCommands } from "./window-commands.js";

type Variables = Readonly<Record<string, string>>;
type Handler = (body: Body, variables: Variables, caller: HttpCaller) => unknown;

const METHODS = ["GET", "POST", "DELETE"] as const;

/** The specification's commands that mean nothing without a web page. */
const unsupported = (
  [
    ["POST /url", "Navigate To"],
    ["POST /back", "Back"],
    ["POST /forward", "Forward"],
    ["POST /refresh", "Refresh"],
    ["POST /window/new", "New Window"],
    ["POST /shadow/:shadow/element", "Find Element From Shadow Root"],
    ["POST /shadow/:shadow/elements", "Find Elements From Shadow Root"],
    ["GET /element/:element/css/:name", "Get Element CSS Value"],
    ["POST /execute/async", "Execute Async Script"],
    ["GET /cookie", "Get All Cookies"],
    ["GET /cookie/:name", "Get Named Cookie"],
    ["POST /cookie", "Add Cookie"],
    ["DELETE /cookie/:name", "Delete Cookie"],
    ["DELETE /cookie", "Delete All Cookies"],
    ["POST /print", "Print Page"],
  ] as const
).map(([route, name]) =>
  command(route, name, () => {
    throw new WebDriverError(
      "unsupported operation",
      `${name} has no meaning for a BeOS interface.`,
    );
  }),
);

function schemaOf(url: string, summary: string): object {
  const names = [...url.matchAll(/:(\w+)/g)].map(([, name = ""]) => name);
  const properties = Object.fromEntries(names.map((name) => [name, { type: "string" }]));
  const description = "`{value}`, as the WebDriver specification says.";
  return {
    summary,
    tags: ["WebDriver"],
    params: { type: "object", properties, required: names },
    response: { default: { description, type: "object", additionalProperties: true } },
  };
}

function sendError(error: unknown, _request: FastifyRequest, reply: FastifyReply): void {
  const failure = WebDriverError.from(error);
  void reply.code(failure.httpStatus).header("cache-control", "no-cache").send(failure.toJSON());
}

function routes(app: FastifyInstance, { service }: { service: Service }, done: () => void): void {
  const drivers = new Drivers(service);
  const add = (method: Command["method"], url: string, name: string, handle: Handler): void => {
    app.route({
      method,
      url,
      schema: schemaOf(url, name),
      async handler(request, reply) {
        const value = await handle(
          parseObject(textOf(request)),
          request.params as Variables,
          new HttpCaller(reply),
        );
        return reply.header("cache-control", "no-cache").send({ value: value ?? null });
      },
    });
  };

  takeBodiesAsBytes(app);
  forwardToDriversNode(app, service);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler((request) => {
    const [url = ""] = request.url.split("?");
    // The types hide that a miss gives null.
    const isKnown = METHODS.some((method) => (app.findRoute({ method, url }) as unknown) !== null);
    throw new WebDriverError(
      isKnown ? "unknown method" : "unknown command",
      `No command ${request.method} ${url}.`,
    );
  });

  add("GET", "/status", "Status", () => ({ ready: true, message: "Behest is ready." }));
  add("POST", "/session", "New Session", (body, _, caller) => drivers.create(body, caller));
  add("DELETE", "/session/:driver", "Delete Session", (_, { driver = "" }, caller) =>
    drivers.delete(driver, caller),
  );
  for (const each of [...windowCommands, ...elementCommands, ...actionCommands, ...unsupported]) {
    add(each.method, `/session/:driver${each.path}`, each.name, async (body, variables, caller) =>
      each.run(await drivers.get(variables.driver ?? "", caller), body, variables),
    );
  }
  done();
}

export async function webDriverApi(
  app: FastifyInstance,
  { service }: { service: Service },
): Promise<void> {
  await app.register(routes, { service, prefix: "/wd" });
}
