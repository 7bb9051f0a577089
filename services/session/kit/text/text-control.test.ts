import { describe, expect, test } from "vitest";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";
import { stateOf } from "../host.js";

const USER = "View user of Window 0";

function form(options = {}) {
  const field = { class: "BTextControl", label: "Name:", text: "Ada" };
  const ui = mount(
    { ...field, name: "user", frame: [10, 10, 309, 32], message: "user", ...options },
    { ...field, name: "host", frame: [10, 50, 309, 72], message: "host" },
  );
  return Object.assign(ui, { user: ui.find(USER), host: ui.find("View host of Window 0") });
}

test("it has Haiku's part, divider and flags", () => {
  const { user } = form();
  const input = user.childAt(0);
  expect([input.name(), user.divider()]).toEqual(["_input_", 149]);
  expect(input.frame().toJSON()).toEqual([151, 2, 297, 20]);
  expect([user.flags(), input.flags()]).toEqual([0x24000000, 0x36400000]);
  expect(form({ label: null }).user.divider()).toBe(0);
});

test("the field follows the frame and the divider", async () => {
  const ui = form();
  await ui.hey(`set Divider of ${USER} to 50`);
  ui.user.resizeBy(10, 8);
  expect(ui.user.textView().frame().toJSON()).toEqual([52, 6, 307, 24]);
});

test("in a vertical group the fields line up after the widest label", async () => {
  const children = ["To:", "Subject:"].map((label) => ({ class: "BTextControl", label }));
  const layout = { class: "BGroupLayout", orientation: "B_VERTICAL" };
  const ui = launch({ windows: [{ class: "BWindow", layout, children }] });
  const lefts = () => [0, 1].map((n) => ui.find(`View 0 of View ${n} of Window 0`).frame().left);
  const [first, second] = lefts();
  expect(first).toBe(second);
  await ui.hey("set Label of View 1 of Window 0 to Cc:");
  expect(lefts()[0]).toBe(lefts()[1]);
  expect(lefts()[0]).toBeLessThan(first);
});

test("Enter sends the message only if the text has changed, and selects all", () => {
  const ui = form();
  ui.click(USER);
  ui.press("Enter");
  expect([ui.sent(), ui.user.textView().getSelection()]).toEqual([[], [0, 3]]);
  ui.type("Grace\n\n");
  expect([ui.sent(), ui.user.text()]).toEqual([["user"], "Grace"]);
  ui.press("End", "x", "Backspace", "Enter");
  expect(ui.sent()).toEqual([]);
});

test("Tab moves between fields and selects all, and leaving a changed one sends its message", () => {
  const ui = form();
  ui.press("Tab");
  ui.type("Grace\t");
  expect([ui.sent(), ui.user.text(), ui.host.textView().isFocus()]).toEqual([
    ["user"],
    "Grace",
    true,
  ]);
  ui.press("Shift+Tab");
  expect([ui.sent(), ui.user.textView().getSelection()]).toEqual([[], [0, 5]]);
});

test("a click places the caret, and one on the label selects all", () => {
  const ui = form();
  ui.click(USER);
  ui.type("!");
  expect(ui.user.text()).toBe("Ada!");
  ui.click("View host of Window 0", { at: [5, 10] });
  expect(ui.host.textView().getSelection()).toEqual([0, 3]);
});

test("each insertion and each deletion sends the modification message", async () => {
  const ui = form({ modificationMessage: "edit" });
  ui.click(USER);
  ui.press("a", "Left", "Backspace");
  expect(ui.sent()).toEqual(["edit", "edit"]);
  await ui.hey(`set Value of ${USER} to Grace`);
  ui.press("Enter");
  expect(ui.sent()).toEqual(["edit", "edit"]);
});

test("line breaks become spaces, and a long text scrolls to the caret", () => {
  const ui = form({ text: "a\nb" });
  ui.desktop.setClipboard("\r\nlong".repeat(20));
  ui.click(USER);
  ui.press("Command+V");
  const input = ui.user.textView();
  expect(ui.user.text()).toBe("a b" + " long".repeat(20));
  expect(input.bounds().left).toBeGreaterThan(0);
  expect(input.bounds().contains(input.pointAt(input.caret()))).toBe(true);
});

test.each(["2", "-3", "0.1"])("the number %s given as its Value becomes text", async (number) => {
  const ui = form();
  await ui.hey(`set Value of ${USER} to ${number}`);
  expect(await ui.hey(`get Value of ${USER}`)).toBe(number);
});

test("`do` sends the message, and raw keys reach the field", async () => {
  const ui = form({ text: "" });
  await ui.hey(`do ${USER}`);
  await ui.hey(`_KYD ${USER} with bytes=x`);
  expect([ui.sent(), ui.user.text()]).toEqual([["user"], "x"]);
});

test("a disabled one takes no click, key or Tab, until it is enabled", async () => {
  const ui = form({ enabled: false });
  expect(() => ui.type("x", USER)).toThrow(/is disabled/);
  ui.input({ type: "click", at: [300, 120] });
  ui.press("Tab", "Tab");
  expect(ui.host.textView().isFocus()).toBe(true);
  await ui.hey(`set Enabled of ${USER} to true`);
  ui.press("Tab", "x");
  expect(ui.user.text()).toBe("x");
});

test("a restart keeps a half-typed field, which still sends its message", () => {
  const ui = form();
  ui.type("Gra", USER);
  const copy = copyOf(ui);
  expect(copy.tree()).toEqual(ui.tree());
  copy.type("\n");
  expect([copy.sent(), copy.find(USER).text()]).toEqual([["user"], "Gra"]);
});

describe("hidden typing", () => {
  function login() {
    const ui = form({ text: "", hideTyping: true });
    ui.type("open sesame", USER);
    return ui;
  }

  test.each([
    `get Value of ${USER}`,
    `get Text of ${USER}`,
    `get Text of View 0 of ${USER}`,
    `get Text [0 to 4] of View 0 of ${USER}`,
  ])("refuses `%s`", async (line) => {
    await expect(login().hey(line)).rejects.toThrow(/is hidden\. It can be set, but not read/);
  });

  test("stays out of the tree, events and the clipboard", () => {
    const ui = login();
    ui.press("Command+A", "Command+C", "Command+X");
    expect([ui.desktop.clipboard(), ui.user.text()]).toEqual(["", "open sesame"]);
    expect(JSON.stringify(ui.tree())).not.toContain("sesame");
    expect(stateOf(ui.user, ["text"])).toEqual({});
  });

  test("gives away neither its words nor the widths of its letters", () => {
    const input = login().user.textView();
    expect(input.findWord(1)).toEqual([0, 11]);
    expect(input.lineWidth()).toBeCloseTo(input.stringWidth("•".repeat(11)));
  });

  test("is gone, for undo too, once it is turned off", async () => {
    const ui = login();
    await ui.hey(`set HideTyping of ${USER} to false`);
    ui.press("Command+Z");
    expect(await ui.hey(`get Value of ${USER}`)).toBe("");
  });

  test("survives a restart", () => {
    const user = copyOf(login()).find(USER);
    expect([user.text(), user.textView().isTypingHidden()]).toEqual(["open sesame", true]);
  });
});
