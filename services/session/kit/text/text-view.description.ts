import * as V from "../../../../proto/constants/views.js";
import { isInstance } from "../describe/class-info.js";
import { describe, live, type Parameter, property, type Key } from "../describe/description.js";
import * as t from "../describe/types.js";
import { mismatch, type ValueType } from "../describe/value-type.js";
import { insets } from "../layout/layout.js";
import { valueRow } from "../scripting/suite.js";
import { flagsProperty } from "../view/view.description.js";
import { rangeType, textViewSuite } from "./text-view.suite.js";
import type { BTextView } from "./text-view.js";
import { textViewArchive } from "./text.archive.js";

const { B_ALIGN_LEFT, B_ALIGN_RIGHT, B_ALIGN_CENTER } = V;
export const textAlignment = t.enumeration({ B_ALIGN_LEFT, B_ALIGN_RIGHT, B_ALIGN_CENTER });

export const TEXT_VIEW_FLAGS =
  V.B_WILL_DRAW | V.B_PULSE_NEEDED | V.B_FRAME_EVENTS | V.B_INPUT_METHOD_AWARE;

const tabWidthType: ValueType<number> = {
  ...t.float,
  schema: { type: "number", minimum: 1 },
  parse(input) {
    const width = t.float.parse(input);
    if (width < 1) throw mismatch("a width of 1 or more", input);
    return width;
  },
};

type ContentProperties<O> = Readonly<{
  maxBytes: Key<O, number>;
  disallowedChars: Key<O, string>;
  hideTyping: Key<O, boolean>;
  text: Key<O, string>;
}>;

/** The keys that a text control shares with its text view. The limits come before the text. */
export function contentProperties<O>(viewOf: (object: O) => BTextView): ContentProperties<O> {
  return {
    maxBytes: property(t.count, {
      doc: "The most UTF-8 bytes that it holds. What does not fit is left out.",
      default: 2 ** 31 - 1,
      get: (object: O) => viewOf(object).maxBytes(),
      set: (object, max) => viewOf(object).setMaxBytes(max),
    }),
    disallowedChars: property(t.string, {
      doc: "The characters that a person cannot type or paste into it.",
      default: "",
      get: (object: O) => viewOf(object).disallowedChars(),
      set: (object, characters) => viewOf(object).setDisallowedChars(characters),
    }),
    hideTyping: property(t.bool, {
      doc: "Whether it shows bullets and keeps its text from scripts. A change empties it.",
      default: false,
      get: (object: O) => viewOf(object).isTypingHidden(),
      set: (object, hidden) => viewOf(object).hideTyping(hidden),
    }),
    text: property(t.string, {
      doc: "Its text.",
      default: "",
      get: (object: O) => viewOf(object).text(),
      set: (object, text) => viewOf(object).setText(text),
      secret: (object) => viewOf(object).isTypingHidden(),
    }),
  };
}

/** Keeps the selection if the offset is one of its ends. */
function turnCaretTo(view: BTextView, offset: number): void {
  const [start, end] = view.getSelection();
  const isAnEnd = offset === start || offset === end;
  view.setCaret(offset, isAnEnd ? start + end - offset : offset);
}

export const properties = {
  editable: property(t.bool, {
    doc: "Whether a person can change the text. A script always can.",
    default: true,
    get: (view: BTextView) => view.isEditable(),
    set: (view, editable) => view.makeEditable(editable),
  }),
  selectable: property(t.bool, {
    doc: "Whether the text can be selected.",
    default: true,
    get: (view: BTextView) => view.isSelectable(),
    set: (view, selectable) => view.makeSelectable(selectable),
  }),
  wordWrap: property(t.bool, {
    doc: "Whether lines are broken to fit its width.",
    default: true,
    get: (view: BTextView) => view.doesWordWrap(),
    set: (view, wrap) => view.setWordWrap(wrap),
  }),
  alignment: property(textAlignment, {
    doc: "Where each line lies across the view.",
    default: B_ALIGN_LEFT,
    get: (view: BTextView) => view.alignment(),
    set: (view, alignment) => view.setAlignment(alignment),
  }),
  tabWidth: property(tabWidthType, {
    doc: "The distance between tab stops.",
    default: 28,
    get: (view: BTextView) => view.tabWidth(),
    set: (view, width) => view.setTabWidth(width),
  }),
  autoIndent: property(t.bool, {
    doc: "Whether Enter repeats the spaces and tabs that start the paragraph.",
    default: false,
    get: (view: BTextView) => view.doesAutoindent(),
    set: (view, indents) => view.setAutoindent(indents),
  }),
  undoable: property(t.bool, {
    doc: "Whether changes can be undone.",
    default: true,
    get: (view: BTextView) => view.doesUndo(),
    set: (view, undoable) => view.setDoesUndo(undoable),
  }),
  insets: property(t.nullable(insets), {
    doc: "The margins around the text. Without them, text that can be edited or selected has small ones.",
    default: null,
    get: (view: BTextView) => view.chosenInsets(),
    set: (view, insets) => view.setInsets(insets),
  }),
  textRect: property(t.rect, {
    doc: "Where the text starts out within the frame: Be's way to give the insets.",
    default: undefined,
  }),
  ...contentProperties((view: BTextView) => view),
  selection: live(rangeType, {
    doc: "The byte offsets of the selection's start and end.",
    get: (view: BTextView) => view.getSelection(),
    set: (view, [start, end]) => view.select(start, end),
  }),
  caret: live(t.count, {
    doc: "The byte offset of the caret, which is the end of the selection that keys move.",
    get: (view: BTextView) => view.caret(),
    set: turnCaretTo,
  }),
};

