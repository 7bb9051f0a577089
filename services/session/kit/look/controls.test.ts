import { expect, test } from "vitest";
import { launch } from "../../../../test/support/kit.js";
import { expectGolden, paint } from "../../../../test/support/paint.js";

const row = (...children) => ({ class: "BGroupView", children });
const button = (label, keys = {}) => ({ class: "BButton", label, ...keys });
const check = (label, keys = {}) => ({ class: "BCheckBox", label, ...keys });
const radio = (label, keys = {}) => ({ class: "BRadioButton", label, ...keys });
const slider = (keys) => ({ class: "BSlider", value: 40, ...keys });
const marks = { hashMarks: "B_HASH_MARKS_BOTH", hashMarkCount: 6 };
const limits = { minLimitLabel: "Slow", maxLimitLabel: "Fast" };
const triangle = { style: "B_TRIANGLE_THUMB", fillColor: [102, 152, 203] };
const off = { enabled: false };

test("every control, in a document with no frames", async () => {
  const children = [
    row(
      button("Plain"),
      button("Pressed", { value: 1 }),
      button("Disabled", off),
      button("More", { behavior: "B_POP_UP_BEHAVIOR" }),
      button("Default", { default: true }),
    ),
    row(
      {
        class: "BBox",
        label: "Options",
        children: [
          check("Off"),
          check("Focused", { name: "focus", value: 1 }),
          check("Partly", { value: 2 }),
          check("Disabled", { value: 1, ...off }),
        ],
      },
      {
        class: "BBox",
        labelView: check("Speed", { value: 1 }),
        children: [radio("Slow"), radio("Normal", { value: 1 }), radio("Disabled", off)],
      },
      slider({ label: "Block", orientation: "B_VERTICAL", ...marks, ...limits }),
      slider({ orientation: "B_VERTICAL", ...marks, ...triangle }),
    ),
    row(
      slider({ label: "Block", ...marks, ...limits }),
      slider({ label: "Triangle", ...marks, ...limits, ...triangle }),
      slider({ label: "Disabled", ...limits, ...off, value: 100, fillColor: [102, 152, 203] }),
    ),
    { class: "BStatusBar", label: "Copying ", text: "a.txt", trailingText: "2 of 5", value: 40 },
    { class: "BColorControl", color: "#3296ff" },
    { class: "BStringView", text: "Two lines,\nin the middle", alignment: "center" },
  ];
  const ui = launch({ windows: [{ title: "Controls", children }] });
  await ui.hey("do MakeFocus of View focus of Window 0");
  expect(ui.find("Window 0").frame().width()).toBeLessThan(500);
  expectGolden(await paint(ui.desktop, { target: "Window 0", scale: 2 }), "controls@2");
});

test("ALERT-1 ALERT-2 ALERT-8 alerts show their text and their type's icon, and no title", async () => {
  const alert = (index, type, keys) => ({
    class: "BAlert",
    title: "Never shown",
    type: `B_${type}_ALERT`,
    frame: [10 + 385 * (index % 2), 10 + 115 * (index >> 1), 400 * (index % 2), 0],
    ...keys,
  });
  const question = "Save the changes to “Notes” before closing? They will be lost if you do not.";
  const buttons = ["Cancel", "Don't save", "Save"];
  const ui = launch({
    screen: [790, 335],
    windows: [
      alert(0, "INFO", { text: "Done." }),
      alert(1, "WARNING", { text: question, buttons, buttonSpacing: "B_OFFSET_SPACING" }),
      alert(2, "IDEA", { text: question, buttons, buttonWidth: "B_WIDTH_FROM_LABEL" }),
      alert(3, "STOP", { text: "The disk is full.", buttons, buttonWidth: "B_WIDTH_FROM_WIDEST" }),
      alert(4, "EMPTY", { text: question, buttons: ["No", "Yes"] }),
    ],
  });
  expect(ui.app.countWindows()).toBe(5);
  expectGolden(await paint(ui.desktop, { scale: 2 }), "alerts@2");
});
