import { describe, expect, test, vi } from "vitest";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";
import { buildApplication, Desktop } from "../host.js";
import { B_HORIZONTAL, B_VERTICAL, be_fixed_font, BScrollView, BTextView } from "../index.js";

const BODY = "View body of Window 0";
/** The width of each character of the fixed font, and the height of a line. */
const [CELL, LINE] = [7.2, 17];

/** A focused view that is ten characters wide and five lines high. */
function editor(options = {}, Class = BTextView) {
  const shape = { frame: [0, 0, 73, 5 * LINE - 1], insets: 0, font: be_fixed_font };
  const ui = mount();
  const view = ui.run(() => new Class({ name: "body", ...shape, ...options }));
  ui.run(() => {
    ui.window.addChild(view);
    view.makeFocus();
  });
  return Object.assign(ui, { view });
}

const linesOf = (view) =>
  Array.from({ length: view.countLines() }, (_, line) =>
    view.getText(view.offsetAt(line), view.offsetAt(line + 1) - view.offsetAt(line)),
  );
const selected = (view) => {
  const [start, end] = view.getSelection();
  return view.getText(start, end - start);
};
const cell = (column, line = 0) => [Math.round(column * CELL), line * LINE + 8];

function caretsAfter(ui, ...keys) {
  return keys.map((key) => {
    ui.press(key);
    return ui.view.caret();
  });
}

describe("offsets", () => {
  test("count UTF-8 bytes, and never split a character", () => {
    const { view } = editor({ text: "é日😀" });
    expect(view.textLength()).toBe(9);
    expect([view.byteAt(0), view.byteAt(1), view.byteAt(9)]).toEqual([0xc3, 0xa9, 0]);
    expect(view.getText(1, 6)).toBe("é日");
    view.select(3, 99);
    expect(view.getSelection()).toEqual([2, 9]);
    view.insert("x", 7);
    view.delete(1, 3);
    expect(view.text()).toBe("日x😀");
  });

  test("a reversed selection is ignored, as is any in an unselectable view", () => {
    const { view } = editor({ text: "abcdef" });
    view.select(1, 3);
    view.select(4, 2);
    expect(view.getSelection()).toEqual([1, 3]);
    view.makeSelectable(false);
    view.selectAll();
    expect(selected(view)).toBe("");
  });

  test("what a C string cannot hold is left out or replaced", () => {
    expect(editor({ text: "a\0b\ud800" }).view.text()).toBe("ab\ufffd");
  });
});

describe("lines", () => {
  test.each([
    ["", [""]],
    ["one\n", ["one\n", ""]],
    ["one two three four", ["one two ", "three four"]],
    ["0123456789     next", ["0123456789     ", "next"]],
    ["0123456789abc", ["0123456789", "abc"]],
    ["a well-known one", ["a well-", "known one"]],
    ["日本語の文章。です", ["日本語の文", "章。です"]],
    ["012345678e\u0301e\u0301", ["012345678e\u0301", "e\u0301"]],
  ])("%j wraps as %j", (text, lines) => {
    expect(linesOf(editor({ text }).view)).toEqual(lines);
  });

  test("the lines and the text rect follow the frame, the font and the wrapping", () => {
    const { view } = editor({ text: "one two three four", textRect: [4, 2, 69, 50], insets: null });
    expect(view.textRect().toJSON()).toEqual([4, 2, 69, 2 + 3 * LINE - 1]);
    view.resizeBy(100, 0);
    expect(view.textRect().toJSON()).toEqual([4, 2, 169, 2 + LINE - 1]);
    view.setFontSize(24);
    expect(view.countLines()).toBe(2);
    expect(view.textHeight(0, 0)).toBe(view.textHeight() / 2);
    view.setWordWrap(false);
    expect(view.countLines()).toBe(1);
  });

  test("alignment and tab stops place the characters", () => {
    const { view } = editor({ text: "ab\n\tc", tabWidth: 20 });
    expect(view.pointAt(4).toJSON()).toEqual([20, LINE]);
    view.setAlignment(1);
    expect(Math.ceil(view.pointAt(2).x)).toBe(73);
    view.setAlignment(2);
    expect(view.pointAt(0).x).toBe(29);
    expect(view.offsetAt([37, 3])).toBe(1);
  });

  test("static text in a layout is as high as its wrapped lines", () => {
    const text = {
      class: "BTextView",
      text: "word ".repeat(40),
      editable: false,
      selectable: false,
    };
    const layout = { class: "BGroupLayout", orientation: "B_VERTICAL" };
    const ui = launch({
      windows: [{ class: "BWindow", frame: [50, 50, 250, 450], layout, children: [text] }],
    });
    const view = ui.find("View 0 of Window 0");
    expect(view.countLines()).toBeGreaterThan(5);
    expect(view.frame().height() + 1).toBe(view.textHeight());
    expect(view.sizeForWidth(200).height).toBe(view.frame().height());
  });

  test("a keystroke in a megabyte breaks lines only until they fall as they did before", () => {
    const ui = editor({ text: "héllo wörld ".repeat(75_000), frame: [0, 0, 400, 200] });
    ui.view.setCaret(500_000);
    const before = ui.view.countLines();
    const spies = ["canEndLine", "text"].map((name) => vi.spyOn(ui.view, name));
    ui.type("x");
    expect(spies[0].mock.calls.length).toBeLessThan(100);
    expect(spies[1]).not.toHaveBeenCalled();
    expect([ui.view.countLines(), ui.view.textLength()]).toEqual([before, 1_050_001]);
  });
});

