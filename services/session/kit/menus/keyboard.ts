// What the keys do while a menu is open.
import { KEYS } from "../input/events.js";
import type { BMenuItem } from "./item.js";
import type { MenuChain } from "./menu-chain.js";
import type { BMenu } from "./menu.js";
import type { MenuTracker } from "./tracker.js";

type Step = -1 | 1;

const usableItems = (menu: BMenu): BMenuItem[] => menu.items().filter((item) => item.isEnabled());

export function navigate(tracker: MenuTracker, bytes: string): void {
  const { chain } = tracker;
  const menu = menuInHand(chain);
  if (!menu) return;
  switch (bytes) {
    case KEYS.escape:
      return tracker.cancel();
    case KEYS.enter:
    case KEYS.space:
      return menu.selection() ? take(tracker, menu.selection()) : chain.selectFirst(menu);
    case KEYS.up:
    case KEYS.down:
      return moveDown(chain, menu, bytes === KEYS.down ? 1 : -1);
    case KEYS.left:
    case KEYS.right:
      return moveAcross(chain, menu, bytes === KEYS.right ? 1 : -1);
    case KEYS.home:
    case KEYS.end:
      return chain.moveTo(menu, usableItems(menu).at(bytes === KEYS.home ? 0 : -1));
    case KEYS.pageUp:
    case KEYS.pageDown:
      return turnPage(chain, menu, bytes === KEYS.pageDown ? 1 : -1);
    default:
      return take(tracker, triggered(chain, menu, bytes.toLowerCase()));
  }
}

/** The innermost menu, unless that has only opened because the pointer rests on an item of a column. */
function menuInHand(chain: MenuChain): BMenu | undefined {
  const [innermost, above] = chain.menus().reverse();
  return above && !above.isRow() && !innermost?.selection() ? above : innermost;
}

/** A menu that nothing is selected in yet leaves unknown keys to the bar above it. */
function triggered(chain: MenuChain, menu: BMenu, key: string): BMenuItem | null {
  const item = usableItems(menu).find((each) => menu.triggerOf(each) === key);
  const above = menu.selection() ? undefined : menuAbove(chain, menu);
  return item ?? (above ? triggered(chain, above, key) : null);
}

function menuAbove(chain: MenuChain, menu: BMenu): BMenu | undefined {
  const menus = chain.menus();
  return menus[menus.indexOf(menu) - 1];
}

function take(tracker: MenuTracker, item: BMenuItem | null): void {
  if (!item?.isEnabled()) return;
  if (item.submenu()) enter(tracker.chain, item);
  else tracker.choose(item);
}

/** Opens an item's submenu, and selects an item of that. */
function enter(chain: MenuChain, item: BMenuItem): void {
  const [menu, submenu] = [item.menu(), item.submenu()];
  if (!menu || !submenu) return;
  chain.moveTo(menu, item, true);
  chain.selectFirst(submenu);
}

/** The next usable item, round the ends. */
function neighbour(menu: BMenu, step: Step): BMenuItem | undefined {
  const items = step > 0 ? menu.items() : menu.items().toReversed();
  const from = items.findIndex((item) => item.isSelected());
  const isUsable = (item: BMenuItem): boolean => item.isEnabled();
  return items.slice(from + 1).find(isUsable) ?? items.find(isUsable);
}

/** In a matrix, the closest usable item that lies in a direction. */
function closest(menu: BMenu, axis: "x" | "y", step: Step): BMenuItem | undefined {
  const from = menu.selection()?.frame().center();
  if (!from) return neighbour(menu, step);
  const offsetOf = (item: BMenuItem) => item.frame().center().minus(from);
  const distance = (item: BMenuItem): number => Math.hypot(...offsetOf(item).toJSON());
  return usableItems(menu)
    .filter((item) => offsetOf(item)[axis] * step > 0)
    .sort((a, b) => distance(a) - distance(b))[0];
}

function moveDown(chain: MenuChain, menu: BMenu, step: Step): void {
  const item = menu.selection();
  if (menu.isMatrix()) chain.moveTo(menu, closest(menu, "y", step));
  else if (!menu.isRow()) chain.moveTo(menu, neighbour(menu, step));
  else if (!item) chain.selectFirst(menu);
  else if (step > 0) enter(chain, item);
  else goBack(chain, menu);
}

function moveAcross(chain: MenuChain, menu: BMenu, step: Step): void {
  const item = menu.selection();
  const submenu = item?.submenu();
  const next = menu.isMatrix() ? closest(menu, "x", step) : undefined;
  if (next) return chain.moveTo(menu, next);
  if (!menu.isRow()) {
    if (step > 0 && item && submenu && usableItems(submenu).length > 0) return enter(chain, item);
    if (step < 0 && menuAbove(chain, menu)?.isRow() === false) return goBack(chain, menu);
  }
  const menus = chain.menus();
  const row = menus.slice(0, menus.indexOf(menu) + 1).findLast((each) => each.isRow());
  if (row) chain.moveTo(row, neighbour(row, step), true);
}

/** Closes a submenu, and leaves its item selected. */
function goBack(chain: MenuChain, menu: BMenu): void {
  const above = menuAbove(chain, menu);
  if (above) chain.select(above, above.selection());
}

function turnPage(chain: MenuChain, menu: BMenu, step: Step): void {
  const page = chain.windowOf(menu)?.pageHeight() ?? menu.frame().height();
  const goal = (menu.selection()?.frame().top ?? 0) + step * page;
  const items = step > 0 ? usableItems(menu) : usableItems(menu).reverse();
  chain.moveTo(
    menu,
    items.findLast((item) => (goal - item.frame().top) * step >= 0),
  );
}
