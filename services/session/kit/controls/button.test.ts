import { expect, test } from "vitest";
import { mouseOn, pixelsOf, sentField } from "../../../../test/support/controls.js";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { classOf, stateOf } from "../host.js";
import * as kit from "../index.js";

const OK = "View ok of Window 0";

class Watched extends kit.BButton {
  calls = [];
  values = [];

  makeDefault(isDefault) {
    this.calls.push(isDefault);
    super.makeDefault(isDefault);
  }

  setValue(value) {
    this.values.push(value);
    super.setValue(value);
  }
}

function buttons(keys = {}) {
  const frame = [10, 10, 109, 49];
  const ok = new Watched({ name: "ok", label: "OK", message: "okay", frame, ...keys });
  const no = new Watched({ name: "no", label: "No", message: "nope", frame: [150, 10, 249, 49] });
  const ui = mount(ok, no);
  return { ui, ok, no, mouse: mouseOn(ui, ok) };
}

test("BUTTON-1 takes a control's and a view's options, and always draws", () => {
  const { ok } = buttons({ resizingMode: "B_FOLLOW_RIGHT", flags: "B_FRAME_EVENTS" });
  expect([ok.name(), ok.label(), ok.command()]).toEqual(["ok", "OK", kit.fourCC("okay")]);
  expect(ok.frame().toJSON()).toEqual([10, 10, 109, 49]);
  expect(ok.resizingMode()).toBe(kit.B_FOLLOW_RIGHT);
  expect(ok.flags()).toBe(kit.B_FRAME_EVENTS + kit.B_WILL_DRAW + kit.B_FULL_UPDATE_ON_RESIZE);
});

test("BUTTON-2 raises a height that is too small, and keeps its width", () => {
  expect(
    buttons({ frame: [0, 0, 40, 10] })
      .ok.frame()
      .toJSON(),
  ).toEqual([0, 0, 40, 29]);
});

test("BUTTON-3 BUTTON-6 one made default early gets a plain Enter wherever the focus is", () => {
  const { ui, ok, no } = buttons({ default: true });
  expect(ui.window.defaultButton()).toBe(ok);
  ui.run(() => no.makeFocus());
  ui.press("Enter", "Shift+Enter", "Space");
  expect(ui.sent()).toEqual(["okay", "nope", "nope"]);
});

test("BUTTON-4 BUTTON-5 BUTTON-21 Enter and Space press the focused one, with a value of 1", () => {
  const { ui, ok } = buttons();
  ui.press("Space");
  expect(ui.sent()).toEqual([]);
  ui.press("Tab", "Space", "Enter");
  expect(ui.invoked).not.toContain(ok.message());
  expect(sentField(ui, "be:value")).toEqual([1, 1]);
  expect(ok.values).toEqual([1, 0, 1, 0]);
});

test("BUTTON-7 BUTTON-8 BUTTON-9 BUTTON-11 BUTTON-12 each change of default is heard once", () => {
  const { ui, ok, no } = buttons();
  ui.run(() => ok.makeDefault(true));
  ui.run(() => no.makeDefault(true));
  expect([ok.isDefault(), no.isDefault(), ui.window.defaultButton()]).toEqual([false, true, no]);
  ui.run(() => ui.window.setDefaultButton(ok));
  expect([ok.isDefault(), no.isDefault()]).toEqual([true, false]);
  ui.run(() => ok.makeDefault(false));
  expect(ui.window.defaultButton()).toBeNull();
  expect(ok.calls).toEqual([true, false, true, false]);
  expect(no.calls).toEqual([true, false]);
});

test("BUTTON-8 of two defaults in a document the last wins, and removing it leaves none", async () => {
  const ui = mount(...["a", "b"].map((name) => ({ class: "BButton", name, default: true })));
  expect(await ui.hey("get Default of View a of Window 0")).toBe(false);
  expect(ui.window.defaultButton().name()).toBe("b");
  await ui.hey("delete View b of Window 0");
  expect(ui.window.defaultButton()).toBeNull();
});

test("BUTTON-10 both buttons are repainted when the default moves", () => {
  const { ui, ok, no } = buttons({ default: true });
  const damage = [];
  ui.desktop.screen.watch((area) => damage.push(area));
  ui.run(() => no.makeDefault(true));
  for (const button of [ok, no])
    expect(damage.some((area) => area.contains(button.visibleOnScreen()))).toBe(true);
});

