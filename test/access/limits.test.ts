// Each limit, against a server process with a small heap. After each, a bystander is still served.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { stringify } from "yaml";
import { flattenMessage } from "../../proto/codecs/flat/index.js";
import { BMessage } from "../../proto/message.js";
import { PROTOCOL_VERSION } from "../../proto/protocol.js";
import { Rates } from "../../services/session/sessions/allowances.js";
import { limits, settableLimits } from "../../services/session/sessions/limits.js";
import { root } from "../support/programs.js";
import { openSocket } from "../support/server.js";
import { TestViewer } from "../support/viewer.js";
import { ask, create, TITLE, windowWith } from "./helpers.js";
import { startBehest } from "./process.js";

const TEXT = "View text of Window 0";
const textView = { class: "BTextView", name: "text", frame: [0, 0, 300, 200] };
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const nest = (depth, wrap, core) => times(depth, () => 0).reduce(wrap, core);
const naming = (limit) => expect.stringContaining(String(limit));
const never = { exists: "Window 9", timeout: 60_000 };

/**
 * An application that answers `loop` with another, and pulses as fast as it may. Each takes a little
 * time, so that the work outlasts many slices on any machine.
 */
const RESTLESS = `
import { BApplication, BWindow } from "${pathToFileURL(`${root}/dist/services/session/kit/index.js`)}";
export default class Restless extends BApplication {
  constructor() {
    super({ signature: "application/x-vnd.test-restless" });
    new BWindow({ title: "Before", frame: [50, 50, 250, 150] }).show();
    this.setPulseRate(100_000);
  }
  messageReceived(message) {
    if (message.what !== 0x6c6f6f70) return super.messageReceived(message);
    this.pulse();
    this.postMessage("loop");
  }
  pulse() {
    for (const start = performance.now(); performance.now() - start < 0.005; );
  }
}`;

function useLimitedServer(settings = {}) {
  let server, bystander, folder;
  beforeAll(async () => {
    folder = mkdtempSync(path.join(tmpdir(), "behest-"));
    writeFileSync(path.join(folder, "restless.mjs"), RESTLESS);
    server = await startBehest("serve", {
      BEHEST_DATA: path.join(folder, "data"),
      BEHEST_APP: path.join(folder, "restless.mjs"),
      BEHEST_LIMIT: Object.entries(settings)
        .map((pair) => pair.join("="))
        .join(),
    });
    bystander = await create(server.url, { document: windowWith(), ephemeral: true });
  });
  const expectServing = async () =>
    expect((await ask(`${bystander.url}/hey`, { body: `get ${TITLE}` })).json.result).toBe(
      "Before",
    );
  afterEach(() => vi.waitFor(expectServing, { timeout: 10_000, interval: 200 }));
  afterAll(async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  });

  return {
    url: () => server.url,
    expectServing,
    refusalOf: async (body) => (await ask(`${server.url}/v1/sessions`, { body })).json,
    async open(params: object = { document: windowWith(textView) }) {
      const session = await create(server.url, { ephemeral: true, ...params });
      onTestFinished(async () => void (await ask(session.url, { method: "DELETE" })));
      const post = async (route, body) => (await ask(`${session.url}/${route}`, { body })).json;
      return { ...session, post };
    },
    async socket(token?: string) {
      const headers = token ? { authorization: `Bearer ${token}` } : {};
      const peer = await openSocket(`${server.url}/v1/ws`, undefined, { headers });
      onTestFinished(() => peer.socket.terminate());
      return peer;
    },
  };
}

