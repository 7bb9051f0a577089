import { expect, test, vi } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import * as kit from "../index.js";

const { BScrollView, BView, B_HORIZONTAL, B_VERTICAL } = kit;

function around(options = {}, targetOptions = {}) {
  const target = new BView({ name: "target", frame: [10, 10, 109, 109], ...targetOptions });
  return { target, view: new BScrollView({ name: "scroller", target, ...options }) };
}
const both = { horizontal: true, vertical: true };
const frames = (view) => view.children().map((child) => child.frame().toJSON());
const inWindow = (keys) =>
  launch({ windows: [{ class: "BWindow", frame: [50, 50, 349, 249], ...keys }] });

test("SCROLL-1 SCROLL-2 SCROLL-3 SCROLL-4 SCROLL-5 it wraps its bars around a target that stays put", () => {
  const { view, target } = around(both);
  expect(view.frame().toJSON()).toEqual([8, 8, 125, 125]);
  expect(view.children().map((child) => child.name())).toEqual(["_HSB_", "_VSB_", "target"]);
  expect(frames(view)).toEqual([
    [1, 102, 102, 116],
    [102, 1, 116, 102],
    [2, 2, 101, 101],
  ]);
  expect(view.convertToParent(target.frame()).toJSON()).toEqual([10, 10, 109, 109]);
});

test("SCROLL-6 SCROLL-7 the target is told, and must have no parent", () => {
  const target = new BView();
  const told = vi.spyOn(target, "targetedByScrollView");
  const view = new BScrollView({ target });
  expect(() => new BScrollView({ target })).toThrow("has a parent already");
  view.setTarget(null);
  expect(told.mock.calls).toEqual([[view], [null]]);
});

test("SCROLL-8 SCROLL-17 a new border or bar moves its frame and not the target", () => {
  const { view, target } = around({ vertical: true });
  expect(view.border()).toBe(kit.B_FANCY_BORDER);
  view.setBorder(kit.B_PLAIN_BORDER);
  expect(view.frame().toJSON()).toEqual([9, 9, 124, 110]);
  view.setBorder(kit.B_NO_BORDER);
  view.setHasScrollBar(B_HORIZONTAL, true);
  expect(view.frame().toJSON()).toEqual([10, 10, 124, 124]);
  expect(view.convertToParent(target.frame()).toJSON()).toEqual([10, 10, 109, 109]);
});

test("SCROLL-9 a target that follows all sides keeps filling it, and another does not", () => {
  const views = [around(both, { resizingMode: kit.B_FOLLOW_ALL }).view, around(both).view];
  for (const view of views) view.resizeBy(20, 10);
  expect(frames(views[0])).toEqual([
    [1, 112, 122, 126],
    [122, 1, 136, 112],
    [2, 2, 121, 111],
  ]);
  expect(frames(views[1])[2]).toEqual([2, 2, 101, 101]);
});

test("SCROLL-10 SCROLL-16 it has the bars asked for, ranging from 0 to 1000", () => {
  const { view } = around({ vertical: true });
  expect(view.scrollBar(B_VERTICAL)?.getRange()).toEqual([0, 1000]);
  expect(view.scrollBar(B_HORIZONTAL)).toBeNull();
});

test("SCROLL-11 a border adds to its flags, and name and mode are as given", () => {
  const { view } = around({ resizingMode: kit.B_FOLLOW_ALL });
  expect([view.name(), view.resizingMode()]).toEqual(["scroller", kit.B_FOLLOW_ALL]);
  expect(view.flags()).toBe(kit.B_WILL_DRAW | kit.B_FRAME_EVENTS);
  expect(around({ flags: kit.B_FULL_UPDATE_ON_RESIZE }).view.flags()).toBe(0xa0000000);
  expect(around({ border: "B_NO_BORDER" }).view.flags()).toBe(0);
});

test("SCROLL-12 SCROLL-14 attaching keeps its high colour, and deleting takes its parts along", async () => {
  const { view, target } = around(both);
  const ui = mount(view);
  expect(view.highColor()).toEqual(new BView().highColor());
  await ui.hey("delete View scroller of Window 0");
  expect([target, view.scrollBar(B_VERTICAL)!].map((each) => each.desktop())).toEqual([
    undefined,
    undefined,
  ]);
});