describe("keys", () => {
  test("typing replaces the selection", () => {
    const ui = editor({ text: "hello" });
    ui.view.select(1, 4);
    ui.type("é\t\n");
    expect([ui.view.text(), ui.view.getSelection()]).toEqual(["hé\t\no", [5, 5]]);
  });

  test("the caret moves and deletes by grapheme", () => {
    const ui = editor({ text: "e\u0301👨‍👩‍👧🇩🇪🇫🇷", wordWrap: false });
    expect(caretsAfter(ui, "Right", "Right", "Right", "Right", "Right", "Left")).toEqual([
      3, 21, 29, 37, 37, 29,
    ]);
    ui.press("Backspace", "Backspace");
    expect(ui.view.text()).toBe("e\u0301🇫🇷");
    ui.press("Home", "Delete", "Backspace");
    expect(ui.view.text()).toBe("🇫🇷");
  });

  test("Command, Control or Option with an arrow moves by words, and Shift selects", () => {
    const ui = editor({ text: "don't, stop  now" });
    const keys = ["Command+Right", "Control+Right", "Option+Right", "Command+Left"];
    expect(caretsAfter(ui, ...keys)).toEqual([5, 11, 16, 13]);
    ui.press("Shift+Command+Left", "Shift+Right");
    expect(selected(ui.view)).toBe("top  ");
    expect(caretsAfter(ui, "Right")).toEqual([13]);
    ui.press("Control+Backspace");
    expect(ui.view.text()).toBe("don't, now");
  });

  test("up and down keep their column across a short line", () => {
    const ui = editor({ text: "abcdef\nx\nabcdef" });
    ui.view.setCaret(4);
    expect(caretsAfter(ui, "Down", "Down", "Down", "Up", "Up", "Up")).toEqual([8, 13, 15, 8, 4, 0]);
  });

  test("Home and End stay in a wrapped line, and with Command reach the text's ends", () => {
    const ui = editor({ text: "one two three four" });
    const keys = ["End", "Right", "End", "Home", "Command+Home", "Command+End"];
    expect(caretsAfter(ui, ...keys)).toEqual([7, 8, 18, 8, 0, 18]);
  });

  test("a page key moves the caret and the view alike", () => {
    const ui = editor({ text: "x\n".repeat(30) });
    ui.press("PageDown", "Shift+PageDown");
    expect([ui.view.getSelection(), ui.view.bounds().top]).toEqual([[8, 16], 8 * LINE]);
    ui.press("PageUp", "PageUp", "PageUp");
    expect([ui.view.caret(), ui.view.bounds().top]).toEqual([0, 0]);
  });

  test("Control and Command type nothing, nor do Escape and F1, but Option does", () => {
    const ui = editor();
    ui.press("Control+k", "Command+k", "Escape", "F1", "Insert", "Option+@");
    expect(ui.view.text()).toBe("@");
  });

  test("Enter repeats the paragraph's indentation if asked to", () => {
    const ui = editor({ text: " \tone two three", autoIndent: true });
    ui.press("Command+End", "Enter");
    expect(ui.view.text()).toBe(" \tone two three\n \t");
  });

  test("a read-only view takes no edit from a person, and its keys scroll", () => {
    const ui = editor({ text: "x\n".repeat(30), editable: false });
    ui.desktop.setClipboard("pasted");
    ui.press("Command+A", "a", "Backspace", "Command+X", "Command+V", "Down", "Down");
    expect([ui.view.textLength(), ui.desktop.clipboard()]).toEqual([60, "pasted"]);
    expect(ui.view.bounds().top).toBe(2 * LINE);
  });

  test("fifty sessions that type in turn each hold only their own text", () => {
    const sessions = Array.from({ length: 50 }, () => editor());
    const textOf = (index) => `session ${index} 日本`;
    for (let at = 0; at < textOf(49).length; at++)
      sessions.forEach((ui, index) => ui.type(textOf(index).charAt(at)));
    for (const ui of sessions) ui.press("Command+A", "Command+C");
    sessions.forEach((ui, index) => {
      expect([ui.view.text(), ui.desktop.clipboard()]).toEqual([textOf(index), textOf(index)]);
    });
  });
});

