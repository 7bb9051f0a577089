import { describe as group, expect, test } from "vitest";
import { launch } from "../../../../test/support/kit.js";
import { stateOf } from "../host.js";
import * as kit from "../index.js";
import { registeredClasses } from "./build.js";

const withView = (view) => ({
  windows: [{ class: "BWindow", frame: [0, 0, 99, 99], children: [view] }],
});
const viewFrom = (keys) => launch(withView({ class: "BView", ...keys })).find("View 0 of Window 0");

group("a document that is wrong", () => {
  test.each([
    [
      { class: "BView", frme: [] },
      'windows[0].children[0].frme: Unknown key "frme" for BView. Did you mean "frame"?',
    ],
    [
      { class: "BVeiw" },
      'windows[0].children[0].class: Unknown class "BVeiw". Did you mean BView?',
    ],
    [{ class: "BWindow" }, "windows[0].children[0].class: A BWindow cannot stand here."],
    [{ name: "x" }, 'windows[0].children[0]: "class" is missing.'],
    ["text", 'windows[0].children[0]: Expected an object with a class, but found "text".'],
    [
      { class: "BView", frame: [1, 2, 3] },
      "frame: Expected a rectangle: [left, top, right, bottom], but found a list of 3.",
    ],
    [{ class: "BView", frame: [1, 2, "x", 4] }, 'frame[2]: Expected a number, but found "x".'],
    [{ class: "BView", frame: [0, 0, 1e30, 4] }, "A coordinate must lie between"],
    [{ class: "BView", hidden: "maybe" }, 'hidden: Expected true or false, but found "maybe".'],
    [{ class: "BView", resizingMode: "B_FOLOW_ALL" }, "Did you mean B_FOLLOW_ALL?"],
    [{ class: "BView", viewColor: [300, 0, 0] }, "viewColor[0]: Expected a number from 0 to 255"],
    [{ class: "BControl", message: "too long" }, 'message: "too long" is not a message code.'],
    [{ class: "BView", constructor: 1 }, 'Unknown key "constructor"'],
  ])("%j is refused with its path and the cause", (view, reason) => {
    expect(() => launch(withView(view))).toThrow(reason);
  });

  test("nesting past the limit is refused", () => {
    let view: object = { class: "BView" };
    for (let depth = 0; depth < 5000; depth++) view = { class: "BView", children: [view] };
    expect(() => launch(withView(view))).toThrow("the limit of 100");
  });
});

test.each([
  ["resizingMode", ["b_follow_right", "B_FOLLOW_TOP"], ["B_FOLLOW_RIGHT", "B_FOLLOW_TOP"]],
  [
    "resizingMode",
    "B_FOLLOW_LEFT_RIGHT | B_FOLLOW_BOTTOM",
    ["B_FOLLOW_LEFT_RIGHT", "B_FOLLOW_BOTTOM"],
  ],
  ["flags", "B_FULL_UPDATE_ON_RESIZE", ["B_FULL_UPDATE_ON_RESIZE"]],
  ["flags", 1, 1],
  ["name", 2024, "2024"],
  ["hidden", "yes", true],
  ["viewColor", "#ff8000", [255, 128, 0, 255]],
  ["frame", [0.4, 0.5, -0.5, "9"], [0, 1, -1, 9]],
])("%s: %j reads back as %j", (key, given, read) => {
  expect(stateOf(viewFrom({ [key]: given }))[key]).toEqual(read);
});

test("a window is shown unless its node says hidden, and one made in code waits for show()", () => {
  const ui = launch({ windows: [{ title: "A" }, { title: "B", hidden: true }] });
  const made = ui.run(() => new kit.BWindow({ title: "C" }));
  expect([...ui.app.windows()].map((window) => window.isHidden())).toEqual([false, true, true]);
  ui.run(() => made.show());
  expect(made.isHidden()).toBe(false);
});

test("every class in the registry documents itself and each of its properties", () => {
  for (const [name, { description }] of registeredClasses()) {
    const members = { ...description.properties, ...description.methods, ...description.hooks };
    for (const [key, { doc }] of Object.entries({ [name]: description, ...members })) {
      expect(doc, `${name}.${key}`).toMatch(/\S.*[.`]$/);
    }
    for (const key of Object.keys({ ...description.methods, ...description.hooks })) {
      if (description.abstract) continue;
      expect(typeof kit[name].prototype[key], `${name}.${key}`).toBe("function");
    }
  }
});
