import type { ViewOptions } from "../view/view.js";
import { byteLength, fittingHead } from "./characters.js";
import { type Direction, type Edit, editOf, History, type Run, type Selection } from "./history.js";
import { checkTextLength, type Range, storable } from "./text-content.js";
import { type GeometryValues, TextGeometry } from "./text-geometry.js";

export interface EditingValues extends GeometryValues {
  readonly editable: boolean;
  readonly selectable: boolean;
  readonly maxBytes: number;
  readonly hideTyping: boolean;
  readonly disallowedChars: string;
  readonly undoable: boolean;
}

/** The layer of BTextView that changes the text: the selection, the clipboard and undo. */
export abstract class TextEditing extends TextGeometry {
  #editable: boolean;
  #selectable: boolean;
  #maxBytes: number;
  #hideTyping: boolean;
  #disallowed: string;
  #undoable: boolean;
  /** The end of the selection that stays put while Shift or a drag moves the other. */
  #anchor = 0;
  #caret = 0;
  #history: History | undefined;
  /** What the hooks have done so far in the step that is being made. */
  #edits: Edit[] | undefined;

  constructor(options: ViewOptions, own: EditingValues) {
    super(options, own);
    this.#editable = own.editable;
    this.#selectable = own.selectable;
    this.#maxBytes = own.maxBytes;
    this.#hideTyping = own.hideTyping;
    this.#disallowed = own.disallowedChars;
    this.#undoable = own.undoable;
  }

  abstract scrollToOffset(offset: number): void;

  // Rules

  isEditable(): boolean {
    return this.#editable;
  }

  makeEditable(editable = true): void {
    this.#editable = editable;
    this.styleChanged("editable");
  }

  isSelectable(): boolean {
    return this.#selectable;
  }

