import { existsSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { temporaryFolder } from "../support/folders.js";
import { fixture } from "../support/server.js";
import { ServerProcess, startFront } from "./processes.js";
import { rounds, runRounds } from "./writers.js";

const ROUNDS = rounds(2);

test("every acknowledged write survives SIGKILL, once", { timeout: ROUNDS * 30_000 }, async () => {
  const server = await new ServerProcess("--data", temporaryFolder()).start();
  await runRounds(await startFront([server]), ROUNDS, async (load, round) => {
    await Promise.all([load.add(server.url), load.add(server.url)]);
    await load.progress(3 + (round % 7));
    await server.stop("SIGKILL");
    await server.start();
    await load.progress(3);
    expect(load.sdkFailures()).toEqual([]);
  });
});

test("a full disk fails the write, and the session is the same before and after a crash", async () => {
  const home = temporaryFolder();
  const data = path.join(home, "behest");
  // A limit on the size of files stands in for the disk, which a test may not mount.
  const server = await new ServerProcess().start(`export XDG_DATA_HOME='${home}'; ulimit -f 2000`);
  expect(existsSync(path.join(data, "sessions.db"))).toBe(true);
  const second = new ServerProcess("--data", data);
  await expect(second.start()).rejects.toThrow(`${data} is in use by another server`);

  const client = new Client({ url: server.url });
  onTestFinished(() => client.close());
  const session = await client.createSession({ name: "form", document: fixture("windows") });
  const setTitle = (data) =>
    session.script({ verb: "set", target: "Title of Window 0", args: { data } });
  await setTitle("Fits");
  const tree = await session.tree();
  const args = { data: "x".repeat(3_000_000) };
  await expect(session.script({ verb: "set", target: "Clipboard", args })).rejects.toMatchObject({
    status: 507,
    message: expect.stringContaining(data),
  });
  expect(await session.tree()).toEqual(tree);
  await setTitle("Fits too");
  const later = await session.tree();

  await server.stop("SIGKILL");
  const again = new Client({ url: (await second.start()).url });
  onTestFinished(() => again.close());
  expect(await again.session("form").tree()).toEqual(later);
});
