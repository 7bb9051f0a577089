// Keeps foreign web pages out, whatever token they have or lack.
import type { FastifyRequest } from "fastify";
import { isLoopback } from "../../../proto/hosts.js";
import { denied } from "../sessions/access.js";

export interface OriginOptions {
  /** The operator's token. Without one, only this machine's own names are served. */
  readonly token: string | undefined;
  /** Origins, other than the server's own, whose pages may call it. */
  readonly allowOrigin: readonly string[];
}

/** Makes the check, which throws. `request.host` is what a trusted proxy says, if one does. */
export function originCheck({ token, allowOrigin }: OriginOptions) {
  const allowedHosts = allowOrigin.map((origin) => new URL(origin).host);

  // A page can point its own name at 127.0.0.1, and so become same-origin. Its Host gives it away.
  function checkHost(host: string): void {
    if (token !== undefined || isLoopback(host) || allowedHosts.includes(host)) return;
    throw denied(`The Host ${JSON.stringify(host)} is refused. Use localhost or 127.0.0.1.`);
  }

  return ({ headers, host }: FastifyRequest): void => {
    checkHost(host);
    // Such a page can also claim to be the proxy.
    if (headers.host !== host) checkHost(headers.host ?? "");

    const { origin } = headers;
    if (origin === undefined) {
      // Images and scripts are fetched without an Origin. A link may still lead here.
      const isForeign = headers["sec-fetch-site"]?.endsWith("-site") === true;
      if (!isForeign || headers["sec-fetch-mode"] !== "no-cors") return;
      throw denied("A page of another origin may not embed this.");
    }
    if (origin === `http://${host}` || origin === `https://${host}`) return;
    if (allowOrigin.includes(origin)) return;
    throw denied(`The Origin ${JSON.stringify(origin)} is refused. See --allow-origin.`);
  };
}
