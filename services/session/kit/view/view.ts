import { type ColorLike, colorFrom, rgb, type RgbColor } from "../../../../proto/color.js";
import { B_MOUSE_WHEEL_CHANGED } from "../../../../proto/constants/commands.js";
import { B_POINTER_EVENTS } from "../../../../proto/constants/input.js";
import { B_HORIZONTAL, B_NAVIGABLE, B_VERTICAL } from "../../../../proto/constants/views.js";
import type { BPoint, BRect } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import type { HandlerOptions } from "../app/handler.js";
import { made } from "../describe/build.js";
import { classOf } from "../describe/class-info.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import type { BPicture } from "../graphics/picture.js";
import { type InputEvent, readEvent } from "../input/events.js";
import { hintsFrom } from "../layout/sizes.js";
import { navigateByKey } from "../window/focus.js";
import type { BWindow } from "../window/window.js";
import { ViewLayout } from "./view-layout.js";
import { description, properties } from "./view.description.js";

/** Recorded drawing lies under a view's children, or over them. */
export type PictureLayer = "picture" | "overlay";

export type ViewOptions = HandlerOptions & Options<typeof properties>;

const WHITE = rgb(255, 255, 255);

/**
 * A rectangle in a window that draws and takes input. Its layers hold the rest: ViewLayout,
 * ViewGeometry, ViewTree and Drawable.
 */
export class BView extends ViewLayout {
  static override readonly description: ClassDescription = description;

  #flags: number;
  #hideCount: number;
  #viewColor: RgbColor | null;
  #covered = false;
  #eventMask = 0;
  #pictures: Partial<Record<PictureLayer, BPicture>> | undefined;
  /** Until the constructor ends, the layers below must not call what a subclass overrides. */
  readonly #ready: boolean;

  constructor(options: ViewOptions = {}) {
    const own = readOptions(properties, options);
    super(options);
    made.views++;
    // A subclass may describe other defaults for these two.
    const usual = (key: string): number => classOf(this).properties.get(key)?.default as number;
    this.#flags = options.flags === undefined ? usual("flags") : own.flags;
    this.#hideCount = Number(own.hidden);
    this.#viewColor = own.viewColor;
    this.placeAt(
      own.frame,
      options.resizingMode === undefined ? usual("resizingMode") : own.resizingMode,
    );
    this.useLayout(own.layout, hintsFrom(own));
    if (own.font) this.setFont(own.font);
    if (own.highColor) this.setHighColor(own.highColor);
    if (own.lowColor) this.setLowColor(own.lowColor);
    this.adoptChildren(own.children);
    this.#ready = true;
  }

  /** Whatever changes a view may change its picture. */
  override changed(key?: string): void {
    super.changed(key);
    this.invalidate();
  }

