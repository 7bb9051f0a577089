import type { BPoint } from "../../../../proto/geometry.js";
import { along, type BarPart, barPartAt } from "./bar-parts.js";
import type { BScrollBar } from "./scroll-bar.js";

const REPEAT_DELAY = 250;
const REPEAT_INTERVAL = 25;

/** One press on a scroll bar: a drag of its thumb, or steps that repeat while the button is held. */
export class BarGesture {
  readonly #bar: BScrollBar;
  readonly #part: BarPart;
  readonly #start: { readonly point: BPoint; readonly value: number };
  #pointer: BPoint;
  #cancelRepeat: (() => void) | undefined;

  constructor(bar: BScrollBar, part: BarPart, point: BPoint) {
    this.#bar = bar;
    this.#part = part;
    this.#start = { point, value: bar.value() };
    this.#pointer = point;
  }

  begin(): void {
    if (this.#part !== "thumb") this.#step(REPEAT_DELAY);
  }

  /** The part that looks pressed now. */
  pressed(): BarPart | undefined {
    const isOver = barPartAt(this.#bar.parts(), this.#pointer) === this.#part;
    return isOver || this.#part === "thumb" ? this.#part : undefined;
  }

  move(point: BPoint): void {
    this.#pointer = point;
    if (this.#part === "thumb") this.#drag();
    else if (!this.#cancelRepeat) this.#repeatAfter(REPEAT_INTERVAL);
  }

  end(): void {
    this.#cancelRepeat?.();
  }

  #drag(): void {
    const parts = this.#bar.parts();
    if (parts.travel <= 0) return;
    const [min, max] = this.#bar.getRange();
    const moved = along(parts, this.#pointer.minus(this.#start.point));
    this.#bar.setValue(this.#start.value + (moved * (max - min)) / parts.travel);
  }

  /** It rests off its part, at the end of the range, and once the thumb has reached the pointer. */
  #step(delay: number): void {
    this.#cancelRepeat = undefined;
    if (!this.pressed()) return;
    const [small, large] = this.#bar.getSteps();
    const steps = { back: -small, forward: small, pageBack: -large, pageForward: large, thumb: 0 };
    const before = this.#bar.value();
    this.#bar.setValue(before + steps[this.#part]);
    if (this.#bar.value() !== before) this.#repeatAfter(delay);
  }

  #repeatAfter(delay: number): void {
    const desktop = this.#bar.desktop();
    // A script's raw press holds no button down, so no release would ever end the repeats.
    if (!desktop?.input().buttons()) return;
    this.#cancelRepeat = desktop.clock.after(delay, () => this.#step(REPEAT_INTERVAL));
  }
}
