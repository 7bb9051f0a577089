import { expect, test, vi } from "vitest";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import * as kit from "../index.js";

const { BTab, BTabView, BView } = kit;
const TABS = "View tabs of Window 0";

const page = (name) => ({
  class: "BGroupView",
  name,
  children: [{ class: "BButton", name: `${name}Button`, label: name, message: "push" }],
});
const tabs = [
  { label: "General", view: page("general") },
  { label: "Network", view: page("network") },
  { label: "About this program", view: page("about") },
];

function setUp(options = {}) {
  const view = new BTabView({ name: "tabs", frame: [10, 10, 409, 209], tabs, ...options });
  const ui = mount(view);
  return { ui, view, hey: (words, rest = "") => ui.hey(`${words} of ${TABS} ${rest}`) };
}
const inLayout = () =>
  launch({
    windows: [
      { class: "BWindow", layout: {}, children: [{ class: "BTabView", name: "tabs", tabs }] },
    ],
  });
const attached = (view) =>
  view
    .containerView()
    .children()
    .map((child) => child.name());
const widths = (view) => [0, 1, 2].map((index) => view.tabFrame(index).width());

test("TAB-1 TAB-2 it is a view with Haiku's defaults, whose one child holds the page", () => {
  const { view } = setUp();
  expect([view.name(), view.resizingMode(), view.flags()]).toEqual(["tabs", 0x1234, 0xae000000]);
  expect(view.children().map((child) => child.name())).toEqual(["view container"]);
  expect(view.containerView().frame().toJSON()).toEqual([3, 28, 396, 196]);
  expect(view.viewForTab(0)?.frame().toJSON()).toEqual([0, 0, 393, 168]);
});

test("TAB-3 TAB-4 TAB-5 TAB-6 tabs are as wide as usual, as the widest, or as each label needs", () => {
  const { view } = setUp();
  const fitted = tabs.map(({ label }) => Math.ceil(view.stringWidth(label)) + 20);
  expect(widths(view)).toEqual([100, 100, 100]);
  view.setTabWidth(kit.B_WIDTH_FROM_WIDEST);
  expect(widths(view)).toEqual(Array(3).fill(fitted[2]));
  view.setTabWidth(kit.B_WIDTH_FROM_LABEL);
  expect([widths(view), view.tabWidth()]).toEqual([fitted, kit.B_WIDTH_FROM_LABEL]);
});

test("TAB-7 deleting it takes its tabs and their pages out of the session", async () => {
  const { ui, view } = setUp();
  await ui.hey(`delete ${TABS}`);
  expect([view.tabAt(1)?.desktop(), view.viewForTab(1)?.desktop()]).toEqual([undefined, undefined]);
});

test("TAB-8 TAB-22 attaching selects the first tab, unless one is selected", () => {
  expect(new BTabView({ tabs }).selection()).toBe(-1);
  expect([setUp().view.selection(), setUp({ selection: 2 }).view.selection()]).toEqual([0, 2]);
  const { view } = setUp({ tabs: [] });
  view.addTab(new BView());
  expect(view.selection()).toBe(0);
  expect(() => mount({ class: "BTabView", tabs, selection: 3 })).toThrow("There is no tab 3");
});

test("TAB-9 the box gets the selected tab's frame, and is open there", async () => {
  const { ui, view } = setUp({ selection: 1 });
  const drawBox = vi.spyOn(view, "drawBox");
  const pixels = Pixels.of(await paint(ui.desktop, { target: TABS }));
  expect(drawBox.mock.calls).toEqual([[view.tabFrame(1)]]);
  expect([pixels.at(50, 25), pixels.at(150, 25)]).toEqual([
    [144, 144, 144],
    [216, 216, 216],
  ]);
});

test("TAB-10 TAB-11 TAB-12 TAB-13 arrows move the tab focus, Space and Enter select, and Tab leaves", () => {
  const { ui, view } = setUp();
  const after = (key) => (ui.press(key), `${view.focusTab()}${view.selection()}`);
  const keys = ["Tab", "ArrowLeft", "ArrowDown", "Space", "ArrowRight", "Enter", "ArrowUp"];
  expect(keys.map(after)).toEqual(["00", "20", "10", "11", "21", "22", "02"]);
  ui.press("Tab");
  expect(ui.window.currentFocus().name()).toBe("aboutButton");
});

test("TAB-14 TAB-15 a click selects a tab, others go to BView, and two more buttons step", async () => {
  const { ui, view } = setUp();
  const inherited = vi.spyOn(BView.prototype, "mouseDown");
  ui.click(`Tab Network of ${TABS}`);
  ui.click(`Tab Network of ${TABS}`);
  ui.click(TABS, { at: [390, 5] });
  const calls = inherited.mock.calls.length;
  inherited.mockRestore();
  expect([view.selection(), calls]).toEqual([1, 2]);
  await ui.reply(`_MDN ${TABS} with buttons=16`);
  expect(view.selection()).toBe(2);
  await ui.reply(`_MDN ${TABS} with buttons=8`);
  expect(view.selection()).toBe(1);
});

