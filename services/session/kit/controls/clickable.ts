import type { BPoint } from "../../../../proto/geometry.js";
import type { BWindow } from "../window/window.js";
import { BControl } from "./control.js";

/** A control that is pressed when the mouse goes down and comes up again inside it. */
export abstract class Clickable extends BControl {
  #tracking = false;
  #held = false;

  /** Whether the mouse is down on it, so that letting go would press it. */
  protected isHeld(): boolean {
    return this.#held;
  }

  protected heldChanged(_held: boolean): void {
    this.invalidate();
  }

  override mouseDown(_where: BPoint): void {
    if (!this.isEnabled()) return;
    this.#tracking = true;
    this.setMouseEventMask();
    this.#hold(true);
  }

  override mouseMoved(where: BPoint, _transit: number): void {
    if (this.#tracking) this.#hold(this.bounds().contains(where));
  }

  override mouseUp(where: BPoint): void {
    const isClick =
      this.#tracking && this.bounds().contains(where) && !this.currentEvent().cancelled;
    if (isClick) this.callHook(() => this.press());
    this.#letGo();
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    if (!enabled) this.#letGo();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#letGo();
  }

  #letGo(): void {
    this.#tracking = false;
    this.#hold(false);
  }

  #hold(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    this.heldChanged(held);
  }
}
