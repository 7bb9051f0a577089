import { bodyFromJson, bodyToJson } from "../../../../proto/envelope/json.js";
import type { Problem } from "../../../../proto/protocol.js";
import { roughBytes } from "../events.js";
import { limits } from "../limits.js";
import { ProblemError } from "../problem.js";
import { uncertain } from "./failures.js";
import { type Loaded, numbered, RECEIPT, type Records, seal } from "./records.js";

/** Tells a request from every other, so that it can be sent again and still run once. */
export interface Ticket {
  readonly client: string;
  readonly id: number;
  /** The client will never again send a request with a lower id. */
  readonly oldest: number;
  /** Set where the request may have arrived before: when it was first sent, at the earliest. */
  readonly firstSentAt?: number | undefined;
}

interface StoredReceipt extends Pick<Ticket, "client" | "id" | "oldest"> {
  readonly at: number;
  /** Neither, for a request that was not done yet or whose reply is too long to keep. */
  readonly result?: Record<string, unknown>;
  readonly error?: Record<string, unknown>;
}

interface Receipt extends Pick<Ticket, "client" | "id" | "oldest"> {
  readonly at: number;
  /** Gives what the request gave. */
  replay: () => object | Promise<object>;
  result?: object;
  error?: Problem;
  /** The number in its record's key. Reusing these spares most commits a deletion. */
  slot?: number;
  /** Its request's place in the session's queue. */
  readonly place?: number;
}

interface Client {
  oldest: number;
  readonly receipts: Map<number, Receipt>;
}

/** Allows for the clocks of two nodes, and for a request's time on the way. */
const MARGIN_MS = 5000;

/** The replies of a session that their clients may not have received. They are stored with its changes. */
export class Receipts {
  /** A request sent before this time may have run and left no receipt. */
  forgottenAt = 0;
  readonly #clients = new Map<string, Client>();
  /** Oldest first. */
  readonly #all = new Set<Receipt>();
  readonly #unwritten = new Set<Receipt>();
  readonly #freeSlots: number[] = [];
  #slots = 0;

  constructor(loaded?: Loaded) {
    if (!loaded) return;
    this.forgottenAt = loaded.head.forgottenAt;
    const stored = numbered<StoredReceipt>(loaded.records, RECEIPT);
    stored.sort(([, a], [, b]) => a.at - b.at || a.id - b.id);
    for (const [slot, { client, id, oldest, at, ...reply }] of stored) {
      this.#slots = Math.max(this.#slots, slot + 1);
      this.#add({ client, id, oldest, at, slot, replay: () => replyFrom(reply) });
    }
  }

  /** Runs a request, unless it has run. Then it gives the same reply again. */
  once(ticket: Ticket, place: number, run: () => Promise<object>): object | Promise<object> {
    const { client, id, oldest, firstSentAt = Infinity } = ticket;
    const known = this.#clients.get(client);
    const earlier = known?.receipts.get(id);
    if (earlier) return earlier.replay();
    if (id < (known?.oldest ?? 0) || firstSentAt <= this.forgottenAt) {
      throw uncertain("This request was sent before, too long ago to tell what came of it.");
    }
    const reply = run();
    const receipt: Receipt = { client, id, oldest, place, at: Date.now(), replay: () => reply };
    this.#add(receipt);
    this.#unwritten.add(receipt);
    // These run before the commit that holds the request's changes, so that holds the reply too.
    reply.then(
      (result) => this.#complete(receipt, { result }),
      (error: unknown) => this.#complete(receipt, { error: ProblemError.from(error).problem }),
    );
    return reply;
  }

  /** Adds the new receipts to a commit. A request with nothing in it yet can simply run again. */
  writeTo(records: Records, published: number): void {
    for (const receipt of this.#unwritten) {
      if ((receipt.place ?? 0) >= published) continue;
      this.#unwritten.delete(receipt);
      receipt.slot ??= this.#freeSlots.pop() ?? this.#slots++;
      records.set(`${RECEIPT}${receipt.slot}`, textOf(receipt));
    }
  }

  #complete(receipt: Receipt, reply: Pick<Receipt, "result" | "error">): void {
    if (!this.#all.has(receipt)) return;
    if (roughBytes(reply) <= limits.receipts.replyBytes) Object.assign(receipt, reply);
    else receipt.replay = () => replyFrom({});
    this.#unwritten.add(receipt);
  }

  #add(receipt: Receipt): void {
    let client = this.#clients.get(receipt.client);
    if (!client) this.#clients.set(receipt.client, (client = { oldest: 0, receipts: new Map() }));
    client.oldest = Math.max(client.oldest, Math.min(receipt.oldest, receipt.id));
    client.receipts.set(receipt.id, receipt);
    this.#all.add(receipt);

    for (const each of client.receipts.values()) {
      if (each.id >= client.oldest) break;
      this.#drop(each);
    }
    for (const each of this.#all) {
      const { items, ms } = limits.receipts;
      if (this.#all.size <= items && each.at > receipt.at - ms) break;
      this.forgottenAt = Math.max(this.forgottenAt, each.at + MARGIN_MS);
      this.#drop(each);
    }
  }

  #drop(receipt: Receipt): void {
    const receipts = this.#clients.get(receipt.client)?.receipts;
    receipts?.delete(receipt.id);
    if (receipts?.size === 0) this.#clients.delete(receipt.client);
    this.#all.delete(receipt);
    this.#unwritten.delete(receipt);
    if (receipt.slot !== undefined) this.#freeSlots.push(receipt.slot);
  }
}

function textOf({ client, id, oldest, at, result, error }: Receipt): string {
  return seal({
    client,
    id,
    oldest,
    at,
    result: result && bodyToJson(result),
    error: error && bodyToJson(error),
  });
}

function replyFrom({ result, error }: Pick<StoredReceipt, "result" | "error">): object {
  if (result) return bodyFromJson(result);
  if (error) throw ProblemError.of(bodyFromJson(error) as Problem);
  throw uncertain("This request was sent before, and its reply was not kept.");
}
