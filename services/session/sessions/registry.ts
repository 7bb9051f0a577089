import { randomBytes } from "node:crypto";
import type { Logger } from "pino";
import {
  B_BAD_PORT_ID,
  B_BAD_VALUE,
  B_NAME_IN_USE,
  B_SHUTTING_DOWN,
} from "../../../proto/constants/status.js";
import { FAULT_PREFIX } from "../../../proto/protocol.js";
import { StatusError } from "../../../proto/status.js";
import { listNames } from "../../../proto/suggest.js";
import { restore } from "../kit/host.js";
import type { EventLog } from "./events.js";
import { type Limits, limits, overLimit } from "./limits.js";
import type { Storage } from "./persistence/storage.js";
import { ProblemError } from "./problem.js";
import { Queue } from "./queue.js";
import { type Identity, Session } from "./session.js";
import type { Source } from "./sources.js";
import { hashToken, newSessionToken } from "./tokens.js";

export interface Opened {
  session: Session;
  controlToken: string;
  viewToken: string;
  warnings: string[];
}

/** A name that the store holds for a session about to start. */
export interface Reservation {
  /** Call it before the session's first turn. */
  fill(session: Session): Promise<void>;
  cancel(): void;
}

/** The live sessions of this process. */
export class Registry {
  /** Set where the server has a store, which then has the last word on names. */
  storage: Storage | undefined;
  /** This server's, with what its operator has set. */
  readonly limits: Limits;
  /** Long documents wait here to be read. */
  readonly reading = new Queue();
  readonly #log: Logger;
  readonly #byId = new Map<string, Session>();
  readonly #byName = new Map<string, Session>();
  #closed = false;
  #lastCreatedAt = 0;

  constructor(log: Logger, values: Limits = limits) {
    this.limits = values;
    this.#log = log;
  }

  get size(): number {
    return this.#byId.size;
  }

