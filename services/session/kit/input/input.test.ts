import { describe, expect, test } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import * as kit from "../index.js";
import { decorOf } from "../window/decor.js";

class Probe extends kit.BView {
  log: string[] = [];
  captures = false;
  override mouseDown(where) {
    const { clicks, modifiers, buttons } = this.currentEvent();
    this.log.push(
      `down ${where.toJSON()} clicks ${clicks} buttons ${buttons} modifiers ${modifiers}`,
    );
    if (this.captures) this.setMouseEventMask();
  }
  override mouseUp(where) {
    this.log.push(`up ${where.toJSON()}${this.currentEvent().cancelled ? " cancelled" : ""}`);
  }
  override mouseMoved(where, transit) {
    this.log.push(`${["entered", "inside", "exited", "outside"][transit]} ${where.toJSON()}`);
  }
  override keyDown(bytes) {
    this.log.push(`key ${bytes}`);
    super.keyDown(bytes);
  }
}

const probe = (name, keys = {}) =>
  new Probe({ name, frame: [10, 10, 50, 50], flags: "B_NAVIGABLE", ...keys });
const at = (type, x, y) => ({ type, at: [x, y] });

describe("the mouse", () => {
  test("goes to the deepest view that shows, in that view's coordinates", () => {
    const [inner, hidden] = [probe("inner"), probe("hidden", { hidden: true })];
    const ui = mount(probe("outer", { frame: [0, 0, 99, 99], children: [inner, hidden] }));
    ui.click("View inner of Window 0", { clicks: 2, button: "secondary", modifiers: ["Shift"] });
    expect(inner.log).toEqual([
      "entered 20,20",
      ...[1, 2].flatMap((clicks) => [
        `down 20,20 clicks ${clicks} buttons 2 modifiers 1`,
        "up 20,20",
      ]),
    ]);
    expect(hidden.log).toEqual([]);
  });

  test("stays with a view that captures it, along the line of a drag", () => {
    const view = Object.assign(probe("v"), { captures: true });
    mount(view).input({ type: "drag", target: "View v of Window 0", by: [60, 30], steps: 3 });
    expect(view.log.slice(2)).toEqual([
      "inside 40,30",
      "exited 60,40",
      "outside 80,50",
      "up 80,50",
    ]);
  });

  test("counts raw presses as a double click only while they are close in time", () => {
    const view = probe("v");
    const ui = mount(view);
    const press = () => ui.input(at("pointerDown", 120, 120), { type: "pointerUp" });
    press();
    press();
    ui.run(() => ui.desktop.clock.advance(501));
    press();
    expect(view.log.flatMap((line) => /clicks (\d)/.exec(line)?.[1] ?? [])).toEqual([
      "1",
      "2",
      "1",
    ]);
  });

  test("releasing everything cancels a gesture and lets go of the modifiers", () => {
    const view = Object.assign(probe("v"), { captures: true });
    const ui = mount(view);
    ui.input({ type: "keyDown", key: "Control" }, at("pointerDown", 120, 120), { type: "release" });
    expect(view.log.at(-1)).toBe("up 10,10 cancelled");
    expect([ui.desktop.input().buttons(), ui.desktop.input().modifiers()]).toEqual([0, 0]);
  });

  test("raw messages from a script reach the hooks", async () => {
    const view = probe("v");
    const ui = mount(view);
    await ui.hey("_MDN of View v of Window 0 with where=BPoint(3,4) and buttons=2");
    await ui.hey("_MUP of Window 0 with where=BPoint(15,15)");
    await ui.hey("let View v of Window 0 do _KYD with bytes=é");
    expect(view.log).toEqual(["down 3,4 clicks 1 buttons 2 modifiers 0", "up 5,5", "key é"]);
  });
});

describe("the keyboard", () => {
  const focusAfter = (ui, key) => (ui.press(key), ui.window.currentFocus()?.name());

  test("Tab visits navigable views that show, in order, and wraps", () => {
    const ui = mount(
      probe("a", { children: [probe("b")] }),
      probe("x", { flags: 0 }),
      probe("y", { hidden: true }),
      probe("c"),
    );
    const keys = ["Tab", "Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab"];
    expect(keys.map((key) => focusAfter(ui, key))).toEqual(["a", "b", "c", "a", "c", "b"]);
  });

  test("Option+Tab and Control+Tab jump to the first view of the next group", () => {
    const group = (name) =>
      probe(name, { flags: "B_NAVIGABLE_JUMP", children: [probe(`${name}1`), probe(`${name}2`)] });
    const ui = mount(group("a"), group("b"));
    expect(["Tab", "Option+Tab", "Control+Tab"].map((key) => focusAfter(ui, key))).toEqual([
      "a1",
      "b1",
      "a1",
    ]);
  });

  test("text goes to the focus, and a Command key to a shortcut or nowhere", () => {
    const view = probe("v");
    const ui = mount(view);
    const heard: number[] = [];
    view.messageReceived = ({ what }) => heard.push(what);
    ui.window.addShortcut("k", kit.B_SHIFT_KEY, "mine");
    ui.type("a😀+", "View v of Window 0");
    ui.press("Shift+a", "+", "Command+K", "Command+Shift+K", "Command+C");
    expect(view.log).toEqual(["a", "😀", "+", "A", "+"].map((key) => `key ${key}`));
    expect(heard).toEqual([kit.fourCC("mine"), kit.B_COPY]);
    ui.press("Command+W");
    expect(ui.app.countWindows()).toBe(0);
    expect(() => ui.press("a")).toThrow("No window is active");
  });

  test("typing at a view that takes no keys is refused, and the focus stays", () => {
    const [field, plain] = [probe("field"), probe("plain", { flags: 0 })];
    const ui = mount(field, plain, new kit.BStringView({ name: "label", text: "Name:" }));
    ui.type("a", "View field of Window 0");
    expect(() => ui.type("b", "View label of Window 0")).toThrow('"label" cannot take keys.');
    expect(ui.window.currentFocus()).toBe(field);
    ui.type("c", "View plain of Window 0");
    expect([field.log, plain.log]).toEqual([["key a"], ["key c"]]);
  });

  test("a key that does not exist is refused with the nearest name", () => {
    expect(() => mount().press("Command+Entr")).toThrow(
      'No key is named "Entr". Did you mean Enter?',
    );
  });
});

