import { describe, expect, test } from "vitest";
import { copyOf, launch } from "../../../test/support/kit.js";
import { expectGolden, paint } from "../../../test/support/paint.js";
import { bundledApps } from "./index.js";

const open = (name) => launch(() => new bundledApps[name]());
const menu = (path, window = 0) => `${path} of MenuBar of Window ${window}`;

describe("the editor", () => {
  const status = (ui) => ui.hey("get Text of View status of Window 0");

  async function closeAfterTyping(button) {
    const ui = open("editor");
    ui.type("Hello there");
    expect(await status(ui)).toBe("2 words, not saved");
    ui.click(menu("MenuItem Close of Menu File"));
    ui.click(["Find", `"${button}"`, "of Alert"].join(" "));
    await ui.settle();
    return ui;
  }

  test.each([
    ["Cancel", 1, ""],
    ["Don't save", 0, ""],
    ["Save", 0, "Hello there"],
  ])(
    "closing a changed document asks, and %s leaves %i windows",
    async (button, windows, saved) => {
      const ui = await closeAfterTyping(button);
      expect([await ui.hey("count Window"), await ui.hey("do Read with Untitled")]).toEqual([
        windows,
        saved,
      ]);
    },
  );

  test("a saved file opens again from the menu, in a restored session too", async () => {
    const first = await closeAfterTyping("Save");
    await first.hey("'new '");
    const ui = copyOf(first, () => new bundledApps.editor());
    ui.click(menu("MenuItem Untitled of Menu Open of Menu File"));
    expect(await ui.hey("get Text of View text of Window Untitled")).toBe("Hello there");
    expect(ui.app.windows().map((window) => window.title())).toEqual(["Untitled 2", "Untitled"]);
  });

  test("the question about saving can still be answered in a restored session", async () => {
    const first = open("editor");
    first.type("Hello");
    first.press("Command+W");
    const ui = copyOf(first, () => new bundledApps.editor());
    ui.click("Find Save of Alert");
    expect([await ui.hey("count Window"), ui.app.read("Untitled")]).toEqual([0, "Hello"]);
  });

  test("undoing back to the saved text makes it unchanged again, so it closes at once", async () => {
    const ui = open("editor");
    ui.type("x");
    ui.press("Command+Z");
    expect(await status(ui)).toBe("0 words");
    ui.press("Command+W");
    expect(await ui.hey("count Window")).toBe(0);
  });
});

describe("the monitor", () => {
  test("takes metrics by name, adds new ones and keeps them through a restart", async () => {
    const first = open("monitor");
    for (const line of [
      "set Metric CPU to 42",
      "set Metric Net to 7.5",
      "delete Metric Disk",
      "do Log with 'Backup started'",
    ]) {
      await first.hey(line);
    }
    const ui = copyOf(first, () => new bundledApps.monitor());
    await ui.hey("set Metric Net to 9");
    expect([await ui.hey("count Metric"), await ui.hey("get Metric CPU")]).toEqual([3, 42]);
    expect(await ui.hey("get Samples of View 1 of View Net of Window 0")).toEqual([7.5, 9]);
    expect(await ui.hey("get Text of Item 0 of View log of Window 0")).toBe("Backup started");
  });

  test("adds nothing for a value that is no number", async () => {
    const ui = open("monitor");
    await expect(ui.hey("set Metric Net to lots")).rejects.toThrow(
      'Expected a number, but found "lots"',
    );
    expect(await ui.hey("count Metric")).toBe(3);
  });
});

describe("the gallery", () => {
  test("looks as it should, and so does an open submenu", async () => {
    const ui = open("gallery");
    expectGolden(await paint(ui.desktop, { target: "Window 0" }), "gallery");
    ui.input({ type: "hover", target: menu("MenuItem draft.txt") });
    expectGolden(await paint(ui.desktop), "gallery-submenu");
  });

  test.each(["Empty", "Info", "Idea", "Warning", "Stop"])("opens the %s alert", async (label) => {
    const ui = open("gallery");
    ui.click(menu(`MenuItem ${label} of Menu Alerts`));
    expectGolden(await paint(ui.desktop, { target: "Alert" }), `alert-${label.toLowerCase()}`);
  });

  test("its widgets drive one another", async () => {
    const ui = open("gallery");
    ui.click("View unlock of Window 0");
    ui.input({ type: "press", key: "End", target: "View volume of Window 0" });
    ui.click("View ask of Window 0");
    ui.press("Enter");
    await ui.settle();
    const read = (what) => ui.hey(`get ${what} of Window 0`);
    expect(await read("Enabled of View locked")).toBe(true);
    expect(await read("Value of View progress")).toBe(100);
    expect(await read("Text of View status")).toBe("Answered Yes");
  });

  test("its sketch pad takes strokes, and a pop-up menu takes one back", async () => {
    const ui = open("gallery");
    ui.click("Tab Sketch of View tabs of Window 0");
    for (const at of [
      [10, 10],
      [30, 10],
    ])
      ui.input({ type: "drag", target: "View sketch of Window 0", at, by: [5, 5], steps: 1 });
    ui.click("View sketch of Window 0", { button: "secondary" });
    ui.click("Find 'Undo stroke'");
    await ui.settle();
    expect(await ui.hey("get Strokes of View sketch of Window 0")).toEqual([
      [10, 10],
      [15, 15],
    ]);
  });
});
