import { B_VERTICAL } from "../../../../proto/constants/views.js";
import * as W from "../../../../proto/constants/windows.js";
import { BPoint, type BSize } from "../../../../proto/geometry.js";
import { derived, describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { BGroupLayout } from "../layout/group-layout.js";
import { DEFAULT_SPACING } from "../layout/layout.js";
import { childrenProperty, floats, layoutProperty } from "../view/view.description.js";
import type { BView } from "../view/view.js";
import { decorOf } from "./decor.js";
import { windowArchive } from "./window.archive.js";
import type { BWindow, KeyMenuBar } from "./window.js";
import { windowSuite } from "./window.suite.js";

const topViewOf = (window: BWindow): BView => window.topView();

function limit(window: BWindow, changes: { min?: BSize; max?: BSize }): void {
  const { min, max } = { ...window.getSizeLimits(), ...changes };
  window.setSizeLimits(min.width, max.width, min.height, max.height);
}

export const properties = {
  title: property(t.string, {
    doc: "The text on its tab, and the name that scripts know it by.",
    default: "",
    get: (window: BWindow) => window.title(),
    set: (window, title) => window.setTitle(title),
  }),
  frame: property(t.rect, {
    doc: "Its content's rectangle on the screen. Without one, it fits its views and centres itself.",
    default: undefined,
    get: (window: BWindow) => window.frame(),
    set: (window, frame) => window.setFrame(frame),
  }),
  type: property(t.enumeration(W.windowTypes), {
    doc: "A look and a feel in one word.",
    default: undefined,
  }),
  look: property(t.enumeration(W.windowLooks), {
    doc: "Its border and tab. By default, titled.",
    default: undefined,
    get: (window: BWindow) => window.look(),
    set: (window, look) => window.setLook(look),
  }),
  feel: property(t.enumeration(W.windowFeels), {
    doc: "Whether it floats or is modal. By default, neither.",
    default: undefined,
    get: (window: BWindow) => window.feel(),
    set: (window, feel) => window.setFeel(feel),
  }),
  flags: property(t.flags(W.windowFlags), {
    doc: "What a person may do to it. A new window also has `B_ASYNCHRONOUS_CONTROLS`.",
    default: 0,
    get: (window: BWindow) => window.flags(),
    set: (window, flags) => window.setFlags(flags),
  }),
  workspaces: property(t.int32, {
    doc: "A bit for each workspace. It is kept, but a session has only one.",
    default: 1,
    get: (window: BWindow) => window.workspaces(),
    set: (window, workspaces) => window.setWorkspaces(workspaces),
  }),
  hidden: property(t.bool, {
    doc: "Keeps a document's window off the screen. One made in code is hidden until `show()`.",
    default: false,
    get: (window: BWindow) => window.isHidden(),
    set: (window, hidden) => window.setHidden(hidden),
  }),
  minSize: property(t.size, {
    doc: "Its least size.",
    default: { width: 0, height: 0 },
    get: (window: BWindow) => window.getSizeLimits().min,
    set: (window, min) => limit(window, { min }),
  }),
  maxSize: property(t.size, {
    doc: "Its greatest size.",
    default: { width: 32768, height: 32768 },
    get: (window: BWindow) => window.getSizeLimits().max,
    set: (window, max) => limit(window, { max }),
  }),
  pulseRate: property(t.microseconds, {
    doc: "Microseconds between calls of its views' `pulse()`, or 0 for none.",
    default: 500_000,
    get: (window: BWindow) => window.pulseRate(),
    set: (window, rate) => window.setPulseRate(rate),
  }),
  layout: layoutProperty(topViewOf),
  children: childrenProperty(topViewOf),
  minimized: live(t.bool, {
    doc: "Whether it is minimized.",
    get: (window: BWindow) => window.isMinimized(),
    set: (window, minimized) => window.minimize(minimized),
  }),
  unzoomedFrame: live(t.nullable(t.rect), {
    doc: "While it is zoomed, the frame that it goes back to.",
    get: (window: BWindow) => window.unzoomedFrame(),
    set: (window, frame) => window.setUnzoomedFrame(frame),
  }),
  focus: live(t.nullable(t.reference<BView>("BView")), {
    doc: "The view that takes its keys.",
    get: (window: BWindow) => window.currentFocus(),
    set: (window, view) => (view ?? window.currentFocus())?.makeFocus(view !== null),
  }),
  keyMenuBar: live(t.nullable(t.reference<KeyMenuBar>("BMenuBar")), {
    doc: "The menu bar that the keyboard works.",
    get: (window: BWindow) => window.keyMenuBar(),
    set: (window, bar) => window.setKeyMenuBar(bar),
  }),
  subset: live(t.list(t.reference<BWindow>("BWindow")), {
    doc: "The windows that it blocks, if its feel is subset-modal.",
    get: (window: BWindow) => window.subset(),
    set: (window, windows) => window.setSubset(windows),
  }),
  defaultButton: derived(t.nullable(t.reference<BView>("BButton")), {
    doc: "The button that Enter presses.",
    get: (window: BWindow) => window.defaultButton(),
  }),
  active: derived(t.bool, {
    doc: "Whether it takes keys.",
    get: (window: BWindow) => window.isActive(),
  }),
};

/** Views with neither frames nor a layout would all lie in one corner, so they get a column. */
export function needsLayout(
  holder: BWindow | BView,
  { frame, children }: Readonly<Record<string, unknown>>,
): boolean {
  if (holder.getLayout() || !Array.isArray(children) || children.length < (frame ? 2 : 1))
    return false;
  const hasFrame = (node: { frame?: unknown; target?: { frame?: unknown } }): boolean =>
    node.frame !== undefined || node.target?.frame !== undefined;
  return !children.some(hasFrame);
}

export const description = describe<BWindow>({
  name: "BWindow",
  doc: "A looper that shows a tree of views on the screen.",
  archive: windowArchive,
  properties,
  omit: ["name"],
  methods: {
    show: { doc: "Undoes one `hide()`, and so puts it on the screen." },
    hide: { doc: "Takes it off the screen, until as many calls of `show()` have followed." },
    bounds: {
      doc: "Its content's rectangle in its own coordinates.",
      returns: t.rect,
      reads: true,
    },
    moveTo: { doc: "Puts its content's top left corner here.", params: floats("x", "y") },
    moveBy: { doc: "Moves it.", params: floats("dx", "dy") },
    resizeTo: { doc: "Gives it this size, within its limits.", params: floats("width", "height") },
    resizeBy: { doc: "Grows it, within its limits.", params: floats("dx", "dy") },
    resizeToPreferred: { doc: "Gives it the size that suits its views." },
    centerOnScreen: { doc: "Moves it to the middle of the screen." },
    zoom: { doc: "Fills the screen, or goes back to the frame that it had." },
    activate: {
      doc: "Raises it and gives it the keyboard.",
      params: [{ name: "active", type: t.bool, default: true }],
    },
  },
  hooks: {
    frameMoved: { doc: "It has moved.", params: [{ name: "leftTop", type: t.point }] },
    frameResized: { doc: "It has a new size.", params: floats("width", "height") },
    windowActivated: {
      doc: "It became active or inactive.",
      params: [{ name: "active", type: t.bool }],
    },
    menusBeginning: { doc: "One of its menus is about to open, or a shortcut to be used." },
    menusEnded: { doc: "Its menus have closed." },
  },
  suite: windowSuite,
  built(window, node) {
    if (needsLayout(window, node))
      window.setLayout(new BGroupLayout({ orientation: B_VERTICAL, insets: DEFAULT_SPACING }));
    if (!t.bool.parse(node.hidden ?? false)) window.show();
  },
  surface: {
    role: () => "dialog",
    name: (window) => window.title(),
    label: (window) => window.title(),
    concealment(window) {
      if (window.isHidden()) return "is hidden";
      return window.isMinimized() ? "is minimized" : undefined;
    },
    place: (window) => ({ view: window.topView(), rect: window.bounds() }),
    // A click on the tab or the border raises a window and presses nothing in it.
    activePoint(window) {
      const { tab, border } = decorOf(window);
      return window
        .topView()
        .convertFromScreen(tab?.title.center() ?? new BPoint(border.center().x, border.top));
    },
  },
});
