// Makes a whole document of an archive, whatever it holds.
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { B_FOLLOW_ALL } from "../../../../proto/constants/views.js";
import { BRect } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import { STATE_FIELD } from "../app/looper.archive.js";
import { registeredClasses } from "../describe/build.js";
import { classInfo, inherits, type KitClass } from "../describe/class-info.js";
import { DEFAULT_SCREEN_SIZE, MAX_SCREEN_SIDE } from "../desktop/screen.js";
import { jsonOf } from "./field-values.js";
import type { Node } from "./input.js";
import { isArchive } from "./instantiate.js";
import { ArchiveReader } from "./reader.js";
import { printable } from "./warnings.js";

export interface ArchivedDocument {
  readonly document: Node;
  readonly warnings: string[];
}

/** `title` is for a window that has to be made. */
export function documentFromArchive(archive: BMessage, title: string): ArchivedDocument {
  if (!isArchive(archive)) throw notAnArchive(archive);
  const reader = new ArchiveReader();
  let document = reader.read(archive);
  while (!is(document, "BApplication")) document = holderOf(document, title);
  const state = archive.findString(STATE_FIELD);
  if (state !== undefined) document.state = jsonOf(state);
  return { document, warnings: reader.warnings.lines() };
}

function notAnArchive(message: BMessage): StatusError {
  const names = message.fields().map(({ name }) => printable(name));
  const has = names.length > 0 ? `Its fields are: ${listNames(names)}.` : "It has no fields.";
  const reason = `The message is not an archive, as it has no "class". ${has} "behest msg" shows what it holds.`;
  return new StatusError(B_BAD_DATA, reason);
}

function is(node: Node, className: string): boolean {
  return inherits(classInfo(registeredClasses().get(node.class as string) as KitClass), className);
}

const BARE_FRAME = new BRect(0, 0, 299, 199);

/** What each kind of object needs around it to be seen, the most derived class first. */
const HOLDERS: Readonly<Record<string, (node: Node, title: string) => Node>> = {
  BWindow: applicationAround,
  BMenuBar: (bar, title) => windowAround({ frame: BARE_FRAME.with({ bottom: 19 }), ...bar }, title),
  BPopUpMenu: (menu) => ({ class: "BMenuField", menu }),
  BMenu: (menu, title) => ({
    class: "BMenuBar",
    items: [{ label: menu.name || title, submenu: menu }],
  }),
  BMenuItem: (item, title) =>
    item.submenu
      ? { class: "BMenuBar", items: [item] }
      : { class: "BMenu", name: title, items: [item] },
  BView: windowAround,
  BListItem: (item) => ({ class: "BListView", ...filling, items: [item] }),
  BTab: (tab) => ({ class: "BTabView", ...filling, tabs: [tab] }),
};

const filling = { frame: BARE_FRAME, resizingMode: B_FOLLOW_ALL };

function holderOf(node: Node, title: string): Node {
  const wrap = Object.entries(HOLDERS).find(([className]) => is(node, className))?.[1];
  if (wrap) return wrap(node, title);
  const reason = `The archive holds a ${String(node.class)}, which has nothing to show.`;
  throw new StatusError(B_BAD_DATA, reason);
}

const WINDOW_CORNER = 100;
const LARGEST_FRAME = new BRect(0, 0, 2 ** 20, 2 ** 20);
/** A view that lay further than this from its parent's corner is brought back to it. */
const WIDEST_MARGIN = 50;

/** The view's distance from the corner becomes its margin all round. */
function windowAround(view: Node, title: string): Node {
  const window = { class: "BWindow", title: view.name || title };
  if (!(view.frame instanceof BRect)) return { ...window, children: [view] };
  const margin = (side: number): number => (side < 0 || side > WIDEST_MARGIN ? 0 : side);
  const frame = view.frame
    .offsetTo(margin(view.frame.left), margin(view.frame.top))
    .intersection(LARGEST_FRAME);
  const bottom = is(view, "BMenuBar") ? BARE_FRAME.bottom : frame.bottom + frame.top;
  const content = new BRect(0, 0, frame.right + frame.left, bottom);
  return {
    ...window,
    frame: content.offsetTo(WINDOW_CORNER, WINDOW_CORNER),
    children: [{ ...view, frame }],
  };
}

const SCREEN_MARGIN = 20;

/** The window may have been saved on a larger screen than ours. */
function applicationAround(window: Node): Node {
  const { right, bottom } = window.frame instanceof BRect ? window.frame : BARE_FRAME;
  const side = (edge: number, usual: number): number =>
    edge < usual ? usual : Math.min(Math.ceil(edge) + SCREEN_MARGIN, MAX_SCREEN_SIDE);
  const screen = [side(right, DEFAULT_SCREEN_SIZE.width), side(bottom, DEFAULT_SCREEN_SIZE.height)];
  return { class: "BApplication", screen, windows: [window] };
}
