import { eventMasks } from "../../../../proto/constants/input.js";
import { B_FOLLOW_LEFT_TOP, resizingModes, viewFlags } from "../../../../proto/constants/views.js";
import { BPoint } from "../../../../proto/geometry.js";
import type { Json } from "../../../../proto/json.js";
import type { DocumentNode } from "../describe/build.js";
import type { FlagsLike } from "../describe/named-types.js";
import {
  collection,
  describe,
  type Key,
  live,
  type Parameter,
  type Property,
  property,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { be_plain_font } from "../graphics/font.js";
import { type BPicture, pictureType } from "../graphics/picture.js";
import { defaultState } from "../graphics/state.js";
import { hintProperties } from "../layout/hints.js";
import { type BLayout, layoutType } from "../layout/layout.js";
import { fontType } from "./font-type.js";
import { viewArchive } from "./view.archive.js";
import type { BView, PictureLayer } from "./view.js";
import { viewSuite } from "./view.suite.js";

const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);

/** The `children` key of a view, or of a window through its top view. */
export function childrenProperty<O>(
  viewOf: (object: O) => BView,
): Key<O, readonly BView[], readonly (BView | DocumentNode)[]> {
  return collection(t.list(t.object<BView>("BView")), {
    doc: "The views in it, from back to front.",
    item: "View",
    get: (object: O) => viewOf(object).publicChildren(),
    insert: (object, child, index) =>
      viewOf(object).addChild(child, viewOf(object).publicChildren()[index]),
    remove: (object, child) => void viewOf(object).removeChild(child),
  });
}

export function layoutProperty<O>(
  viewOf: (object: O) => BView,
): Key<O, BLayout | null, BLayout | DocumentNode | null> {
  return property(t.nullable(layoutType), {
    doc: "What works out its children's frames.",
    default: null,
    get: (object: O) => viewOf(object).getLayout(),
    set: (object, layout) => viewOf(object).setLayout(layout),
  });
}

/** A subclass whose views start with other flags puts this in its own description. */
export function flagsProperty(flags: number): Key<BView, number, FlagsLike<typeof viewFlags>> {
  return property(t.flags(viewFlags), {
    doc: "Which hooks it wants, and whether Tab stops at it.",
    default: flags >>> 0,
    get: (view: BView) => view.flags(),
    set: (view, value) => view.setFlags(value),
  });
}

export function resizingModeProperty(
  mode: number,
): Key<BView, number, FlagsLike<typeof resizingModes>> {
  return property(t.flags(resizingModes), {
    doc: "Which of its parent's edges it follows.",
    default: mode,
    get: (view: BView) => view.resizingMode(),
    set: (view, value) => view.setResizingMode(value),
  });
}

/** No tree or event carries a picture, which may be large. */
function pictureProperty(
  layer: PictureLayer,
  doc: string,
): Property<BView, BPicture | null, Json, "live"> {
  return {
    scope: "live",
    type: t.nullable(pictureType),
    doc,
    default: undefined,
    get: (view) => view.picture(layer),
    set: (view, picture) => view.setPicture(picture, layer),
    secret: () => true,
  };
}

export const properties = {
  frame: property(t.rect, {
    doc: "Its rectangle in its parent. Without one, a layout places it or it takes its preferred size.",
    default: undefined,
    get: (view: BView) => (view.hasFrame() ? view.frame() : undefined),
    set: (view, frame) => view.setFrame(frame),
  }),
  resizingMode: resizingModeProperty(B_FOLLOW_LEFT_TOP),
  flags: flagsProperty(0),
  hidden: property(t.bool, {
    doc: "Whether it is hidden itself, whatever its ancestors are.",
    default: false,
    get: (view: BView) => view.hideCount() > 0,
    set: (view, hidden) => view.setHideCount(Number(hidden)),
  }),
  viewColor: property(t.nullable(t.color), {
    doc: "Its background. Without one, a plain view is white and a widget blends in.",
    default: null,
    get: (view: BView) => view.chosenViewColor(),
    set: (view, color) => view.setViewColor(color),
  }),
  highColor: property(t.color, {
    doc: "The colour that it draws in.",
    default: undefined,
    get: (view: BView) => unless(view.highColor(), defaultState.highColor),
    set: (view, color) => view.setHighColor(color),
  }),
  lowColor: property(t.color, {
    doc: "The second colour of its patterns.",
    default: undefined,
    get: (view: BView) => unless(view.lowColor(), defaultState.lowColor),
    set: (view, color) => view.setLowColor(color),
  }),
  font: property(fontType, {
    doc: "Its font, if not the plain one.",
    default: undefined,
    get: (view: BView) => unless(view.font(), be_plain_font),
    set: (view, font) => view.setFont(font),
  }),
  ...hintProperties,
  layout: layoutProperty((view: BView) => view),
  children: childrenProperty((view: BView) => view),
  hideCount: live(t.int32, {
    doc: "How many more times it has been hidden than shown.",
    default: 0,
    get: (view: BView) => view.hideCount(),
    set: (view, count) => view.setHideCount(count),
  }),
  scrollOffset: live(t.point, {
    doc: "How far it has scrolled: the top left corner of its bounds.",
    default: BPoint.origin,
    get: (view: BView) => view.scrollOffset(),
    set: (view, { x, y }) => view.scrollTo(x, y),
  }),
  picture: pictureProperty("picture", "Recorded drawing calls that it replays after `draw()`."),
  overlay: pictureProperty("overlay", "Recorded drawing calls that it replays over its children."),
  eventMask: live(t.flags(eventMasks), {
    doc: "The events that it gets wherever the pointer and the focus are.",
    default: 0,
    get: (view: BView) => view.eventMask(),
    set: (view, mask) => view.setEventMask(mask),
  }),
};

