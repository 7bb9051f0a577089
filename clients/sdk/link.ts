import {
  type HelloParams,
  type HelloResult,
  isCompatible,
  type ServerFrame,
} from "../../proto/envelope/frames.js";
import { encodeClientFrame } from "../../proto/envelope/protobuf.js";
import { type Problem, PROTOCOL_VERSION } from "../../proto/protocol.js";
import type { Address } from "./address.js";
import { type BehestError, connectionError, errorFrom, VersionError } from "./errors.js";
import { Socket } from "./socket.js";

/** How many frames the server is made to keep before it is told that they arrived. */
const ACK_EVERY = 128;

export interface LinkListener {
  /** What has been sent and not answered, if anything. */
  unanswered(): HelloParams["sent"];
  /** The handshake is done. It comes before any frame that the server replays. */
  opened(hello: HelloResult): void;
  frame(frame: ServerFrame): void;
  /** The link could not be opened, or was lost. */
  down(error: BehestError): void;
}

/** A channel to the server, over one socket after another: handshake, receipts and pulse. */
export class Link {
  readonly #address: Address;
  readonly #heartbeatMs: number;
  readonly #listener: LinkListener;
  readonly #client = randomHex();
  #state: "down" | "opening" | "open" | "closed" = "down";
  #socket: Socket | undefined;
  #channel: string | undefined;
  #seq = 0;
  #pulse: ReturnType<typeof setInterval> | undefined;
  #silentBeats = 0;

  constructor(address: Address, heartbeatMs: number, listener: LinkListener) {
    this.#address = address;
    this.#heartbeatMs = heartbeatMs;
    this.#listener = listener;
  }

  /** The socket, once it can take requests. */
  get socket(): Socket | undefined {
    return this.#state === "open" ? this.#socket : undefined;
  }

  open(): void {
    if (this.#state !== "down") return;
    this.#state = "opening";
    Socket.open(this.#address).then(
      (socket) => this.#greet(socket),
      (error: unknown) => this.#fail(error as BehestError),
    );
  }

  close(): void {
    this.#state = "closed";
    clearInterval(this.#pulse);
    this.#socket?.close();
  }

  #greet(socket: Socket): void {
    if (this.#state === "closed") return socket.close();
    this.#socket = socket;
    socket.listener = { frame: (frame) => this.#receive(frame), closed: () => this.#lose() };
    this.#silentBeats = 0;
    this.#pulse = setInterval(() => this.#beat(), this.#heartbeatMs);
    (this.#pulse as { unref?: () => void }).unref?.();
    const params: HelloParams = {
      version: PROTOCOL_VERSION,
      channel: this.#channel,
      client: this.#client,
      sent: this.#listener.unanswered(),
    };
    socket.send(encodeClientFrame({ id: 0, op: "hello", params, ack: this.#seq }));
  }

  #receive(frame: ServerFrame): void {
    this.#silentBeats = 0;
    if (this.#state === "opening") return this.#welcome(frame);
    if (frame.seq) {
      this.#seq = frame.seq;
      if (frame.seq % ACK_EVERY === 0) this.#ping();
    }
    this.#listener.frame(frame);
  }

  #welcome({ result, error }: ServerFrame): void {
    const refusal = error ? refusalFrom(error as Problem) : mismatch(result as HelloResult);
    if (refusal) return this.#fail(refusal);
    const hello = result as HelloResult;
    this.#state = "open";
    this.#channel = hello.channel;
    if (!hello.resumed) this.#seq = 0;
    this.#listener.opened(hello);
  }

  #ping(): void {
    this.socket?.send(encodeClientFrame({ id: 0, op: "ping", ack: this.#seq }));
  }

  /** A half-open socket never closes by itself, so silence after a ping counts as its end. */
  #beat(): void {
    if (++this.#silentBeats > 2) this.#lose();
    else this.#ping();
  }

  #lose(): void {
    this.#fail(connectionError(`The connection to ${this.#address.base.href} was lost.`));
  }

  #fail(error: BehestError): void {
    if (this.#state === "closed") return;
    this.#state = "down";
    clearInterval(this.#pulse);
    this.#socket?.drop();
    this.#socket = undefined;
    this.#listener.down(error);
  }
}

/** `randomUUID` is missing from pages that came over plain HTTP. */
function randomHex(): string {
  const words = [...crypto.getRandomValues(new Uint32Array(4))];
  return words.map((word) => word.toString(16).padStart(8, "0")).join("");
}

function refusalFrom(problem: Problem): BehestError {
  return problem.code === "B_MISMATCHED_VALUES" ? new VersionError(problem) : errorFrom(problem);
}

function mismatch({ version }: HelloResult): VersionError | undefined {
  if (isCompatible(PROTOCOL_VERSION, version)) return undefined;
  const detail = `This client speaks protocol ${PROTOCOL_VERSION}, and the server ${version}.`;
  return new VersionError({
    title: "Bad Request",
    status: 400,
    code: "B_MISMATCHED_VALUES",
    detail,
  });
}
