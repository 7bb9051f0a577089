import { expect, test } from "vitest";
import { sentField } from "../../../../test/support/controls.js";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";
import * as kit from "../index.js";

const QUESTION = { title: "Ask", text: "Save changes?", buttons: ["Cancel", "Don't save", "Save"] };

function ask(keys = {}) {
  const ui = mount({ class: "BButton", name: "behind", label: "Behind" });
  const alert = ui.run(() => new kit.BAlert({ ...QUESTION, ...keys }));
  return { ui, alert, go: (...invoker) => ui.run(() => alert.go(...invoker)) };
}

/** The frames of its buttons, without the default's ring. */
function facesOf(keys) {
  const { alert, go } = ask(keys);
  go(null);
  return alert.buttons().map((button) => button.frame().insetBy(button.isDefault() ? 3 : 0));
}

const gapsOf = (faces) => faces.slice(1).map((face, index) => face.left - faces[index].right - 1);

test("ALERT-1 ALERT-9 ALERT-22 ALERT-24 it starts as Haiku's does, and shows only on go()", () => {
  const { ui, alert, go } = ask();
  expect([alert.name(), alert.flags(), alert.isHidden()]).toEqual(["w>Ask", 0x80022, true]);
  expect([alert.look(), alert.feel()]).toEqual([kit.B_MODAL_WINDOW_LOOK, 1]);
  const parts = alert.topView().children();
  expect(parts.map((part) => [part.name(), part.flags()])).toEqual([
    ["TAlertView", 0x20100000],
    ["_tv_", 0x34500000],
    ...["_b0_", "_b1_", "_b2_"].map((name) => [name, 0xa2100000]),
  ]);
  expect(parts[4].frame().toJSON()).toEqual([0, 0, -1, -1]);
  go(null);
  expect(ui.tree().children[1]).toMatchObject({ role: "alertdialog", label: "Save changes?" });
  expect(alert.isActive()).toBe(true);
});

test("ALERT-3 ALERT-12 empty labels are skipped, more can be added, and one is always there", () => {
  const { ui, alert } = ask({ buttons: ["A", null, "", "B"] });
  ui.run(() => ["C", "D"].forEach((label) => alert.addButton(label)));
  expect([-1, 1, 3, 4].map((i) => alert.buttonAt(i)?.label() ?? null)).toEqual([
    null,
    "B",
    "D",
    null,
  ]);
  expect(alert.defaultButton()).toBe(alert.buttonAt(3));
  expect(facesOf({ buttons: [] })).toHaveLength(1);
});

test("ALERT-4 ALERT-6 ALERT-7 buttons run along the bottom, evenly or with the first apart", () => {
  const even = facesOf({});
  expect(gapsOf(even)).toEqual([6, 6]);
  expect(new Set(even.map(({ bottom }) => bottom)).size).toBe(1);
  expect(gapsOf(facesOf({ buttonSpacing: "B_OFFSET_SPACING" }))).toEqual([68, 6]);
});

test("ALERT-5 buttons are as usual, like the widest, or as wide as their labels", () => {
  const buttons = ["No", "Yes, and never ask again"];
  const widths = (buttonWidth) => facesOf({ buttons, buttonWidth }).map((face) => face.width());
  const [short, long] = buttons.map(
    (label) => Math.ceil(kit.be_plain_font.stringWidth(label)) + 20,
  );
  expect(widths("B_WIDTH_AS_USUAL")).toEqual([75, long]);
  expect(widths("B_WIDTH_FROM_WIDEST")).toEqual([long, long]);
  expect(widths("B_WIDTH_FROM_LABEL")).toEqual([short, long]);
});

test("ALERT-10 ALERT-13 ALERT-16 go() gives the clicked button's index once it is gone", async () => {
  const { ui, alert, go } = ask();
  const answer = go().then((index) => [index, alert.hasQuit()]);
  ui.click("Button 1 of Alert");
  expect(await answer).toEqual([1, true]);
  expect([ui.app.countWindows(), ui.window.isActive()]).toEqual([1, true]);
});

test("ALERT-11 it lies across the active window, a quarter of the way down, and on the screen", () => {
  const { ui, alert, go } = ask();
  expect(ui.run(() => alert.alertPosition(299, 90)).toJSON()).toEqual([200, 170]);
  ui.run(() => ui.window.moveTo(900, -300));
  go(null);
  expect([alert.frame().right, alert.frame().top]).toEqual([1015, 8]);
});

test("ALERT-14 go(invoker) returns at once, and the answer goes to its target as which", () => {
  const { ui, go } = ask();
  const heard = [];
  ui.window.messageReceived = (message) => heard.push(message.findAll("which"));
  const message = new kit.BMessage("answ").addInt32("which", 99);
  expect(go(new kit.BInvoker({ message, target: ui.window }))).toBe(kit.B_OK);
  ui.click("Button Save of Alert");
  expect(heard).toEqual([[2]]);
});

test("ALERT-15 go(null) tells nobody", () => {
  const { ui, alert, go } = ask();
  go(null);
  ui.press("Enter");
  expect([alert.hasQuit(), ui.sent()]).toEqual([true, ["ALTB"]]);
});

test("ALERT-17 ALERT-18 quitting it answers -1, and sends no message", async () => {
  const { ui, go } = ask();
  go(new kit.BInvoker({ message: "answ", target: ui.window }));
  const answer = go();
  await ui.hey("quit Alert");
  expect([await answer, ui.sent()]).toEqual([-1, []]);
});

