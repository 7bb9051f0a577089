import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { buffer } from "node:stream/consumers";
import { BadDrawingError, type Renderer, type RenderRequest } from "../../proto/drawing.js";
import { CONTENT_TYPE, decodeReply, encodeRequest, RENDER_PATH } from "./wire.js";

export interface RemoteRendererOptions {
  readonly url: string;
  readonly token?: string;
  /** How long one request may take, in milliseconds. */
  readonly timeout?: number;
}

/** Paints through a `behest renderer`. It uses node:http, which costs far less a call than fetch. */
export class RemoteRenderer implements Renderer {
  readonly #endpoint: URL;
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #headers: http.OutgoingHttpHeaders = { "content-type": CONTENT_TYPE };
  readonly #timeout: number;

  constructor({ url, token, timeout = 15_000 }: RemoteRendererOptions) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new Error(`The renderer's address must be an http or https URL, not "${url}".`);
    }
    this.#endpoint = new URL(RENDER_PATH, url.endsWith("/") ? url : `${url}/`);
    this.#transport = this.#endpoint.protocol === "https:" ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true });
    this.#timeout = timeout;
    if (token) this.#headers.authorization = `Bearer ${token}`;
  }

  async render(request: RenderRequest): Promise<Uint8Array[]> {
    const { origin } = this.#endpoint;
    const { status, body } = await this.#post(encodeRequest(request)).catch((cause: unknown) => {
      throw new Error(`The renderer at ${origin} does not answer.`, { cause });
    });
    if (status === 400 || status === 413) throw new BadDrawingError(detailOf(body));
    if (status !== 200) {
      throw new Error(`The renderer at ${origin} answered ${status}: ${detailOf(body)}`);
    }
    const images = decodeReply(body);
    if (images.length !== request.areas.length) throw new Error(`${origin} is not a renderer.`);
    return images;
  }

  close(): Promise<void> {
    this.#agent.destroy();
    return Promise.resolve();
  }

  async #post(bytes: Uint8Array): Promise<{ status: number; body: Buffer }> {
    const request = this.#transport.request(this.#endpoint, {
      method: "POST",
      agent: this.#agent,
      headers: this.#headers,
    });
    const timer = setTimeout(() => request.destroy(new Error("Timed out.")), this.#timeout);
    try {
      // An error after the headers also ends the body, and is reported from there.
      request.on("error", () => undefined).end(bytes);
      const [response] = (await once(request, "response")) as [http.IncomingMessage];
      return { status: response.statusCode ?? 0, body: await buffer(response) };
    } catch (error) {
      // A kept connection may have been closed at the other end, and painting twice is harmless.
      const isStale = (error as NodeJS.ErrnoException).code === "ECONNRESET";
      if (request.reusedSocket && isStale) return await this.#post(bytes);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}

function detailOf(body: Buffer): string {
  try {
    return (JSON.parse(body.toString()) as { detail?: string }).detail ?? "no reason given";
  } catch {
    return "no reason given";
  }
}
