// The routes whose operation needs little or no translation.
import type { FastifyReply, FastifyRequest } from "fastify";
import { bodyFromJson } from "../../../../proto/envelope/json.js";
import type { SessionInfo } from "../../../../proto/protocol.js";
import { operations } from "../../sessions/operations/index.js";
import * as s from "../../sessions/operations/schemas.js";
import { bytesOf, meansJson, parseObject, queryOf, saysJson, switchOf, textOf } from "./bodies.js";
import { type OperationRoute, sendJson, SESSION } from "./route.js";

/** The parameters in the body, or undefined where the body is a bare document. */
function parametersOf(request: FastifyRequest): Record<string, unknown> | undefined {
  let body: Record<string, unknown>;
  try {
    body = parseObject(textOf(request));
  } catch (error) {
    if (saysJson(request)) throw error;
    return undefined;
  }
  const isBare = !("document" in body) && ("windows" in body || "signature" in body);
  return isBare ? undefined : body;
}

function readCreation(request: FastifyRequest): object {
  const { name, resource } = queryOf(request);
  const options = { name, resource, ephemeral: switchOf(request, "ephemeral") };
  const params = parametersOf(request);
  return { ...options, ...(params ? bodyFromJson(params) : { bytes: bytesOf(request) }) };
}

function readHey(request: FastifyRequest): object {
  const text = textOf(request);
  return meansJson(request, text) ? parseObject(text) : { line: text };
}

/** A person who opens a session's URL in a browser wants to see it. */
function writeInfo(info: SessionInfo, reply: FastifyReply): FastifyReply {
  const wantsPage = reply.request.headers["sec-fetch-dest"] === "document";
  return wantsPage ? reply.redirect(info.dashboardUrl) : sendJson(info, reply);
}

function writeCreated(info: SessionInfo, reply: FastifyReply): FastifyReply {
  return sendJson(info, reply.header("location", info.url));
}

export const sessionRoutes: OperationRoute[] = [
  { method: "GET", url: "/v1/apps", op: "apps" },
  { method: "GET", url: "/v1/sessions", op: "list" },
  {
    method: "POST",
    url: "/v1/sessions",
    op: "create",
    status: 201,
    query: { name: s.text(), ephemeral: s.boolean, resource: s.text() },
    accepts: {
      "application/json": operations.create.params,
      "application/yaml": s.text("A bare document."),
      "application/x-be-message": s.text("A flattened archive, or a .rsrc file."),
    },
    read: readCreation,
    write: writeCreated,
  },
  { method: "POST", url: `${SESSION}/fork`, op: "fork", status: 201, write: writeCreated },
  { method: "POST", url: `${SESSION}/tokens`, op: "share" },
  { method: "GET", url: SESSION, op: "describe", write: writeInfo },
  { method: "DELETE", url: SESSION, op: "close", status: 204, write: (_, reply) => reply.send() },
  {
    method: "POST",
    url: `${SESSION}/hey`,
    op: "hey",
    accepts: { "text/plain": s.text("hey's words."), "application/json": operations.hey.params },
    read: readHey,
  },
  { method: "GET", url: `${SESSION}/tree`, op: "tree" },
  { method: "POST", url: `${SESSION}/input`, op: "input" },
  { method: "POST", url: `${SESSION}/batch`, op: "batch" },
  { method: "POST", url: `${SESSION}/wait`, op: "wait" },
  { method: "GET", url: `${SESSION}/clock`, op: "clock", summary: "Read the session's clock" },
  { method: "POST", url: `${SESSION}/clock`, op: "clock" },
];