export const floats = (...names: string[]): Parameter[] =>
  names.map((name) => ({ name, type: t.float }));

const where = { name: "where", type: t.point };
const bytes = { name: "bytes", type: t.string };
const updateRect = { name: "updateRect", type: t.rect };

export const description = describe<BView>({
  name: "BView",
  doc: "A rectangle in a window that draws and takes input.",
  archive: viewArchive,
  properties,
  methods: {
    show: { doc: "Undoes one `hide()`." },
    hide: { doc: "Hides it, until as many calls of `show()` have followed." },
    bounds: { doc: "Its rectangle in its own coordinates.", returns: t.rect, reads: true },
    parent: {
      doc: "The view that it lies in.",
      returns: t.nullable(t.reference("BView")),
      reads: true,
    },
    stringWidth: {
      doc: "How wide a text is in its font.",
      params: [{ name: "text", type: t.string }],
      returns: t.float,
    },
    moveTo: { doc: "Puts its top left corner here.", params: floats("x", "y") },
    moveBy: { doc: "Moves it.", params: floats("dx", "dy") },
    resizeTo: { doc: "Gives it this size.", params: floats("width", "height") },
    resizeBy: { doc: "Grows it.", params: floats("dx", "dy") },
    resizeToPreferred: { doc: "Gives it the size that suits its content." },
    getPreferredSize: { doc: "The size that suits its content.", returns: t.size, reads: true },
    scrollTo: { doc: "Scrolls until this point is at its top left.", params: floats("x", "y") },
    scrollBy: { doc: "Scrolls further.", params: floats("dx", "dy") },
    makeFocus: {
      doc: "Takes or gives up the keyboard.",
      params: [{ name: "focus", type: t.bool, default: true }],
    },
    isFocus: { doc: "Whether it has its window's keyboard focus.", returns: t.bool, reads: true },
    invalidate: {
      doc: "Has it drawn again.",
      params: [{ name: "rect", type: t.rect, optional: true }],
    },
  },
  hooks: {
    attachedToWindow: { doc: "It has joined a window. Parents hear first." },
    allAttached: { doc: "It and all its children have joined a window." },
    detachedFromWindow: { doc: "It is about to leave its window." },
    allDetached: { doc: "Its children have been told that they are leaving." },
    frameMoved: {
      doc: "It has moved. Needs `B_FRAME_EVENTS`.",
      params: [{ name: "leftTop", type: t.point }],
    },
    frameResized: {
      doc: "It has a new size. Needs `B_FRAME_EVENTS`.",
      params: floats("width", "height"),
    },
    mouseDown: { doc: "A mouse button went down in it.", params: [where] },
    mouseUp: { doc: "The last mouse button came up.", params: [where] },
    mouseMoved: {
      doc: "The pointer moved in, over or out of it.",
      params: [where, { name: "transit", type: t.int32 }],
    },
    keyDown: { doc: "A key went down while it had the focus.", params: [bytes] },
    keyUp: { doc: "A key came up while it had the focus.", params: [bytes] },
    windowActivated: {
      doc: "Its window became active or inactive.",
      params: [{ name: "active", type: t.bool }],
    },
    pulse: { doc: "Called at its window's pulse rate. Needs `B_PULSE_NEEDED`." },
    draw: { doc: "Draws it, while someone is watching.", params: [updateRect] },
    drawAfterChildren: {
      doc: "Draws over its children. Needs `B_DRAW_ON_CHILDREN`.",
      params: [updateRect],
    },
  },
  suite: viewSuite,
  built: (view) => view.getLayout()?.check(),
  surface: {
    concealment: (view) => (view.isHiddenItself() ? "is hidden" : undefined),
    place: (view) => (view.window() ? { view, rect: view.bounds() } : undefined),
    keyView: (view) => view,
  },
});
