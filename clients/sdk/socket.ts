// One WebSocket to the server, in Node or in a browser.
import {
  bearerSubprotocol,
  PROTOBUF_SUBPROTOCOL,
  type ServerFrame,
} from "../../proto/envelope/frames.js";
import { decodeServerFrame } from "../../proto/envelope/protobuf.js";
import type { Problem } from "../../proto/protocol.js";
import { type Address, nodeProcess } from "./address.js";
import { type BehestError, errorFrom, unreachable } from "./errors.js";

const OPEN_TIMEOUT_MS = 10_000;

/** What is used here of the standard WebSocket, and of the additions that `ws` makes. */
interface Native {
  binaryType: string;
  onopen: (() => void) | null;
  onmessage: ((event: { data: ArrayBuffer | Uint8Array }) => void) | null;
  onerror: ((event: { error?: unknown }) => void) | null;
  onclose: (() => void) | null;
  send(data: Uint8Array): void;
  close(code?: number): void;
  terminate?(): void;
  once?(event: "upgrade", listener: (response: { socket: Handle }) => void): void;
}

interface Handle {
  ref(): void;
  unref(): void;
}

export interface SocketListener {
  frame(frame: ServerFrame): void;
  closed(): void;
}

export class Socket {
  /** Hears nothing once the socket was dropped or closed from this side. */
  listener: SocketListener | undefined;
  readonly #native: Native;
  #handle: Handle | undefined;

  private constructor(native: Native) {
    this.#native = native;
    if (native.once) native.once("upgrade", ({ socket }) => (this.#handle = socket));
    else native.binaryType = "arraybuffer";
    native.onmessage = ({ data }) => this.#receive(data);
    native.onclose = () => this.listener?.closed();
  }

  static async open(address: Address): Promise<Socket> {
    // Node 20 has no WebSocket of its own.
    const Native = nodeProcess?.versions?.node ? (await import("ws")).WebSocket : WebSocket;
    const url = new URL("v1/ws", address.base).href.replace(/^http/, "ws");
    const native = new Native(url, subprotocolsFor(address)) as unknown as Native;
    const socket = new Socket(native);
    const timer = setTimeout(() => socket.drop(), OPEN_TIMEOUT_MS);
    const failure = await new Promise<{ error?: unknown } | undefined>((resolve) => {
      native.onopen = () => resolve(undefined);
      native.onerror = resolve;
    });
    clearTimeout(timer);
    if (failure) throw await explainRefusal(address, failure.error);
    return socket;
  }

  send(data: Uint8Array): void {
    this.#native.send(data);
  }

  /** In Node, says whether this socket is a reason for the process to go on. */
  keepProcessAlive(keep: boolean): void {
    if (keep) this.#handle?.ref();
    else this.#handle?.unref();
  }

  /** Says goodbye, so that the server forgets the channel. */
  close(): void {
    this.listener = undefined;
    this.keepProcessAlive(false);
    this.#native.close(1000);
  }

  /** Gives the socket up, and leaves the channel to be resumed. */
  drop(): void {
    this.listener = undefined;
    if (this.#native.terminate) this.#native.terminate();
    else this.#native.close();
  }

  #receive(data: ArrayBuffer | Uint8Array): void {
    let frame: ServerFrame;
    try {
      frame = decodeServerFrame(data instanceof Uint8Array ? data : new Uint8Array(data));
    } catch {
      const { listener } = this;
      this.close();
      return listener?.closed();
    }
    this.listener?.frame(frame);
  }
}

function subprotocolsFor({ token }: Address): string[] {
  if (token === undefined) return [PROTOBUF_SUBPROTOCOL];
  return [PROTOBUF_SUBPROTOCOL, bearerSubprotocol(token)];
}

/** A browser hides why an upgrade was refused. The same request without the upgrade tells. */
async function explainRefusal({ base, token }: Address, cause: unknown): Promise<BehestError> {
  if ((cause as { code?: string } | undefined)?.code) return unreachable(base, cause);
  try {
    const response = await fetch(new URL("v1/ws", base), {
      headers: token === undefined ? {} : { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(2000),
    });
    const problem = (await response.json().catch(() => undefined)) as Problem | undefined;
    const isRefusal = problem && [401, 403, 429].includes(problem.status);
    return isRefusal ? errorFrom(problem) : unreachable(base, { code: `HTTP ${response.status}` });
  } catch {
    return unreachable(base, cause);
  }
}
