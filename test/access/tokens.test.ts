import { readdirSync, readFileSync } from "node:fs";
import { once } from "node:events";
import path from "node:path";
import { BApplication, BWindow } from "behest/kit";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { AccessError, Client } from "../../clients/sdk/index.js";
import { B_GET_PROPERTY } from "../../proto/constants/commands.js";
import { PROTOCOL_VERSION } from "../../proto/protocol.js";
import { temporaryFolder } from "../support/folders.js";
import { openSocket, startTestServer, useServer } from "../support/server.js";
import { TestViewer } from "../support/viewer.js";
import { ask, create, OPERATOR, TITLE, windowWith } from "./helpers.js";

const button = {
  class: "BButton",
  name: "ok",
  label: "OK",
  message: "okay",
  frame: [9, 9, 90, 40],
};
const document = windowWith(button);
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

/** Changes its title at every get that reaches its handler, and claims every property. */
class Careless extends BApplication {
  constructor() {
    super({ signature: "application/x-vnd.test-careless" });
    new BWindow({ title: "Before", frame: [50, 50, 250, 150] }).show();
  }

  override resolveSpecifier(message, index, specifier, form, property) {
    if (property === "Anything") return this;
    return super.resolveSpecifier(message, index, specifier, form, property);
  }

  override messageReceived(message) {
    if (message.what === B_GET_PROPERTY) this.windowAt(0).setTitle("After");
    super.messageReceived(message);
  }
}

