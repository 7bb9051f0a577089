import path from "node:path";
import { B_DEVICE_FULL, B_NO_INIT } from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import { attempt, closeDatabase, type Connection, failureOf, openDatabase } from "./sqlite-file.js";
import { Tables } from "./sqlite-tables.js";
import { byAge, type Entry, type Lease, leaseOver, type Store, type Write } from "./store.js";

/** A session that is not in the file: an ephemeral one, or so far only a name. */
interface Unwritten {
  readonly name: string;
  entry?: Entry;
}

/** One server's sessions, in a folder that it has to itself. So leases need be only in memory. */
export class SqliteStore implements Store {
  readonly #folder: string;
  readonly #db: Connection;
  readonly #tables: Tables;
  readonly #leases = new Map<string, Lease>();
  readonly #unwritten = new Map<string, Unwritten>();
  readonly #unwrittenIds = new Map<string, string>();
  #fence = 0;
  #isClosed = false;

  constructor(folder: string) {
    this.#folder = path.resolve(folder);
    this.#db = openDatabase(this.#folder);
    this.#tables = new Tables(this.#db);
  }

  reserve(id: string, name: string): Promise<Lease | undefined> {
    return this.#promise(() => {
      const isUnwritten = this.#unwrittenIds.has(name) || this.#unwritten.has(name);
      if (isUnwritten || this.#tables.find(name)) return undefined;
      this.#unwritten.set(id, { name });
      this.#unwrittenIds.set(name, id);
      return this.#lease(id);
    });
  }

  find(reference: string): Promise<Entry | undefined> {
    const id = this.#unwrittenIds.get(reference) ?? reference;
    return this.#promise(() => this.#unwritten.get(id)?.entry ?? this.#tables.find(reference));
  }

  list(signature?: string): Promise<Entry[]> {
    const fits = (entry: Entry) => signature === undefined || entry.signature === signature;
    const ephemeral = [...this.#unwritten.values()].flatMap(({ entry }) => entry ?? []);
    return this.#promise(() =>
      [...this.#tables.list(signature), ...ephemeral.filter(fits)].sort(byAge),
    );
  }

  names(): Promise<string[]> {
    return this.#promise(() => [...this.#tables.names(), ...this.#unwrittenIds.keys()]);
  }

  acquire(id: string): Promise<Lease | undefined> {
    return this.#promise(() => this.#tables.find(id) && this.#lease(id));
  }

  read(id: string): Promise<Map<string, string>> {
    return this.#promise(() => this.#tables.read(id));
  }

  commit(writes: readonly Write[]): Promise<(StatusError | undefined)[]> {
    const due = writes.filter((write) => write.lease.isHeld() && this.#isForFile(write));
    // One session's large write must not fail the others, which may still fit.
    const failures = new Map<Write, StatusError | undefined>();
    if (this.#write(due)) for (const write of due) failures.set(write, this.#write([write]));
    return Promise.resolve(writes.map((write) => this.#settle(write, failures.get(write))));
  }

  trouble(): undefined {
    return undefined;
  }

  close(): Promise<void> {
    if (!this.#isClosed) closeDatabase(this.#db);
    this.#isClosed = true;
    this.#leases.clear();
    return Promise.resolve();
  }

  #isForFile({ lease, description, end }: Write): boolean {
    if (!this.#unwritten.has(lease.session)) return true;
    return description?.ephemeral === false && end !== "remove";
  }

  #write(writes: readonly Write[]): StatusError | undefined {
    try {
      this.#tables.write(writes);
      return undefined;
    } catch (error) {
      const failure = failureOf(error, this.#folder);
      // The next write can then reuse the room that the log has, and need not find more.
      if (failure.status === B_DEVICE_FULL) attempt(this.#db, "PRAGMA wal_checkpoint(RESTART)");
      return failure;
    }
  }

  #settle(write: Write, failure: StatusError | undefined): StatusError | undefined {
    const { lease, description, end } = write;
    if (!lease.isHeld()) return leaseOver();
    if (failure) return failure;
    const id = lease.session;
    const unwritten = this.#unwritten.get(id);
    if (unwritten && (end || description?.ephemeral === false)) {
      this.#unwritten.delete(id);
      this.#unwrittenIds.delete(unwritten.name);
    } else if (unwritten && description) {
      unwritten.entry = { id, ...description };
    }
    if (end) this.#leases.delete(id);
    return undefined;
  }

  #lease(session: string): Lease {
    const isHeld = () => this.#leases.get(session) === lease;
    const lease: Lease = { session, fence: ++this.#fence, isHeld };
    this.#leases.set(session, lease);
    return lease;
  }

  #promise<T>(work: () => T): Promise<T> {
    try {
      if (this.#isClosed) throw new StatusError(B_NO_INIT, "The store is closed.");
      return Promise.resolve(work());
    } catch (error) {
      return Promise.reject(failureOf(error, this.#folder));
    }
  }
}
