// A viewer of the frame stream that keeps its picture in memory.
import { once } from "node:events";
import { WebSocket } from "ws";
import { decodeFrame, encodeAck, type Frame } from "../../proto/frames.js";
import { Pixels } from "./pixels.js";

export class TestViewer {
  readonly socket: WebSocket;
  readonly frames: Frame[] = [];
  /** Resolves to the close code. */
  readonly closed: Promise<number>;
  picture = new Pixels(0, 0);
  acknowledges = true;

  constructor(sessionUrl: string, scale = 1, token?: string) {
    const headers = token === undefined ? {} : { authorization: `Bearer ${token}` };
    this.socket = new WebSocket(`${sessionUrl.replace(/^http/, "ws")}/frames?scale=${scale}`, {
      headers,
    });
    this.closed = new Promise((resolve) => this.socket.once("close", resolve));
    this.socket.on("message", (data: Buffer) => this.#paint(decodeFrame(data)));
  }

  /** Resolves once the first frame is painted. */
  static async open(sessionUrl: string, scale = 1, token?: string) {
    const viewer = new TestViewer(sessionUrl, scale, token);
    await once(viewer.socket, "message");
    return viewer;
  }

  acknowledge() {
    this.socket.send(encodeAck(this.frames.at(-1)!.sequence));
  }

  /** Waits until its picture equals a PNG. It says how they differ if the stream stops short. */
  async reach(png: Uint8Array) {
    const wanted = Pixels.of(png);
    const signal = AbortSignal.timeout(10_000);
    for (let difference; (difference = this.picture.differenceFrom(wanted));) {
      await once(this.socket, "message", { signal }).catch(() => {
        throw new Error(`The streamed picture differs from the screenshot, ${difference}`);
      });
    }
  }

  /** Resolves when everything that the server has sent so far has arrived. */
  async flush() {
    this.socket.ping();
    await once(this.socket, "pong");
  }

  #paint(frame: Frame) {
    this.frames.push(frame);
    if (frame.full) this.picture = new Pixels(frame.width, frame.height);
    for (const { png, x, y } of frame.patches) this.picture.paste(Pixels.of(png), x, y);
    if (this.acknowledges) this.acknowledge();
  }
}
