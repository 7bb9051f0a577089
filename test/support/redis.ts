// A redis-server of a test's own, on a free loopback port.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { Redis } from "ioredis";
import { describeWith } from "./requires.js";

export function describeWithRedis(title: string, define: () => void) {
  describeWith({ programs: ["redis-server"], install: "apt install redis-server" }, title, define);
}

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Resolves to the first match in a child's output, and rejects if it exits before. */
export function untilPrinted(child: ChildProcess, pattern: RegExp): Promise<string> {
  let output = "";
  return new Promise((resolve, reject) => {
    const look = (data: Buffer) => {
      output = (output + data.toString()).slice(-4000);
      const [match] = pattern.exec(output) ?? [];
      if (match !== undefined) resolve(match);
    };
    child.stdout?.on("data", look);
    child.stderr?.on("data", look);
    child.once("close", () => reject(new Error(`It never printed ${pattern}: ${output}`)));
  });
}

export async function stop(child: ChildProcess, signal: NodeJS.Signals = "SIGKILL") {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, "exit");
}

export class TestRedis {
  readonly #folder = mkdtempSync(path.join(tmpdir(), "behest-redis-"));
  #port = 0;
  #child: ChildProcess | undefined;

  get url(): string {
    return `redis://127.0.0.1:${this.#port}`;
  }

  /** With the settings that docs/cluster.md asks for. It keeps its port and data over a `kill()`. */
  async start(): Promise<this> {
    this.#port ||= await freePort();
    const settings = `--bind 127.0.0.1 --port ${this.#port} --appendonly yes --appendfsync always`;
    this.#child = spawn("redis-server", [...settings.split(" "), "--dir", this.#folder]);
    await untilPrinted(this.#child, /Ready to accept connections/);
    return this;
  }

  async command(name: string, ...values: (string | number)[]): Promise<unknown> {
    const client = new Redis(this.url);
    return client.call(name, ...values).finally(() => client.disconnect());
  }

  signal(signal: NodeJS.Signals): void {
    this.#child?.kill(signal);
  }

  async kill(): Promise<void> {
    if (this.#child) await stop(this.#child);
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
