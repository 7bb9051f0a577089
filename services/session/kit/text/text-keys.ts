// What each key does in a text view.
import * as I from "../../../../proto/constants/input.js";
import { KEYS } from "../input/events.js";
import { startsWord } from "./characters.js";
import type { BTextView } from "./text-view.js";

/** Haiku moves by words with Command, and other systems' habits work too. */
const FAR_KEYS = I.B_COMMAND_KEY | I.B_CONTROL_KEY | I.B_OPTION_KEY;
/** Option is not among them: it is AltGr, with which many layouts type. */
const SILENCING_KEYS = I.B_COMMAND_KEY | I.B_CONTROL_KEY;
const UNTYPABLE = /(?![\t\n])\p{Cc}/gu;

function stepBack(view: BTextView, byWord: boolean): number {
  let offset = view.caret();
  if (!byWord) return view.findGrapheme(offset - 1)[0];
  while (offset > 0) {
    offset = Math.min(view.findWord(offset - 1)[0], offset - 1);
    if (startsWord(view.characterAt(offset))) break;
  }
  return offset;
}

function stepOn(view: BTextView, byWord: boolean): number {
  let offset = view.caret();
  if (!byWord) return view.findGrapheme(offset)[1];
  for (let isWord = false; !isWord && offset < view.textLength();) {
    isWord = startsWord(view.characterAt(offset));
    offset = Math.max(view.findWord(offset)[1], offset + 1);
  }
  return offset;
}

/** The spaces and tabs before the caret that start its paragraph. */
function indentation(view: BTextView): string {
  const [caret] = view.getSelection();
  let line = view.lineAt(caret);
  while (line > 0 && view.characterAt(view.offsetAt(line) - 1) !== "\n") line--;
  const start = view.offsetAt(line);
  return /^[ \t]*/.exec(view.getText(start, caret - start))?.[0] ?? "";
}

export class TextKeys {
  readonly #view: BTextView;
  /** Where the caret last moved up or down to, and how far across it would like to be. */
  #column: { caret: number; x: number } | undefined;

  constructor(view: BTextView) {
    this.#view = view;
  }

  /** Returns whether the key was one of the view's. */
  press(bytes: string, modifiers: number): boolean {
    const extending = (modifiers & I.B_SHIFT_KEY) !== 0;
    const far = (modifiers & FAR_KEYS) !== 0;
    const view = this.#view;
    if (!view.isEditable() && !extending) return this.#scroll(bytes);
    const target = this.#targetOf(bytes, far, extending);
    if (target === undefined) return view.isEditable() && this.#edit(bytes, modifiers);
    view.setCaret(target, extending ? view.anchor() : target);
    view.scrollToOffset(target);
    return true;
  }

  /** Where a key sends the caret, if it is one that does. */
  #targetOf(bytes: string, far: boolean, extending: boolean): number | undefined {
    const view = this.#view;
    const [start, end] = view.getSelection();
    const collapses = start < end && !extending && !far;
    const column = this.#column?.caret === view.caret() ? this.#column.x : undefined;
    this.#column = undefined;
    switch (bytes) {
      case KEYS.left:
        return collapses ? start : stepBack(view, far);
      case KEYS.right:
        return collapses ? end : stepOn(view, far);
      case KEYS.up:
        return far ? 0 : this.#linesAway(-1, column);
      case KEYS.down:
        return far ? view.textLength() : this.#linesAway(1, column);
      case KEYS.home:
        return far ? 0 : view.offsetAt(view.lineAt(view.caret()));
      case KEYS.end:
        return far ? view.textLength() : view.lineEnd(view.lineAt(view.caret()));
      case KEYS.pageUp:
      case KEYS.pageDown: {
        const lines = view.linesInPage() * (bytes === KEYS.pageUp ? -1 : 1);
        view.scrollTextBy(0, lines * view.lineHeight());
        return this.#linesAway(lines, column);
      }
      default:
        return undefined;
    }
  }

  /** Past the first line or the last, that is the start or the end of the text. */
  #linesAway(lines: number, column: number | undefined): number {
    const view = this.#view;
    const point = view.pointAt(view.caret());
    const x = column ?? point.x;
    const line = view.lineAt(view.caret()) + lines;
    const isInside = line >= 0 && line < view.countLines();
    const caret = view.offsetAt(isInside ? [x, point.y + lines * view.lineHeight()] : line);
    this.#column = { caret, x };
    return caret;
  }

  /** A view that shows no caret scrolls instead. */
  #scroll(bytes: string): boolean {
    const view = this.#view;
    const [page, all] = [view.linesInPage(), view.countLines()];
    const moves: Record<string, [columns: number, lines: number]> = {
      [KEYS.left]: [-1, 0],
      [KEYS.right]: [1, 0],
      [KEYS.up]: [0, -1],
      [KEYS.down]: [0, 1],
      [KEYS.pageUp]: [0, -page],
      [KEYS.pageDown]: [0, page],
      [KEYS.home]: [0, -all],
      [KEYS.end]: [0, all],
    };
    const move = Object.hasOwn(moves, bytes) ? moves[bytes] : undefined;
    if (move) view.scrollTextBy(move[0] * view.lineHeight(), move[1] * view.lineHeight());
    return move !== undefined;
  }

  #edit(bytes: string, modifiers: number): boolean {
    const view = this.#view;
    const byWord = (modifiers & FAR_KEYS) !== 0;
    const leaves = (modifiers & I.B_SHIFT_KEY) !== 0 || view.disallowedChars().includes(KEYS.tab);
    if (bytes === KEYS.backspace) view.eraseTo(stepBack(view, byWord));
    else if (bytes === KEYS.delete) view.eraseTo(stepOn(view, byWord));
    else if (modifiers & SILENCING_KEYS || (bytes === KEYS.tab && leaves)) return false;
    else if (bytes === KEYS.enter) this.#breakLine();
    else view.enterText(bytes.replace(UNTYPABLE, ""), "typing");
    return true;
  }

  #breakLine(): void {
    const view = this.#view;
    if (view.disallowedChars().includes(KEYS.enter)) return;
    view.enterText(KEYS.enter + (view.doesAutoindent() ? indentation(view) : ""), "typing");
  }
}
