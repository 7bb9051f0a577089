// Programs that tests run to their end.
import { execFile } from "node:child_process";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");

/** Without what would steer a child, such as this runner's own variables. */
export function cleanEnvironment(extra = {}) {
  const isSteering = /^(BEHEST_|VITEST|SELENIUM_|NODE_TEST|CI$|GITHUB_ACTIONS$|FORCE_COLOR$)/;
  const kept = Object.entries(process.env).filter(([name]) => !isSteering.test(name));
  return { ...Object.fromEntries(kept), NO_COLOR: "1", ...extra };
}

/** Gives its exit code, and all that it printed. */
export function runProgram([program, ...args]: string[], { cwd = root, env = {} } = {}) {
  const file = program === "node" ? process.execPath : program;
  return new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile(file, args, { cwd, env: cleanEnvironment(env), timeout: 100_000 }, (error, out, err) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, output: out + err }),
    );
  });
}
