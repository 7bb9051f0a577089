import { B_WINDOW_MOVE_BY, B_WINDOW_MOVE_TO } from "../../../../proto/constants/commands.js";
import { B_BAD_SCRIPT_SYNTAX, B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { windowFeels, windowFlags, windowLooks } from "../../../../proto/constants/windows.js";
import { fourCC } from "../../../../proto/four-cc.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import { successReply } from "../scripting/replies.js";
import { BY_INDEX_OR_NAME, type Suite, type SuiteRow, valueRow } from "../scripting/suite.js";
import { pickView } from "../view/view.suite.js";
import { decorOf } from "./decor.js";
import type { BWindow, KeyMenuBar } from "./window.js";

const FRAME_COMMANDS = [
  { name: "MoveTo", what: B_WINDOW_MOVE_TO, method: "moveTo", usage: "Moves it to a point." },
  {
    name: "MoveBy",
    what: B_WINDOW_MOVE_BY,
    method: "moveBy",
    usage: "Moves it by a point's x and y.",
  },
  {
    name: "ResizeTo",
    what: fourCC("WDRT"),
    method: "resizeTo",
    usage: "Gives it a point's x and y as its size.",
  },
  {
    name: "ResizeBy",
    what: fourCC("WDRB"),
    method: "resizeBy",
    usage: "Grows it by a point's x and y.",
  },
] as const;

export function isFrameCommand(message: BMessage): boolean {
  return FRAME_COMMANDS.some(({ what }) => what === message.what);
}

export function obeyFrameCommand(window: BWindow, message: BMessage): void {
  const command = FRAME_COMMANDS.find(({ what }) => what === message.what);
  if (!command) return;
  const point = message.findPoint("data");
  if (!point)
    throw new StatusError(
      B_BAD_SCRIPT_SYNTAX,
      `${command.name} needs a point. In hey: BPoint(10,20)`,
    );
  const { x, y } = t.point.parse(point);
  window[command.method](x, y);
  if (message.isSourceWaiting()) message.sendReply(successReply());
}

function row<T, In>(
  name: string,
  type: ValueType<T, In>,
  usage: string,
  get: (window: BWindow) => T,
  set?: (window: BWindow, value: T) => void,
): SuiteRow<BWindow> {
  return valueRow(name, type, { usage, get, set, badData: B_BAD_SCRIPT_SYNTAX });
}

function keyMenuBarOf(window: BWindow): KeyMenuBar {
  const bar = window.keyMenuBar();
  if (bar) return bar;
  throw new StatusError(B_NAME_NOT_FOUND, `${mention(window)} has no menu bar.`);
}

function tabFrameOf(window: BWindow): BRect {
  const { tab } = decorOf(window);
  if (tab) return tab.frame;
  throw new StatusError(B_BAD_SCRIPT_SYNTAX, `${mention(window)} has no tab.`);
}

export const windowSuite: Suite<BWindow> = {
  name: "suite/vnd.Be-window",
  rows: [
    row(
      "Active",
      t.bool,
      "Whether it takes keys.",
      (w) => w.isActive(),
      (w, on) => w.activate(on),
    ),
    row(
      "Feel",
      t.enumeration(windowFeels),
      "Whether it floats or is modal.",
      (w) => w.feel(),
      (w, feel) => w.setFeel(feel),
    ),
    row(
      "Flags",
      t.flags(windowFlags),
      "What a person may do to it.",
      (w) => w.flags(),
      (w, flags) => w.setFlags(flags),
    ),
    row(
      "Frame",
      t.rect,
      "Its content's rectangle on the screen.",
      (w) => w.frame(),
      (w, frame) => w.setFrame(frame),
    ),
    row(
      "Hidden",
      t.bool,
      "Whether it is hidden.",
      (w) => w.isHidden(),
      (w, hidden) => w.setHidden(hidden),
    ),
    row(
      "Look",
      t.enumeration(windowLooks),
      "Its border and tab.",
      (w) => w.look(),
      (w, look) => w.setLook(look),
    ),
    row(
      "Title",
      t.string,
      "The text on its tab.",
      (w) => w.title(),
      (w, title) => w.setTitle(title),
    ),
    row(
      "Workspaces",
      t.int32,
      "A bit for each workspace.",
      (w) => w.workspaces(),
      (w, bits) => w.setWorkspaces(bits),
    ),
    { name: "MenuBar", usage: "Addresses its key menu bar.", resolve: keyMenuBarOf },
    { name: "View", usage: "Counts its own views.", count: (window) => window.countChildren() },
    {
      name: "View",
      usage: "Addresses one of its own views by index, or a view at any depth by name.",
      forms: BY_INDEX_OR_NAME,
      resolve: (window, request) => pickView(window.topView(), request),
    },
    row(
      "Minimize",
      t.bool,
      "Whether it is minimized.",
      (w) => w.isMinimized(),
      (w, on) => w.minimize(on),
    ),
    row("TabFrame", t.rect, "Its tab's rectangle on the screen.", tabFrameOf),
  ],
  commands: FRAME_COMMANDS,
};
