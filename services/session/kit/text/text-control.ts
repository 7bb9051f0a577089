import { B_CONTROL_MODIFIED } from "../../../../proto/constants/commands.js";
import { B_NAVIGABLE } from "../../../../proto/constants/views.js";
import { type BPoint, BRect, type BSize, type RectLike } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { BControl, type ControlOptions } from "../controls/control.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import type { MessageLike } from "../describe/scalar-types.js";
import { type SizeLimits, widening } from "../layout/sizes.js";
import { drawTextControl, FIELD_BORDER, LABEL_GAP } from "../look/text.js";
import type { BWindow } from "../window/window.js";
import { description, properties } from "./text-control.description.js";
import { TextInput } from "./text-input.js";
import type { BTextView } from "./text-view.js";

export type TextControlOptions = Omit<ControlOptions, "value"> & Options<typeof properties>;

/** The field's width, in ems. */
const LEAST_WIDTH = 4;
const PREFERRED_WIDTH = 12;

/** A labelled field for one line of text. */
export class BTextControl extends BControl {
  static override readonly description: ClassDescription = description;

  readonly #input: TextInput;
  /** The font that it last handed to the text view, which may have been given another since. */
  #font = super.font();
  #divider: number | null;
  #labelAlignment: number;
  #modificationMessage: BMessage | null;
  #invalid: boolean;

