import * as C from "../../../../proto/constants/commands.js";
import * as I from "../../../../proto/constants/input.js";
import { BPoint } from "../../../../proto/geometry.js";
import { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import type { Desktop } from "../desktop/desktop.js";
import type { BView } from "../view/view.js";
import { decorOf, partAt } from "../window/decor.js";
import type { BWindow } from "../window/window.js";
import { DecorGesture } from "./decor-gesture.js";
import { CANCELLED_FIELD, OVERHEARD_FIELD } from "./events.js";
import type { Key } from "./keys.js";

export const DOUBLE_CLICK_TIME = 500;
const DOUBLE_CLICK_DISTANCE = 4;

/** Far from every window: where a pointer is that nobody holds. */
const NOWHERE = new BPoint(-(2 ** 20), -(2 ** 20));

/** Takes all input while it lasts, as an open menu does. Points are on the screen. */
export interface InputGrab {
  pointerMoved(point: BPoint): void;
  pointerDown(point: BPoint): void;
  pointerUp(point: BPoint): void;
  wheel(point: BPoint, notches: number): void;
  keyDown(bytes: string, modifiers: number): void;
  /** Whether a click on this object can happen without ending the grab. */
  covers(object: BArchivable): boolean;
  /** Called whenever the session has settled, since what it holds may have changed or gone. */
  mend(): void;
  cancel(): void;
}

/**
 * The session's mouse and keyboard. Each call is one event: it is routed to a grab, a window's
 * decoration or a view, and whatever it posts is handled before the call returns.
 */
export class InputServer {
  readonly #desktop: Desktop;
  readonly #listeners = new Set<BView>();
  #pointer = NOWHERE;
  #buttons = 0;
  #heldModifiers = 0;
  #extraModifiers = 0;
  #hovered: BView | null = null;
  #captor: BView | null = null;
  #gesture: DecorGesture | undefined;
  #grab: InputGrab | undefined;
  #lastPress = { time: -Infinity, point: NOWHERE, button: 0, clicks: 0 };

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  pointer(): BPoint {
    return this.#pointer;
  }

  buttons(): number {
    return this.#buttons;
  }

  modifiers(): number {
    return this.#heldModifiers | this.#extraModifiers;
  }

  /** The tab button of this window that the mouse is holding down. */
  pressedButton(window: BWindow): "close" | "zoom" | undefined {
    return this.#gesture?.window === window ? this.#gesture.pressedButton() : undefined;
  }

  grab(): InputGrab | undefined {
    return this.#grab;
  }

  /** Starting one cancels any other. Pass undefined when it has ended. */
  setGrab(grab: InputGrab | undefined): void {
    if (grab && grab !== this.#grab) this.#grab?.cancel();
    this.#grab = grab;
  }

  /** Keeps pointer events coming to a view until the buttons are released. */
  capture(view: BView): void {
    if (this.#buttons) this.#captor = view;
  }

  /** For views that have an event mask. */
  listen(view: BView, listens: boolean): void {
    if (listens) this.#listeners.add(view);
    else this.#listeners.delete(view);
  }

  /** Runs events with these modifiers held beside those that are down. */
  holding(modifiers: number, events: () => void): void {
    const outer = this.#extraModifiers;
    this.#extraModifiers |= modifiers;
    try {
      events();
    } finally {
      this.#extraModifiers = outer;
    }
  }

  movePointer(point: BPoint): void {
    if (point.equals(this.#pointer)) return;
    this.#pointer = point;
    this.#event(() => {
      if (this.#grab) this.#grab.pointerMoved(point);
      else if (this.#gesture) this.#gesture.move(point);
      else this.#hover(this.#viewUnderPointer());
    });
  }

  pressButton(button: number, clicks = this.#countClicks(button)): void {
    if (this.#buttons & button) return;
    const point = this.#pointer;
    this.#buttons |= button;
    this.#lastPress = { time: this.#desktop.clock.now(), point, button, clicks };
    if (this.#buttons !== button) return;
    if (this.#grab) return this.#event(() => this.#grab?.pointerDown(point));

    const { screen } = this.#desktop;
    const window = screen.windowAt(point);
    const part = window && partAt(decorOf(window), point);
    if (!window || !part) return;
    this.#event(() => screen.activate(window));
    if (screen.blockerOf(window)) return;
    this.#event(() => {
      if (part !== "content") this.#gesture = DecorGesture.begin(window, part, point, button);
      else
        this.#sendPointer(C.B_MOUSE_DOWN, this.#viewUnderPointer(), (m) =>
          m.addInt32("clicks", clicks),
        );
    });
  }

  releaseButton(button: number): void {
    if (!(this.#buttons & button)) return;
    this.#buttons &= ~button;
    if (this.#buttons) return;
    const [gesture, captor] = [this.#gesture, this.#captor];
    this.#gesture = undefined;
    this.#captor = null;
    this.#event(() => {
      if (gesture) gesture.end();
      else if (captor || !this.#grab)
        this.#sendPointer(C.B_MOUSE_UP, captor ?? this.#viewUnderPointer());
      this.#grab?.pointerUp(this.#pointer);
    });
  }

  turnWheel(dx: number, dy: number): void {
    this.#event(() => {
      if (this.#grab) return this.#grab.wheel(this.#pointer, dy);
      const message = this.#message(C.B_MOUSE_WHEEL_CHANGED);
      this.#post(
        message.addFloat("be:wheel_delta_x", dx).addFloat("be:wheel_delta_y", dy),
        this.#viewUnderPointer(),
      );
    });
  }

  pressKey(key: Key): void {
    if ("modifier" in key) return void (this.#heldModifiers |= key.modifier);
    this.#event(() => {
      if (this.#grab) this.#grab.keyDown(key.bytes, this.modifiers());
      else this.#sendKey(C.B_KEY_DOWN, key.bytes, key.code);
    });
  }

  releaseKey(key: Key): void {
    if ("modifier" in key) this.#heldModifiers &= ~key.modifier;
    else if (!this.#grab) this.#event(() => this.#sendKey(C.B_KEY_UP, key.bytes, key.code));
  }

  /** Lets go of everything without choosing, pressing or dropping anything. */
  releaseAll(): void {
    this.#heldModifiers = 0;
    if (!this.#buttons) return;
    const captor = this.#captor;
    this.#event(() => {
      this.#gesture?.cancel();
      this.#grab?.cancel();
      this.#gesture = undefined;
      this.#captor = null;
      this.#buttons = 0;
      this.#sendPointer(C.B_MOUSE_UP, captor, (message) => message.addBool(CANCELLED_FIELD, true));
    });
  }

  #event(route: () => void): void {
    this.#desktop.handleEvent(() => this.#desktop.guard(route));
  }

  #countClicks(button: number): number {
    const last = this.#lastPress;
    const { x, y } = this.#pointer.minus(last.point);
    const isSoon = this.#desktop.clock.now() - last.time <= DOUBLE_CLICK_TIME;
    return last.button === button && isSoon && Math.hypot(x, y) <= DOUBLE_CLICK_DISTANCE
      ? last.clicks + 1
      : 1;
  }

  #viewUnderPointer(): BView | null {
    const { screen } = this.#desktop;
    const window = screen.windowAt(this.#pointer);
    return window && !screen.blockerOf(window) ? window.viewAt(this.#pointer) : null;
  }

  #hover(view: BView | null): void {
    const previous = this.#hovered;
    this.#hovered = view;
    const listeners = [...this.#listeners].filter((each) => each.eventMask() & I.B_POINTER_EVENTS);
    for (const target of new Set([
      ...(this.#captor ? [this.#captor] : [previous, view]),
      ...listeners,
    ])) {
      const inside = target === previous ? I.B_INSIDE_VIEW : I.B_ENTERED_VIEW;
      const outside = target === previous ? I.B_EXITED_VIEW : I.B_OUTSIDE_VIEW;
      const transit = target === view ? inside : outside;
      if (target)
        this.#post(
          this.#pointerMessage(C.B_MOUSE_MOVED, target).addInt32("be:transit", transit),
          target,
        );
    }
  }

  #sendPointer(what: number, view: BView | null, complete?: (message: BMessage) => unknown): void {
    const listeners = [...this.#listeners].filter((each) => each.eventMask() & I.B_POINTER_EVENTS);
    for (const target of new Set(view ? [view, ...listeners] : listeners)) {
      const message = this.#pointerMessage(what, target);
      complete?.(message);
      this.#post(message, target);
    }
  }

  #sendKey(what: number, bytes: string, code = 0): void {
    const message = this.#message(what).addString("bytes", bytes).addInt32("key", code);
    message.addInt32("raw_char", bytes.toLowerCase().codePointAt(0) ?? 0);
    for (const byte of new TextEncoder().encode(bytes)) message.addInt8("byte", byte);
    const window = this.#desktop.screen.activeWindow();
    window?.postMessage(message, null);
    for (const view of this.#listeners) {
      if (view.eventMask() & I.B_KEYBOARD_EVENTS && view !== window?.currentFocus()) {
        this.#post(message.clone().addBool(OVERHEARD_FIELD, true), view);
      }
    }
  }

  #message(what: number): BMessage {
    return new BMessage(what)
      .addInt64("when", this.#desktop.clock.systemTime())
      .addInt32("modifiers", this.modifiers());
  }

  #pointerMessage(what: number, view: BView): BMessage {
    return this.#message(what)
      .addPoint("where", view.convertFromScreen(this.#pointer))
      .addPoint("screen_where", this.#pointer)
      .addInt32("buttons", this.#buttons);
  }

  #post(message: BMessage, view: BView | null): void {
    if (view?.window()) this.#desktop.queue.post(message, view);
  }
}
