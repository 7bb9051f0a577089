// Menus and their items.
import { B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import * as I from "../../../../proto/constants/input.js";
import { BRect, type BSize } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import { be_bold_font, type BFont } from "../graphics/font.js";
import type { Insets } from "../layout/sizes.js";
import { dimmed, palette } from "./palette.js";
import {
  centeredBaseline,
  drawArrow,
  drawBevel,
  drawCheckMark,
  drawLabel,
  drawOutline,
  fill,
  gradient,
  shade,
  withColor,
} from "./primitives.js";

export const ITEM_MARGINS: Insets = [14, 2, 20, 0];
export const SEPARATOR_SIZE: BSize = { width: 0, height: 8 };
export const MENU_BORDER = 1;
export const SCROLLER_HEIGHT = 12;
export const EMPTY_LABEL = "<empty>";

const SHORTCUT_GAP = 12;
/** How far a shortcut reaches into the right margin. */
const SHORTCUT_OVERHANG = 14;
const MARK_SIZE = 8;
const CAP_HEIGHT = 11;
const CAP_FONT = be_bold_font.with({ size: 7 });

const CAPS = [
  [I.B_SHIFT_KEY, "SHIFT"],
  [I.B_OPTION_KEY, "OPT"],
  [I.B_CONTROL_KEY, "CTRL"],
] as const;

const KEY_NAMES = new Map([
  [I.B_BACKSPACE, "Back"],
  [I.B_TAB, "Tab"],
  [I.B_ENTER, "Enter"],
  [I.B_ESCAPE, "Esc"],
  [I.B_SPACE, "Space"],
  [I.B_DELETE, "Del"],
  [I.B_INSERT, "Ins"],
  [I.B_HOME, "Home"],
  [I.B_END, "End"],
  [I.B_PAGE_UP, "PgUp"],
  [I.B_PAGE_DOWN, "PgDn"],
  [I.B_LEFT_ARROW, "Left"],
  [I.B_RIGHT_ARROW, "Right"],
  [I.B_UP_ARROW, "Up"],
  [I.B_DOWN_ARROW, "Down"],
]);

export interface ItemLook {
  readonly selected: boolean;
  readonly disabled: boolean;
  /** The width of the margin that its check mark goes in, or 0 for no mark. */
  readonly markRoom: number;
  readonly arrow: boolean;
  /** What its menu keeps free for any item's arrow. */
  readonly arrowRoom: number;
  readonly shortcut?: { readonly key: string; readonly modifiers: number };
}

export function lineHeight(font: BFont): number {
  const { ascent, descent, leading } = font.getHeight();
  return Math.ceil(ascent + descent + leading);
}

export const submenuArrowWidth = (font: BFont): number => Math.ceil(lineHeight(font) / 2);

const keyName = (key: string): string => KEY_NAMES.get(key.charCodeAt(0)) ?? key.toUpperCase();
const capWidth = (text: string): number => Math.ceil(CAP_FONT.stringWidth(text)) + 6;

/** Letters share one width, so that the key caps before them line up. */
const keyWidth = (font: BFont, key: string): number =>
  Math.ceil(Math.max(font.size(), font.stringWidth(keyName(key)))) + 2;

function capsOf(modifiers: number): string[] {
  const held = CAPS.filter(([bit]) => modifiers & bit).map(([, text]) => text);
  return modifiers & I.B_NO_COMMAND_KEY ? held : [...held, "CMD"];
}

export function shortcutWidth(font: BFont, key: string, modifiers: number): number {
  const caps = capsOf(modifiers).reduce((sum, text) => sum + capWidth(text) + 2, 0);
  return SHORTCUT_GAP + caps + keyWidth(font, key) - SHORTCUT_OVERHANG;
}

/** Draws all of an item but its content, and leaves the view's colours right for that. */
export function drawItem(view: Drawable, frame: BRect, look: ItemLook): void {
  const { selected, disabled, markRoom } = look;
  const highlight = disabled ? shade(1.08) : palette.menuSelection;
  const background = selected ? highlight : palette.menu;
  const color = disabled ? dimmed(palette.text, background) : palette.text;
  if (selected) {
    const tone = (tint: number) => shade(tint, { base: highlight, disabled });
    const inner = drawBevel(view, frame, tone(1.12), tone(0.85));
    view.fillRect(inner, gradient(inner, [tone(0.8), tone(0.94)]));
  }
  view.setHighColor(color);
  view.setLowColor(background);

  const { y } = frame.center();
  if (markRoom > MARK_SIZE) {
    const left = frame.left + Math.floor((markRoom - MARK_SIZE) / 2);
    const top = Math.round(y - MARK_SIZE / 2);
    drawCheckMark(view, new BRect(left, top, left + MARK_SIZE - 1, top + MARK_SIZE), color);
  }
  if (look.arrow)
    drawArrow(view, frame.with({ left: frame.right - 16 }), "right", { color, reach: 4 });
  if (look.shortcut) drawShortcut(view, frame, look, look.shortcut);
}

function drawShortcut(
  view: Drawable,
  frame: BRect,
  { arrowRoom, disabled }: ItemLook,
  { key, modifiers }: NonNullable<ItemLook["shortcut"]>,
): void {
  const font = view.font();
  const [text, width] = [keyName(key), keyWidth(font, key)];
  let x = frame.right - arrowRoom - (ITEM_MARGINS[2] - SHORTCUT_OVERHANG) - width;
  const middle = Math.round(x + (width - font.stringWidth(text)) / 2) + 1;
  view.drawString(text, [middle, centeredBaseline(frame, font)]);
  const top = Math.round(frame.center().y - CAP_HEIGHT / 2);
  for (const cap of capsOf(modifiers).reverse()) {
    x -= capWidth(cap) + 2;
    drawKeyCap(view, new BRect(x + 1, top, x + capWidth(cap), top + CAP_HEIGHT), cap, disabled);
  }
}

function drawKeyCap(view: Drawable, rect: BRect, text: string, disabled: boolean): void {
  withColor(view, shade(1.45, { disabled }), () => view.fillRoundRect(rect, 2));
  const face = rect.insetBy(1);
  view.fillRoundRect(
    face,
    1,
    1,
    gradient(face, [shade(0.1, { disabled }), shade(0.9, { disabled })]),
  );
  const at = [rect.left + 3, centeredBaseline(rect, CAP_FONT)] as const;
  drawLabel(view, text, at, { font: CAP_FONT, color: shade(1.75), disabled });
}

/** Draws from the pen, which stands at the label's top left corner, and underlines the trigger. */
export function drawItemLabel(view: Drawable, label: string, trigger: string | undefined): void {
  const font = view.font();
  const { x, y } = view.penLocation();
  const baseline = y + Math.floor(font.getHeight().ascent);
  view.drawString(label, [x, baseline]);
  const characters = Array.from(label);
  const index = characters.findIndex((character) => character.toLowerCase() === trigger);
  if (index < 0) return;
  const edge = (end: number) => Math.round(x + font.stringWidth(characters.slice(0, end).join("")));
  view.fillRect([edge(index), baseline + 2, edge(index + 1) - 1, baseline + 2]);
}

export function drawSeparator(view: Drawable, frame: BRect, upright: boolean): void {
  const [x, y] = [Math.floor(frame.center().x), Math.floor(frame.center().y)];
  const line = upright
    ? frame.insetBy(0, 3).with({ left: x, right: x })
    : frame.insetBy(1, 0).with({ top: y, bottom: y });
  fill(view, line, shade(1.147));
  fill(view, upright ? line.offsetBy(1, 0) : line.offsetBy(0, 1), shade(0.385));
}

export function drawEmptyMenu(view: Drawable, room: BRect): void {
  const text = view.font().truncateString(EMPTY_LABEL, B_TRUNCATE_END, room.width());
  drawLabel(view, text, [room.left, room.top + Math.floor(view.getFontHeight().ascent)], {
    disabled: true,
  });
}

/** The light and shade along the inside of an open menu's border. Its items draw over them. */
export function drawMenuRelief(view: Drawable, bounds: BRect): void {
  drawBevel(view, bounds, shade(0.385), shade(1.1));
}

export function drawMenuFrame(view: Drawable, bounds: BRect): void {
  drawOutline(view, bounds, shade(1.45));
}

/** The strip at the top (-1) or the bottom (1) of a menu that scrolls. */
export function drawScroller(
  view: Drawable,
  frame: BRect,
  direction: number,
  enabled: boolean,
): void {
  drawBevel(view, frame, shade(0.385), shade(1.147));
  const color = enabled ? shade(1.7) : shade(1.2);
  drawArrow(view, frame, direction < 0 ? "up" : "down", { color, solid: true, reach: 4 });
}
