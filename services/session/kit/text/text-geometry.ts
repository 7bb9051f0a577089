import { B_ALIGN_CENTER, B_ALIGN_RIGHT } from "../../../../proto/constants/views.js";
import {
  BPoint,
  BRect,
  type BSize,
  clamp,
  type PointLike,
  type RectLike,
} from "../../../../proto/geometry.js";
import { grow, type Insets, NO_INSETS } from "../layout/sizes.js";
import type { LineToDraw } from "../look/text.js";
import type { ViewOptions } from "../view/view.js";
import { byteLength, canBreakBetween, graphemeAround } from "./characters.js";
import { indexIn, type Lines, type PlacedLine, widestOf } from "./lines.js";
import { Ruler } from "./ruler.js";
import { type Range, TextContent } from "./text-content.js";

export interface GeometryValues {
  readonly text: string;
  readonly wordWrap: boolean;
  readonly alignment: number;
  readonly tabWidth: number;
  readonly insets: Insets | null;
  readonly textRect: BRect | undefined;
}

const USUAL_INSETS: Insets = [3, 1, 3, 1];
/** Narrower lines would cost a line's memory for each character, and could not be read anyway. */
const LEAST_WRAP_WIDTH = 16;

/** The layer of BTextView that lays the text out in lines, and knows where each character is. */
export abstract class TextGeometry extends TextContent {
  #wordWrap: boolean;
  #alignment: number;
  #tabWidth: number;
  #insets: Insets | null;
  /** Made when a line is first asked for, so that a text which nobody measures costs nothing. */
  #ruler: Ruler | undefined;

  constructor(options: ViewOptions, own: GeometryValues) {
    super(options, own.text);
    this.#wordWrap = own.wordWrap;
    this.#alignment = own.alignment;
    this.#tabWidth = own.tabWidth;
    this.#insets = own.insets ?? (own.textRect ? this.#insetsAround(own.textRect) : null);
  }

  /** Whether it is only there to be read, as an alert's text is. */
  abstract isStatic(): boolean;
  /** The text, or the room for it, has another size. */
  protected abstract extentChanged(): void;

  doesWordWrap(): boolean {
    return this.#wordWrap;
  }

  setWordWrap(wrap: boolean): void {
    this.#wordWrap = wrap;
    this.styleChanged("wordWrap");
  }

  alignment(): number {
    return this.#alignment;
  }

  setAlignment(alignment: number): void {
    this.#alignment = alignment;
    this.changed("alignment");
  }

  tabWidth(): number {
    return this.#tabWidth;
  }

  setTabWidth(width: number): void {
    this.#tabWidth = Math.max(1, width);
    this.styleChanged("tabWidth");
  }

  /** The margins between the frame and the text. */
  getInsets(): Insets {
    return this.#insets ?? (this.isStatic() ? NO_INSETS : USUAL_INSETS);
  }

  /** Null until some are chosen. */
  chosenInsets(): Insets | null {
    return this.#insets;
  }

  setInsets(insets: Insets | null): void {
    this.#insets = insets;
    this.styleChanged("insets");
  }

  /** Where the text lies. Its sides follow the frame, and its bottom follows the text. */
  textRect(): BRect {
    const [left, top] = this.getInsets();
    return new BRect(left, top, left + this.#columnWidth() - 1, top + this.textHeight() - 1);
  }

  setTextRect(rect: RectLike): void {
    this.setInsets(this.#insetsAround(BRect.from(rect)));
  }

  #insetsAround({ left, top, right }: BRect): Insets {
    const hasRightEdge = this.#wordWrap && super.hasFrame();
    return [left, top, hasRightEdge ? super.frame().width() - right : left, top];
  }

  /** Something that decides the lines has changed. */
  protected styleChanged(key: string): void {
    this.#forgetLines();
    this.changed(key);
    this.invalidateLayout();
  }

  #forgetLines(): void {
    this.#ruler = undefined;
    this.content.forgetLayout();
    this.extentChanged();
  }