  makeSelectable(selectable = true): void {
    this.#selectable = selectable;
    if (!selectable) this.setCaret(this.#caret);
    this.styleChanged("selectable");
  }

  override isStatic(): boolean {
    return !this.#editable && !this.#selectable;
  }

  maxBytes(): number {
    return this.#maxBytes;
  }

  /** Cuts off what lies past the new limit. */
  setMaxBytes(max: number): void {
    this.#maxBytes = max;
    if (this.textLength() > max) this.delete(this.findGrapheme(max)[0], this.textLength());
    this.#history = undefined;
    this.changed("maxBytes");
  }

  override isTypingHidden(): boolean {
    return this.#hideTyping;
  }

  /** Changing it empties the view, so that turning it off gives no password away. */
  hideTyping(hidden: boolean): void {
    if (hidden === this.#hideTyping) return;
    this.setText("");
    this.#hideTyping = hidden;
    this.styleChanged("hideTyping");
  }

  /** The characters that a person cannot type or paste. */
  disallowedChars(): string {
    return this.#disallowed;
  }

  setDisallowedChars(characters: string): void {
    this.#disallowed = [...new Set(characters)].join("");
    this.changed("disallowedChars");
  }

  disallowChar(character: string): void {
    this.setDisallowedChars(this.#disallowed + character);
  }

  allowChar(character: string): void {
    this.setDisallowedChars(this.#disallowed.replace(character, ""));
  }

  // The selection

  /** The caret, where both ends are the same. */
  getSelection(): Range {
    return [Math.min(this.#anchor, this.#caret), Math.max(this.#anchor, this.#caret)];
  }

  /** Does nothing if the ends are reversed, or the view is not selectable. */
  select(start: number, end: number): void {
    if (this.#selectable && start <= end) this.#moveTo([start, end]);
  }

  selectAll(): void {
    this.select(0, this.textLength());
  }

  /** The end of the selection that keys move. */
  caret(): number {
    return this.#caret;
  }

  anchor(): number {
    return this.#anchor;
  }

  /** Selects from `anchor` to the caret, where the view is selectable. */
  setCaret(caret: number, anchor = caret): void {
    this.#moveTo([this.#selectable ? anchor : caret, caret]);
  }

  currentLine(): number {
    return this.lineAt(this.getSelection()[0]);
  }

  goToLine(line: number): void {
    this.setCaret(this.offsetAt(line));
  }

  #moveTo(selection: Selection): void {
    this.#history?.endRun();
    this.#place(selection);
  }

  #place([anchor, caret]: Selection): void {
    [anchor, caret] = [this.content.snap(anchor), this.content.snap(caret)];
    if (anchor === this.#anchor && caret === this.#caret) return;
    [this.#anchor, this.#caret] = [anchor, caret];
    this.changed("selection");
    this.changed("caret");
  }

  // Changes, which an application may make whether or not the view is editable

  /** Starts afresh: the caret goes to the start, and there is nothing to undo. */
  setText(text: string | null): void {
    this.#replace([0, this.textLength()], text ?? "");
    this.#history = undefined;
    this.#place([0, 0]);
    this.scrollTo(0, 0);
  }

  /** Inserts at an offset, or else at the start of the selection. */
  insert(text: string, offset = this.getSelection()[0]): void {
    this.#replace([offset, offset], text);
  }

  /** Deletes a range, or else the selection. */
  delete(start = this.getSelection()[0], end = this.getSelection()[1]): void {
    if (start < end) this.#replace([start, end], "");
  }

  /** Every insertion ends here. An override may pass on other text, or none. */
  insertText(text: string, offset: number): void {
    const edit = editOf(true, this.content.snap(offset), storable(text));
    const [start] = this.getSelection();
    checkTextLength(this.textLength() + edit.bytes, this.desktop());
    this.content.replace(edit.offset, edit.offset, edit.text);
    const caret = edit.offset <= start ? start + edit.bytes : start;
    this.#edited(edit, [caret, caret]);
  }

  /** Every deletion ends here. */
  deleteText(start: number, end: number): void {
    const edit = editOf(false, this.content.snap(start), this.content.slice(start, end));
    const { offset, bytes } = edit;
    this.content.replace(offset, offset + bytes, "");
    const moved = (place: number): number => Math.max(place - bytes, Math.min(place, offset));
    this.#edited(edit, [moved(this.#anchor), moved(this.#caret)]);
  }

  #edited(edit: Edit, selection: Selection): void {
    // An edit outside any step would leave the history's offsets wrong.
    if (this.#edits) this.#edits.push(edit);
    else this.#history = undefined;
    this.#place(selection);
    this.changed("text");
    this.extentChanged();
    if (this.isStatic()) this.invalidateLayout();
  }

  /** One step of the history. It takes as much of the text as `maxBytes` leaves room for. */
  #replace(range: Range, text: string, run?: Run): void {
    const [start, end] = [this.content.snap(range[0]), this.content.snap(range[1])];
    const kept = this.textLength() - (end - start);
    const fitting = fittingHead(storable(text), this.#maxBytes - kept);
    if (fitting) checkTextLength(kept + byteLength(fitting), this.desktop());
    const before: Selection = [this.#anchor, this.#caret];
    const edits = this.#collect(() => {
      if (start < end) this.deleteText(start, end);
      if (fitting) this.insertText(fitting, start);
    });
    if (edits.length === 0 || !this.#undoable) return;
    (this.#history ??= new History()).record(
      { edits, before, after: [this.#anchor, this.#caret] },
      run,
    );
  }

  /** The edits that `work` makes. Those of a step that a hook starts go to the step around it. */
  #collect(work: () => void): Edit[] {
    if (this.#edits) {
      work();
      return [];
    }
    const edits: Edit[] = (this.#edits = []);
    try {
      work();
      return edits;
    } catch (error) {
      if (edits.length > 0) this.#history = undefined;
      throw error;
    } finally {
      this.#edits = undefined;
    }
  }

  // What a person does, which only an editable view takes

  /** Replaces the selection with what is allowed of a text, and shows the caret. */
  enterText(text: string, run?: Run): void {
    const allowed = this.#disallowed
      ? text.replace(/./gsu, (character) => (this.#disallowed.includes(character) ? "" : character))
      : text;
    if (allowed) this.#replaceByHand(this.getSelection(), allowed, run);
  }

  /** Deletes the selection or, without one, from the caret to an offset. */
  eraseTo(offset: number): void {
    const [start, end] = this.getSelection();
    if (start < end) this.clear();
    else this.#replaceByHand([Math.min(start, offset), Math.max(start, offset)], "", "erasing");
  }

  /** Deletes the selection. */
  clear(): void {
    this.#replaceByHand(this.getSelection(), "");
  }

  #replaceByHand(range: Range, text: string, run?: Run): void {
    if (!this.#editable) return;
    this.#replace(range, text, run);
    this.scrollToOffset(this.#caret);
  }

  copy(): void {
    const text = this.content.slice(...this.getSelection());
    if (text && !this.#hideTyping) this.desktop()?.setClipboard(text);
  }

  cut(): void {
    if (!this.#editable || this.#hideTyping) return;
    this.copy();
    this.clear();
  }

  paste(): void {
    const text = this.desktop()?.clipboard();
    if (text && this.acceptsPaste(text)) this.enterText(text.replace(/\r\n?/g, "\n"));
  }

  acceptsPaste(_text: string): boolean {
    return this.#editable;
  }

  // Undo

  doesUndo(): boolean {
    return this.#undoable;
  }

  setDoesUndo(undoable: boolean): void {
    this.#undoable = undoable;
    if (!undoable) this.#history = undefined;
    this.changed("undoable");
  }

  canUndo(): boolean {
    return this.#editable && this.#history?.has("undo") === true;
  }

  canRedo(): boolean {
    return this.#editable && this.#history?.has("redo") === true;
  }

  undo(): void {
    if (this.canUndo()) this.#travel("undo");
  }

  redo(): void {
    if (this.canRedo()) this.#travel("redo");
  }

  #travel(direction: Direction): void {
    this.#history?.travel(direction, (step) => {
      const edits = this.#collect(() => {
        for (const { isInsertion, offset, text, bytes } of step.edits.toReversed()) {
          if (isInsertion) this.deleteText(offset, offset + bytes);
          else this.insertText(text, offset);
        }
      });
      this.setCaret(step.before[1], step.before[0]);
      return { edits, before: step.after, after: step.before };
    });
    this.scrollToOffset(this.#caret);
  }
}
