import fc from "fast-check";
import { expect, test } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import { seeded } from "../../../../test/support/random-messages.js";
import { BTextView } from "../index.js";

const bytesIn = (text) => Buffer.byteLength(text);
const graphemes = new Intl.Segmenter("en");

/** The same editor as a plain string, with a copy of it for each step that can be undone. */
class Model {
  text = "";
  start = 0;
  end = 0;
  clipboard = "";
  past = [];
  future = [];
  run;

  /** The index of the character at a share of the text. */
  at(share) {
    const characters = [...this.text];
    return characters.slice(0, Math.floor((share * characters.length) / 100)).join("").length;
  }

  offsetOf(index) {
    return bytesIn(this.text.slice(0, index));
  }

  state() {
    return { text: this.text, start: this.start, end: this.end };
  }

  select(start, end) {
    Object.assign(this, { start, end, run: undefined });
  }

  replace(start, end, text, run?) {
    if (start === end && !text) return;
    const before = run && run === this.run ? this.past.pop().before : this.state();
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.start = this.end = start + text.length;
    this.past.push({ before, after: this.state() });
    Object.assign(this, { run, future: [] });
  }

  erase(isBack) {
    if (this.start < this.end) return this.replace(this.start, this.end, "");
    const found = graphemes.segment(this.text).containing(this.start - Number(isBack));
    if (!found) return;
    if (isBack) this.replace(found.index, this.start, "", "erasing");
    else this.replace(this.start, found.index + found.segment.length, "", "erasing");
  }

  travel(from, to, side) {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    Object.assign(this, step[side], { run: undefined });
  }
}

const ACTIONS = {
  select(ui, model, { shares }) {
    const [start, end] = shares.toSorted((a, b) => a - b).map((share) => model.at(share));
    ui.view.select(model.offsetOf(start), model.offsetOf(end));
    model.select(start, end);
  },
  type(ui, model, { text }) {
    ui.type(text);
    for (const character of text) model.replace(model.start, model.end, character, "typing");
  },
  paste(ui, model, { text }) {
    ui.desktop.setClipboard((model.clipboard = text));
    ui.press("Command+V");
    if (text) model.replace(model.start, model.end, text);
  },
  cut(ui, model) {
    ui.press("Command+X");
    model.clipboard = model.text.slice(model.start, model.end) || model.clipboard;
    model.replace(model.start, model.end, "");
  },
  erase(ui, model, { shares }) {
    ui.press(shares[0] < 60 ? "Backspace" : "Delete");
    model.erase(shares[0] < 60);
  },
  undo(ui, model) {
    ui.press("Command+Z");
    model.travel(model.past, model.future, "before");
  },
  redo(ui, model) {
    ui.press("Command+Shift+Z");
    model.travel(model.future, model.past, "after");
  },
  resize: (ui, _model, { shares }) => ui.view.resizeTo(30 + shares[0], 60),
};

const pieces = [
  "a",
  "word",
  "longerthanaline",
  " ",
  " ",
  "\n",
  "\t",
  "-",
  "é",
  "\u0301",
  "日",
  "😀",
];
const action = fc.record({
  name: fc.constantFrom(...Object.keys(ACTIONS), "paste", "select"),
  text: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }),
  shares: fc.tuple(fc.nat(100), fc.nat(100)),
});

function layoutOf(view) {
  const rows = Array.from({ length: view.countLines() }, (_, row) => row);
  return [view.textRect(), rows.map((row) => [view.offsetAt(row), view.lineWidth(row)])];
}

test("random edits agree with a plain string, and with a text that is laid out afresh", () => {
  const actions = fc.array(action, { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(actions, fc.boolean(), (steps, wordWrap) => {
      const ui = mount({ class: "BTextView", frame: [0, 0, 80, 60], wordWrap });
      const [view, model] = [ui.window.childAt(0), new Model()];
      ui.run(() => view.makeFocus());
      for (const step of steps) {
        ACTIONS[step.name]({ ...ui, view }, model, step);
        expect([view.text(), view.textLength(), view.getSelection()]).toEqual([
          model.text,
          bytesIn(model.text),
          [model.offsetOf(model.start), model.offsetOf(model.end)],
        ]);
        expect(ui.desktop.clipboard()).toBe(model.clipboard);
        const fresh = new BTextView({ text: model.text, frame: view.frame(), wordWrap });
        expect(layoutOf(view)).toEqual(layoutOf(fresh));
      }
      while (view.canUndo()) view.undo();
      expect(view.text()).toBe("");
    }),
    seeded,
  );
});
