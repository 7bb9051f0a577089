import { randomBytes } from "node:crypto";
import { B_MISMATCHED_VALUES } from "../../../proto/constants/status.js";
import type { StatusError } from "../../../proto/status.js";
import { type Argument, RedisLink } from "./redis-link.js";
import {
  checkFormat,
  type Cluster,
  type ClusterListener,
  type ClusterNode,
  type Description,
} from "./store.js";

const RENEWALS_PER_LEASE = 5;
/** A node gives its lease up this early, in case its clock runs slower than that of Redis. */
const TRUSTED_PART = 0.9;

/** One unbroken stretch of a node's life in the cluster. Its sessions' leases last as long. */
export interface Term {
  /** A random word and the node's address. */
  readonly id: string;
  until: number;
}

export function nodeOf(id: string): ClusterNode {
  return { id, url: id.slice(id.indexOf(" ") + 1) };
}

export function valuesOf({ signature, createdAt, ephemeral, about }: Description): Argument[] {
  return [signature, createdAt, Number(ephemeral), about];
}

/**
 * Renews one lease for all of a node's sessions. Any doubt ends the term, since Redis may have given
 * the sessions away or come back with older data, and the node then joins afresh.
 */
export class Membership implements Cluster {
  readonly link: RedisLink;
  /** This node's ephemeral sessions. They outlive a term, so each new one enters them again. */
  readonly ephemeral = new Map<string, Description>();
  readonly #leaseMs: number;
  #node: { url: string; listener: ClusterListener } | undefined;
  #term: Term | undefined;
  #lastId = "";
  #joining: Promise<Term> | undefined;
  #failure: StatusError | undefined;
  #renewals: NodeJS.Timeout | undefined;

  constructor(url: string, leaseMs: number) {
    this.#leaseMs = leaseMs;
    this.link = new RedisLink(url, leaseMs / 2, {
      up: () => void this.#renew(),
      down: (failure) => this.#lapse(failure),
    });
  }

  async join(url: string, listener: ClusterListener): Promise<void> {
    await this.link.connect();
    this.#node = { url, listener };
    await this.term().catch((error: unknown) => {
      const { status, message } = error as StatusError;
      if (status === B_MISMATCHED_VALUES) throw error;
      listener.lapsed(message);
    });
    const interval = this.#leaseMs / RENEWALS_PER_LEASE;
    this.#renewals = setInterval(() => void this.#renew(), interval).unref();
  }

  async nodes(): Promise<ClusterNode[]> {
    return (await this.link.run<string[]>("nodes", [this.#lastId])).map(nodeOf);
  }

  /** The term that holds at this moment. A paused process finds out here, before any timer runs. */
  current(): Term | undefined {
    if (this.#term && performance.now() >= this.#term.until) this.#lapse(this.#late());
    return this.#term;
  }

  /** The current term, or a new one. */
  async term(): Promise<Term> {
    return this.current() ?? (this.#joining ??= this.#enter().finally(() => this.#entered()));
  }

  trouble(): string | undefined {
    if (this.current()) return undefined;
    const failure = this.link.isUp ? this.#failure : undefined;
    return (failure ?? this.link.unavailable()).message;
  }

  async leave(): Promise<void> {
    clearInterval(this.#renewals);
    this.#node = undefined;
    await this.#joining?.catch(() => undefined);
    this.#term = undefined;
    // If Redis is away, the lease runs out by itself.
    await this.link.run("leave", [this.#lastId]).catch(() => undefined);
    this.link.close();
  }

  async #enter(): Promise<Term> {
    const node = this.#node;
    if (!node) throw this.link.unavailable("this node is not in the cluster");
    const term = { id: `${randomBytes(8).toString("hex")} ${node.url}`, until: this.#deadline() };
    const sessions = [...this.ephemeral].flatMap(([id, description]) => [
      id,
      description.name,
      ...valuesOf(description),
    ]);
    const values = [term.id, this.#lastId, this.#leaseMs, ...sessions];
    try {
      const [format, displaced] = await this.link.run<[number, string[]]>("join", values);
      checkFormat(format, this.link.place);
      this.#lastId = term.id;
      this.#term = term;
      for (const id of displaced) node.listener.displaced(id);
      return term;
    } catch (error) {
      throw (this.#failure = error as StatusError);
    }
  }

  #entered(): void {
    this.#joining = undefined;
  }

  /** Never rejects: a failure has ended the term, and the next renewal tries again. */
  async #renew(): Promise<void> {
    try {
      const term = await this.term();
      const until = this.#deadline();
      const nodes = await this.link.run<string[] | null>("renew", [term.id, this.#leaseMs]);
      if (term !== this.#term) return;
      if (!nodes) return this.#lapse(this.#late());
      term.until = until;
      this.#node?.listener.roster(new Set(nodes));
    } catch {
      // `trouble()` tells of it.
    }
  }

  /** Counted from before the request is sent, so it falls earlier here than in Redis. */
  #deadline(): number {
    return performance.now() + this.#leaseMs * TRUSTED_PART;
  }

  #late(): StatusError {
    return this.link.unavailable("this node's lease ran out");
  }

  #lapse(failure: StatusError): void {
    if (!this.#term) return;
    this.#term = undefined;
    this.#failure = failure;
    this.#node?.listener.lapsed(failure.message);
  }
}
