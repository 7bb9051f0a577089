import type { ClientFrame, ServerFrame } from "../../../../proto/envelope/frames.js";
import type { SessionEvent } from "../../../../proto/protocol.js";
import type { Grant } from "../../sessions/access.js";
import { Backlog } from "../../sessions/backlog.js";
import { limits, overLimit } from "../../sessions/limits.js";
import { traitsOf } from "../../sessions/operations/index.js";
import type { Caller, Sender } from "../../sessions/operations/operation.js";
import type { Ticket } from "../../sessions/persistence/receipts.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import type { Codec, Encoded } from "./subprotocols.js";

/** What a socket's upgrade request settled. Only a socket with the same may take its place. */
export interface Peer extends Sender {
  readonly address: string;
  /** The session of a socket at `S/ws`. */
  readonly session: string | undefined;
  readonly codec: Codec;
}

export interface Repeater {
  readonly client: string;
  /** The requests up to this id may have arrived before, but not before that time. */
  readonly through: number;
  readonly since: number;
}

/** The socket that carries a channel for now. */
export interface Carrier {
  send(data: Encoded): void;
  drop(): void;
}

/** One client's requests and subscriptions. Once it is resumable, it outlives its socket. */
export class Channel {
  readonly peer: Peer;
  carrier: Carrier | undefined;
  /** The id of the latest request. */
  received = 0;
  /** Set where the client repeats what an earlier channel left unanswered. */
  repeater: Repeater | undefined;
  answered = 0;
  unanswered = 0;
  #unansweredBytes = 0;
  readonly #service: Service;
  /** The waits and subscriptions that are going on, by request id. */
  readonly #cancellable = new Map<number, AbortController>();
  #unacknowledged: Backlog<Encoded> | undefined;

  constructor(service: Service, peer: Peer, carrier: Carrier) {
    this.#service = service;
    this.peer = peer;
    this.carrier = carrier;
  }

  makeResumable(): void {
    this.#unacknowledged ??= new Backlog(limits.unacknowledged);
  }

  acknowledge(seq: number): void {
    this.#unacknowledged?.dropThrough(seq);
  }

  /** The frames that followed one, or undefined if they are no longer all here. */
  framesAfter(seq: number): Encoded[] | undefined {
    const frames = this.#unacknowledged;
    return frames && seq >= frames.dropped && seq <= frames.last ? frames.after(seq) : undefined;
  }

  request(
    { id, op, session = this.peer.session, params, oldest = 0 }: ClientFrame,
    bytes: number,
  ): void {
    // A request that comes again after a reconnection has had its run.
    if (this.#unacknowledged && id <= this.received) return;
    this.received = id;
    if (op === "cancel") {
      this.#cancel((params as { request?: number } | undefined)?.request ?? -1);
      this.send({ id, result: {} });
      return;
    }
    try {
      this.#admit(bytes);
    } catch (error) {
      const { problem } = ProblemError.from(error);
      this.#service.metrics.countRefusal(problem);
      return this.send({ id, error: problem });
    }
    this.#service
      .call(
        { op, session, params, ticket: this.#ticketFor(id, oldest) },
        new ChannelCaller(this, id),
      )
      .then((result) => {
        if (!traitsOf(op).streams) this.forget(id);
        this.send({ id, result });
        this.#discharge(bytes);
      })
      .catch((error: unknown) => {
        this.#discharge(bytes);
        this.#cancel(id);
        this.send({ id, error: ProblemError.from(error).problem });
      });
  }

  send(frame: ServerFrame): void {
    const kept = this.#unacknowledged;
    if (kept) frame.seq = kept.last + 1;
    const data = this.peer.codec.encode(frame);
    kept?.push(data, data.length);
    this.carrier?.send(data);
  }

  signalFor(id: number): AbortSignal {
    // A client that reuses an id could never cancel the earlier request.
    this.#cancel(id);
    const controller = new AbortController();
    this.#cancellable.set(id, controller);
    return controller.signal;
  }

  forget(id: number): void {
    this.#cancellable.delete(id);
  }

  /** Ends every wait and subscription. Requests that are queued still run. */
  close(): void {
    this.carrier = undefined;
    this.#unacknowledged = undefined;
    for (const id of this.#cancellable.keys()) this.#cancel(id);
  }

  /** Bounds what waits for a session that is loading or on another node, as well as for a live one. */
  #admit(bytes: number): void {
    const { rates, registry } = this.#service;
    const { queuedRequests, queuedBytes } = registry.limits;
    rates.count(this.peer.address);
    if (this.unanswered >= queuedRequests) throw overLimit("queuedRequests", registry.limits);
    if (this.#unansweredBytes + bytes > queuedBytes)
      throw overLimit("queuedBytes", registry.limits);
    this.unanswered++;
    this.#unansweredBytes += bytes;
  }

  #discharge(bytes: number): void {
    this.answered++;
    this.unanswered--;
    this.#unansweredBytes -= bytes;
  }

  #ticketFor(id: number, oldest: number): Ticket | undefined {
    if (!this.repeater) return undefined;
    const { client, through, since } = this.repeater;
    return { client, id, oldest, firstSentAt: id <= through ? since : undefined };
  }

  #cancel(id: number): void {
    this.#cancellable.get(id)?.abort();
    this.forget(id);
  }
}

class ChannelCaller implements Caller {
  readonly grant: Grant;
  readonly baseUrl: string;
  readonly #channel: Channel;
  readonly #id: number;

  constructor(channel: Channel, id: number) {
    this.grant = channel.peer.grant;
    this.baseUrl = channel.peer.baseUrl;
    this.#channel = channel;
    this.#id = id;
  }

  get requestId(): string {
    return `${this.#channel.peer.requestId}/${this.#id}`;
  }

  signal(): AbortSignal {
    return this.#channel.signalFor(this.#id);
  }

  push(event: SessionEvent): void {
    this.#channel.send({ id: this.#id, event });
    if (event.type === "ended") this.#channel.forget(this.#id);
  }
}
