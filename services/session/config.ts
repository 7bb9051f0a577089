import { isLoopback } from "../../proto/hosts.js";
import { DEFAULT_PORT } from "../../proto/protocol.js";
import type { AppClass } from "./sessions/apps.js";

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
  /** The URL of a `behest renderer`. Without one, a thread of this process paints. */
  renderer: string | undefined;
  /** One of pino's levels. Requests are not logged. */
  logLevel: string;
}

export type ServerOptions = Partial<Config>;

export const defaults: Config = {
  host: "127.0.0.1",
  port: DEFAULT_PORT,
  app: [],
  apps: {},
  token: undefined,
  allowOrigin: [],
  renderer: undefined,
  logLevel: "warn",
};

/** Fills in the defaults, and refuses what would be unsafe or cannot work. */
export function configFrom(options: ServerOptions): Config {
  const given = Object.entries<unknown>(options).filter(([, value]) => (value ?? "") !== "");
  const config: Config = { ...defaults, ...Object.fromEntries(given) };
  if (!isLoopback(config.host) && config.token === undefined) {
    throw new Error(`Serving on ${config.host} lets other machines in, so it needs BEHEST_TOKEN.`);
  }
  return { ...config, allowOrigin: config.allowOrigin.map(originFrom) };
}

function originFrom(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Error(`"${text}" is not an origin. Write one like https://example.com.`);
}