test("TAB-16 the focus mark goes when the window becomes inactive", async () => {
  const { ui, view } = setUp();
  const mark = async () => Pixels.of(await paint(ui.desktop, { target: TABS })).at(60, 19);
  ui.press("Tab");
  expect(await mark()).toEqual([0, 0, 229]);
  const invalidate = vi.spyOn(view, "invalidate");
  await ui.hey("create Window with title=Other and frame=BRect(700,100,800,200)");
  expect(await mark()).not.toEqual([0, 0, 229]);
  expect(invalidate).toHaveBeenCalled();
});

test("TAB-17 TAB-18 TAB-27 addTab appends, with the tab given or a new one named after the page", () => {
  const [view, tab, first] = [new BTabView({ frame: [0, 0, 300, 99] }), new BTab(), new BView()];
  view.addTab(first, tab);
  view.addTab(new BView({ name: "second" }));
  expect([view.tabAt(0), tab.view()]).toEqual([tab, first]);
  expect([view.tabAt(1)?.label(), view.tabFrame(1).toJSON()]).toEqual([
    "second",
    [111, 0, 211, 25],
  ]);
  expect([view.tabAt(2), view.tabFrame(2).isValid(), view.tabFrame(-1).isValid()]).toEqual([
    null,
    false,
    false,
  ]);
});

test("TAB-19 a removed tab keeps its page, and the selection moves down", () => {
  const { view } = setUp({ selection: 2 });
  expect(view.removeTab(3)).toBeNull();
  const tab = view.removeTab(2)!;
  expect([tab.view()?.name(), tab.view()?.window(), view.selection()]).toEqual(["about", null, 1]);
  view.removeTab(0);
  expect([view.selection(), attached(view)]).toEqual([0, ["network"]]);
  view.removeTab(0);
  expect([view.selection(), attached(view)]).toEqual([-1, []]);
});

test("TAB-20 TAB-23 TAB-24 the tab focus comes with the view's, and can be set and cleared", () => {
  const { view } = setUp({ selection: 1 });
  const steps = [
    () => view.makeFocus(),
    () => view.setFocusTab(2, true),
    () => view.makeFocus(false),
    () => view.setFocusTab(0, true),
    () => view.setFocusTab(0, false),
  ];
  expect(steps.map((step) => (step(), view.focusTab()))).toEqual([1, 2, -1, 0, -1]);
});

test("TAB-21 select deselects the old tab first, takes a disabled tab and ignores a bad index", async () => {
  const { ui, view, hey } = setUp();
  const [off, on] = [vi.spyOn(view.tabAt(0)!, "deselect"), vi.spyOn(view.tabAt(1)!, "select")];
  view.tabAt(1)?.setEnabled(false);
  await expect(hey("do Tab 1")).rejects.toThrow("is disabled");
  ui.click(TABS, { at: [150, 10] });
  expect(view.selection()).toBe(0);
  view.select(1);
  view.select(7);
  expect(off).toHaveBeenCalledBefore(on);
  expect([view.selection(), view.focusTab()]).toEqual([1, 1]);
});

test("TAB-25 TAB-26 taller tabs take their room from the container", () => {
  const { view } = setUp();
  view.setTabHeight(35);
  expect([view.tabHeight(), view.frame().height()]).toEqual([35, 199]);
  expect(view.containerView().frame().toJSON()).toEqual([3, 38, 396, 196]);
  expect(view.viewForTab(2)?.frame().height()).toBe(158);
});

test("TAB-31 only the selected page is attached, but in a layout all are and one shows", async () => {
  const { view } = setUp();
  view.select(1);
  expect(attached(view)).toEqual(["network"]);
  const ui = inLayout();
  const laidOut = ui.find(TABS) as kit.BTabView;
  ui.click(`Tab 1 of ${TABS}`);
  expect(attached(laidOut)).toEqual(["general", "network", "about"]);
  expect(laidOut.tabs().map((tab) => tab.view()?.isHidden())).toEqual([true, false, true]);
  ui.click("View networkButton of Window 0");
  expect(ui.sent()).toEqual(["push"]);
  expect(copyOf(ui).tree()).toEqual(ui.tree());
});

test("without a frame it has room for its largest page", () => {
  const sized = (preferredSize) => ({ view: { class: "BView", preferredSize } });
  const view = new BTabView({ tabs: [sized([300, 50]), sized([100, 150])] });
  mount(view);
  expect(view.viewForTab(0)?.frame().toJSON()).toEqual([0, 0, 300, 150]);
});

test("scripts select, create and delete tabs by label, and reach a page that does not show", async () => {
  const { view, hey } = setUp();
  expect(await hey("get Label of View 0 of View of Tab Network")).toBe("network");
  await hey("do Tab Network");
  await hey("create Tab 0", "with label=First");
  expect([await hey("count Tab"), view.selection()]).toEqual([4, 2]);
  await hey("delete Tab Network");
  await hey("set Selection", "to First");
  expect([view.selection(), attached(view)]).toEqual([0, []]);
  await expect(hey("set Selection", "to Nope")).rejects.toThrow("It has: First, General");
});

test.each([() => setUp().ui, inLayout])(
  "a click on another tab's view says that the tab is not selected",
  (open) => {
    const ui = open();
    for (const target of ["View networkButton of Window 0", `View of Tab 1 of ${TABS}`]) {
      expect(() => ui.click(target)).toThrow('Tab "Network", which is not selected');
    }
    const check = (node) => {
      expect(ui.find(node.specifier).id()).toBe(node.id);
      node.children.forEach(check);
    };
    ui.tree().children.forEach(check);
  },
);