  /** Oldest first. */
  all(): Session[] {
    return [...this.#byId.values()];
  }

  /** By id, or else by name. */
  named(reference: string): Session | undefined {
    return this.#byId.get(reference) ?? this.#byName.get(reference);
  }

  /** By id, by name, or else the oldest session with that signature. */
  find(reference: string): Session | undefined {
    return this.named(reference) ?? this.#bySignature(reference);
  }

  get(reference: string): Session {
    const session = this.find(reference);
    if (session) return session;
    throw noSuchSession(reference, [...this.#byName.keys()]);
  }

  /** Makes a new session. It can be found at once, and has settled when this resolves. */
  async open(source: Source, options: { name?: string; ephemeral?: boolean }): Promise<Opened> {
    // The letter keeps an id from reading as a number, in YAML or in a shell.
    const id = `s${randomBytes(8).toString("hex")}`;
    const [controlToken, viewToken] = [newSessionToken(id), newSessionToken(id)];
    const { storage } = this;
    const names = options.name === undefined ? namesLike(source.name, id) : [fit(options.name)];
    const { name, reservation } = storage
      ? await this.#reserve(storage, id, names)
      : this.#firstFree(names);
    // Fractions of a millisecond keep the order of sessions that the store lists.
    this.#lastCreatedAt = Math.max(Date.now(), this.#lastCreatedAt + 0.001);
    const identity: Identity = {
      id,
      name,
      app: source.app,
      ephemeral: options.ephemeral ?? false,
      createdAt: this.#lastCreatedAt,
      tokens: { control: hashToken(controlToken), view: hashToken(viewToken) },
    };
    let session: Session;
    try {
      this.checkRoom();
      session = this.start(identity, source);
    } catch (error) {
      reservation?.cancel();
      throw error;
    }
    const [, faults] = await Promise.all([reservation?.fill(session), firstTurn(session, source)]);
    await storage?.confirm(session);
    return { session, controlToken, viewToken, warnings: [...(source.warnings ?? []), ...faults] };
  }

  /** For new sessions. A stored one is always let back in. */
  checkRoom(): void {
    if (this.size >= this.limits.sessions) throw overLimit("sessions", this.limits);
  }

  /** Launches a session under an identity, new or stored. A failure leaves nothing behind. */
  start(identity: Identity, source: Source, events?: EventLog): Session {
    if (this.#closed) throw shuttingDown();
    const session = new Session(identity, this.#log, this.limits, events);
    try {
      session.launch(source.build);
    } catch (error) {
      session.end("closed");
      throw error;
    }
    this.#byId.set(identity.id, session);
    this.#byName.set(identity.name, session);
    session.onEnd(() => {
      this.#byId.delete(identity.id);
      if (this.#byName.get(identity.name) === session) this.#byName.delete(identity.name);
    });
    return session;
  }

  close(): void {
    this.#closed = true;
    for (const session of this.all()) session.end("shutdown");
  }

  #bySignature(signature: string): Session | undefined {
    if (!isSignature(signature)) return undefined;
    return this.all().find((session) => session.signature === signature);
  }

  #firstFree(names: readonly string[]): Naming {
    const name = names.find((each) => !this.named(each));
    if (name === undefined) throw nameInUse(names);
    return { name };
  }

  async #reserve(storage: Storage, id: string, names: readonly string[]): Promise<Naming> {
    for (const name of names) {
      if (this.#closed) throw shuttingDown();
      const reservation = this.named(name) ? undefined : await storage.reserve(id, name);
      if (reservation) return { name, reservation };
    }
    throw nameInUse(names);
  }
}

interface Naming {
  name: string;
  reservation?: Reservation;
}

export const isSignature = (reference: string): boolean => reference.includes("/");

export function shuttingDown(): ProblemError {
  return new ProblemError(B_SHUTTING_DOWN, "The server is shutting down.");
}

/** Its words name other sessions, so they are for the operator alone. */
export class NoSuchSession extends ProblemError {}

export function noSuchSession(reference: string, names: readonly string[]): ProblemError {
  const present = names.length > 0 ? `The server has: ${listNames(names)}.` : "None is open.";
  return new NoSuchSession(B_BAD_PORT_ID, `No session ${JSON.stringify(reference)}. ${present}`);
}

function nameInUse([name]: readonly string[]): StatusError {
  const detail = `A session named ${JSON.stringify(name)} is open. Close it, or pick another name.`;
  return new StatusError(B_NAME_IN_USE, detail);
}

/** `notes`, then `notes-2` to `notes-9`, then the id, which needs no search. */
function namesLike(wish: string, id: string): string[] {
  const base = isFitName(wish) ? wish : "Application";
  return [base, ...[2, 3, 4, 5, 6, 7, 8, 9, id].map((suffix) => `${base}-${suffix}`)];
}

function fit(name: string): string {
  if (isFitName(name)) return name;
  throw new StatusError(
    B_BAD_VALUE,
    `${JSON.stringify(name)} cannot name a session. Use 1 to ${limits.nameLength} ` +
      `characters that are not all dots, and no control characters.`,
  );
}

/** A name must survive as one segment of a URL, and as one line of a terminal. */
function isFitName(name: string): boolean {
  return name.length <= limits.nameLength && !/^\.*$|[\p{Cc}\p{Cs}]/u.test(name);
}

/** Lets a new application get ready. Gives what its hooks threw, which does not end it. */
export async function firstTurn(session: Session, { snapshot }: Source): Promise<string[]> {
  try {
    return await session.request(async (turn) => {
      // The launch has used up some of this turn's slice.
      session.queue.busySince = session.startedAt;
      if (!snapshot) return [];
      await turn.settle();
      try {
        return restore(turn.desktop, snapshot);
      } catch (error) {
        // At once, so that what is half restored is never published.
        session.end("closed");
        throw error;
      }
    });
  } catch (error) {
    const { faults } = ProblemError.from(error).problem;
    if (faults) return faults.map((fault) => FAULT_PREFIX + fault);
    session.end("closed");
    throw error;
  }
}
