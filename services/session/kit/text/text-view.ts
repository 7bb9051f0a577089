import type { ColorLike, RgbColor } from "../../../../proto/color.js";
import * as C from "../../../../proto/constants/commands.js";
import { B_SHIFT_KEY } from "../../../../proto/constants/input.js";
import { B_HORIZONTAL, B_VERTICAL } from "../../../../proto/constants/views.js";
import { BPoint, BRect, type BSize, clamp } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { within } from "../describe/value-type.js";
import type { BFont } from "../graphics/font.js";
import { atLeast, grow, shrink, type SizeLimits, widening } from "../layout/sizes.js";
import { drawCaret, drawTextLines } from "../look/text.js";
import { fitScrollBar } from "../scrolling/fit.js";
import type { BScrollBar } from "../scrolling/scroll-bar.js";
import { highlightScrollBorder } from "../scrolling/scroll-view.js";
import type { ViewOptions } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { byteLength, fittingHead } from "./characters.js";
import { checkTextLength, type Range, storable } from "./text-content.js";
import { TextEditing } from "./text-editing.js";
import { TextKeys } from "./text-keys.js";
import { description, properties } from "./text-view.description.js";

export type TextViewOptions = ViewOptions & Options<typeof properties>;

const COMMANDS = new Map<number, "cut" | "copy" | "paste" | "selectAll" | "undo" | "redo">([
  [C.B_CUT, "cut"],
  [C.B_COPY, "copy"],
  [C.B_PASTE, "paste"],
  [C.B_SELECT_ALL, "selectAll"],
  [C.B_UNDO, "undo"],
  [C.B_REDO, "redo"],
]);

/** Widths in ems, and heights in lines. */
const LEAST = { width: 3, height: 1 };
const PREFERRED = { width: 20, height: 5 };
const WIDEST_STATIC_TEXT = 30;

/**
 * Plain text that a person can read, select and edit. Its layers hold the rest: TextEditing,
 * TextGeometry and TextContent.
 */
export class BTextView extends TextEditing {
  static override readonly description: ClassDescription = description;

  #autoIndent: boolean;
  #keys: TextKeys | undefined;
  /** While the mouse selects: what the press took, and so whether a drag takes words or lines. */
  #drag: { origin: Range; clicks: number } | undefined;

  constructor(options: TextViewOptions = {}) {
    const own = readOptions(properties, options);
    const text = fittingHead(storable(own.text), own.maxBytes);
    if (text) within("text", () => checkTextLength(byteLength(text)));
    super(options, { ...own, text });
    this.#autoIndent = own.autoIndent;
  }

  doesAutoindent(): boolean {
    return this.#autoIndent;
  }

  setAutoindent(indents: boolean): void {
    this.#autoIndent = indents;
    this.changed("autoIndent");
  }

  /** The whole text has one style. */
  setFontAndColor(font: BFont | null, color?: ColorLike): void {
    if (font) this.setFont(font);
    if (color) this.setHighColor(color);
  }

  override messageReceived(message: BMessage): void {
    const command = COMMANDS.get(message.what);
    if (command) this[command]();
    else super.messageReceived(message);
  }

  // Size

  override getPreferredSize(): BSize {
    if (!this.#showsAll()) return this.#sizeOf(PREFERRED);
    return this.sizeForWidth(WIDEST_STATIC_TEXT * this.font().size());
  }

  override layoutLimits(): SizeLimits {
    const least = this.#sizeOf(LEAST);
    if (!this.#showsAll()) return atLeast(least);
    if (!this.doesWordWrap()) return widening(this.getPreferredSize());
    const { height } = this.hasFrame() ? this.#extent() : this.getPreferredSize();
    return widening({ width: least.width, height });
  }

  /** Text that nobody can scroll asks for the room that it needs. */
  #showsAll(): boolean {
    return this.isStatic() && !this.scrollBar(B_VERTICAL);
  }

  #sizeOf({ width, height }: BSize): BSize {
    const size = {
      width: Math.ceil(width * this.font().size()),
      height: height * this.lineHeight() - 1,
    };
    return grow(size, this.getInsets());
  }

