// The routes that give a session as a file, and the schema of documents.
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Result } from "../../../../proto/protocol.js";
import { documentFormat, documentSchema } from "../../sessions/operations/exports.js";
import * as s from "../../sessions/operations/schemas.js";
import { acceptedTypes, queryOf } from "./bodies.js";
import { documented, type OperationRoute, SESSION } from "./route.js";

const MESSAGE_TYPE = "application/x-be-message";
const YAML_TYPE = "application/yaml";
const anyObject: s.Schema = { type: "object", additionalProperties: true };

function formatOf(request: FastifyRequest): unknown {
  const preferred = acceptedTypes(request).find((type) => /(json|yaml|\*)$/.test(type));
  return queryOf(request).format ?? (preferred?.endsWith("yaml") ? "yaml" : "json");
}

function writeDocument({ document }: Result<"document">, reply: FastifyReply): FastifyReply {
  reply.header("vary", "Accept");
  return typeof document === "string"
    ? reply.type(`${YAML_TYPE}; charset=utf-8`).send(document)
    : reply.type("application/json; charset=utf-8").send(JSON.stringify(document));
}

export const exportRoutes: OperationRoute[] = [
  {
    method: "GET",
    url: `${SESSION}/archive`,
    op: "archive",
    query: { target: s.text("hey's words, as in `Window 0`. By default, the application.") },
    gives: { [MESSAGE_TYPE]: { type: "string", format: "binary" } },
    read: (request) => ({ target: queryOf(request).target || undefined }),
    write: ({ archive }: Result<"archive">, reply) => reply.type(MESSAGE_TYPE).send(archive),
  },
  {
    method: "GET",
    url: `${SESSION}/document`,
    op: "document",
    query: { format: documentFormat },
    gives: { "application/json": anyObject, [YAML_TYPE]: s.text() },
    read: (request) => ({ format: formatOf(request) }),
    write: writeDocument,
  },
];

export function addSchemaRoute(app: FastifyInstance): void {
  const url = "/schema/document.json";
  const gives = { "application/json": anyObject };
  const schema = documented({ url, summary: "The JSON Schema of documents", gives });
  let text: string | undefined;
  app.get(url, { schema }, (_, reply) =>
    reply.type("application/json; charset=utf-8").send((text ??= JSON.stringify(documentSchema()))),
  );
}
