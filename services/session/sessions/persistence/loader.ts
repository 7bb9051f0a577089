import type { Logger } from "pino";
import { B_BAD_DATA, B_ERROR, B_LAUNCH_FAILED } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { Entry, Lease, Store } from "../../store/store.js";
import type { AppClass, Apps } from "../apps.js";
import { messageOf, ProblemError } from "../problem.js";
import { firstTurn, type Registry } from "../registry.js";
import type { Identity, Session } from "../session.js";
import { snapshotSource } from "../sources.js";
import { eventLogOf } from "./history.js";
import { Receipts } from "./receipts.js";
import { decode, type Loaded, summaryOf } from "./records.js";

/** A stored session that cannot run here. It stays in the store until it is closed. */
export class Unloadable {
  constructor(
    readonly id: string,
    readonly refusal: ProblemError,
  ) {}
}

export interface LoaderOptions {
  readonly store: Store;
  readonly registry: Registry;
  readonly apps: Apps;
  readonly log: Logger;
  /** Puts a session in the store's care, before its first turn. */
  readonly keep: (session: Session, lease: Lease, loaded: Loaded) => void;
  /** Resolves when a session that has ended has given up its lease. */
  readonly left: (id: string) => Promise<void> | undefined;
}

const isDamage = (error: unknown): error is StatusError =>
  error instanceof StatusError && error.status === B_BAD_DATA;

/** Brings stored sessions back to life, and sets aside those that are damaged. */
export class Loader {
  readonly #options: LoaderOptions;

  constructor(options: LoaderOptions) {
    this.#options = options;
  }

  /** Undefined if another node was quicker, or the session has been closed. */
  async load(entry: Entry): Promise<Session | Unloadable | undefined> {
    if (entry.damage !== undefined) return damaged(entry, entry.damage);
    try {
      return await this.#load(entry);
    } catch (error) {
      if (!isDamage(error)) throw error;
      await this.#setAside(entry, error.message);
      return damaged(entry, error.message);
    }
  }

  async #load(entry: Entry): Promise<Session | Unloadable | undefined> {
    const { store, apps } = this.#options;
    const { identity } = summaryOf(entry);
    const App = identity.app === undefined ? undefined : apps.get(identity.app);
    if (identity.app !== undefined && !App) return lacksApp(identity);

    const lease = await store.acquire(entry.id);
    if (!lease) return undefined;
    const records = await store.read(entry.id);
    try {
      return await this.#revive(identity, App, lease, decode(records));
    } catch (error) {
      await this.#options.left(entry.id);
      if (isDamage(error) || ProblemError.from(error).problem.status === 503) throw error;
      // An application's own code has failed, and a corrected one may yet load the session.
      await store.commit([{ lease, end: "release" }]);
      return failedToStart(identity, error);
    }
  }

  async #revive(
    identity: Identity,
    App: AppClass | undefined,
    lease: Lease,
    loaded: Loaded,
  ): Promise<Session> {
    const { registry, log, keep } = this.#options;
    const source = snapshotSource(identity, loaded.snapshot, App);
    const receipts = new Receipts(loaded);
    const session = registry.start(identity, source, eventLogOf(loaded));
    session.receipts = receipts;
    keep(session, lease, loaded);
    for (const warning of await firstTurn(session, source)) {
      log.warn({ session: identity.id }, warning);
    }
    if (session.endReason === "quit") throw new Error("Its application quit at once.");
    await session.keeper?.confirm();
    return session;
  }

  async #setAside({ id, name }: Entry, damage: string): Promise<void> {
    const { store, log } = this.#options;
    log.error({ session: id, name }, `The session is damaged, and has been set aside. ${damage}`);
    const lease = await store.acquire(id);
    // If this fails, the next request finds the same damage.
    if (lease) await store.commit([{ lease, damage, end: "release" }]);
  }
}

const quoted = JSON.stringify;

function damaged({ id, name }: Entry, damage: string): Unloadable {
  const detail = `The stored session ${quoted(name)} is damaged, and has been set aside. ${damage}`;
  return new Unloadable(id, new ProblemError(B_BAD_DATA, detail, { status: 500 }));
}

function lacksApp({ id, name, app }: Identity): Unloadable {
  const detail =
    `The stored session ${quoted(name)} runs the app ${quoted(app)}, which this server has not ` +
    `loaded. Start the server with that --app, or close the session.`;
  return new Unloadable(id, new ProblemError(B_LAUNCH_FAILED, detail, { status: 409 }));
}

function failedToStart({ id, name }: Identity, cause: unknown): Unloadable {
  const detail = `The stored session ${quoted(name)} failed to start, and is kept. ${messageOf(cause)}`;
  return new Unloadable(id, new ProblemError(B_ERROR, detail, { status: 500 }, { cause }));
}
