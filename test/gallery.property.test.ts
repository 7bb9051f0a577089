// Whatever scripts and people do to the gallery, in whatever order, the kit's invariants hold.
import fc from "fast-check";
import { expect, test } from "vitest";
import { JSON_FIELD } from "../proto/specifier.js";
import Gallery from "../services/session/apps/gallery/index.js";
import {
  classOf,
  mention,
  recordScreen,
  sharedSnapshotOf,
  snapshotOf,
} from "../services/session/kit/host.js";
import * as kit from "../services/session/kit/index.js";
import { copyOf, launch } from "./support/kit.js";

const KEYS =
  "Tab Shift+Tab Option+Tab Space Enter Escape Up Down Left Right Home End Backspace a é Command+A Command+X Command+V Command+Z Command+N Command+Escape";
const NODES = [
  ...[
    "BButton",
    "BRadioButton",
    "BTextControl",
    "BSlider",
    "BMenuBar",
    "BTabView",
    "BMenuField",
    "BGlue",
  ].map((name) => ({ class: name })),
  { class: "BButton", label: "New", default: true },
  { class: "BRadioButton", value: 1 },
  { class: "BMenuItem", label: "New", marked: true, message: "menu" },
  { class: "BMenu", name: "New", items: [{ class: "BMenuItem", label: "Deep" }] },
  { class: "BStringItem", text: "New", level: 1 },
  { label: "New", view: { class: "BView" } },
  { title: "New", children: [{ class: "BButton", default: true }] },
];
const VALUES = [
  true,
  false,
  null,
  0,
  1,
  2,
  -1,
  7,
  40,
  "",
  "x",
  "two words",
  [0, 3],
  [30, 20],
  [5, 5, 120, 60],
  [200, 40, 40],
];

const pick = (list, n) => list[n % list.length];
const pascal = (key) => key[0].toUpperCase() + key.slice(1);

function script(ui, what, object, property?, args = {}) {
  const path = [...(property ? [property] : []), kit.specifier("Object", object.id())];
  return ui.send(kit.script(what, path).addString(JSON_FIELD, JSON.stringify(args)));
}

function attempt(ui, action) {
  try {
    ui.input(action);
  } catch (error) {
    // A refusal is an answer. Anything else is a fault.
    if (!(error instanceof kit.StatusError)) throw error;
  }
}

const pointIn = (ui, object, a, b) => {
  const place = classOf(object).surface.place?.(object);
  const frame = place ? place.view.convertToScreen(place.rect) : ui.desktop.screen.frame();
  return [
    frame.left + (a % (Math.abs(frame.width()) + 1)),
    frame.top + (b % (Math.abs(frame.height()) + 1)),
  ];
};

/** Each acts on an object, and takes its other choices from two numbers. */
const moves = {
  set(ui, object, a, b) {
    const keys = [...classOf(object).properties].filter(
      ([, { set, collection }]) => set && !collection,
    );
    return script(ui, kit.B_SET_PROPERTY, object, kit.specifier(pascal(pick(keys, a)[0])), {
      data: pick(VALUES, b),
    });
  },
  call(ui, object, a, b) {
    const methods = classOf(object).chain.flatMap((each) => Object.entries(each.methods ?? {}));
    const [name, { params = [] }] = pick(
      methods.filter(([key]) => !["quit", "go", "track"].includes(key)),
      a,
    ) ?? ["none", {}];
    const args = Object.fromEntries(
      params.map((param, n) => [param.name, pick(VALUES, b >> (4 * n))]),
    );
    return script(ui, kit.B_EXECUTE_PROPERTY, object, kit.specifier(pascal(name)), args);
  },
  create(ui, object, a, b) {
    const item =
      pick(
        classOf(object).owned.flatMap(([, { collection }]) => collection?.item ?? []),
        a,
      ) ?? "View";
    return script(ui, kit.B_CREATE_PROPERTY, object, kit.specifier(item), { data: pick(NODES, b) });
  },
  do: (ui, object) => script(ui, kit.B_EXECUTE_PROPERTY, object),
  delete: (ui, object) =>
    object.ownedMembers().length < 3 ? script(ui, kit.B_DELETE_PROPERTY, object) : undefined,
  click: (ui, object, a) =>
    attempt(ui, { type: "click", target: `Object ${object.id()}`, clicks: 1 + (a % 2) }),
  pointer: (ui, object, a, b) =>
    attempt(ui, {
      type: pick(["pointerDown", "pointerMove", "pointerUp"], a),
      at: pointIn(ui, object, a >> 2, b),
    }),
  drag: (ui, object, a, b) =>
    attempt(ui, {
      type: "drag",
      at: pointIn(ui, object, a, b),
      by: [(a % 80) - 40, (b % 80) - 40],
    }),
  wheel: (ui, object, a, b) =>
    attempt(ui, { type: "wheel", at: pointIn(ui, object, a, b), deltaY: (a % 7) - 3 }),
  key: (ui, _, a) => attempt(ui, { type: "press", key: pick(KEYS.split(" "), a) }),
};

