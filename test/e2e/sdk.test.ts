import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import {
  BehestError,
  Client,
  ConnectionError,
  ScriptError,
  specifier,
  TimeoutError,
} from "../../clients/sdk/index.js";
import { startTestServer, useServer } from "../support/server.js";
import { Probe } from "./probe-app.js";

const context = useServer({ apps: { probe: Probe } });
const openProbe = (client) => client.createSession({ app: "probe", ephemeral: true });

/** A client behind a proxy at /a/b, whose connections a test can cut or silence. */
async function clientBehindProxy(options = {}) {
  const pairs = [];
  const route = { to: context.url };
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(route.to).port), "127.0.0.1");
    const pair = { near, far, up: true, down: true };
    near.once("data", (head) => {
      far.write(`${head}`.replace("GET /a/b/", "GET /"));
      near.on("data", (data) => pair.up && far.write(data));
    });
    far.on("data", (data) => pair.down && near.write(data));
    for (const socket of [near, far]) socket.setNoDelay().on("error", () => undefined);
    pairs.push(pair);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const client = new Client({ url: `http://127.0.0.1:${proxy.address().port}/a/b`, ...options });
  const cut = () => pairs.splice(0).forEach(({ near, far }) => [near.destroy(), far.destroy()]);
  onTestFinished(() => {
    client.close();
    cut();
    proxy.close();
  });
  return {
    client,
    cut,
    route,
    silence: (direction) => pairs.forEach((pair) => (pair[direction] = false)),
  };
}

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
  const { client, cut } = await clientBehindProxy();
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
    const { client, silence } = await clientBehindProxy({ heartbeat: 50 });
    const session = await openProbe(client);
    silence(direction);
    expect((await session.hey("do Tally")).result).toBe(1);
    expect((await session.hey("get Tally")).result).toBe(1);
  },
);

test("a request whose fate another server cannot know fails, and is not run again", async () => {
  const other = await startTestServer({ apps: { probe: Probe } });
  onTestFinished(() => other.close());
  const { client, cut, route, silence } = await clientBehindProxy();
  await client.sessions();
  silence("down");
  const lost = openProbe(client);
  route.to = other.url;
  cut();
  await expect(lost).rejects.toThrow("may or may not have run");
  expect(await client.sessions()).toEqual([]);
});
