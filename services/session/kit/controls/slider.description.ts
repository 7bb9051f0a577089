import * as V from "../../../../proto/constants/views.js";
import * as W from "../../../../proto/constants/widgets.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { B_DARKEN_1_TINT } from "../graphics/colors.js";
import { shade } from "../look/primitives.js";
import { flagsProperty } from "../view/view.description.js";
import { sliderArchive } from "./controls.archive.js";
import type { BSlider } from "./slider.js";

export const properties = {
  min: property(t.int32, {
    doc: "Its least value. Setting it above `max` raises that too.",
    default: 0,
    get: (slider: BSlider) => slider.getLimits()[0],
    set: (slider, min) => slider.setLimits(min, Math.max(min, slider.getLimits()[1])),
  }),
  max: property(t.int32, {
    doc: "Its greatest value. Setting it below `min` lowers that too.",
    default: 100,
    get: (slider: BSlider) => slider.getLimits()[1],
    set: (slider, max) => slider.setLimits(Math.min(max, slider.getLimits()[0]), max),
  }),
  value: property(t.int32, {
    doc: "Its setting, held within its limits. Setting it sends no message.",
    default: 0,
    get: (slider: BSlider) => slider.value(),
    set: (slider, value) => slider.setValue(value),
  }),
  orientation: property(t.enumeration(V.orientations), {
    doc: "Whether its values rise to the right or upwards.",
    default: V.B_HORIZONTAL,
    get: (slider: BSlider) => slider.orientation(),
    set: (slider, orientation) => slider.setOrientation(orientation),
  }),
  style: property(t.enumeration(W.thumbStyles), {
    doc: "The shape of its thumb.",
    default: W.B_BLOCK_THUMB,
    get: (slider: BSlider) => slider.style(),
    set: (slider, style) => slider.setStyle(style),
  }),
  hashMarks: property(t.enumeration(W.hashMarkLocations), {
    doc: "The sides of the bar that have marks.",
    default: W.B_HASH_MARKS_NONE,
    get: (slider: BSlider) => slider.hashMarks(),
    set: (slider, where) => slider.setHashMarks(where),
  }),
  hashMarkCount: property(t.count, {
    doc: "How many marks are spread along the bar.",
    default: 0,
    get: (slider: BSlider) => slider.hashMarkCount(),
    set: (slider, count) => slider.setHashMarkCount(count),
  }),
  minLimitLabel: property(t.nullable(t.string), {
    doc: "The text at its least end.",
    default: null,
    get: (slider: BSlider) => slider.minLimitLabel(),
    set: (slider, label) => slider.setLimitLabels(label, slider.maxLimitLabel()),
  }),
  maxLimitLabel: property(t.nullable(t.string), {
    doc: "The text at its greatest end.",
    default: null,
    get: (slider: BSlider) => slider.maxLimitLabel(),
    set: (slider, label) => slider.setLimitLabels(slider.minLimitLabel(), label),
  }),
  keyIncrementValue: property(t.int32, {
    doc: "How far an arrow key moves it.",
    default: 1,
    get: (slider: BSlider) => slider.keyIncrementValue(),
    set: (slider, step) => slider.setKeyIncrementValue(step),
  }),
  modificationMessage: property(t.nullable(t.message), {
    doc: "What it sends at each step while a person moves it.",
    default: null,
    get: (slider: BSlider) => slider.modificationMessage(),
    set: (slider, message) => slider.setModificationMessage(message),
  }),
  snoozeAmount: property(t.int32, {
    doc: "Microseconds between looks at the mouse on BeOS. It is kept, but every move is followed.",
    default: 20_000,
    get: (slider: BSlider) => slider.snoozeAmount(),
    set: (slider, amount) => slider.setSnoozeAmount(amount),
  }),
  barColor: property(t.color, {
    doc: "The bar's colour.",
    default: shade(B_DARKEN_1_TINT),
    get: (slider: BSlider) => slider.barColor(),
    set: (slider, color) => slider.setBarColor(color),
  }),
  fillColor: property(t.nullable(t.color), {
    doc: "Another colour for the bar from its least end to the thumb.",
    default: null,
    get: (slider: BSlider) => slider.fillColor(),
    set: (slider, color) => slider.useFillColor(color !== null, color),
  }),
  barThickness: property(t.float, {
    doc: "The bar's size across: a whole number, and at least 1.",
    default: 6,
    get: (slider: BSlider) => slider.barThickness(),
    set: (slider, thickness) => slider.setBarThickness(thickness),
  }),
  position: live(t.float, {
    doc: "Its value as a share of its range, from 0 to 1.",
    get: (slider: BSlider) => slider.position(),
    set: (slider, position) => slider.setPosition(position),
  }),
};

export const description = describe<BSlider>({
  name: "BSlider",
  doc: "A control that picks a whole number with a thumb on a bar.",
  archive: sliderArchive,
  // Its own `value` comes after the limits.
  omit: ["value"],
  properties: {
    ...properties,
    flags: flagsProperty(V.B_WILL_DRAW | V.B_NAVIGABLE | V.B_FRAME_EVENTS),
  },
  methods: {
    setLimits: {
      doc: "Sets both limits, unless `min` is above `max`.",
      params: ["min", "max"].map((name) => ({ name, type: t.int32 })),
    },
    valueForPoint: {
      doc: "The value that a click at this point of the view would choose.",
      params: [{ name: "where", type: t.point }],
      returns: t.int32,
    },
    barFrame: { doc: "Where its bar lies.", returns: t.rect, reads: true },
    hashMarksFrame: { doc: "What its marks span.", returns: t.rect, reads: true },
    thumbFrame: { doc: "Where its thumb lies.", returns: t.rect, reads: true },
  },
  hooks: {
    drawSlider: { doc: "Calls the five hooks below, in their order." },
    drawBar: { doc: "Draws the bar, in `barFrame()`." },
    drawHashMarks: { doc: "Draws the marks, in `hashMarksFrame()`." },
    drawThumb: { doc: "Draws the thumb, in `thumbFrame()`." },
    drawFocusMark: { doc: "Shows that it has the focus, if it has." },
    drawText: { doc: "Draws the labels and the status text." },
    updateText: {
      doc: "A status text to show beside the label, or null.",
      returns: t.nullable(t.string),
    },
  },
  surface: { role: () => "slider", activePoint: (slider) => slider.thumbPoint() },
});
