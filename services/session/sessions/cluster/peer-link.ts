import { WebSocket } from "ws";
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { PROTOBUF_SUBPROTOCOL } from "../../../../proto/envelope/frames.js";
import { decodeServerFrame } from "../../../../proto/envelope/protobuf.js";
import type { Problem, SessionEvent } from "../../../../proto/protocol.js";
import { limits } from "../limits.js";
import { traitsOf } from "../operations/index.js";
import type { Call, Caller } from "../operations/operation.js";
import { interrupted, misdirected } from "../persistence/failures.js";
import { ProblemError } from "../problem.js";
import { CANCEL, encodeForwarded, PEER_ROUTE } from "./forwarding.js";

/** A peer may be silent for this many renewals, which is about as long as a lease. */
const SILENT_CHECKS = 5;

/** All nodes have the same operator's token, and the same limits. */
export interface LinkOptions {
  readonly token: string | undefined;
  readonly bodyBytes: number;
}

interface Pending {
  readonly caller: Caller;
  readonly streams: boolean;
  readonly resolve: (result: object) => void;
  readonly reject: (error: ProblemError) => void;
  isAnswered: boolean;
}

/** The one socket on which this node forwards calls to another. */
export class PeerLink {
  readonly #url: string;
  readonly #bodyBytes: number;
  readonly #socket: WebSocket;
  readonly #pending = new Map<number, Pending>();
  /** Until the socket opens. */
  #unsent: Uint8Array[] | undefined = [];
  #lastId = 0;
  #silence = 0;
  #failure = "it does not answer";

  /** `onClose` is given the reason if the socket never opened. */
  constructor(url: string, { token, bodyBytes }: LinkOptions, onClose: (refusal?: string) => void) {
    this.#url = url;
    this.#bodyBytes = bodyBytes;
    const headers = token === undefined ? {} : { authorization: `Bearer ${token}` };
    const address = url.replace(/^http/, "ws") + PEER_ROUTE;
    const socket = new WebSocket(address, PROTOBUF_SUBPROTOCOL, { headers });
    this.#socket = socket;
    socket.on("open", () => {
      for (const data of this.#unsent ?? []) socket.send(data);
      this.#unsent = undefined;
    });
    socket.on("message", (data: Buffer) => this.#receive(data));
    socket.on("pong", () => (this.#silence = 0));
    socket.on("error", ({ message }) => (this.#failure = message));
    socket.on("close", () => {
      onClose(this.#unsent && this.#failure);
      this.#failAll();
    });
  }

  run(call: Call, caller: Caller): Promise<object> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      const data = encodeForwarded({ id, call, sender: caller });
      if (data.length > this.#bodyBytes) throw tooLarge(this.#bodyBytes);
      const { reads, streams = false } = traitsOf(call.op);
      this.#pending.set(id, { caller, streams, resolve, reject, isAnswered: false });
      this.#send(data);
      if (!reads && !streams) return;
      const signal = caller.signal();
      const cancel = () => this.#cancel(id, caller);
      if (signal.aborted) cancel();
      else signal.addEventListener("abort", cancel);
    });
  }

  /** A node that has its lease may still be cut off from this one. */
  checkPulse(): void {
    if (++this.#silence > SILENT_CHECKS) this.close();
    else if (this.#socket.readyState === WebSocket.OPEN) this.#socket.ping();
  }

  close(): void {
    this.#socket.terminate();
  }

  #send(data: Uint8Array): void {
    if (this.#unsent) this.#unsent.push(data);
    else if (this.#socket.bufferedAmount > limits.unsentBytes) this.close();
    else this.#socket.send(data);
  }

  #cancel(id: number, sender: Caller): void {
    const pending = this.#pending.get(id);
    if (!pending) return;
    this.#send(encodeForwarded({ id, call: { op: CANCEL }, sender }));
    if (pending.isAnswered) this.#pending.delete(id);
    else this.#pending.set(id, { ...pending, streams: false });
  }

  #receive(data: Buffer): void {
    this.#silence = 0;
    const { id, result, error, event } = decodeServerFrame(data);
    const pending = this.#pending.get(id);
    if (!pending) return;
    const goesOn = event ? (event as SessionEvent).type !== "ended" : pending.streams && !error;
    if (!goesOn) this.#pending.delete(id);
    if (event) return pending.caller.push?.(event as SessionEvent);
    pending.isAnswered = true;
    if (error) pending.reject(ProblemError.of(error as Problem));
    else pending.resolve(result ?? {});
  }

  #failAll(): void {
    const error = this.#unsent
      ? misdirected(`The node at ${this.#url} cannot be reached.`)
      : interrupted(`The connection to the node at ${this.#url} was lost.`);
    for (const { caller, isAnswered, reject } of this.#pending.values()) {
      if (isAnswered) caller.push?.({ id: 0, type: "ended", reason: "shutdown" });
      else reject(error);
    }
    this.#pending.clear();
  }
}

function tooLarge(bodyBytes: number): ProblemError {
  const detail = `Forwarded to the session's node, the request would pass ${bodyBytes} bytes.`;
  return new ProblemError(B_BAD_DATA, detail, { status: 413, limit: "bodyBytes" });
}
