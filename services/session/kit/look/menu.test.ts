import { expect, test } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import { BAR, editor, item, menu, numbered } from "../../../../test/support/menus.js";
import { expectGolden, paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import { BMenuItem } from "../index.js";

test("MENU-10 MENU-17 MENU-35 MENU-50 open menus show marks, shortcuts, separators and triggers", async () => {
  const ui = editor();
  ui.item("New").setShortcut("N", 1);
  ui.item("todo.txt").setMarked(true);
  ui.run(() => ui.find("Window 0").setFrame([10, 30, 509, 229]));
  ui.desktop.screen.setSize({ width: 520, height: 240 });
  ui.press("Command+Escape", "p", "End", "Up", "Right");
  expectGolden(await paint(ui.desktop, { scale: 2 }), "menus-open");
});

test("MENUBAR-14 MENUBAR-17 MENU-40 bars, fields and a menu that scrolls, in a layout", async () => {
  const items = [item("One"), item("Two", { enabled: false }), item("A rather long one")];
  const bar = (border, more = {}) => ({ class: "BMenuBar", border, items, ...more });
  const field = (label, more = {}) => ({
    class: "BMenuField",
    label,
    divider: 70,
    menu: { items: [item("Regular", { marked: true }), item("Condensed")] },
    ...more,
  });
  const children = [
    {
      class: "BMenuBar",
      name: "top",
      items: [item("Plain"), item("Other"), item("Last of them all"), menu("Long", numbered(40))],
    },
    bar("B_BORDER_CONTENTS", { maxContentWidth: 60 }),
    bar("B_BORDER_EACH_ITEM"),
    field("Focused:"),
    field("Disabled:", { enabled: false, alignment: "B_ALIGN_RIGHT" }),
    field("Natural:", { fixedSize: false, popUpMarker: false }),
  ];
  const layout = { class: "BGroupLayout", orientation: "B_VERTICAL", insets: 11 };
  const ui = launch({
    screen: [360, 260],
    windows: [{ title: "Menus", frame: [10, 30, 270, 245], layout, children }],
  });
  ui.press("Tab");
  ui.input({ type: "hover", target: 'MenuItem "3 of many" of View top of Window 0' });
  expectGolden(await paint(ui.desktop, { scale: 2 }), "menus-bars");
});

test("an item of an application's sizes, draws and highlights itself", async () => {
  const calls = [];
  class Swatch extends BMenuItem {
    override getContentSize = () => ({ width: 80, height: 40 });
    override drawContent = () => void calls.push(this.menu()!.penLocation().toJSON());
    override highlight = (on) => void calls.push(on);
  }
  const ui = mount({ class: "BMenuBar", items: [menu("Colours", [new Swatch()])] });
  ui.input({ type: "hover", target: `MenuItem 0 of Menu 0 of ${BAR}` });
  await paint(ui.desktop);
  ui.press("Escape");
  expect(calls).toEqual([true, [14, 2], false]);
  expect(ui.find(`Menu 0 of ${BAR}`).frame().size()).toEqual({ width: 114, height: 42 });
});

test("every change to menus repaints all the pixels that it alters", async () => {
  const ui = editor();
  ui.run(() => ui.find("Window 0").setFrame([10, 30, 329, 189]));
  ui.desktop.screen.setSize({ width: 340, height: 230 });
  const damage = [];
  ui.desktop.screen.watch((area) => damage.push(area));
  const shown = Pixels.of(await paint(ui.desktop));
  const field = "of View size of Window 0";
  const steps = [
    () => ui.click(`Menu Older of ${BAR}`),
    () => ui.press("Down"),
    () => ui.hey(`set Enabled of Menu File of ${BAR} to false`),
    () => ui.hey(`delete Menu "Open Recent" of ${BAR}`),
    () => ui.hey(`set Label of Menu File of ${BAR} to Document`),
    () => ui.press("Escape", "Tab"),
    () => ui.press("Space"),
    () => ui.hey(`create MenuItem 0 ${field} with data=Microscopic`),
    () => ui.press("Home", "Enter"),
    () => ui.hey(`set Value ${field} to Large`),
    () => ui.hey(`set Divider ${field} to 40`),
    () => ui.hey(`set Enabled of Menu 0 ${field} to false`),
  ];
  for (const step of steps) {
    await step();
    const fresh = Pixels.of(await paint(ui.desktop));
    for (const area of damage.splice(0)) {
      const { left, top } = area;
      shown.paste(fresh.crop(left, top, area.width() + 1, area.height() + 1), left, top);
    }
    expect(shown.differenceFrom(fresh), String(step)).toBeUndefined();
  }
});
