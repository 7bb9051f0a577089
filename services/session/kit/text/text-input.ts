import type { RgbColor } from "../../../../proto/color.js";
import { B_FOLLOW_ALL, B_NAVIGABLE } from "../../../../proto/constants/views.js";
import { extended } from "../../../../proto/extended.js";
import type { BPoint } from "../../../../proto/geometry.js";
import { KEYS } from "../input/events.js";
import { fieldColors } from "../look/text.js";
import type { BTextControl } from "./text-control.js";
import { TEXT_VIEW_FLAGS } from "./text-view.description.js";
import { BTextView, type TextViewOptions } from "./text-view.js";

const SHARED_KEYS = ["text", "maxBytes", "disallowedChars", "hideTyping", "alignment"];

const oneLine = (text: string): string => text.replace(/[\r\n]/g, " ");

/** The private text view of a text control: one line, whose changes the control hears of. */
export class TextInput extends BTextView {
  static readonly archivedAs = "BPrivate::_BTextInput_";

  readonly #control: BTextControl;
  /** The text when the focus arrived or the control last sent its message. Null is unlike any. */
  #settled: string | null;

  constructor(control: BTextControl, options: TextViewOptions & { text: string }) {
    super(
      extended(options, {
        name: "_input_",
        text: oneLine(options.text),
        wordWrap: false,
        resizingMode: B_FOLLOW_ALL,
        flags: TEXT_VIEW_FLAGS | (options.editable ? B_NAVIGABLE : 0),
      }),
    );
    this.#control = control;
    this.#settled = this.text();
  }

  isModified(): boolean {
    return this.text() !== this.#settled;
  }

  setModified(modified: boolean): void {
    this.#settled = modified ? null : this.text();
    this.#control.changed("modified");
  }

  #commit(): void {
    if (this.isModified() && this.#control.isEnabled()) this.#control.press();
  }

  /** Some of its keys are the control's too. */
  override changed(key?: string): void {
    super.changed(key);
    if (key && SHARED_KEYS.includes(key)) this.#control.changed(key);
    // The control draws the frame around it.
    if (key === "frame") this.#control.invalidate();
  }

  override setText(text: string | null): void {
    super.setText(text);
    this.setModified(false);
    if (this.isFocus()) this.selectAll();
  }

  override insertText(text: string, offset: number): void {
    super.insertText(oneLine(text), offset);
    this.#control.textModified();
  }

  override deleteText(start: number, end: number): void {
    super.deleteText(start, end);
    this.#control.textModified();
  }

  override makeFocus(focus = true): void {
    const hadFocus = this.isFocus();
    super.makeFocus(focus);
    if (this.isFocus() === hadFocus) return;
    this.#control.invalidate();
    if (!focus) return this.#commit();
    this.setModified(false);
    this.selectAll();
  }

  override keyDown(bytes: string): void {
    if (bytes === KEYS.tab) return this.passKey(bytes);
    if (!this.#control.isEnabled()) return;
    if (bytes !== KEYS.enter) return super.keyDown(bytes);
    this.#commit();
    this.selectAll();
  }

  override mouseDown(where: BPoint): void {
    if (this.#control.isEnabled()) super.mouseDown(where);
  }

  protected override defaultViewColor(): RgbColor {
    return fieldColors(this.highColor(), !this.#control.isEnabled()).background;
  }

  protected override textColor(): RgbColor {
    return fieldColors(this.highColor(), !this.#control.isEnabled()).text;
  }
}
