import * as W from "../../../../proto/constants/windows.js";
import {
  BPoint,
  BRect,
  type BSize,
  clamp,
  type RectLike,
  round,
} from "../../../../proto/geometry.js";
import { BLooper } from "../app/looper.js";
import type { Values } from "../describe/description.js";
import type { Screen } from "../desktop/screen.js";
import type { SizeLimits } from "../layout/sizes.js";
import { decorOf } from "./decor.js";
import { isFloatingFeel, isModalFeel, lookAndFeelOf, typeOf } from "./feel.js";
import type { properties } from "./window.description.js";
import type { BWindow } from "./window.js";

/** Haiku also knows two flags that it keeps private. */
const KNOWN_FLAGS = Object.values(W.windowFlags).reduce((all, flag) => all | flag, 0x50000);
const MAX_NAME_BYTES = 31;
const DEFAULT_FRAME = new BRect(100, 100, 399, 299);
const ZOOM_MARGIN = 2;

/** The layer of BWindow that the window manager deals with: its frame, title, look and feel. */
export abstract class WindowShell extends BLooper {
  #title: string;
  #frame: BRect;
  #look: number;
  #feel: number;
  #flags: number;
  #workspaces: number;
  #limits: SizeLimits;
  #hideCount = 1;
  #minimized = false;
  #unzoomedFrame: BRect | null = null;
  #subset: readonly BWindow[] = [];

