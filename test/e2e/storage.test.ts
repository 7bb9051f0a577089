// Stored sessions on one server. test/faults has what needs a process to be killed.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import Counter from "../../examples/apps/counter.js";
import { B_DEVICE_FULL } from "../../proto/constants/status.js";
import { StatusError } from "../../proto/status.js";
import { sweep } from "../../services/session/sessions/lifetimes.js";
import { hashToken } from "../../services/session/sessions/tokens.js";
import { SqliteStore } from "../../services/session/store/sqlite.js";
import { temporaryFolder } from "../support/folders.js";
import { fixture, openSocket, startTestServer } from "../support/server.js";

const TITLE = "Title of Window 0";
const ADD = "do View add of Window 0";

async function serve(options) {
  const server = await startTestServer({ apps: { counter: Counter }, ...options });
  const client = new Client({ url: server.url });
  const close = () => {
    client.close();
    return server.close();
  };
  onTestFinished(close);
  const open = (name, rest = {}) =>
    client.createSession({ name, document: fixture("controls"), ...rest });
  const inMemory = () => server.service.registry.all().map(({ identity }) => identity.name);
  return { server, client, close, open, inMemory };
}

const get = async (session, what) => (await session.hey(`get ${what}`)).result;
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

/** Stands between the server and its store for the rest of the test. */
function interceptCommits(intercept = (_writes, commit) => commit()) {
  const { commit } = SqliteStore.prototype;
  const spy = vi.spyOn(SqliteStore.prototype, "commit").mockImplementation(function (writes) {
    return intercept(writes, () => commit.call(this, writes));
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe("after a restart", () => {
  test("a session has its id, tokens, tree and event numbers, and an ephemeral one is gone", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    const session = await first.open("form");
    await first.open("fleeting", { ephemeral: true });
    await (await first.open("closed")).close();
    await session.click("View blank of Window 0");
    await session.type("ž日本 text");
    await session.press("Shift+ArrowLeft");
    await session.click("View fast of Window 0");
    const [tree, { lastEvent, createdAt }] = [await session.tree(), await session.describe()];
    await first.close();
    expect(readFileSync(path.join(data, "sessions.db")).includes(session.controlToken)).toBe(false);

    const second = await serve({ data });
    const { id, signature } = session;
    expect(await second.client.sessions()).toMatchObject([
      { id, name: "form", signature, lastEvent, createdAt },
    ]);
    expect((await failure(second.open("form"))).code).toBe("B_NAME_IN_USE");
    expect(second.inMemory()).toEqual([]);

    const again = second.client.session(signature);
    expect(await again.tree()).toEqual(tree);
    const { tokens } = second.server.service.registry.get(id).identity;
    expect(hashToken(session.controlToken)).toBe(tokens.control);
    const events = again.events({ after: lastEvent });
    await again.hey(`set ${TITLE} to Later`);
    expect((await events.next()).value).toMatchObject({ id: lastEvent + 1, type: "changed" });
  });

  test("each bundled app is as it was", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    const trees = new Map();
    for (const app of await first.client.apps()) {
      const session = await first.client.createSession({ app, name: app });
      await session.call("clock", { paused: true, advance: 3000 });
      await session.type("Some words");
      trees.set(app, await session.tree());
    }
    await first.close();
    const { client } = await serve({ data });
    for (const [app, tree] of trees) expect(await client.session(app).tree()).toEqual(tree);
  });

  test("its latest events are replayed, and a gap stands for the rest", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    const session = await first.client.createSession({ app: "counter", name: "tally" });
    // An event this long is not stored, so the stored history starts after it.
    await session.hey(`set Clipboard to ${"x".repeat(20_000)}`);
    const missed = (await session.describe()).lastEvent;
    await Promise.all(Array.from({ length: 20 }, () => session.hey(ADD)));
    const replay = ({ server }) => server.service.registry.get("tally").events.after(0);
    const before = replay(first);
    await first.close();

    const second = await serve({ data });
    await second.client.session("tally").describe();
    expect(replay(second)).toEqual([{ id: missed, type: "gap", missed }, ...before.slice(missed)]);
  });

  test("a session whose app is missing is refused by name, and is there when the app is", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    await (await first.client.createSession({ app: "counter", name: "tally" })).hey(ADD);
    await first.client.createSession({ app: "counter", name: "unwanted" });
    await first.close();

    const without = await serve({ data, apps: {} });
    const { status, message } = await failure(without.client.session("tally").tree());
    expect([status, message]).toEqual([409, expect.stringMatching(/"tally".*"counter"/)]);
    await without.client.session("unwanted").close();
    await without.close();

    class Broken extends Counter {
      override readyToRun() {
        this.quit();
      }
    }
    const broken = await serve({ data, apps: { counter: Broken } });
    expect((await failure(broken.client.session("tally").tree())).message).toMatch(/is kept/);
    await broken.close();

    const { client } = await serve({ data });
    expect(await client.sessions()).toMatchObject([{ name: "tally" }]);
    await client.session("tally").hey(ADD);
    expect(await get(client.session("tally"), "Count")).toBe(2);
  });

  test("a damaged session is set aside and reported, and the others open", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    await (await first.open("hit")).hey(`set ${TITLE} to Bullseye`);
    await first.open("missed");
    await first.close();
    const file = path.join(data, "sessions.db");
    const bytes = readFileSync(file, "latin1").replaceAll("Bullseye", "Bull\xff\0ye");
    writeFileSync(file, bytes, "latin1");

    const { client } = await serve({ data });
    const { status, message } = await failure(client.session("hit").tree());
    expect([status, message]).toEqual([500, expect.stringMatching(/"hit" is damaged.*checksum/)]);
    expect(await get(client.session("missed"), TITLE)).toBeTypeOf("string");
    expect(await client.call("list", {})).toMatchObject({
      sessions: [{ name: "missed" }],
      setAside: [{ name: "hit", detail: expect.stringContaining("checksum") }],
    });
    await client.session("hit").close();
    expect(await client.call("list", {})).not.toHaveProperty("setAside");
  });

  test("a client's subscription and wait go on", async () => {
    const data = temporaryFolder();
    const first = await serve({ data });
    const session = await first.open("form");
    const events = session.events({ types: ["changed"] });
    const waited = session.wait({ property: TITLE, equals: "Later", timeout: 20_000 });
    await session.describe();
    await first.server.close();

    const second = await serve({ data, port: Number(new URL(first.server.url).port) });
    await second.client.session("form").hey(`set ${TITLE} to Later`);
    expect(await waited).toEqual({ value: "Later" });
    expect((await events.next()).value.state).toMatchObject({ title: "Later" });
  });

  test("a request that is sent again gets its first reply, and does not run twice", async () => {
    const data = temporaryFolder();
    const client = "a-secret-of-the-client";
    const hello = async (url, sent?) => {
      const socket = await openSocket(`${url}/v1/ws`);
      const greeting = await socket.ask({
        id: 0,
        op: "hello",
        params: { version: "1.0", client, sent },
      });
      expect(greeting.result).toMatchObject({ resumed: false, repeats: true });
      return socket;
    };
    const lines = [ADD, "set Count to 1", "get Nothing", ADD, ADD];
    const run = (socket, id) =>
      socket.ask({ id, oldest: 1, op: "hey", session: "tally", params: { line: lines[id - 1] } });

    const first = await serve({ data });
    await first.client.createSession({ app: "counter", name: "tally" });
    const before = await hello(first.server.url);
    const replies = [];
    for (const id of [1, 2, 3, 4]) replies.push(await run(before, id));
    await first.close();

    const second = await serve({ data });
    const after = await hello(second.server.url, { through: 6, age: 1000 });
    for (const reply of replies) expect(await run(after, reply.id)).toEqual(reply);
    await run(after, 5);
    expect(await get(second.client.session("tally"), "Count")).toBe(3);
    const { error } = await after.ask({ id: 6, op: "create", params: { app: "counter" } });
    expect(error.detail).toMatch(/may or may not have run/);
  });
});

