import { isLoopback } from "../../proto/hosts.js";
import { DEFAULT_PORT } from "../../proto/protocol.js";
import type { AppClass } from "./sessions/apps.js";
import type { LimitSettings } from "./sessions/limits.js";

export interface Config {
  host: string;
  /** 0 picks a free one. */
  port: number;
  /** Modules whose default export subclasses BApplication. Each app is named after its file. */
  app: readonly string[];
  /** Applications that are already loaded, by name. */
  apps: Readonly<Record<string, AppClass>>;
  /** The operator's token. Any host but loopback needs one. */
  token: string | undefined;
  /** Origins, other than the server's own, whose pages may call it. */
  allowOrigin: readonly string[];
  /** Addresses and CIDR ranges whose X-Forwarded-For, -Host and -Proto are believed. */
  trustProxy: readonly string[];
  /** The path that a proxy serves it under, as in `/tools/behest`. */
  basePath: string;
  /** Values that replace those in docs/limits.md. */
  limit: LimitSettings;
  /** The URL of a `behest renderer`. Without one, a thread of this process paints. */
  renderer: string | undefined;
  /** The folder that sessions are stored in. Without it or `redis`, nothing is kept on disk. */
  data: string | undefined;
  /** The URL of the Redis that a cluster shares. It replaces `data`. */
  redis: string | undefined;
  /** Where the other nodes reach this one. By default, where it listens. */
  advertise: string | undefined;
  /** Milliseconds that a silent node keeps its sessions. */
  lease: number;
  /** Idle milliseconds after which a stored session leaves memory. 0 keeps it there. */
  unloadAfter: number;
  /** Idle milliseconds after which an ephemeral session is closed. 0 keeps it. */
  expireAfter: number;
  /** One of pino's levels. From `info` on, each call is logged. */
  logLevel: string;
}

export type ServerOptions = Partial<Config>;

const SHORTEST_LEASE_MS = 100;

const defaults: Config = {
  host: "127.0.0.1",
  port: DEFAULT_PORT,
  app: [],
  apps: {},
  token: undefined,
  allowOrigin: [],
  trustProxy: [],
  basePath: "",
  limit: {},
  renderer: undefined,
  data: undefined,
  redis: undefined,
  advertise: undefined,
  lease: 5000,
  unloadAfter: 600_000,
  expireAfter: 1_800_000,
  logLevel: "warn",
};

/** Fills in the defaults, and refuses what would be unsafe or cannot work. */
export function configFrom(options: ServerOptions): Config {
  const given = Object.entries<unknown>(options).filter(([, value]) => (value ?? "") !== "");
  const config: Config = { ...defaults, ...Object.fromEntries(given) };
  if (!isLoopback(config.host) && config.token === undefined) {
    throw new Error(`Serving on ${config.host} lets other machines in, so it needs BEHEST_TOKEN.`);
  }
  if (Array.isArray(config.apps)) {
    throw new TypeError(`"apps" takes classes by name, as in { notes: Notes }, not a list.`);
  }
  if (config.lease < SHORTEST_LEASE_MS) {
    throw new Error(`A lease must last ${SHORTEST_LEASE_MS} ms at least, not ${config.lease}.`);
  }
  const advertise = config.advertise && originFrom(config.advertise);
  const basePath = basePathFrom(config.basePath);
  return { ...config, basePath, advertise, allowOrigin: config.allowOrigin.map(originFrom) };
}

function basePathFrom(text: string): string {
  const segments = text.split("/").filter(Boolean);
  if (!segments.every((segment) => /^[\w~-][\w.~-]*$/.test(segment))) {
    throw new Error(`"${text}" is not a base path. Write one like /tools/behest.`);
  }
  if (/^(v1|wd|sessions|assets|schema|metrics|healthz|readyz)$/.test(segments[0] ?? "")) {
    throw new Error(`The base path "${text}" starts as one of the server's own routes does.`);
  }
  return segments.map((segment) => `/${segment}`).join("");
}

function originFrom(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Error(`"${text}" is not an origin. Write one like https://example.com.`);
}
