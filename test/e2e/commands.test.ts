// The commands as real processes, from the build in dist/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { splitLine } from "../../proto/hey/index.js";
import { temporaryFolder } from "../support/folders.js";
import { root, runProgram } from "../support/programs.js";
import { recordedRows } from "../support/recorded.js";
import { fixture } from "../support/server.js";

const folder = mkdtempSync(path.join(tmpdir(), "behest-commands-"));
const env = { ...process.env, BEHEST_DATA: path.join(folder, "data"), BEHEST_TOKEN: "" };

const files = {
  "notes.json": JSON.stringify(fixture("windows")),
  "minimal.json": JSON.stringify(fixture("minimal")),
  "wide.yaml": Buffer.from("\ufeffwindows: [{ class: BWindow, title: Ž }]", "utf16le"),
  "broken.yaml": "windows:\n  - class: BWindow\n    titel: Notes\n",
  "message.json": '{"what": "okay", "fields": {"count": 3}}',
  "careless.js": `
    import { BApplication, BWindow } from "behest/kit";
    export default class extends BApplication {
      readyToRun() {
        new BWindow({ title: "Careless", frame: [50, 50, 150, 150] }).show();
        Promise.reject(new Error("A stray rejection."));
        setTimeout(() => { throw new Error("A stray exception."); });
      }
    }`,
  "package.json": '{"type": "commonjs"}',
  "plain.mjs": "export default 5;",
  "forgetful.mjs": "// No import.\nexport default class extends BApplication {}",
  "garbled.mjs": "export default class {",
};

function start(script, args, extra = {}) {
  const child = spawn(process.execPath, [path.join(root, script), ...args], {
    cwd: folder,
    env: { ...env, ...extra },
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function until(pattern) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (pattern.test(line.value)) return pattern.exec(line.value);
    }
    throw new Error(`${script} never printed ${pattern}: ${child.stderr.read()}`);
  }
  return { child, until, exited: once(child, "exit").then(([code]) => code) };
}

async function run(line, { input = "", ...extra } = {}) {
  const [command, ...args] = splitLine(line);
  const child = spawn(process.execPath, [path.join(root, `bin/${command}.js`), ...args], {
    cwd: folder,
    env: { ...env, ...extra },
  });
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "exit"),
  ]);
  return {
    code,
    bytes: Buffer.concat(out),
    out: `${Buffer.concat(out)}`,
    err: `${Buffer.concat(err)}`,
  };
}

let server;

beforeAll(async () => {
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(folder, name), content);
  server = start("bin/behest.js", ["serve"], { BEHEST_PORT: "0", BEHEST_APP: "careless.js" });
  [env.BEHEST_URL] = await server.until(/http:\S+/);
  expect((await run("behest open notes.json")).out).toBe("notes\n");
});

afterAll(async () => {
  server.child.kill("SIGTERM");
  expect(await server.exited).toBe(0);
  rmSync(folder, { recursive: true });
});

test.concurrent.each([
  ["hey -o notes get Title of Window 0", 0, /^Main\n$/, /^$/],
  [
    "hey notes count Window",
    0,
    /^Reply BMessage\(B_REPLY\):\n {3}"result" \(B_INT32_TYPE\) : 6 /,
    /^$/,
  ],
  ["hey -s --timeout 20s application/x-vnd.example-windows get Name", 0, /^$/, /^$/],
  ["hey notes get Title of Window 9", 1, /No Window 9.*\(error 0x80000003\)/, /^$/],
  ["hey notes let Window 9 do get Title", 1, /^$/, /^hey: No Window 9/],
  ["hey nobody get Name", 1, /^$/, /^hey: No session "nobody".*notes/],
  ["hey", 1, /^$/, /^Usage/],
  ["hey --help", 0, /^Usage/, /^$/],
  ["behest ls", 0, /^notes +s\w+ +application\/x-vnd.example-windows$/m, /^$/],
  ["behest open wide.yaml --name Wide", 0, /^Wide\n$/, /^$/],
  ["behest open broken.yaml", 1, /^$/, /broken.yaml: Line 3.*title/],
  ["behest open missing.yaml", 1, /^$/, /no such file/],
  ["behest wait notes Title of Window -6 --equals Main", 0, /^$/, /^$/],
  ["behest wait notes Window Main --gone --timeout 1ms", 1, /^$/, /still there/],
  ["behest click notes View nowhere of Window 0", 1, /^$/, /"nowhere"/],
  ["behest serve --app plain.mjs --port 0", 1, /^$/, /plain.mjs.*extends BApplication/],
  ["behest serve --app forgetful.mjs --port 0", 1, /^$/, /not defined \(line 2\)/],
  ["behest serve --app garbled.mjs --port 0", 1, /^$/, /"node --check garbled.mjs" shows where/],
  ["behest watch --help", 0, /^Usage: behest watch/, /^$/],
])("%s", async (line, code, out, err) => {
  expect(await run(line)).toMatchObject({
    code,
    out: expect.stringMatching(out),
    err: expect.stringMatching(err),
  });
});

