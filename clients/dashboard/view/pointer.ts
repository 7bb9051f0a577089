import type { PointTuple } from "../../../proto/geometry.js";
import type { InputAction, MouseButton } from "../../../proto/input.js";
import { contains } from "../common/nodes.js";
import { isMac } from "../common/platform.js";
import { modifiersOf } from "./keys.js";

/** In the order of the bits of `PointerEvent.buttons`. */
const BUTTONS: readonly MouseButton[] = ["primary", "secondary", "tertiary"];

/** How far one notch of a wheel goes, by `deltaMode`: in pixels, lines and pages. */
const NOTCH = [100, 3, 0.2];

const DOUBLE_CLICK = { ms: 500, pixels: 4 };

export interface PointerHost {
  post(action: InputAction): void;
  /** The pixel of the session's screen that lies under the pointer. */
  pointOf(event: MouseEvent): PointTuple;
  /** A button went down, or the last one came up. */
  holding(isHolding: boolean): void;
  /** The pointer was pressed and released on this element, and both have been posted. */
  clicked(element: Element): void;
  /** A click that no pointer made, as from a screen reader. */
  activate(target: EventTarget | null): void;
}

/** Turns the mouse, a pen or a finger into input. */
export class Pointer {
  readonly #host: PointerHost;
  #buttons = 0;
  #pressed: Element | undefined;
  #lastPress = { time: -Infinity, at: [0, 0] as PointTuple, button: "", clicks: 0 };

  constructor(area: HTMLElement, host: PointerHost) {
    this.#host = host;
    area.addEventListener("pointerdown", (event) => {
      // A screen reader's pretended press has no size or no button. Its click follows.
      if (!event.isPrimary || event.width === 0 || event.buttons === 0) return;
      this.#pressed = event.target as Element;
      this.#follow(event, event.buttons);
      if (event.isTrusted) area.setPointerCapture(event.pointerId);
    });
    for (const type of ["pointermove", "pointerup"] as const) {
      // A drag that began elsewhere on the page presses nothing here.
      area.addEventListener(type, (event) => this.#follow(event, this.#buttons && event.buttons));
    }
    area.addEventListener("pointercancel", () => this.releaseAll());
    area.addEventListener("pointerleave", (event) => this.#follow(event, this.#buttons));
    area.addEventListener("click", (event) => this.#click(event));
    area.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    for (const type of ["mousedown", "contextmenu"]) {
      area.addEventListener(type, (event) => event.preventDefault());
    }
  }

  /** Ends a gesture without letting it act. */
  releaseAll(): void {
    if (this.#buttons === 0) return;
    this.#buttons = 0;
    this.#host.post({ type: "release" });
    this.#host.holding(false);
  }

  /** The pointer is captured, so a real click's target is the whole area. */
  #click({ detail, target, clientX, clientY }: MouseEvent): void {
    const pressed = detail === 0 ? undefined : this.#pressed;
    this.#pressed = undefined;
    if (!pressed) return this.#host.activate(target);
    const { left, top, right, bottom } = pressed.getBoundingClientRect();
    if (contains([left, top, right, bottom], [clientX, clientY])) this.#host.clicked(pressed);
  }

  /** A second button comes as a move, so presses and releases are read from the bits. */
  #follow(event: PointerEvent, buttons: number): void {
    if (!event.isPrimary) return;
    const place = { at: this.#host.pointOf(event), modifiers: modifiersOf(event, isMac) };
    const changed = this.#buttons ^ buttons;
    this.#buttons = buttons;
    if (changed === 0) return this.#host.post({ type: "pointerMove", ...place });
    if (buttons !== 0) this.#host.holding(true);
    for (const [bit, button] of BUTTONS.entries()) {
      if (!(changed & (1 << bit))) continue;
      if (buttons & (1 << bit)) {
        const clicks = this.#countClicks(event.timeStamp, place.at, button);
        this.#host.post({ type: "pointerDown", button, clicks, ...place });
      } else {
        this.#host.post({ type: "pointerUp", button, ...place });
      }
    }
    if (buttons === 0) this.#host.holding(false);
  }

  /** Counted here, because the network blurs the timing and the session's clock may be paused. */
  #countClicks(time: number, at: PointTuple, button: MouseButton): number {
    const last = this.#lastPress;
    const isRepeat =
      button === last.button &&
      time - last.time <= DOUBLE_CLICK.ms &&
      Math.hypot(at[0] - last.at[0], at[1] - last.at[1]) <= DOUBLE_CLICK.pixels;
    this.#lastPress = { time, at, button, clicks: isRepeat ? (last.clicks % 10) + 1 : 1 };
    return this.#lastPress.clicks;
  }

  #wheel(event: WheelEvent): void {
    // A pinch comes as a wheel with Ctrl, and is meant for the browser's zoom.
    if (event.ctrlKey) return;
    event.preventDefault();
    const notch = NOTCH[event.deltaMode] ?? 1;
    this.#host.post({
      type: "wheel",
      at: this.#host.pointOf(event),
      deltaX: event.deltaX / notch,
      deltaY: event.deltaY / notch,
      modifiers: modifiersOf(event, isMac).filter((name) => name !== "Shift"),
    });
  }
}
