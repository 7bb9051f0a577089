import type { Store } from "./store.js";

export interface StoreOptions {
  data: string | undefined;
  redis: string | undefined;
  /** Milliseconds. */
  lease: number;
}

/** Redis replaces the data folder. Only the driver that is needed is loaded. */
export async function openStore({ data, redis, lease }: StoreOptions): Promise<Store | undefined> {
  if (redis !== undefined) return new (await import("./redis.js")).RedisStore(redis, lease);
  if (data !== undefined) return new (await import("./sqlite.js")).SqliteStore(data);
  return undefined;
}
