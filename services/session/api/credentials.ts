// Where a request carries its token. Never in the URL, which proxies and browsers keep.
import type { IncomingHttpHeaders } from "node:http";
import { BEARER_SUBPROTOCOL } from "../../../proto/envelope/frames.js";

export function subprotocolsOf(headers: IncomingHttpHeaders): string[] {
  return headers["sec-websocket-protocol"]?.split(",").map((name) => name.trim()) ?? [];
}

/** `takesBasic` is for WebDriver, whose clients can only put credentials in the server's URL. */
export function tokenOf(headers: IncomingHttpHeaders, takesBasic: boolean): string | undefined {
  const [, scheme = "", value = ""] = /^(\w+) +(.+)$/.exec(headers.authorization ?? "") ?? [];
  if (/^bearer$/i.test(scheme)) return value;
  if (takesBasic && /^basic$/i.test(scheme)) return tokenInBasic(value);
  const offer = subprotocolsOf(headers).find((name) => name.startsWith(BEARER_SUBPROTOCOL));
  return offer && Buffer.from(offer.slice(BEARER_SUBPROTOCOL.length), "hex").toString();
}

/** The password, or the user's name where there is none. */
function tokenInBasic(encoded: string): string | undefined {
  const [user, ...password] = Buffer.from(encoded, "base64").toString().split(":");
  return password.join(":") || user;
}