  /** The text with its margins. */
  #extent(): BSize {
    return grow(this.textRect().size(), this.getInsets());
  }

  // Scrolling

  linesInPage(): number {
    return Math.max(1, Math.floor((this.frame().height() + 1) / this.lineHeight()) - 1);
  }

  /** Scrolls no further than the text reaches. */
  scrollTextBy(dx: number, dy: number): void {
    const { x, y } = this.scrollOffset();
    const most = this.#scrollRange();
    this.scrollTo(clamp(x + dx, 0, most.x), clamp(y + dy, 0, most.y));
  }

  override scrollToOffset(offset: number): void {
    if (!this.hasFrame()) return;
    const [left, top, right, bottom] = this.getInsets();
    const caret = this.#caretRect(offset);
    // Its margins come into view with it.
    this.scrollIntoView(shrink(caret, [-left, -top, -Math.max(0, right), -bottom]));
    this.scrollTextBy(0, 0);
  }

  scrollToSelection(): void {
    this.scrollToOffset(this.getSelection()[0]);
  }

  #scrollRange(): BPoint {
    const [extent, frame] = [this.#extent(), this.frame()];
    const spare = (whole: number, shown: number): number => Math.max(0, Math.ceil(whole - shown));
    return new BPoint(spare(extent.width, frame.width()), spare(extent.height, frame.height()));
  }

  protected override extentChanged(): void {
    if (!this.window() || !this.hasFrame()) return;
    const [across, down] = [this.scrollBar(B_HORIZONTAL), this.scrollBar(B_VERTICAL)];
    const { width, height } = this.frame().size();
    if (across) fitScrollBar(across, width + 1, this.#extent().width + 1, this.lineHeight());
    if (down) fitScrollBar(down, height + 1, this.#extent().height + 1, this.lineHeight());
    if (!this.scrollOffset().equals(BPoint.origin)) this.scrollTextBy(0, 0);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#drag = undefined;
    if (attached) this.extentChanged();
  }

  override linkScrollBar(orientation: number, bar: BScrollBar | null): void {
    super.linkScrollBar(orientation, bar);
    // The bar may still be in its constructor.
    this.desktop()?.afterMessages(() => this.extentChanged());
  }

  // Focus and input

  override makeFocus(focus = true): void {
    super.makeFocus(focus);
    highlightScrollBorder(this);
  }

  override windowActivated(_active: boolean): void {
    if (this.isFocus()) this.invalidate();
  }

  override keyDown(bytes: string): void {
    this.#keys ??= new TextKeys(this);
    if (!this.#keys.press(bytes, this.currentEvent().modifiers)) this.passKey(bytes);
  }

  /** Treats a key as any other view would: Tab moves the focus. */
  protected passKey(bytes: string): void {
    super.keyDown(bytes);
  }

  override mouseDown(where: BPoint): void {
    if (this.isStatic()) return;
    const { clicks, modifiers } = this.currentEvent();
    const anchor: Range = [this.anchor(), this.anchor()];
    const origin = modifiers & B_SHIFT_KEY ? anchor : this.#unitAt(where, clicks);
    this.makeFocus(true);
    this.#drag = { origin, clicks };
    this.setMouseEventMask();
    this.#dragTo(where);
  }

  override mouseMoved(where: BPoint, _transit: number): void {
    // A script may press without ever releasing.
    if (this.currentEvent().buttons === 0) this.#drag = undefined;
    this.#dragTo(where);
  }

  override mouseUp(_where: BPoint): void {
    this.#drag = undefined;
  }

  #dragTo(where: BPoint): void {
    if (!this.#drag) return;
    const { origin, clicks } = this.#drag;
    const [start, end] = this.#unitAt(where, clicks);
    if (start < origin[0]) this.setCaret(start, origin[1]);
    else this.setCaret(Math.max(end, origin[1]), origin[0]);
    this.scrollToOffset(this.offsetAt(where));
  }

  /** What so many clicks take: a place between characters, a word or a line. */
  #unitAt(where: BPoint, clicks: number): Range {
    const [offset, line] = [this.offsetAt(where), this.lineAt(where)];
    if (clicks < 2 || !this.isSelectable()) return [offset, offset];
    if (clicks === 2) return this.findWord(this.offsetUnder(where));
    return [this.offsetAt(line), this.offsetAt(line + 1)];
  }

  // Drawing

  protected override defaultViewColor(): RgbColor {
    return this.isStatic() ? this.backgroundColor() : super.defaultViewColor();
  }

  protected textColor(): RgbColor {
    return this.highColor();
  }

  override draw(updateRect: BRect): void {
    const [start, end] = this.isFocus() ? this.getSelection() : [0, 0];
    const active = this.window()?.isActive() === true;
    const color = this.textColor();
    drawTextLines(this, this.linesToDraw(updateRect, [start, end]), { color, active });
    if (start === end && active && this.isFocus() && this.isEditable())
      drawCaret(this, this.#caretRect(start), color);
  }

  #caretRect(offset: number): BRect {
    const { x, y } = this.pointAt(offset);
    return new BRect(Math.round(x), y, Math.round(x), y + this.lineHeight() - 1);
  }
}
