import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import {
  BehestError,
  Client,
  ConnectionError,
  ScriptError,
  specifier,
  TimeoutError,
  VersionError,
} from "../../clients/sdk/index.js";
import { decodeClientFrame, encodeServerFrame } from "../../proto/envelope/protobuf.js";
import { PROTOCOL_VERSION } from "../../proto/protocol.js";
import { clientBehindProxy } from "../support/flaky-proxy.js";
import { startTestServer, useServer } from "../support/server.js";
import { Probe } from "./probe-app.js";

const context = useServer({ apps: { probe: Probe } });
const openProbe = (client) => client.createSession({ app: "probe", ephemeral: true });

test("a failed script throws, with its code and reply", async () => {
  const session = await openProbe(context.client);
  const error = await session.hey("get Title of Window 4").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ScriptError);
  expect([error.code, error.status]).toEqual(["B_BAD_INDEX", 404]);
  expect(error.reply.findString("message")).toBe(error.message);
});

test("a target may be specifiers", async () => {
  const session = await openProbe(context.client);
  const target = [specifier("Title"), specifier("Window", -1)];
  await session.script({ verb: "set", target, args: { data: "ž日本" } });
  expect(await session.wait({ property: target, contains: "日" })).toEqual({ value: "ž日本" });
});

test("a request can time out, and one that is too large fails alone", async () => {
  const session = await openProbe(context.client);
  await expect(session.hey("do Question", { timeout: 1 })).rejects.toThrow(TimeoutError);
  await expect(session.hey("x".repeat(9e6))).rejects.toThrow(BehestError);
  expect((await session.hey("get Tally")).result).toBe(0);
});

test("a server that is not there is named at once", async () => {
  const server = await startTestServer();
  await server.close();
  const failure = new Client({ url: server.url }).sessions();
  await expect(failure).rejects.toThrow(ConnectionError);
  await expect(failure).rejects.toThrow(server.url);
});

test("however often the connection drops, no request runs twice and no event is lost", async () => {
  const { client, cut } = await clientBehindProxy(context.url);
  const session = await openProbe(client);
  const heard = [];
  session.on("invoked", ({ id }) => heard.push(id));
  const tallies = [];
  for (let round = 0; round < 10; round++) {
    const batch = Array.from({ length: 20 }, () => [session.hey("do Tally"), session.hey("fire")]);
    if (round % 2) await batch[0][0];
    cut();
    for (const [tally, fired] of batch) tallies.push((await Promise.all([tally, fired]))[0].result);
  }
  expect(tallies).toEqual(Array.from({ length: 200 }, (_, n) => n + 1));
  expect(heard).toEqual(tallies.map((n) => session.lastEvent + n));
});

test.each(["up", "down"])(
  "a connection that falls silent on the way %s is replaced",
  async (direction) => {
    const { client, silence } = await clientBehindProxy(context.url, { heartbeat: 50 });
    const session = await openProbe(client);
    silence(direction);
    expect((await session.hey("do Tally")).result).toBe(1);
    expect((await session.hey("get Tally")).result).toBe(1);
  },
);

test("a request whose fate another server cannot know fails, and is not run again", async () => {
  const other = await startTestServer({ apps: { probe: Probe } });
  onTestFinished(() => other.close());
  const { client, cut, route, silence } = await clientBehindProxy(context.url);
  await client.sessions();
  silence("down");
  const lost = openProbe(client);
  route.to = other.url;
  cut();
  await expect(lost).rejects.toThrow("may or may not have run");
  expect(await client.sessions()).toEqual([]);
});

test("an abort rejects with its reason, before a request is sent or after", async () => {
  const session = await openProbe(context.client);
  const reason = new Error("Enough");
  await expect(session.hey("do Tally", { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const controller = new AbortController();
  const question = session.hey("do Question", { signal: controller.signal });
  controller.abort(reason);
  await expect(question).rejects.toBe(reason);
  expect((await session.hey("get Tally")).result).toBe(0);
});

test("a listener hears only its type of event, until it stops", async () => {
  const session = await openProbe(context.client);
  const titles = [];
  const stop = session.on("changed", ({ state }) => titles.push(state.title));
  await session.window().setTitle("One");
  await session.hey("fire");
  stop();
  await session.window().setTitle("Two");
  expect(titles).toEqual(["One"]);
});

/** A client of a stand-in server that speaks another version, and has no sessions. */
async function clientOfVersion(version) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  server.on("connection", (socket) =>
    socket.on("message", (data) => {
      const { id, op } = decodeClientFrame(data);
      const hello = { version, channel: "c", resumed: false, received: 0, maxFrameBytes: 1e6 };
      socket.send(encodeServerFrame({ id, result: op === "hello" ? hello : { sessions: [] } }));
    }),
  );
  await once(server, "listening");
  const client = new Client({ url: `http://127.0.0.1:${server.address().port}` });
  onTestFinished(() => {
    client.close();
    server.close();
  });
  return client;
}

test("a server that is a minor version ahead works, and another major one is named", async () => {
  const [major, minor] = PROTOCOL_VERSION.split(".").map(Number);
  expect(await (await clientOfVersion(`${major}.${minor + 1}`)).sessions()).toEqual([]);
  const refusal = (await clientOfVersion("99.0")).sessions();
  await expect(refusal).rejects.toThrow(VersionError);
  await expect(refusal).rejects.toThrow(`protocol ${PROTOCOL_VERSION}, and the server 99.0`);
});

test("a brief script leaves the reply out of a success, but not out of a failure", async () => {
  const session = await openProbe(context.client);
  const count = (target) => session.call("script", { verb: "count", target, brief: true });
  expect(await count("Window")).toEqual({ result: 1, invoked: [] });
  await expect(count("View of Window 4")).rejects.toBeInstanceOf(ScriptError);
});
