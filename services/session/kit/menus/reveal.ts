// Opens the menus on the way to a target, with the mouse, as a person would.
import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { mention } from "../describe/state.js";
import type { Hand } from "../input/hand.js";
import type { BMenuItem } from "./item.js";
import { frameOnScreen } from "./menu-chain.js";
import type { BMenu } from "./menu.js";
import { trackerOf } from "./tracker.js";

export function revealMenu(menu: BMenu, hand: Hand): void {
  const [item, desktop] = [menu.superitem(), menu.desktop()];
  if (menu.window() || !desktop) return;
  if (!item?.menu()) {
    throw new StatusError(B_NOT_ALLOWED, `${mention(menu)} is not open. "do Go" opens a pop-up.`);
  }
  const point = hand.aim(item);
  if (!trackerOf(menu)) return hand.clickAt(point);
  // While menus are open, pointing is enough, and a click might close them.
  desktop.input().movePointer(point);
  if (!menu.window()) desktop.handleEvent(() => trackerOf(menu)?.pointerMoved(point));
}

export function revealItem(item: BMenuItem, hand: Hand): void {
  const menu = item.menu();
  if (!menu) return;
  revealMenu(menu, hand);
  const chain = trackerOf(menu)?.chain;
  if (!chain || !menu.isOpen()) return;
  menu.desktop()?.handleEvent(() => {
    chain.windowOf(menu)?.scrollIntoView(item.frame());
    // Another item's submenu may lie over it where the screen is narrow.
    const middle = frameOnScreen(item)?.center();
    if (middle && chain.hit(middle)?.menu !== menu) chain.select(menu, null);
  });
}
