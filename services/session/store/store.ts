// What keeps sessions between two lives of a process, and between the nodes of a cluster.
import { B_INTERRUPTED, B_MISMATCHED_VALUES } from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";

/** Covers the stores' layouts and the records in them. Raise it when older code would misread either. */
export const FORMAT_VERSION = 1;

/** The key of the one record that comes with an entry, so that a listing needs no load. */
export const HEAD = "head";

/** What never changes about a session. */
export interface Description {
  readonly name: string;
  readonly signature: string;
  readonly createdAt: number;
  /** It has no records, and its entry goes when its owner does. */
  readonly ephemeral: boolean;
  /** The rest, which is not the store's business. */
  readonly about: string;
}

export interface Entry extends Description {
  readonly id: string;
  readonly head?: string | undefined;
  /** Why it was set aside, if it was. */
  readonly damage?: string | undefined;
  /** The node that holds its lease, if that is another one. */
  readonly owner?: ClusterNode | undefined;
}

export interface ClusterNode {
  /** A node takes a new one whenever its lease has lapsed. */
  readonly id: string;
  readonly url: string;
}

/** The right to write one session, and to answer for it. */
export interface Lease {
  readonly session: string;
  /** Grows with each lease on the session. The store takes writes under the latest alone. */
  readonly fence: number;
  /** False from before the moment that another node could take the session. */
  isHeld(): boolean;
}

export interface Write {
  readonly lease: Lease;
  /** Makes a reserved name into a session that can be found. */
  readonly description?: Description;
  /** By key. None is empty, and undefined deletes one. */
  readonly records?: ReadonlyMap<string, string | undefined>;
  /** Sets the session aside, for this reason. */
  readonly damage?: string;
  /** Both end the lease. */
  readonly end?: "release" | "remove";
}

export interface Cluster {
  /** Makes this node known at its address. If the store is away, it goes on trying. */
  join(url: string, listener: ClusterListener): Promise<void>;
  /** The live ones, this one included. */
  nodes(): Promise<ClusterNode[]>;
}

export interface ClusterListener {
  /** The ids of the live nodes, at each renewal of this one's lease. */
  roster(nodes: ReadonlySet<string>): void;
  /** No lease on a stored session is held any more. */
  lapsed(reason: string): void;
  /** An ephemeral session's name went to another session during a lapse. */
  displaced(session: string): void;
}

/**
 * Every method rejects with a `StatusError`: `B_DEVICE_FULL` where nothing more can be written,
 * `B_NO_INIT` where the store cannot be reached, `B_BAD_DATA` where its own structure is damaged.
 */
export interface Store {
  /** Absent where one server has the store to itself. */
  readonly cluster?: Cluster;
  /** Claims a name for a new session. Undefined if it is a session's name or id already. */
  reserve(id: string, name: string): Promise<Lease | undefined>;
  /** By id, or else by name. */
  find(reference: string): Promise<Entry | undefined>;
  /** Oldest first. */
  list(signature?: string): Promise<Entry[]>;
  names(): Promise<string[]>;
  /** Undefined if the session is gone, or another node holds it. Outdates this node's earlier lease. */
  acquire(id: string): Promise<Lease | undefined>;
  read(id: string): Promise<Map<string, string>>;
  /**
   * Gives each write's failure, or undefined where it is stored. A write is whole or absent. It fails
   * with `B_INTERRUPTED` under a lease that is over, and with `B_IO_ERROR` if its fate is unknown.
   */
  commit(writes: readonly Write[]): Promise<(StatusError | undefined)[]>;
  /** Why the store cannot be used now, if it cannot. */
  trouble(): string | undefined;
  /** Ends every lease of this node. */
  close(): Promise<void>;
}

export function checkFormat(found: number, place: string): void {
  if (found <= FORMAT_VERSION) return;
  throw new StatusError(
    B_MISMATCHED_VALUES,
    `${place} holds data in format version ${found}, which is newer than this Behest's ` +
      `format version ${FORMAT_VERSION}. Upgrade Behest, or keep its data elsewhere.`,
  );
}

export function leaseOver(): StatusError {
  return new StatusError(B_INTERRUPTED, "This server's lease on the session is over.");
}

export function byAge(a: Entry, b: Entry): number {
  return a.createdAt - b.createdAt;
}
