// One contract for both stores, and then what only a cluster has.
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { temporaryFolder } from "../../../test/support/folders.js";
import { describeWithRedis, TestRedis } from "../../../test/support/redis.js";
import { RedisStore } from "./redis.js";
import { SqliteStore } from "./sqlite.js";
import { openDatabase, closeDatabase } from "./sqlite-file.js";
import { FORMAT_VERSION, HEAD } from "./store.js";

const recordsOf = (texts) => new Map(Object.entries(texts));
let clock = 1_700_000_000_000;

async function create(store, name, { records = {}, ...rest } = {}) {
  const lease = await store.reserve(`id-${name}`, name);
  const description = {
    ...{ name, signature: "application/a", createdAt: (clock += 0.5), ephemeral: false },
    ...{ about: `about ${name}`, ...rest },
  };
  const failures = await store.commit([{ lease, description, records: recordsOf(records) }]);
  expect(failures).toEqual([undefined]);
  return lease;
}

async function write(store, lease, records, rest = {}) {
  const [failure] = await store.commit([{ lease, records: recordsOf(records), ...rest }]);
  return failure?.code;
}

const names = async (store, signature?) => (await store.list(signature)).map(({ name }) => name);

/** `place()` gives an empty place, and a way to open a store on it as often as needed. */
function contract(place) {
  test("a session is found by id and by name, with its head, once it is described", async () => {
    const store = await place().open();
    await store.reserve("id-early", "early");
    await create(store, "ž 日本", { records: { [HEAD]: "h", other: "o" } });
    const entry = {
      id: "id-ž 日本",
      name: "ž 日本",
      createdAt: clock,
      ephemeral: false,
      head: "h",
    };
    expect(await store.find("ž 日本")).toMatchObject({ ...entry, about: "about ž 日本" });
    expect(await store.find("id-ž 日本")).toMatchObject(entry);
    expect([await store.find("early"), await store.find("none")]).toEqual([undefined, undefined]);
  });

  test("a name is taken by a reservation, a name or an id, until that is removed", async () => {
    const store = await place().open();
    const leases = [
      await store.reserve("id-a", "a"),
      await create(store, "b"),
      await create(store, "c", { ephemeral: true }),
    ];
    for (const name of ["a", "b", "c", "id-a", "id-b", "id-c"]) {
      expect(await store.reserve("other", name), name).toBeUndefined();
    }
    expect((await store.names()).sort()).toEqual(["a", "b", "c"]);
    await store.commit(leases.map((lease) => ({ lease, end: "remove" })));
    expect([await store.list(), await store.names()]).toEqual([[], []]);
    for (const name of ["a", "b", "c"])
      expect(await store.reserve(`new-${name}`, name)).toBeTruthy();
  });

  test("the list is oldest first, and can be of one signature", async () => {
    const store = await place().open();
    await create(store, "z");
    await create(store, "m", { ephemeral: true, signature: "application/b" });
    await create(store, "a", { signature: "application/b" });
    expect(await names(store)).toEqual(["z", "m", "a"]);
    expect(await names(store, "application/b")).toEqual(["m", "a"]);
  });

  test("a write sets and deletes only the records that it names", async () => {
    const store = await place().open();
    const [one, two] = [
      await create(store, "one", { records: { a: "1", b: "2", c: "3" } }),
      await create(store, "two", { records: { a: "1" } }),
    ];
    const many = Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`k${n}`, `${n}`]));
    await store.commit([
      { lease: one, records: recordsOf({ a: "'; 𝄞", b: undefined, never: undefined }) },
      { lease: two, records: recordsOf(many) },
    ]);
    expect(await store.read("id-one")).toEqual(recordsOf({ a: "'; 𝄞", c: "3" }));
    expect(Object.fromEntries(await store.read("id-two"))).toEqual({ a: "1", ...many });
    await write(store, two, {}, { end: "remove" });
    expect(await store.read("id-two")).toEqual(new Map());
  });

  test("only the latest lease writes, and its refusal spoils no other write", async () => {
    const store = await place().open();
    const [old, other] = [await create(store, "one"), await create(store, "other")];
    const latest = await store.acquire("id-one");
    expect(latest.fence).toBeGreaterThan(old.fence);
    const failures = await store.commit(
      [old, other].map((lease) => ({ lease, records: recordsOf({ a: "1" }) })),
    );
    expect(failures.map((failure) => failure?.code)).toEqual(["B_INTERRUPTED", undefined]);
    expect(await write(store, old, {}, { end: "remove" })).toBe("B_INTERRUPTED");
    expect(await write(store, latest, { b: "2" }, { end: "release" })).toBeUndefined();
    expect(await write(store, latest, { c: "3" })).toBe("B_INTERRUPTED");
    expect(await store.read("id-one")).toEqual(recordsOf({ b: "2" }));
    expect(await store.acquire("id-none")).toBeUndefined();
  });

  test("stored sessions and their damage outlast the store; nothing else does", async () => {
    const { open } = place();
    const first = await open();
    const lease = await create(first, "kept", { records: { a: "1" } });
    await write(first, await create(first, "broken"), {}, { damage: "Why.", end: "release" });
    await create(first, "fleeting", { ephemeral: true });
    await first.reserve("id-early", "early");
    await first.close();
    expect(lease.isHeld()).toBe(false);

    const second = await open();
    expect((await second.names()).sort()).toEqual(["broken", "kept"]);
    expect((await second.find("broken")).damage).toBe("Why.");
    expect((await second.acquire("id-kept")).isHeld()).toBe(true);
    expect(await second.read("id-kept")).toEqual(recordsOf({ a: "1" }));
  });

  test("a newer format is refused, with both versions", async () => {
    const { open, setFormat } = place();
    await (await open()).close();
    await setFormat(FORMAT_VERSION + 1);
    await expect(open()).rejects.toThrow(/format version 2.*format version 1/);
  });
}