  constructor(own: Values<typeof properties>) {
    super();
    const usual = lookAndFeelOf(own.type);
    this.#title = own.title;
    this.#frame = BRect.from(
      (own.frame ?? DEFAULT_FRAME).toJSON().map(round) as [number, number, number, number],
    );
    this.#look = own.look ?? usual.look;
    this.#feel = own.feel ?? usual.feel;
    this.#flags =
      own.flags | W.B_ASYNCHRONOUS_CONTROLS | (own.frame ? 0 : W.B_AUTO_UPDATE_SIZE_LIMITS);
    this.#workspaces = own.workspaces || 1;
    this.#limits = { min: own.minSize, max: own.maxSize };
    this.#frame = BRect.at(this.#frame.leftTop(), this.#withinLimits(this.#frame.size()));
  }

  /** The content has this size now. */
  protected abstract resizeContent(size: BSize): void;
  /** It is about to come onto the screen. */
  protected abstract prepareToShow(): void;

  /** As on BeOS, where it names the window's thread. */
  override name(): string {
    const { read } = new TextEncoder().encodeInto(
      `w>${this.#title}`,
      new Uint8Array(MAX_NAME_BYTES),
    );
    return `w>${this.#title}`.slice(0, read);
  }

  title(): string {
    return this.#title;
  }

  setTitle(title: string): void {
    this.#redecorate("title", () => (this.#title = title));
  }

  type(): number {
    return typeOf(this.#look, this.#feel);
  }

  setType(type: number): void {
    const { look, feel } = lookAndFeelOf(type);
    this.setLook(look);
    this.setFeel(feel);
  }

  look(): number {
    return this.#look;
  }

  /** As on Haiku, an unknown look, feel or flag is ignored. */
  setLook(look: number): void {
    if (Object.values(W.windowLooks).includes(look))
      this.#redecorate("look", () => (this.#look = look));
  }

  feel(): number {
    return this.#feel;
  }

  setFeel(feel: number): void {
    if (feel === this.#feel || !Object.values(W.windowFeels).includes(feel)) return;
    this.#redecorate("feel", () => (this.#feel = feel));
    this.#screen()?.restack(this.#screen()?.stacking() ?? []);
    if (this.isModal()) this.activate();
  }

  isModal(): boolean {
    return isModalFeel(this.feel());
  }

  isFloating(): boolean {
    return isFloatingFeel(this.feel());
  }

  flags(): number {
    return this.#flags;
  }

  setFlags(flags: number): void {
    if (!(flags & ~KNOWN_FLAGS)) this.#redecorate("flags", () => (this.#flags = flags));
  }

  /** Kept for scripts. A session has one workspace, and every window is in it. */
  workspaces(): number {
    return this.#workspaces;
  }

  setWorkspaces(workspaces: number): void {
    this.#workspaces = workspaces || 1;
    this.changed("workspaces");
  }

  /** The windows that a subset-modal window blocks. */
  subset(): readonly BWindow[] {
    return this.#subset.filter((window) => !window.hasQuit());
  }

  setSubset(windows: readonly BWindow[]): void {
    this.#subset = windows;
    this.changed("subset");
  }

  addToSubset(window: BWindow): void {
    this.setSubset([...this.subset(), window]);
  }

  removeFromSubset(window: BWindow): void {
    this.setSubset(this.subset().filter((other) => other !== window));
  }

  // Frame

  /** The content's rectangle on the screen, without border or tab. */
  frame(): BRect {
    return this.#frame;
  }

  bounds(): BRect {
    return this.#frame.offsetTo(0, 0);
  }

  setFrame(rect: RectLike): void {
    const frame = BRect.from(rect);
    this.moveTo(frame.left, frame.top);
    this.resizeTo(frame.width(), frame.height());
  }

  moveTo(x: number, y: number): void {
    const origin = new BPoint(round(x), round(y));
    if (origin.equals(this.#frame.leftTop())) return;
    this.#redecorate("frame", () => (this.#frame = this.#frame.offsetTo(origin.x, origin.y)));
    this.desktop()?.guard(() => this.frameMoved(origin));
  }

  moveBy(dx: number, dy: number): void {
    this.moveTo(this.#frame.left + dx, this.#frame.top + dy);
  }

  resizeTo(width: number, height: number): void {
    const size = this.#withinLimits({ width: round(width), height: round(height) });
    const frame = BRect.at(this.#frame.leftTop(), size);
    if (frame.equals(this.#frame)) return;
    this.#redecorate("frame", () => (this.#frame = frame));
    this.resizeContent(size);
    this.desktop()?.guard(() => this.frameResized(size.width, size.height));
  }

  resizeBy(dx: number, dy: number): void {
    this.resizeTo(this.#frame.width() + dx, this.#frame.height() + dy);
  }

  centerOnScreen(): void {
    const screen = this.#screen()?.frame() ?? this.#frame;
    const { extent } = decorOf(this.#window());
    const [left, top] = [screen.width() - extent.width(), screen.height() - extent.height()];
    this.moveBy(
      Math.max(0, Math.floor(left / 2)) - extent.left,
      Math.max(0, Math.floor(top / 2)) - extent.top,
    );
  }

  getSizeLimits(): SizeLimits {
    return this.#limits;
  }

  setSizeLimits(minWidth: number, maxWidth: number, minHeight: number, maxHeight: number): void {
    const min = { width: minWidth, height: minHeight };
    this.#limits = { min, max: { width: maxWidth, height: maxHeight } };
    this.changed("minSize");
    this.changed("maxSize");
    this.resizeBy(0, 0);
  }

  #withinLimits({ width, height }: BSize): BSize {
    const { min, max } = this.#limits;
    return {
      width: clamp(width, min.width, max.width),
      height: clamp(height, min.height, max.height),
    };
  }

  /** Fills the screen as far as its limits allow, or goes back to the frame that it had. */
  zoom(): void {
    const room = this.#screen()?.frame().insetBy(ZOOM_MARGIN);
    if (!room) return;
    const [frame, { extent }] = [this.#frame, decorOf(this.#window())];
    const corner = room.leftTop().plus(frame.leftTop().minus(extent.leftTop()));
    const size = this.#withinLimits({
      width:
        frame.width() + (this.#flags & W.B_NOT_H_RESIZABLE ? 0 : room.width() - extent.width()),
      height:
        frame.height() + (this.#flags & W.B_NOT_V_RESIZABLE ? 0 : room.height() - extent.height()),
    });
    const zoomed = BRect.at(corner, size);
    const isZoomed = zoomed.equals(frame);
    this.setFrame(isZoomed ? (this.#unzoomedFrame ?? frame) : zoomed);
    this.setUnzoomedFrame(isZoomed ? null : frame);
  }

  unzoomedFrame(): BRect | null {
    return this.#unzoomedFrame;
  }

  setUnzoomedFrame(frame: BRect | null): void {
    this.#unzoomedFrame = frame;
    this.changed("unzoomedFrame");
  }

  // Showing

  isHidden(): boolean {
    return this.#hideCount > 0;
  }

  /** A window starts hidden. Calls of `show()` and `hide()` nest. */
  show(): void {
    if (this.#hideCount === 1) this.prepareToShow();
    this.#hideCount--;
    this.#updatePresence("hidden");
  }

  hide(): void {
    this.#hideCount++;
    this.#minimized = false;
    this.#updatePresence("hidden");
  }

  /** Shows or hides it, however often it has been hidden or shown. */
  setHidden(hidden: boolean): void {
    if (hidden === this.isHidden()) return;
    this.#hideCount = hidden ? 0 : 1;
    if (hidden) this.hide();
    else this.show();
  }

  isMinimized(): boolean {
    return this.#minimized;
  }

  /** A hidden, modal or floating window cannot be minimized. */
  minimize(minimize = true): void {
    if (this.isHidden() || this.isModal() || this.isFloating()) return;
    this.#minimized = minimize;
    this.#updatePresence("minimized");
  }

  #updatePresence(key: string): void {
    if (this.isHidden() || this.#minimized) this.#screen()?.hide(this.#window());
    else this.#screen()?.show(this.#window());
    this.changed(key);
  }

  isActive(): boolean {
    return this.#screen()?.activeWindow() === this.#window();
  }

  activate(active = true): void {
    if (active && this.#minimized) this.minimize(false);
    if (active) this.#screen()?.activate(this.#window());
    else this.#screen()?.deactivate(this.#window());
  }

  override changed(key?: string): void {
    super.changed(key);
    if (key === "active") this.#screen()?.invalidateWindow(this.#window());
  }

  #redecorate(key: string, change: () => unknown): void {
    this.#screen()?.invalidateWindow(this.#window());
    change();
    this.#screen()?.invalidateWindow(this.#window());
    this.changed(key);
  }

  #screen(): Screen | undefined {
    return this.desktop()?.screen;
  }

  #window(): BWindow {
    return this as WindowShell as BWindow;
  }

  frameMoved(_leftTop: BPoint): void {}
  frameResized(_width: number, _height: number): void {}
}
