// One request over plain HTTP, for a Node program that makes no second. It starts in a fraction of
// the time that a socket, protobuf or fetch would take to load.
import type { IncomingMessage } from "node:http";
import { bodyFromJson } from "../../proto/envelope/json.js";
import { isPlainObject } from "../../proto/json.js";
import type { Problem, ScriptResult } from "../../proto/protocol.js";
import { type AddressOptions, addressFrom, DEFAULT_TIMEOUT_MS } from "./address.js";
import { errorFrom, timedOut, unreachable } from "./errors.js";

export interface OneShotOptions extends AddressOptions {
  /** Milliseconds. 0 waits for ever. */
  timeout?: number;
}

export async function heyOnce(
  session: string,
  argv: readonly string[],
  options: OneShotOptions = {},
): Promise<ScriptResult> {
  const { base, token } = addressFrom(options);
  const { timeout = DEFAULT_TIMEOUT_MS } = options;
  const url = new URL(`v1/sessions/${encodeURIComponent(session)}/hey`, base);
  const headers = {
    "content-type": "application/json",
    ...(token !== undefined && { authorization: `Bearer ${token}` }),
  };
  // An import would make Node evaluate every export, and with them the whole of fetch.
  const { request } =
    url.protocol === "https:"
      ? process.getBuiltinModule("node:https")
      : process.getBuiltinModule("node:http");

  const { status, text } = await new Promise<{ status: number; text: string }>(
    (resolve, reject) => {
      const fail = (cause: unknown) => reject(unreachable(base, cause));
      const collect = (response: IncomingMessage) => {
        let text = "";
        response.setEncoding("utf8").on("error", fail);
        response.on("data", (chunk: string) => (text += chunk));
        response.on("end", () => resolve({ status: response.statusCode ?? 0, text }));
      };
      const sending = request(url, { method: "POST", headers, agent: false, timeout }, collect);
      sending.on("error", fail).on("timeout", () => {
        reject(timedOut("hey", timeout));
        sending.destroy();
      });
      sending.end(JSON.stringify({ argv }));
    },
  );

  const body = parse(text);
  if (status === 200 && body?.reply) return bodyFromJson(body) as ScriptResult;
  if (body?.detail && body.code) throw errorFrom(bodyFromJson(body) as Problem);
  throw unreachable(base, { code: `HTTP ${status}` });
}

/** Undefined where something other than Behest has answered. */
function parse(text: string): Record<string, unknown> | undefined {
  try {
    const body: unknown = JSON.parse(text);
    return isPlainObject(body) ? body : undefined;
  } catch {
    return undefined;
  }
}