test("ALERT-19 a button has one shortcut, and a bad index has none", async () => {
  const { ui, alert, go } = ask({ shortcuts: ["", "x"] });
  ui.run(() => (alert.setShortcut(1, "d"), alert.setShortcut(7, "z")));
  expect([0, 1, 7].map((index) => alert.shortcut(index))).toEqual([null, "d", null]);
  const answer = go();
  ui.press("x", "z", "d");
  expect(await answer).toBe(1);
});

test.each([
  ["Enter", 2],
  ["s", 2],
  ["Escape", 0],
])(
  "ALERT-20 ALERT-21 %s presses button %i, and Escape only once it is bound",
  async (key, index) => {
    const { ui, alert, go } = ask({ shortcuts: [null, null, "s"] });
    const answer = go();
    ui.press("Escape", "Tab");
    ui.run(() => alert.setShortcut(0, kit.B_ESCAPE));
    ui.press(key);
    expect(await answer).toBe(index);
  },
);

test("ALERT-22 a click behind it is refused by its name, until its feel changes", () => {
  const { ui, alert, go } = ask({ frame: [600, 600, 0, 0] });
  go(null);
  expect(() => ui.click("View behind of Window 0")).toThrow('behind the modal Alert "Ask"');
  ui.run(() => alert.setFeel(kit.B_NORMAL_WINDOW_FEEL));
  ui.click("View behind of Window 0");
  expect(ui.window.isActive()).toBe(true);
});

test("ALERT-25 ALTB presses a button, and its text wraps but cannot be changed", async () => {
  const { ui, alert, go } = ask({ text: "Many words. ".repeat(12) });
  const [answer, view] = [go(), alert.textView()];
  expect([view.isEditable(), view.isSelectable(), view.countLines()]).toEqual([false, false, 4]);
  await expect(ui.hey("ALTB Alert 0 with which=3")).rejects.toThrow("a button from 0 to 2");
  await ui.hey("ALTB Alert 0 with which=1");
  expect(await answer).toBe(1);
});

test("a text that is too long for the screen leaves the buttons on it", async () => {
  const { ui, alert, go } = ask();
  const answer = go();
  ui.run(() => alert.setText("Line\n".repeat(500)));
  ui.click("Button 0 of Alert");
  expect(await answer).toBe(0);
});

test("a menu item that opens an alert does not hold its client, who then answers it", async () => {
  const items = [{ class: "BMenu", name: "File", items: [{ label: "Close", message: "clos" }] }];
  const ui = mount({ class: "BMenuBar", items });
  ui.window.messageReceived = async () =>
    ui.window.setTitle(`Answer ${await new kit.BAlert(QUESTION).go()}`);
  await ui.hey("do MenuItem Close of MenuBar of Window 0");
  await ui.hey("do Button Save of Alert");
  expect(ui.window.title()).toBe("Answer 2");
});

test("a script opens alerts, and addresses them by place, by title or as the frontmost", async () => {
  const ui = launch({});
  await expect(ui.hey("get Text of Alert")).rejects.toThrow("No alert is open.");
  await ui.hey("create Alert with title=First and text=Sure? and buttons=No and buttons=Yes");
  await ui.hey("create Alert with text=Done. and buttons=Fine and type=B_STOP_ALERT");
  expect(await ui.hey("count Alert")).toBe(2);
  expect(await ui.hey("get Buttons of Alert First")).toEqual(["No", "Yes"]);
  expect(await ui.hey("get Text of Alert 1")).toBe("Done.");
  await expect(ui.hey("do Button Yes of Alert")).rejects.toThrow("It has: Fine.");
  await ui.hey("do Button Fine of Alert");
  await ui.hey("do Button 1 of Alert");
  expect([sentField(ui, "which"), await ui.hey("count Alert")]).toEqual([[0, 1], 0]);
});

test.each([
  ["create Alert", 'needs "text"'],
  ["create Alert with text=a and butons=b", 'Did you mean "buttons"?'],
  ["do Alert with text=a and type=B_STOP", "B_STOP_ALERT"],
  ["do Alert with text=a and shortcuts=Shift", "such as Escape"],
])("%s is refused, and leaves no window", async (line, reason) => {
  const ui = launch({});
  await expect(ui.hey(line)).rejects.toThrow(reason);
  expect(ui.app.countWindows()).toBe(0);
});

test("an open alert comes back in a copy, where its buttons still answer", async () => {
  const { ui, go } = ask({ shortcuts: "Escape", type: "B_WARNING_ALERT" });
  go(new kit.BInvoker({ message: "answ", target: ui.window }));
  await ui.hey("set Default of Button 0 of Alert to true");
  const copy = copyOf(ui);
  expect([copy.warnings, copy.tree()]).toEqual([[], ui.tree()]);
  copy.press("Escape");
  expect([copy.sent(), copy.app.countWindows()]).toEqual([["ALTB", "answ"], 1]);
});

test("setting its buttons while it is open rearranges them", async () => {
  const ui = launch({ windows: [{ class: "BAlert", ...QUESTION }] });
  await ui.hey("set Buttons of Alert to Understood");
  const alert = ui.find("Alert");
  expect(alert.buttons()).toEqual([alert.defaultButton()]);
  expect(alert.buttonAt(0).frame().right).toBe(alert.bounds().right - 6);
});