test.each([
  ["B_DOCUMENT_WINDOW_LOOK", 188],
  ["B_TITLED_WINDOW_LOOK", 202],
])("SCROLL-13 in the corner of a %s, a lone bar ends at %i", async (look, bottom) => {
  const target = { class: "BView", frame: [0, 0, 285, 199] };
  const ui = inWindow({ look, children: [{ class: "BScrollView", vertical: true, target }] });
  expect(await ui.hey("get Frame of View _VSB_ of Window 0")).toEqual([288, 1, 302, bottom]);
});

test("SCROLL-15 SCROLL-18 SCROLL-21 its border is drawn, and is blue while a list has the focus", async () => {
  const target = new kit.BListView({ name: "list", frame: [10, 10, 109, 109] });
  const view = new BScrollView({ name: "scroller", target });
  const ui = mount(view);
  const edge = async () =>
    Pixels.of(await paint(ui.desktop, { target: "View scroller of Window 0" })).at(1, 50);
  expect(await edge()).toEqual([129, 129, 129]);
  ui.click("View list of Window 0");
  expect(await edge()).toEqual([0, 0, 229]);
  expect(view.setBorderHighlighted(false)).toBe(kit.B_OK);
  expect(await edge()).toEqual([129, 129, 129]);
});

test("SCROLL-19 SCROLL-20 other borders cannot be highlighted", () => {
  const { view } = around();
  view.setBorderHighlighted(true);
  view.setBorder(kit.B_PLAIN_BORDER);
  expect(view.setBorderHighlighted(true)).toBe(kit.B_ERROR);
  expect(view.setBorderHighlighted(false)).toBe(kit.B_OK);
  expect(view.isBorderHighlighted()).toBe(false);
});

test("given its own frames again, it opens as it was", () => {
  const { view, target } = around(both);
  view.resizeBy(30, 30);
  const again = around({ ...both, frame: view.frame() }, { frame: target.frame() }).view;
  expect(frames(again)).toEqual(frames(view));
});

test("in a layout it goes by its target's hints, and the target fills it", async () => {
  const scroller = (name, hints) => ({
    class: "BScrollView",
    vertical: true,
    target: { class: "BListView", name, ...hints },
  });
  const ui = inWindow({
    layout: { orientation: "B_HORIZONTAL", spacing: 0 },
    children: [scroller("a", { maxSize: [60, -1], weight: 5 }), scroller("b", {})],
  });
  expect(await ui.hey("get Frame of View a of Window 0")).toEqual([2, 2, 62, 197]);
  expect(await ui.hey("get Frame of View 1 of Window 0")).toEqual([79, 0, 299, 199]);
  expect((ui.find("View 0 of Window 0") as kit.BView).layoutHints().weight).toBe(5);
  expect(await ui.hey("get Weight of View 0 of Window 0")).toBe(1);
});

test("a form taller than it scrolls, and a click brings a control into view", () => {
  const children = [...Array(30).keys()].map((n) => ({
    class: "BButton",
    name: `b${n}`,
    label: "Go",
    message: "push",
  }));
  const target = { class: "BGroupView", orientation: "B_VERTICAL", children };
  const ui = inWindow({ layout: {}, children: [{ class: "BScrollView", vertical: true, target }] });
  ui.click("View b29 of Window 0");
  expect(ui.sent()).toEqual(["push"]);
  expect((ui.find("Window 0") as kit.BWindow).frame().height()).toBe(199);
});

test("scripts for its target's properties reach the target", async () => {
  const target = { class: "BListView", items: ["a", "b"], message: "pick" };
  const ui = mount({ class: "BScrollView", name: "scroller", target });
  expect(await ui.hey("count Item of View scroller of Window 0")).toBe(2);
  await ui.hey("do Item b of View scroller of Window 0");
  expect(ui.sent()).toEqual(["pick"]);
  expect(await ui.hey("get InternalName of View scroller of Window 0")).toBe("scroller");
});

test("around a small form it still fills its layout", () => {
  const target = { class: "BGroupView", children: [{ class: "BCheckBox", label: "One" }] };
  const children = [{ class: "BScrollView", vertical: true, target }];
  const ui = launch({ windows: [{ frame: [100, 100, 400, 250], layout: {}, children }] });
  expect(ui.find("View 0 of Window 0").frame().toJSON()).toEqual([0, 0, 300, 150]);
});