describe("commits", () => {
  test("hold only what changed, serve many writes at once, and are spared for reads", async () => {
    const { open } = await serve({ data: temporaryFolder() });
    const sessions = [await open("a"), await open("b")];
    const id = await get(sessions[0], "Id of View ok of Window 0");
    const commit = interceptCommits();
    await get(sessions[0], TITLE);
    expect(commit).not.toHaveBeenCalled();

    await sessions[0].hey("set Label of View ok of Window 0 to Go");
    const [[[{ records }]]] = commit.mock.calls;
    expect([...records.keys()].sort()).toEqual(["head", "receipt:0", `state:${id}`]);

    const writes = Array.from({ length: 100 }, (_, n) =>
      sessions[n % 2].hey(`set ${TITLE} to t${n}`),
    );
    await Promise.all(writes);
    expect(commit.mock.calls.length).toBeLessThan(50);
  });

  test("come before any reply, read or event, and one that fails is never seen", async () => {
    const { client, open } = await serve({ data: temporaryFolder() });
    const session = await open("form");
    await session.hey(`set ${TITLE} to Safe`);
    const { lastEvent } = await session.describe();
    const events = session.events();
    const waited = session.wait({ property: TITLE, not: "Safe", timeout: 20_000 });
    await session.describe();

    let fail;
    interceptCommits((_, commit) => (fail ? commit() : new Promise((resolve) => (fail = resolve))));
    const written = failure(session.hey(`set ${TITLE} to Lost`));
    await vi.waitUntil(() => fail);
    const read = get(client.session("form"), TITLE).catch((error) => error.code);
    const tree = session.tree();

    await client.apps();
    fail([new StatusError(B_DEVICE_FULL, "The disk is full.")]);

    expect(await written).toMatchObject({ status: 507, code: "B_DEVICE_FULL" });
    expect(await read).toBe("B_DEVICE_FULL");
    expect(JSON.stringify(await tree)).not.toContain("Lost");
    expect(await get(session, TITLE)).toBe("Safe");
    await session.hey(`set ${TITLE} to Next`);
    expect(await waited).toEqual({ value: "Next" });
    expect((await events.next()).value).toMatchObject({
      id: lastEvent + 1,
      state: { title: "Next" },
    });
  });

  test("that fail leave no new session, and close no old one", async () => {
    const { client, open } = await serve({ data: temporaryFolder() });
    const old = await open("old");
    const full = [new StatusError(B_DEVICE_FULL, "The disk is full.")];
    const commit = interceptCommits();
    commit.mockResolvedValueOnce(full);
    expect((await failure(open("new"))).status).toBe(507);
    await open("new");
    commit.mockResolvedValueOnce(full);
    expect((await failure(old.close())).status).toBe(507);
    expect(await get(old, TITLE)).toBeTypeOf("string");
    expect(await client.sessions()).toMatchObject([{ name: "old" }, { name: "new" }]);
  });
});

