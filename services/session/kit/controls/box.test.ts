import { expect, test } from "vitest";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";
import * as kit from "../index.js";

const BOX = "View box of Window 0";
const box = (keys) => ({ class: "BBox", name: "box", ...keys });
const check = (name) => ({ class: "BCheckBox", name, label: name });

test("a label view is its first child, and each kind of label replaces the other", async () => {
  const ui = mount(box({ frame: [0, 0, 200, 100], label: "Text", children: [check("inner")] }));
  const view = ui.find(BOX);
  expect(view.font()).toBe(kit.be_bold_font);
  ui.run(() => view.setLabel(new kit.BCheckBox({ name: "title", label: "View" })));
  expect([view.label(), view.childAt(0).frame().leftTop().toJSON()]).toEqual([null, [10, 0]]);
  expect(copyOf(ui).tree()).toEqual(ui.tree());
  await ui.hey(`set Label of ${BOX} to Again`);
  expect([view.label(), view.labelView(), view.countChildren()]).toEqual(["Again", null, 1]);
});

test("its layout keeps clear of the border and the label", async () => {
  const children = [{ class: "BView", name: "fill" }];
  const ui = mount(box({ frame: [0, 0, 200, 100], layout: {}, children }));
  expect(await ui.hey("get Frame of View fill of Window 0")).toEqual([3, 3, 197, 97]);
  await ui.hey(`set Label of ${BOX} to Speed`);
  await ui.hey(`set Border of ${BOX} to B_PLAIN_BORDER`);
  expect(await ui.hey("get Frame of View fill of Window 0")).toEqual([1, 18, 199, 99]);
});

test("views without frames get a column, and the box makes room for them and its label", () => {
  const label = "A label far longer than what the box holds";
  const ui = launch({ windows: [{ children: [box({ label, children: ["a", "b"].map(check) })] }] });
  const view = ui.find(BOX);
  const [a, b] = view.children().map((child) => child.frame());
  expect(b.top).toBeGreaterThan(a.bottom);
  expect(view.innerFrame().contains(a.union(b))).toBe(true);
  expect(view.frame().width()).toBeGreaterThan(view.stringWidth(label));
});
