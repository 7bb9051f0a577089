// Life behind a reverse proxy: the address that clients see, and the ids that tie logs together.
import { randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { FastifyRequest, FastifyServerOptions } from "fastify";

declare module "fastify" {
  interface FastifyInstance {
    basePath: string;
  }
}

export interface ProxyOptions {
  /** Addresses and CIDR ranges whose X-Forwarded-For, -Host and -Proto are believed. */
  readonly trustProxy: readonly string[];
  /** The path that clients reach the server under, as in `/a/b`. Empty for none. */
  readonly basePath: string;
}

type Settings = Pick<FastifyServerOptions, "trustProxy" | "rewriteUrl" | "genReqId">;

export function baseUrlOf({ protocol, host, server }: FastifyRequest): string {
  return `${protocol}://${host}${server.basePath}`;
}

/** Requests are taken with the base path and without, since some proxies strip it. */
function withoutBase(url: string, basePath: string): string {
  if (!url.startsWith(basePath)) return url;
  const rest = url.slice(basePath.length);
  if (rest === "" || rest.startsWith("?")) return `/${rest}`;
  return rest.startsWith("/") ? rest : url;
}

export function proxySettings({ trustProxy, basePath }: ProxyOptions): Settings {
  const prefix = randomBytes(4).toString("hex");
  let count = 0;
  return {
    trustProxy: trustProxy.length > 0 && [...trustProxy],
    ...(basePath && { rewriteUrl: ({ url = "/" }: IncomingMessage) => withoutBase(url, basePath) }),
    genReqId({ headers }: IncomingMessage): string {
      const given = headers["x-request-id"];
      return typeof given === "string" && /^[\w-]{8,64}$/.test(given)
        ? given
        : `${prefix}-${++count}`;
    },
  };
}
