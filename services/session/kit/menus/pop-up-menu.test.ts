import { describe, expect, test } from "vitest";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { editor, item, menu, withMenus } from "../../../../test/support/menus.js";
import { BMenu, BPoint, BPopUpMenu } from "../index.js";

const AT = [300, 300] as const;
const OUTSIDE = [900, 700];

function popUp(options = {}) {
  const ui = withMenus(mount());
  const items = [item("Copy"), item("Move"), menu("Send", [menu("Mail", [item("Boss")])])];
  return { ui, popup: new BPopUpMenu({ name: "context", items, ...options }) };
}

describe("go()", () => {
  test("POPUP-11 POPUP-12 POPUP-15 POPUP-21 opens at its point, and only returns the choice", async () => {
    const { ui, popup } = popUp();
    popup.screenLocation = () => new BPoint(1, 1);
    const choice = ui.run(() => popup.go(AT));
    expect(popup.convertToScreen(BPoint.origin).toJSON()).toEqual(AT);
    ui.click("MenuItem Move of Loose context");
    expect((await choice).label()).toBe("Move");
    expect([ui.sent(), popup.findMarked()]).toEqual([[], null]);
  });

  test("POPUP-7 POPUP-13 POPUP-14 POPUP-20 delivers when asked to, and can be used again", () => {
    const { ui, popup } = popUp();
    for (const label of ["Copy", "Move"]) {
      expect(ui.run(() => popup.go(AT, true, false, true))).toBeNull();
      ui.click(`Find ${label}`);
      expect(ui.app.looseObjects()).toEqual([]);
    }
    expect(ui.sent()).toEqual(["Copy", "Move"]);
    expect(popup.items().map((each) => each.isMarked())).toEqual([false, true, false]);
  });

  test("POPUP-4 POPUP-8 marks nothing only with both flags off", () => {
    expect(new BPopUpMenu({ radioMode: false }).isRadioMode()).toBe(true);
    const { ui, popup } = popUp({ radioMode: false, labelFromMarked: false });
    ui.run(() => popup.go(AT, true));
    ui.click("Find Copy");
    expect([ui.sent(), popup.findMarked()]).toEqual([["Copy"], null]);
  });

  test.each([
    ["POPUP-16 a late release closes it", [], 600, AT, false],
    ["POPUP-16 a quick release keeps it", [], 100, AT, true],
    ["POPUP-17 openAnyway keeps it", [true], 600, OUTSIDE, true],
    ["POPUP-18 a release in the rectangle keeps it", [false, [290, 290, 310, 310]], 600, AT, true],
    [
      "POPUP-18 a release outside the rectangle closes it",
      [false, [290, 290, 310, 310]],
      0,
      OUTSIDE,
      false,
    ],
  ])("%s", (_, rest, wait, at, stays) => {
    const { ui, popup } = popUp();
    ui.down(AT);
    ui.run(() => popup.go(AT, true, ...rest));
    ui.desktop.clock.advance(wait);
    ui.up(at);
    expect([popup.isOpen(), ui.sent()]).toEqual([stays, []]);
  });

  test("POPUP-19 a click elsewhere, Escape or another pop-up ends it with null", async () => {
    const { ui, popup } = popUp();
    const other = () => ui.run(() => new BPopUpMenu().go(AT));
    for (const dismiss of [() => ui.clickAt(OUTSIDE), () => ui.press("Escape"), other]) {
      const choice = ui.run(() => popup.go(AT, true, true));
      dismiss();
      expect([await choice, popup.isOpen()]).toEqual([null, false]);
    }
  });

  test("POPUP-22 one that the session holds leaves it only if it destroys itself", () => {
    const { ui, popup } = popUp();
    ui.app.holdLoose(popup);
    for (const destroys of [false, true]) {
      expect(popup.asyncAutoDestruct()).toBe(false);
      popup.setAsyncAutoDestruct(destroys);
      ui.run(() => popup.go(AT, false, false, true));
      ui.press("Escape");
      expect(ui.app.looseObjects().length).toBe(destroys ? 0 : 1);
    }
  });

  test("an open pop-up is in the tree, is chosen from by label, and does not keep the session from quitting", async () => {
    const { ui, popup } = popUp();
    ui.run(() => popup.go(AT, true));
    const node = ui.tree().children.find(({ name }) => name === "context");
    expect(node).toMatchObject({ visible: true, role: "menu", specifier: "Loose context" });
    ui.click("MenuItem Boss of Menu Mail of Menu Send of Loose context");
    expect(ui.sent()).toEqual(["Boss"]);
    const choice = ui.run(() => popup.go(AT));
    await ui.hey("quit");
    expect([await choice, ui.desktop.hasQuit(), ui.open()]).toEqual([null, true, []]);
  });

  test("one that is in the session only while open is not in a copy, and one that is held is", () => {
    const { ui, popup } = popUp();
    ui.app.holdLoose(new BPopUpMenu({ name: "kept" }));
    ui.run(() => popup.go(AT));
    const copy = copyOf(ui);
    expect([copy.app.looseObjects().map((each) => each.name()), copy.warnings]).toEqual([
      ["kept"],
      [],
    ]);
    expect(popup.isOpen()).toBe(true);
  });

  test("a script's reply waits for the choice", async () => {
    const { ui, popup } = popUp();
    ui.app.holdLoose(popup);
    expect(() => ui.click("Find Copy")).toThrow("is not open");
    const reply = ui.hey(
      "do Go of Loose context with where=BPoint(1020,760) and deliversMessage=true",
    );
    await ui.settle();
    expect(ui.windows()[0].frame().rightBottom().toJSON()).toEqual([1023, 767]);
    ui.press("Down", "Down", "Enter");
    expect([await reply, ui.sent()]).toEqual([popup.itemAt(1)!.id(), ["Move"]]);
  });
});

