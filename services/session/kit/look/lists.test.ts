import { test } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import { expectGolden, paint } from "../../../../test/support/paint.js";

const fruit = ["Apple", "Banana", { text: "Cherry", enabled: false }, "Date", "Elderberry", "Fig"];
const page = (text) => ({ class: "BStringView", text });
const tabs = [
  { label: "General", view: page("A page") },
  { label: "Network", view: page("Another page") },
  { label: "About", enabled: false },
];

test("lists, outlines and scroll bars look as they did", async () => {
  const scroller = (target, keys) => ({ class: "BScrollView", vertical: true, target, ...keys });
  const list = (frame, items) => ({ class: "BListView", frame, items });
  const ui = mount(
    scroller({ ...list([12, 12, 131, 116], [...fruit, ...fruit]), name: "fruit" }),
    scroller(
      {
        class: "BOutlineListView",
        frame: [170, 12, 309, 150],
        items: [
          "Animals",
          { text: "Cat", level: 1, selected: true },
          { text: "Dogs", level: 1, expanded: false },
          { text: "Poodle", level: 2 },
          { text: "A bird with a very long name", level: 1 },
          "Minerals",
        ],
      },
      { horizontal: true },
    ),
    scroller(list([350, 12, 459, 116], fruit), { border: "B_PLAIN_BORDER" }),
    scroller(list([12, 190, 131, 290], fruit), { border: "B_NO_BORDER" }),
    { class: "BScrollBar", name: "bar", orientation: "B_HORIZONTAL", frame: [170, 190, 400, 204] },
  );
  ui.click("Item 1 of View fruit of Window 0");
  ui.input({ type: "pointerDown", target: "View bar of Window 0", at: [224, 7] });
  const png = await paint(ui.desktop, { target: "Window 0", decorated: false, scale: 2 });
  expectGolden(png, "lists");
});

test("tabs look as they did, on every side", async () => {
  const view = (frame, keys) => ({ class: "BTabView", frame, tabs, ...keys });
  const tabWidth = "B_WIDTH_FROM_LABEL";
  const ui = mount(
    view([10, 10, 489, 90], { name: "tabs", selection: 1 }),
    view([10, 105, 245, 185], { tabWidth, tabSide: "BOTTOM" }),
    view([255, 105, 489, 185], { tabWidth, border: "B_PLAIN_BORDER" }),
    view([10, 200, 245, 310], { tabWidth, tabSide: "LEFT" }),
    view([255, 200, 489, 310], { tabWidth, tabSide: "RIGHT", selection: 1 }),
    view([10, 325, 489, 390], { tabWidth, border: "B_NO_BORDER" }),
  );
  ui.press("Tab");
  const png = await paint(ui.desktop, { target: "Window 0", decorated: false, scale: 2 });
  expectGolden(png, "tabs");
});
