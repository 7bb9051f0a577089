// Lets a hosted application's code find its session after an `await` or inside a Node timer.
import { AsyncLocalStorage } from "node:async_hooks";
import { type Desktop, setAmbientLookup } from "../kit/host.js";

interface Host {
  readonly desktop: Desktop;
  reportFault(error: unknown): void;
}

// Node tracks promises only from the first `run`, so a server without applications pays nothing.
const storage = new AsyncLocalStorage<Host>();
setAmbientLookup(() => storage.getStore()?.desktop);

export function within<T>(host: Host, work: () => T): T {
  return storage.run(host, work);
}

/** The session whose application's code is running, if any. */
export function ambientSession(): Host | undefined {
  return storage.getStore();
}
