import { describe, expect, test } from "vitest";
import {
  ApplicationError,
  BMessage,
  fourCC,
  SessionGoneError,
  TimeoutError,
} from "../../clients/sdk/index.js";
import { useServer } from "../support/server.js";
import { Probe } from "./probe-app.js";

class Stillborn extends Probe {
  constructor() {
    super();
    throw new Error("No configuration.");
  }
}

class Unready extends Probe {
  override readyToRun() {
    throw new Error("Not today.");
  }
}

const context = useServer({ apps: { probe: Probe, stillborn: Stillborn, unready: Unready } });
const open = (app = "probe") => context.client.createSession({ app, ephemeral: true });
const get = async (session, words) => (await session.hey(`get ${words}`)).result;

describe("a reply means settled", () => {
  test("after a chain of posted messages", async () => {
    const session = await open();
    await session.hey("one_");
    expect(await get(session, "Title of Window 0")).toBe("Chained");
  });

  test("after an async hook, whose window lands in its own session", async () => {
    const [first, second] = await Promise.all([open(), open()]);
    const answers = [first.hey("open"), first.hey("count Window"), second.hey("count Window")];
    expect((await Promise.all(answers)).slice(1).map(({ result }) => result)).toEqual([2, 1]);
  });

  test("but a reply that a script puts off holds nobody up", async () => {
    const session = await open();
    const question = session.hey("do Question");
    expect(await get(session, "Tally")).toBe(0);
    await session.hey("answ");
    expect((await question).result).toBe("Yes");
  });

  test("and such a reply fails when the session ends", async () => {
    const session = await open();
    const question = expect(session.hey("do Question")).rejects.toThrow(SessionGoneError);
    await session.close();
    await question;
  });

  test("and a listener of the change feed can hold it back", async () => {
    const session = await open();
    let commit;
    const held = new Promise((resolve) => (commit = resolve));
    const hosted = context.server.service.registry.get(session.id);
    hosted.onSettled(({ changed }) => (changed.size > 0 ? held : undefined));
    const order = [];
    const write = session.hey("set Title of Window 0 to Held").then(() => order.push("write"));
    order.push(await get(session, "Title of Window 0"));
    commit();
    await write;
    expect(order).toEqual(["Held", "write"]);
  });
});

describe("hosted applications", () => {
  test("each session has its own instance", async () => {
    const [first, second] = [await open(), await open()];
    await first.hey("do Tally");
    expect([await get(first, "Tally"), await get(second, "Tally")]).toEqual([1, 0]);
    expect(await context.client.apps()).toContain("probe");
    await expect(open("prob")).rejects.toThrow(/No app "prob".*probe/);
  });

  test("a hook that throws is reported, and the session lives on", async () => {
    const session = await open();
    const error = await session.hey("boom").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ApplicationError);
    const fault = expect.stringMatching(/^The fuse was short\. \(probe-app\.ts:\d+\)$/);
    expect(error.problem).toMatchObject({ status: 500, faults: [fault] });
    const response = await fetch(`${session.url}/messages`, {
      method: "POST",
      body: '{"what": "boom"}',
    });
    expect([response.status, await response.text()]).toEqual([
      200,
      expect.stringContaining("fuse"),
    ]);
    expect(await get(session, "Tally")).toBe(0);
  });

  test("a constructor that throws leaves no session, and a late start gives a warning", async () => {
    await expect(open("stillborn")).rejects.toThrow("No configuration.");
    expect((await context.client.sessions()).map(({ app }) => app)).not.toContain("stillborn");
    expect((await open("unready")).warnings).toEqual([expect.stringContaining("Not today.")]);
  });

  test("quitting answers, and ends the session", async () => {
    const session = await open();
    const events = session.events({ types: [] });
    expect((await session.hey("quit")).result).toBe(true);
    expect((await events.next()).value).toMatchObject({ type: "ended", reason: "quit" });
    await expect(session.tree()).rejects.toThrow(SessionGoneError);
  });

  test("the clock can be paused and advanced", async () => {
    const session = await open();
    const start = await session.clock.pause();
    await session.script({ verb: "set", target: "PulseRate", args: { data: 1_000_000 } });
    expect(await session.clock.advance(10_000)).toBeCloseTo(start + 10_000);
    expect(await get(session, "Pulses")).toBe(10);
  });
});