describe("idle sessions", () => {
  const lifetimes = { unloadAfter: 1000, expireAfter: 1000 };
  const letTimePass = ({ service }) =>
    [0, 1000].forEach((now) => sweep(service.registry, lifetimes, now));

  test("leave memory or expire, unless they are watched, busy or awaiting an answer", async () => {
    const { server, client, open, inMemory } = await serve({ data: temporaryFolder() });
    for (const ephemeral of [false, true]) {
      await open(`idle ${ephemeral}`, { ephemeral });
      const [watched, busy] = [
        await open(`watched ${ephemeral}`, { ephemeral }),
        await open(`busy ${ephemeral}`, { ephemeral }),
      ];
      watched.on("changed", () => undefined);
      busy.wait({ exists: "Window 9", timeout: 20_000 }).catch(() => undefined);
    }
    await (await client.createSession({ app: "counter", name: "asking" })).hey("zero");
    letTimePass(server);
    const kept = ["watched false", "busy false", "watched true", "busy true", "asking"];
    expect(inMemory()).toEqual(kept);
    await get(client.session("idle false"), TITLE);
    expect((await client.sessions()).map(({ name }) => name)).toEqual(["idle false", ...kept]);
  });

  test("start their time afresh with each request", async () => {
    const { server, open, inMemory } = await serve({ data: temporaryFolder() });
    const session = await open("used", { ephemeral: true });
    for (const now of [0, 1000, 2000]) {
      sweep(server.service.registry, lifetimes, now);
      await session.describe();
    }
    expect(inMemory()).toEqual(["used"]);
  });

  test("take pipelined requests in order as they load, and as they are made", async () => {
    const { server, client } = await serve({ data: temporaryFolder() });
    const session = client.session("tally");
    const counts = async () => {
      const pairs = Array.from({ length: 20 }, () => [session.hey(ADD), get(session, "Count")]);
      return (await Promise.all(pairs.flat())).filter((each) => typeof each === "number");
    };
    const from = (first) => Array.from({ length: 20 }, (_, n) => first + n);
    void client.createSession({ app: "counter", name: "tally" });
    expect(await counts()).toEqual(from(1));
    letTimePass(server);
    expect(await counts()).toEqual(from(21));
  });

  test("200 abandoned ones go by the server's own timer, and leave only the stored", async () => {
    const options = { data: temporaryFolder(), unloadAfter: 100, expireAfter: 100 };
    const { client, inMemory } = await serve(options);
    const open = (n) => client.createSession({ document: { windows: [] }, ephemeral: n > 0 });
    await Promise.all(Array.from({ length: 201 }, (_, n) => open(n)));
    await vi.waitUntil(() => inMemory().length === 0, 10_000);
    expect(await client.sessions()).toMatchObject([{ ephemeral: false }]);
  });
});