describe("the mouse", () => {
  const text = "one two\nthree four\nfive";

  test("a click takes the focus and places the caret, and Shift extends from it", () => {
    const ui = editor({ text });
    ui.run(() => ui.view.makeFocus(false));
    ui.click(BODY, { at: cell(2.6) });
    expect([ui.view.isFocus(), ui.view.getSelection()]).toEqual([true, [3, 3]]);
    ui.click(BODY, { at: cell(5, 1), modifiers: ["Shift"] });
    expect(selected(ui.view)).toBe(" two\nthree");
    ui.click(BODY, { at: cell(9.5) });
    expect(ui.view.caret()).toBe(7);
  });

  test("a double click takes a word, and a triple click a line", () => {
    const ui = editor({ text });
    ui.click(BODY, { at: cell(4.8, 1), clicks: 2 });
    expect(selected(ui.view)).toBe("three");
    ui.click(BODY, { at: cell(9.5), clicks: 2 });
    expect(selected(ui.view)).toBe("two");
    ui.click(BODY, { at: cell(1, 1), clicks: 3 });
    expect(selected(ui.view)).toBe("three four\n");
  });

  test("a drag selects, by words after a double click, and ends with the release", () => {
    const ui = editor({ text });
    ui.input({ type: "drag", target: BODY, at: cell(2, 1), by: [15, -LINE] });
    ui.input({ type: "hover", target: BODY, at: cell(0) });
    expect([selected(ui.view), ui.view.caret()]).toEqual(["two\nth", 4]);
    ui.input(
      { type: "pointerDown", target: BODY, at: cell(7, 1), clicks: 2 },
      { type: "pointerUp", target: BODY, at: cell(5) },
    );
    expect(selected(ui.view)).toBe("two\nthree four");
  });

  test("a drag past the edge scrolls", () => {
    const ui = editor({ text: "x\n".repeat(30) });
    ui.input({ type: "drag", target: BODY, at: cell(0), by: [0, 10 * LINE], steps: 1 });
    expect([ui.view.getSelection(), ui.view.bounds().top]).toEqual([[0, 20], 6 * LINE]);
  });
});

describe("the clipboard and undo", () => {
  test("cut, copy and paste go through the session's clipboard", () => {
    const ui = editor({ text: "ž日本" });
    ui.press("Command+A", "Command+X");
    expect([ui.view.text(), ui.desktop.clipboard()]).toEqual(["", "ž日本"]);
    ui.press("Command+V", "Command+C", "Command+V");
    ui.input({ type: "clipboard", text: "\r\n" });
    ui.press("Command+V");
    expect(ui.view.text()).toBe("ž日本ž日本\n");
  });

  test("a run of typing or erasing is one step, which moving the caret ends", () => {
    const ui = editor({ text: "old" });
    ui.press("Command+A");
    ui.type("new text");
    ui.press("Backspace", "Backspace", "Home");
    ui.type("a ");
    const after = (key) => (ui.press(key), ui.view.text());
    expect(Array(4).fill("Command+Z").map(after)).toEqual(["new te", "new text", "old", "old"]);
    expect(selected(ui.view)).toBe("old");
    expect([after("Command+Shift+Z"), ui.view.caret()]).toEqual(["new text", 8]);
    ui.type("!");
    expect(after("Command+Shift+Z")).toBe("new text!");
  });

  test("there is nothing to undo after setText, or with undo off", () => {
    const ui = editor();
    ui.type("a");
    ui.view.setText("b");
    expect(ui.view.canUndo()).toBe(false);
    ui.view.setDoesUndo(false);
    ui.type("c");
    expect(ui.view.canUndo()).toBe(false);
  });

  test("undo takes back what an overridden hook really inserted", () => {
    class Doubling extends BTextView {
      insertText(text, offset) {
        super.insertText(text.replace(/\D/g, "") + "-", offset);
      }
    }
    const ui = editor({ text: "#" }, Doubling);
    ui.type("1x2");
    expect(ui.view.text()).toBe("1--2-#");
    ui.press("Command+Z");
    expect(ui.view.text()).toBe("#");
  });
});