describe("hey's recorded command lines", () => {
  let id;
  beforeAll(async () => {
    await run("behest open minimal.json");
    [, id] = /^minimal +(\w+)/m.exec((await run("behest ls")).out);
  });

  const rows = recordedRows("hey-output.jsonl").filter((row) => row.full_argv);
  /** The words of a failure are ours. */
  const essence = (output) => output.replace(/^.*(?= \(error)/, "");
  test.concurrent.each(rows)("$id", async ({ full_argv, plain }) => {
    const { code, out } = await run(`hey ${full_argv.join(" ").replace("$TEAM", id)}`);
    expect([code, essence(out)]).toEqual([plain.exit, essence(plain.stdout)]);
  });
});

test("the tree's specifiers can be pasted into hey", async () => {
  const [, specifier] = /BView "7" +(.*)/.exec((await run("behest tree notes")).out);
  expect((await run(`hey -o notes get InternalName of ${specifier}`)).out).toBe("7\n");
});

test("an app from anywhere gets the server's kit, and its stray errors end nothing", async () => {
  expect((await run("behest open careless")).out).toBe("careless\n");
  const watch = start("bin/behest.js", ["watch", "careless", "--after", "0"]);
  await watch.until(/fault A stray rejection/);
  await watch.until(/fault A stray exception/);
  expect((await run("hey -o careless get Title of Window 0")).out).toBe("Careless\n");
  await run("behest close careless");
  await watch.until(/ended closed/);
  expect(await watch.exited).toBe(0);
});

test("msg converts a message both ways", async () => {
  const { bytes } = await run("behest msg message.json --to flat");
  const { out } = await run("behest msg - --to json", { input: bytes });
  expect(JSON.parse(out)).toEqual({
    what: 0x6f6b6179,
    fields: [{ name: "count", type: "LONG", values: [3] }],
  });
});

test("npm start serves the session that it says to try, and hey says when it is gone", async () => {
  const started = start("scripts/start.js", ["--port", "0"], {
    BEHEST_DATA: path.join(folder, "start"),
  });
  const [BEHEST_URL] = await started.until(/http:\S+/);
  try {
    const [, line] = await started.until(/npx (hey .*)/);
    expect((await run(line, { BEHEST_URL })).out).toContain('"New"');
  } finally {
    started.child.kill("SIGINT");
  }
  expect(await started.exited).toBe(0);
  expect((await run("hey Editor get Name", { BEHEST_URL })).err).toContain(
    `No Behest server at ${BEHEST_URL}`,
  );
});

test("shot saves what a renderer in another process paints", async ({ onTestFinished }) => {
  const extra = { BEHEST_PORT: "0", BEHEST_TOKEN: "secret" };
  const renderer = start("bin/behest.js", ["renderer"], extra);
  onTestFinished(() => void renderer.child.kill());
  const [BEHEST_RENDERER] = await renderer.until(/http:\S+/);
  const apart = start("bin/behest.js", ["serve"], {
    ...extra,
    BEHEST_RENDERER,
    BEHEST_DATA: path.join(folder, "apart"),
  });
  onTestFinished(() => void apart.child.kill());
  const there = { ...extra, BEHEST_URL: (await apart.until(/http:\S+/))[0] };

  await Promise.all([
    run("behest open notes.json --name shot", there),
    run("behest open notes.json --name shot"),
  ]);
  const [piped, saved] = await Promise.all([
    run("behest shot shot Window 0 --scale 2 -o -", there),
    run("behest shot shot Window 0 --scale 2"),
  ]);
  expect(saved.out).toBe("shot.png\n");
  expect(piped.bytes.equals(readFileSync(path.join(folder, "shot.png")))).toBe(true);
  renderer.child.kill();
  apart.child.kill();
  expect(await Promise.all([renderer.exited, apart.exited])).toEqual([0, 0]);
});

test("export writes the format that the file's name asks for, and open reads each back", async () => {
  await run("behest open wide.yaml --name Exported");
  const starts = { "copy.yaml": "version: 1\n", "copy.json": "{\n", "copy.msg": "HMF1" };
  const copies = Object.entries(starts).map(async ([file, start]) => {
    expect((await run(`behest export Exported ${file}`)).out).toBe(`${file}\n`);
    expect(readFileSync(path.join(folder, file), "latin1").startsWith(start)).toBe(true);
    await run(`behest open ${file} --name ${file}`);
    expect((await run(`hey -o ${file} get Title of Window 0`)).out).toBe("Ž\n");
  });
  await Promise.all(copies);
  expect((await run("behest export Exported copy.txt")).err).toContain("Use --format");
  expect((await run("behest open copy.msg --resource 1")).err).toContain("one message");
});

test("npx in a clone runs the commands without building them again", async () => {
  const builtAt = () => statSync(path.join(root, "dist/commands/behest.js")).mtimeMs;
  const before = builtAt();
  const { code, output } = await runProgram(["npx", "--offline", "behest", "--version"], {
    env: { npm_config_cache: temporaryFolder(), npm_config_update_notifier: "false" },
  });
  expect([code, output.trim(), builtAt()]).toEqual([0, expect.stringMatching(/^[\d.]+$/), before]);
});
