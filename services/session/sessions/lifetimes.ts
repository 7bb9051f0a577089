import type { Registry } from "./registry.js";

export interface Lifetimes {
  /** A stored session leaves memory after so many idle milliseconds. 0 keeps it there. */
  readonly unloadAfter: number;
  /** An ephemeral session is closed after so many idle milliseconds. 0 keeps it. */
  readonly expireAfter: number;
}

const SWEEPS_PER_LIFETIME = 4;
const LONGEST_INTERVAL_MS = 30_000;

/** Starts the one timer that sees to every idle session. Returns the way to stop it. */
export function sweepIdle(registry: Registry, lifetimes: Lifetimes): () => void {
  const shortest = Math.min(lifetimes.unloadAfter || Infinity, lifetimes.expireAfter || Infinity);
  const interval = Math.min(shortest / SWEEPS_PER_LIFETIME, LONGEST_INTERVAL_MS);
  const timer = setInterval(() => sweep(registry, lifetimes, performance.now()), interval).unref();
  return () => clearInterval(timer);
}

export function sweep(registry: Registry, lifetimes: Lifetimes, now: number): void {
  for (const session of registry.all()) {
    const { identity, keeper, usage, desktop } = session;
    // Code that awaits an alert's answer would not come back with the session.
    const isAwaiting = keeper && identity.app !== undefined && desktop.isAwaited();
    const isInUse = usage.calls > 0 || session.isWatched || isAwaiting;
    if (isInUse || usage.idleSince === undefined) usage.idleSince = isInUse ? undefined : now;
    else if (keeper) {
      if (isOver(lifetimes.unloadAfter, now - usage.idleSince)) session.end("shutdown");
    } else if (identity.ephemeral && isOver(lifetimes.expireAfter, now - usage.idleSince)) {
      session.end("closed");
    }
  }
}

const isOver = (lifetime: number, idle: number): boolean => lifetime > 0 && idle >= lifetime;