describe("windows", () => {
  const window = (title, left, keys = {}) => ({
    title,
    frame: [left, 100, left + 199, 299],
    ...keys,
  });
  const order = (ui) =>
    ui.desktop.screen
      .windows()
      .map((each) => each.title() + (each.isActive() ? "*" : ""))
      .join(" ");
  const partOf = (ui, pick) =>
    pick(decorOf(ui.app.windowAt(0)))
      .center()
      .toJSON();

  test("a click raises and activates, but never above a floating window", () => {
    const ui = launch({
      windows: [
        window("A", 100),
        window("F", 500, { type: "B_FLOATING_WINDOW" }),
        window("B", 150),
      ],
    });
    expect(order(ui)).toBe("A B* F");
    ui.input(at("click", 110, 200));
    expect(order(ui)).toBe("B A* F");
    ui.input({ type: "click", target: "Window A", button: "secondary" });
    expect(order(ui)).toBe("A B F*");
  });

  test("the tab drags, the corner resizes within the limits, and flags forbid each", async () => {
    const ui = launch({ windows: [window("A", 100, { maxSize: [220, 500] })] });
    const gestures = () => {
      ui.input({ type: "drag", target: "Window A", by: [10, 20] });
      ui.input({
        type: "drag",
        at: decorOf(ui.app.windowAt(0)).border.rightBottom().toJSON(),
        by: [50, 50],
      });
    };
    gestures();
    expect(await ui.hey("get Frame of Window A")).toEqual([110, 120, 330, 369]);
    await ui.hey(`set Flags of Window A to ${kit.B_NOT_MOVABLE | kit.B_NOT_RESIZABLE}`);
    gestures();
    expect(await ui.hey("get Frame of Window A")).toEqual([110, 120, 330, 369]);
  });

  test("the zoom button fills the screen and goes back", () => {
    const ui = launch({ screen: [800, 600], windows: [window("A", 100)] });
    const zoom = () => ui.input({ type: "click", at: partOf(ui, ({ tab }) => tab.zoom) });
    zoom();
    expect(decorOf(ui.app.windowAt(0)).extent.toJSON()).toEqual([2, 2, 797, 597]);
    zoom();
    expect(ui.app.windowAt(0).frame().toJSON()).toEqual([100, 100, 299, 299]);
  });

  test("the close button closes only if it is released over itself", () => {
    const ui = launch({ windows: [window("A", 100, { flags: "B_QUIT_ON_WINDOW_CLOSE" })] });
    const close = partOf(ui, ({ tab }) => tab.close);
    ui.input({ type: "drag", at: close, by: [60, 60] });
    expect(ui.app.countWindows()).toBe(1);
    ui.input({ type: "click", at: close });
    expect([ui.app.countWindows(), ui.desktop.hasQuit()]).toEqual([0, true]);
  });

  test("a modal window keeps clicks from the others, and an error names it", async () => {
    const children = [{ class: "BControl", name: "ok", frame: [0, 0, 50, 50] }];
    const ui = launch({
      windows: [window("A", 100, { children }), window("M", 500, { type: "B_MODAL_WINDOW" })],
    });
    ui.input(at("click", 110, 110));
    expect(order(ui)).toBe("A M*");
    expect(() => ui.click("View ok of Window A")).toThrow(
      'Control "ok" is behind the modal Window "M".',
    );
    await ui.hey("quit Window M");
    expect(order(ui)).toBe("A*");
  });
});

test.each([
  [
    "View okk",
    'No View "okk" in Window "Test". It has: ok, off, panel, secret, twin, far, under, over.',
  ],
  ["View off", 'Control "off" is disabled. Usable beside it: Control "ok",'],
  ["View secret", 'Control "secret" is hidden, because View "panel" is hidden.'],
  [
    "View twin",
    'View "twin" in Window "Test" is ambiguous. It fits 2 objects: View 3 of Window Test; View 4 of Window Test.',
  ],
  ["View far", 'Control "far" lies outside the visible part of its window.'],
  ["View under", 'Control "under" is covered by Control "over".'],
  ["Title", "cannot be used that way"],
  ["ok", "An object in it goes by that name. Write: Find ok"],
])("a click on %s says why it cannot be done", (target, reason) => {
  const control = (name, keys = {}) => ({
    class: "BControl",
    name,
    frame: [0, 0, 20, 20],
    ...keys,
  });
  const ui = mount(
    control("ok"),
    control("off", { enabled: false }),
    { class: "BView", name: "panel", hidden: true, children: [control("secret")] },
    ...[control("twin"), control("twin"), control("far", { frame: [900, 0, 920, 20] })],
    ...[control("under"), control("over")],
  );
  expect(() => ui.click(`${target} of Window 0`)).toThrow(reason);
});

test("a click at a point outside its target is refused", () => {
  const ui = mount({ class: "BButton", name: "ok", message: "okay", frame: [10, 10, 89, 39] });
  const clickAt = (...point) => ui.click("View ok of Window 0", { at: point });
  expect(() => clickAt(80, 5)).toThrow('[80, 5] lies outside Button "ok", which ends at [79, 29].');
  clickAt(79, 29);
  expect(ui.sent()).toEqual(["okay"]);
});
