import { expect, test } from "vitest";
import { listNames, nearest } from "./suggest.js";

test.each([
  ["Opne", "Open"],
  ["SAVE", "Save"],
  ["Save as", "Save As…"],
  ["Qit", "Quit"],
  ["Print", undefined],
  ["y", undefined],
  ["", undefined],
])("the nearest name to %j is %j", (word, meant) => {
  expect(nearest(word, new Set(["Open", "Save As…", "Save", "Quit", "x"]))).toBe(meant);
});

test("the closest name wins, and of equals the first", () => {
  expect(nearest("children", ["childern", "Children"])).toBe("Children");
  expect(nearest("cat", ["bat", "hat"])).toBe("bat");
});

test("a long list of names is cut short with a count", () => {
  expect(listNames(["Open", "Save", "Quit"], 3)).toBe("Open, Save, Quit");
  expect(listNames(["a", "b", "c", "d"], 2)).toBe("a, b, … and 2 more");
});
