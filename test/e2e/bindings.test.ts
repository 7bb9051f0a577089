// Adds a class to a copy of the sources as a contributor would, and uses what is generated from it.
import { execFile } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders.js";
import { root } from "../support/programs.js";

const KIT = "services/session/kit";

const DIAL = `
  import { B_BAD_VALUE, B_OK } from "../../../proto/constants/status.js";
  import { BControl } from "./controls/control.js";
  import { describe, property, readOptions } from "./describe/description.js";
  import * as t from "./describe/types.js";

  const properties = {
    detents: property(t.count, {
      doc: "How many places it stops at.",
      default: 12,
      get: (dial) => dial.detents,
      set: (dial, detents) => (dial.detents = detents),
    }),
  };

  export class BDial extends BControl {
    static description = describe({
      name: "BDial",
      doc: "A knob that turns.",
      properties,
      methods: {
        turn: { doc: "Turns it.", params: [{ name: "by", type: t.int32, default: 1 }], returns: t.status },
        hub: { doc: "Its middle.", returns: t.point },
      },
      hooks: { turned: { doc: "It has turned.", params: [{ name: "to", type: t.int32 }] } },
    });

    constructor(options) {
      super(options);
      this.detents = readOptions(properties, options).detents;
    }

    turn(by) {
      if (this.value() + by >= this.detents) return B_BAD_VALUE;
      this.setValue(this.value() + by);
      this.turned(this.value());
      return B_OK;
    }

    hub() {
      return this.frame().center();
    }

    turned() {}
  }`;

const PROGRAM = `
  import { BControl, BDial, BWindow, Client } from "./clients/sdk/index.js";
  import { startServer } from "./services/session/index.js";

  const server = await startServer({ port: 0, logLevel: "silent" });
  const client = new Client({ url: server.url });
  const session = await client.createSession({ document: {}, ephemeral: true });
  const window = await session.create(BWindow, { title: "Radio" });
  await window.addChild(await session.create(BDial, { label: "Tune", detents: 4, frame: [0, 0, 20, 40] }));

  const dial = session.window("Radio").find(BDial, "Tune");
  const heard = [];
  await dial.hook({ turned: (to) => heard.push(to) });
  await dial.turn();
  await dial.turn(2);
  const { name, code } = await dial.turn().catch((error) => error);
  await dial.setDetents(9);
  const state = [await dial.value(), await dial.detents(), await dial.hub()];
  console.log(JSON.stringify({ state, heard, failure: [name, code], inherits: dial instanceof BControl }));
  client.close();
  await server.close();`;

function copyOfSources() {
  const copy = temporaryFolder();
  for (const entry of ["proto", "services", "clients/sdk", "scripts", "package.json"]) {
    cpSync(path.join(root, entry), path.join(copy, entry), { recursive: true });
  }
  symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"));
  return copy;
}

test("a new class needs one file and one line, and gets a proxy and a reference entry", async () => {
  const copy = copyOfSources();
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: copy });
  const read = (file) => readFileSync(path.join(copy, file), "utf8");
  writeFileSync(path.join(copy, KIT, "dial.ts"), DIAL);
  appendFileSync(path.join(copy, KIT, "registry.ts"), 'export { BDial } from "./dial.js";\n');

  await expect(node("scripts/generate.js", "--check", "proxies")).rejects.toThrow("is stale");
  await node("scripts/generate.js", "proxies", "class-reference");
  expect(read("docs/classes.md")).toMatch(
    /## BDial\n\nA knob that turns.[^#]*#bcontrol[^]*`by = 1`/,
  );
  expect(read("clients/sdk/generated/proxies.ts")).toContain(
    "turn(by?: number, options?: CallOptions): Promise<void>;",
  );

  await build({
    stdin: { contents: PROGRAM, resolveDir: copy },
    outfile: path.join(copy, "program.js"),
    alias: { "behest/kit": path.join(copy, KIT, "index.ts") },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  expect(JSON.parse((await node("program.js")).stdout)).toEqual({
    state: [3, 9, [10, 20]],
    heard: [1, 3],
    failure: ["ScriptError", "B_BAD_VALUE"],
    inherits: true,
  });
}, 60_000);
