// Which handler a request comes from. The server needs that when the request waits for a person.
import type { AsyncLocalStorage } from "node:async_hooks";
import { nodeProcess } from "../address.js";

/** The calls whose handlers have not returned, the latest first. */
let running: number[] = [];
/** Node can follow a handler through its awaits. A browser cannot, and there we name them all. */
let current: AsyncLocalStorage<number> | undefined;

export async function runHandler<T>(call: number, handler: () => T): Promise<Awaited<T>> {
  const Storage = nodeProcess?.getBuiltinModule?.("node:async_hooks").AsyncLocalStorage;
  current ??= Storage && new Storage();
  running = [call, ...running];
  try {
    return await (current ? current.run(call, handler) : handler());
  } finally {
    running = running.filter((other) => other !== call);
  }
}

export function runningCalls(): number[] | undefined {
  if (running.length === 0) return undefined;
  if (!current) return running;
  const call = current.getStore();
  return call === undefined ? undefined : [call];
}
