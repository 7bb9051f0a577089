import { expect, test } from "vitest";
import { pixelsOf } from "../../../../test/support/controls.js";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { stateOf } from "../describe/state.js";
import * as kit from "../index.js";

const BAR = "View bar of Window 0";

function status(keys = {}) {
  const ui = mount({ class: "BStatusBar", name: "bar", frame: [0, 0, 203, 9], ...keys });
  return { ui, bar: ui.find(BAR) };
}

test("updates add up within the limits, and keep a text that is left out", async () => {
  const { ui, bar } = status({ maxValue: 200, value: 150 });
  ui.run(() => bar.update(20, "a.txt", "1 of 2"));
  await ui.hey(`do Update of ${BAR} with delta=99 and text=b.txt`);
  expect(stateOf(bar)).toMatchObject({ value: 200, text: "b.txt", trailingText: "1 of 2" });
  expect(copyOf(ui).tree()).toEqual(ui.tree());
  await ui.hey(`set Value of ${BAR} to -5`);
  expect(await ui.hey(`get Value of ${BAR}`)).toBe(0);
});

test("its two messages work with typed fields, and with hey's text", async () => {
  const { ui, bar } = status({ maxValue: 50, label: "Old", trailingLabel: "files" });
  const update = new kit.BMessage(kit.B_UPDATE_STATUS_BAR).addFloat("delta", 2.5);
  ui.run(() => ui.window.postMessage(update, bar));
  await ui.hey(`SBUP ${BAR} with delta=10 and text=a and trailing_text=b`);
  expect(stateOf(bar)).toMatchObject({ value: 12.5, text: "a", trailingText: "b" });
  await expect(ui.hey(`SBUP ${BAR} with delta=much and text=c`)).rejects.toThrow(/delta.*number/);
  expect(bar.text()).toBe("a");
  await ui.hey(`SBRS ${BAR} with label=New`);
  const empty = { value: 0, maxValue: 100, text: "", trailingText: "", trailingLabel: "" };
  expect(stateOf(bar)).toMatchObject({ ...empty, label: "New" });
});

test("it is as tall as its bar, and gains a row when it gets a text", () => {
  const { ui, bar } = status();
  expect(bar.frame().size()).toEqual({ width: 203, height: 22 });
  ui.run(() => bar.setText("Copying"));
  expect(bar.frame().size()).toEqual({ width: 203, height: 43 });
});

test("the bar is filled as far as its value", async () => {
  const { ui, bar } = status({ value: 25 });
  const row = await pixelsOf(ui, bar);
  const filled = [...Array(204).keys()].filter((x) => row.at(x, 11)[2] > row.at(x, 11)[0] + 50);
  expect([filled[0], filled.length]).toEqual([2, 50]);
});
