// Mouse and keyboard input as clients send it. Points are in screen coordinates unless a field
// says otherwise.
import type { PointTuple } from "./geometry.js";
import type { BMessage } from "./message.js";

/** An object: hey's words (`"View ok of Window 0"`), or the same path as specifiers, leaf first. */
export type Target = string | readonly BMessage[];

export type Modifier = "Shift" | "Command" | "Control" | "Option" | "Menu";
export type MouseButton = "primary" | "secondary" | "tertiary";

/** A place: an object's active part, a point in that object, or a point on the screen. */
export interface Place {
  target?: Target;
  /** Counts from the target's top left corner, or from the screen's without a target. */
  at?: PointTuple;
}

interface Held {
  /** Keys held for the length of this action. */
  modifiers?: readonly Modifier[];
}

export type InputAction =
  | ({ type: "click"; button?: MouseButton; clicks?: number } & Place & Held)
  | ({ type: "hover" } & Place & Held)
  /** Ends at `to`, or `by` an offset from the start, after `steps` evenly spaced moves. */
  | ({ type: "drag"; to?: Place; by?: PointTuple; steps?: number; button?: MouseButton } & Place &
      Held)
  /** Deltas are notches of the wheel, and may be fractions. */
  | ({ type: "wheel"; deltaX?: number; deltaY?: number } & Place & Held)
  /** A key press for each character, after focusing the target if there is one. */
  | { type: "type"; text: string; target?: Target }
  /** Selects all of a text view's or a text control's text, and types over it. */
  | { type: "fill"; text: string; target: Target }
  /** Clicks a check box, a radio button or a menu item, unless it is in that state already. */
  | { type: "check"; checked?: boolean; target: Target }
  /** A chord such as `Command+O`, `Shift+Tab` or `Enter`. */
  | { type: "press"; key: string; target?: Target }
  | ({ type: "pointerMove" } & Place & Held)
  /** Without `clicks`, presses are counted by their time and distance. */
  | ({ type: "pointerDown"; button?: MouseButton; clicks?: number } & Place & Held)
  | ({ type: "pointerUp"; button?: MouseButton } & Place & Held)
  /** `key` is a character, a modifier or a name as in the DOM: `Enter`, `ArrowLeft`, `F1`. */
  | ({ type: "keyDown"; key: string } & Held)
  | ({ type: "keyUp"; key: string } & Held)
  /** Lets go of every key and button, as when a viewer loses focus. */
  | { type: "release" }
  /** Puts text on the session's clipboard. */
  | { type: "clipboard"; text: string };