function closing(store) {
  onTestFinished(() => store.close());
  return store;
}

describe("SQLite", () => {
  contract(() => {
    const folder = temporaryFolder();
    return {
      open: async () => closing(new SqliteStore(folder)),
      setFormat(version) {
        const db = openDatabase(folder);
        db.exec(`PRAGMA user_version = ${version}`);
        closeDatabase(db);
      },
    };
  });

  test("a folder in use is refused by name, and its user goes on", async () => {
    const folder = temporaryFolder();
    const store = closing(new SqliteStore(folder));
    expect(() => new SqliteStore(folder)).toThrow(`${folder} is in use by another server`);
    await create(store, "still");
  });
});

describeWithRedis("Redis", () => {
  const redis = new TestRedis();
  beforeAll(() => redis.start().then(() => undefined));
  beforeEach(() => redis.command("FLUSHALL").then(() => undefined));
  afterAll(() => redis.remove());

  async function open(url = "http://node", listener = {}) {
    const store = closing(new RedisStore(redis.url, 2000));
    await store.cluster.join(url, { roster() {}, lapsed() {}, displaced() {}, ...listener });
    return store;
  }
  /** Runs a node's lease out in Redis, without the node's knowledge. */
  const expire = (store) => redis.command("ZADD", "behest:nodes", 0, store.cluster.current().id);

  contract(() => ({
    open,
    setFormat: (version) => redis.command("SET", "behest:format", version),
  }));

  test("a session has one owner, whom the other nodes can find, until it is released", async () => {
    const [a, b] = [await open("http://a"), await open("http://b")];
    const lease = await create(a, "one");
    expect(await b.reserve("other", "one")).toBeUndefined();
    expect([(await a.find("one")).owner, (await b.find("one")).owner.url]).toEqual([
      undefined,
      "http://a",
    ]);
    expect(await b.acquire("id-one")).toBeUndefined();
    await write(a, lease, {}, { end: "release" });
    expect(await b.acquire("id-one")).toBeTruthy();
  });

  test("a node that has missed the end of its lease cannot write", async () => {
    const [a, b] = [await open("http://a"), await open("http://b")];
    const stale = await create(a, "one");
    await expire(a);
    expect(await write(a, stale, { by: "a" })).toBe("B_INTERRUPTED");
    await write(b, await b.acquire("id-one"), { by: "b" });
    await vi.waitUntil(() => !stale.isHeld() && !a.trouble(), 10_000);
    expect(await write(a, stale, { by: "a" })).toBe("B_INTERRUPTED");
    expect(await a.read("id-one")).toEqual(recordsOf({ by: "b" }));
  });

  test("a node that rejoins enters its ephemeral sessions again, unless their names are gone", async () => {
    const displaced = vi.fn();
    const [a, b] = [await open("http://a", { displaced }), await open("http://b")];
    const lease = await create(a, "kept", { ephemeral: true });
    await create(a, "lost", { ephemeral: true });
    await expire(a);
    expect(await b.reserve("other", "lost")).toBeTruthy();
    await vi.waitFor(() => expect(displaced.mock.calls).toEqual([["id-lost"]]), 10_000);
    expect(await names(b)).toEqual(["kept"]);
    expect(await write(a, lease, {}, { end: "remove" })).toBeUndefined();
  });

  test("a Redis that hangs fails the write and ends the lease, until it answers again", async () => {
    const store = await open();
    const lease = await create(store, "one");
    redis.signal("SIGSTOP");
    const failure = await write(store, lease, { a: "1" }).finally(() => redis.signal("SIGCONT"));
    expect([failure, lease.isHeld()]).toEqual(["B_IO_ERROR", false]);
    await vi.waitUntil(() => !store.trouble(), 10_000);
    expect(await write(store, await store.acquire("id-one"), { a: "2" })).toBeUndefined();
    expect(await store.read("id-one")).toEqual(recordsOf({ a: "2" }));
  });

  test("a full Redis refuses a write whole, and still lets sessions be loaded and closed", async () => {
    const store = await open();
    const lease = await create(store, "one", { records: { a: "1" } });
    await redis.command("CONFIG", "SET", "maxmemory", 1);
    onTestFinished(() => redis.command("CONFIG", "SET", "maxmemory", 0).then(() => undefined));
    expect(await write(store, lease, { a: undefined, b: "2" })).toBe("B_DEVICE_FULL");
    expect(await store.read("id-one")).toEqual(recordsOf({ a: "1" }));
    expect(
      await write(store, await store.acquire("id-one"), {}, { end: "remove" }),
    ).toBeUndefined();
  });
});