  protected override drawingStateChanged(): void {
    super.drawingStateChanged();
    // BView's constructor gets here before this layer's fields exist.
    if (#ruler in this && this.#ruler && this.#ruler.font !== this.font()) this.#forgetLines();
  }

  protected override sizeChanged(): void {
    const rewraps = this.#ruler?.wrapWidth !== this.#wrapWidth();
    if (rewraps) this.#forgetLines();
    else this.extentChanged();
    if (rewraps && this.isStatic()) this.invalidateLayout();
  }

  // Lines

  countLines(): number {
    return this.#lines().count();
  }

  /** The number of the line that holds a byte offset or a point. */
  lineAt(where: number | PointLike): number {
    if (typeof where === "number") return this.#lines().atOffset(where).row;
    const row = Math.floor((BPoint.from(where).y - this.getInsets()[1]) / this.lineHeight());
    return clamp(row, 0, this.countLines() - 1);
  }

  /** The offset at which a line starts, or the edge between characters nearest to a point. */
  offsetAt(where: number | PointLike): number {
    if (typeof where === "number")
      return where < this.countLines() ? this.#lines().atRow(where).start : this.textLength();
    const line = this.#lines().atRow(this.lineAt(where));
    const index = this.#measure().indexNear(line.text, BPoint.from(where).x - this.#leftOf(line));
    return Math.min(line.start + byteLength(line.text, 0, index), this.lineEnd(line.row));
  }

  /** The offset of the character that a point lies on, or else of the nearest in its line. */
  offsetUnder(point: BPoint): number {
    const line = this.#lines().atRow(this.lineAt(point));
    const index = this.#measure().indexUnder(line.text, point.x - this.#leftOf(line));
    const last = Math.max(0, line.text.replace(/\n$/, "").length - 1);
    return this.content.snap(line.start + byteLength(line.text, 0, Math.min(index, last)));
  }

  /** The last place for the caret in a line. The offset after it belongs to the next. */
  lineEnd(row: number): number {
    const { text, start } = this.#lines().atRow(row);
    if (row >= this.countLines() - 1) return this.textLength();
    return start + byteLength(text, 0, graphemeAround(text, text.length - 1)[0]);
  }

  /** The top left corner of the character at an offset. */
  pointAt(offset: number): BPoint {
    const line = this.#lines().atOffset(offset);
    return new BPoint(this.#xOf(line, offset), this.#topOf(line));
  }

  lineWidth(row = 0): number {
    return this.#lines().atRow(row).width;
  }

  lineHeight(): number {
    return this.#measure().lineHeight;
  }

  /** Of the lines from one to another, both included. */
  textHeight(from = 0, to = Infinity): number {
    const last = this.countLines() - 1;
    return Math.max(0, clamp(to, 0, last) - clamp(from, 0, last) + 1) * this.lineHeight();
  }

  /** The size of frame that would just hold the text, if the frame could be no wider than this. */
  sizeForWidth(width: number): BSize {
    const ruler = this.#rulerFor(this.#wordWrap ? this.#roomIn(width) : Infinity);
    const lines = ruler.breakLines(this.text(), 0);
    const count = lines.length + (lines.at(-1)?.text.endsWith("\n") === false ? 0 : 1);
    const size = { width: Math.ceil(widestOf(lines)), height: count * ruler.lineHeight - 1 };
    return grow(size, this.getInsets());
  }

  /** Whether a line may be wrapped after the character at `offset`. */
  canEndLine(
    offset: number,
    character = this.characterAt(offset),
    next = this.characterAt(offset + byteLength(character)),
  ): boolean {
    return canBreakBetween(character, next);
  }

  /** The lines that cross a rectangle, and the part of each that a range of the text covers. */
  protected linesToDraw(area: BRect, [from, to]: Range): LineToDraw[] {
    const ruler = this.#measure();
    const [first, last] = [this.lineAt(area.leftTop()), this.lineAt(area.leftBottom())];
    // A letter may reach into the lines above and below its own.
    const rows = { start: Math.max(0, first - 1), end: Math.min(last + 2, this.countLines()) };
    return Array.from({ length: rows.end - rows.start }, (_, index) => {
      const line = this.#lines().atRow(rows.start + index);
      const [left, top, end] = [this.#leftOf(line), this.#topOf(line), line.start + line.bytes];
      const reach = ruler.font.size();
      const pieces = ruler.pieces(line.text, area.left - left - reach, area.right - left + reach);
      const runsOn = to >= end && line.row < this.countLines() - 1;
      const right = runsOn ? this.textRect().right : Math.round(this.#xOf(line, to)) - 1;
      const isMarked = from < to && from < end && to > line.start;
      return {
        pieces: pieces.map(({ text, x }) => ({ text, at: [left + x, top + ruler.ascent] })),
        selection: isMarked
          ? new BRect(Math.round(this.#xOf(line, from)), top, right, top + ruler.lineHeight - 1)
          : undefined,
      };
    });
  }

  #xOf(line: PlacedLine, offset: number): number {
    const ruler = this.#measure();
    const x = this.#leftOf(line) + ruler.xOf(line.text, indexIn(line, offset));
    return Math.min(x, this.getInsets()[0] + ruler.wrapWidth);
  }

  #topOf({ row }: PlacedLine): number {
    return this.getInsets()[1] + row * this.lineHeight();
  }

  #leftOf({ width }: PlacedLine): number {
    const [left] = this.getInsets();
    if (this.#alignment !== B_ALIGN_RIGHT && this.#alignment !== B_ALIGN_CENTER) return left;
    const spare = Math.max(0, this.#columnWidth() - 1 - width);
    return left + Math.floor(this.#alignment === B_ALIGN_RIGHT ? spare : spare / 2);
  }

  /** The pixels that the text takes across, with one for the caret at the end of a line. */
  #columnWidth(): number {
    const room = this.#roomIn(this.frame().width()) + 1;
    const wraps = Number.isFinite(this.#wrapWidth());
    return wraps ? room : Math.max(room, Math.ceil(this.#lines().widest()) + 1);
  }

  #roomIn(width: number): number {
    const [left, , right] = this.getInsets();
    return Math.max(LEAST_WRAP_WIDTH, width - left - right);
  }

  #wrapWidth(): number {
    return this.#wordWrap && this.hasFrame() ? this.#roomIn(this.frame().width()) : Infinity;
  }

  #rulerFor(wrapWidth: number): Ruler {
    return new Ruler({
      font: this.font(),
      tabWidth: this.#tabWidth,
      masked: this.isTypingHidden(),
      wrapWidth,
      canEndLine: (...where) => this.canEndLine(...where),
    });
  }

  #measure(): Ruler {
    return (this.#ruler ??= this.#rulerFor(this.#wrapWidth()));
  }

  #lines(): Lines {
    this.content.layOut(this.#measure());
    return this.content;
  }
}
