// The servers that are measured, each in a process of its own: `node servers.js behest|echo|fastify`.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const kinds = {
  async behest(data) {
    const { startServer } = await import("behest/server");
    return (await startServer({ port: 0, data })).url;
  },
  async echo() {
    const { WebSocketServer } = await import("ws");
    const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
    server.on("connection", (socket) => socket.on("message", (data) => socket.send(data)));
    await once(server, "listening");
    return `ws://127.0.0.1:${server.address().port}`;
  },
  async fastify() {
    const { default: Fastify } = await import("fastify");
    const app = Fastify().get("/value", () => ({ result: 0 }));
    return app.listen({ host: "127.0.0.1", port: 0 });
  },
};

/** Runs `work` with a fresh server, and ends that server afterwards. */
export async function withServer(kind, work) {
  const data = mkdtempSync(path.join(tmpdir(), "behest-bench-"));
  const child = fork(import.meta.filename, [kind, data], { execArgv: ["--expose-gc"] });
  const answer = async () => (await once(child, "message"))[0];
  try {
    const url = await answer();
    /** Its memory after a garbage collection. */
    const memory = () => (child.send("memory"), answer());
    return await work({ url, memory });
  } finally {
    child.kill();
    await once(child, "exit");
    rmSync(data, { recursive: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const [kind, data] = process.argv.slice(2);
  process.on("disconnect", () => process.exit());
  process.on("message", () => {
    globalThis.gc();
    globalThis.gc();
    process.send(process.memoryUsage());
  });
  process.send(await kinds[kind](data));
}
