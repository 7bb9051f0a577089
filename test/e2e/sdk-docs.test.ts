import { execFile } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders.js";
import { useServer } from "../support/server.js";

const root = path.resolve(import.meta.dirname, "../..");
const server = useServer();

const examples = ["docs/sdk.md", "docs/client-apps.md"].flatMap((page) => {
  const blocks = readFileSync(path.join(root, page), "utf8").matchAll(/```js\n([^]*?)```/g);
  return [...blocks].map(([, code], index) => ({ page, number: index + 1, code }));
});

test.each(examples)("example $number of $page prints what it says", async ({ code }) => {
  const folder = temporaryFolder();
  symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"));
  const outfile = path.join(folder, "example.mjs");
  await build({
    stdin: { contents: code, resolveDir: root },
    outfile,
    alias: { behest: path.join(root, "clients/sdk/index.ts") },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  const env = { BEHEST_URL: server.url };
  const { stdout } = await promisify(execFile)(process.execPath, [outfile], { env });
  const promised = [...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line);
  expect(stdout).toBe(promised.join(""));
});