const ints = (...names: string[]): Parameter[] => names.map((name) => ({ name, type: t.int32 }));
const optional = (params: Parameter[]): Parameter[] =>
  params.map((param) => ({ ...param, optional: true }));
const text = { name: "text", type: t.string };

function roleOf(view: BTextView): string | undefined {
  // A text control speaks for the view inside it.
  if (isInstance(view.owner() ?? view, "BTextControl")) return undefined;
  return view.isStatic() ? "paragraph" : "textbox";
}

export const description = describe<BTextView>({
  name: "BTextView",
  doc: "Plain text that a person can read, select and edit. Offsets count UTF-8 bytes.",
  archive: textViewArchive,
  properties: { flags: flagsProperty(TEXT_VIEW_FLAGS), ...properties },
  rows: [
    valueRow("TextRect", t.rect, {
      usage: "Where the text lies. Its sides follow the frame, and its bottom follows the text.",
      get: (view: BTextView) => view.textRect(),
      set: (view, rect) => view.setTextRect(rect),
    }),
  ],
  methods: {
    insert: {
      doc: "Inserts text at an offset, or else at the start of the selection.",
      params: [text, ...optional(ints("offset"))],
    },
    delete: {
      doc: "Deletes a range, or else the selection.",
      params: optional(ints("start", "end")),
    },
    select: { doc: "Selects a range.", params: ints("start", "end") },
    selectAll: { doc: "Selects the whole text." },
    cut: { doc: "Moves the selection to the clipboard." },
    copy: { doc: "Copies the selection to the clipboard." },
    paste: { doc: "Replaces the selection with the clipboard's text." },
    clear: { doc: "Deletes the selection, if the view is editable." },
    undo: { doc: "Takes back the last change. A run of typing is one change." },
    redo: { doc: "Makes again the change that was last undone." },
    canUndo: { doc: "Whether there is a change to undo.", returns: t.bool, reads: true },
    canRedo: { doc: "Whether there is a change to redo.", returns: t.bool, reads: true },
    textLength: { doc: "The text's length in bytes.", returns: t.int32, reads: true },
    countLines: { doc: "How many lines it shows the text in.", returns: t.int32, reads: true },
    currentLine: { doc: "The line in which the selection starts.", returns: t.int32, reads: true },
    goToLine: { doc: "Puts the caret at the start of a line.", params: ints("line") },
    lineAt: { doc: "The line that holds an offset.", params: ints("offset"), returns: t.int32 },
    offsetAt: { doc: "The offset at which a line starts.", params: ints("line"), returns: t.int32 },
    pointAt: {
      doc: "The top left corner of the character at an offset.",
      params: ints("offset"),
      returns: t.point,
    },
    lineWidth: { doc: "The width of a line.", params: optional(ints("line")), returns: t.float },
    lineHeight: { doc: "The height of each line.", returns: t.float, reads: true },
    textHeight: {
      doc: "The height of the lines from one to another, or of them all.",
      params: optional(ints("from", "to")),
      returns: t.float,
    },
    scrollToOffset: { doc: "Scrolls until an offset shows.", params: ints("offset") },
    scrollToSelection: { doc: "Scrolls until the start of the selection shows." },
  },
  hooks: {
    insertText: {
      doc: "Text is to be inserted. Pass it to `super`, or other text, or nothing.",
      params: [text, ...ints("offset")],
    },
    deleteText: {
      doc: "A range is to be deleted. `super` deletes it.",
      params: ints("start", "end"),
    },
    findWord: {
      doc: "The start and end of the word around an offset.",
      params: ints("offset"),
      returns: rangeType,
    },
    canEndLine: {
      doc: "Whether a line may be wrapped after the character at an offset.",
      params: ints("offset"),
      returns: t.bool,
    },
    acceptsPaste: { doc: "Whether this text may be pasted.", params: [text], returns: t.bool },
  },
  suite: textViewSuite,
  surface: { role: roleOf },
});
