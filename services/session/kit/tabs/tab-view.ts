import type { RgbColor } from "../../../../proto/color.js";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { B_NO_BORDER } from "../../../../proto/constants/views.js";
import { B_WIDTH_AS_USUAL, B_WIDTH_FROM_WIDEST } from "../../../../proto/constants/widgets.js";
import type { BPoint, BRect, BSize } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { mention } from "../describe/state.js";
import { KEYS } from "../input/events.js";
import { atLeast, grow, largest, shrink, type SizeLimits } from "../layout/sizes.js";
import { drawTabBox } from "../look/tabs.js";
import { BView, type ViewOptions } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { PageContainer } from "./page-container.js";
import { insetsAt, isUpright, type StripStyle, TabStrip, usualTabHeight } from "./tab-strip.js";
import { description, properties } from "./tab-view.description.js";
import { BTab } from "./tab.js";

export type TabViewOptions = Omit<ViewOptions, "layout"> & Options<typeof properties>;

/** A mouse's fourth and fifth buttons go back and forward. */
const BUTTON_STEPS = new Map([
  [0x8, -1],
  [0x10, 1],
]);
const KEY_STEPS = new Map([
  [KEYS.left, -1],
  [KEYS.down, -1],
  [KEYS.right, 1],
  [KEYS.up, 1],
]);

/** Shows one of several pages, and a tab for each. */
export class BTabView extends BView {
  static override readonly description: ClassDescription = description;

  readonly #container = new PageContainer();
  readonly #tabs: BTab[] = [];
  readonly #layOutLater = (): void => this.layOut();
  #style: StripStyle;
  #selected: BTab | null;
  #focused: BTab | null = null;

  /** Set while the tabs are drawn, or each one's frame would measure them all. */
  #stripInUse: TabStrip | undefined;

  constructor(options: TabViewOptions = {}) {
    const own = readOptions(properties, options);
    super(options);
    this.#style = {
      side: own.tabSide,
      border: own.border,
      tabWidth: own.tabWidth ?? (this.hasFrame() ? B_WIDTH_AS_USUAL : B_WIDTH_FROM_WIDEST),
      tabHeight: Math.max(0, Math.round(own.tabHeight ?? usualTabHeight(this.font()))),
    };
    this.addPart(this.#container, this.childAt(0));
    for (const tab of own.tabs) this.#adopt(tab, this.#tabs.length);
    this.#selected = this.#tabs[own.selection] ?? null;
    this.#selected?.select(this.#container);
    this.#focused = this.#selected;
    this.#focused?.makeFocus(true);
    this.#arrange();
  }

  // The tabs

  tabs(): readonly BTab[] {
    return this.#tabs;
  }

  countTabs(): number {
    return this.#tabs.length;
  }

  tabAt(index: number): BTab | null {
    return this.#tabs[index] ?? null;
  }

  indexOf(tab: BTab | null): number {
    return tab ? this.#tabs.indexOf(tab) : -1;
  }

  viewForTab(index: number): BView | null {
    return this.tabAt(index)?.view() ?? null;
  }

  containerView(): BView {
    return this.#container;
  }

