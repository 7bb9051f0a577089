import { colorFrom, type ColorLike, rgb, type RgbColor } from "../../../../proto/color.js";
import { B_CELLS_32x8, colorControlLayouts } from "../../../../proto/constants/widgets.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import type { BColorControl } from "./color-control.js";
import { colorControlArchive } from "./controls.archive.js";

/** As Be packs it: red in the highest byte, and nothing in the lowest. */
export function packColor(color: ColorLike): number {
  const { red, green, blue } = colorFrom(color);
  return (red << 24) | (green << 16) | (blue << 8);
}

export function unpackColor(value: number): RgbColor {
  return rgb(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff);
}

const bits = t.integer(-(2 ** 31), 2 ** 32 - 1);

/** `0xff000000` is a natural way to write red, though an int32 holds it as a negative number. */
export const packedColor: ValueType<number> = { ...bits, parse: (input) => bits.parse(input) | 0 };

export const properties = {
  value: property(packedColor, {
    doc: "Its colour as a number: red in the highest byte, then green and blue.",
    default: 0,
    get: (control: BColorControl) => control.value(),
    set: (control, value) => control.setValue(value),
  }),
  color: property(t.color, {
    doc: "Its value as a colour. Given both, this one counts.",
    default: undefined,
    get: (control: BColorControl) => control.valueAsColor(),
    set: (control, color) => control.setValue(color),
  }),
  cells: property(t.enumeration(colorControlLayouts), {
    doc: "The columns and rows of the palette whose room its ramps take.",
    default: B_CELLS_32x8,
    get: (control: BColorControl) => control.cells(),
    set: (control, cells) => control.setCells(cells),
  }),
  cellSize: property(t.float, {
    doc: "The side of one of those cells: a whole number, and at least 6.",
    default: 6,
    get: (control: BColorControl) => control.cellSize(),
    set: (control, size) => control.setCellSize(size),
  }),
  focusedRamp: live(t.integer(1, 3), {
    doc: "The ramp that the arrow keys move along: 1 is red, 2 green and 3 blue.",
    get: (control: BColorControl) => control.focusedRamp(),
    set: (control, ramp) => control.setFocusedRamp(ramp),
  }),
};

export const description = describe<BColorControl>({
  name: "BColorControl",
  doc: "A control that picks a colour, with ramps and a number field for each channel.",
  archive: colorControlArchive,
  properties,
  surface: { role: () => "group", activePoint: (control) => control.selectorPoint() },
});