test("BUTTON-13 BUTTON-14 the value follows the held mouse, and only a release inside sends", () => {
  const { ui, ok, mouse } = buttons();
  mouse.down(5, 5);
  mouse.move(300, 200);
  mouse.move(6, 6);
  mouse.up(300, 200);
  expect([ok.values, ui.sent()]).toEqual([[1, 0, 1, 0], []]);
  ui.click(OK);
  expect([ok.value(), ui.sent()]).toEqual([0, ["okay"]]);
});

test("a press that is cancelled, or disabled halfway, sends nothing", () => {
  const { ui, ok, mouse } = buttons();
  mouse.down(5, 5);
  ui.input({ type: "release" });
  mouse.down(5, 5);
  ui.run(() => ok.setEnabled(false));
  mouse.up(5, 5);
  expect([ok.value(), ui.sent()]).toEqual([0, []]);
});

test("BUTTON-15 is darker while its value is on, and its label pales when disabled", async () => {
  const looks = [];
  for (const keys of [{}, { value: 1 }, { enabled: false }]) {
    const { ui, ok } = buttons(keys);
    const pixels = await pixelsOf(ui, ok);
    looks.push({ face: pixels.at(10, 8)[0], ink: Math.min(...pixels.crop(30, 10, 40, 20).data) });
  }
  const [plain, pressed, disabled] = looks;
  expect(pressed.face).toBeLessThan(plain.face - 30);
  expect(Math.max(plain.ink, pressed.ink)).toBeLessThan(60);
  expect(disabled.ink).toBeGreaterThan(120);
  expect(disabled.ink).toBeLessThan(170);
});

test("BUTTON-16 BUTTON-17 BUTTON-18 its preferred size follows its label", () => {
  const { ui, ok } = buttons();
  expect(ok.getPreferredSize()).toEqual({ width: 75, height: 30 });
  const label = "A label that needs more room";
  ui.run(() => (ok.setLabel(label), ok.resizeToPreferred()));
  expect(ok.frame().toJSON()).toEqual([10, 10, 30 + Math.ceil(ok.stringWidth(label)), 40]);
});

test("BUTTON-21 a disabled one ignores the mouse and keys, and refuses a script", async () => {
  const { ui, mouse } = buttons({ enabled: false, default: true });
  mouse.down(5, 5);
  mouse.up(5, 5);
  ui.press("Enter");
  await expect(ui.hey(`do ${OK}`)).rejects.toThrow('Button "ok" is disabled');
  expect(ui.sent()).toEqual([]);
});

test("BUTTON-22 the default's frame grows once, however often it is copied", async () => {
  const ui = mount({ class: "BButton", name: "ok", frame: [10, 10, 109, 49] });
  await ui.hey(`set Default of ${OK} to true`);
  const grown = [7, 7, 112, 52];
  expect(await ui.hey(`get Frame of ${OK}`)).toEqual(grown);
  const keys = stateOf(ui.find(OK), classOf(ui.find(OK)).documentKeys);
  expect(await mount(new kit.BButton(keys)).hey(`get Frame of ${OK}`)).toEqual(grown);
  const copy = copyOf(ui);
  expect(await copy.hey(`get Frame of ${OK}`)).toEqual(grown);
  await copy.hey(`set Default of ${OK} to false`);
  expect(await copy.hey(`get Frame of ${OK}`)).toEqual([10, 10, 109, 49]);
});

test("BUTTON-23 a toggle keeps its value, and a pop-up's arrow sends its own message", () => {
  const toggle = buttons({ behavior: "B_TOGGLE_BEHAVIOR" }).ui;
  for (let click = 0; click < 3; click++) toggle.click(OK);
  expect(sentField(toggle, "be:value")).toEqual([1, 0, 1]);
  const { ui } = buttons({ behavior: "B_POP_UP_BEHAVIOR", popUpMessage: "more" });
  ui.click(OK, { at: [92, 20] });
  ui.click(OK);
  expect(ui.sent()).toEqual(["more", "okay"]);
});

test("scripts press it with do, or with raw mouse messages, and cannot set it to a bool", async () => {
  const { ui } = buttons();
  await ui.hey(`do ${OK}`);
  for (const what of ["_MDN", "_MUP"]) await ui.reply(`${what} ${OK}`);
  expect(ui.sent()).toEqual(["okay", "okay"]);
  await expect(ui.hey(`set Value of ${OK} to true`)).rejects.toThrow("of type LONG");
});
