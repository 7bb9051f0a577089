import { setTimeout as delay } from "node:timers/promises";
import type { WebSocket } from "@fastify/websocket";
import { decodeAck, SESSION_ENDED } from "../../../../proto/frames.js";
import type { Result, SessionEvent } from "../../../../proto/protocol.js";
import { limits } from "../../sessions/limits.js";
import type { Caller, Sender } from "../../sessions/operations/operation.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";

/** One frame may travel while the one before it is being painted. */
const FRAMES_IN_FLIGHT = 2;
const RETRY_MS = { first: 50, longest: 1000 };
/** A viewer may stall for a while, as in a debugger, before it is taken for dead. */
const SILENT_HEARTBEATS = 8;

const GOING_AWAY = 1001;
const INVALID_DATA = 1007;
const REFUSED = 1008;

/** One socket of `S/frames`. It asks for a frame only when it has room for one. */
export class Viewer {
  readonly #socket: WebSocket;
  readonly #service: Service;
  readonly #session: string | undefined;
  readonly #caller: Caller;
  readonly #gone = new AbortController();
  /** The frames sent and not yet acknowledged, oldest first. */
  readonly #inFlight: number[] = [];
  #sendsAcks = false;
  #isHolding = false;
  #silence = 0;
  #onRoom: (() => void) | undefined;

  constructor(socket: WebSocket, service: Service, session: string | undefined, sender: Sender) {
    this.#socket = socket;
    this.#service = service;
    this.#session = session;
    const push = (event: SessionEvent) => this.#hear(event);
    this.#caller = { ...sender, signal: () => this.#gone.signal, push };

    const heartbeat = setInterval(() => this.#checkPulse(), limits.heartbeatMs);
    socket.on("message", (data: Buffer) => this.#receive(data));
    socket.on("pong", (data) => {
      this.#silence = 0;
      if (!this.#sendsAcks) this.#acknowledge(Number(data.toString()));
    });
    socket.on("close", () => {
      clearInterval(heartbeat);
      if (this.#isHolding) this.#letGo();
      this.#gone.abort();
      this.#onRoom?.();
    });
  }

  /** Sends frames until the socket closes. Never rejects. */
  async watch(scale: number): Promise<void> {
    try {
      await this.#call("subscribe", { types: [] });
      let after: number | undefined;
      while (this.#socket.readyState === this.#socket.OPEN) {
        const frame = await this.#nextFrame(scale, after);
        after = frame.sequence;
        await this.#send(frame);
      }
    } catch (error) {
      const { status, title, limit, detail } = ProblemError.from(error).problem;
      if (status === 404 || status === 410) this.#sayEnded();
      else this.#socket.close(REFUSED, limit ? detail : title);
    }
  }

  /** Outlasts a renderer that is away. */
  async #nextFrame(scale: number, after: number | undefined): Promise<Result<"frame">> {
    for (let pause = RETRY_MS.first; ; pause = Math.min(2 * pause, RETRY_MS.longest)) {
      try {
        return (await this.#call("frame", { scale, after })) as Result<"frame">;
      } catch (error) {
        if (ProblemError.from(error).problem.status !== 503) throw error;
      }
      await delay(pause, undefined, { signal: this.#gone.signal });
    }
  }

  /** Resolves when there is room for another. */
  async #send({ sequence, bytes }: Result<"frame">): Promise<void> {
    this.#inFlight.push(sequence);
    const written = new Promise((resolve) => this.#socket.send(bytes, resolve));
    // Every WebSocket client answers a ping once it has read that far, so none has to know of acks.
    if (!this.#sendsAcks) this.#socket.ping(String(sequence));
    await written;
    while (this.#inFlight.length >= FRAMES_IN_FLIGHT && !this.#gone.signal.aborted) {
      await new Promise<void>((resolve) => (this.#onRoom = resolve));
    }
  }

  #receive(data: Buffer): void {
    try {
      const { sequence, holding } = decodeAck(data);
      this.#acknowledge(sequence);
      this.#isHolding = holding;
      this.#sendsAcks = true;
      this.#silence = 0;
    } catch {
      this.#socket.close(INVALID_DATA, "A viewer sends only the Ack of frames.proto.");
    }
  }

  #acknowledge(sequence: number): void {
    this.#inFlight.splice(0, this.#inFlight.indexOf(sequence) + 1);
    this.#onRoom?.();
  }

  /** It is refused if the session has ended or the viewer may only watch, and then needless too. */
  #letGo(): void {
    const call = {
      op: "input",
      session: this.#session,
      params: { actions: [{ type: "release" }] },
    };
    const caller = { ...this.#caller, signal: () => new AbortController().signal };
    this.#service.call(call, caller).catch(() => undefined);
  }

  #checkPulse(): void {
    if (++this.#silence > SILENT_HEARTBEATS) this.#socket.terminate();
    else this.#socket.ping();
  }

  #hear(event: SessionEvent): void {
    if (event.type !== "ended") return;
    if (event.reason === "shutdown") this.#socket.close(GOING_AWAY, "The server is shutting down.");
    else this.#sayEnded();
  }

  #sayEnded(): void {
    this.#socket.close(SESSION_ENDED, "The session has ended.");
  }

  #call(op: string, params: object): Promise<object> {
    return this.#service.call({ op, session: this.#session, params }, this.#caller);
  }
}
