import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import { BAR, editor, item, menu, numbered, withMenus } from "../../../../test/support/menus.js";
import { BApplication, BMenu, BMenuBar, BPoint, BWindow } from "../index.js";

const barOf = (...items) => withMenus(mount({ class: "BMenuBar", items }));

describe("the mouse", () => {
  test("MENUBAR-15 presses, drags through submenus, and releases on an item", () => {
    const ui = editor();
    ui.down(ui.middleOf(ui.item("Edit")));
    ui.move(ui.middleOf(ui.item("File")));
    ui.move(ui.middleOf(ui.item("Open Recent")));
    expect(ui.open()).toEqual(["File", "Open Recent"]);
    ui.up(ui.middleOf(ui.item("todo.txt")));
    expect([ui.sent(), ui.open(), ui.app.countLoopers()]).toEqual([["rec2"], [], 2]);
  });

  test("a click opens a menu, and another on its title or outside closes it", () => {
    const ui = editor();
    const title = ui.middleOf(ui.item("File"));
    for (const second of [title, [900, 700], [590, 110]]) {
      ui.clickAt(title);
      expect([ui.open(), ui.app.countWindows(), ui.app.countLoopers()]).toEqual([["File"], 1, 2]);
      ui.clickAt(second);
      expect([ui.open(), ui.desktop.input().grab()]).toEqual([[], undefined]);
    }
  });

  test("a disabled item, a separator and the desktop choose nothing", () => {
    const ui = editor();
    ui.click(`Menu File of ${BAR}`);
    for (const index of [3, 4]) ui.clickAt(ui.middleOf(ui.menu("File").itemAt(index)));
    ui.move(ui.middleOf(ui.item("Export")));
    ui.clickAt(ui.middleOf(ui.item("PDF")));
    expect(ui.open()).toEqual(["File", "Export"]);
    ui.down(ui.middleOf(ui.item("New")));
    ui.up([900, 700]);
    expect([ui.sent(), ui.open()]).toEqual([[], []]);
  });

  test("an open bar outlasts the pointer's way over a plain item and off it", () => {
    const ui = editor();
    ui.click(`Menu File of ${BAR}`);
    for (const at of [ui.middleOf(ui.item("Help")), [900, 700], ui.middleOf(ui.item("Edit"))])
      ui.move(at);
    expect(ui.open()).toEqual(["Edit"]);
  });

  test("a click on a target opens the menus on the way, from wherever the last one left off", () => {
    const ui = editor();
    ui.click(`MenuItem Help of ${BAR}`);
    ui.click(`Menu File of ${BAR}`);
    ui.click(`Menu Edit of ${BAR}`);
    expect(ui.open()).toEqual(["Edit"]);
    ui.click(`Menu Older of ${BAR}`);
    expect(ui.open()).toEqual(["File", "Open Recent", "Older"]);
    ui.click(`MenuItem Close of Menu Older of ${BAR}`);
    ui.click("View color of Window 0");
    ui.click("MenuItem Huge of View size of Window 0");
    expect([ui.sent(), ui.open()]).toEqual([["help", "rec4", "szhg"], []]);
    expect(() => ui.click(`MenuItem PNG of ${BAR}`)).toThrow('"Export" is disabled');
    expect(() => ui.click("MenuItem Off of View locked of Window 0")).toThrow("is disabled");
  });

  test("raw messages from a script work a bar", async () => {
    const ui = editor();
    const where = `with where=BPoint(${ui.item("Help").frame().left + 3},5)`;
    for (const verb of ["_MDN", "_MUP"]) await ui.reply(`${verb} ${BAR} ${where}`);
    await ui.reply(`_MDN View size of Window 0`);
    expect([ui.sent(), ui.open()]).toEqual([["help"], ["sizes"]]);
  });

  test("MENU-31 a submenu opens at its item's corner, unless it says otherwise", () => {
    class Aside extends BMenu {
      override screenLocation = () => new BPoint(700, 500);
    }
    const ui = barOf(menu("Top", [menu("Sub", [new Aside({ name: "Far", items: [item("X")] })])]));
    ui.input({ type: "hover", target: `MenuItem X of ${BAR}` });
    const corner = (name) => ui.menu(name).convertToScreen(BPoint.origin);
    const frame = (name) => ui.item(name).menu().convertToScreen(ui.item(name).frame());
    expect(corner("Top")).toEqual(frame("Top").leftBottom().plus(new BPoint(1, 1)));
    expect(corner("Sub")).toEqual(frame("Sub").rightTop().plus(new BPoint(1, 1)));
    expect(corner("Far")).toEqual(new BPoint(700, 500));
  });

  test("menus flip at the screen's edges", () => {
    const ui = editor();
    ui.run(() => ui.find("Window 0").moveTo(900, 720));
    ui.click(`Menu "Open Recent" of ${BAR}`);
    const [file, recent] = ui.windows().map((window) => window.frame());
    expect([file.bottom, file.right]).toEqual([720, 1023]);
    expect(recent.right).toBeLessThanOrEqual(file.left + 1);
  });

  test("a menu taller than the screen scrolls by wheel, arrow, key and target", () => {
    const ui = barOf(menu("Long", numbered(300)));
    ui.click(`Menu Long of ${BAR}`);
    const frame = ui.windows()[0].frame();
    expect(frame.bottom).toBe(767);
    const scrolled = () => ui.menu("Long").container().scrollOffset().y;
    ui.input({ type: "wheel", at: frame.center().toJSON(), deltaY: 2 });
    expect(scrolled()).toBe(102);
    ui.clickAt([frame.left + 20, frame.bottom - 4]);
    expect(scrolled()).toBeGreaterThan(600);
    ui.press("Home");
    expect(scrolled()).toBe(0);
    ui.press("PageDown");
    expect(ui.selected()).toBe("31 of many");
    ui.click(`MenuItem "280 of many" of ${BAR}`);
    expect(ui.sent()).toEqual(["280 "]);
  });

  test("MENU-21 MENU-22 show() opens a menu with or without a selection, and hide() takes it away", () => {
    const ui = editor();
    ui.run(() => ui.menu("Open Recent").show(true));
    expect([ui.open(), ui.selected()]).toEqual([["File", "Open Recent"], "notes.txt"]);
    ui.run(() => ui.menu("File").hide());
    expect([ui.open(), ui.menu("File").window()]).toEqual([[], null]);
    ui.run(() => ui.menu("Edit").show());
    expect([ui.open(), ui.selected()]).toEqual([["Edit"], undefined]);
  });
});

