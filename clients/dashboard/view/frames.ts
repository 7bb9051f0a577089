import { bearerSubprotocol } from "../../../proto/envelope/frames.js";
import { decodeFrame, encodeAck, type Frame, SESSION_ENDED } from "../../../proto/frames.js";

export interface FrameSource {
  /** The session's `frames` route, with the scale. */
  url: URL;
  token: string | undefined;
  painted: (frame: Frame) => void;
  lost: () => void;
}

function subprotocolsFor(token: string | undefined): string[] {
  if (!token) return [];
  // A browser hangs up unless the server picks one of its offers, and it never picks the token.
  return ["behest.v1.frames", bearerSubprotocol(token)];
}

/** Paints one socket's frames on a canvas, in order. */
export class FrameStream {
  readonly #socket: WebSocket;
  readonly #canvas: HTMLCanvasElement;
  #painting = Promise.resolve();
  #sequence = 0;
  #holding = false;

  constructor(canvas: HTMLCanvasElement, { url, token, painted, lost }: FrameSource) {
    this.#canvas = canvas;
    this.#socket = new WebSocket(url.href.replace(/^http/, "ws"), subprotocolsFor(token));
    this.#socket.binaryType = "arraybuffer";
    // The end of a session comes as an event, after the replies that are still owed.
    this.#socket.onclose = ({ code }) => code === SESSION_ENDED || lost();
    this.#socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      this.#painting = this.#painting
        .then(() => this.#paint(decodeFrame(data), painted))
        .catch(() => this.#socket.close());
    };
  }

  /** While this is true, the server lets go of the mouse if the socket is lost. */
  setHolding(holding: boolean): void {
    if (holding === this.#holding) return;
    this.#holding = holding;
    this.#acknowledge();
  }

  close(): void {
    this.#socket.onclose = null;
    this.#socket.close();
  }

  async #paint(frame: Frame, painted: FrameSource["painted"]): Promise<void> {
    // All patches are decoded first, so that half a frame never shows.
    const patches = await Promise.all(
      frame.patches.map(async ({ x, y, png }) => {
        const bitmap = await createImageBitmap(new Blob([png as Uint8Array<ArrayBuffer>]));
        return { x, y, bitmap };
      }),
    );
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    if (frame.full) Object.assign(this.#canvas, { width: frame.width, height: frame.height });
    const context = this.#canvas.getContext("2d");
    for (const { x, y, bitmap } of patches) {
      context?.drawImage(bitmap, x, y);
      bitmap.close();
    }
    this.#sequence = frame.sequence;
    this.#acknowledge();
    painted(frame);
  }

  #acknowledge(): void {
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    this.#socket.send(encodeAck(this.#sequence, this.#holding) as Uint8Array<ArrayBuffer>);
  }
}
