import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { B_ITEMS_IN_MATRIX } from "../../../../proto/constants/widgets.js";
import { extended } from "../../../../proto/extended.js";
import { BPoint, BRect, type RectLike } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import { classInfo } from "../describe/class-info.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { mention } from "../describe/state.js";
import { currentDesktop } from "../desktop/ambient.js";
import { KEYS } from "../input/events.js";
import type { ViewOptions } from "../view/view.js";
import { type Chord, chordOfShortcut, type ShortcutSource } from "../window/shortcuts.js";
import type { BWindow } from "../window/window.js";
import type { BMenuItem } from "./item.js";
import { navigate } from "./keyboard.js";
import { MenuView } from "./menu-view.js";
import { description, properties } from "./menu.description.js";
import { MenuTracker, trackerOf, type TrackingOptions } from "./tracker.js";

export type MenuOptions = Omit<ViewOptions, "layout"> & Options<typeof properties>;

/** The keys that start the tracking of a menu bar or a field that has the focus. */
export const OPENING_KEYS: readonly string[] = [KEYS.space, KEYS.enter, KEYS.down, KEYS.right];

/** A list of items to choose from. Its layers hold the rest: MenuView and MenuItems. */
export class BMenu extends MenuView implements ShortcutSource {
  static override readonly description: ClassDescription = description;

  #selection: BMenuItem | null = null;
  /** It is in the session only for as long as it is open. */
  #isVisiting = false;

  constructor(options: MenuOptions = {}) {
    super(extended(options, { layout: undefined }));
    const isSized = options.width !== undefined || options.height !== undefined;
    // A subclass may describe other defaults for these.
    const given = (key: "layout" | "radioMode" | "labelFromMarked" | "itemMargins"): unknown =>
      options[key] ?? classInfo(new.target).properties.get(key)?.default;
    super.initContents(
      readOptions(
        properties,
        extended(options, {
          layout: isSized && options.layout === undefined ? B_ITEMS_IN_MATRIX : given("layout"),
          radioMode: given("radioMode"),
          labelFromMarked: given("labelFromMarked"),
          itemMargins: given("itemMargins"),
        }),
      ),
    );
  }

  /** The item that the pointer or the keyboard is on. */
  selection(): BMenuItem | null {
    return this.#selection;
  }

  /** For tracking. */
  setSelection(item: BMenuItem | null): void {
    const previous = this.#selection;
    if (item === previous) return;
    this.#selection = item;
    for (const each of [previous, item]) {
      each?.changed("selected");
      if (each) this.callHook(() => each.highlight(each === item));
    }
  }

  protected override itemsChanged(): void {
    super.itemsChanged();
    // A removed item's submenu must be out of its window before anyone puts it elsewhere.
    if (this.#selection) trackerOf(this)?.mend();
  }

  protected override showsTriggers(): boolean {
    return trackerOf(this)?.usesKeyboard() ?? false;
  }

  /** Where its top left corner goes when it opens. It is then moved to stay on the screen. */
  screenLocation(): BPoint {
    const [item, above] = [this.superitem(), this.supermenu()];
    if (!item || !above) return this.frame().leftTop();
    const frame = above.convertToScreen(item.frame());
    const isBeside = !above.isRow() && !above.isMatrix();
    return (isBeside ? frame.rightTop() : frame.leftBottom()).plus(new BPoint(1, 1));
  }

  /** Whether it opens over the item that controls it, and not beside it. */
  coversSuperitem(): boolean {
    return false;
  }

  // Opening and closing

  /** Opens it, with the menus on the way to it. A menu among a window's views shows as any view does. */
  override show(selectFirst = false): void {
    if (this.isInline() || this.isHiddenItself()) return super.show();
    const tracker = this.#open({ sticky: true });
    if (selectFirst) tracker.chain.selectFirst(this);
  }

  override hide(): void {
    if (this.isInline()) super.hide();
    else if (this.isOpen()) trackerOf(this)?.close(this);
  }

  /** Ends the tracking that it is part of, without a choice. */
  close(): void {
    trackerOf(this)?.cancel();
  }

  /** Opens it, and resolves to the item that is chosen, at any depth, or to null. */
  track(openAnyway = false, clickToOpenRect: RectLike | null = null): Promise<BMenuItem | null> {
    const staysOpenIn = clickToOpenRect ? BRect.from(clickToOpenRect) : undefined;
    return this.#open({ sticky: openAnyway, staysOpenIn }).outcome();
  }

  #open(options: TrackingOptions): MenuTracker {
    const above = this.supermenu();
    if (!above) return trackerOf(this) ?? this.startTracking(options);
    const tracker = this.isOpen() ? trackerOf(this) : undefined;
    if (tracker) return tracker;
    const opened = above.#open(options);
    opened.chain.select(above, this.superitem(), true);
    return opened;
  }

