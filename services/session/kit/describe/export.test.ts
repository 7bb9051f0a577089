import { describe, expect, test } from "vitest";
import { documentOf, flatTree, reopened } from "../../../../test/support/archives.js";
import { launch, mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { fixture } from "../../../../test/support/server.js";
import { buildApplication } from "../host.js";
import * as kit from "../index.js";

const childrenOf = (ui) => documentOf(ui.desktop).windows[0].children;

describe("an exported document is what a person would write", () => {
  test("with no defaults, and constants by name", () => {
    const children = [
      { class: "BButton", label: "No", frame: [10, 10, 90, 40], enabled: false, message: "nope" },
      { class: "BStringView", frame: [10, 50, 90, 70], alignment: "B_ALIGN_RIGHT" },
      {
        class: "BView",
        frame: [0, 0, 5, 5],
        resizingMode: "B_FOLLOW_ALL_SIDES",
        font: { size: 9 },
      },
    ];
    const window = { class: "BWindow", title: "Test", frame: [100, 100, 599, 499], children };
    expect(documentOf(mount(...children).desktop)).toEqual({ version: 1, windows: [window] });
  });

  test("with the short forms of submenus, rows and tabs", () => {
    const children = [
      { class: "BMenuBar", items: [{ class: "BMenu", name: "File", enabled: false }] },
      { class: "BListView", items: ["One", { class: "BStringItem", text: "Two", selected: true }] },
      { class: "BTabView", tabs: [{ label: "Empty" }] },
    ];
    expect(childrenOf(launch({ windows: [{ children }] }))).toEqual(children);
  });

  test("with no frames under a layout", () => {
    const children = [{ class: "BTextControl", label: "Name:" }, { class: "BGlue" }];
    const layout = { class: "BGridLayout", columns: 1 };
    const [window] = documentOf(launch({ windows: [{ layout, children }] }).desktop).windows;
    expect([window.layout, window.children]).toEqual([layout, children]);
  });

  test("with the kit's classes in place of an application's", () => {
    class Swatch extends kit.BListItem {}
    class Knob extends kit.BSlider {}
    const ui = mount();
    ui.run(() => ui.window.addChild(new kit.BListView({ items: [new Swatch({ level: 1 })] })));
    ui.run(() => ui.window.addChild(new Knob({ value: 3 })));
    expect(childrenOf(ui)).toMatchObject([
      { items: [{ class: "BStringItem", level: 1 }] },
      { class: "BSlider", value: 3 },
    ]);
  });
});

describe.for(["document", "archive"])("opening an exported %s", (format) => {
  test.for(["minimal", "windows", "menus", "controls", "lists"])("gives the tree of %s", (name) => {
    const ui = launch(fixture(name));
    const copy = reopened[format](ui);
    expect(copy.warnings).toEqual([]);
    expect(flatTree(copy)).toEqual(flatTree(ui));
  });

  test("gives a half-filled form, down to its pixels", async () => {
    const ui = launch(fixture("controls"));
    ui.click("View fast of Window 0");
    await ui.hey("set Value of View volume of Window 0 to 77");
    ui.click("View user of Window 0");
    ui.type("Grace");
    ui.press("Shift+Left");
    const copy = reopened[format](ui);
    expect(flatTree(copy)).toEqual(flatTree(ui));
    expect(await paint(copy.desktop)).toEqual(await paint(ui.desktop));
  });

  test("gives nothing of hidden typing", () => {
    const ui = mount({ class: "BTextControl", name: "pin", hideTyping: true });
    ui.type("sesame", "View pin of Window 0");
    const field = reopened[format](ui).find("View pin of Window 0");
    expect([field.text(), field.textView().isTypingHidden()]).toEqual(["", true]);
    expect(documentOf(ui.desktop).state).toEqual([
      { of: "Window Test", focus: "View _input_ of Window Test" },
    ]);
  });

  test("leaves open menus closed, and the original as it was", () => {
    const ui = launch(fixture("menus"));
    ui.click("Menu File of MenuBar of Window 0");
    const before = ui.tree();
    expect(reopened[format](ui).app.countWindows()).toBe(1);
    expect(ui.tree()).toEqual(before);
  });
});

describe("a document's own keys", () => {
  const windows = [{ title: "A", children: [{ class: "BTextView", name: "text", text: "Hello" }] }];

  test("state is set last, and an entry that fits nothing is only a warning", () => {
    const state = [
      { of: "View gone of Window A", caret: 1 },
      { of: "View text of Window A", selection: [1, 3] },
    ];
    const warnings: string[] = [];
    const ui = launch(() => buildApplication({ windows, state }, (line) => warnings.push(line)));
    expect(ui.find("View text of Window A").getSelection()).toEqual([1, 3]);
    expect(warnings).toEqual([expect.stringMatching(/^state\[0\]\.of: No View "gone".*left out/)]);
    expect(() => launch({ windows, state: "on" })).toThrow("state: Expected a list");
  });

  test("a newer version is refused by name, before any key that it may have added", () => {
    expect(() => launch({ version: 2, scenes: [] })).toThrow(/format version 2.*up to version 1/);
  });
});
