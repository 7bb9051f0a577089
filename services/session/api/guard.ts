// Who may talk to the server at all. It runs before every route and upgrade.
import type { IncomingHttpHeaders } from "node:http";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { B_PERMISSION_DENIED } from "../../../proto/constants/status.js";
import { BEARER_SUBPROTOCOL } from "../../../proto/envelope/frames.js";
import { isLoopback } from "../../../proto/hosts.js";
import { ProblemError } from "../sessions/problem.js";
import { hashToken, matchesHash } from "../sessions/tokens.js";

export interface GuardOptions {
  /** The operator's token. Without one, only this machine's own names are served. */
  token?: string | undefined;
  /** Origins, other than the server's own, whose pages may call it. */
  allowOrigin: readonly string[];
}

export function subprotocolsOf(headers: IncomingHttpHeaders): string[] {
  return headers["sec-websocket-protocol"]?.split(",").map((name) => name.trim()) ?? [];
}

export function tokenOf(headers: IncomingHttpHeaders): string | undefined {
  if (headers.authorization) return /^Bearer +(.+)$/i.exec(headers.authorization)?.[1];
  const offer = subprotocolsOf(headers).find((name) => name.startsWith(BEARER_SUBPROTOCOL));
  return offer && Buffer.from(offer.slice(BEARER_SUBPROTOCOL.length), "hex").toString();
}

const refusal = (detail: string, status = 403) =>
  new ProblemError(B_PERMISSION_DENIED, detail, { status });

export function guard(app: FastifyInstance, { token, allowOrigin }: GuardOptions): void {
  const tokenHash = token === undefined ? undefined : hashToken(token);
  const allowedHosts = allowOrigin.map((origin) => new URL(origin).host);

  // A page can point its own name at 127.0.0.1, and so become same-origin. Its Host gives it away.
  function checkHost({ host = "" }: IncomingHttpHeaders): ProblemError | undefined {
    if (tokenHash !== undefined || isLoopback(host) || allowedHosts.includes(host)) return;
    return refusal(`The Host ${JSON.stringify(host)} is refused. Use localhost or 127.0.0.1.`);
  }

  function checkOrigin(headers: IncomingHttpHeaders): ProblemError | undefined {
    const { origin, host = "" } = headers;
    if (origin === undefined) {
      // Images and scripts are fetched without an Origin. A link may still lead here.
      const isForeign = headers["sec-fetch-site"]?.endsWith("-site") === true;
      if (!isForeign || headers["sec-fetch-mode"] !== "no-cors") return;
      return refusal("A page of another origin may not embed this.");
    }
    if (origin === `http://${host}` || origin === `https://${host}`) return;
    if (allowOrigin.includes(origin)) return;
    return refusal(`The Origin ${JSON.stringify(origin)} is refused. See --allow-origin.`);
  }

  function checkToken(request: FastifyRequest): ProblemError | undefined {
    if (tokenHash === undefined || !request.routeOptions.url?.startsWith("/v1/")) return;
    const given = tokenOf(request.headers);
    if (given === undefined) return refusal("This server needs a token. Set BEHEST_TOKEN.", 401);
    return matchesHash(given, tokenHash) ? undefined : refusal("The token is not valid.", 401);
  }

  app.addHook("onRequest", (request, reply, done) => {
    const { headers } = request;
    const error = checkHost(headers) ?? checkOrigin(headers) ?? checkToken(request);
    if (error?.problem.status === 401) void reply.header("www-authenticate", "Bearer");
    done(error);
  });
}
