import { expect, test } from "vitest";
import * as B from "../../../../proto/constants/graphics.js";
import { rgb } from "../../../../proto/color.js";
import * as colors from "./colors.js";
import { be_bold_font, be_fixed_font, be_plain_font, BFont } from "./font.js";

test("the plain font has the height of Noto Sans at 12", () => {
  expect(be_plain_font.getHeight()).toEqual({ ascent: 12.828, descent: 3.516, leading: 0 });
});

test("widths follow the face, the family and the size", () => {
  const width = be_plain_font.stringWidth("Привет");
  expect(be_bold_font.stringWidth("Привет")).toBeGreaterThan(width);
  expect(be_plain_font.with({ size: 24 }).stringWidth("Привет")).toBe(2 * width);
  expect(be_fixed_font.stringWidth("iii")).toBe(be_fixed_font.stringWidth("WWW"));
  expect(new BFont({ family: "Courier10 BT" }).typeface).toBe(be_fixed_font.typeface);
});

test.each([
  ["日本", 24],
  ["😀", 12],
  ["ש", 7.2],
  ["\u0301\u200d\ufe0f\n", 0],
  ["\t", 12.48],
])("%j is %d wide", (text, width) => {
  expect(be_plain_font.stringWidth(text)).toBe(width);
});

test.each([
  [B.B_TRUNCATE_END, "abcd…"],
  [B.B_TRUNCATE_BEGINNING, "…ghij"],
  [B.B_TRUNCATE_MIDDLE, "ab…ij"],
  [B.B_NO_TRUNCATION, "abcdefghij"],
])("truncation mode %i gives %s", (mode, expected) => {
  expect(be_fixed_font.truncateString("abcdefghij", mode, 37)).toBe(expected);
});

test("truncation keeps what fits, and never splits a character from its marks", () => {
  const cut = (text, width) => be_fixed_font.truncateString(text, B.B_TRUNCATE_BEGINNING, width);
  expect(cut("abc", 22)).toBe("abc");
  expect(cut("abc", 3)).toBe("");
  expect(cut("aae\u0301x", 15)).toBe("…x");
  expect(cut("😀😀😀", 25)).toBe("…😀");
});

test("a font compares by value, and refuses a size that cannot be drawn", () => {
  expect(be_bold_font.with({ face: B.B_REGULAR_FACE }).equals(be_plain_font)).toBe(true);
  expect(be_bold_font.equals(be_plain_font)).toBe(false);
  expect(() => new BFont({ size: NaN })).toThrow("A font size must be above 0");
});

test("tints give Be's greys and keep the alpha", () => {
  const panel = colors.uiColor(B.B_PANEL_BACKGROUND_COLOR);
  const tints = [0, colors.B_LIGHTEN_1_TINT, 1, colors.B_DARKEN_1_TINT, colors.B_DARKEN_4_TINT, 2];
  expect(tints.map((tint) => colors.tintColor(panel, tint).red)).toEqual([
    255, 231, 216, 184, 96, 0,
  ]);
  expect(colors.tintColor([10, 20, 30, 40], 2)).toEqual(rgb(0, 0, 0, 40));
});
