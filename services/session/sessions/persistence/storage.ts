import type { Logger } from "pino";
import type { SetAside } from "../../../../proto/protocol.js";
import type { ClusterNode, Entry, Lease, Store } from "../../store/store.js";
import type { Apps } from "../apps.js";
import { messageOf } from "../problem.js";
import { isSignature, noSuchSession, type Registry, type Reservation } from "../registry.js";
import type { Session, Summary } from "../session.js";
import { Committer } from "./committer.js";
import { commitFailure, interrupted, isInterruption, storeFailure } from "./failures.js";
import { Keeper } from "./keeper.js";
import { Loader, type Unloadable } from "./loader.js";
import { Receipts } from "./receipts.js";
import { descriptionOf, type Loaded, summaryOf } from "./records.js";
import { Transitions } from "./transitions.js";

/** A session that another node runs. */
export interface Remote {
  readonly id: string;
  readonly owner: ClusterNode;
}

export interface Listing {
  readonly sessions: Summary[];
  readonly setAside: SetAside[];
}

/** All the sessions that the store knows, whether they are live here, live elsewhere or at rest. */
export class Storage {
  readonly #store: Store;
  readonly #registry: Registry;
  readonly #log: Logger;
  readonly #committer: Committer;
  readonly #loader: Loader;
  /** Names being reserved and sessions being loaded. */
  readonly #arriving = new Transitions();
  /** Sessions that have ended, while the store has yet to hear. */
  readonly #leaving = new Transitions();

  constructor(store: Store, registry: Registry, apps: Apps, log: Logger) {
    this.#store = store;
    this.#registry = registry;
    this.#log = log;
    this.#committer = new Committer(store);
    this.#loader = new Loader({
      store,
      registry,
      apps,
      log,
      keep: (session, lease, loaded) => this.#keep(session, lease, loaded),
      left: (id) => this.#leaving.of(id),
    });
  }

  /** The session, if it is here and ready. A signature may have an older one in the store. */
  live(reference: string): Session | undefined {
    return this.#arriving.of(reference) ? undefined : this.#registry.named(reference);
  }

  /** Loads the session if no node has it. Undefined while it is changing hands. */
  async locate(reference: string): Promise<Session | Remote | Unloadable | undefined> {
    try {
      await this.#settled(reference);
      return this.live(reference) ?? (await this.#locate(await this.#find(reference)));
    } catch (error) {
      const failure = storeFailure(error);
      if (isInterruption(failure)) return undefined;
      throw failure;
    }
  }

  /** What the store knows of a session, without loading it. Nothing, if that is damaged. */
  async summary(id: string): Promise<Summary | undefined> {
    const entry = await this.#store.find(id).catch(rethrow);
    try {
      return entry && summaryOf(entry);
    } catch {
      return undefined;
    }
  }

  async list(): Promise<Listing> {
    const listing: Listing = { sessions: [], setAside: [] };
    for (const entry of await this.#store.list().catch(rethrow)) {
      const { id, name, damage } = entry;
      try {
        if (damage !== undefined) throw new Error(damage);
        const live = entry.ephemeral ? this.#registry.named(id) : undefined;
        listing.sessions.push(live ?? summaryOf(entry));
      } catch (error) {
        listing.setAside.push({ id, name, detail: messageOf(error) });
      }
    }
    return listing;
  }

  /** Undefined if the name is taken. */
  async reserve(id: string, name: string): Promise<Reservation | undefined> {
    const left = this.#leaving.of(name);
    const arrived = this.#arriving.begin([name]);
    let lease: Lease | undefined;
    try {
      await left;
      lease = await this.#store.reserve(id, name).catch(rethrow);
    } finally {
      if (!lease) arrived();
    }
    if (!lease) return undefined;
    return {
      fill: (session) => {
        arrived();
        return this.#enter(session, lease);
      },
      cancel: () => {
        arrived();
        void this.#store.commit([{ lease, end: "remove" }]);
      },
    };
  }

  /** What a reply about the session must wait for. It throws if the reply would be untrue. */
  confirm(session: Session): Promise<void> | undefined {
    if (session.keeper) return session.keeper.confirm();
    return session.hasEnded ? this.#leaving.of(session.identity.id) : undefined;
  }

  /** Removes a session that cannot be loaded. */
  async discard(id: string): Promise<void> {
    const lease = await this.#store.acquire(id).catch(rethrow);
    if (!lease) throw interrupted("The session has just been taken by another node.");
    const [failure] = await this.#store.commit([{ lease, end: "remove" }]);
    if (failure) throw commitFailure(failure);
  }

  /** Drops the stored sessions from memory, since other nodes may have them by now. */
  lapse(reason: string): void {
    this.#log.error(reason);
    for (const session of this.#registry.all()) session.keeper?.abandon(interrupted(reason));
  }

  /** Resolves when the stored sessions have finished what is queued. */
  async drain(): Promise<void> {
    const busy = this.#registry.all().filter(({ keeper, queue }) => keeper && queue.isHeld);
    await Promise.allSettled(busy.map((session) => session.request(() => undefined)));
    // By then each of those requests has its receipt, and waits only for its commit.
    await new Promise(setImmediate);
  }

  /** Call it when every session has ended. */
  async close(): Promise<void> {
    await this.#arriving.all();
    await this.#leaving.all();
    await this.#store.close();
  }

  async #settled(reference: string): Promise<void> {
    await this.#arriving.of(reference);
    await this.#leaving.of(reference);
  }

  async #find(reference: string): Promise<Entry> {
    const store = this.#store;
    const entry = await store.find(reference);
    if (entry) return entry;
    const alike = isSignature(reference) ? await store.list(reference) : [];
    const oldest = alike.find(({ damage }) => damage === undefined);
    if (oldest) return oldest;
    throw noSuchSession(reference, await store.names());
  }

  async #locate(entry: Entry): Promise<Session | Remote | Unloadable | undefined> {
    const { id, name, owner, ephemeral } = entry;
    if (owner) return { id, owner };
    await this.#settled(id);
    const live = this.live(id);
    if (live || ephemeral || this.#arriving.of(id) || this.#leaving.of(id)) return live;
    const arrived = this.#arriving.begin([id, name]);
    try {
      return await this.#loader.load(entry);
    } finally {
      arrived();
    }
  }

  /** Gives a new session its entry. A stored one gets it with its first commit. */
  async #enter(session: Session, lease: Lease): Promise<void> {
    const { id, name, ephemeral } = session.identity;
    // On a single server, nothing that could repeat a request outlives an ephemeral session.
    if (!ephemeral || this.#store.cluster) session.receipts = new Receipts();
    if (!ephemeral) return this.#keep(session, lease);

    const entered = this.#store.commit([{ lease, description: descriptionOf(session) }]);
    session.onEnd(() => {
      const left = this.#leaving.begin([id, name]);
      void entered.then(() => this.#store.commit([{ lease, end: "remove" }])).then(left);
    });
    const [failure] = await entered;
    if (!failure) return;
    session.end("closed");
    throw storeFailure(failure);
  }

  #keep(session: Session, lease: Lease, loaded?: Loaded): void {
    const { id, name } = session.identity;
    let left: (() => void) | undefined;
    session.onEnd(() => (left = this.#leaving.begin([id, name])));
    const options = { lease, loaded, committer: this.#committer, log: this.#log };
    session.keeper = new Keeper(session, { ...options, onDone: () => left?.() });
  }
}

function rethrow(error: unknown): never {
  throw storeFailure(error);
}
