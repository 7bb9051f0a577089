import { B_COMMAND_KEY } from "../../../../proto/constants/input.js";
import type { BPoint, BRect } from "../../../../proto/geometry.js";
import type { BArchivable } from "../app/archivable.js";
import { isInstance } from "../describe/class-info.js";
import type { Desktop } from "../desktop/desktop.js";
import { KEYS } from "../input/events.js";
import { DOUBLE_CLICK_TIME, type InputGrab } from "../input/input-server.js";
import { lineHeight } from "../look/menu.js";
import { chordOfKey } from "../window/shortcuts.js";
import type { BWindow } from "../window/window.js";
import type { BMenuItem } from "./item.js";
import { frameOnScreen, type Hit, isSelectable, MenuChain } from "./menu-chain.js";
import type { BMenu } from "./menu.js";

/** A hand that means to click strays this far. */
const CLICK_DISTANCE = 4;
const LINES_PER_NOTCH = 3;

export interface TrackingOptions {
  /** Where a root that is in no window opens. */
  readonly where?: BPoint;
  /** It stays open when the button that is down now comes up. */
  readonly sticky?: boolean;
  /** It stays open if that button comes up in here, and only then. */
  readonly staysOpenIn?: BRect | undefined;
  /** The chosen item is only returned, and not invoked. */
  readonly silent?: boolean;
  readonly keyboard?: boolean;
}

/** A mouse button that is down. */
interface Press {
  readonly point: BPoint;
  /** It is the press that started the tracking. */
  readonly opening: boolean;
  moved: boolean;
}

/** The tracking that a menu is part of, if any. */
export function trackerOf(menu: BMenu): MenuTracker | undefined {
  const grab = menu.desktop()?.input().grab();
  return grab instanceof MenuTracker && grab.reaches(menu) ? grab : undefined;
}

/** Follows the mouse and the keyboard through a hierarchy of menus, until an item is chosen or none. */
export class MenuTracker implements InputGrab {
  readonly chain: MenuChain;
  readonly #desktop: Desktop;
  readonly #root: BMenu;
  readonly #options: TrackingOptions;
  /** The window that the root lies in, if it does. */
  readonly #host: BWindow | null;
  readonly #activeWindow: BWindow | null;
  readonly #startTime: number;
  readonly #whenEnded: (() => void)[];
  #press: Press | undefined;
  /** The root's item that a click has opened, and that another click closes. */
  #clicked: BMenuItem | null = null;
  #chosen: BMenuItem | null = null;
  #usesKeyboard: boolean;
  #hasEnded = false;

