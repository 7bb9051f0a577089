// The fields of the controls, and of the boxes, bars and captions that go with them.
import { B_INT16_TYPE, B_BOOL_TYPE } from "../../../../proto/constants/types.js";
import { B_TOGGLE_BEHAVIOR } from "../../../../proto/constants/widgets.js";
import { BRect } from "../../../../proto/geometry.js";
import { barColor } from "../archive/colors.js";
import { type ArchiveField, constant, field, ignored } from "../archive/field.js";
import { be_plain_font, BFont } from "../graphics/font.js";
import { DEFAULT_RING, leastButtonHeight } from "../look/controls.js";
import type { BBox } from "./box.js";

const always = { always: true };
const short = { always: true, type: B_INT16_TYPE };

export const controlArchive: ArchiveField[] = [
  field("_msg", "message"),
  field("_label", "label"),
  field("_val", "value"),
  field("_disable", "enabled", { invert: true }),
  ignored("be:wants_nav"),
];

const B_TWO_STATE_BUTTON = 1;

/** A button stands in for a BPictureButton, without the pictures. */
const pictures: ArchiveField = {
  read(input) {
    input.ignore("_e_on", "_e_off", "_d_on", "_d_off");
    if (input.number("_behave") === B_TWO_STATE_BUTTON) input.set("behavior", B_TOGGLE_BEHAVIOR);
  },
};

/** The views around it were placed for the frame that it had, in whatever font. */
const lowFrame: ArchiveField = {
  finish(input) {
    const { frame, font = be_plain_font } = input.values;
    if (!(frame instanceof BRect) || !(font instanceof BFont)) return;
    const least = leastButtonHeight(font) + (input.values.default ? 2 * DEFAULT_RING : 0);
    if (frame.height() < least) input.set("keepsFrame", true);
  },
};

export const buttonArchive: ArchiveField[] = [field("_default", "default"), pictures, lowFrame];

const orderedLimits: ArchiveField = {
  finish(input) {
    const [min, max] = ["min", "max"].map(
      (key) => input.values[key] ?? input.property(key)?.default,
    );
    if (Number(min) <= Number(max)) return;
    input.warnOfValue("_min");
    input.set("min", max);
  },
};

export const sliderArchive: ArchiveField[] = [
  field("_mod_msg", "modificationMessage"),
  field("_sdelay", "snoozeAmount", always),
  barColor("_bcolor", "barColor", always),
  barColor("_fcolor", "fillColor"),
  field("_minlbl", "minLimitLabel"),
  field("_maxlbl", "maxLimitLabel"),
  field("_min", "min", always),
  field("_max", "max", always),
  orderedLimits,
  field("_incrementvalue", "keyIncrementValue", always),
  field("_hashcount", "hashMarkCount", always),
  field("_hashloc", "hashMarks", short),
  field("_sstyle", "style", short),
  field("_orient", "orientation", always),
  field("_bthickness", "barThickness", always),
];

/** Its three number fields only repeat its value. */
const channels: ArchiveField = {
  read(input) {
    const value = input.number("_val") ?? 0;
    input.set("color", [value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff]);
    for (const name of ["_red", "_green", "_blue"]) input.takePart(name);
  },
};

export const colorControlArchive: ArchiveField[] = [
  field("_layout", "cells", always),
  field("_csize", "cellSize", always),
  constant("_use_off", B_BOOL_TYPE, false),
  channels,
];

const labelView: ArchiveField<BBox> = {
  write: (box, out) => out.addFlag("_lblview", box.labelView() !== null),
  read(input) {
    if (input.flag("_lblview")) input.set("labelView", input.takeView()?.node("BView"));
  },
};

export const boxArchive: ArchiveField<BBox>[] = [
  field("_label", "label"),
  labelView,
  field("_style", "border"),
];

export const stringViewArchive: ArchiveField[] = [
  field("_text", "text"),
  field("_truncation", "truncation"),
  field("_align", "alignment", always),
];

export const statusBarArchive: ArchiveField[] = [
  field("_high", "barHeight"),
  barColor("_bcolor", "barColor"),
  field("_val", "value"),
  field("_max", "maxValue"),
  field("_text", "text"),
  field("_ttext", "trailingText"),
  field("_label", "label"),
  field("_tlabel", "trailingLabel"),
];
