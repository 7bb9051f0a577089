import { expect, test } from "vitest";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { B_HORIZONTAL, B_VERTICAL, BScrollBar, BView } from "../index.js";

const BAR = "View bar of Window 0";

function setUp(options = {}) {
  const target = new BView({ name: "page", frame: [20, 0, 219, 199] });
  const keys = { name: "bar", frame: [0, 0, 14, 199], max: 500, smallStep: 5, largeStep: 50 };
  const bar = new BScrollBar({ ...keys, target, ...options } as never);
  const ui = mount(bar, target);
  const hold = (y) => ui.input({ type: "pointerDown", target: BAR, at: [7, y] });
  return { ui, bar, target, hold };
}

test("its value is rounded, kept in range and passed on to the target, both ways", () => {
  const { bar, target } = setUp();
  bar.setValue(20.6);
  expect(target.bounds().top).toBe(21);
  target.scrollTo(0, 9000);
  expect(bar.value()).toBe(500);
  bar.setRange(0, 100.4);
  expect(target.bounds().top).toBe(100);
  bar.setRange(5, 1);
  expect([bar.getRange(), bar.canScroll()]).toEqual([[0, 0], false]);
});

test("it follows the edge that it lies along", () => {
  expect(new BScrollBar({ orientation: B_VERTICAL }).resizingMode()).toBe(0x1434);
  expect(new BScrollBar({ orientation: B_HORIZONTAL }).resizingMode()).toBe(0x3234);
});

test("an arrow takes a small step and the track a large one", () => {
  const { ui, bar } = setUp();
  const after = (y) => (ui.click(BAR, { at: [7, y] }), bar.value());
  expect([after(195), after(170), after(5), after(17)]).toEqual([5, 55, 50, 0]);
});

test("a held arrow repeats by the session's clock, rests off the arrow and ends on release", () => {
  const { ui, bar, hold } = setUp();
  const after = (ms) => (ui.desktop.clock.advance(ms), bar.value());
  hold(195);
  expect([after(249), after(1), after(100)]).toEqual([5, 10, 30]);
  ui.input({ type: "pointerMove", target: BAR, at: [80, 195] });
  expect(after(1000)).toBe(30);
  ui.input({ type: "pointerMove", target: BAR, at: [7, 195] });
  expect(after(25)).toBe(35);
  ui.input({ type: "pointerUp" });
  expect(after(1000)).toBe(35);
});

test("a held track pages until the thumb is under the pointer", () => {
  const { ui, bar, hold } = setUp();
  hold(100);
  ui.desktop.clock.advance(5000);
  expect(bar.value()).toBe(250);
});

test("a script's raw press takes one step and leaves nothing ticking", async () => {
  const { ui, bar } = setUp();
  await ui.reply(`_MDN ${BAR} with where=BPoint(7,195)`);
  ui.desktop.clock.advance(5000);
  expect(bar.value()).toBe(5);
});

test("the thumb can be dragged, past the end too", () => {
  const { ui, bar } = setUp({ proportion: 0.5 });
  ui.input({ type: "drag", target: BAR, by: [40, 17] });
  expect(bar.value()).toBe(100);
  ui.input({ type: "drag", target: BAR, by: [0, 900] });
  expect(bar.value()).toBe(500);
});

test("a hundred small turns of the wheel scroll exactly as far as one large one", () => {
  const { ui, bar } = setUp();
  const turn = (deltaY, more = {}) =>
    ui.input({ type: "wheel", target: "View page of Window 0", deltaY, ...more });
  for (let count = 0; count < 100; count++) turn(0.01);
  expect(bar.value()).toBe(15);
  turn(1);
  turn(1, { modifiers: ["Option"] });
  turn(-1, { target: BAR });
  expect(bar.value()).toBe(65);
});

test("in a document it names a sibling, which may come later", async () => {
  const ui = mount(
    { class: "BScrollBar", name: "bar", target: "page", value: 25 },
    { class: "BView", name: "page" },
  );
  expect(await ui.hey("get ScrollOffset of View page of Window 0")).toEqual([0, 25]);
  await expect(ui.hey(`set Target of ${BAR} to pgae`)).rejects.toThrow("Beside it are: page");
  const copy = copyOf(ui);
  await copy.hey(`set Value of ${BAR} to 40`);
  expect(await copy.hey("get ScrollOffset of View page of Window 0")).toEqual([0, 40]);
  expect(() => mount({ class: "BScrollBar", target: "page" })).toThrow('no sibling "page"');
});

test("deleting either the bar or its target cuts their link, and moving one does not", async () => {
  const first = setUp();
  first.ui.run(() => {
    first.bar.removeSelf();
    first.ui.window.addChild(first.bar);
  });
  expect(first.target.scrollBar(B_VERTICAL)).toBe(first.bar);
  await first.ui.hey(`delete ${BAR}`);
  first.target.scrollTo(0, 9000);
  expect([first.target.scrollBar(B_VERTICAL), first.target.bounds().top]).toEqual([null, 9000]);

  const second = setUp();
  await second.ui.hey("delete View page of Window 0");
  expect(second.bar.target()).toBeNull();
});
