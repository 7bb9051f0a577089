import type { Logger } from "pino";
import { B_ERROR } from "../../../../proto/constants/status.js";
import type { StatusError } from "../../../../proto/status.js";
import { Journal, type Outcome, type SnapshotHeader } from "../../kit/host.js";
import { HEAD, type Lease, type Write } from "../../store/store.js";
import { messageOf, ProblemError } from "../problem.js";
import type { EndReason, Session } from "../session.js";
import type { Committable, Committer } from "./committer.js";
import { commitFailure, interrupted, isInterruption } from "./failures.js";
import { StoredHistory } from "./history.js";
import {
  addDelta,
  descriptionOf,
  type Head,
  type Loaded,
  type Records,
  seal,
  subtract,
} from "./records.js";

export interface KeeperOptions {
  readonly lease: Lease;
  readonly committer: Committer;
  readonly log: Logger;
  /** Absent for a new session. */
  readonly loaded?: Loaded;
  /** Called once the session has ended and the store has heard the last of it. */
  readonly onDone: () => void;
}

/** One commit of one session's. Its promise is made only for someone who waits. */
class Commit {
  lastEvent = 0;
  isLast = false;
  #promise: Promise<void> | undefined;
  #settle: { resolve(): void; reject(error: unknown): void } | undefined;

  get promise(): Promise<void> {
    return (this.#promise ??= new Promise(
      (resolve, reject) => (this.#settle = { resolve, reject }),
    ));
  }

  succeed(): void {
    this.#settle?.resolve();
  }

  fail(error: ProblemError): void {
    this.#settle?.reject(error);
  }
}

/**
 * Keeps one live session and the store in step. If they part, the session in memory is given up:
 * nobody has seen what it had beyond the store, and the next request loads it again.
 */
export class Keeper implements Committable {
  readonly #session: Session;
  readonly #lease: Lease;
  readonly #committer: Committer;
  readonly #log: Logger;
  readonly #onDone: () => void;
  readonly #journal: Journal;
  readonly #history: StoredHistory;
  #lastStoredEvent: number;
  /** Until the first outcome. */
  #loaded: Loaded | undefined;
  /** From the first outcome on. */
  #header: SnapshotHeader | undefined;
  #isInStore: boolean;
  #staged: Records = new Map();
  #ending: Write["end"];
  #next: Commit | undefined;
  #underWay: Commit | undefined;
  /** Why requests can no longer be confirmed. */
  #refusal: ProblemError | undefined;
  #hasFailed = false;

  constructor(session: Session, { lease, committer, log, loaded, onDone }: KeeperOptions) {
    this.#session = session;
    this.#lease = lease;
    this.#committer = committer;
    this.#log = log;
    this.#onDone = onDone;
    this.#loaded = loaded;
    this.#isInStore = loaded !== undefined;
    this.#journal = new Journal(session.desktop);
    this.#history = new StoredHistory(loaded?.head);
    this.#lastStoredEvent = session.events.last;
    session.events.hold(() => this.#header && this.#commitSoon());
  }

  /** The first outcome of a loaded session reports old objects as created, which is no news. */
  get isRestoring(): boolean {
    return this.#loaded !== undefined;
  }

  follow(outcome: Outcome): void {
    if (this.#session.desktop.hasQuit()) return;
    try {
      const delta = this.#journal.follow(outcome);
      if (!delta) return;
      this.#header = delta.header;
      addDelta(this.#staged, delta);
    } catch (cause) {
      const detail = `The change was not stored, and is undone. ${messageOf(cause)}`;
      return this.abandon(new ProblemError(B_ERROR, detail, { status: 500 }, { cause }));
    }
    // Whatever came back differently goes out with the first real change.
    if (this.#loaded) subtract(this.#staged, this.#loaded.records);
    else this.#commitSoon();
    this.#loaded = undefined;
  }

  /** Resolves, or returns nothing, when all that the session shows now is safe to tell. */
  confirm(): Promise<void> | undefined {
    if (!this.#ending && !this.#lease.isHeld()) this.abandon(this.#gone());
    if (this.#refusal) throw this.#refusal;
    return (this.#next ?? this.#underWay)?.promise;
  }

  /** For the session to call as it ends. A shutdown only takes it out of memory. */
  end(reason: EndReason): void {
    if (this.#hasFailed) return;
    const isKept = this.isRestoring || (reason === "shutdown" && this.#header !== undefined);
    this.#ending = isKept ? "release" : "remove";
    if (isKept) this.#refusal = this.#gone();
    else this.#session.events.emit("ended", { reason });
    this.#commitSoon();
  }

  /** Gives up the session in memory, and fails every request that has seen it beyond the store. */
  abandon(failure: ProblemError): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    this.#refusal = failure;
    if (!isInterruption(failure)) {
      this.#log.error({ session: this.#lease.session, err: failure.cause }, failure.message);
    }
    this.#underWay?.fail(failure);
    this.#next?.fail(failure);
    this.#session.end("shutdown");
    this.#session.events.interrupt();
    this.#ending = this.#isInStore ? "release" : "remove";
    this.#next = undefined;
    this.#commitSoon();
  }

  take(): Write | undefined {
    const commit = this.#next;
    if (!commit) return undefined;
    const session = this.#session;
    commit.lastEvent = session.events.last;
    commit.isLast = this.#ending !== undefined;
    this.#underWay = commit;
    this.#next = undefined;
    const [lease, end] = [this.#lease, this.#ending];
    if (this.#hasFailed || end === "remove" || !this.#header) return { lease, end };

    const records = this.#staged;
    this.#staged = new Map();
    // The events of a session's creation would double its first commit, and the tree says the same.
    if (this.#isInStore) this.#history.add(session.events.after(this.#lastStoredEvent), records);
    this.#lastStoredEvent = commit.lastEvent;
    records.set(HEAD, seal(this.#head(this.#header)));
    session.receipts?.writeTo(records, session.published);
    return {
      lease,
      end,
      records,
      description: this.#isInStore ? undefined : descriptionOf(session),
    };
  }

  settle(failure: StatusError | undefined): void {
    const commit = this.#underWay as Commit;
    if (failure && !this.#hasFailed) return this.abandon(commitFailure(failure));
    this.#underWay = undefined;
    if (!this.#hasFailed) {
      this.#isInStore = true;
      this.#session.events.release(commit.lastEvent);
      if (commit.isLast && this.#ending === "release") this.#session.events.interrupt();
      commit.succeed();
    }
    if (commit.isLast && !this.#next) this.#onDone();
  }

  #head({ root, lastId, paused }: SnapshotHeader): Head {
    const { desktop, receipts } = this.#session;
    const { events, chunks } = this.#history;
    const time = desktop.clock.now();
    const [lastEvent, forgottenAt] = [this.#lastStoredEvent, receipts?.forgottenAt ?? 0];
    return { root, lastId, paused, time, lastEvent, forgottenAt, chunks, events };
  }

  #commitSoon(): void {
    if (this.#next) return;
    this.#next = new Commit();
    this.#committer.add(this);
  }

  #gone(): ProblemError {
    const { name } = this.#session.identity;
    return interrupted(`The session ${JSON.stringify(name)} has left this server's memory.`);
  }
}
