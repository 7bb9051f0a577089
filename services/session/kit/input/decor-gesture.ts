// What the mouse does to a window's decoration: drag, resize, close, zoom and send behind.
import { B_QUIT_REQUESTED, B_ZOOM } from "../../../../proto/constants/commands.js";
import { B_SECONDARY_MOUSE_BUTTON } from "../../../../proto/constants/input.js";
import * as W from "../../../../proto/constants/windows.js";
import type { BPoint } from "../../../../proto/geometry.js";
import { decorOf, type DecorPart, partAt } from "../window/decor.js";
import type { BWindow } from "../window/window.js";

/** From a press on the decoration until the release. */
export class DecorGesture {
  readonly window: BWindow;
  readonly #part: DecorPart;
  readonly #start: BPoint;
  readonly #startFrame;
  #isOverPart = true;

  constructor(window: BWindow, part: DecorPart, start: BPoint) {
    this.window = window;
    this.#part = part;
    this.#start = start;
    this.#startFrame = window.frame();
    this.#repaint();
  }

  /** Starts one, unless the press only sends the window behind the others. */
  static begin(
    window: BWindow,
    part: DecorPart,
    point: BPoint,
    button: number,
  ): DecorGesture | undefined {
    if (button !== B_SECONDARY_MOUSE_BUTTON) return new DecorGesture(window, part, point);
    window.desktop()?.screen.sendBehind(window);
    return undefined;
  }

  /** The tab button that should look pressed. */
  pressedButton(): "close" | "zoom" | undefined {
    const part = this.#part;
    return this.#isOverPart && (part === "close" || part === "zoom") ? part : undefined;
  }

  move(point: BPoint): void {
    const { window } = this;
    const { x: dx, y: dy } = point.minus(this.#start);
    const [frame, flags] = [this.#startFrame, window.flags()];
    if (this.#part === "resize") {
      const width = frame.width() + (flags & W.B_NOT_H_RESIZABLE ? 0 : dx);
      window.resizeTo(width, frame.height() + (flags & W.B_NOT_V_RESIZABLE ? 0 : dy));
    } else if (this.#part === "close" || this.#part === "zoom") {
      this.#isOverPart = partAt(decorOf(window), point) === this.#part;
      this.#repaint();
    } else if (!(flags & W.B_NOT_MOVABLE)) {
      window.moveTo(frame.left + dx, frame.top + dy);
    }
  }

  end(): void {
    const button = this.pressedButton();
    this.cancel();
    if (button) this.window.postMessage(button === "close" ? B_QUIT_REQUESTED : B_ZOOM);
  }

  cancel(): void {
    this.#isOverPart = false;
    this.#repaint();
  }

  #repaint(): void {
    const { tab } = decorOf(this.window);
    const button = this.#part === "close" || this.#part === "zoom" ? tab?.[this.#part] : undefined;
    if (button) this.window.desktop()?.screen.invalidate(button);
  }
}