  /** Makes it the root of a new tracking. A menu that nothing owns joins the session meanwhile. */
  protected startTracking(options: TrackingOptions): MenuTracker {
    const desktop = this.desktop() ?? currentDesktop();
    if (!this.owner()) {
      desktop.app().holdLoose(this);
      this.#isVisiting = true;
    }
    if (!this.desktop()) {
      throw new StatusError(B_NOT_ALLOWED, `${mention(this)} is in no window, so it cannot open.`);
    }
    // It outlasts the message that it sent, whose receiver may ask for the source.
    const ended = (): void => desktop.afterMessages(() => this.#leave());
    return MenuTracker.start(desktop, this, options, ended);
  }

  #leave(): void {
    if (this.isOpen() || !this.leavesWhenClosed()) return;
    this.#isVisiting = false;
    this.desktop()?.app().releaseLoose(this);
  }

  leavesWhenClosed(): boolean {
    return this.#isVisiting;
  }

  /** For a restored session, whose menus are all closed: one that was only visiting then leaves. */
  setLeavesWhenClosed(leaves: boolean): void {
    this.#isVisiting = leaves;
    this.changed("temporary");
    this.desktop()?.afterMessages(() => this.#leave());
  }

  /** Starts the tracking of a menu that lies in a window, with its first item open. */
  trackByKeyboard(): void {
    if (!this.window() || this.isHidden() || !this.isEnabled()) return;
    const tracker = this.startTracking({ sticky: true, keyboard: true });
    tracker.chain.selectFirst(this, true);
    const submenu = this.#selection?.submenu();
    if (submenu?.isOpen() && submenu.coversSuperitem()) tracker.chain.selectFirst(submenu);
  }

  // Input

  override mouseDown(where: BPoint): void {
    const point = this.convertToScreen(where);
    const tracker = trackerOf(this);
    if (tracker) tracker.pointerDown(point);
    else if (this.isEnabled() && this.itemUnder(where)) this.startTracking({}).open(point);
  }

  /** Only a script's raw messages come here: real ones go to the tracker. */
  override mouseUp(where: BPoint): void {
    trackerOf(this)?.pointerUp(this.convertToScreen(where));
  }

  override mouseMoved(where: BPoint): void {
    trackerOf(this)?.pointerMoved(this.convertToScreen(where));
  }

  override keyDown(bytes: string): void {
    const tracker = trackerOf(this);
    if (tracker) navigate(tracker, bytes);
    else if (OPENING_KEYS.includes(bytes)) this.trackByKeyboard();
    else super.keyDown(bytes);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (this.isOpen()) return this.changed("open");
    if (attached) return window.shortcuts().addSource(this);
    window.shortcuts().removeSource(this);
    this.close();
  }

  /** A disabled item keeps its shortcut from the window, and does nothing. */
  triggerShortcut(chord: Chord): boolean {
    const window = this.window();
    if (!window || this.#itemsWith(chord).length === 0) return false;
    this.callHook(() => window.menusBeginning());
    const item = this.#itemsWith(chord).find((each) => each.isEnabled());
    this.callHook(() => item?.invoke());
    this.callHook(() => window.menusEnded());
    return true;
  }

  #itemsWith(chord: Chord): BMenuItem[] {
    return [...this.allItems()].filter((item) => {
      const key = item.shortcut();
      return key !== null && chordOfShortcut(key, item.modifiers()) === chord;
    });
  }
}