  protected override childrenChanged(): void {
    if (!this.#ready) return;
    this.childOwner().desktop()?.changes.noteChanged(this.childOwner(), "children");
    if (this.getLayout()) this.invalidateLayout();
  }

  protected override drawingStateChanged(): void {
    if (!this.#ready || !this.desktop()) return;
    for (const key of ["font", "highColor", "lowColor"]) this.changed(key);
    this.invalidateLayout();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    window.viewChanged(this, attached);
    if (this.#eventMask) this.desktop()?.input().listen(this, attached);
    if (!attached) return;
    this.takeFrame();
    this.layOutSoon();
  }

  override flags(): number {
    return this.#flags;
  }

  setFlags(flags: number): void {
    this.#flags = flags >>> 0;
    this.window()?.viewChanged(this, true);
    this.changed("flags");
  }

  /** The colour that it is cleared to before `draw()`. */
  viewColor(): RgbColor {
    return this.#viewColor ?? this.defaultViewColor();
  }

  /** Null until one is chosen. */
  chosenViewColor(): RgbColor | null {
    return this.#viewColor;
  }

  setViewColor(color: ColorLike | null): void {
    this.#viewColor = color && colorFrom(color);
    this.changed("viewColor");
  }

  protected defaultViewColor(): RgbColor {
    return WHITE;
  }

  /** What shows behind it. A widget that blends in makes this its default view colour. */
  protected backgroundColor(): RgbColor {
    for (let view = this.container(); view; view = view.container()) {
      // Asking twice would double the work at each level of views that blend in.
      const color = view.viewColor();
      if (color.alpha !== 0) return color;
    }
    return WHITE;
  }

  picture(layer: PictureLayer = "picture"): BPicture | undefined {
    return this.#pictures?.[layer];
  }

  setPicture(picture: BPicture | null, layer: PictureLayer = "picture"): void {
    this.#pictures = { ...this.#pictures, [layer]: picture ?? undefined };
    this.changed(layer);
  }

  // Hiding

  /** True also where an ancestor or the window is hidden. */
  override isHidden(): boolean {
    return this.isHiddenItself() || (this.container() ?? this.window())?.isHidden() === true;
  }

  override isHiddenItself(): boolean {
    return this.#hideCount > 0 || this.#covered;
  }

  /** Calls nest: it shows again after as many calls of `show()`. */
  hide(): void {
    this.setHideCount(this.#hideCount + 1);
  }

  show(): void {
    this.setHideCount(this.#hideCount - 1);
  }

  hideCount(): number {
    return this.#hideCount;
  }

  setHideCount(count: number): void {
    this.invalidate();
    this.#hideCount = count;
    this.changed("hidden");
    this.invalidateLayout();
    if (count > 0) this.#dropHiddenFocus();
  }

  /** For a container that shows one view at a time: hides it without touching its own state. */
  setCovered(covered: boolean): void {
    if (covered === this.#covered) return;
    this.invalidate();
    this.#covered = covered;
    this.invalidate();
    if (covered) this.#dropHiddenFocus();
  }

  #dropHiddenFocus(): void {
    const focus = this.window()?.currentFocus();
    if (focus?.isHidden() && this.encloses(focus)) focus.makeFocus(false);
  }

  // Focus and input

  isFocus(): boolean {
    return this.window()?.currentFocus() === this;
  }

  /** Does nothing while the view is in no window. */
  makeFocus(focus = true): void {
    const window = this.window();
    if (!window || focus === this.isFocus()) return;
    if (focus) window.currentFocus()?.makeFocus(false);
    window.setFocus(focus ? this : null);
    this.invalidate();
  }

  /** Whether Tab stops at it. */
  isNavigable(): boolean {
    return (this.#flags & B_NAVIGABLE) !== 0 && !this.isHidden();
  }

  /** The modifiers, buttons and clicks of the event that is being handled. */
  currentEvent(): InputEvent {
    return readEvent(this.window()?.currentMessage());
  }

  /** Where the pointer is now, in its own coordinates, and which buttons are held. */
  getMouse(): { where: BPoint; buttons: number } | null {
    const input = this.window()?.desktop()?.input();
    return input
      ? { where: this.convertFromScreen(input.pointer()), buttons: input.buttons() }
      : null;
  }

  eventMask(): number {
    return this.#eventMask;
  }

  /** Asks for pointer or keyboard events wherever the pointer and the focus are. */
  setEventMask(mask: number): void {
    this.#eventMask = mask;
    this.window()
      ?.desktop()
      ?.input()
      .listen(this, mask !== 0);
    this.changed("eventMask");
  }

  /** Inside `mouseDown()`: keeps the pointer's events coming until the button is released. */
  setMouseEventMask(mask = B_POINTER_EVENTS): void {
    if (mask & B_POINTER_EVENTS) this.desktop()?.input().capture(this);
  }

  override messageReceived(message: BMessage): void {
    if (message.what !== B_MOUSE_WHEEL_CHANGED || !this.#scrollByWheel(message))
      super.messageReceived(message);
  }

  #scrollByWheel(message: BMessage): boolean {
    const turn = (orientation: number, field: string): boolean => {
      const notches = message.findFloat(field) ?? 0;
      return notches !== 0 && this.scrollBar(orientation)?.scrollByWheel(notches) === true;
    };
    const scrolled = [turn(B_HORIZONTAL, "be:wheel_delta_x"), turn(B_VERTICAL, "be:wheel_delta_y")];
    return scrolled.includes(true);
  }

  /** Whether it asks for the focus, or has anything that would look at a key. */
  looksAtKeys(): boolean {
    const { prototype } = BView;
    return (
      (this.flags() & B_NAVIGABLE) !== 0 ||
      this.keyDown !== prototype.keyDown ||
      this.keyUp !== prototype.keyUp ||
      Boolean(this.filters()?.length)
    );
  }

  /** Tab moves the focus. A subclass passes on the keys that it does not take. */
  keyDown(bytes: string): void {
    const window = this.window();
    if (window) navigateByKey(window, bytes, this.currentEvent().modifiers);
  }

  keyUp(_bytes: string): void {}
  mouseDown(_where: BPoint): void {}
  mouseUp(_where: BPoint): void {}
  mouseMoved(_where: BPoint, _transit: number): void {}
  windowActivated(_active: boolean): void {}
  pulse(): void {}
  targetedByScrollView(_scrollView: BView | null): void {}
  draw(_updateRect: BRect): void {}
  drawAfterChildren(_updateRect: BRect): void {}
}
