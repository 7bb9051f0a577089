import { expect, test } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import { BGridView, BView } from "../index.js";

const box = (keys = {}) => ({ class: "BView", ...keys });
const fixed = (width, height, keys = {}) =>
  box({ minSize: [width, height], maxSize: [width, height], ...keys });
const framesIn = (view) => view.children().map((child) => child.frame().toJSON());

function laidOut(keys, ...children) {
  const ui = mount({ class: "BGroupView", frame: [0, 0, 299, 99], spacing: 0, children, ...keys });
  return framesIn(ui.window.childAt(0));
}

test("a group shares its room by weight, inside its insets and spacing", () => {
  expect(laidOut({ insets: [10, 5, 10, 5], spacing: 10 }, box(), box({ weight: 2 }))).toEqual([
    [10, 5, 99, 94],
    [110, 5, 289, 94],
  ]);
});

test("limits come before weights, and a view that cannot fill its cell is aligned", () => {
  const frames = laidOut(
    {},
    fixed(19, 9),
    box({ minSize: [199, 0] }),
    box(),
    fixed(19, 9, { verticalAlignment: "B_ALIGN_BOTTOM" }),
  );
  expect(frames).toEqual([
    [0, 45, 19, 54],
    [20, 0, 219, 99],
    [220, 0, 279, 99],
    [280, 90, 299, 99],
  ]);
});

test("glue pushes views apart, a strut keeps its length and a hidden view takes no room", () => {
  const children = [
    fixed(9, 9),
    { class: "BGlue" },
    box({ hidden: true }),
    fixed(9, 9),
    { class: "BStrut", length: 20 },
  ];
  const frames = laidOut({ orientation: "B_VERTICAL" }, ...children);
  expect([frames[0], frames[3]]).toEqual([
    [0, 0, 9, 9],
    [0, 70, 9, 79],
  ]);
});

test("a grid fills its rows around pinned cells, and a span leaves a narrow column narrow", () => {
  const children = [
    fixed(39, 19),
    box(),
    box({ cell: [0, 1, 2, 1], minSize: [199, 0] }),
    fixed(19, 19),
  ];
  const ui = mount({
    class: "BGridView",
    frame: [0, 0, 299, 99],
    horizontalSpacing: 10,
    verticalSpacing: 0,
    rowWeights: [0],
    children,
  });
  expect(framesIn(ui.window.childAt(0))).toEqual([
    [0, 0, 39, 19],
    [50, 0, 299, 19],
    [0, 20, 299, 79],
    [0, 80, 19, 99],
  ]);
});

test("a grid refuses a cell that is taken", () => {
  const children = [box({ name: "first", cell: [0, 0, 2, 1] }), box({ cell: [1, 0] })];
  expect(() => mount({ class: "BGridView", children })).toThrow(
    'children[1].cell: View "first" has that cell already.',
  );
  const grid = new BGridView();
  expect([0, 0].map((column) => grid.gridLayout().addView(new BView(), column, 0))).toEqual([
    true,
    false,
  ]);
});

test("a document with no frames gets a column in a window that fits it and follows it", async () => {
  const row = {
    class: "BGroupView",
    name: "row",
    children: [fixed(49, 19), fixed(49, 19, { name: "last" })],
  };
  const ui = launch({ windows: [{ children: [fixed(99, 29), row] }] });
  const window = ui.app.windowAt(0);
  expect(window.bounds().toJSON()).toEqual([0, 0, 132, 82]);
  expect(window.frame().contains(ui.desktop.screen.frame().center())).toBe(true);

  await ui.hey("set Spacing of View row of Window 0 to 41");
  expect(window.bounds().width()).toBe(162);
  expect(await ui.hey("get Frame of View last of Window 0")).toEqual([91, 0, 140, 19]);
});

test("Be's setters change a grid, and a script can set the layout that it got", async () => {
  const ui = mount({
    class: "BView",
    frame: [0, 0, 99, 19],
    layout: { class: "BGridLayout" },
    children: [{ class: "BView" }, { class: "BView" }],
  });
  const view = ui.window.childAt(0);
  const widths = () => view.children().map((child) => child.frame().width() + 1);
  ui.run(() => {
    view.getLayout().setSpacing(0, 0);
    view.getLayout().setColumnWeight(1, 3);
  });
  expect(widths()).toEqual([25, 75]);
  const text = await ui.hey("get Layout of View 0 of Window 0");
  await ui.hey([
    ..."set Layout of View 0 of Window 0 to".split(" "),
    text.replace("[1,3]", "[3,1]"),
  ]);
  expect(widths()).toEqual([75, 25]);
  ui.run(() => view.childAt(1).setExplicitMinSize({ width: 59, height: -1 }));
  expect(widths()).toEqual([40, 60]);
});
