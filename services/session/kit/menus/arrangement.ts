// Works out where a menu's items lie, and which key triggers each.
import { BRect, type BSize } from "../../../../proto/geometry.js";
import { EMPTY_LABEL, lineHeight, shortcutWidth, submenuArrowWidth } from "../look/menu.js";
import type { BMenuItem } from "./item.js";
import type { BMenu } from "./menu.js";

export interface Arrangement {
  readonly frames: ReadonlyMap<BMenuItem, BRect>;
  readonly size: BSize;
  /** The room beside the right margin that is kept for submenus' arrows. */
  readonly arrowRoom: number;
}

export function arrange(menu: BMenu): Arrangement {
  if (menu.isMatrix()) return arrangeMatrix(menu);
  return menu.isRow() ? arrangeRow(menu) : arrangeColumn(menu);
}

/** The room that an item's content takes, within the menu's limit. */
function contentSize(menu: BMenu, item: BMenuItem): BSize {
  const { width, height } = item.getContentSize();
  const limit = menu.maxContentWidth() > 0 ? menu.maxContentWidth() : Infinity;
  return { width: Math.ceil(Math.min(width, limit)), height: Math.ceil(height) };
}

/** The room that an item's shortcut takes from its content. Only a column shows shortcuts. */
export function shortcutRoom(menu: BMenu, item: BMenuItem): number {
  const key = menu.isRow() || menu.isMatrix() ? null : item.shortcut();
  return key === null ? 0 : shortcutWidth(menu.font(), key, item.modifiers());
}

function arrangeColumn(menu: BMenu): Arrangement {
  const [left, top, right, bottom] = menu.getItemMargins();
  const font = menu.font();
  const items = menu.items();
  if (items.length === 0) {
    const width = left + Math.ceil(font.stringWidth(EMPTY_LABEL)) + right;
    const size = { width, height: top + lineHeight(font) + bottom };
    return { frames: new Map(), size, arrowRoom: 0 };
  }
  const arrowRoom = items.some((item) => item.submenu()) ? submenuArrowWidth(font) : 0;
  let widest = 0;
  const heights = items.map((item) => {
    const { width, height } = contentSize(menu, item);
    widest = Math.max(widest, width + shortcutRoom(menu, item));
    return [item, top + height + bottom] as const;
  });
  // A pop-up hides the whole of the item that it opens over.
  const covered = menu.coversSuperitem() ? menu.superitem()?.frame().width() : undefined;
  const width = Math.max(left + widest + arrowRoom + right, covered ?? 0);
  const frames = new Map<BMenuItem, BRect>();
  let y = 0;
  for (const [item, height] of heights) {
    frames.set(item, new BRect(0, y, width, y + height));
    y += height + 1;
  }
  return { frames, size: { width, height: y - 1 }, arrowRoom };
}

function arrangeRow(menu: BMenu): Arrangement {
  const [left, top, right, bottom] = menu.getItemMargins();
  let tallest = lineHeight(menu.font());
  const widths = menu.items().map((item) => {
    const { width, height } = contentSize(menu, item);
    tallest = Math.max(tallest, height);
    return [item, left + width + right] as const;
  });
  const height = top + tallest + bottom;
  const frames = new Map<BMenuItem, BRect>();
  let x = 0;
  for (const [item, width] of widths) {
    frames.set(item, new BRect(x, 0, x + width, height));
    x += width + 1;
  }
  return { frames, size: { width: Math.max(x - 1, left + right), height }, arrowRoom: 0 };
}

function arrangeMatrix(menu: BMenu): Arrangement {
  const frames = new Map<BMenuItem, BRect>();
  let [right, bottom] = [0, 0];
  for (const item of menu.items()) {
    const frame = item.chosenFrame() ?? BRect.invalid;
    frames.set(item, frame);
    [right, bottom] = [Math.max(right, frame.right), Math.max(bottom, frame.bottom)];
  }
  const { width = right, height = bottom } = menu.matrixSize();
  return { frames, size: { width, height }, arrowRoom: 0 };
}

/** Chosen triggers stand. Each other item gets a free letter or digit, or else any free character. */
export function assignTriggers(items: readonly BMenuItem[]): ReadonlyMap<BMenuItem, string> {
  const triggers = new Map<BMenuItem, string>();
  for (const item of items) {
    const chosen = item.trigger();
    if (chosen !== null) triggers.set(item, chosen.toLowerCase());
  }
  const used = new Set(triggers.values());
  for (const item of items) {
    if (triggers.has(item)) continue;
    const free = item
      .label()
      .toLowerCase()
      .match(/\S/gu)
      ?.filter((key) => !used.has(key));
    const key = free?.find((each) => /[a-z\d]/.test(each)) ?? free?.[0];
    if (key === undefined) continue;
    triggers.set(item, key);
    used.add(key);
  }
  return triggers;
}
