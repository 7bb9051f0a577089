import type { BPoint, BRect } from "../../../../proto/geometry.js";
import type { Desktop } from "../desktop/desktop.js";
import type { BMenuItem } from "./item.js";
import { MenuWindow } from "./menu-window.js";
import type { BMenu } from "./menu.js";
import { type Anchor, placeOnScreen } from "./placement.js";

interface Level {
  readonly menu: BMenu;
  /** A root that lies among a window's views has none of its own. */
  readonly window?: MenuWindow;
  /** What its place was worked out from. */
  placedFor?: string;
}

/** What lies at a point of the screen. */
export interface Hit {
  readonly menu: BMenu;
  readonly window: MenuWindow | undefined;
  readonly item: BMenuItem | null;
}

/** The pointer may look into a disabled submenu, but passes over other disabled items. */
export const isSelectable = (item: BMenuItem): boolean =>
  item.submenu() !== null || item.isEnabled();

/** The menus that show while one tracking lasts: its root, and each selected item's open submenu. */
export class MenuChain {
  readonly #desktop: Desktop;
  readonly #levels: Level[] = [];
  #origin: BPoint | undefined;

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  /** A root that is in no window opens at `where`, or else where it asks to. */
  begin(root: BMenu, where: BPoint | undefined): void {
    if (root.isInline()) return void this.#levels.push({ menu: root });
    this.#origin = where ?? root.screenLocation();
    this.#open(root);
  }

  /** From the root to the innermost. */
  menus(): BMenu[] {
    return this.#levels.map(({ menu }) => menu);
  }

  windowOf(menu: BMenu): MenuWindow | undefined {
    return this.#levels[this.#depthOf(menu)]?.window;
  }

  #depthOf(menu: BMenu): number {
    return this.#levels.findIndex((level) => level.menu === menu);
  }

  hit(point: BPoint): Hit | undefined {
    const level = this.#levels.findLast(({ menu, window }) =>
      (window?.frame() ?? menu.visibleOnScreen()).contains(point),
    );
    if (!level) return undefined;
    const { menu, window } = level;
    const isOnItems = menu.visibleOnScreen().contains(point);
    return { menu, window, item: isOnItems ? menu.itemUnder(menu.convertFromScreen(point)) : null };
  }

  /** Selects an item of a menu that shows, closes what another had open, and may open its submenu. */
  select(menu: BMenu, wanted: BMenuItem | null, opens = false): void {
    const depth = this.#depthOf(menu);
    if (depth < 0) return;
    const item = wanted && isSelectable(wanted) ? wanted : null;
    if (item !== menu.selection() || !opens) this.#closeFrom(depth + 1);
    menu.setSelection(item);
    // A hook may have closed the menu, or taken the item away.
    const submenu = opens && this.#levels.at(-1)?.menu === menu && menu.selection()?.submenu();
    if (submenu && !submenu.isHiddenItself() && !submenu.container()) this.#open(submenu);
  }

  /** Selects as the keyboard does, which scrolls the item into view. */
  moveTo(menu: BMenu, item: BMenuItem | undefined, opens = false): void {
    if (!item) return;
    this.windowOf(menu)?.scrollIntoView(item.frame());
    this.select(menu, item, opens);
  }

  /** A pop-up that lies over its item starts from its marked one. */
  selectFirst(menu: BMenu, opens = false): void {
    const usable = menu.items().filter((item) => item.isEnabled());
    const marked = menu.coversSuperitem() ? usable.find((item) => item.isMarked()) : undefined;
    this.moveTo(menu, marked ?? usable[0], opens);
  }

  scroll(menu: BMenu, distance: number): void {
    const window = this.windowOf(menu);
    if (!window?.canScroll(distance)) return;
    this.select(menu, null);
    window.scrollBy(distance);
  }

  closeAll(): void {
    this.#closeFrom(0);
  }

  /** Closes what has lost its item, and follows what has moved or changed its size. */
  mend(): void {
    for (const [depth, level] of this.#levels.entries()) {
      const { menu } = level;
      const item = menu.selection();
      const next = this.#levels[depth + 1]?.menu;
      if (item && (item.menu() !== menu || !isSelectable(item))) this.select(menu, null);
      else if (next && (next !== item?.submenu() || next.isHiddenItself())) this.select(menu, item);
      this.#place(level);
    }
  }

  #open(menu: BMenu): void {
    const level = { menu, window: new MenuWindow(menu) };
    this.#levels.push(level);
    level.window.install();
    this.#place(level);
    const marked = menu.coversSuperitem() && menu.isOpen() && menu.findMarked();
    if (marked) level.window.scrollIntoView(marked.frame());
  }

  #place(level: Level): void {
    const { menu, window } = level;
    if (!window || !this.#levels.includes(level)) return;
    const isRoot = level === this.#levels[0];
    const item = isRoot ? undefined : frameOnScreen(menu.superitem());
    const screen = this.#desktop.screen.frame();
    const placedFor = JSON.stringify([item, screen, menu.frame()]);
    if (placedFor === level.placedFor) return;
    level.placedFor = placedFor;

    let corner = (isRoot ? this.#origin : item?.leftBottom()) ?? screen.leftTop();
    if (!isRoot) menu.callHook(() => (corner = menu.screenLocation()));
    if (!this.#levels.includes(level)) return;
    window.place(placeOnScreen(window.wantedFrame(corner), screen, item && anchorOf(menu, item)));
  }

  #closeFrom(depth: number): void {
    for (const { menu, window } of this.#levels.splice(depth).reverse()) {
      menu.setSelection(null);
      window?.dispose();
    }
  }
}

export function frameOnScreen(item: BMenuItem | null): BRect | undefined {
  return item?.menu()?.convertToScreen(item.frame());
}

function anchorOf(menu: BMenu, frame: BRect): Anchor | undefined {
  if (menu.coversSuperitem()) return undefined;
  const above = menu.supermenu();
  return { frame, side: above?.isRow() || above?.isMatrix() ? "below" : "beside" };
}
