import fc from "fast-check";
import { expect, test } from "vitest";
import { byteLength } from "./characters.js";
import { Lines } from "./lines.js";

const piece = fc.constantFrom("", "a", "é", "😀", "日本\n", "long ".repeat(500));
const edit = fc.record({
  text: fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join("")),
  at: fc.nat(100),
  removed: fc.constantFrom(0, 1, 3, 3000),
  isRead: fc.boolean(),
});

test("a long text reads as a plain string does, however seldom it is read between edits", () => {
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 20, size: "max" }), (edits) => {
      let model = [..."é long line\n".repeat(500)];
      const lines = new Lines(model.join(""));
      const offsetOf = (index) => byteLength(model.slice(0, index).join(""));
      for (const { text, at, removed, isRead } of edits) {
        const start = Math.floor((model.length * at) / 100);
        lines.replace(offsetOf(start), offsetOf(start + removed), text);
        model = model.slice(0, start).concat([...text], model.slice(start + removed));
        if (isRead) expect(lines.text()).toBe(model.join(""));
      }
      expect([lines.text(), lines.length()]).toEqual([model.join(""), offsetOf(Infinity)]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
