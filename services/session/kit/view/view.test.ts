import { expect, test } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import { BPoint, BView } from "../index.js";

const view = (name, keys = {}) => new BView({ name, frame: [10, 10, 109, 109], ...keys });

test.each([
  ["B_FOLLOW_NONE", [10, 10, 29, 29]],
  ["B_FOLLOW_LEFT_TOP", [10, 10, 29, 29]],
  ["B_FOLLOW_ALL", [10, 10, 40, 50]],
  ["B_FOLLOW_RIGHT | B_FOLLOW_BOTTOM", [21, 31, 40, 50]],
  ["B_FOLLOW_LEFT_RIGHT | B_FOLLOW_TOP", [10, 10, 40, 29]],
  ["B_FOLLOW_H_CENTER | B_FOLLOW_V_CENTER", [15, 20, 34, 39]],
])("%s follows a parent that grows by 11 and 21", (resizingMode, frame) => {
  const child = view("child", { frame: [10, 10, 29, 29], resizingMode });
  view("parent", { children: [child] }).resizeBy(11, 21);
  expect(child.frame().toJSON()).toEqual(frame);
});

test("parents hear first that they are attached, and last that all are", () => {
  const log: string[] = [];
  class Logging extends BView {}
  for (const hook of ["attachedToWindow", "allAttached", "detachedFromWindow", "allDetached"]) {
    Logging.prototype[hook] = function () {
      log.push(`${hook} ${this.name()}${this.window() ? "" : " without a window"}`);
    };
  }
  const outer = new Logging({ name: "outer", children: [new Logging({ name: "inner" })] });
  mount(outer).run(() => outer.removeSelf());
  expect(log).toEqual([
    ...[
      "attachedToWindow outer",
      "attachedToWindow inner",
      "allAttached inner",
      "allAttached outer",
    ],
    ...[
      "detachedFromWindow outer",
      "detachedFromWindow inner",
      "allDetached inner",
      "allDetached outer",
    ],
  ]);
});

test("a view cannot have two parents, or lie inside itself", () => {
  const inner = view("inner");
  const outer = view("outer", { children: [inner] });
  expect(() => view("other").addChild(inner)).toThrow("it has a parent already");
  expect(() => inner.addChild(outer)).toThrow("it would lie inside itself");
  expect([outer.parent(), inner.parent(), outer.countChildren()]).toEqual([null, outer, 1]);
});

test("coordinates allow for scrolling at each level", () => {
  const inner = view("inner");
  const outer = view("outer", { children: [inner] });
  mount(outer).run(() => outer.scrollTo(0, 30));
  expect(outer.bounds().toJSON()).toEqual([0, 30, 99, 129]);
  expect(inner.convertToScreen(BPoint.origin).toJSON()).toEqual([120, 90]);
  expect(inner.convertFromScreen(new BPoint(125, 95)).toJSON()).toEqual([5, 5]);
  expect(inner.visibleOnScreen().toJSON()).toEqual([120, 110, 209, 189]);
});

test("a view that is hidden or removed gives up the focus, and keeps its id", () => {
  const inner = view("inner");
  const outer = view("outer", { children: [inner] });
  const ui = mount(outer);
  const id = inner.id();
  for (const lose of [() => outer.hide(), () => outer.removeSelf()]) {
    ui.run(() => inner.makeFocus());
    expect(ui.window.currentFocus()).toBe(inner);
    ui.run(lose);
    expect(ui.window.currentFocus()).toBe(null);
    outer.setHideCount(0);
  }
  ui.run(() => ui.window.addChild(outer));
  expect(inner.id()).toBe(id);
});

test("the change feed lists what was created, changed and removed, each once", () => {
  const [kept, gone, brief, fresh] = ["kept", "gone", "brief", "fresh"].map((name) => view(name));
  const ui = mount(kept, gone);
  ui.desktop.run(() => {
    kept.moveBy(1, 1);
    kept.moveBy(1, 1);
    gone.moveBy(1, 1);
    gone.removeSelf();
    kept.addChild(brief);
    brief.removeSelf();
    kept.addChild(fresh);
    fresh.hide();
  });
  const { created, changed, removed } = ui.drain();
  expect([[...created], [...removed]]).toEqual([[fresh], [gone]]);
  expect(new Set(changed.keys())).toEqual(new Set([kept, ui.window]));
  expect(changed.get(kept)).toContain("frame");
});

test("it knows its siblings, and where the pointer is", () => {
  const ui = mount(
    ...["a", "b"].map((name) => ({ class: "BView", name, frame: [10, 20, 59, 69] })),
  );
  const [a, b] = ["a", "b"].map((name) => ui.window.findView(name));
  expect([a.previousSibling(), a.nextSibling(), b.previousSibling(), b.nextSibling()]).toEqual([
    null,
    b,
    a,
    null,
  ]);
  ui.input({ type: "pointerDown", at: [115, 127] });
  const { where, buttons } = a.getMouse();
  expect([where.toJSON(), buttons]).toEqual([[5, 7], 1]);
  expect(ui.window.convertToScreen(where).toJSON()).toEqual([105, 107]);
});

test("a script can get what a method only reads, and cannot get one that acts", async () => {
  const ui = mount({ class: "BView", frame: [10, 20, 59, 69] });
  expect(await ui.hey("get Bounds of View 0 of Window 0")).toEqual([0, 0, 49, 49]);
  await expect(ui.hey("get Quit of Window 0")).rejects.toThrow("It takes: do");
});
