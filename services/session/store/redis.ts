import { B_IO_ERROR, B_NO_INIT } from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import type { Argument } from "./redis-link.js";
import { Membership, nodeOf, type Term, valuesOf } from "./redis-membership.js";
import type { ScriptName } from "./redis-scripts.js";
import { type Entry, type Lease, leaseOver, type Store, type Write } from "./store.js";

type EntryRow = [
  name: string,
  signature: string,
  createdAt: string,
  ephemeral: string,
  about: string,
  damage: string | null,
  owner: string | null,
  head: string | null,
  id: string,
];

const NO_DESCRIPTION = ["", "", "", ""];

/** The sessions of a cluster. Nothing works until `cluster.join()` has been called. */
export class RedisStore implements Store {
  readonly cluster: Membership;

  constructor(url: string, leaseMs: number) {
    this.cluster = new Membership(url, leaseMs);
  }

  reserve(id: string, name: string): Promise<Lease | undefined> {
    return this.#lease("reserve", id, name);
  }

  async find(reference: string): Promise<Entry | undefined> {
    const row = await this.#run<EntryRow | null>("find", [reference]);
    return row ? entryOf(row) : undefined;
  }

  async list(signature?: string): Promise<Entry[]> {
    const rows = await this.#run<EntryRow[]>("list", signature === undefined ? [] : [signature]);
    return rows.map(entryOf);
  }

  names(): Promise<string[]> {
    return this.#run("names", []);
  }

  acquire(id: string): Promise<Lease | undefined> {
    return this.#lease("acquire", id);
  }

  async read(id: string): Promise<Map<string, string>> {
    const flat = await this.#run<string[]>("read", [id]);
    const records = new Map<string, string>();
    for (let at = 0; at < flat.length; at += 2) records.set(flat[at] ?? "", flat[at + 1] ?? "");
    return records;
  }

  commit(writes: readonly Write[]): Promise<(StatusError | undefined)[]> {
    return Promise.all(writes.map((write) => this.#write(write)));
  }

  trouble(): string | undefined {
    return this.cluster.trouble();
  }

  close(): Promise<void> {
    return this.cluster.leave();
  }

  async #write(write: Write): Promise<StatusError | undefined> {
    const { lease, description, end } = write;
    const { ephemeral } = this.cluster;
    if (end === "remove") ephemeral.delete(lease.session);
    try {
      if (!(await this.#run<1 | null>("commit", argumentsOf(write)))) return leaseOver();
    } catch (error) {
      const failure = error as StatusError;
      return failure.status === B_NO_INIT ? new StatusError(B_IO_ERROR, failure.message) : failure;
    }
    if (description?.ephemeral && !end) ephemeral.set(lease.session, description);
    return undefined;
  }

  async #lease(script: ScriptName, session: string, ...rest: string[]): Promise<Lease | undefined> {
    const { cluster } = this;
    const term = await cluster.term();
    const fence = await this.#run<number | null>(script, [session, ...rest], term);
    return fence ? { session, fence, isHeld: () => cluster.current() === term } : undefined;
  }

  async #run<Reply>(script: ScriptName, values: Argument[], term?: Term): Promise<Reply> {
    const { id } = term ?? (await this.cluster.term());
    return this.cluster.link.run(script, [id, ...values]);
  }
}

function argumentsOf({ lease, description, records, damage, end }: Write): Argument[] {
  const values: Argument[] = [lease.session, lease.fence, end ?? "", damage ?? ""];
  values.push(...(description ? valuesOf(description) : NO_DESCRIPTION));
  // Deletions go last. A full Redis refuses a script at its first write or not at all.
  for (const [key, value] of records ?? []) if (value !== undefined) values.push(key, value);
  for (const [key, value] of records ?? []) if (value === undefined) values.push(key, "");
  return values;
}

function entryOf(row: EntryRow): Entry {
  const [name, signature, createdAt, ephemeral, about, damage, owner, head, id] = row;
  return {
    id,
    name,
    signature,
    createdAt: Number(createdAt),
    ephemeral: ephemeral === "1",
    about,
    head: head ?? undefined,
    damage: damage ?? undefined,
    owner: owner === null ? undefined : nodeOf(owner),
  };
}
