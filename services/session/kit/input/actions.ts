// Turns the actions that clients send into events of the session's mouse and keyboard.
import * as I from "../../../../proto/constants/input.js";
import { B_BAD_VALUE, B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { BPoint, round } from "../../../../proto/geometry.js";
import type { InputAction, MouseButton, Place, Target } from "../../../../proto/input.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf, isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { Desktop } from "../desktop/desktop.js";
import type { Steps } from "../desktop/steps.js";
import { locate } from "../scripting/resolve.js";
import type { BTextView } from "../text/text-view.js";
import { Hand } from "./hand.js";
import type { InputServer } from "./input-server.js";
import { type Key, keyNamed, modifiersNamed, parseChord } from "./keys.js";
import { checkReachable } from "./reach.js";

type Action<T extends InputAction["type"]> = Extract<InputAction, { type: T }>;

const BUTTONS: Record<MouseButton, number> = {
  primary: I.B_PRIMARY_MOUSE_BUTTON,
  secondary: I.B_SECONDARY_MOUSE_BUTTON,
  tertiary: I.B_TERTIARY_MOUSE_BUTTON,
};

const DRAG_STEPS = 5;

const pixel = (x: number, y: number): BPoint => new BPoint(round(x), round(y));

const keysFor = (text: string): string => text.replace(/\r\n?/g, "\n");

function hasMark(object: BArchivable, checked: boolean): boolean {
  const isBox = isInstance(object, "BCheckBox") || isInstance(object, "BRadioButton");
  const mark = classOf(object).properties.get(isBox ? "value" : "marked");
  if (mark) return Number(mark.get?.(object)) === Number(checked);
  const reason = `${mention(object)} is not a check box, a radio button or a menu item.`;
  throw new StatusError(B_NOT_ALLOWED, reason);
}

/** A window's tab and border lie outside its frame, so any point will do for a window. */
function checkWithin(object: BArchivable, { x, y }: BPoint): void {
  const rect = classOf(object).surface.place?.(object)?.rect.offsetTo(0, 0);
  if (!rect || isInstance(object, "BWindow") || rect.contains(pixel(x, y))) return;
  const corner = `[${rect.right}, ${rect.bottom}]`;
  const reason = `[${x}, ${y}] lies outside ${mention(object)}, which ends at ${corner}.`;
  throw new StatusError(B_BAD_VALUE, `${reason} "at" counts from the target's top left corner.`);
}

class Performer {
  readonly #desktop: Desktop;
  readonly #input: InputServer;
  readonly #hand: Hand;

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
    this.#input = desktop.input();
    this.#hand = new Hand(desktop);
  }

  click(action: Action<"click">): void {
    const point = this.#pointFor(action, { within: true });
    this.#holding(action, () =>
      this.#hand.clickAt(point, BUTTONS[action.button ?? "primary"], action.clicks),
    );
  }

  hover(action: Action<"hover" | "pointerMove">): void {
    this.#at(action, () => undefined);
  }

  pointerMove(action: Action<"pointerMove">): void {
    this.hover(action);
  }

  pointerDown(action: Action<"pointerDown">): void {
    this.#at(action, () =>
      this.#input.pressButton(BUTTONS[action.button ?? "primary"], action.clicks),
    );
  }

  pointerUp(action: Action<"pointerUp">): void {
    this.#at(action, () => this.#input.releaseButton(BUTTONS[action.button ?? "primary"]));
  }

  wheel(action: Action<"wheel">): void {
    this.#at(action, () => this.#input.turnWheel(action.deltaX ?? 0, action.deltaY ?? 0));
  }

  *drag(action: Action<"drag">): Steps {
    const { to, by, steps = DRAG_STEPS } = action;
    if (!to && !by) throw new StatusError(B_BAD_VALUE, 'A drag needs "to" or "by".');
    const button = BUTTONS[action.button ?? "primary"];
    const destination = to && this.#pointFor(to);
    const start = this.#pointFor(action);
    const { x: dx, y: dy } = destination?.minus(start) ?? t.point.parse(by);
    this.#holding(action, () => {
      this.#input.movePointer(start);
      this.#input.pressButton(button, 1);
    });
    for (let step = 1; step <= steps; step++) {
      const point = pixel(start.x + (dx * step) / steps, start.y + (dy * step) / steps);
      this.#holding(action, () => this.#input.movePointer(point));
      yield;
    }
    this.#holding(action, () => this.#input.releaseButton(button));
  }

  *type({ text, target }: Action<"type">): Steps {
    this.#focus(target, { toType: true });
    yield* this.#tapEach(text);
  }

  *fill({ text, target }: Action<"fill">): Steps {
    const object = locate(this.#desktop.app(), target);
    const view = classOf(object).surface.keyView?.(object);
    const field = view && isInstance(view, "BTextView") ? (view as BTextView) : undefined;
    checkReachable(object);
    if (!field?.isEditable()) {
      throw new StatusError(B_NOT_ALLOWED, `${mention(object)} has no text that can be edited.`);
    }
    this.#focus(target);
    this.#desktop.handleEvent(() => field.selectAll());
    yield* this.#tapEach(text || "\b");
  }

  check({ checked = true, target }: Action<"check">): void {
    const object = locate(this.#desktop.app(), target);
    if (hasMark(object, checked)) return;
    // A partly checked box may pass through the other state first.
    const clicks = hasMark(object, !checked) ? 1 : 2;
    for (let click = 0; click < clicks && !hasMark(object, checked); click++) {
      this.#hand.click(object);
    }
    if (hasMark(object, checked)) return;
    const reason = `A click did not ${checked ? "check" : "uncheck"} ${mention(object)}.`;
    throw new StatusError(B_NOT_ALLOWED, reason);
  }

  press({ key: chord, target }: Action<"press">): void {
    const { key, modifiers } = parseChord(chord);
    this.#focus(target);
    this.#input.holding(modifiers, () => this.#tap(key));
  }

  keyDown(action: Action<"keyDown">): void {
    const key = keyNamed(action.key);
    this.#holding(action, () => this.#input.pressKey(key));
  }

  keyUp(action: Action<"keyUp">): void {
    const key = keyNamed(action.key);
    this.#holding(action, () => this.#input.releaseKey(key));
  }

  release(): void {
    this.#input.releaseAll();
  }

  clipboard({ text }: Action<"clipboard">): void {
    this.#desktop.setClipboard(text);
  }

  *#tapEach(text: string): Steps {
    for (const bytes of keysFor(text)) {
      this.#tap({ bytes });
      yield;
    }
  }

  #tap(key: Key): void {
    this.#input.pressKey(key);
    this.#input.releaseKey(key);
  }

  #holding({ modifiers = [] }: { modifiers?: readonly string[] }, events: () => void): void {
    this.#input.holding(modifiersNamed(modifiers), events);
  }

  #at(action: Place & { modifiers?: readonly string[] }, event: () => void): void {
    const point = this.#pointFor(action);
    this.#holding(action, () => {
      this.#input.movePointer(point);
      event();
    });
  }

  /** With neither a target nor a point, the pointer stays where it is. */
  #pointFor({ target, at }: Place, { within = false } = {}): BPoint {
    const point = at && pixel(...t.point.parse(at).toJSON());
    if (target === undefined) return point ?? this.#input.pointer();
    const object = locate(this.#desktop.app(), target);
    if (within && at) checkWithin(object, t.point.parse(at));
    return this.#hand.aim(object, point);
  }

  #focus(target: Target | undefined, { toType = false } = {}): void {
    if (target === undefined) {
      if (this.#desktop.screen.activeWindow() ?? this.#input.grab()) return;
      throw new StatusError(B_NOT_ALLOWED, "No window is active, so nothing would get the keys.");
    }
    const object = locate(this.#desktop.app(), target);
    checkReachable(object);
    const { surface } = classOf(object);
    const view = surface.keyView?.(object) ?? surface.place?.(object)?.view;
    const isWindow = isInstance(object, "BWindow");
    if (!view || (toType && !isWindow && !view.looksAtKeys())) {
      throw new StatusError(B_NOT_ALLOWED, `${mention(object)} cannot take keys.`);
    }
    this.#hand.approach(object);
    if (!isWindow) this.#desktop.handleEvent(() => view.makeFocus(true));
  }
}

/**
 * Performs one action, with a pause after each key that is typed and each step of a drag. A target
 * that a person could not use is refused before anything happens.
 */
export function* inputSteps(desktop: Desktop, action: InputAction): Steps {
  const performer = new Performer(desktop);
  const perform = performer[action.type].bind(performer) as (
    given: InputAction,
  ) => Steps | undefined;
  const steps = desktop.run(() => perform(action));
  if (steps) yield* desktop.runSteps(steps);
}
