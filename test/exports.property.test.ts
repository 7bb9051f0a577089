// Whatever has been done to a session, its exports open to the same tree.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundledApps } from "../services/session/apps/index.js";
import { classOf } from "../services/session/kit/host.js";
import { BMenu, BMenuItem, StatusError } from "../services/session/kit/index.js";
import { documentOf, flatTree, reopened } from "./support/archives.js";
import { launch } from "./support/kit.js";
import { fixture } from "./support/server.js";

const KEYS = ["a", "é", "Tab", "Space", "Down", "Shift+Left", "Backspace"];
const SCRIPTS = [
  ...["set Enabled of * to false", "set Label of * to Another", "set Value of * to 1"],
  ...["set Text of * to Changed", "set Hidden of * to true", "set Mark of * to true"],
  ...["set Selection of * to 1", "set Weight of * to 3", "set Title of * to Renamed", "do *"],
];

const step = fc.noBias(fc.tuple(fc.nat(), fc.nat(SCRIPTS.length + KEYS.length + 5)));

async function act(ui, [which, move]) {
  const objects = [...ui.desktop.objects.all()].filter((object) => !classOf(object).transient);
  const object = objects[which % objects.length];
  const [target, key] = [`Object ${object.id()}`, KEYS[move - SCRIPTS.length]];
  // Some items close the window, which would leave little to compare.
  if (object instanceof BMenuItem && object.shortcut()) return;
  try {
    if (move < SCRIPTS.length) await ui.reply(SCRIPTS[move]!.replace("*", target));
    else if (key) ui.press(key);
    else ui.click(target);
  } catch (error) {
    if (!(error instanceof StatusError)) throw error;
  }
  // An export has its menus closed.
  for (const menu of objects) if (menu instanceof BMenu) ui.run(() => menu.close());
}

describe.for(["document", "archive"])("an exported %s", (format) => {
  test("gives the same tree after random scripts and input", async () => {
    const gallery = documentOf(launch(() => new bundledApps.gallery!()).desktop);
    const documents = fc.constantFrom(gallery, ...["menus", "controls", "lists"].map(fixture));
    const steps = fc.array(step, { minLength: 25, maxLength: 25 });
    const property = fc.asyncProperty(fc.noBias(documents), steps, async (document, steps) => {
      const ui = launch(document);
      for (const each of steps) await act(ui, each);
      const copy = reopened[format](ui);
      expect(copy.warnings).toEqual([]);
      expect(flatTree(copy)).toEqual(flatTree(ui));
    });
    await fc.assert(property, { seed: 2, numRuns: 8, endOnFailure: true });
  });

  test("gives the same tree after every private part is renamed", () => {
    const gallery = documentOf(launch(() => new bundledApps.gallery!()).desktop);
    const more = [
      { class: "BAlert", text: "Sure?", buttons: ["No", "Yes"] },
      { frame: [20, 30, 400, 200], children: [{ class: "BColorControl" }] },
    ];
    const ui = launch({ ...gallery, windows: [...gallery.windows, ...more] });
    const parts = [...ui.desktop.objects.all()].filter((each) => each.isPart?.());
    ui.run(() => parts.forEach((part) => part.setName(`part ${part.id()}`)));
    expect(flatTree(reopened[format](ui))).toEqual(flatTree(ui));
  });

  test.for(Object.keys(bundledApps))("of the %s has its objects, in their places", (name) => {
    const ui = launch(() => new bundledApps[name]!());
    const outline = (session) =>
      Object.values(flatTree(session)).map(({ specifier, frame, visible, enabled, state }) => {
        return [specifier, frame, visible, enabled, state.label, state.value];
      });
    expect(outline(reopened[format](ui))).toEqual(outline(ui));
  });
});
