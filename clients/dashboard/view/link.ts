import type { Frame } from "../../../proto/frames.js";
import {
  Client,
  type Session,
  type SessionEvent,
  type SessionInfo,
  type TreeNode,
} from "../../sdk/index.js";
import { isRefusal, messageOf, statusOf } from "../common/failures.js";
import { FrameStream } from "./frames.js";
import { TreeMirror } from "./mirror.js";

/** The last three are final. */
export type Status = "connecting" | "live" | "offline" | "ended" | "missing" | "refused";

export interface Address {
  url: string;
  session: string;
  token: string | undefined;
}

export interface LinkListener {
  /** The scale that frames should have. */
  scale(): number;
  status(status: Status, detail?: string): void;
  frame(frame: Frame): void;
  tree(tree: TreeNode): void;
  event(event: SessionEvent): void;
}

const RETRY_MS = { first: 100, longest: 3000 };
const EVENTS_RECALLED = 100;
const LINGER_MS = 2000;

/** Keeps one session's frames, events and tree coming, over one connection after another. */
export class Link {
  info: SessionInfo | undefined;
  /** Present while there is a connection. */
  session: Session | undefined;
  frames: FrameStream | undefined;
  readonly #address: Address;
  readonly #canvas: HTMLCanvasElement;
  readonly #listener: LinkListener;
  #client: Client | undefined;
  #mirror: TreeMirror | undefined;
  #lastEvent: number | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #delay = RETRY_MS.first;
  #scale = 1;

  constructor(address: Address, canvas: HTMLCanvasElement, listener: LinkListener) {
    this.#address = address;
    this.#canvas = canvas;
    this.#listener = listener;
    void this.#connect();
  }

  /** Cuts short the wait for the next attempt. */
  hurry(): void {
    if (this.#retry !== undefined) void this.#connect();
  }

  rereadTree(): void {
    this.#mirror?.invalidate();
  }

  /** Asks for frames afresh if another scale suits the display now. */
  rescale(): void {
    if (this.#scale !== this.#listener.scale()) this.#openFrames();
  }

  #openFrames(): void {
    if (!this.session || !this.#client) return;
    this.#scale = this.#listener.scale();
    const path = `v1/sessions/${this.session.reference}/frames?scale=${this.#scale}`;
    this.frames?.close();
    this.frames = new FrameStream(this.#canvas, {
      url: new URL(path, this.#client.url),
      token: this.#address.token,
      lost: () => this.#lose(),
      painted: (frame) => {
        this.#delay = RETRY_MS.first;
        this.#listener.frame(frame);
      },
    });
  }

  close(): void {
    clearTimeout(this.#retry);
    this.frames?.close();
    this.#client?.close();
    this.#retry = this.frames = this.#client = this.session = undefined;
  }

  async #connect(): Promise<void> {
    this.close();
    let client: Client | undefined;
    try {
      // The SDK must not resume by itself: a click from before an outage would land long after.
      client = this.#client = new Client({ ...this.#address, reconnectTimeout: 0 });
      // A name may pass to another session, so only the first look-up goes by it.
      this.info = await client.session(this.info?.id ?? this.#address.session).describe();
      await this.#follow(client.session(this.info.id), this.info.lastEvent);
    } catch (error) {
      if (client === this.#client) this.#lose(error);
    }
  }

  async #follow(session: Session, latest: number): Promise<void> {
    const after = Math.min(latest, this.#lastEvent ?? Math.max(0, latest - EVENTS_RECALLED));
    const events = session.events({ after });
    const mirror = new TreeMirror(session, (tree) => this.#listener.tree(tree));
    this.session = session;
    this.#mirror = mirror;
    this.#openFrames();
    mirror.invalidate();
    this.#listener.status("live");
    for await (const event of events) {
      if (session !== this.session) return;
      this.#lastEvent = event.id;
      this.#listener.event(event);
      if (event.type !== "ended") mirror.invalidate();
      else if (event.reason === "shutdown") this.#lose();
      else this.#finish("ended");
    }
  }

  #lose(error?: unknown): void {
    if (isRefusal(error)) return this.#finish("refused", messageOf(error));
    if (statusOf(error) === 404 || statusOf(error) === 410) {
      return this.info ? this.#finish("ended") : this.#finish("missing", messageOf(error));
    }
    this.close();
    this.#retry = setTimeout(() => void this.#connect(), this.#delay * (0.5 + Math.random() / 2));
    this.#delay = Math.min(RETRY_MS.longest, 2 * this.#delay);
    this.#listener.status("offline");
  }

  #finish(status: Status, detail?: string): void {
    // The request that ended the session has yet to get its reply.
    const client = this.#client;
    setTimeout(() => client?.close(), LINGER_MS);
    this.#client = undefined;
    this.close();
    this.#listener.status(status, detail);
  }
}
