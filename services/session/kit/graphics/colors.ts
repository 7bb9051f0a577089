import { type ColorLike, colorFrom, rgb, type RgbColor } from "../../../../proto/color.js";
import * as roles from "../../../../proto/constants/graphics.js";
import { clamp } from "../../../../proto/geometry.js";

export const B_LIGHTEN_MAX_TINT = 0;
export const B_LIGHTEN_2_TINT = 0.385;
export const B_LIGHTEN_1_TINT = 0.59;
export const B_NO_TINT = 1;
export const B_DARKEN_1_TINT = 1.147;
export const B_DARKEN_2_TINT = 1.295;
export const B_DARKEN_3_TINT = 1.407;
export const B_DARKEN_4_TINT = 1.555;
export const B_DARKEN_MAX_TINT = 2;
export const B_DISABLED_LABEL_TINT = B_DARKEN_3_TINT;
export const B_HIGHLIGHT_BACKGROUND_TINT = B_DARKEN_2_TINT;
export const B_DISABLED_MARK_TINT = B_LIGHTEN_2_TINT;

/** As a view colour, it leaves what is behind the view showing. */
export const B_TRANSPARENT_COLOR = rgb(0x77, 0x74, 0x77, 0);

const black = rgb(0, 0, 0);
const white = rgb(255, 255, 255);
const panel = rgb(216, 216, 216);

const uiColors = new Map<number, RgbColor>([
  [roles.B_PANEL_BACKGROUND_COLOR, panel],
  [roles.B_PANEL_TEXT_COLOR, black],
  [roles.B_DOCUMENT_BACKGROUND_COLOR, white],
  [roles.B_DOCUMENT_TEXT_COLOR, black],
  [roles.B_CONTROL_BACKGROUND_COLOR, rgb(222, 222, 222)],
  [roles.B_CONTROL_TEXT_COLOR, black],
  [roles.B_CONTROL_BORDER_COLOR, rgb(172, 172, 172)],
  [roles.B_CONTROL_HIGHLIGHT_COLOR, rgb(102, 152, 203)],
  [roles.B_CONTROL_MARK_COLOR, rgb(27, 82, 140)],
  [roles.B_NAVIGATION_BASE_COLOR, rgb(0, 0, 229)],
  [roles.B_NAVIGATION_PULSE_COLOR, black],
  [roles.B_SHINE_COLOR, white],
  [roles.B_SHADOW_COLOR, black],
  [roles.B_LINK_TEXT_COLOR, rgb(51, 102, 187)],
  [roles.B_LINK_HOVER_COLOR, rgb(102, 152, 203)],
  [roles.B_LINK_VISITED_COLOR, rgb(145, 112, 155)],
  [roles.B_LINK_ACTIVE_COLOR, rgb(121, 142, 203)],
  [roles.B_MENU_BACKGROUND_COLOR, panel],
  [roles.B_MENU_SELECTED_BACKGROUND_COLOR, rgb(153, 153, 153)],
  [roles.B_MENU_ITEM_TEXT_COLOR, black],
  [roles.B_MENU_SELECTED_ITEM_TEXT_COLOR, black],
  [roles.B_MENU_SELECTED_BORDER_COLOR, black],
  [roles.B_LIST_BACKGROUND_COLOR, white],
  [roles.B_LIST_SELECTED_BACKGROUND_COLOR, rgb(190, 190, 190)],
  [roles.B_LIST_ITEM_TEXT_COLOR, black],
  [roles.B_LIST_SELECTED_ITEM_TEXT_COLOR, black],
  [roles.B_SCROLL_BAR_THUMB_COLOR, panel],
  [roles.B_TOOL_TIP_BACKGROUND_COLOR, rgb(255, 255, 216)],
  [roles.B_TOOL_TIP_TEXT_COLOR, black],
  [roles.B_STATUS_BAR_COLOR, rgb(50, 150, 255)],
  [roles.B_SUCCESS_COLOR, rgb(46, 204, 64)],
  [roles.B_FAILURE_COLOR, rgb(255, 65, 54)],
  [roles.B_WINDOW_TAB_COLOR, rgb(255, 203, 0)],
  [roles.B_WINDOW_TEXT_COLOR, black],
  [roles.B_WINDOW_INACTIVE_TAB_COLOR, rgb(232, 232, 232)],
  [roles.B_WINDOW_INACTIVE_TEXT_COLOR, rgb(80, 80, 80)],
  [roles.B_WINDOW_BORDER_COLOR, rgb(224, 224, 224)],
  [roles.B_WINDOW_INACTIVE_BORDER_COLOR, rgb(232, 232, 232)],
  [roles.B_DESKTOP_COLOR, rgb(51, 102, 152)],
]);

/** The colour of a role such as `B_PANEL_BACKGROUND_COLOR`. An unknown role is black. */
export function uiColor(which: number): RgbColor {
  return uiColors.get(which) ?? black;
}

/** Lightens with a tint below 1 (0 is white) and darkens with one above (2 is black). */
export function tintColor(color: ColorLike, tint: number): RgbColor {
  const { red, green, blue, alpha } = colorFrom(color);
  const tinted = (channel: number) =>
    clamp(Math.trunc(tint < 1 ? 255 - (255 - channel) * tint : channel * (2 - tint)), 0, 255);
  return rgb(tinted(red), tinted(green), tinted(blue), alpha);
}

/** The colour `share` (0 to 1) of the way from one to the other. */
export function mixColors(from: ColorLike, to: ColorLike, share: number): RgbColor {
  const [a, b] = [colorFrom(from), colorFrom(to)];
  const mix = (channel: keyof RgbColor) =>
    Math.round(a[channel] + (b[channel] - a[channel]) * share);
  return rgb(mix("red"), mix("green"), mix("blue"), mix("alpha"));
}

export function sameColor(a: RgbColor, b: RgbColor): boolean {
  return a.red === b.red && a.green === b.green && a.blue === b.blue && a.alpha === b.alpha;
}
