// The colours that every look starts from.
import type { RgbColor } from "../../../../proto/color.js";
import * as roles from "../../../../proto/constants/graphics.js";
import { mixColors, uiColor } from "../graphics/colors.js";

export const palette = {
  desktop: uiColor(roles.B_DESKTOP_COLOR),
  panel: uiColor(roles.B_PANEL_BACKGROUND_COLOR),
  text: uiColor(roles.B_PANEL_TEXT_COLOR),
  document: uiColor(roles.B_DOCUMENT_BACKGROUND_COLOR),
  shine: uiColor(roles.B_SHINE_COLOR),
  shadow: uiColor(roles.B_SHADOW_COLOR),
  focus: uiColor(roles.B_KEYBOARD_NAVIGATION_COLOR),
  control: uiColor(roles.B_CONTROL_BACKGROUND_COLOR),
  controlBorder: uiColor(roles.B_CONTROL_BORDER_COLOR),
  controlHighlight: uiColor(roles.B_CONTROL_HIGHLIGHT_COLOR),
  mark: uiColor(roles.B_CONTROL_MARK_COLOR),
  menu: uiColor(roles.B_MENU_BACKGROUND_COLOR),
  menuSelection: uiColor(roles.B_MENU_SELECTED_BACKGROUND_COLOR),
  list: uiColor(roles.B_LIST_BACKGROUND_COLOR),
  listSelection: uiColor(roles.B_LIST_SELECTED_BACKGROUND_COLOR),
  scrollThumb: uiColor(roles.B_SCROLL_BAR_THUMB_COLOR),
  statusBar: uiColor(roles.B_STATUS_BAR_COLOR),
  tab: uiColor(roles.B_WINDOW_TAB_COLOR),
  title: uiColor(roles.B_WINDOW_TEXT_COLOR),
  border: uiColor(roles.B_WINDOW_BORDER_COLOR),
  inactiveTab: uiColor(roles.B_WINDOW_INACTIVE_TAB_COLOR),
  inactiveTitle: uiColor(roles.B_WINDOW_INACTIVE_TEXT_COLOR),
  inactiveBorder: uiColor(roles.B_WINDOW_INACTIVE_BORDER_COLOR),
} as const;

/** What a colour fades to in a disabled control. Black on a panel becomes Be's disabled label. */
export function dimmed(color: RgbColor, background: RgbColor = palette.panel): RgbColor {
  return mixColors(color, background, 128 / 216);
}