  /** Appends a tab for a page, making the tab if none is given. */
  addTab(view: BView | null, tab: BTab | null = null): void {
    tab ??= new BTab();
    if (view) tab.setView(view);
    this.insertTab(tab, this.#tabs.length);
  }

  insertTab(tab: BTab, index: number): void {
    this.#adopt(tab, index);
    this.tabsChanged();
    if (this.window() && !this.#selected) this.select(0);
  }

  #adopt(tab: BTab, index: number): void {
    if (!tab.isFree() || tab.encloses(this)) {
      const reason = `${mention(tab)} cannot join ${mention(this)}: it is in use elsewhere.`;
      throw new StatusError(B_BAD_VALUE, reason);
    }
    tab.setOwner(this);
    this.#tabs.splice(index, 0, tab);
  }

  /** The tab keeps its page. If it was selected, the one before it is now. */
  removeTab(index: number): BTab | null {
    const tab = this.tabAt(index);
    if (!tab) return null;
    const wasSelected = tab === this.#selected;
    if (tab === this.#focused) this.setFocusTab(index, false);
    this.#tabs.splice(index, 1);
    if (wasSelected) this.#choose(null);
    this.tabsChanged();
    tab.setOwner(null);
    if (wasSelected) this.select(Math.max(0, index - 1));
    return tab;
  }

  /** For a tab too, when its label or its page has changed. */
  tabsChanged(): void {
    this.#arrange();
    for (const key of ["tabs", "selection", "focusTab"]) this.changed(key);
    this.invalidateLayout();
  }

  override offstageViews(): readonly BView[] {
    return this.#container.pages().filter((page) => !page.container());
  }

  // Selection and focus

  /** -1 until one is selected. */
  selection(): number {
    return this.indexOf(this.#selected);
  }

  /** A bad index changes nothing. Unlike a person, it can select a disabled tab. */
  select(index: number): void {
    const tab = this.tabAt(index);
    if (!tab || tab === this.#selected) return;
    this.#choose(tab);
    this.setFocusTab(index, true);
    this.#arrange();
  }

  #choose(tab: BTab | null): void {
    const old = this.#selected;
    this.#selected = tab;
    this.callHook(() => old?.deselect());
    this.callHook(() => tab?.select(this.#container));
    this.changed("selection");
  }

  focusTab(): number {
    return this.indexOf(this.#focused);
  }

  setFocusTab(index: number, focused: boolean): void {
    const tab = this.tabAt(index);
    if (!tab) return;
    this.#focused?.makeFocus(false);
    this.#focused = focused ? tab : null;
    this.#focused?.makeFocus(true);
    this.changed("focusTab");
  }

  override makeFocus(focus = true): void {
    super.makeFocus(focus);
    this.setFocusTab(this.selection(), focus);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (!attached) return;
    this.#arrange();
    if (!this.#selected) this.callHook(() => this.select(0));
  }

  // Input

  override keyDown(bytes: string): void {
    const count = this.#tabs.length;
    const current = this.indexOf(this.#focused ?? this.#selected);
    const step = KEY_STEPS.get(bytes);
    // In a column of tabs, Down must lead down.
    const flips = isUpright(this.#style.side) && (bytes === KEYS.up || bytes === KEYS.down);
    if (step) this.setFocusTab((current + (flips ? -step : step) + count) % count, true);
    else if (bytes === KEYS.space || bytes === KEYS.enter) this.#selectIfEnabled(current);
    else super.keyDown(bytes);
  }

  override mouseDown(where: BPoint): void {
    const step = BUTTON_STEPS.get(this.currentEvent().buttons);
    if (step) return this.#selectIfEnabled(this.selection() + step);
    const index = this.#tabs.findIndex((_, each) => this.tabFrame(each).contains(where));
    if (index < 0 || index === this.selection()) super.mouseDown(where);
    else this.#selectIfEnabled(index);
  }

  #selectIfEnabled(index: number): void {
    if (this.tabAt(index)?.isEnabled()) this.select(index);
  }

  // Style

  tabWidth(): number {
    return this.#style.tabWidth;
  }

  setTabWidth(tabWidth: number): void {
    this.#restyle("tabWidth", { tabWidth });
  }

  tabHeight(): number {
    return this.#style.tabHeight;
  }

  setTabHeight(height: number): void {
    this.#restyle("tabHeight", { tabHeight: Math.max(0, Math.round(height)) });
  }

  tabSide(): number {
    return this.#style.side;
  }

  setTabSide(side: number): void {
    this.#restyle("tabSide", { side });
  }

  border(): number {
    return this.#style.border;
  }

  setBorder(border: number): void {
    this.#restyle("border", { border });
  }

  #restyle(key: string, changes: Partial<StripStyle>): void {
    this.#style = { ...this.#style, ...changes };
    this.#arrange();
    this.changed(key);
    this.invalidateLayout();
  }

  // Frames

  #strip(): TabStrip {
    if (this.#stripInUse) return this.#stripInUse;
    const labels = this.#tabs.map((tab) => tab.label() ?? "");
    return new TabStrip(labels, this.font(), this.#style);
  }

  /** Invalid for a bad index. */
  tabFrame(index: number): BRect {
    return this.#strip().frameOf(index, this.bounds());
  }

  #arrange(): void {
    if (this.hasFrame()) this.#container.place(shrink(this.bounds(), this.#strip().pageInsets()));
    const pages = this.#tabs.flatMap((tab) => tab.view() ?? []);
    this.#container.showPage(this.#selected?.view() ?? null, pages);
  }

  protected override resizeChildren(dx: number, dy: number): void {
    if (this.#container.hasFrame()) super.resizeChildren(dx, dy);
    this.#arrange();
  }

  override isLayoutRoot(): boolean {
    return false;
  }

  protected override layOutSoon(): void {
    this.desktop()?.afterMessages(this.#layOutLater);
  }

  override layOut(): void {
    this.#arrange();
  }

  override getPreferredSize(): BSize {
    return this.#sizeAround((page) => page.preferredSize());
  }

  override layoutLimits(): SizeLimits {
    return atLeast(this.#sizeAround((page) => page.sizeLimits().min));
  }

  /** Room for the largest page, and for every tab. */
  #sizeAround(sizeOf: (page: BView) => BSize): BSize {
    const strip = this.#strip();
    const page = this.#container.pages().map(sizeOf).reduce(largest, { width: 0, height: 0 });
    const tabs = isUpright(this.#style.side)
      ? { width: 0, height: strip.length() }
      : { width: strip.length(), height: 0 };
    return largest(grow(page, strip.pageInsets()), tabs);
  }

  // Drawing

  override draw(_updateRect: BRect): void {
    this.drawBox(this.drawTabs());
  }

  /** Returns the selected tab's frame. That one is drawn last, over its neighbours' edges. */
  drawTabs(): BRect {
    const selection = this.selection();
    this.#stripInUse = this.#strip();
    try {
      this.#tabs.forEach((tab, index) => {
        if (index !== selection) tab.drawTab(this, this.tabFrame(index));
      });
    } finally {
      this.#stripInUse = undefined;
    }
    const frame = this.tabFrame(selection);
    this.#selected?.drawTab(this, frame);
    return frame;
  }

  drawBox(selectedTab: BRect): void {
    const { side, border } = this.#style;
    // Without a border the pages start at the tabs' last line, so the box starts one before it.
    const depth = this.#strip().depth - Number(border === B_NO_BORDER);
    const box = shrink(this.bounds(), insetsAt(side, depth));
    drawTabBox(this, box, selectedTab, { side, border, base: this.viewColor() });
  }

  override windowActivated(active: boolean): void {
    super.windowActivated(active);
    if (this.isFocus()) this.invalidate();
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }
}
