import { DEFAULT_PORT } from "../../proto/protocol.js";
import { connectionError } from "./errors.js";

export const DEFAULT_TIMEOUT_MS = 30_000;

export interface AddressOptions {
  /** The server, with any sub-path of a proxy. By default `BEHEST_URL`, or else this machine. */
  url?: string | URL;
  /** By default `BEHEST_TOKEN`. */
  token?: string;
}

export interface Address {
  /** Ends in a slash, so that routes resolve below it. */
  readonly base: URL;
  readonly token: string | undefined;
}

/** Undefined in a browser. */
export const nodeProcess = (globalThis as { process?: Partial<NodeJS.Process> }).process;

export function addressFrom({ url, token }: AddressOptions): Address {
  const { BEHEST_URL, BEHEST_TOKEN } = nodeProcess?.env ?? {};
  const given = String(url ?? (BEHEST_URL || `http://127.0.0.1:${DEFAULT_PORT}`));
  return { base: baseFrom(given), token: (token ?? BEHEST_TOKEN) || undefined };
}

function baseFrom(given: string): URL {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  // Outside a page, "localhost:7420" can only mean a host and its port.
  const text = page !== undefined || given.includes("://") ? given : `http://${given}`;
  const base = URL.canParse(text, page) ? new URL(text.replace(/^ws(s?):/, "http$1:"), page) : null;
  if (!base || !/^https?:$/.test(base.protocol)) {
    throw connectionError(`${JSON.stringify(given)} is not the http or https URL of a server.`);
  }
  return new URL(base.pathname.replace(/\/*$/, "/"), base.origin);
}