/** Switching radio mode on unmarks nothing, as on BeOS, so a menu that has been without it is excused. */
const ignoresRadio = new WeakSet();

function checkInvariants({ desktop, app }) {
  const objects = [...desktop.objects.all()];
  const all = (type) => objects.filter((object) => object instanceof type);
  const items = (menu) => Array.from({ length: menu.countItems() }, (_, n) => menu.itemAt(n));
  for (const menu of all(kit.BMenu).filter(
    (each) => each.isRadioMode() && !ignoresRadio.has(each),
  )) {
    expect(
      items(menu).filter((item) => item.isMarked()).length,
      "marks in a radio menu",
    ).toBeLessThan(2);
  }
  for (const view of all(kit.BView)) {
    const on = view
      .children()
      .filter((child) => child instanceof kit.BRadioButton && child.value());
    expect(on.length, "radio buttons that are on").toBeLessThan(2);
  }
  for (const window of app.windows()) {
    const defaults = all(kit.BButton).filter(
      (button) => button.window() === window && button.isDefault(),
    );
    expect(
      defaults.map((each) => each.id()),
      "default buttons",
    ).toEqual(window.defaultButton() ? [window.defaultButton().id()] : []);
    expect((window.currentFocus()?.window() ?? window) === window, "the focus is attached").toBe(
      true,
    );
  }
  const misfiled = objects.filter((object) => {
    const { name, label } = classOf(object).surface;
    const texts = [name?.(object), label?.(object)].filter((text) => text != null);
    return texts.some((text) => ![...desktop.objects.named(text)].includes(object));
  });
  expect(misfiled.map(mention), "objects that their names do not find").toEqual([]);
  const orphans = objects.filter((object) => !app.encloses(object) && !classOf(object).transient);
  expect(orphans.map(mention), "objects that nothing owns").toEqual([]);
}

const recordsOf = ({ states }) => JSON.stringify([...states]);

const step = fc.tuple(
  fc.constantFrom(...Object.keys(moves), "set", "set", "click", "key"),
  fc.nat(),
  fc.nat(),
  fc.nat(),
);

test("random scripts and input keep the invariants, throw nothing, and leave a state that can be restored", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.noBias(step), { minLength: 60, maxLength: 60 }),
    async (steps) => {
      const ui = launch(() => new Gallery());
      ui.desktop.screen.watch(() => undefined);
      for (const [move, which, a, b] of steps) {
        const objects = [...ui.desktop.objects.all()].filter(
          (object) => !classOf(object).transient,
        );
        for (const menu of objects)
          if (menu instanceof kit.BMenu && !menu.isRadioMode()) ignoresRadio.add(menu);
        await moves[move](ui, pick(objects, which), a, b);
        await ui.settle();
        if (ui.desktop.hasQuit()) return;
        checkInvariants(ui);
        // Or a change has not reached the feed, which forks and the store both rely on.
        const [shared, fresh] = [sharedSnapshotOf, snapshotOf].map((read) => read(ui.desktop));
        if (recordsOf(shared) !== recordsOf(fresh)) expect(shared.states).toEqual(fresh.states);
      }
      ui.run(() => recordScreen(ui.desktop, [ui.desktop.screen.frame()]));
      const copy = copyOf(ui, () => new Gallery());
      expect(copy.warnings).toEqual([]);
      expect(snapshotOf(copy.desktop).structures).toEqual(snapshotOf(ui.desktop).structures);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
});