test("docs/limits.md has every limit with its value, and marks those that can be set", () => {
  const inCode = Object.entries(limits).flatMap(([name, value]) =>
    typeof value === "number"
      ? [[name, [value, settableLimits.includes(name)]]]
      : Object.entries(value).map(([part, each]) => [`${name}.${part}`, [each, false]]),
  );
  const page = readFileSync(path.join(root, "docs/limits.md"), "utf8");
  const units = { "": 1, KiB: 2 ** 10, MiB: 2 ** 20 };
  const inDocs = [...page.matchAll(/^\| `([\w.]+)`( †)? +\| ([\d,]+) ?(\w*)/gm)].map(
    ([, name, mark, number, unit]) => [name, [number.replaceAll(",", "") * units[unit], !!mark]],
  );
  expect(Object.fromEntries(inDocs)).toEqual(Object.fromEntries(inCode));
});

test("a rate is counted for each address, and afresh each second", () => {
  const rates = new Rates({ ...limits, rate: 1 });
  rates.count("a", 0);
  rates.count("b", 1);
  expect(() => rates.count("a", 999)).toThrow("(rate)");
  rates.count("a", 1000);
});

describe("at the default limits", () => {
  const server = useLimitedServer();

  test("bodyBytes", async () => {
    const headers = { "content-length": String(limits.bodyBytes + 1) };
    const { json } = await ask(`${server.url()}/v1/sessions`, { body: "", headers });
    expect(json).toMatchObject({ status: 413, limit: "bodyBytes" });
    const { socket } = await server.socket();
    socket.on("error", () => undefined).send(Buffer.alloc(limits.bodyBytes + 1));
    expect((await once(socket, "close"))[0]).toBe(1009);
  });

  test.each([
    ["documentNesting", "[".repeat(100_000), limits.documentNesting],
    [
      "objectNesting",
      windowWith(nest(110, (view) => ({ class: "BView", children: [view] }), textView)),
      limits.objectNesting,
    ],
    ["yamlTokens", `windows: [${"a, ".repeat(limits.yamlTokens / 3)}]`, limits.yamlTokens],
    ["screenSide", { ...windowWith(), screen: [100_000, 100_000] }, limits.screenSide],
    [
      "viewsPerDocument",
      windowWith({ class: "BView", children: times(250_000, () => ({ class: "BView" })) }),
      limits.viewsPerDocument,
    ],
  ])("%s", async (_, document, limit) => {
    expect(await server.refusalOf({ document })).toMatchObject({
      status: 400,
      detail: naming(limit),
    });
  });

  test("nameLength", async () => {
    const refusal = await server.refusalOf({
      app: "editor",
      name: "n".repeat(limits.nameLength + 1),
    });
    expect(refusal).toMatchObject({ status: 400, detail: naming(limits.nameLength) });
  });

  const act = (action) => ({ actions: [action] });

  test.each([
    [
      "messageNesting",
      "messages",
      nest(110, (inner) => ({ what: 1, fields: [{ name: "m", type: "MSGG", values: [inner] }] }), {
        what: 1,
      }),
      400,
    ],

    [
      "inputActions",
      "input",
      { actions: times(limits.inputActions + 1, () => ({ type: "release" })) },
      413,
    ],
    ["keystrokes", "input", act({ type: "type", text: "k".repeat(limits.keystrokes + 1) }), 413],
    ["clicks", "input", act({ type: "click", clicks: 1e9 }), 400],
    ["dragSteps", "input", act({ type: "drag", by: [1, 1], steps: 1e9 }), 400],
    ["batchCalls", "batch", { calls: times(limits.batchCalls + 1, () => ({ op: "tree" })) }, 400],
    ["waitMs", "wait", { ...never, timeout: 1e12 }, 400],
    ["advanceMs", "clock", { advance: 1e12 }, 400],
    [
      "textLength",
      "hey",
      { argv: [...`set Text of ${TEXT} to`.split(" "), "t".repeat(limits.textLength + 1)] },
      400,
    ],
  ])("%s", async (name, route, body, status) => {
    const session = await server.open();
    expect(await session.post(route, body)).toMatchObject({ status, detail: naming(limits[name]) });
    expect((await ask(session.url)).json.lastEvent).toBe(session.lastEvent);
  });

  test("messageItems", async () => {
    const { url } = await server.open();
    const message = new BMessage(1);
    for (let n = 0; n <= limits.messageItems; n++) message.addBool("n", true);
    const headers = { "content-type": "application/x-be-message" };
    const reply = await fetch(`${url}/messages`, {
      method: "POST",
      headers,
      body: flattenMessage(message),
    });
    expect(await reply.json()).toMatchObject({ status: 400, detail: naming(limits.messageItems) });
  });

  test("replyBytes, for a batch and for what controls send", async () => {
    const text = "t".repeat(2 ** 20);
    const message = { what: "okay", fields: { text } };
    const button = { class: "BButton", name: "ok", message, frame: [0, 0, 80, 24] };
    const session = await server.open({ document: windowWith(button) });
    const refusal = { status: 413, limit: "replyBytes" };
    const calls = times(limits.batchCalls, () => ({ op: "tree" }));
    expect(await session.post("batch", { calls })).toMatchObject(refusal);
    const actions = times(100, () => ({ type: "click", target: "View ok of Window 0" }));
    expect(await session.post("input", { actions })).toMatchObject(refusal);
  });

  test("advanceTimers", async () => {
    const session = await server.open({ app: "restless" });
    const refusal = await session.post("clock", { advance: limits.advanceMs });
    expect(refusal).toMatchObject({ status: 400, detail: naming(limits.advanceTimers) });
  });

  test("messagesPerRequest", async () => {
    const session = await server.open({ app: "restless" });
    expect((await session.post("hey", "loop")).detail).toEqual(naming(limits.messagesPerRequest));
    expect((await session.post("hey", `get ${TITLE}`)).result).toBe("Before");
  });

  test("picturePixels", async () => {
    const { url } = await server.open({ document: { ...windowWith(), screen: [4096, 4096] } });
    const { json } = await ask(`${url}/screenshot.png?scale=3`);
    expect(json).toMatchObject({ status: 400, detail: naming(limits.picturePixels) });
  });

  test("selectorMs", async () => {
    const { id } = await server.open({ document: windowWith(...times(30, () => textView)) });
    const capabilities = { alwaysMatch: { "behest:options": { session: id } } };
    const wd = async (route, body) =>
      (await ask(`${server.url()}/wd${route}`, { body })).json.value;
    const { sessionId } = await wd("/session", { capabilities });
    const value = nest(10, (inner) => `//*[${inner}]`, "//*");
    const { message } = await wd(`/session/${sessionId}/elements`, { using: "xpath", value });
    expect(message).toContain("selectorMs");
  });

  test("unsentBytes: a subscriber that stops reading is dropped", async () => {
    const session = await server.open();
    const peer = await server.socket();
    await peer.ask({ id: 1, op: "subscribe", session: session.id });
    const isOpen = async () =>
      /^behest_websockets 1$/m.test((await ask(`${server.url()}/metrics`)).text);
    peer.socket.on("error", () => undefined).pause();
    let sent = 0;
    for (; (await isOpen()) && sent < 100; sent++) {
      await session.post("hey", {
        argv: [...`set ${TITLE} to`.split(" "), `t${sent}`.padEnd(2 ** 20, "t")],
      });
    }
    expect(sent).toBeGreaterThanOrEqual(limits.unsentBytes / 2 ** 21 - 1);
    expect(sent).toBeLessThan(100);
  });

  test("parkedChannels: the oldest is given up", async () => {
    const hello = async (channel?) => {
      const { socket, ask } = await openSocket(`${server.url()}/v1/ws`);
      const { result } = await ask({
        id: 1,
        op: "hello",
        params: { version: PROTOCOL_VERSION, channel },
      });
      socket.close(4000);
      await once(socket, "close");
      return result;
    };
    const oldest = await hello();
    for (let n = 0; n < limits.parkedChannels; n += 100)
      await Promise.all(times(100, () => hello()));
    const newest = await hello();
    expect((await hello(newest.channel)).resumed).toBe(true);
    expect((await hello(oldest.channel)).resumed).toBe(false);
  });

  test("a client that sends far ahead is slowed, not refused", async () => {
    const { id: session } = await server.open();
    const peer = await server.socket();
    const count = 1.5 * limits.queuedRequests;
    for (let id = 1; id <= count; id++) peer.send({ id, op: "clock", session });
    let refused = 0;
    for (let id = 1; id <= count; id++) if ((await peer.next()).error) refused++;
    expect(refused).toBe(0);
  });

  const vast = [0, 0, 2 ** 24 - 1, 60];
  test.each([
    ["deep nesting", [nest(90, (view) => ({ class: "BGroupView", children: [view] }), textView)]],
    [
      "a vast slider",
      [{ class: "BSlider", frame: vast, hashMarks: "B_HASH_MARKS_BOTH", hashMarkCount: 2e9 }],
    ],
  ])("a small document with %s is drawn", async (_, views) => {
    const { url } = await server.open({ document: windowWith(...views) });
    expect((await ask(`${url}/screenshot.png`)).status).toBe(200);
  });

  test.each([
    ["typing", "input", act({ type: "type", target: TEXT, text: "word\n".repeat(1000) })],
    [
      "dragging",
      "input",
      { actions: times(40, (n) => ({ type: "drag", target: TEXT, by: [n, 90], steps: 1000 })) },
    ],
    ["a clock's advance", "clock", { advance: 9_000_000 }],
    ["a handler's loop", "hey", { line: "loop" }],
  ])(
    "other sessions are served during %s, and the viewer ends on the right frame",
    async (_, op, params) => {
      const session = await server.open(op === "input" ? undefined : { app: "restless" });
      const other = await server.open();
      const viewer = await TestViewer.open(session.url);
      onTestFinished(() => viewer.socket.close());
      const peer = await server.socket();
      // The second request leaves only when the first has an answer, so it needs the server's ear again.
      peer.send({ id: 1, op, session: session.id, params });
      expect((await peer.ask({ id: 2, op: "describe", session: other.id })).id).toBe(2);
      const order = [(await peer.ask({ id: 3, op: "describe", session: other.id })).id];
      expect([...order, (await peer.next()).id]).toEqual([3, 1]);
      const picture = await fetch(`${session.url}/screenshot.png`);
      await viewer.reach(new Uint8Array(await picture.arrayBuffer()));
    },
  );

  test.each(["create", "document", "archive"])(
    "other sessions are served during a large %s",
    async (op) => {
      const views = times(4000, (n) => ({ class: "BView", name: `view${n}` }));
      const { id: session } = await server.open({ document: windowWith(...views) });
      const params = { document: stringify(windowWith(...views)), ephemeral: true };
      const other = await server.open();
      const peer = await server.socket();
      peer.send(op === "create" ? { id: 1, op, params } : { id: 1, op, session });
      for (const id of [2, 3])
        expect((await peer.ask({ id, op: "describe", session: other.id })).id).toBe(id);
      const { result } = await peer.next();
      expect(result).toHaveProperty(op === "create" ? "id" : op);
      if (op === "create") await ask(result.url, { method: "DELETE" });
    },
  );
});

