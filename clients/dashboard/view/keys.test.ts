import { expect, test } from "vitest";
import { strokeOf } from "./keys.js";

function stroke(system, key, code, ...held) {
  const flags = Object.fromEntries(held.map((name) => [`${name}Key`, true]));
  const getModifierState = (name) => held.includes(name);
  const found = strokeOf({ key, code, getModifierState, ...flags }, system === "mac");
  return found && [...found.modifiers, found.key].join("+");
}

test.each([
  [["pc", "s", "KeyS", "ctrl"], "Command+s"],
  [["pc", "S", "KeyS", "alt", "shift"], "Command+Shift+S"],
  [["pc", "@", "KeyQ", "ctrl", "alt"], "@"],
  [["pc", "ł", "KeyL", "AltGraph"], "ł"],
  [["pc", "q", "KeyQ", "ctrl", "alt"], "Command+Control+q"],
  [["pc", "ы", "KeyS", "ctrl"], "Command+s"],
  [["pc", "ы", "KeyS"], "ы"],
  [["pc", "Dead", "Equal"], undefined],
  [["pc", "F13", "F13"], undefined],
  [["mac", "s", "KeyS", "meta"], "Command+s"],
  [["mac", "@", "KeyL", "alt"], "@"],
  [["mac", "ArrowLeft", "ArrowLeft", "alt"], "Option+ArrowLeft"],
  [["mac", "w", "KeyW", "ctrl"], "Command+w"],
  [["mac", "a", "KeyA", "ctrl"], "Control+a"],
])("the key event %j means %s", (event, meant) => {
  expect(stroke(...event)).toBe(meant);
});
