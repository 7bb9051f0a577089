import * as V from "../../../../proto/constants/views.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { flagsProperty, floats, resizingModeProperty } from "../view/view.description.js";
import type { BView } from "../view/view.js";
import type { BScrollBar } from "./scroll-bar.js";
import { scrollBarArchive } from "./scrolling.archive.js";

export const FOLLOW_RIGHT_EDGE = V.B_FOLLOW_TOP_BOTTOM | V.B_FOLLOW_RIGHT;
export const FOLLOW_BOTTOM_EDGE = V.B_FOLLOW_LEFT_RIGHT | V.B_FOLLOW_BOTTOM;

export const properties = {
  orientation: property(t.enumeration(V.orientations), {
    doc: "Which way it scrolls.",
    default: V.B_VERTICAL,
    get: (bar: BScrollBar) => bar.orientation(),
    set: (bar, orientation) => bar.setOrientation(orientation),
  }),
  min: property(t.float, {
    doc: "Its least value.",
    default: 0,
    get: (bar: BScrollBar) => bar.getRange()[0],
    set: (bar, min) => bar.setRange(min, Math.max(min, bar.getRange()[1])),
  }),
  max: property(t.float, {
    doc: "Its greatest value.",
    default: 1000,
    get: (bar: BScrollBar) => bar.getRange()[1],
    set: (bar, max) => bar.setRange(Math.min(max, bar.getRange()[0]), max),
  }),
  value: property(t.float, {
    doc: "Where it stands, which is how far its target has scrolled.",
    default: 0,
    get: (bar: BScrollBar) => bar.value(),
    set: (bar, value) => bar.setValue(value),
  }),
  smallStep: property(t.float, {
    doc: "How far a click on an arrow scrolls. A notch of the wheel scrolls three times as far.",
    default: 1,
    get: (bar: BScrollBar) => bar.getSteps()[0],
    set: (bar, step) => bar.setSteps(step, bar.getSteps()[1]),
  }),
  largeStep: property(t.float, {
    doc: "How far a click in the track scrolls.",
    default: 10,
    get: (bar: BScrollBar) => bar.getSteps()[1],
    set: (bar, step) => bar.setSteps(bar.getSteps()[0], step),
  }),
  proportion: property(t.float, {
    doc: "The share of the track that the thumb fills. At 0 it follows from the range and the large step.",
    default: 0,
    get: (bar: BScrollBar) => bar.proportion(),
    set: (bar, proportion) => bar.setProportion(proportion),
  }),
  target: property(t.nullable(t.string), {
    doc: "The name of the view beside it that it scrolls.",
    default: null,
    get: (bar: BScrollBar) => bar.targetName(),
    set: (bar, name) => bar.setTarget(name),
  }),
  targetView: live(t.nullable(t.reference<BView>("BView")), {
    doc: "The view that it scrolls, named or not.",
    get: (bar: BScrollBar) => bar.target(),
    set: (bar, view) => bar.setTarget(view),
  }),
};

export const description = describe<BScrollBar>({
  name: "BScrollBar",
  doc: "A bar that scrolls another view.",
  archive: scrollBarArchive,
  properties: {
    ...properties,
    resizingMode: resizingModeProperty(FOLLOW_RIGHT_EDGE),
    flags: flagsProperty(V.B_FULL_UPDATE_ON_RESIZE | V.B_WILL_DRAW | V.B_FRAME_EVENTS),
  },
  methods: {
    setRange: { doc: "Sets its least and greatest values.", params: floats("min", "max") },
    setSteps: {
      doc: "Sets how far its arrows and track scroll.",
      params: floats("small", "large"),
    },
  },
  hooks: {
    valueChanged: {
      doc: "It has a new value. The inherited hook scrolls the target.",
      params: floats("value"),
    },
  },
  surface: {
    role: () => "scrollbar",
    enabled: (bar) => bar.canScroll(),
    activePoint: (bar) => bar.parts().thumb?.center(),
  },
});
