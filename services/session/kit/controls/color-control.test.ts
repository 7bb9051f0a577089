import { expect, test } from "vitest";
import { mouseOn, sentField } from "../../../../test/support/controls.js";
import { copyOf, mount } from "../../../../test/support/kit.js";

const COLOR = "View color of Window 0";

function picker(keys = {}) {
  const ui = mount({ class: "BColorControl", name: "color", message: "colr", ...keys });
  const control = ui.find(COLOR);
  const fields = () => control.children().map((field) => field.text());
  return { ui, control, fields };
}

test("its value is packed as Be packs it, and can be set as a colour", async () => {
  const { ui, fields } = picker({ value: 0xff800100 });
  expect(await ui.hey(`get Value of ${COLOR}`)).toBe(0xff800100 | 0);
  expect(await ui.hey(`get Color of ${COLOR}`)).toEqual([255, 128, 1, 255]);
  await ui.hey(`set Value of ${COLOR} to rgb_color(1,2,3,255)`);
  expect([await ui.hey(`get Value of ${COLOR}`), fields()]).toEqual([0x01020300, ["1", "2", "3"]]);
  await ui.hey(["set", "Color", "of", ...COLOR.split(" "), "to", "#0a141e"]);
  expect([fields(), ui.sent()]).toEqual([["10", "20", "30"], []]);
  expect(copyOf(ui).tree()).toEqual(ui.tree());
});

test("a drag stays on its ramp, and the grey ramp sets every channel", () => {
  const { ui, control, fields } = picker();
  const mouse = mouseOn(ui, control);
  mouse.down(100, 44);
  mouse.up(400, 5);
  expect([fields(), ui.sent()]).toEqual([
    ["0", "255", "0"],
    ["colr", "colr"],
  ]);
  ui.click(COLOR);
  expect(ui.sent()).toEqual([]);
  ui.click(COLOR, { at: [191, 8] });
  expect(fields()).toEqual(["255", "255", "255"]);
});

test("arrow keys choose a ramp and move along it", () => {
  const { ui, fields } = picker();
  ui.press("Tab", "ArrowRight", "ArrowUp", "Shift+ArrowRight", "ArrowLeft");
  expect(fields()).toEqual(["1", "0", "9"]);
});

test.each([
  ["77", "77", [0x01024d00]],
  ["999", "255", [0x0102ff00]],
  ["abc", "3", []],
])("typing %s into a number field makes it %s", (typed, shown, sent) => {
  const { ui, fields } = picker({ color: [1, 2, 3] });
  ui.type(`${typed}\n`, "View _blue of Window 0");
  expect([fields()[2], sentField(ui, "be:value")]).toEqual([shown, sent]);
});

test("its size follows its cells, and disabling it disables its fields", async () => {
  const { ui, control } = picker({ cells: "B_CELLS_16x16", cellSize: 10 });
  expect(control.frame().height()).toBe(163);
  await ui.hey(`set Enabled of ${COLOR} to false`);
  expect(control.children().map((field) => field.isEnabled())).toEqual([false, false, false]);
});
