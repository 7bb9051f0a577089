import { B_CANCELED } from "../../../../proto/constants/status.js";
import { MAX_PIXELS, type RenderRequest } from "../../../../proto/drawing.js";
import { encodeFrame } from "../../../../proto/frames.js";
import { BRect } from "../../../../proto/geometry.js";
import type { Result } from "../../../../proto/protocol.js";
import { type Desktop, recordScreen, toBox } from "../../kit/host.js";
import { ProblemError } from "../problem.js";
import type { Session } from "../session.js";
import { pixelsIn } from "./damage.js";
import { DamageLog } from "./damage-log.js";
import { Pacer } from "./pacer.js";
import { recordSettled } from "./settled.js";

/** How long the screen stays watched for a viewer that has not asked for its next frame. */
const LINGER_MS = 5000;

type Encoded = Result<"frame">;
type Render = (request: RenderRequest) => Promise<Uint8Array[]>;

interface Waiter {
  readonly scale: number;
  readonly after: number | undefined;
  /** Answers it, and takes it off the list. */
  readonly settle: (frame: Promise<Encoded>) => void;
}

/**
 * The frames of one watched session. A viewer asks for what has changed since the frame it has, so
 * nothing is ever queued for it, and viewers that ask the same thing get the same bytes.
 */
export class FrameFeed {
  readonly #session: Session;
  readonly #render: Render;
  readonly #log = new DamageLog();
  readonly #pacer = new Pacer(() => this.#tick());
  readonly #waiters = new Set<Waiter>();
  /** The frames that lead to the latest version, by scale and starting version. */
  readonly #frames = new Map<string, Promise<Encoded>>();
  readonly #linger: NodeJS.Timeout;
  readonly #undo: (() => void)[];
  #screen = BRect.invalid;

  constructor(session: Session, render: Render, onClose: () => void) {
    this.#session = session;
    this.#render = render;
    this.#linger = setTimeout(() => this.#waiters.size === 0 && this.#close(), LINGER_MS).unref();
    const { screen } = session.desktop;
    screen.watch((area) => {
      this.#log.add(area);
      if (this.#waiters.size > 0) this.#pacer.request();
    });
    this.#undo = [
      session.onEnd(() => this.#close()),
      () => screen.watch(undefined),
      () => clearTimeout(this.#linger),
      onClose,
    ];
  }

  /** Resolves once the screen differs from the frame numbered `after`. */
  next(scale: number, after: number | undefined, signal: AbortSignal): Promise<Encoded> {
    const log = this.#log;
    this.#linger.refresh();
    // A viewer one step behind the others takes their frame. A new one starts from the present.
    const made = this.#frames.get(this.#keyOf(scale, after));
    if (made && (after === log.version - 1 || !log.hasNewsFor(log.version))) return made;

    return new Promise((resolve) => {
      const settle = (frame: Promise<Encoded>) => {
        this.#waiters.delete(waiter);
        this.#linger.refresh();
        signal.removeEventListener("abort", cancel);
        resolve(frame);
      };
      const cancel = () => settle(Promise.reject(new ProblemError(B_CANCELED, "The viewer left.")));
      const waiter = { scale, after, settle };
      this.#waiters.add(waiter);
      signal.addEventListener("abort", cancel);
      if (signal.aborted) cancel();
      else if (log.hasNewsFor(after)) this.#pacer.request();
    });
  }

  #tick(): void {
    if (this.#waiters.size === 0) return;
    recordSettled(this.#session, (desktop) => this.#serve(desktop)).catch((error: unknown) =>
      this.#failAll(ProblemError.from(error)),
    );
  }

  #serve(desktop: Desktop): void {
    const log = this.#log;
    if (log.cut()) this.#frames.clear();
    if (!desktop.screen.frame().equals(this.#screen)) log.forget();
    this.#screen = desktop.screen.frame();

    for (const { scale, after, settle } of this.#waiters) {
      if (after === log.version) continue;
      const key = this.#keyOf(scale, after);
      let frame = this.#frames.get(key);
      if (!frame) {
        frame = this.#make(desktop, scale, after);
        this.#frames.set(key, frame);
        frame.catch(() => this.#frames.delete(key));
      }
      settle(frame);
    }
  }

  #keyOf(scale: number, after: number | undefined): string {
    return `${scale} ${this.#log.knows(after) ? after : "full"}`;
  }

  async #make(desktop: Desktop, wanted: number, after: number | undefined): Promise<Encoded> {
    const screen = this.#screen;
    const scale = Math.min(wanted, Math.floor(Math.sqrt(MAX_PIXELS / pixelsIn(screen))));
    const sequence = this.#log.version;
    const changed = this.#log.knows(after) ? this.#log.since(after) : [screen];
    const full = changed.reduce((sum, area) => sum + pixelsIn(area), 0) >= pixelsIn(screen);
    const areas = full ? [screen] : changed;
    const { commands, bitmaps } = recordScreen(desktop, areas);
    const images = await this.#render({ commands, bitmaps, areas: areas.map(toBox), scale });

    const inPixels = (area: BRect) => {
      const { x, y, width, height } = toBox(area);
      return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
    };
    const patches = images.map((png, index) => ({ ...inPixels(areas[index] ?? screen), png }));
    const { width, height } = inPixels(screen);
    return { sequence, bytes: encodeFrame({ sequence, width, height, scale, full, patches }) };
  }

  #failAll(error: ProblemError): void {
    for (const { settle } of this.#waiters) settle(Promise.reject(error));
  }

  #close(): void {
    this.#failAll(this.#session.endedError());
    for (const undo of this.#undo.splice(0)) undo();
  }
}
