// Where a page's examples run: a server as `npm start` leaves it, and a reader's folder.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parse as parseJsonc } from "jsonc-parser";
import { expect } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { rendererCommand } from "../../commands/renderer.js";
import { serveCommand } from "../../commands/serve.js";
import Counter from "../../examples/apps/counter.js";
import { fourCC } from "../../proto/four-cc.js";
import { startRenderer } from "../../services/renderer/server.js";
import { writeResources } from "./be-files.js";
import { type Block, readPage } from "./manual.js";
import { root, runProgram } from "./programs.js";
import { openSocket, startTestServer } from "./server.js";

/** A line that would start a server, and never end, is written down for `#startServers()`. */
const SHELL_COMMANDS = `set -e
: >servers
npx() { "$@"; }
hey() { "$NODE" "$BIN/hey.js" "$@"; }
behest() {
  case $1 in
  serve | renderer) echo "$@" >>servers ;;
  *) "$NODE" "$BIN/behest.js" "$@" ;;
  esac
}
curl() { command curl --silent --show-error --fail-with-body --noproxy '*' "$@"; }
`;

const SERVERS = {
  serve: () => [serveCommand(), startTestServer],
  renderer: () => [rendererCommand(), startRenderer],
};

/** A project that has installed the package, with the files that the examples name. */
export function makeProject(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "behest-docs-"));
  mkdirSync(path.join(folder, "node_modules"));
  symlinkSync(root, path.join(folder, "node_modules/behest"));
  for (const name of ["selenium-webdriver", "vitest"]) {
    symlinkSync(path.join(root, "node_modules", name), path.join(folder, "node_modules", name));
  }
  const data = readFileSync(path.join(root, "test/conformance/data/archives/box.msg"));
  const files = {
    "notes.yaml": readPage("docs/documents.md").blocks[0].code,
    "Museum.rsrc": writeResources([{ type: fourCC("ARCV"), id: 1, name: "RotateDialog", data }]),
  };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(path.join(folder, name), bytes);
  return folder;
}

/** In what a page shows of an answer, "…" stands for anything. */
const parseShown = (text: string) =>
  JSON.parse(JSON.stringify(parseJsonc(text)), (_, value) =>
    value === "…" ? expect.anything() : value,
  );

export class Stage {
  readonly #folder = makeProject();
  readonly #server;
  readonly #client: Client;

  private constructor(server) {
    this.#server = server;
    this.#client = new Client({ url: server.url });
  }

  static async open(): Promise<Stage> {
    const stage = new Stage(await startTestServer({ apps: { counter: Counter } }));
    for (const name of ["Editor", "Gallery", "Monitor"]) {
      await stage.#client.createSession({ app: name.toLowerCase(), name });
    }
    return stage;
  }

  async close(): Promise<void> {
    this.#client.close();
    await this.#server.close();
    rmSync(this.#folder, { recursive: true });
  }

  /** In one shell, so that a block can build on those before it. */
  async runShell(blocks: Block[]): Promise<void> {
    const script = blocks.map(({ place, code }) => `echo "[${place}]"\n${code}`).join("");
    const { code, output } = await this.#run("sh", "example.sh", SHELL_COMMANDS + script);
    expect(code, output).toBe(0);
    await this.#startServers();
  }

  /** In this process, which is much quicker, and on a free loopback port whatever the line says. */
  async #startServers(): Promise<void> {
    const lines = readFileSync(path.join(this.#folder, "servers"), "utf8").match(/.+/g) ?? [];
    for (const [name, ...args] of lines.map((line) => line.split(" "))) {
      const [command, start] = SERVERS[name]();
      await command
        .exitOverride()
        .action(async (options) => {
          const data = path.resolve(this.#folder, options.data ?? "data");
          const here = { host: "127.0.0.1", port: 0, data, redis: undefined, logLevel: "silent" };
          await (await start({ ...options, ...here })).close();
        })
        .parseAsync(args, { from: "user" });
    }
  }

  async runBlock(block: Block): Promise<void> {
    const { language, code, lead, place } = block;
    const [, quotedFile] = /^This is `(.+)`:$/.exec(lead) ?? [];
    if (quotedFile)
      expect(readFileSync(path.join(root, quotedFile), "utf8"), place).toContain(code);
    else if (language === "js") await this.#runProgram(block);
    else if (language === "yaml") await this.#openDocument(block);
    else if (language === "json") await this.#postBody(block);
    else if (language === "html") await this.#loadScript(block);
    else if (code.startsWith("// GET ")) await this.#get(block);
    else if (code.startsWith("// client")) await this.#converse(block);
    else throw new Error(`Nothing runs ${place}. Put <!-- Not run: REASON --> before it.`);
  }

  #aim(text: string): string {
    return text.replace(/(localhost|127\.0\.0\.1):742\d/g, new URL(this.#server.url).host);
  }

  #run(program: string, file: string, text: string) {
    writeFileSync(path.join(this.#folder, file), this.#aim(text));
    const env = {
      BEHEST_URL: this.#server.url,
      NODE: process.execPath,
      BIN: path.join(root, "bin"),
    };
    return runProgram([program, file], { cwd: this.#folder, env });
  }

  /** A comment after `console.log()` is what it prints. */
  async #runProgram({ code, place }: Block): Promise<void> {
    const { code: status, output } = await this.#run("node", "example.mjs", code);
    expect(status, `${place}\n${output}`).toBe(0);
    const promised = [...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line);
    if (promised.length > 0) expect(output, place).toBe(promised.join(""));
  }

  async #openDocument({ code, place }: Block): Promise<void> {
    const { warnings } = await this.#client.call("create", { document: code });
    expect(warnings, place).toEqual([]);
  }

  async #postBody({ code, place }: Block): Promise<void> {
    const route = "actions" in JSON.parse(code) ? "input" : "messages";
    const response = await fetch(`${this.#server.url}/v1/sessions/Gallery/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: code,
    });
    expect(response.status, `${place}\n${await response.text()}`).toBe(200);
  }

  async #loadScript({ code, place }: Block): Promise<void> {
    const [, source] = /src="(.+?)"/.exec(this.#aim(code)) ?? [];
    const [, element, session] = /<([\w-]+) session="(.+?)"/.exec(code) ?? [];
    expect(new URL(source).origin, place).toBe(this.#server.url);
    expect(await (await fetch(source)).text(), place).toContain(`"${element}"`);
    await this.#client.session(session).tree();
  }

  async #get({ code, place }: Block): Promise<void> {
    const [, route] = /^\/\/ GET (\/\S*)/.exec(code) ?? [];
    const answer = await (await fetch(this.#server.url + route)).json();
    expect(answer, place).toMatchObject(parseShown(code));
  }

  /** Sends the client's frames, and expects the server's in the order shown. */
  async #converse({ code, place }: Block): Promise<void> {
    const { socket, send, next } = await openSocket(`${this.#server.url}/v1/ws`);
    for (const turn of code.split(/^(?=\/\/ (?:client|server))/m)) {
      if (turn.startsWith("// client")) send(parseJsonc(turn));
      else expect(await next(), place).toMatchObject(parseShown(turn));
    }
    socket.close();
  }
}
