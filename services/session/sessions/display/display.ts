import type { Logger } from "pino";
import { B_BAD_VALUE, B_NO_INIT } from "../../../../proto/constants/status.js";
import { BadDrawingError, type Renderer, type RenderRequest } from "../../../../proto/drawing.js";
import type { Params, Result } from "../../../../proto/protocol.js";
import { recordPicture } from "../../kit/host.js";
import { type Limits, overLimit } from "../limits.js";
import { pathOf } from "../operations/scripts.js";
import { messageOf, ProblemError } from "../problem.js";
import type { Session } from "../session.js";
import { FrameFeed } from "./feed.js";
import { recordSettled } from "./settled.js";

/** Pictures of sessions. A session costs nothing here until someone looks at it. */
export class Display {
  readonly #renderer: Renderer;
  readonly #log: Logger;
  readonly #feeds = new Map<Session, FrameFeed>();
  readonly #limits: Limits;
  #unpainted = 0;
  #isRendererDown = false;

  constructor(renderer: Renderer, log: Logger, limits: Limits) {
    this.#limits = limits;
    this.#renderer = renderer;
    this.#log = log;
  }

  async screenshot(
    session: Session,
    { target, scale = 1, decorated = true }: Params<"screenshot">,
  ): Promise<Result<"screenshot">> {
    const path = pathOf(target ?? []);
    const { commands, bitmaps, area } = await recordSettled(session, (desktop) =>
      recordPicture(desktop, path, { decorated }),
    );
    const [bytes = new Uint8Array()] = await this.#render({
      commands,
      bitmaps,
      areas: [area],
      scale,
    });
    return { bytes, width: area.width * scale, height: area.height * scale };
  }

  nextFrame(
    session: Session,
    { scale = 1, after }: Params<"frame">,
    signal: AbortSignal,
  ): Promise<Result<"frame">> {
    let feed = this.#feeds.get(session);
    if (!feed) {
      const render = (request: RenderRequest) => this.#render(request);
      feed = new FrameFeed(session, render, () => this.#feeds.delete(session));
      this.#feeds.set(session, feed);
    }
    return feed.next(scale, after, signal);
  }

  /** Every viewer retries while the renderer is away, so only the start of that is logged. */
  async #render(request: RenderRequest): Promise<Uint8Array[]> {
    if (this.#unpainted >= this.#limits.paintings) throw overLimit("paintings", this.#limits);
    this.#unpainted++;
    try {
      const images = await this.#renderer.render(request);
      this.#isRendererDown = false;
      return images;
    } catch (error) {
      if (error instanceof BadDrawingError) {
        throw new ProblemError(B_BAD_VALUE, `This cannot be painted. ${error.message}`);
      }
      if (!this.#isRendererDown) this.#log.error({ err: error }, "The renderer is unavailable");
      this.#isRendererDown = true;
      throw new ProblemError(B_NO_INIT, messageOf(error), { status: 503 });
    } finally {
      this.#unpainted--;
    }
  }
}