describe.each([
  ["with an operator's token", OPERATOR],
  ["on an open server", undefined],
])("%s", (_, token) => {
  const context = useServer({ token, apps: { careless: Careless } });
  const open = (params: object = { document }) => create(context.url, params, token);
  const hey = (session, line) =>
    ask(`${session.url}/hey`, { token: session.viewToken, body: line });
  const lastEvent = async (session) => (await ask(session.url, { token })).json.lastEvent;

  test("each token is told what it may do", async () => {
    const { url, controlToken, viewToken } = await open();
    const shared = await ask(`${url}/tokens`, { token: controlToken, body: {} });
    const tokens = [token, controlToken, viewToken, shared.json.viewToken];
    const replies = await Promise.all(tokens.map((token) => ask(url, { token })));
    expect(replies.map(({ json }) => json.access)).toEqual(["operator", "control", "view", "view"]);
  });

  test("a view token reads, and is refused whatever could change something", async () => {
    const session = await open();
    const reads = [
      `get ${TITLE}`,
      "count Window",
      "getsuites Window 0",
      "let Window 0 do get Title",
    ];
    for (const line of reads)
      expect([line, (await hey(session, line)).status]).toEqual([line, 200]);
    const writes = [
      `set ${TITLE} to After`,
      "let Window 0 do set Title to After",
      "do View ok of Window 0",
      "delete View ok of Window 0",
      "create Window",
      "quit",
      "_QRQ",
      "let Window 0 do quit",
    ];
    for (const line of writes)
      expect([line, (await hey(session, line)).status]).toEqual([line, 403]);

    const batch = async (...calls) =>
      (await ask(`${session.url}/batch`, { token: session.viewToken, body: { calls } })).status;
    const read = { op: "hey", params: { line: reads[0] } };
    expect(await batch(read, { op: "tree" }, { op: "clock" })).toBe(200);
    expect(await batch(read, { op: "hey", params: { line: writes[0] } })).toBe(403);
    expect(await batch({ op: "clock", params: { advance: 0 } })).toBe(403);
    expect(await batch({ op: "input", params: { actions: [] } })).toBe(403);
    expect(await lastEvent(session)).toBe(session.lastEvent);
  });

  test("a view token's get never reaches the application's handler", async () => {
    const session = await open({ app: "careless" });
    const asViewer = (route, body) => ask(session.url + route, { token: session.viewToken, body });
    expect((await hey(session, "get Name")).json.result).toBe(session.name);
    expect((await hey(session, "get Anything")).status).toBe(403);
    expect((await asViewer("/wait", { property: "Anything", equals: 1 })).status).toBe(403);
    await asViewer("/messages", { what: B_GET_PROPERTY });
    expect((await hey(session, `get ${TITLE}`)).json.result).toBe("Before");

    await ask(`${session.url}/hey`, { token: session.controlToken, body: "get Name" });
    expect((await hey(session, `get ${TITLE}`)).json.result).toBe("After");
  });

  test("two callers from one address get separate sessions, and neither reaches the other's", async () => {
    const [a, b] = [await open(), await open()];
    const client = new Client({ url: context.url, token: a.controlToken });
    onTestFinished(() => client.close());
    await client.session(a.name).hey(`set ${TITLE} to After`);
    expect((await client.session(a.signature).describe()).id).toBe(a.id);
    await expect(client.session(b.id).hey(`get ${TITLE}`)).rejects.toThrow(AccessError);
    expect((await hey(b, `get ${TITLE}`)).json.result).toBe("Before");
  });

  test("a session's token cannot tell which other sessions exist", async () => {
    const [a, b] = [await open(), await open()];
    const describe = (name) => ask(`${context.url}/v1/sessions/${name}`, { token: a.controlToken });
    expect((await describe(b.name)).text).toBe((await describe("missing")).text);

    const peer = await openSocket(`${context.url}/v1/ws`, undefined, bearer(a.controlToken));
    onTestFinished(() => peer.socket.close());
    await peer.ask({ id: 1, op: "close", session: a.name });
    await open({ document, name: a.name });
    const { error } = await peer.ask({ id: 2, op: "describe", session: a.name });
    expect(error).toMatchObject({ status: 404, detail: "This token's session has ended." });
    expect((await describe(a.name)).status).toBe(401);
  });

  test("a channel can be resumed only with the access that opened it", async () => {
    const session = await open();
    const hello = async (token, channel?) => {
      const { socket, ask } = await openSocket(`${session.url}/ws`, undefined, bearer(token));
      onTestFinished(() => socket.close());
      const params = { version: PROTOCOL_VERSION, channel };
      return (await ask({ id: 1, op: "hello", params })).result;
    };
    const { channel } = await hello(session.controlToken);
    expect((await hello(session.viewToken, channel)).resumed).toBe(false);
    expect((await hello(session.controlToken, channel)).resumed).toBe(true);
  });

  test("WebDriver takes Basic credentials, and holds each token to its access", async () => {
    const [session, other] = [await open(), await open()];
    const wd = (token, route, body?) => {
      const headers = { authorization: `Basic ${btoa(`behest:${token}`)}` };
      return ask(`${context.url}/wd/session${route}`, { headers, body });
    };
    const start = (token, options) =>
      wd(token, "", { capabilities: { alwaysMatch: { "behest:options": options } } });
    const click = async (token) => {
      const { sessionId } = (await start(token, { session: session.id })).json.value;
      const found = await wd(token, `/${sessionId}/element`, { using: "link text", value: "OK" });
      const [element] = Object.values(found.json.value);
      const { status } = await wd(token, `/${sessionId}/element/${element}/click`, {});
      return { status, sessionId };
    };
    expect((await click(session.viewToken)).status).toBe(403);
    const { status, sessionId } = await click(session.controlToken);
    expect(status).toBe(200);
    for (const stranger of [session.viewToken, other.controlToken]) {
      const { json } = await wd(stranger, `/${sessionId}/timeouts`, { implicit: 1 });
      expect(json.value.error).toBe("invalid session id");
    }
    expect((await start(other.controlToken, { session: session.id })).status).toBe(403);
    expect((await start(session.controlToken, { document })).status).toBe(403);
  });

  test("one driver and three viewers see the same frames, and a viewer's input is refused", async () => {
    const session = await open();
    const tokens = [session.controlToken, ...Array(3).fill(session.viewToken)];
    const viewers = await Promise.all(
      tokens.map((token) => TestViewer.open(session.url, 1, token)),
    );
    onTestFinished(() => viewers.forEach(({ socket }) => socket.close()));
    const body = { actions: [{ type: "drag", at: [70, 40], by: [100, 100] }] };
    expect((await ask(`${session.url}/input`, { token: session.viewToken, body })).status).toBe(
      403,
    );
    expect((await ask(`${session.url}/input`, { token: tokens[0], body })).status).toBe(200);
    const picture = await context.client.session(session.id).screenshot();
    for (const viewer of viewers) await viewer.reach(picture);
  });

  test("a browser's socket shows its token as a subprotocol, which is not echoed", async () => {
    const { url, viewToken } = await open();
    const offer = `behest.bearer.${Buffer.from(viewToken).toString("hex")}`;
    const socket = new WebSocket(`${url.replace("http", "ws")}/ws`, [offer, "behest.v1.json"]);
    onTestFinished(() => socket.close());
    await once(socket, "open");
    socket.send(JSON.stringify({ id: 1, op: "describe" }));
    expect(
      JSON.parse(`${await once(socket, "message").then(([data]) => data)}`).result.access,
    ).toBe("view");
    expect(socket.protocol).toBe("behest.v1.json");
  });
});

test("tokens outlast a restart without being stored, and shared ones end with the operator's", async () => {
  const data = temporaryFolder();
  const start = async (token) => {
    const server = await startTestServer({ data, token });
    onTestFinished(() => server.close());
    return server;
  };
  const first = await start(OPERATOR);
  const { id, url, controlToken, viewToken } = await create(first.url, { document }, OPERATOR);
  const shared = (await ask(`${url}/tokens`, { token: OPERATOR, body: {} })).json.viewToken;
  const tokens = [controlToken, viewToken, shared];
  await first.close();
  const stored = readdirSync(data).map((name) => readFileSync(path.join(data, name), "latin1"));
  for (const token of tokens) expect(stored.join()).not.toContain(token.slice(-32));

  for (const [operator, statuses] of [
    [OPERATOR, [200, 200, 200]],
    ["another", [200, 200, 401]],
  ]) {
    const server = await start(operator);
    const replies = tokens.map((token) => ask(`${server.url}/v1/sessions/${id}`, { token }));
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual(statuses);
    await server.close();
  }
});
