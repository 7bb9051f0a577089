// The examples, run as their comments say. Vitest finds the editor's other suite by itself.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "behest/testing";
import { onTestFinished, test } from "vitest";
import { cleanEnvironment, root, runProgram } from "../support/programs.js";
import { useServer } from "../support/server.js";

const context = useServer();
const run = (line: string) => runProgram(line.split(" "), { env: { BEHEST_URL: context.url } });

test("the editor's suite passes under node:test, on a server of its own", async () => {
  const { code, output } = await run("node --test examples/editor/editor.node-test.js");
  expect(output).toMatch(/pass 3\n.*fail 0/);
  expect(code).toBe(0);
});

test("another client drives the task list, and never waits for its handlers", async () => {
  const child = spawn(process.execPath, ["examples/client-app/tasks.js"], {
    cwd: root,
    env: cleanEnvironment({ BEHEST_URL: context.url }),
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  const exited = once(child, "exit");
  await Promise.race([once(child.stdout, "data"), exited]);

  const atOnce = expect.configure({ timeout: 0 });
  const tasks = context.client.session("Tasks");
  for (const task of ["Buy milk", "Port Pulse"]) await tasks.textControl().type(`${task}\n`);
  await atOnce(tasks.item()).toHaveCount(2);
  await atOnce(tasks.button("Done")).toBeDisabled();
  await tasks.item("Buy milk").click();
  await tasks.button("Done").click();
  await atOnce(tasks.item()).toHaveText("Port Pulse");

  await tasks.hey("quit Window 0");
  await tasks.alert().button("Stay").click();
  await atOnce(tasks.window()).toBeVisible();
  await tasks.hey("quit Window 0");
  await tasks.alert().button("Quit").click();
  expect(await exited).toEqual([0, null]);
});

test("the shell script feeds the monitor", async () => {
  const monitor = await context.client.createSession({ app: "monitor", name: "Monitor" });
  const { code, output } = await run("sh examples/monitor/feed.sh 1");
  expect(output).toMatch(/^The disk is [\d.]+% full\.\n$/);
  expect(code).toBe(0);
  await expect(monitor.item()).toContainText("Watching");
  for (const metric of ["CPU", "Memory", "Disk"]) {
    await expect(monitor.statusBar(metric)).toHaveState("trailingText", /^\d+%$/);
  }
});

test("the Selenium script drives the gallery", async () => {
  expect(await run("node examples/selenium/gallery.js")).toEqual({
    code: 0,
    output: "Name: Grace\nUnlocked: true\nDo you miss BeOS?\nAnswered Yes\n",
  });
});
