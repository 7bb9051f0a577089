import { randomBytes } from "node:crypto";
import type { Logger } from "pino";
import {
  B_BAD_PORT_ID,
  B_BAD_VALUE,
  B_NAME_IN_USE,
  B_SHUTTING_DOWN,
} from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import { listNames } from "../../../proto/suggest.js";
import { restore } from "../kit/host.js";
import { limits } from "./limits.js";
import { ProblemError } from "./problem.js";
import { type Identity, Session } from "./session.js";
import type { Source } from "./sources.js";
import { hashToken, newToken } from "./tokens.js";

export interface Opened {
  session: Session;
  controlToken: string;
  viewToken: string;
  warnings: string[];
}

/** The live sessions of this process. */
export class Registry {
  readonly #log: Logger;
  readonly #byId = new Map<string, Session>();
  readonly #byName = new Map<string, Session>();
  readonly #openListeners: ((session: Session) => void)[] = [];
  #closed = false;

  constructor(log: Logger) {
    this.#log = log;
  }

  /** Oldest first. */
  all(): Session[] {
    return [...this.#byId.values()];
  }

  /** By id, by name, or else the oldest session with that signature. */
  find(reference: string): Session | undefined {
    return this.#byId.get(reference) ?? this.#byName.get(reference) ?? this.#bySignature(reference);
  }

  get(reference: string): Session {
    const session = this.find(reference);
    if (session) return session;
    const names = [...this.#byName.keys()];
    const present = names.length > 0 ? `The server has: ${listNames(names)}.` : "None is open.";
    throw new StatusError(B_BAD_PORT_ID, `No session ${JSON.stringify(reference)}. ${present}`);
  }

  /** Hears of each session before its first turn, which reports all its objects as created. */
  onOpen(listener: (session: Session) => void): void {
    this.#openListeners.push(listener);
  }

  /** Makes a new session. It can be found at once, and has settled when this resolves. */
  async open(source: Source, options: { name?: string; ephemeral?: boolean }): Promise<Opened> {
    const [controlToken, viewToken] = [newToken(), newToken()];
    // The letter keeps an id from reading as a number, in YAML or in a shell.
    const id = `s${randomBytes(8).toString("hex")}`;
    const identity: Identity = {
      id,
      name:
        options.name === undefined ? this.#freeName(source.name, id) : this.#claim(options.name),
      app: source.app,
      ephemeral: options.ephemeral ?? false,
      createdAt: Date.now(),
      tokens: { control: hashToken(controlToken), view: hashToken(viewToken) },
    };
    const session = this.start(identity, source);
    const faults = await firstTurn(session, source);
    return { session, controlToken, viewToken, warnings: [...(source.warnings ?? []), ...faults] };
  }

  /** Launches a session under an identity, new or stored. A failure leaves nothing behind. */
  start(identity: Identity, source: Source): Session {
    if (this.#closed) throw new StatusError(B_SHUTTING_DOWN, "The server is shutting down.");
    const session = new Session(identity, this.#log);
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
      this.#byName.delete(identity.name);
    });
    for (const listener of this.#openListeners) listener(session);
    return session;
  }

  close(): void {
    this.#closed = true;
    for (const session of this.all()) session.end("shutdown");
  }

  #bySignature(signature: string): Session | undefined {
    if (!signature.includes("/")) return undefined;
    const sought = signature.toLowerCase();
    return this.all().find((session) => session.signature.toLowerCase() === sought);
  }

  #isTaken(name: string): boolean {
    return this.#byName.has(name) || this.#byId.has(name);
  }

  #claim(name: string): string {
    if (!isFitName(name)) {
      throw new StatusError(
        B_BAD_VALUE,
        `${JSON.stringify(name)} cannot name a session. Use 1 to ${limits.nameLength} ` +
          `characters that are not all dots, and no control characters.`,
      );
    }
    if (this.#isTaken(name)) {
      const detail = `A session named ${JSON.stringify(name)} is open. Close it, or pick another name.`;
      throw new StatusError(B_NAME_IN_USE, detail);
    }
    return name;
  }

  /** `notes`, then `notes-2` to `notes-9`, then the id, which needs no search. */
  #freeName(wish: string, id: string): string {
    const base = isFitName(wish) ? wish : "Application";
    if (!this.#isTaken(base)) return base;
    for (let n = 2; n < 10; n++) if (!this.#isTaken(`${base}-${n}`)) return `${base}-${n}`;
    return `${base}-${id}`;
  }
}

/** A name must survive as one segment of a URL, and as one line of a terminal. */
function isFitName(name: string): boolean {
  return name.length <= limits.nameLength && !/^\.*$|[\p{Cc}\p{Cs}]/u.test(name);
}

/** Lets a new application get ready. Gives what its hooks threw, which does not end it. */
async function firstTurn(session: Session, { snapshot }: Source): Promise<string[]> {
  try {
    return await session.request(async (turn) => {
      if (!snapshot) return [];
      await turn.settle();
      return restore(turn.desktop, snapshot);
    });
  } catch (error) {
    const { faults } = ProblemError.from(error).problem;
    if (faults) return faults.map((fault) => `The application threw: ${fault}`);
    session.end("closed");
    throw error;
  }
}
