// Several nodes in this process. test/faults kills and pauses real ones.
import { once } from "node:events";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import Counter from "../../examples/apps/counter.js";
import { sweep } from "../../services/session/sessions/lifetimes.js";
import { describeWithRedis, TestRedis } from "../support/redis.js";
import { fixture, openSocket, startTestServer } from "../support/server.js";
import { TestViewer } from "../support/viewer.js";

const TITLE = "Title of Window 0";
const ADD = "do View add of Window 0";

const get = async (session, what) => (await session.hey(`get ${what}`)).result;
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

describeWithRedis("a cluster", () => {
  const redis = new TestRedis();
  beforeAll(() => redis.start().then(() => undefined));
  afterAll(() => redis.remove());

  async function startNodes(count, options = {}) {
    await redis.command("FLUSHALL");
    const start = async () => {
      const server = await startTestServer({
        redis: redis.url,
        apps: { counter: Counter },
        ...options,
      });
      const client = new Client({ url: server.url, ...options });
      onTestFinished(() => {
        client.close();
        return server.close();
      });
      const open = (name, rest = {}) =>
        client.createSession({ name, document: fixture("windows"), ...rest });
      const has = (name) => server.service.registry.named(name) !== undefined;
      return { server, client, url: server.url, open, has };
    };
    return Promise.all(Array.from({ length: count }, start));
  }

  test.each([false, true])(
    "any node takes any request or socket (ephemeral: %s)",
    async (ephemeral) => {
      const [owner, other] = await startNodes(2);
      const created = await owner.open("form", { ephemeral });
      const url = `${other.url}/v1/sessions/form`;
      const session = other.client.session("form");
      expect(await other.client.sessions()).toMatchObject([{ id: created.id, ephemeral }]);
      expect((await session.describe()).url).toBe(`${other.url}/v1/sessions/${created.id}`);

      const stream = await fetch(`${url}/events?types=changed`);
      const [socket, viewer] = [await openSocket(`${url}/ws`), await TestViewer.open(url)];
      const waited = session.wait({ property: TITLE, equals: "Far" });
      await fetch(`${url}/objects/Window:0/Title`, { method: "PUT", body: '"Far"' });
      expect(await waited).toEqual({ value: "Far" });
      const answer = await socket.ask({ id: 1, op: "hey", params: { line: `get ${TITLE}` } });
      expect(answer.result.result).toBe("Far");
      await viewer.reach(await created.screenshot());
      expect(await session.screenshot()).toEqual(await created.screenshot());
      expect(await session.tree()).toEqual(await created.tree());
      const [near, far] = await Promise.all(
        [created, session].map((each) => failure(each.hey("get Nothing"))),
      );
      expect([far.name, far.problem]).toEqual([near.name, near.problem]);
      expect(other.has("form")).toBe(false);

      const closed = once(socket.socket, "close");
      await session.close();
      expect(await stream.text()).toMatch(/"title":"Far"[^]*event: ended/);
      await Promise.all([closed, viewer.closed]);
      expect((await failure(session.tree())).status).toBe(404);
    },
  );

  test("any node takes the commands of a WebDriver session", async () => {
    const [first, second] = await startNodes(2);
    const command = async ({ url }, method, path, body?) => {
      const response = await fetch(`${url}/wd/session${path}`, {
        method,
        body: JSON.stringify(body),
      });
      return (await response.json()).value;
    };
    const capabilities = { alwaysMatch: { "behest:options": { app: "counter" } } };
    const driver = `/${(await command(first, "POST", "", { capabilities })).sessionId}`;
    await command(second, "POST", `${driver}/timeouts`, { implicit: 7 });
    expect((await command(first, "GET", `${driver}/timeouts`)).implicit).toBe(7);
    expect(await command(second, "GET", `${driver}/title`)).toBe("Counter");
    await command(second, "DELETE", driver);
    expect((await command(second, "GET", `${driver}/title`)).error).toBe("invalid session id");
  });

  test("a name is one session's on all nodes, and passes on when that is closed", async () => {
    const nodes = await startNodes(3, { token: "secret" });
    const tries = await Promise.allSettled(
      nodes.map((node, n) => node.open("one", { ephemeral: n > 0 })),
    );
    expect(tries.flatMap((each) => each.reason?.code ?? [])).toEqual(
      Array(2).fill("B_NAME_IN_USE"),
    );
    const unnamed = await Promise.all(nodes.map((node) => node.open(undefined)));
    expect(new Set(unnamed.map(({ name }) => name)).size).toBe(3);

    for (const heir of nodes) {
      await nodes[0].client.session("one").close();
      const { id } = await heir.open("one");
      for (const { client } of nodes) expect((await client.session("one").describe()).id).toBe(id);
    }
    const { name } = await nodes[0].client.session("one").call("fork", {});
    expect(await get(nodes[1].client.session(name), TITLE)).toBeTypeOf("string");
  });

  test("a node that stops hands its sessions over, with every request and watcher", async () => {
    const [owner, other] = await startNodes(2, { lease: 60_000 });
    await owner.client.createSession({ app: "counter", name: "tally" });
    await owner.open("fleeting", { ephemeral: true });
    const session = other.client.session("tally");
    const viewer = await TestViewer.open(`${other.url}/v1/sessions/tally`);
    const [events, fleeting] = [session.events(), other.client.session("fleeting").events()];
    // Only requests to one session keep their order, so this tells that the subscription has arrived.
    await other.client.session("fleeting").describe();
    const waited = session.wait({ property: "Count", equals: 100, timeout: 20_000 });

    const counts = [];
    for (let n = 0; n < 100; n++) {
      counts.push(
        Promise.all([session.hey(ADD), get(session, "Count")]).then(([, count]) => count),
      );
      if (n % 10 === 0) await other.client.apps();
      if (n === 40) void owner.server.close();
    }
    expect(await Promise.all(counts)).toEqual(Array.from({ length: 100 }, (_, n) => n + 1));
    expect([await waited, other.has("tally")]).toEqual([{ value: 100 }, true]);
    await viewer.reach(await session.screenshot());
    expect((await fleeting.next()).value.type).toBe("ended");

    await session.close();
    const heard = [];
    for await (const event of events) heard.push(event);
    expect(heard.filter(({ type }) => type === "invoked")).toHaveLength(100);
    expect(heard.map(({ id }) => id - heard[0].id)).toEqual(heard.map((_, n) => n));
  });

  test("an idle session goes to whichever node is asked next, unless it is watched from afar", async () => {
    const [first, second] = await startNodes(2);
    await first.open("idle");
    await first.open("watched");
    const stop = second.client.session("watched").on("changed", () => undefined);
    await Promise.all(["idle", "watched"].map((name) => second.client.session(name).describe()));
    const letTimePass = () => {
      const lifetimes = { unloadAfter: 1, expireAfter: 1 };
      for (const now of [0, 1]) sweep(first.server.service.registry, lifetimes, now);
      return [first.has("idle"), first.has("watched")];
    };
    expect(letTimePass()).toEqual([false, true]);
    stop();
    await vi.waitFor(() => expect(letTimePass()).toEqual([false, false]));
    await second.client.session("idle").hey(`set ${TITLE} to Moved`);
    expect(await get(first.client.session("idle"), TITLE)).toBe("Moved");
    expect([first.has("idle"), second.has("idle")]).not.toEqual([true, true]);
  });

  test("while Redis is down, writes fail and /readyz says why; afterwards all is as it was", async () => {
    const [owner, other] = await startNodes(2);
    const [stored, fleeting] = [
      await owner.open("stored"),
      await owner.open("fleeting", { ephemeral: true }),
    ];
    const events = other.client.session("stored").events();
    await other.client.session("stored").hey(`set ${TITLE} to Before`);
    const ready = () => Promise.all([owner, other].map(({ url }) => fetch(`${url}/readyz`)));
    const until = (status) =>
      vi.waitUntil(async () => (await ready()).every((each) => each.status === status), 10_000);

    await redis.kill();
    await until(503);
    expect((await (await ready())[0].json()).detail).toMatch(
      /Redis at 127.0.0.1:\d+ is unavailable/,
    );
    const writes = [stored, other.client.session("stored")].map((each) =>
      each.hey(`set ${TITLE} to During`),
    );
    for (const error of await Promise.all([...writes, owner.open("new")].map(failure))) {
      expect([error.status, error.message]).toEqual([503, expect.stringContaining("Redis")]);
    }
    await fleeting.hey(`set ${TITLE} to Meanwhile`);

    await redis.start();
    await until(200);
    expect(await get(stored, TITLE)).toBe("Before");
    expect(await get(other.client.session("fleeting"), TITLE)).toBe("Meanwhile");
    await stored.hey(`set ${TITLE} to After`);
    const titles = [(await events.next()).value, (await events.next()).value];
    expect(titles.map(({ state }) => state.title)).toEqual(["Before", "After"]);
  });
});
