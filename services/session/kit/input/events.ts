// Reads the fields of input messages. Scripts send these by hand, so any of them may be missing,
// and hey writes `with buttons=1` as text.
import * as I from "../../../../proto/constants/input.js";
import type { BPoint } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { classOf } from "../describe/class-info.js";
import { numberFrom } from "../describe/scalar-types.js";
import * as t from "../describe/types.js";
import type { BView } from "../view/view.js";

const character = String.fromCharCode;

/** What `keyDown()` gets for the keys that type nothing. */
export const KEYS = {
  home: character(I.B_HOME),
  end: character(I.B_END),
  insert: character(I.B_INSERT),
  backspace: character(I.B_BACKSPACE),
  tab: character(I.B_TAB),
  enter: character(I.B_ENTER),
  pageUp: character(I.B_PAGE_UP),
  pageDown: character(I.B_PAGE_DOWN),
  function: character(I.B_FUNCTION_KEY),
  escape: character(I.B_ESCAPE),
  left: character(I.B_LEFT_ARROW),
  right: character(I.B_RIGHT_ARROW),
  up: character(I.B_UP_ARROW),
  down: character(I.B_DOWN_ARROW),
  space: character(I.B_SPACE),
  delete: character(I.B_DELETE),
} as const;

/** Marks a release that nobody meant, as when a viewer goes away with a button down. */
export const CANCELLED_FIELD = "behest:cancelled";
/** Marks a key that a view gets by its event mask. The window has dealt with it already. */
export const OVERHEARD_FIELD = "behest:overheard";

export interface InputEvent {
  readonly modifiers: number;
  /** The mouse buttons that are down. */
  readonly buttons: number;
  /** 2 for the second press of a double click. */
  readonly clicks: number;
  /** For a function key, which one: `B_F1_KEY`. */
  readonly key: number;
  /** A release that should end a gesture without acting on it. */
  readonly cancelled: boolean;
}

function numberIn(message: BMessage | null | undefined, name: string): number | undefined {
  const value = numberFrom(message?.findAll(name)[0]);
  return Number.isFinite(value) ? value : undefined;
}

export function readEvent(message: BMessage | null | undefined): InputEvent {
  return {
    modifiers: numberIn(message, "modifiers") ?? 0,
    buttons: numberIn(message, "buttons") ?? I.B_PRIMARY_MOUSE_BUTTON,
    clicks: numberIn(message, "clicks") ?? 1,
    key: numberIn(message, "key") ?? 0,
    cancelled: message?.has(CANCELLED_FIELD) ?? false,
  };
}

export function bytesOf(message: BMessage): string {
  const text = message.findString("bytes") ?? message.findString("data");
  if (text !== undefined) return text;
  const bytes = message.findAll("byte").map(numberFrom);
  if (bytes.length > 0) return new TextDecoder().decode(Uint8Array.from(bytes));
  const code = numberIn(message, "raw_char") ?? numberIn(message, "data");
  return code === undefined ? "" : character(code);
}

/** In the view's coordinates. A message with no point means the view's active part. */
export function pointOf(message: BMessage, view: BView): BPoint {
  const onScreen = message.findPoint("screen_where");
  if (onScreen) return view.convertFromScreen(t.point.parse(onScreen));
  const given =
    message.findPoint("be:view_where") ?? message.findPoint("where") ?? message.findPoint("data");
  if (given) return t.point.parse(given);
  return classOf(view).surface.activePoint?.(view) ?? view.bounds().center();
}
