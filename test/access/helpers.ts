import { once } from "node:events";
import { request } from "node:http";

export const OPERATOR = "the-operator-token";
export const TITLE = "Title of Window 0";

export const windowWith = (...children: object[]) => ({
  signature: "application/x-vnd.test-access",
  windows: [{ class: "BWindow", title: "Before", frame: [50, 50, 450, 350], children }],
});

interface Ask {
  token?: string | undefined;
  method?: string;
  /** An object goes as JSON. With a body, the method is POST by default. */
  body?: string | object;
  headers?: Record<string, string>;
}

/** One request on a connection of its own. Unlike `fetch`, it can set Host and Upgrade. */
export async function ask(url: string, { token, body, method, headers }: Ask = {}) {
  const sent = request(url, {
    method: method ?? (body === undefined ? "GET" : "POST"),
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    agent: false,
  });
  sent.on("upgrade", (response, socket) => {
    socket.destroy();
    sent.emit("response", response);
  });
  const [response] = await once(
    sent.end(typeof body === "object" ? JSON.stringify(body) : body),
    "response",
  );
  const type = response.headers["content-type"] ?? "";
  let text = "";
  if (response.statusCode === 101 || type.includes("event-stream")) sent.destroy();
  else for await (const chunk of response.setEncoding("utf8")) text += chunk;
  const json = text && type.includes("json") ? JSON.parse(text) : {};
  return { status: response.statusCode, headers: response.headers, text, json };
}

export const UPGRADE = {
  connection: "upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
};

/** Makes a session, and gives the reply to that. */
export async function create(url: string, params: object, token?: string) {
  const { status, json } = await ask(`${url}/v1/sessions`, { token, body: params });
  if (status !== 201) throw new Error(json.detail);
  return json;
}