describe("at limits that the operator has lowered", () => {
  const low = {
    sessions: 3,
    objects: 20,
    connections: 20,
    watchers: 2,
    queuedRequests: 5,
    queuedBytes: 5000,
    paintings: 1,
  };
  const server = useLimitedServer(low);

  test("sessions", async () => {
    const [first] = [await server.open(), await server.open()];
    expect(await server.refusalOf({ app: "restless" })).toMatchObject({
      status: 429,
      limit: "sessions",
    });
    expect(await first.post("fork", {})).toMatchObject({ status: 429, limit: "sessions" });
    await ask(first.url, { method: "DELETE" });
    await server.open();
  });

  test("objects", async () => {
    const document = windowWith(...times(low.objects, () => textView));
    const refusal = { status: 400, detail: naming(`limit of ${low.objects} objects`) };
    expect(await server.refusalOf({ document })).toMatchObject(refusal);
    const session = await server.open();
    const calls = times(low.objects, () => ({
      op: "hey",
      params: { line: "create View of Window 0 with class=BView" },
    }));
    expect(await session.post("batch", { calls })).toMatchObject(refusal);
  });

  test("connections", async () => {
    const sockets = times(low.connections, () =>
      connect(Number(new URL(server.url()).port), "127.0.0.1"),
    );
    onTestFinished(() => sockets.forEach((socket) => socket.destroy()));
    await Promise.all(sockets.map((socket) => once(socket, "connect")));
    expect((await ask(`${server.url()}/v1/apps`)).json).toMatchObject({
      status: 503,
      limit: "connections",
    });
    expect((await ask(`${server.url()}/healthz`)).status).toBe(200);
    for (const socket of sockets) socket.destroy();
  });

  test("watchers, where viewers cannot crowd a driver out", async () => {
    const { id: session, viewToken, post } = await server.open();
    const viewer = await server.socket(viewToken);
    await viewer.ask({ id: 1, op: "subscribe", session });
    viewer.send({ id: 2, op: "wait", session, params: never });
    const { error } = await viewer.ask({ id: 3, op: "subscribe", session });
    expect(error).toMatchObject({ status: 429, limit: "watchers" });
    expect((await post("wait", { ...never, timeout: 1 })).code).toBe("B_TIMED_OUT");
    await viewer.ask({ id: 4, op: "cancel", params: { request: 1 } });
    expect((await viewer.ask({ id: 5, op: "subscribe", session })).error).toBeUndefined();
  });

  test("queuedRequests, for a socket and for a session", async () => {
    const { id: session, url } = await server.open();
    const peer = await server.socket();
    const { result } = await peer.ask({ id: 1, op: "frame", session });
    const params = { after: result.sequence };
    for (let n = 0; n < low.queuedRequests; n++)
      peer.send({ id: 2 + n, op: "frame", session, params });
    const refusal = { status: 429, limit: "queuedRequests" };
    expect((await peer.ask({ id: 9, op: "apps" })).error).toMatchObject(refusal);
    expect((await ask(url)).json).toMatchObject(refusal);
    peer.socket.terminate();
    await vi.waitFor(async () => expect((await ask(url)).status).toBe(200));
  });

  test("queuedBytes", async () => {
    const { id: session } = await server.open();
    const peer = await server.socket();
    const params = { ...never, exists: `Window ${"w".repeat(0.6 * low.queuedBytes)}` };
    peer.send({ id: 1, op: "wait", session, params });
    const { error } = await peer.ask({ id: 2, op: "wait", session, params });
    expect(error).toMatchObject({ status: 429, limit: "queuedBytes" });
  });

  test("paintings", async () => {
    const { id: session } = await server.open({
      document: { ...windowWith(), screen: [2000, 2000] },
    });
    const peer = await server.socket();
    for (const id of [1, 2]) peer.send({ id, op: "screenshot", session });
    expect((await peer.next()).error).toMatchObject({ status: 503, limit: "paintings" });
    expect((await peer.next()).result.width).toBe(2000);
  });
});

describe("at a low rate", () => {
  const server = useLimitedServer({ rate: 10 });

  test("rate, over HTTP and WebSocket together", async () => {
    const peer = await server.socket();
    const replies = await Promise.all(times(100, () => ask(`${server.url()}/v1/apps`)));
    expect(replies).toContainEqual(
      expect.objectContaining({
        status: 429,
        headers: expect.objectContaining({ "retry-after": "1" }),
        json: expect.objectContaining({ limit: "rate" }),
      }),
    );
    for (let id = 1; id <= 100; id++) peer.send({ id, op: "apps" });
    const limitsMet = [];
    for (let id = 1; id <= 100; id++) limitsMet.push((await peer.next()).error?.limit);
    expect(limitsMet).toContain("rate");
    expect((await ask(`${server.url()}/readyz`)).status).toBe(200);
  });
});
