import type { WebSocket } from "@fastify/websocket";
import { B_BAD_VALUE, B_MISMATCHED_VALUES } from "../../../../proto/constants/status.js";
import {
  type ClientFrame,
  FrameError,
  type HelloParams,
  type HelloResult,
  isCompatible,
  type ServerFrame,
} from "../../../../proto/envelope/frames.js";
import { PROTOCOL_VERSION } from "../../../../proto/protocol.js";
import { StatusError } from "../../../../proto/status.js";
import { limits } from "../../sessions/limits.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import { type Carrier, Channel, type Peer, type Repeater } from "./channel.js";
import type { ResumableChannels } from "./resumable.js";
import type { Encoded } from "./subprotocols.js";

const NORMAL_CLOSURE = 1000;
const GOING_AWAY = 1001;
const HOLD_BACK_MS = 100;

/** One socket: it reads frames, shakes hands, and keeps what it has not sent within bounds. */
export class Connection implements Carrier {
  readonly #socket: WebSocket;
  readonly #resumable: ResumableChannels;
  readonly #hasStore: boolean;
  readonly #maxFrameBytes: number;
  #channel: Channel;
  /** Set by the handshake. */
  #key: string | undefined;
  #heard = true;
  /** Runs while the socket is not read, because so many of its requests are unanswered. */
  #heldBack: NodeJS.Timeout | undefined;

  constructor(socket: WebSocket, peer: Peer, service: Service, resumable: ResumableChannels) {
    this.#socket = socket;
    this.#resumable = resumable;
    this.#hasStore = service.storage !== undefined;
    this.#maxFrameBytes = service.registry.limits.bodyBytes;
    this.#channel = new Channel(service, peer, this);
    const heartbeat = setInterval(() => this.#checkPulse(), limits.heartbeatMs).unref();
    socket.on("message", (data: Buffer, isBinary) => this.#receive(data, isBinary));
    socket.on("pong", () => (this.#heard = true));
    socket.on("close", (code) => {
      clearInterval(heartbeat);
      clearTimeout(this.#heldBack);
      this.#closed(code);
    });
  }

  send(data: Encoded): void {
    const socket = this.#socket;
    if (this.#heldBack && this.#channel.unanswered < limits.pipelined / 2) this.#readOn();
    const unsent = socket.bufferedAmount;
    if (unsent < limits.unsentPauseBytes) return socket.send(data);
    if (unsent > limits.unsentBytes) return this.drop();
    socket.pause();
    socket.send(data, () => {
      this.#heard = true;
      if (socket.bufferedAmount < limits.unsentPauseBytes) socket.resume();
    });
  }

  drop(): void {
    this.#socket.terminate();
  }

  #receive(data: Buffer, isBinary: boolean): void {
    // Frames that linger in a socket that was replaced will come again on the new one.
    if (this.#channel.carrier !== this) return;
    this.#heard = true;
    let frame: ClientFrame | undefined;
    try {
      frame = this.#channel.peer.codec.decode(data, isBinary);
      this.#handle(frame, data.length);
      if (this.#channel.unanswered >= limits.pipelined) this.#holdBack();
    } catch (error) {
      const id = error instanceof FrameError ? error.id : (frame?.id ?? 0);
      this.#answer({ id, error: ProblemError.from(error).problem });
    }
  }

  /** Only while answers come: the rest may be waiting for a request that is still to be read. */
  #holdBack(): void {
    this.#socket.pause();
    const { answered } = this.#channel;
    this.#heldBack ??= setTimeout(() => {
      this.#heldBack = undefined;
      if (this.#channel.answered === answered) return this.#readOn();
      // No pong can be read meanwhile.
      this.#heard = true;
      this.#holdBack();
    }, HOLD_BACK_MS);
  }

  #readOn(): void {
    clearTimeout(this.#heldBack);
    this.#heldBack = undefined;
    if (this.#socket.bufferedAmount < limits.unsentPauseBytes) this.#socket.resume();
  }

  #handle(frame: ClientFrame, bytes: number): void {
    if (frame.op === "hello") return this.#hello(frame);
    if (frame.ack) this.#channel.acknowledge(frame.ack);
    if (frame.op === "ping") this.#answer({ id: frame.id, result: {} });
    else this.#channel.request(frame, bytes);
  }

  /** For what concerns this socket alone, and is never sent again. */
  #answer(frame: ServerFrame): void {
    this.send(this.#channel.peer.codec.encode(frame));
  }

  #hello({ id, params, ack = 0 }: ClientFrame): void {
    const { version, channel: key } = (params ?? {}) as Partial<HelloParams>;
    checkVersion(version);
    if (this.#key !== undefined || this.#channel.received > 0) {
      throw new StatusError(B_BAD_VALUE, "hello must be a socket's first request.");
    }
    if (this.#hasStore) this.#channel.repeater = repeaterFrom(params ?? {});
    const missed = key === undefined ? undefined : this.#resume(key, ack);
    const result: HelloResult = {
      version: PROTOCOL_VERSION,
      channel: (this.#key ??= this.#resumable.add(this.#channel)),
      resumed: missed !== undefined,
      received: this.#channel.received,
      repeats: this.#channel.repeater !== undefined,
      maxFrameBytes: this.#maxFrameBytes,
    };
    this.#answer({ id, result });
    for (const data of missed ?? []) this.send(data);
  }

  /** Gives the frames that the client missed, if the channel can be taken up without a gap. */
  #resume(key: string, ack: number): Encoded[] | undefined {
    const channel = this.#resumable.take(key, this.#channel.peer);
    const missed = channel?.framesAfter(ack);
    if (channel && missed) {
      channel.carrier = this;
      this.#channel = channel;
      this.#key = key;
    } else if (channel) {
      this.#resumable.remove(key);
    }
    return missed;
  }

  #checkPulse(): void {
    if (this.#heard) this.#socket.ping();
    else this.drop();
    this.#heard = false;
  }

  #closed(code: number): void {
    if (this.#channel.carrier !== this) return;
    if (this.#key === undefined) this.#channel.close();
    else if (code === NORMAL_CLOSURE || code === GOING_AWAY) this.#resumable.remove(this.#key);
    else this.#resumable.park(this.#key);
  }
}

function repeaterFrom({ client, sent }: Partial<HelloParams>): Repeater | undefined {
  if (client === undefined) return undefined;
  const { through = 0, age = 0 } = sent ?? {};
  if (typeof client !== "string" || !/^[\w-]{16,64}$/.test(client)) {
    throw new StatusError(B_BAD_VALUE, `"client" must be 16 to 64 letters, digits and dashes.`);
  }
  if (![through, age].every((value) => Number.isFinite(value) && value >= 0)) {
    throw new StatusError(B_BAD_VALUE, `"sent" needs two numbers, "through" and "age".`);
  }
  return { client, through, since: Date.now() - age };
}

function checkVersion(version: unknown): void {
  if (typeof version === "string" && isCompatible(PROTOCOL_VERSION, version)) return;
  const theirs = typeof version === "string" ? `speaks protocol ${version}` : `names no "version"`;
  const detail = `The client ${theirs}, and this server speaks protocol ${PROTOCOL_VERSION}.`;
  throw new StatusError(B_MISMATCHED_VALUES, detail);
}
