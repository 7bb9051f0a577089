import fc from "fast-check";
import { expect, test } from "vitest";
import { copyOf, launch } from "../../../../test/support/kit.js";
import { classOf } from "../describe/class-info.js";
import { innermost } from "../describe/value-type.js";

const CLASSES = "BButton BCheckBox BRadioButton BSlider BStringView BBox BStatusBar BColorControl";
const SAMPLES = {
  bool: [true, false],
  int: [1, 2, 3],
  float: [0, 0.3, 12, 250],
  string: ["", "Text", "Two\nlines"],
  color: ["#ff0000", "#102030"],
  message: ["abcd"],
};

/** Sets one of the keys that the object's own class adds. */
function change(object, whichKey, whichValue) {
  const own = classOf(object).chain.filter(({ name }) =>
    `${CLASSES} BControl BAlert`.includes(name),
  );
  const settings = own
    .flatMap(({ properties }) => Object.values(properties ?? {}))
    .filter(({ type, set }) => set && type.kind !== "list")
    .map((property) => ({ property, ...innermost(property.type) }))
    .filter(({ kind }) => kind === "enum" || kind in SAMPLES);
  const { property, kind, names } = settings[whichKey % settings.length];
  const values = SAMPLES[kind] ?? Object.keys(names);
  property.set(object, property.type.parse(values[whichValue % values.length]));
}

test.each([
  ["in a layout", () => ({})],
  ["with frames", (index) => ({ frame: [0, index * 80, 300, index * 80 + 70] })],
])("whatever is set on controls %s and on an alert, a copy is the same", (_, place) => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 40, maxLength: 40 });
  const property = fc.property(steps, (steps) => {
    const children = CLASSES.split(" ").map((name, index) => ({ class: name, ...place(index) }));
    const ui = launch({ windows: [{ children }, { class: "BAlert", buttons: ["No", "Yes"] }] });
    const objects = [...ui.find("Window 0").topView().children(), ui.find("Alert")];
    for (const [which, ...choices] of steps)
      ui.run(() => change(objects[which % objects.length], ...choices));
    const copy = copyOf(ui);
    expect([copy.warnings, copy.tree()]).toEqual([[], ui.tree()]);
  });
  fc.assert(property, { seed: 1, numRuns: 6 });
});
