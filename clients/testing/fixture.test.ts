import { BApplication, BStringView, BWindow } from "behest/kit";
import { afterEach, describe, expect as check, test, vi } from "vitest";
import { temporaryFolder } from "../../test/support/folders.js";
import { useServer } from "../../test/support/server.js";
import { expect, openSession, template, testClient } from "./index.js";

const counter = new URL("../../examples/apps/counter.js", import.meta.url);
const minimal = new URL("../../test/conformance/data/fixtures/minimal.json", import.meta.url);

afterEach(() => vi.unstubAllEnvs());

/** Two calls give two classes with one name. */
function ticker(title: string) {
  return class Ticker extends BApplication {
    display = new BStringView({ name: "ticks", text: "0" });

    override readyToRun() {
      new BWindow({ title, children: [this.display] }).show();
      this.setPulseRate(1_000_000);
    }

    override pulse() {
      this.display.setText(String(Number(this.display.text()) + 1));
    }
  };
}

test("a session comes from an app's name, class or file, a document or a file", async (t) => {
  for (const [source, title] of [
    [{ app: "editor" }, "Untitled"],
    [{ app: ticker("First") }, "First"],
    [{ app: ticker("Second") }, "Second"],
    [{ app: counter }, "Counter"],
    [{ app: "examples/apps/counter.js" }, "Counter"],
    [{ document: "windows: [{ class: BWindow, title: Text }]" }, "Text"],
  ]) {
    const session = await openSession(t, source);
    check(session.ephemeral).toBe(true);
    await expect(session.window()).toHaveLabel(title);
  }
  check((await openSession(t, { file: minimal })).name).toMatch(/^minimal/);
});

test("a bad source is refused with the reason", async (t) => {
  await check(openSession(t, { app: "edtor" })).rejects.toThrow("The server has: editor");
  await check(openSession(t, { app: "./nowhere.js" })).rejects.toThrow("there is no such file");
  await check(openSession(t, { app: Map })).rejects.toThrow("extends BApplication");
  await check(openSession(t, {})).rejects.toThrow('Give one of "app"');
  await check(openSession({ app: "editor" }, {})).rejects.toThrow("the test's context first");
});

test("a paused clock moves only when it is advanced", async (t) => {
  const session = await openSession(t, { app: ticker("Clock"), paused: true });
  const start = await session.clock.now();
  await session.clock.advance(10_000);
  await expect(session.stringView("ticks")).toHaveText("10");
  check(await session.clock.now()).toBeCloseTo(start + 10_000);
});

describe("forks of a template", () => {
  const setUp = vi.fn((session) => session.type("Dear "));
  const letter = template({ app: "editor" }, setUp);

  test.concurrent.for(["Ada", "Grace", "Edsger"])("keep %s to themselves", async (name, t) => {
    const session = await openSession(t, { fork: letter });
    await session.type(name);
    await expect(session.textView()).toHaveText(`Dear ${name}`);
    t.expect(setUp).toHaveBeenCalledOnce();
  });

  test("have a running clock unless they ask", async (t) => {
    const runs = async ({ clock }) => (await clock.now()) < (await clock.now());
    check(await runs(await openSession(t, { fork: letter }))).toBe(true);
    check(await runs(await openSession(t, { fork: letter, paused: true }))).toBe(false);
  });

  test("fail with the story of a set-up that failed", async (t) => {
    vi.stubEnv("BEHEST_FAILURES", temporaryFolder());
    const fork = template({ app: "editor" }, (session) => session.button("Nope").click());
    await check(openSession(t, { fork })).rejects.toThrow(/click BButton "Nope".*Screenshot/s);
  });
});

describe("a running server", () => {
  const remote = useServer();

  test("is not used just because BEHEST_URL is set", async (t) => {
    vi.stubEnv("BEHEST_URL", remote.url).stubEnv("BEHEST_TEST_REMOTE", "");
    check((await openSession(t, { app: "editor" })).url).not.toContain(remote.url);
  });

  test("is used when asked for, and is left with no session or fork", async (t) => {
    t.onTestFinished(async () => {
      await fork.close();
      check(await remote.client.sessions()).toEqual([]);
    });
    vi.stubEnv("BEHEST_URL", remote.url).stubEnv("BEHEST_TEST_REMOTE", "1");
    const fork = template({ app: "editor" }, () => undefined);
    const session = await (await testClient(t)).createSession({ app: "editor" });
    await (await session.fork()).fork();
    await openSession(t, { fork: session });
    await openSession(t, { fork });
    check(await remote.client.sessions()).toHaveLength(6);
  });

  test("needs an address, and cannot be sent code", async (t) => {
    vi.stubEnv("BEHEST_URL", "");
    await check(testClient(t, { remote: true })).rejects.toThrow("BEHEST_URL is not set");
    const sent = openSession(t, { app: ticker("Far"), remote: remote.url });
    await check(sent).rejects.toThrow("cannot be sent the class Ticker");
  });
});
