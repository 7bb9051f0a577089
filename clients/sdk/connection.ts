import type {
  ClientFrame,
  HelloParams,
  HelloResult,
  ServerFrame,
} from "../../proto/envelope/frames.js";
import { encodeClientFrame } from "../../proto/envelope/protobuf.js";
import type { Problem, SessionEvent } from "../../proto/protocol.js";
import { type AddressOptions, addressFrom, DEFAULT_TIMEOUT_MS } from "./address.js";
import { BehestError, ConnectionError, connectionError, errorFrom, timedOut } from "./errors.js";
import { Link } from "./link.js";

export interface ConnectionOptions extends AddressOptions {
  /** Milliseconds that a request may take, unless it says otherwise. 30 000 by default. */
  timeout?: number;
  /** Milliseconds to go on reconnecting for unanswered requests and listeners. 30 000 by default. */
  reconnectTimeout?: number;
  /** Milliseconds between pings. After two unanswered ones it reconnects. 5000 by default. */
  heartbeat?: number;
}

export interface CallOptions {
  /** Milliseconds. 0 waits for ever. A request that has reached the server still runs. */
  timeout?: number;
  signal?: AbortSignal;
}

/** Takes the events of a request that goes on after its result. */
export interface Stream {
  event(event: SessionEvent): void;
  /** The server has forgotten the request, but can be asked again. */
  interrupted(): void;
  failed(error: unknown): void;
}

type Call = Pick<ClientFrame, "op" | "session" | "params">;

interface Request {
  readonly data: Uint8Array;
  readonly stream: Stream | undefined;
  readonly resolve: (result: object) => void;
  readonly reject: (error: unknown) => void;
  /** Whether the server must keep its reply, in case it has to be sent again. */
  readonly needsReceipt: boolean;
  /** When it was first sent. */
  sentAt: number | undefined;
  timer?: ReturnType<typeof setTimeout>;
  stopListening?: () => void;
}

/** Requests in order over one link. Across reconnections, none runs twice and no event is lost. */
export class Connection {
  readonly url: URL;
  readonly timeout: number;
  readonly #reconnectTimeout: number;
  readonly #link: Link;
  readonly #requests = new Map<number, Request>();
  #lastId = 0;
  #maxFrameBytes = Infinity;
  #retries: { since: number; delay: number; timer?: ReturnType<typeof setTimeout> } | undefined;
  #closed = false;

