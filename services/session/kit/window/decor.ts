// Where the parts of a window's decoration lie. The look paints them and the mouse works them.
import * as W from "../../../../proto/constants/windows.js";
import { type BPoint, BRect } from "../../../../proto/geometry.js";
import { be_bold_font, be_plain_font, type BFont } from "../graphics/font.js";
import type { BWindow } from "./window.js";

/** Every rectangle is in screen coordinates. A part that the window lacks is absent. */
export interface Decor {
  readonly content: BRect;
  /** The content and the border around it. */
  readonly border: BRect;
  /** Everything, the tab included. */
  readonly extent: BRect;
  readonly tab?: Tab;
  /** A document window's knob, which lies over the corner of its content. */
  readonly knob?: BRect;
  /** The corner of the border that resizes the window. */
  readonly grip?: BRect;
}

export interface Tab {
  readonly frame: BRect;
  readonly font: BFont;
  /** The room for the title. */
  readonly title: BRect;
  readonly close?: BRect;
  readonly zoom?: BRect;
}

export type DecorPart = "content" | "border" | "tab" | "close" | "zoom" | "resize";

const KNOB_SIZE = 18;
const GRIP_SIZE = 22;

const BORDER_WIDTHS = new Map([
  [W.B_FLOATING_WINDOW_LOOK, 3],
  [W.B_BORDERED_WINDOW_LOOK, 1],
  [W.B_NO_BORDER_WINDOW_LOOK, 0],
]);

const FULL_TAB = { font: be_bold_font, padding: 7, buttonInset: 5, buttonMargin: 8, gap: 18 };
const SMALL_TAB = { font: be_plain_font, padding: 0.2, buttonInset: 4, buttonMargin: 6, gap: 10 };

const TAB_STYLES = new Map([
  [W.B_TITLED_WINDOW_LOOK, FULL_TAB],
  [W.B_DOCUMENT_WINDOW_LOOK, FULL_TAB],
  [W.B_FLOATING_WINDOW_LOOK, SMALL_TAB],
]);

function tabOf(window: BWindow, border: BRect): Tab | undefined {
  const style = TAB_STYLES.get(window.look());
  if (!style) return undefined;
  const { font, buttonInset: inset, gap } = style;
  const { ascent, descent } = font.getHeight();
  const height = Math.ceil(ascent + descent + style.padding);
  const side = height - style.buttonMargin;
  const closeRoom = window.flags() & W.B_NOT_CLOSABLE ? 0 : inset + side;
  const zoomRoom = window.flags() & W.B_NOT_ZOOMABLE ? 0 : inset + side;

  const wanted = 4 + 2 * gap + Math.ceil(font.stringWidth(window.title())) + closeRoom + zoomRoom;
  const width = Math.max(Math.min(wanted, border.width()), closeRoom + zoomRoom + inset);
  const frame = new BRect(border.left, border.top - height, border.left + width, border.top);
  // The gaps give way before the title does.
  const margin = Math.max(4, gap - Math.ceil((wanted - width) / 2));
  const button = (left: number): BRect =>
    new BRect(0, 0, side, side).offsetTo(left, frame.top + inset);
  return {
    frame,
    font,
    title: frame.with({
      left: frame.left + closeRoom + margin,
      right: frame.right - zoomRoom - margin,
    }),
    ...(closeRoom > 0 && { close: button(frame.left + inset) }),
    ...(zoomRoom > 0 && { zoom: button(frame.right - zoomRoom) }),
  };
}

export function decorOf(window: BWindow): Decor {
  const content = window.frame();
  const width = BORDER_WIDTHS.get(window.look()) ?? 5;
  const border = content.insetBy(-width);
  const tab = tabOf(window, border);
  const corner = (size: number): BRect =>
    border.with({ left: border.right - size, top: border.bottom - size });
  const resizable = width > 1 && !(window.flags() & W.B_NOT_RESIZABLE);
  return {
    content,
    border,
    extent: tab ? border.union(tab.frame) : border,
    tab,
    ...(window.look() === W.B_DOCUMENT_WINDOW_LOOK && { knob: corner(KNOB_SIZE) }),
    ...(resizable && { grip: corner(GRIP_SIZE) }),
  };
}

export function partAt(decor: Decor, point: BPoint): DecorPart | undefined {
  const { content, border, tab, knob, grip } = decor;
  if (knob?.contains(point)) return grip ? "resize" : "border";
  if (content.contains(point)) return "content";
  if (grip?.contains(point)) return "resize";
  if (tab?.close?.contains(point)) return "close";
  if (tab?.zoom?.contains(point)) return "zoom";
  if (tab?.frame.contains(point)) return "tab";
  return border.contains(point) ? "border" : undefined;
}