  constructor(options: TextControlOptions = {}) {
    const own = readOptions(properties, options);
    super(options);
    const { text, maxBytes, disallowedChars, hideTyping, alignment } = own;
    const middle = super.hasFrame() && super.label() ? Math.floor(super.frame().width() / 2) : null;
    this.#divider = own.divider === undefined ? middle : own.divider;
    this.#labelAlignment = own.labelAlignment;
    this.#modificationMessage = own.modificationMessage;
    this.#invalid = own.invalid;
    this.#input = new TextInput(this, {
      text,
      maxBytes,
      disallowedChars,
      hideTyping,
      alignment,
      editable: super.isEnabled(),
      font: super.font(),
    });
    super.setFlags(super.flags() & ~B_NAVIGABLE);
    super.addPart(this.#input, super.childAt(0));
    this.#placeInput();
  }

  textView(): BTextView {
    return this.#input;
  }

  text(): string {
    return this.#input.text();
  }

  /** Sends the modification message, but not the control's own. */
  setText(text: string | null): void {
    this.#input.setText(text);
  }

  textLength(): number {
    return this.#input.textLength();
  }

  /** Whether the text has changed since the focus arrived or the message was last sent. */
  isModified(): boolean {
    return this.#input.isModified();
  }

  setModified(modified: boolean): void {
    this.#input.setModified(modified);
  }

  modificationMessage(): BMessage | null {
    return this.#modificationMessage;
  }

  setModificationMessage(message: MessageLike | null): void {
    this.#modificationMessage = properties.modificationMessage.type.parse(message);
    this.changed("modificationMessage");
  }

  /** For its text view, after each insertion and each deletion. */
  textModified(): void {
    this.changed("modified");
    this.invokeNotify(this.#modificationMessage, B_CONTROL_MODIFIED);
  }

  /** Sends its message, whether or not the text has changed. */
  override press(): void {
    this.setModified(false);
    this.invoke();
  }

  isMarkedInvalid(): boolean {
    return this.#invalid;
  }

  markAsInvalid(invalid: boolean): void {
    this.#invalid = invalid;
    this.changed("invalid");
  }

  override setEnabled(enabled: boolean): void {
    if (enabled === this.isEnabled()) return;
    super.setEnabled(enabled);
    const input = this.#input;
    input.makeEditable(enabled);
    input.setFlags(enabled ? input.flags() | B_NAVIGABLE : input.flags() & ~B_NAVIGABLE);
  }

  /** Tab stops at its text view instead. */
  override setFlags(flags: number): void {
    super.setFlags(flags & ~B_NAVIGABLE);
  }

  // Geometry

  getAlignment(): { label: number; text: number } {
    return { label: this.#labelAlignment, text: this.#input.alignment() };
  }

  setAlignment(label: number, text: number): void {
    this.#labelAlignment = label;
    this.#input.setAlignment(text);
    this.changed("labelAlignment");
  }

  /** Where the label's part ends and the field starts. */
  divider(): number {
    return this.#dividerOrLabelWidth();
  }

  /** Null where it follows the label, or in a vertical group the widest label. */
  chosenDivider(): number | null {
    return this.#divider;
  }

  setDivider(divider: number | null): void {
    this.#divider = divider;
    this.changed("divider");
    this.invalidateLayout();
    this.#placeInput();
  }

  override setLabel(label: string | null): void {
    super.setLabel(label);
    this.#placeInput();
  }

  override getPreferredSize(): BSize {
    return this.#sizeWithField(PREFERRED_WIDTH);
  }

  override layoutLimits(): SizeLimits {
    return widening(this.#sizeWithField(LEAST_WIDTH));
  }

  #sizeWithField(ems: number): BSize {
    const width = Math.ceil(this.divider() + ems * this.font().size());
    return { width, height: this.#fieldHeight() };
  }

  override labelRoom(): number {
    return this.#divider === null ? this.#labelWidth() : 0;
  }

  #labelWidth(): number {
    const label = super.label();
    return label ? Math.ceil(super.font().stringWidth(label)) + LABEL_GAP : 0;
  }

  #dividerOrLabelWidth(): number {
    const own = this.#labelWidth();
    const column = own > 0 ? super.container()?.getLayout()?.labelColumn() : 0;
    return this.#divider ?? Math.max(own, column ?? 0);
  }

  #fieldHeight(): number {
    const [, top, , bottom] = this.#input.getInsets();
    return this.#input.lineHeight() - 1 + top + bottom + 2 * FIELD_BORDER;
  }

  /** In a frame that is taller than it needs, the field keeps its height and lies in the middle. */
  #placeInput(): void {
    const { width, height } = super.frame().size();
    const fieldHeight = Math.min(height, this.#fieldHeight());
    const top = Math.floor((height - fieldHeight) / 2);
    const field = new BRect(this.#dividerOrLabelWidth(), top, width, top + fieldHeight);
    if (super.hasFrame()) this.#input.setFrame(field.insetBy(FIELD_BORDER));
  }

  /** Its layout calls this also when only a neighbour's label has changed. */
  override setFrame(frame: RectLike): void {
    super.setFrame(frame);
    this.#placeInput();
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (attached) this.#placeInput();
  }

  protected override resizeChildren(): void {
    this.#placeInput();
  }

  protected override drawingStateChanged(): void {
    super.drawingStateChanged();
    // BView's constructor gets here before the text view exists.
    if (!(#input in this)) return;
    if (this.#font !== this.font()) this.#input.setFont((this.#font = this.font()));
    this.#placeInput();
  }

  // Input and drawing

  /** The text view takes the focus in its place. */
  override makeFocus(focus = true): void {
    this.#input.makeFocus(focus);
  }

  override keyDown(bytes: string): void {
    this.#input.keyDown(bytes);
  }

  override mouseDown(_where: BPoint): void {
    if (this.isEnabled()) this.makeFocus(true);
  }

  override windowActivated(_active: boolean): void {
    if (this.#input.isFocus()) this.invalidate();
  }

  override draw(_updateRect: BRect): void {
    drawTextControl(this, this.#input.frame().insetBy(-FIELD_BORDER), {
      label: this.label(),
      alignment: this.#labelAlignment,
      disabled: !this.isEnabled(),
      focused: this.#input.isFocus() && this.window()?.isActive(),
      invalid: this.#invalid,
      base: this.viewColor(),
    });
  }
}
