// Turns the system messages that reach a window into calls of hooks.
import * as C from "../../../../proto/constants/commands.js";
import * as I from "../../../../proto/constants/input.js";
import { B_CLOSE_ON_ESCAPE } from "../../../../proto/constants/windows.js";
import type { BMessage } from "../../../../proto/message.js";
import type { BHandler } from "../app/handler.js";
import { bytesOf, KEYS, OVERHEARD_FIELD, pointOf, readEvent } from "../input/events.js";
import { BView } from "../view/view.js";
import { JUMP_KEYS, navigateByKey } from "./focus.js";
import { CHORD_KEYS, chordOfKey } from "./shortcuts.js";
import type { BWindow } from "./window.js";

/** With Command, these move a caret, so they alone reach a view. */
const CARET_KEYS: readonly string[] = [
  KEYS.left,
  KEYS.right,
  KEYS.up,
  KEYS.down,
  KEYS.home,
  KEYS.end,
];

/** Returns whether the window kept the key from its views. */
function takeKey(window: BWindow, bytes: string, modifiers: number): boolean {
  const hasCommand = (modifiers & I.B_COMMAND_KEY) !== 0;
  if (bytes === KEYS.escape && hasCommand) window.keyMenuBar()?.trackByKeyboard();
  else if (bytes === KEYS.tab && modifiers & JUMP_KEYS) navigateByKey(window, bytes, modifiers);
  else if (bytes === KEYS.escape && window.flags() & B_CLOSE_ON_ESCAPE)
    window.postMessage(C.B_QUIT_REQUESTED);
  else if (!window.shortcuts().trigger(chordOfKey(bytes, modifiers)))
    return hasCommand && !CARET_KEYS.includes(bytes);
  return true;
}

function keyDown(window: BWindow, message: BMessage, view: BView | null): unknown {
  const bytes = bytesOf(message);
  const { modifiers } = readEvent(message);
  if (message.has(OVERHEARD_FIELD)) return view?.keyDown(bytes);
  if (takeKey(window, bytes, modifiers)) return undefined;
  // A script that names a view means that view, and not the default button.
  const isForDefault =
    bytes === KEYS.enter && !(modifiers & CHORD_KEYS) && !message.hasSpecifiers();
  const button = isForDefault ? window.defaultButton() : null;
  const target = button && !button.isHidden() ? button : view;
  return target ? target.keyDown(bytes) : navigateByKey(window, bytes, modifiers);
}

function activated(window: BWindow, message: BMessage): unknown {
  const active = message.findBool("active") ?? false;
  for (const view of [...window.topView().descendants()])
    view.callHook(() => view.windowActivated(active));
  return window.windowActivated(active);
}

type Handle = (window: BWindow, message: BMessage, view: BView | null) => unknown;

const EVENTS = new Map<number, Handle>([
  [C.B_KEY_DOWN, keyDown],
  [C.B_KEY_UP, (_, message, view) => view?.keyUp(bytesOf(message))],
  [C.B_MOUSE_DOWN, (_, message, view) => view?.mouseDown(pointOf(message, view))],
  [C.B_MOUSE_UP, (_, message, view) => view?.mouseUp(pointOf(message, view))],
  [
    C.B_MOUSE_MOVED,
    (_, message, view) =>
      view?.mouseMoved(pointOf(message, view), message.findInt32("be:transit") ?? I.B_INSIDE_VIEW),
  ],
  [C.B_PULSE, (_, _message, view) => view?.pulse()],
  [C.B_WINDOW_ACTIVATED, activated],
  [C.B_ZOOM, (window) => window.zoom()],
  [C.B_MINIMIZE, (window, message) => window.minimize(message.findBool("minimize") ?? true)],
]);

const POINTER_EVENTS = [C.B_MOUSE_DOWN, C.B_MOUSE_UP, C.B_MOUSE_MOVED];

/** What is sent to the window itself goes to the view under its point, or to the focus. */
function viewFor(window: BWindow, message: BMessage, handler: BHandler): BView | null {
  if (handler instanceof BView) return handler;
  if (!POINTER_EVENTS.includes(message.what)) return window.currentFocus();
  const top = window.topView();
  const point = top.convertToScreen(pointOf(message, top));
  message.removeName("screen_where");
  message.addPoint("screen_where", point);
  return window.viewAt(point);
}

/** Returns whether the message was a system event. */
export function dispatchEvent(window: BWindow, message: BMessage, handler: BHandler): boolean {
  const handle = EVENTS.get(message.what);
  if (!handle || !(handler === window || handler instanceof BView)) return false;
  window.desktop()?.watch(handle(window, message, viewFor(window, message, handler)));
  return true;
}