  static start(
    desktop: Desktop,
    root: BMenu,
    options: TrackingOptions,
    ended: () => void,
  ): MenuTracker {
    desktop.input().grab()?.cancel();
    const tracker = new MenuTracker(desktop, root, options, ended);
    desktop.input().setGrab(tracker);
    desktop.guard(() => tracker.#host?.menusBeginning());
    if (!tracker.#hasEnded) tracker.chain.begin(root, options.where);
    return tracker;
  }

  private constructor(desktop: Desktop, root: BMenu, options: TrackingOptions, ended: () => void) {
    this.chain = new MenuChain(desktop);
    this.#desktop = desktop;
    this.#root = root;
    this.#options = options;
    this.#host = root.window();
    this.#activeWindow = desktop.screen.activeWindow();
    this.#startTime = desktop.clock.now();
    this.#whenEnded = [ended];
    this.#usesKeyboard = options.keyboard ?? false;
    const input = desktop.input();
    if (input.buttons()) this.#press = { point: input.pointer(), opening: true, moved: false };
  }

  /** Resolves to the chosen item, or to null. */
  outcome(): Promise<BMenuItem | null> {
    const { promise, resolve } = this.#desktop.promise<BMenuItem | null>();
    if (this.#hasEnded) resolve(this.#chosen);
    else this.#whenEnded.push(() => resolve(this.#chosen));
    return promise;
  }

  usesKeyboard(): boolean {
    return this.#usesKeyboard;
  }

  /** Whether a menu is its root, or lies under that. */
  reaches(menu: BMenu | null): boolean {
    while (menu && menu !== this.#root) menu = menu.supermenu();
    return menu !== null;
  }

  covers(object: BArchivable): boolean {
    const item = isInstance(object, "BMenuItem") ? (object as BMenuItem) : undefined;
    const menu = item ? item.menu() : isInstance(object, "BMenu") ? (object as BMenu) : null;
    if (menu !== this.#root || !this.#host) return this.reaches(menu);
    // A pop-up that lies over its item must go before that item can be clicked.
    const middle = (item ? frameOnScreen(item) : menu.visibleOnScreen())?.center();
    return !middle || !this.chain.hit(middle)?.window;
  }

  // The mouse

  /** Takes the press in a menu bar that started it. */
  open(point: BPoint): void {
    this.#press = { point, opening: true, moved: false };
    this.#hover(point);
    // A pop-up has now put one of its own items under the pointer.
    const { menu, item } = this.chain.hit(point) ?? {};
    if (menu && menu !== this.#root) this.chain.select(menu, item ?? null);
  }

  pointerMoved(point: BPoint): void {
    const press = this.#press;
    if (press && !press.moved) {
      const { x, y } = point.minus(press.point);
      press.moved = Math.hypot(x, y) > CLICK_DISTANCE;
    }
    const hit = this.#hover(point);
    if (hit) this.#scrollAt(point, hit, lineHeight(hit.menu.font()));
  }

  pointerDown(point: BPoint): void {
    const hit = this.#hover(point);
    if (!hit || (!hit.window && !hit.item)) return this.cancel();
    this.#press = { point, opening: false, moved: false };
    this.#scrollAt(point, hit, hit.window?.pageHeight() ?? 0);
  }

  pointerUp(point: BPoint): void {
    const press = this.#press;
    if (!press) return;
    this.#press = undefined;
    const hit = this.chain.hit(point);
    const item = hit?.item?.isSelected() ? hit.item : undefined;
    // The menu has only just come under the pointer, so this is no choice.
    const isOpeningClick = press.opening && !press.moved && hit?.window !== undefined;
    if (item && !isOpeningClick) this.#releaseOn(item);
    else if (!this.#outlasts(press, point, hit)) this.cancel();
  }

  #releaseOn(item: BMenuItem): void {
    const isInBar = item.menu()?.isInline() === true;
    const acts = !item.submenu() || (!isInBar && item.message() !== null);
    if (acts && item.isEnabled()) this.choose(item);
    else if (isInBar && item === this.#clicked) this.cancel();
    else if (isInBar) this.#clicked = item;
  }

  /** Whether the menus stay open after a release that chose nothing. */
  #outlasts(press: Press, point: BPoint, hit: Hit | undefined): boolean {
    const { sticky, staysOpenIn } = this.#options;
    if (!press.opening) return hit?.window !== undefined;
    if (sticky) return true;
    if (staysOpenIn) return staysOpenIn.contains(point);
    if (this.#host) return !press.moved && this.#root.selection() !== null;
    return this.#desktop.clock.now() - this.#startTime <= DOUBLE_CLICK_TIME;
  }

  wheel(point: BPoint, notches: number): void {
    const menu = this.chain.hit(point)?.menu ?? this.chain.menus().at(-1);
    if (!menu) return;
    this.chain.scroll(menu, notches * LINES_PER_NOTCH * lineHeight(menu.font()));
    this.#hover(point);
  }

  #hover(point: BPoint): Hit | undefined {
    const hit = this.chain.hit(point);
    const item = hit?.item && isSelectable(hit.item) ? hit.item : null;
    const menu = hit?.item ? hit.menu : this.chain.menus().at(-1);
    // Between clicks a bar keeps its selection, or nothing would show that it holds the input.
    if (menu && (item || this.#press || !menu.isInline())) this.chain.select(menu, item, true);
    if (this.#root.selection() !== this.#clicked) this.#clicked = null;
    return hit;
  }

  #scrollAt(point: BPoint, { menu, window }: Hit, distance: number): void {
    const direction = window?.scrollerAt(point);
    if (direction) this.chain.scroll(menu, direction * distance);
  }

  // The keyboard

  keyDown(bytes: string, modifiers: number): void {
    if (modifiers & B_COMMAND_KEY && bytes !== KEYS.escape) {
      this.cancel();
      this.#host?.shortcuts().trigger(chordOfKey(bytes, modifiers));
      return;
    }
    const menus = this.chain.menus();
    if (!this.#usesKeyboard) for (const menu of menus) menu.invalidate();
    this.#usesKeyboard = true;
    this.#desktop.guard(() => menus.at(-1)?.keyDown(bytes));
  }

  // Ending

  /** Called once the session has settled, when anything at all may have changed. */
  mend(): void {
    if (this.#canGoOn()) this.chain.mend();
    else this.cancel();
    const isIdleBar = this.#host && !this.#root.selection() && !this.#press;
    if (isIdleBar) this.cancel();
  }

  #canGoOn(): boolean {
    const [root, host, { screen }] = [this.#root, this.#host, this.#desktop];
    if (this.#desktop.hasQuit() || !root.desktop() || root.isHidden()) return false;
    if (screen.activeWindow() !== this.#activeWindow) return false;
    return (
      !host || (root.isEnabled() && screen.windows().includes(host) && !screen.blockerOf(host))
    );
  }

  /** Closes one menu with those under it. */
  close(menu: BMenu): void {
    const above = menu === this.#root ? null : menu.supermenu();
    if (above && !above.isInline()) this.chain.select(above, above.selection());
    else this.cancel();
  }

  choose(item: BMenuItem): void {
    this.#end(item);
  }

  cancel(): void {
    this.#end(null);
  }

  #end(item: BMenuItem | null): void {
    if (this.#hasEnded) return;
    const [desktop, host] = [this.#desktop, this.#host];
    this.#hasEnded = true;
    this.#chosen = item;
    desktop.input().setGrab(undefined);
    this.chain.closeAll();
    this.#root.invalidate();
    if (item && !this.#options.silent) desktop.guard(() => item.invoke());
    // The window hears of the choice first, while the items are still as the person saw them.
    if (item) desktop.afterMessages(() => host?.hasQuit() || host?.menusEnded());
    else desktop.guard(() => host?.menusEnded());
    for (const ended of this.#whenEnded) ended();
  }
}