describe("limits", () => {
  test("maxBytes keeps whole characters, and disallowed ones are not typed or pasted", () => {
    const ui = editor({ maxBytes: 6, disallowedChars: "x" });
    ui.type("axb");
    ui.desktop.setClipboard("x日本");
    ui.press("Command+V");
    ui.type("éyz");
    expect(ui.view.text()).toBe("ab日y");
    ui.view.setMaxBytes(4);
    expect(ui.view.text()).toBe("ab");
  });

  test("past the session's limit, the refusal names it and nothing changes", () => {
    const desktop = new Desktop({ wake: () => undefined, limits: { textLength: 8 } });
    const children = [{ class: "BTextView", text: "12345678" }];
    desktop.launch(() => buildApplication({ windows: [{ class: "BWindow", children }] }));
    const view = desktop.app().windowAt(0).childAt(0);
    view.select(0, 1);
    const refusal = /9 bytes, past the textLength limit of 8/;
    expect(() => view.enterText("é")).toThrow(refusal);
    expect(() => view.setText("123456789")).toThrow(refusal);
    expect(() => desktop.run(() => new BTextView({ text: "123456789" }))).toThrow(refusal);
    expect([view.text(), view.getSelection()]).toEqual(["12345678", [0, 1]]);
  });
});

describe("in a scroll view", () => {
  function scrolled(text) {
    const ui = mount();
    const frame = [10, 10, 109, 10 + 5 * LINE - 1];
    const options = { name: "body", text, frame, insets: 0, wordWrap: false, font: be_fixed_font };
    const view = ui.run(() => new BTextView(options));
    const scroller = new BScrollView({ target: view, horizontal: true, vertical: true });
    ui.run(() => ui.window.addChild(scroller));
    return Object.assign(ui, { view, scroller });
  }

  test("the bars follow the text, and the view follows the caret", () => {
    const ui = scrolled("x\n".repeat(19));
    const [across, down] = [B_HORIZONTAL, B_VERTICAL].map((way) => ui.view.scrollBar(way));
    expect([down.getRange(), down.proportion()]).toEqual([[0, 15 * LINE], 0.25]);
    expect([down.getSteps()[0], across.getRange()]).toEqual([LINE, [0, 0]]);
    ui.click(BODY);
    ui.press("Command+End");
    ui.type("y".repeat(21));
    expect([across.value(), down.value()]).toEqual([52, 15 * LINE]);
    ui.press("Command+A", "Delete");
    expect([...across.getRange(), ...down.getRange()]).toEqual([0, 0, 0, 0]);
    expect(ui.view.scrollOffset().toJSON()).toEqual([0, 0]);
  });

  test("the border shows the focus", () => {
    const ui = scrolled("");
    ui.click(BODY);
    expect(ui.scroller.isBorderHighlighted()).toBe(true);
    ui.run(() => ui.view.makeFocus(false));
    expect(ui.scroller.isBorderHighlighted()).toBe(false);
  });

  test("a restart keeps the text, the scrolling and which end of the selection moves", () => {
    const ui = scrolled("line\n".repeat(20));
    ui.click(BODY);
    ui.press("Command+End", "Shift+Up", "Shift+Up");
    const copy = copyOf(ui);
    expect(copy.tree()).toEqual(ui.tree());
    copy.press("Shift+Up");
    expect(copy.find(BODY).getSelection()).toEqual([85, 100]);
  });
});
