import { describe, expect, test } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import {
  BAR,
  editor,
  item,
  menu,
  menusDocument,
  numbered,
  withMenus,
} from "../../../../test/support/menus.js";
import * as kit from "../index.js";
import { restore } from "../state/restore.js";
import { snapshotOf } from "../state/snapshot.js";

const { BMenu, BMenuBar, BMenuItem, BPopUpMenu, BRect } = kit;

const labels = (of) => of.items().map((each) => each.label());
const marks = (of) => of.items().map((each) => each.isMarked());
const three = (more = {}) =>
  new BMenu({ name: "M", items: ["A", "B", "C"].map((l) => item(l)), ...more });
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describe("a menu's list", () => {
  test("MENU-1 MENU-11 MENU-12 POPUP-1 starts empty, and inserts at an index or at the end", () => {
    for (const list of [new BMenu(), new BPopUpMenu()]) {
      expect(list.countItems()).toBe(0);
      const add = (label, index?) => list.addItem(new BMenuItem({ label }), index);
      expect([add("B"), add("A", 0), add("C", 2), add("X", 4), add("X", -1)]).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
      expect(labels(list)).toEqual(["A", "B", "C"]);
    }
  });

  test("MENU-2 MENU-15 MENU-23 MENU-26 MENU-51 makes an item for a submenu, labelled with its name", () => {
    const [list, sub] = [three(), new BMenu({ name: "Sub" })];
    expect([sub.superitem(), sub.supermenu(), list.indexOf(sub)]).toEqual([null, null, -1]);
    list.addItem(sub, 1);
    expect(sub.superitem()?.label()).toBe("Sub");
    expect(sub.findView("Sub")).toBe(sub);
    expect(sub.supermenu()).toBe(list);
    expect(list.submenuAt(1)).toBe(sub);
    expect([list.indexOf(sub), list.indexOf(list.itemAt(3)!)]).toEqual([1, 3]);
    expect([list.itemAt(4), list.itemAt(-1), list.submenuAt(0), list.submenuAt(9)]).toEqual([
      null,
      null,
      null,
      null,
    ]);
  });

  test("MENU-16 MENU-17 MENU-18 counts a separator, which can never be enabled", () => {
    const list = three();
    expect(list.addSeparatorItem()).toBe(true);
    list.itemAt(3)!.setEnabled(true);
    expect([list.countItems(), list.itemAt(3)!.invoke()]).toEqual([4, kit.B_ERROR]);
  });

  test("MENU-19 finds by label or code, entering a submenu before the next item", () => {
    const bar = editor().find(BAR);
    expect(bar.findItem("Close").command()).toBe(kit.fourCC("rec4"));
    expect(bar.findItem(kit.fourCC("eclr")).menu().name()).toBe("Edit");
    expect(bar.findItem("Nope")).toBeNull();
  });

  test("MENU-27 MENU-28 MENU-29 removes by index, item or submenu, and the item keeps its submenu", () => {
    const [list, sub] = [three(), new BMenu({ name: "Sub" })];
    list.addItem(sub);
    const [first, second] = list.items();
    expect(list.removeItem(0)).toBe(first);
    expect([list.removeItem(7), list.removeItem(first!), list.removeItem(second!)]).toEqual([
      null,
      false,
      true,
    ]);
    expect([list.removeItem(sub), list.removeItem(sub)]).toEqual([true, false]);
    expect(sub.superitem()?.submenu()).toBe(sub);
    expect(labels(list)).toEqual(["C"]);
  });

  test("removes a run of items, as far as there are any", () => {
    const list = three();
    expect([list.removeItems(1, 9), list.removeItems(1, 1), list.removeItems(-1, 1)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(labels(list)).toEqual(["A"]);
  });

  test("MENU-8 POPUP-10 takes every item and submenu out of the session with it", async () => {
    const ui = editor();
    const ids = [ui.item("PNG").id(), ui.find("MenuItem Huge of View size of Window 0").id()];
    await ui.hey(`delete Menu File of ${BAR}`);
    await ui.hey("delete View size of Window 0");
    expect(ids.map((id) => ui.desktop.objects.find(id))).toEqual([undefined, undefined]);
  });

  test("refuses what is in use, and a menu inside itself", async () => {
    const ui = editor();
    const [file, older] = [ui.menu("File"), ui.menu("Older")];
    expect([
      older.addItem(ui.item("New")),
      older.addItem(file),
      older.addItem(ui.find(BAR)),
    ]).toEqual([false, false, false]);
    await expect(ui.hey(`create View of Window 0 with id=${file.id()}`)).rejects.toThrow(
      "stays there",
    );
    ui.find(BAR).removeItem(file);
    expect(older.addItem(file.superitem())).toBe(false);
  });

  test("MENU-30 MENU-47 MENU-48 MENUBAR-10 items target the window unless they are told otherwise", () => {
    const ui = editor();
    const [file, window] = [ui.menu("File"), ui.find("Window 0")];
    const [first, deep] = [ui.item("New"), ui.item("PNG")];
    expect(file.setTargetForItems(ui.app)).toBe(kit.B_OK);
    const late = new BMenuItem();
    file.addItem(late);
    expect([first, deep, late].map((each) => each.target().id())).toEqual([
      ui.app.id(),
      window.id(),
      window.id(),
    ]);
    late.setTarget(window);
    for (const each of [first, late]) file.removeItem(each);
    expect(first.target()).toBe(ui.app);
    expect(late.target()).toBeNull();
  });

  test("MENU-47 retargeting stops at the first item that refuses", () => {
    const [list, target] = [three(), new kit.BHandler()];
    list.itemAt(1)!.setTarget = () => kit.B_BAD_VALUE;
    expect(list.setTargetForItems(target)).toBe(kit.B_BAD_VALUE);
    expect(list.items().map((each) => each.chosenTarget())).toEqual([target, null, null]);
  });

  test("MENU-32 MENU-33 MENU-34 disables its item and all beneath it", () => {
    const ui = editor();
    const [file, older, year] = [ui.menu("File"), ui.menu("Older"), ui.menu("Older").itemAt(0)];
    const states = () => [file.superitem(), older, year].map((each) => each.isEnabled());
    file.setEnabled(false);
    expect(states()).toEqual([false, false, false]);
    file.superitem().setEnabled(true);
    expect(states()).toEqual([true, true, true]);
  });
});

describe("marks", () => {
  test("MENU-20 MENU-44 MENU-45 switching radio mode moves no mark", () => {
    const list = three();
    expect([list.isRadioMode(), new BPopUpMenu().isRadioMode(), list.findMarked()]).toEqual([
      false,
      true,
      null,
    ]);
    for (const index of [2, 1]) list.itemAt(index)!.setMarked(true);
    list.setRadioMode(true);
    expect(marks(list)).toEqual([false, true, true]);
    expect([list.findMarked()?.label(), list.findMarkedIndex()]).toEqual(["B", 1]);
  });

  test("MENU-41 MENU-42 MENU-43 a choice in radio mode is the only mark", () => {
    const ui = editor();
    for (let round = 0; round < 2; round++) {
      ui.click(`MenuItem 200% of ${BAR}`);
      expect(marks(ui.menu("Zoom"))).toEqual([false, false, true, false]);
    }
  });

  test("MENU-36 MENU-37 MENU-38 MENU-46 label-from-marked needs radio mode, and not the reverse", () => {
    const list = three();
    const superitem = new BMenuItem({ submenu: list });
    list.setLabelFromMarked(true);
    list.addItem(new BMenuItem({ label: "D", marked: true }));
    expect([list.isRadioMode(), superitem.label()]).toEqual([true, "D"]);
    list.setLabelFromMarked(false);
    list.itemAt(0)!.setMarked(true);
    expect([list.isRadioMode(), list.isLabelFromMarked(), superitem.label()]).toEqual([
      true,
      false,
      "D",
    ]);
    list.setLabelFromMarked(true);
    list.setRadioMode(false);
    expect(list.isLabelFromMarked()).toBe(false);
  });
});

describe("geometry", () => {
  test("MENU-3 MENU-4 POPUP-9 a column or a row holds exactly its items", () => {
    const [column, row] = [three(), three({ layout: "B_ITEMS_IN_ROW" })];
    expect([column.layout(), row.layout()]).toEqual([kit.B_ITEMS_IN_COLUMN, kit.B_ITEMS_IN_ROW]);
    expect(column.itemAt(1)!.frame().top).toBe(column.itemAt(0)!.frame().bottom + 1);
    expect(row.itemAt(1)!.frame().left).toBe(row.itemAt(0)!.frame().right + 1);
    for (const each of [column, row]) {
      const { right: width, bottom: height } = each.itemAt(2)!.frame();
      expect(each.getPreferredSize()).toEqual({ width, height });
    }
    expect(() => new BPopUpMenu({ layout: "B_ITEMS_IN_MATRIX" })).toThrow("a row or a column");
  });

  test("MENU-5 MENU-6 MENU-13 MENU-14 a matrix keeps its size and its items' frames", () => {
    const matrix = new BMenu({ width: 100, height: 40 });
    const cell = new BMenuItem({ label: "A" });
    expect([
      matrix.addItem(cell),
      matrix.addItem(cell, 0),
      three().addItem(cell, [0, 0, 9, 9]),
    ]).toEqual([false, false, false]);
    expect(matrix.addItem(cell, [50, 20, 199, 39])).toBe(true);
    cell.setLabel("A much longer label");
    matrix.invalidateLayout();
    expect(cell.frame()).toEqual(new BRect(50, 20, 199, 39));
    expect(matrix.getPreferredSize()).toEqual({ width: 100, height: 40 });
    expect(() => three({ layout: "B_ITEMS_IN_MATRIX" })).toThrow(/items\[0\].*needs a frame/);
  });

  test("MENU-7 MENU-9 MENU-24 MENU-25 a submenu has no size until it opens, and then follows its labels", async () => {
    const ui = editor();
    const [file, edit] = [ui.menu("File"), ui.menu("Edit")];
    expect(file.frame()).toEqual(new BRect(0, 0, 0, 0));
    ui.click(`Menu File of ${BAR}`);
    const narrow = file.frame().width();
    await ui.hey(`set Label of MenuItem Quit of ${BAR} to "Quit this editor once and for all"`);
    expect(file.frame().width()).toBeGreaterThan(narrow);
    expect(ui.windows()[0].frame().width()).toBe(file.frame().width() + 2);
    edit.setResizeToFit(false);
    edit.resizeTo(300, 50);
    ui.click(`Menu Edit of ${BAR}`);
    expect(edit.frame().size()).toEqual({ width: 300, height: 50 });
  });

  test("MENU-35 MENU-39 MENU-40 margins surround every item, and a limit cuts long labels", () => {
    const list = new BMenu({ items: [item("Short"), item("A label that goes on and on")] });
    list.setItemMargins(20, 4, 30, 4);
    list.setMaxContentWidth(60);
    expect([list.getItemMargins(), list.maxContentWidth()]).toEqual([[20, 4, 30, 4], 60]);
    expect(list.items().map((each) => each.frame().size())).toEqual(
      Array(2).fill({ width: 110, height: 25 }),
    );
    expect(list.itemAt(1)!.truncateLabel(60)).toContain("…");
  });

  test("MENU-68 an item without a trigger gets a free letter, or else any free character", () => {
    const list = new BMenu({
      items: [item("Save"), item("Sum", { trigger: "A" }), item("SAS!"), item("s a")],
    });
    expect(list.items().map((each) => list.triggerOf(each))).toEqual(["s", "a", "!", undefined]);
  });

  test("a closed menu is never measured, whatever a request does to it", async () => {
    let measured = 0;
    class Counted extends BMenuItem {
      override getContentSize() {
        measured++;
        return super.getContentSize();
      }
    }
    const items = () => numbered(2000).map((options) => new Counted(options));
    const ui = mount(
      { class: "BMenuBar", items: [menu("Long", items())] },
      { class: "BMenuField", name: "f", menu: { items: items() } },
    );
    await ui.hey(`set Label of MenuItem 5 of Menu Long of ${BAR} to Five`);
    await ui.hey(`delete MenuItem Five of ${BAR}`);
    await ui.hey("do MenuItem -1 of View f of Window 0");
    ui.tree();
    expect(measured).toBe(0);
  });
});

describe("a menu bar", () => {
  const barWith = (options) =>
    mount({ class: "BMenuBar", items: [item("One"), item("Longer")], ...options });

  test("MENUBAR-1 MENUBAR-2 MENUBAR-4 MENUBAR-5 MENUBAR-6 MENUBAR-9 spans its window, one item tall", () => {
    expect(new BMenuBar({ frame: [1, 2, 3, 4] }).frame()).toEqual(new BRect(1, 2, 3, 4));
    const ui = barWith({ name: "bar", frame: [0, 5, 10, 90] });
    const bar = ui.window.findView("bar");
    expect(bar.frame()).toEqual(new BRect(0, 5, 499, 5 + bar.itemAt(0).frame().height()));
    ui.run(() => ui.window.resizeTo(20, 100));
    expect([bar.frame().top, bar.frame().right]).toEqual([5, 20]);
    expect(bar.itemAt(1).frame().left).toBeGreaterThan(ui.window.frame().width());
    expect(
      barWith({ frame: [0, 0, 10, 90], resizeToFit: false })
        .find(BAR)
        .frame().bottom,
    ).toBe(90);
  });

  test("MENUBAR-3 MENUBAR-7 MENUBAR-8 as a column is as wide as its widest item", () => {
    const bar = barWith({ layout: "B_ITEMS_IN_COLUMN", resizingMode: "B_FOLLOW_TOP_BOTTOM" }).find(
      BAR,
    );
    expect(bar.frame().size()).toEqual({
      width: bar.itemAt(1).getContentSize().width + 16,
      height: 399,
    });
  });

  test("MENUBAR-11 MENUBAR-12 MENUBAR-13 MENUBAR-21 the last to join takes the keys, and a field's never does", () => {
    const bars = ["a", "b"].map((name) => ({
      class: "BMenuBar",
      name,
      items: [menu(name, [item("X")])],
    }));
    const ui = withMenus(mount(...bars, { class: "BMenuField", menu: {} }));
    expect(ui.window.keyMenuBar().name()).toBe("b");
    ui.window.setKeyMenuBar(ui.window.findView("a"));
    ui.press("Command+Escape");
    expect(ui.open()).toEqual(["a"]);
    ui.run(() => ui.window.findView("a").removeSelf());
    expect([ui.window.keyMenuBar(), ui.open()]).toEqual([null, []]);
  });

  test("MENUBAR-16 MENUBAR-18 hides as a view does, and has a border around its frame", () => {
    const ui = barWith({});
    const bar = ui.find(BAR);
    bar.hide();
    expect([bar.isHidden(), ui.window.isHidden(), bar.border()]).toEqual([
      true,
      false,
      kit.B_BORDER_FRAME,
    ]);
    bar.show();
    expect(bar.isHidden()).toBe(false);
  });
});

describe("scripts", () => {
  test("MENU-58 MENU-59 MENU-60 MENU-61 MENU-64 MENU-65 MENU-66 read, set and choose", async () => {
    const ui = editor();
    const suites = (await ui.reply(`getsuites of MenuItem New of ${BAR}`)).findAll("suites");
    expect(suites.slice(0, 4)).toEqual(
      ["Be-menu", "Be-view", "Be-handler", "Behest-menu-item"].map((s) => `suite/vnd.${s}`),
    );
    await ui.hey(`set Mark of Menu File of ${BAR} to true`);
    await ui.hey(`set Enabled of MenuItem Save of ${BAR} to true`);
    await ui.hey(`do MenuItem Save of Menu 0 of ${BAR}`);
    expect(await ui.hey(`get Mark of MenuItem 0 of ${BAR}`)).toBe(true);
    expect(await ui.hey(`get Label of ${BAR}`)).toBe("menubar");
    expect([
      await ui.hey(`count MenuItem of ${BAR}`),
      await ui.hey(`count Menu of ${BAR}`),
    ]).toEqual([5, 4]);
    expect(ui.invoked[0].fields().map(({ name }) => name)).toEqual([
      "index",
      "when",
      "source",
      "be:sender",
    ]);
    expect(ui.sent()).toEqual(["fsav"]);
  });

  test("MENU-62 MENU-63 create before a named item, at any depth, and delete by name", async () => {
    const ui = editor();
    await ui.hey(`create MenuItem Indent of ${BAR} with data=Tabs and what=tabs and shortcut=T`);
    await ui.hey(`create Menu Tabs of ${BAR} with data=Sub`);
    await ui.hey(`create MenuItem of Menu Options of ${BAR} with class=BSeparatorItem`);
    await ui.hey(`delete MenuItem Wrap of ${BAR}`);
    expect(labels(ui.menu("Options"))).toEqual(["Sub", "Tabs", "Indent", ""]);
    ui.press("Command+T");
    expect(ui.sent()).toEqual(["tabs"]);
  });

  test("create takes plain JSON, and a bad request adds nothing", async () => {
    const ui = editor();
    const create = async (property, json) => {
      const path = [[property], ["Menu", "Empty"], ["MenuBar"], ["Window", 0]].map(([name, at]) =>
        kit.specifier(name, at),
      );
      const reply = await ui.send(
        kit.script(kit.B_CREATE_PROPERTY, path).addString("behest:json", JSON.stringify(json)),
      );
      return reply.findString("message");
    };
    expect(await create("MenuItem", { data: "One", what: "one_" })).toBeUndefined();
    expect(await create("MenuItem", { data: { label: "Two", marked: true } })).toBeUndefined();
    expect(await create("Menu", { name: "Three", items: [{ label: "Deep" }] })).toBeUndefined();
    expect(await create("MenuItem", { data: "Four", shortcutt: "F" })).toContain(
      'Did you mean "shortcut"?',
    );
    expect(labels(ui.menu("Empty"))).toEqual(["One", "Two", "Three"]);
    expect(ui.item("One").command()).toBe(kit.fourCC("one_"));
  });

  test("a field answers for its menu", async () => {
    const ui = editor();
    const field = "of View size of Window 0";
    const lines = [
      "get Label",
      "get Enabled",
      "count MenuItem",
      "get Label of Menu 0",
      "get Value",
      "count MenuItem of MenuBar",
      "get Divider",
    ];
    const answers = [];
    for (const line of lines) answers.push(await ui.hey(`${line} ${field}`));
    expect(answers).toEqual(["Size:", true, 5, "Medium", "Medium", 1, 119]);
    await ui.hey(`set Value ${field} to Large`);
    expect([await ui.hey(`get Label of Menu 0 ${field}`), ui.sent()]).toEqual(["Large", []]);
    await expect(ui.hey(`set Value ${field} to Vast`)).rejects.toThrow(
      "It has: Small, Medium, Large, Custom.",
    );
    await ui.hey(`delete Menu 0 of MenuBar ${field}`);
    await expect(ui.hey(`count MenuItem ${field}`)).rejects.toThrow("has no menu");
  });

  test("a strict look-up refuses twins, but not a label that is only shown again", () => {
    const ui = editor();
    expect(() => ui.item("Twin")).toThrow("is ambiguous");
    expect(ui.menu("Options").countItems()).toBe(2);
    expect(ui.item("Light").command()).toBe(kit.fourCC("tlgt"));
    for (const path of ["MenuItem Medium of View 0 of View size", "Find Medium"]) {
      expect(ui.find(`${path} of Window 0`).command()).toBe(kit.fourCC("szmd"));
    }
  });

  test("every specifier in the tree leads to its own object", async () => {
    const ui = editor();
    ui.input({ type: "hover", target: `MenuItem notes.txt of ${BAR}` });
    const nodes = nodesOf(ui.tree()).slice(1);
    expect(nodes.map((node) => node.specifier)).toContain("Menu File of MenuBar of Window Editor");
    for (const { id, specifier } of nodes) {
      expect([specifier, ui.find(specifier).id(), await ui.hey(`get Id of ${specifier}`)]).toEqual([
        specifier,
        id,
        id,
      ]);
    }
  });

  test("a snapshot brings back labels, marks and fields as they were", async () => {
    const ui = editor();
    ui.click("MenuItem Large of View size of Window 0");
    await ui.hey(`set Label of Menu 1 of Menu View of ${BAR} to Custom`);
    await ui.hey("set Enabled of Menu 0 of View color of Window 0 to false");
    await ui.hey(`create Menu 0 of ${BAR} with data=First`);
    const [tree, snapshot] = [ui.tree(), snapshotOf(ui.desktop)];
    for (const source of [menusDocument(), { signature: menusDocument().signature }]) {
      const copy = launch(source);
      expect(restore(copy.desktop, snapshot)).toEqual([]);
      expect(copy.tree()).toEqual(tree);
    }
  });
});
