// What a test author reads when a test fails: small suites, run by real runners on the built package.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders.js";
import { Pixels } from "../support/pixels.js";
import { root, runProgram } from "../support/programs.js";

const suite = (runner: string) => `import { test } from "${runner}";
import { Client } from "behest";
import { BApplication } from "behest/kit";
import { expect, openSession, testClient } from "behest/testing";

async function typed(t, text) {
  const session = await openSession(t, { app: "editor" });
  await session.textView().type(text);
  return session;
}
test("passes", async (t) => {
  await expect((await typed(t, "fine")).textView()).toHaveText("fine");
});
test("asserts", async (t) => {
  const session = await typed(t, "one");
  await expect(session.textView()).toHaveText("two", { timeout: 10 }); // asserts
});
test("misses", async (t) => {
  const session = await typed(t, "two");
  await session.button("Nope").click(); // misses
});
test("scripts", async (t) => {
  const session = await typed(t, "three");
  await session.hey("get Titel of Window 0"); // scripts
});
test("throws", async (t) => {
  await typed(t, "four");
  throw new RangeError("Out of $& luck."); // throws
});
test("has no fixture", async (t) => {
  const client = new Client({ url: (await testClient(t)).url });
  const session = await client.createSession({ app: "editor" });
  await session.type("five");
  await expect(session.window()).toBeGone({ timeout: 0 }); // has no fixture
});
test("forgets to await", async (t) => {
  const session = await typed(t, "seven");
  expect(session.window()).toBeGone(); // forgets to await
});
test("starts badly", async (t) => {
  class Broken extends BApplication {
    readyToRun() { this.nope(); }
  }
  await openSession(t, { app: Broken });
});
test("names no app", async (t) => {
  await openSession(t, { app: "editr" }); // names no app
});
test("hangs", { timeout: 2000 }, async (t) => {
  const session = await typed(t, "six");
  await session.wait({ exists: "Alert", timeout: 60000 });
});
`;

/** Installed packages are not transformed, but linked ones would be. */
const VITEST_CONFIG = `export default {
  test: { testTimeout: 60000, server: { deps: { external: [/\\/dist\\//] } } },
};`;

function project(files: Record<string, string>) {
  const folder = temporaryFolder();
  mkdirSync(path.join(folder, "node_modules"));
  symlinkSync(root, path.join(folder, "node_modules/behest"));
  symlinkSync(path.join(root, "node_modules/vitest"), path.join(folder, "node_modules/vitest"));
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

test.for([
  ["node:test", "a.test.js", "node --test --test-reporter=spec"],
  ["vitest", "a.test.ts", "node node_modules/vitest/vitest.mjs run"],
])(
  "%s prints the whole story of any failure",
  { timeout: 120_000 },
  async ([runner, file, command]) => {
    const source = suite(runner);
    const cwd = project({ [file]: source, "vitest.config.js": VITEST_CONFIG });
    const { code, output } = await runProgram(command.split(" "), { cwd });
    expect(code, output).toBe(1);

    const sections = output.split(/^(?:✖ | FAIL {2}\S+ > )/m).reverse();
    const reportOf = (title) => sections.find((section) => section.startsWith(title)) ?? output;
    const lineOf = (mark) =>
      source.split("\n").findIndex((text) => text.endsWith(`// ${mark}`)) + 1;
    for (const [title, typed, cause] of [
      ["asserts", "one", /Expected: "two"\s+Seen: +"one"/],
      ["misses", "two", /No BButton "Nope"[^]*click BButton "Nope" +→ failed: B_NAME_NOT_FOUND/],
      ["scripts", "three", /Did you mean Title\?/],
      ["throws", "four", /RangeError.*: Out of \$& luck\./],
      ["has no fixture", "five", /Expected: gone\s+Seen: +1 still there/],
      ["hangs", "six", /timed out[^]*wait exists Alert.*no answer yet/],
    ]) {
      const report = reportOf(title);
      expect(report).toMatch(cause);
      expect(report.match(/Last requests/g), report).toHaveLength(1);
      expect(report).toContain(`text="${typed}"`);
      const saved = (kind) =>
        readFileSync(path.join(cwd, new RegExp(`${kind}: +(.*)`).exec(report)[1]));
      expect(`${saved("Tree")}`).toContain(`BTextView #text = "${typed}"`);
      expect(Pixels.of(saved("Screenshot")).width).toBe(1024);

      const line = lineOf(title);
      const [topFrame] = /^ *(at|❯) .*/m.exec(report) ?? [];
      if (line > 0) expect(topFrame).toContain(`${file}:${line}:`);
    }
    expect(reportOf("forgets to await")).toMatch(/toBeGone\(\) was still waiting.*Put "await"/);
    expect(reportOf("starts badly")).toMatch(/failed to start.*nope is not a function \(a\.test/);
    for (const title of ["forgets to await", "names no app"])
      expect(reportOf(title)).toContain(`${file}:${lineOf(title)}:`);
    expect(output).not.toMatch(/unhandled|asynchronous activity/i);
    expect(existsSync(path.join(cwd, "behest-failures", file.replaceAll(".", "-"), "passes"))).toBe(
      false,
    );
  },
);

test("a suite that passes writes nothing, and lets its process end", async () => {
  const cwd = project({
    "a.js": `import { test } from "node:test";
      import { expect, openSession, template } from "behest/testing";
      const fork = template({ app: "gallery" }, (session) => session.screenshot());
      test("passes", async (t) => {
        const session = await openSession(t, { fork });
        session.on("changed", () => undefined);
        await expect(session.button("OK")).toBeEnabled();
      });`,
  });
  const env = { HOME: cwd, TMPDIR: cwd, XDG_DATA_HOME: cwd, BEHEST_DATA: path.join(cwd, "data") };
  const { code, output } = await runProgram(["node", "a.js"], { cwd, env });
  expect(code, output).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual(["a.js", "node_modules", "package.json"]);
});
