import { expect, test } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import { B_TRANSPARENT_COLOR, BRect, BView, BWindow } from "../index.js";
import { recordScreen } from "./scene.js";

const [red, green, blue, panel] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [216, 216, 216],
];
const view = (name, frame, viewColor, children = []) =>
  new BView({ name, frame, viewColor, children });
const look = async (ui, target, options = {}) =>
  Pixels.of(await paint(ui.desktop, { target, ...options }));
const content = (ui) => look(ui, "Window 0", { decorated: false });

test("a child is clipped to its parent, and scrolls with it", async () => {
  const parent = view("parent", [10, 10, 29, 29], red, [view("child", [15, 15, 99, 99], green)]);
  const ui = mount(parent);
  const diagonal = (pixels) => [9, 10, 24, 25, 29, 30].map((n) => pixels.at(n, n));
  expect(diagonal(await content(ui))).toEqual([panel, red, red, green, green, panel]);
  parent.scrollTo(1, 1);
  expect(diagonal(await content(ui))).toEqual([panel, red, green, green, green, panel]);
});

test("a transparent view shows what is behind, and a hidden one nothing", async () => {
  const clear = view("clear", [0, 0, 9, 9], B_TRANSPARENT_COLOR);
  const hidden = view("hidden", [0, 0, 9, 9], green);
  const ui = mount(view("back", [0, 0, 9, 9], red), clear, hidden);
  hidden.hide();
  expect((await look(ui, "View clear of Window 0")).at(5, 5)).toEqual(red);
  await expect(look(ui, "View hidden of Window 0")).rejects.toThrow("is hidden");
});

test("draw() goes under the children and drawAfterChildren() over them", async () => {
  const parent = view("parent", [0, 0, 3, 0], red, [view("child", [1, 0, 2, 0], green)]);
  parent.setHighColor(blue);
  parent.draw = () => parent.fillRect([0, 0, 1, 0]);
  parent.drawAfterChildren = () => parent.fillRect([2, 0, 2, 0]);
  const pixels = await look(mount(parent), "View parent of Window 0");
  expect([0, 1, 2, 3].map((x) => pixels.at(x, 0))).toEqual([blue, green, blue, red]);
});

test("only the views in an area draw, and are told which part", () => {
  const [near, far] = [view("near", [10, 10, 50, 50], red), view("far", [200, 200, 250, 250], red)];
  const updates = [];
  near.draw = far.draw = (rect) => updates.push(rect.toJSON());
  const ui = mount(near, far);
  near.scrollTo(0, 1000);
  recordScreen(ui.desktop, [new BRect(100, 100, 119, 119)]);
  expect(updates).toEqual([[0, 1000, 9, 1009]]);
});

test("a draw() that throws is reported, and spoils only its own view", async () => {
  const broken = view("broken", [0, 0, 9, 9], red, [view("child", [0, 0, 1, 1], blue)]);
  broken.draw = () => {
    broken.pushState();
    broken.clipToRect([0, 0, 0, 0]);
    throw new Error("Out of ink");
  };
  const ui = mount(broken, view("sound", [10, 0, 19, 9], green));
  const pixels = await content(ui);
  expect([pixels.at(1, 1), pixels.at(5, 5), pixels.at(15, 5)]).toEqual([blue, red, green]);
  expect(ui.drain).toThrow("Out of ink");
});

test("a window is pictured whole, though covered or off the screen", async () => {
  const ui = mount(view("fill", [0, 0, 499, 399], green));
  const alone = await look(ui, "Window 0");
  expect((await look(ui)).crop(95, 95, 510, 410).at(5, 5)).toEqual(green);
  ui.run(() => {
    new BWindow({ frame: [0, 0, 300, 300] }).show();
    ui.window.moveTo(-77, -33);
    ui.window.activate();
    ui.desktop.screen.raise(ui.app.windowAt(1));
  });
  expect((await look(ui)).at(50, 50)).toEqual(panel);
  expect((await look(ui, "Window 0")).differenceFrom(alone)).toBeUndefined();
});

test("a view that is scrolled out of sight is refused", async () => {
  const ui = mount(view("parent", [0, 0, 9, 9], red, [view("child", [20, 20, 29, 29], green)]));
  await expect(look(ui, "View child of Window 0")).rejects.toThrow(/No part of .*"child" shows/);
});
