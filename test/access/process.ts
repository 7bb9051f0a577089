// Programs that a test runs as processes of its own.
import { spawn } from "node:child_process";
import path from "node:path";
import { root } from "../support/programs.js";
import { stop, untilPrinted } from "../support/redis.js";

/** Runs `behest` from the build, set up by these variables alone, until it says where it serves. */
export async function startBehest(command: string, env: Record<string, string>, heapMiB = 256) {
  const words = [`--max-old-space-size=${heapMiB}`, path.join(root, "bin/behest.js"), command];
  const child = spawn(process.execPath, words, { env: { BEHEST_PORT: "0", ...env } });
  let log = "";
  child.stderr.on("data", (data) => (log += data));
  const url = await untilPrinted(child, /(?<=serving at )\S+(?=\n)/);
  return { url, log: () => log, stop: (signal?: NodeJS.Signals) => stop(child, signal) };
}
