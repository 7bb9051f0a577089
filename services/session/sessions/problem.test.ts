import { expect, test } from "vitest";
import { describeFault } from "./problem.js";

const thrownAt = (place, message) =>
  Object.assign(new Error(message), {
    stack: `Error: ${message}\n    at add (${import.meta.url}:1:1)\n    at App.pulse (${place}:7:3)`,
  });

test.each([
  "It broke.",
  "No such name: x\n    at /elsewhere/other.js:1:1",
  "No such name: x\n    at file:///a%2Fb:1:1",
])("the fault %j is placed in the application's own file", (message) => {
  for (const place of ["/apps/my notes.js", "file:///apps/my%20notes.js"])
    expect(describeFault(thrownAt(place, message))).toBe(`${message} (my notes.js:7)`);
});