describe("the keyboard", () => {
  test("MENU-10 MENU-67 arrows step over disabled items, wrap, and move between menus", () => {
    const ui = editor();
    const after = (...keys) => (ui.press(...keys), [ui.open().join("/"), ui.selected()]);
    expect(after("Command+Escape")).toEqual(["File", undefined]);
    expect(after("Up")).toEqual(["File", "Quit"]);
    expect(after("Down", "Down", "Down", "Down")).toEqual(["File", "Close"]);
    expect(after("Up", "Right")).toEqual(["File/Open Recent", "notes.txt"]);
    expect(after("Left")).toEqual(["File", "Open Recent"]);
    expect(after("Right", "Right")).toEqual(["Edit", undefined]);
    expect(after("Left", "Left")).toEqual(["", undefined]);
    expect(after("Left", "Down", "Space")).toEqual(["View/Zoom", "50%"]);
    expect(after("Enter")).toEqual(["", undefined]);
    expect(after("Command+Escape", "Down", "Escape")).toEqual(["", undefined]);
    expect(ui.sent()).toEqual(["z050"]);
  });

  test("MENU-49 MENU-50 a trigger chooses its item, and shows only while keys are in use", () => {
    const ui = editor();
    const [file, quit] = [ui.menu("File"), ui.item("Quit")];
    ui.click(`Menu File of ${BAR}`);
    expect(file.shownTrigger(quit)).toBeUndefined();
    ui.press("Down");
    expect(file.shownTrigger(quit)).toBe("q");
    file.setTriggersEnabled(false);
    ui.type("q");
    expect([file.shownTrigger(quit), ui.sent()]).toEqual([undefined, []]);
    file.setTriggersEnabled(true);
    ui.type("pT");
    expect(ui.sent()).toEqual(["rec2"]);
  });

  test("arrows move through a matrix by its geometry", () => {
    const cells = ["A", "B", "C", "D"].map((label, n) =>
      item(label, { frame: [(n % 2) * 50, (n >> 1) * 20, (n % 2) * 50 + 49, (n >> 1) * 20 + 19] }),
    );
    const ui = barOf(menu("Grid", cells, { layout: "B_ITEMS_IN_MATRIX" }));
    ui.press("Command+Escape", "Down", "Down", "Right", "Enter");
    ui.click(`MenuItem B of ${BAR}`);
    expect(ui.sent()).toEqual(["D___", "B___"]);
  });

  test("a field opens on its choice, and a disabled one not at all", () => {
    const ui = editor();
    ui.press("Tab", "Space");
    expect(ui.selected()).toBe("Medium");
    ui.press("Down", "Enter", "Tab", "Tab");
    expect([ui.sent(), ui.find("Window 0").currentFocus().name()]).toEqual([["szlg"], "size"]);
  });

  test("a shortcut needs its exact modifiers and an enabled item, and works while a menu is open", () => {
    const ui = barOf(
      menu("M", [
        item("plain", { shortcut: "s" }),
        item("shift", { shortcut: "S", modifiers: "B_SHIFT_KEY" }),
        item("off", { shortcut: "W", enabled: false }),
      ]),
    );
    ui.press(
      "s",
      "Command+Shift+S",
      "Command+Option+S",
      "Command+W",
      "Command+Escape",
      "Command+S",
    );
    expect([ui.sent(), ui.open(), ui.window.hasQuit()]).toEqual([["shif", "plai"], [], false]);
  });

  test("the window hears before and after tracking and shortcuts, and may change the items", () => {
    const log = [];
    class Window extends BWindow {
      override menusBeginning() {
        log.push("begin");
        this.keyMenuBar().findItem("Go").setEnabled(true);
      }
      override menusEnded = () => void log.push("end");
      override messageReceived = () => void log.push("message");
    }
    const ui = launch(() => {
      const app = new BApplication();
      const items = [menu("M", [item("Go", { shortcut: "G", enabled: false })])];
      new Window({ frame: [50, 50, 300, 300], children: [new BMenuBar({ items })] }).show();
      return app;
    });
    ui.press("Command+G");
    expect(log.splice(0)).toEqual(["begin", "end", "message"]);
    ui.click(`MenuItem Go of ${BAR}`);
    ui.press("Command+Escape", "Escape");
    expect(log).toEqual(["begin", "message", "end", "begin", "end"]);
  });
});

