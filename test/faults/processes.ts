// Servers as real processes, from the build in dist/, and a front that spreads connections over them.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import path from "node:path";
import { onTestFinished } from "vitest";
import { cleanEnvironment, root } from "../support/programs.js";
import { stop, untilPrinted } from "../support/redis.js";

const BEHEST = path.join(root, "bin/behest.js");

export class ServerProcess {
  /** Empty while the front is not to use it. */
  url = "";
  /** The front's connections to it. */
  readonly connections = new Set<Socket>();
  readonly #words: string[];
  #child: ChildProcess | undefined;

  constructor(...flags: string[]) {
    this.#words = [process.execPath, BEHEST, "serve", "--port", "0", ...flags];
    onTestFinished(async () => void (await this.stop("SIGKILL")));
  }

  /** Each start takes a new port. `prelude` is a shell command to run first, such as a ulimit. */
  async start(prelude = "true"): Promise<this> {
    const env = cleanEnvironment();
    this.#child = spawn("sh", ["-c", `${prelude}; exec "$@"`, "sh", ...this.#words], { env });
    this.url = await untilPrinted(this.#child, /(?<=serving at )\S+(?=\n)/);
    return this;
  }

  /** Returns the way to wake it. What has been sent to it by then is still there to be read. */
  pause(): () => void {
    const { url } = this;
    this.#child?.kill("SIGSTOP");
    this.url = "";
    return () => {
      this.#child?.kill("SIGCONT");
      this.url = url;
    };
  }

  /** As a load balancer does when its health check fails. */
  cutOff(): void {
    for (const socket of this.connections) socket.destroy();
  }

  /** Resolves to the exit code. */
  async stop(signal: NodeJS.Signals): Promise<number | null | undefined> {
    this.url = "";
    if (this.#child) await stop(this.#child, signal);
    return this.#child?.exitCode;
  }
}

/** Gives each connection to the next of the servers that are up, and resolves to its own URL. */
export async function startFront(servers: readonly ServerProcess[]): Promise<string> {
  let turn = 0;
  const front = createServer((near) => {
    const up = servers.filter(({ url }) => url);
    const server = up[turn++ % up.length];
    if (!server) return void near.destroy();
    const far = connect(Number(new URL(server.url).port), "127.0.0.1");
    server.connections.add(far);
    near.setNoDelay().pipe(far.setNoDelay()).pipe(near);
    near.on("error", () => far.destroy());
    far
      .on("error", () => undefined)
      .on("close", () => {
        server.connections.delete(far);
        near.destroy();
      });
  });
  await once(front.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    front.close();
    for (const server of servers) server.cutOff();
  });
  return `http://127.0.0.1:${(front.address() as AddressInfo).port}`;
}