describe("waits", () => {
  test("see a value that the very next request replaces", async () => {
    const session = await open();
    const waiting = session.wait({ property: "Tally", equals: 2 });
    await Promise.all([1, 2, 3].map(() => session.hey("do Tally")));
    expect(await waiting).toEqual({ value: 2 });
  });

  test("read text as the type of the property", async () => {
    const session = await open();
    await session.wait({ property: "Tally", equals: "0.0", not: "true" });
    await session.wait({
      property: "Frame of Window 0",
      equals: "[50, 50, 250, 150]",
      contains: "250",
    });
  });

  test("see what a timer does, and an object that goes", async () => {
    const session = await open();
    await session.hey("soon");
    await session.wait({ exists: "Window Soon" });
    const gone = session.wait({ gone: "Window Soon" });
    await session.hey("let Window Soon do quit");
    expect(await gone).toEqual({});
  });

  test("take a message from before they began only when asked to", async () => {
    const session = await open();
    const { invoked } = await session.hey("fire");
    expect(invoked.map(({ what }) => what)).toEqual([fourCC("bang")]);
    await expect(session.wait({ sent: "bang", timeout: 1 })).rejects.toThrow("None was sent");
    for (const since of ["previous", session.lastEvent]) {
      expect((await session.wait({ sent: "bang", since })).message).toEqual(new BMessage("bang"));
    }
    await Promise.all([session.wait({ sent: "bang" }), session.hey("fire")]);
  });

  test.each([
    [
      { property: "Title of Window 0", equals: "Other" },
      'Title of Window 0 to be "Other". It is "Probe".',
    ],
    [{ property: "Title of Window 0", contains: "ob", not: "Probe" }, 'It is "Probe".'],
    [{ count: "Window", equals: 2 }, "It is 1."],
    [{ exists: "Window Other" }, "It has: Probe."],
    [{ gone: "Window Probe" }, "It is still there."],
  ])("that time out on %j say what they saw", async (condition, text) => {
    const error = await (await open()).wait({ ...condition, timeout: 1 }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error.message).toContain(text);
  });

  test.each([
    [{}, "exactly one of"],
    [{ property: "Tally" }, "equals"],
    [{ property: "Taly", equals: 1 }, "Did you mean Tally"],
  ])("that could never end, such as %j, fail at once", async (condition, text) => {
    await expect((await open()).wait({ ...condition, timeout: 60_000 })).rejects.toThrow(text);
  });

  test("end with their session, or when aborted", async () => {
    const session = await open();
    const controller = new AbortController();
    const never = { exists: "Window Never", timeout: 60_000 };
    const aborted = expect(session.wait(never, { signal: controller.signal })).rejects.toBe(
      "enough",
    );
    const orphaned = expect(session.wait(never)).rejects.toThrow(SessionGoneError);
    controller.abort("enough");
    await Promise.all([aborted, session.close(), orphaned]);
  });
});

describe("events", () => {
  async function readStream(response) {
    const blocks = (await response.text()).split("\n\n").filter((block) => block.startsWith("id:"));
    return blocks.map((block) => {
      const [, id, type, data] = /^id: (\d+)\nevent: (\w+)\ndata: (.*)$/.exec(block);
      expect(JSON.parse(data)).toMatchObject({ id: Number(id), type });
      return JSON.parse(data);
    });
  }

  test("are numbered, and tell of everything up to the end", async () => {
    const session = await open();
    const response = await fetch(`${session.url}/events`);
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    for (const line of ["fire", "last", "open", "let Window Late do quit"]) await session.hey(line);
    await session.hey("boom").catch(() => undefined);
    await session.close();
    const events = await readStream(response);
    expect(events.map(({ id }) => id)).toEqual(events.map((_, n) => session.lastEvent + n + 1));
    for (const expected of [
      { type: "invoked", message: { what: fourCC("bang"), fields: [] } },
      { type: "changed", class: "BWindow", state: { title: "Chained" } },
      { type: "created", name: "Late" },
      { type: "removed", name: "Late" },
      { type: "fault", detail: "The fuse was short." },
      { type: "ended", reason: "closed" },
    ]) {
      expect(events).toContainEqual(expect.objectContaining(expected));
    }
  });

  test("resume after Last-Event-ID, and own up to a gap", async () => {
    const session = await open();
    await Promise.all(Array.from({ length: 1005 }, () => session.hey("fire")));
    const last = session.lastEvent + 1005;
    const resume = (id) =>
      fetch(`${session.url}/events`, { headers: { "last-event-id": `${id}` } });
    const [recent, ancient] = [await resume(last - 2), await resume(session.lastEvent)];
    expect((await resume("soon")).status).toBe(400);
    await session.close();
    expect((await readStream(recent)).map(({ id }) => id)).toEqual([last - 1, last, last + 1]);
    expect((await readStream(ancient))[0]).toEqual({ id: last - 1000, type: "gap", missed: 5 });
  });

  test("reach a listener before the reply, until it stops listening", async () => {
    const session = await open();
    const heard = [];
    const stop = session.on("invoked", ({ message }) => heard.push(message.what));
    await session.hey("fire");
    expect(heard).toEqual([fourCC("bang")]);
    stop();
    await session.hey("fire");
    expect(heard).toHaveLength(1);
  });
});
