// Binds an HTTP route to an operation, and describes it for /openapi.json.
import type { FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from "fastify";
import { bodyFromJson, bodyToJson } from "../../../../proto/envelope/json.js";
import type { OperationName } from "../../../../proto/protocol.js";
import { operations } from "../../sessions/operations/index.js";
import * as s from "../../sessions/operations/schemas.js";
import type { Service } from "../../sessions/service.js";
import { HttpCaller } from "../caller.js";
import { PROBLEM_TYPE } from "../problems.js";
import { parseObject, textOf } from "./bodies.js";

export const SESSION = "/v1/sessions/:session";
const JSON_TYPE = "application/json";

/** Schemas by media type. */
export type Content = Record<string, s.Schema>;

export interface RouteDocs {
  summary: string;
  url: string;
  query?: Record<string, s.Schema>;
  accepts?: Content;
  /** The status of success, if not 200. */
  status?: number;
  gives?: Content;
}

export interface OperationRoute extends Partial<RouteDocs> {
  method: "GET" | "POST" | "PUT" | "DELETE";
  url: string;
  op: OperationName;
  /** Reads the operation's parameters. By default a POST's JSON body is that. */
  read?: (request: FastifyRequest) => object;
  /** Sends the operation's result. By default it goes as JSON. */
  write?: (result: never, reply: FastifyReply) => FastifyReply;
}

export function sessionOf(request: FastifyRequest): string | undefined {
  return (request.params as { session?: string }).session;
}

function readJson(request: FastifyRequest): object {
  return bodyFromJson(parseObject(textOf(request)));
}

export function sendJson(result: object, reply: FastifyReply): FastifyReply {
  return reply.type(`${JSON_TYPE}; charset=utf-8`).send(JSON.stringify(bodyToJson(result)));
}

export function addOperationRoute(
  app: FastifyInstance,
  service: Service,
  route: OperationRoute,
): void {
  const { method, url, op, status = 200, write = sendJson } = route;
  const isPost = method === "POST";
  const read = route.read ?? (isPost ? readJson : () => ({}));
  const { summary, params, result } = operations[op];
  const schema = documented({
    summary,
    accepts: isPost ? { [JSON_TYPE]: params } : undefined,
    gives: status === 204 ? undefined : { [JSON_TYPE]: result },
    ...route,
  });
  app.route({
    method,
    url,
    schema,
    async handler(request, reply) {
      const call = { op, session: sessionOf(request), params: read(request) };
      const value = await service.call(call, new HttpCaller(reply));
      void write(value as never, reply.code(status));
    },
  });
}

function described(content: Content): { content: object } {
  const entries = Object.entries(content).map(([type, schema]) => [type, { schema }] as const);
  return { content: Object.fromEntries(entries) };
}

export function documented({
  summary,
  url,
  query,
  accepts,
  status,
  gives,
}: RouteDocs): FastifySchema {
  const params = {
    ...(url.includes(":session") && { session: s.text("An id, a name or a signature.") }),
    ...(url.endsWith("*") && {
      path: s.text("A path such as `Window:0/MenuBar/Menu:File/Label`."),
    }),
  };
  return {
    summary,
    params: s.record(params, Object.keys(params)),
    ...(query && { querystring: s.record(query) }),
    ...(accepts && { body: described(accepts) }),
    response: {
      [status ?? 200]: { description: "Done.", ...(gives ? described(gives) : { type: "null" }) },
      default: { description: "Refused or failed.", ...described({ [PROBLEM_TYPE]: s.problem }) },
    },
  };
}