describe("track()", () => {
  test("MENU-52 MENU-53 MENU-54 returns the item invoked at any depth", async () => {
    const ui = withMenus(mount());
    const plain = new BMenu({ items: [menu("Sub", [item("Deep")])] });
    for (const mode of [[true], [false, [290, 290, 310, 310]]]) {
      ui.down(AT);
      const choice = ui.run(() => plain.track(...mode));
      ui.desktop.clock.advance(1000);
      ui.up();
      ui.press("Down", "Right", "Enter");
      expect([(await choice).label(), ui.sent()]).toEqual(["Deep", ["Deep"]]);
    }
  });
});

describe("in a field", () => {
  const topOf = (entry) => entry.menu().convertToScreen(entry.frame()).leftTop();

  test("POPUP-2 POPUP-3 the button shows the menu's name, and then the latest choice", () => {
    const ui = editor();
    const shown = (name) => ui.find(`View ${name} of Window 0`).menuItem().label();
    expect([shown("color"), shown("size")]).toEqual(["pick one", "Medium"]);
    ui.click("MenuItem Green of View color of Window 0");
    expect(shown("color")).toBe("Green");
  });

  test("POPUP-5 POPUP-6 it opens with the marked item over the button, or else the first", () => {
    const ui = editor();
    const field = ui.find("View size of Window 0");
    for (const index of [1, 0]) {
      ui.click("View size of Window 0");
      expect(topOf(field.menu().itemAt(index))).toEqual(topOf(field.menuItem()));
      field.menu().setLabelFromMarked(false);
    }
    expect(ui.sent()).toEqual([]);
  });

  test("fields without frames line their buttons up, and their menus are as wide", () => {
    const children = ["A:", "A longer label:"].map((label) => ({
      class: "BMenuField",
      label,
      menu: { items: [item("X")] },
    }));
    const ui = mount({
      class: "BGroupView",
      orientation: "B_VERTICAL",
      frame: [0, 0, 399, 99],
      children,
    });
    const [first, second] = ui.window.childAt(0).children();
    expect(first.menuBar().frame()).toEqual(second.menuBar().frame());
    ui.click("View 0 of View 0 of Window 0");
    expect(first.menu().frame().width()).toBe(first.menuBar().frame().width());
  });

  test("a press on the button and a drag choose, and a click on the label opens", () => {
    const ui = editor();
    const field = ui.find("View size of Window 0");
    ui.down(ui.middleOf(field.menuItem()));
    ui.up(ui.middleOf(field.menu().itemAt(0)));
    ui.click("View size of Window 0", { at: [5, 10] });
    expect([ui.sent(), ui.open()]).toEqual([["szsm"], ["sizes"]]);
  });
});
