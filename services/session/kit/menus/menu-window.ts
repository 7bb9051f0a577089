import { B_AVOID_FOCUS, B_NO_BORDER_WINDOW_LOOK } from "../../../../proto/constants/windows.js";
import { type BPoint, BRect, clamp } from "../../../../proto/geometry.js";
import { type ClassDescription, describe } from "../describe/description.js";
import { currentDesktop } from "../desktop/ambient.js";
import { B_SIZE_UNLIMITED } from "../layout/sizes.js";
import { drawMenuFrame, drawScroller, MENU_BORDER, SCROLLER_HEIGHT } from "../look/menu.js";
import { palette } from "../look/palette.js";
import { BView } from "../view/view.js";
import { MENU_WINDOW_FEEL } from "../window/feel.js";
import { BWindow } from "../window/window.js";
import type { BMenu } from "./menu.js";

/** Shows as much of the menu as the screen has room for. */
class Viewport extends BView {
  static override readonly description: ClassDescription = describe<Viewport>({
    name: "BView",
    doc: "A part of an open menu's window.",
    transient: true,
  });
}

/** Draws the border, and the arrows at the ends of a menu that scrolls. */
class Surround extends Viewport {
  override draw(): void {
    const window = this.window() as MenuWindow;
    drawMenuFrame(this, this.bounds());
    for (const { frame, direction } of window.scrollers()) {
      drawScroller(this, frame, direction, window.canScroll(direction));
    }
  }
}

interface Scroller {
  /** In the window's coordinates. */
  readonly frame: BRect;
  readonly direction: -1 | 1;
}

/** The window that an open menu shows in. It is on the screen, but is none of the application's. */
export class MenuWindow extends BWindow {
  static override readonly description: ClassDescription = describe<MenuWindow>({
    name: "BWindow",
    doc: "The window of an open menu.",
    transient: true,
  });

  readonly #menu: BMenu;
  readonly #surround = new Surround({ viewColor: palette.menu });
  readonly #viewport = new Viewport({ viewColor: palette.menu });

  constructor(menu: BMenu) {
    super({
      title: menu.superitem()?.label() ?? menu.name() ?? "",
      frame: [0, 0, 0, 0],
      look: B_NO_BORDER_WINDOW_LOOK,
      flags: B_AVOID_FOCUS,
      maxSize: [B_SIZE_UNLIMITED, B_SIZE_UNLIMITED],
    });
    this.#menu = menu;
    this.#surround.addPart(this.#viewport);
    this.addChild(this.#surround);
  }

  protected override enrollInSession(): void {
    this.joinDesktop(currentDesktop());
  }

  override feel(): number {
    return MENU_WINDOW_FEEL;
  }

  /** Takes its menu in, which then has its size and hears `attachedToWindow()`. */
  install(): void {
    this.#viewport.addPart(this.#menu);
  }

  /** The size that it needs to show all of its menu. */
  wantedFrame(menuCorner: BPoint): BRect {
    return BRect.at(menuCorner, this.#menu.frame().size()).insetBy(-MENU_BORDER);
  }

  place(frame: BRect): void {
    this.setFrame(frame);
    this.#menu.moveTo(0, 0);
    this.#surround.setFrame(this.bounds());
    const inside = this.bounds().insetBy(MENU_BORDER);
    this.#viewport.setFrame(inside.insetBy(0, this.#scrolls() ? SCROLLER_HEIGHT : 0));
    this.scrollBy(0);
    this.setHidden(false);
  }

  #scrolls(): boolean {
    return this.#menu.frame().height() > this.frame().height() - 2 * MENU_BORDER;
  }

  scrollers(): Scroller[] {
    if (!this.#scrolls()) return [];
    const inside = this.bounds().insetBy(MENU_BORDER);
    return [
      { frame: inside.with({ bottom: inside.top + SCROLLER_HEIGHT - 1 }), direction: -1 },
      { frame: inside.with({ top: inside.bottom - SCROLLER_HEIGHT + 1 }), direction: 1 },
    ];
  }

  /** Which way the arrow at a point of the screen scrolls, or 0 where there is none. */
  scrollerAt(point: BPoint): number {
    const local = point.minus(this.frame().leftTop());
    return this.scrollers().find(({ frame }) => frame.contains(local))?.direction ?? 0;
  }

  canScroll(direction: number): boolean {
    return this.#offsetAfter(direction) !== this.#viewport.scrollOffset().y;
  }

  #offsetAfter(distance: number): number {
    const hidden = this.#menu.frame().height() - this.pageHeight();
    return clamp(this.#viewport.scrollOffset().y + distance, 0, hidden);
  }

  /** How much of the menu shows. */
  pageHeight(): number {
    return this.#viewport.frame().height();
  }

  scrollBy(distance: number): void {
    this.#viewport.scrollTo(0, this.#offsetAfter(distance));
    this.#surround.invalidate();
  }

  /** Scrolls as little as will show a rectangle of the menu. */
  scrollIntoView(rect: BRect): void {
    this.#viewport.scrollIntoView(rect);
    this.scrollBy(0);
  }

  /** Whoever asks it to quit means that its menu should close. */
  override quit(): void {
    this.#menu.close();
  }

  dispose(): void {
    this.setHidden(true);
    this.#viewport.removeChild(this.#menu);
    this.joinDesktop(undefined);
  }
}
