import { expect, test } from "vitest";
import { mouseOn, sentField } from "../../../../test/support/controls.js";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";

const view = (name) => `View ${name} of Window 0`;
const check = (keys) => mount({ class: "BCheckBox", name: "c", message: "chck", ...keys });
const radio = (name, value = 0) => ({ class: "BRadioButton", name, value, message: "pick" });
const column = (...children) => launch({ windows: [{ children }] });
const on = (ui) =>
  [...ui.find("Window 0").topView().descendants()]
    .filter((each) => each.value?.())
    .map((each) => each.name());

test("a click, Space and do each flip a check box and send its new value", async () => {
  const ui = check({ label: "Remember me" });
  ui.click(view("c"));
  ui.press("Tab", "Space");
  await ui.hey(`do ${view("c")}`);
  expect(sentField(ui, "be:value")).toEqual([1, 0, 1]);
});

test("a check box that is released outside stays as it was", () => {
  const ui = check({});
  const mouse = mouseOn(ui, ui.find(view("c")));
  mouse.down(5, 5);
  mouse.up(200, 200);
  expect([on(ui), ui.sent()]).toEqual([[], []]);
});

test.each([
  [false, 1],
  [true, 0],
])("with partialStateToOff %s, a partly checked box goes to %i", (partialStateToOff, value) => {
  const ui = check({ value: 2, partialStateToOff });
  ui.click(view("c"));
  expect(sentField(ui, "be:value")).toEqual([value]);
});

test("a check box takes any other number as on", () => {
  expect(check({ value: -3 }).find(view("c")).value()).toBe(1);
});

test("Value takes a bool, silently", async () => {
  const ui = column({ class: "BCheckBox", name: "c", value: true }, radio("a", 1), radio("b"));
  await ui.hey(`set Value of ${view("c")} to false`);
  await ui.hey(`set Value of ${view("b")} to true`);
  expect([on(ui), ui.sent()]).toEqual([["b"], []]);
});

test("a radio button turns its siblings off, and sends only if it was off", () => {
  const ui = column(radio("a", 1), radio("b"), { class: "BBox", children: [radio("apart", 1)] });
  ui.click(view("b"));
  ui.click(view("b"));
  expect([on(ui), ui.sent()]).toEqual([["b", "apart"], ["pick"]]);
  expect(on(copyOf(ui))).toEqual(["b", "apart"]);
});

test("of the radio buttons that join turned on, the last stays on", async () => {
  const ui = column(radio("a", 1), radio("b", 1), radio("c"));
  expect(on(ui)).toEqual(["b"]);
  await ui.hey("create View 0 of Window 0 with class=BRadioButton and name=d and value=1");
  expect(on(ui)).toEqual(["d"]);
});

test("a radio button that labels a box belongs with the box's siblings", () => {
  const box = { class: "BBox", labelView: radio("label"), children: [radio("inner", 1)] };
  const ui = column(radio("a", 1), box);
  ui.click(view("label"));
  expect(on(ui)).toEqual(["label", "inner"]);
  ui.click(view("a"));
  expect(on(ui)).toEqual(["a", "inner"]);
});
