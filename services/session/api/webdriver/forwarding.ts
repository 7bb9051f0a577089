// A WebDriver session lives on the node that made it. Its id says which, and the others pass it on.
import type { FastifyInstance } from "fastify";
import type { Service } from "../../sessions/service.js";
import { bytesOf } from "../rest/bodies.js";

const FORWARDED = "behest-forwarded";

/** Call it before the routes are added. Where the node is gone, the command fails here as usual. */
export function forwardToDriversNode(app: FastifyInstance, { peers }: Service): void {
  if (!peers) return;
  app.addHook("preHandler", async (request, reply) => {
    const { method, headers } = request;
    const { driver } = request.params as { driver?: string };
    const node =
      driver === undefined || headers[FORWARDED] ? undefined : await peers.holderOf(driver);
    if (node === undefined) return;
    const gone = new AbortController();
    reply.raw.once("close", () => gone.abort());
    const answer = await fetch(node + request.url, {
      method,
      headers: {
        [FORWARDED]: "1",
        ...(headers.authorization && { authorization: headers.authorization }),
      },
      body: method === "POST" ? Buffer.from(bytesOf(request)) : undefined,
      signal: gone.signal,
    }).catch(() => undefined);
    if (!answer) return;
    const body = Buffer.from(await answer.arrayBuffer());
    return reply
      .code(answer.status)
      .type("application/json; charset=utf-8")
      .header("cache-control", "no-cache")
      .send(body);
  });
}