describe("a change while menus are open", () => {
  const all = ["File", "Open Recent", "Older"];
  const cases = [
    [`delete MenuItem Close of Menu Older of ${BAR}`, all],
    [`set Enabled of Menu File of ${BAR} to false`, all],
    [`delete Menu "Open Recent" of ${BAR}`, ["File"]],
    [`set Hidden of Menu Older of ${BAR} to true`, ["File", "Open Recent"]],
    [`delete Menu File of ${BAR}`, []],
    [`set Enabled of ${BAR} to false`, []],
    [`set Hidden of ${BAR} to true`, []],
    [`delete ${BAR}`, []],
    ["set Minimize of Window 0 to true", []],
    ["create Window with title=Other", []],
    ["quit Window 0", []],
    ["quit", []],
  ] as const;

  test.each(cases)("%s", async (line, open) => {
    const ui = editor();
    ui.input({ type: "hover", target: `MenuItem Close of Menu Older of ${BAR}` });
    await ui.hey(line);
    expect(ui.open()).toEqual(open);
    expect(ui.desktop.input().grab() !== undefined).toBe(open.length > 0);
    expect(ui.selected()).not.toBe("Close");
  });

  test("open menus follow their window", async () => {
    const ui = editor();
    ui.click(`Menu File of ${BAR}`);
    const before = ui.windows()[0].frame();
    await ui.hey("do MoveBy of Window 0 with dx=30 and dy=40");
    expect(ui.windows()[0].frame()).toEqual(before.offsetBy(30, 40));
  });

  test("no mix of input and scripts leaves a menu behind", async () => {
    const at = fc.tuple(fc.integer({ min: 95, max: 420 }), fc.integer({ min: 100, max: 260 }));
    const action = fc.oneof(
      fc.record({ type: fc.constantFrom("click", "pointerDown", "pointerMove", "pointerUp"), at }),
      fc.record({
        type: fc.constant("press"),
        key: fc.constantFrom("Command+Escape", "Down", "Up", "Left", "Right", "Enter", "End", "o"),
      }),
    );
    const line = fc
      .tuple(
        fc.constantFrom("delete MenuItem 0 of", "delete MenuItem 2 of", "do", "create Menu 0 of"),
        fc.constantFrom(
          `Menu 0 of ${BAR}`,
          `Menu 2 of Menu 0 of ${BAR}`,
          BAR,
          "Menu 0 of View size of Window 0",
        ),
      )
      .map(([verb, path]) => `${verb} ${path}${verb.startsWith("create") ? " with data=New" : ""}`);
    const steps = fc.array(fc.oneof({ arbitrary: action, weight: 4 }, line), {
      minLength: 30,
      maxLength: 50,
    });
    const property = fc.asyncProperty(steps, async (all) => {
      const ui = editor();
      for (const step of all) {
        if (typeof step === "string") await ui.reply(step);
        else ui.input(step);
        for (const window of ui.windows())
          expect(ui.desktop.screen.frame().contains(window.frame())).toBe(true);
      }
      ui.press("Escape");
      const strays = [...ui.desktop.objects.all()]
        .filter((each) => each instanceof BWindow)
        .slice(1);
      expect([ui.open(), strays, ui.desktop.input().grab()]).toEqual([[], [], undefined]);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});