  constructor(options: ConnectionOptions) {
    const address = addressFrom(options);
    this.url = address.base;
    this.timeout = options.timeout ?? DEFAULT_TIMEOUT_MS;
    this.#reconnectTimeout = options.reconnectTimeout ?? 30_000;
    this.#link = new Link(address, options.heartbeat ?? 5000, {
      unanswered: () => this.#unanswered(),
      opened: (hello) => this.#opened(hello),
      frame: (frame) => this.#receive(frame),
      down: (error) => this.#down(error),
    });
  }

  request(call: Call, options: CallOptions = {}, stream?: Stream): Promise<object> {
    return new Promise((resolve, reject) => {
      const { timeout = this.timeout, signal } = options;
      signal?.throwIfAborted();
      if (this.#closed) throw connectionError("The client is closed.");
      const id = ++this.#lastId;
      const data = encodeClientFrame({
        id,
        op: call.op,
        session: call.session,
        params: call.params,
        oldest: this.#oldest() ?? id,
      });
      const request: Request = {
        data,
        stream,
        resolve,
        reject,
        needsReceipt: !stream && call.op !== "wait",
        sentAt: undefined,
      };
      this.#requests.set(id, request);
      if (timeout > 0 && timeout < 2 ** 31) {
        request.timer = setTimeout(() => this.#cancel(id, timedOut(call.op, timeout)), timeout);
      }
      if (signal) {
        const abort = () => this.#cancel(id, signal.reason);
        signal.addEventListener("abort", abort);
        request.stopListening = () => signal.removeEventListener("abort", abort);
      }
      if (this.#link.socket) this.#send(id, request);
      else if (!this.#retries) this.#link.open();
    });
  }

  close(): void {
    this.#closed = true;
    this.#link.close();
    this.#failAll(connectionError("The client is closed."));
  }

  #oldest(): number | undefined {
    for (const [id, { needsReceipt }] of this.#requests) if (needsReceipt) return id;
    return undefined;
  }

  #unanswered(): HelloParams["sent"] {
    const sent = [...this.#requests].filter(([, { sentAt }]) => sentAt !== undefined);
    const [through] = sent.at(-1) ?? [];
    const { sentAt = Date.now() } = sent.find(([, each]) => each.needsReceipt)?.[1] ?? {};
    return through === undefined ? undefined : { through, age: Math.max(0, Date.now() - sentAt) };
  }

  #send(id: number, request: Request): void {
    const { length } = request.data;
    if (length > this.#maxFrameBytes) {
      const detail = `The request has ${length} bytes, and the server takes ${this.#maxFrameBytes}.`;
      const problem = { title: "Payload Too Large", status: 413, code: "B_BAD_DATA", detail };
      return this.#fail(id, new BehestError(problem));
    }
    request.sentAt ??= Date.now();
    this.#link.socket?.keepProcessAlive(true);
    this.#link.socket?.send(request.data);
  }

  #receive({ id, result, error, event }: ServerFrame): void {
    const request = this.#requests.get(id);
    if (!request) return;
    if (error) return this.#fail(id, errorFrom(error as Problem));
    if (event) {
      request.stream?.event(event as SessionEvent);
      if ((event as SessionEvent).type !== "ended") return;
    }
    request.resolve(result ?? {});
    if (request.stream && !event) clearTimeout(request.timer);
    else this.#forget(id);
  }

  #forget(id: number): Request | undefined {
    const request = this.#requests.get(id);
    clearTimeout(request?.timer);
    request?.stopListening?.();
    this.#requests.delete(id);
    if (this.#requests.size === 0) this.#link.socket?.keepProcessAlive(false);
    return request;
  }

  #fail(id: number, error: unknown): void {
    const request = this.#forget(id);
    request?.reject(error);
    request?.stream?.failed(error);
  }

  #failAll(error: BehestError): void {
    clearTimeout(this.#retries?.timer);
    this.#retries = undefined;
    for (const id of [...this.#requests.keys()]) this.#fail(id, error);
  }

  /** Also tells the server, so that it ends a wait or a subscription. */
  #cancel(id: number, reason: unknown): void {
    const wasSent = this.#requests.get(id)?.sentAt !== undefined;
    this.#fail(id, reason);
    if (wasSent) this.request({ op: "cancel", params: { request: id } }).catch(() => undefined);
  }

  #opened({ resumed, repeats, received, maxFrameBytes }: HelloResult): void {
    this.#retries = undefined;
    this.#maxFrameBytes = maxFrameBytes;
    this.#link.socket?.keepProcessAlive(this.#requests.size > 0);
    const interrupted: Stream[] = [];
    for (const [id, request] of [...this.#requests]) {
      if (resumed || request.sentAt === undefined || (repeats && !request.stream)) {
        if (id > received) this.#send(id, request);
      } else if (request.stream) {
        this.#forget(id);
        interrupted.push(request.stream);
      } else {
        const detail = "The connection was lost for good. The request may or may not have run.";
        this.#fail(id, connectionError(detail));
      }
    }
    // Last, because the server takes requests only in the order of their ids.
    for (const stream of interrupted) stream.interrupted();
  }

  /** Tries again only for what the server may already hold. A new request fails at once. */
  #down(error: BehestError): void {
    const retries = (this.#retries ??= { since: Date.now(), delay: 0 });
    const isWorthIt =
      error instanceof ConnectionError &&
      Date.now() - retries.since < this.#reconnectTimeout &&
      this.#unanswered() !== undefined;
    if (!isWorthIt) return this.#failAll(error);
    retries.timer = setTimeout(() => this.#link.open(), retries.delay * (0.5 + Math.random() / 2));
    retries.delay = Math.min(1000, retries.delay * 2 + 25);
  }
}
