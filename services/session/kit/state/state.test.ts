import { describe as group, expect, test } from "vitest";
import { copyOf, launch } from "../../../../test/support/kit.js";
import { fixture } from "../../../../test/support/server.js";
import { Journal, snapshotOf } from "../host.js";
import { BApplication, BControl, BView, BWindow, describe, fourCC, property, t } from "../index.js";

const SCRIPTS = {
  windows: [
    "quit Window 3",
    "set Frame of Window 0 to BRect(10,40,310,240)",
    "set Hidden of View left of Window 0 to true",
    "set Hidden of View left of Window 0 to true",
    "do MakeFocus of View right of Window 0",
    "do ScrollTo of View root of Window 0 with 3 and 4",
    "do Zoom of Window 0",
    "set Minimize of Window -1 to true",
    "set Active of Window 0 to true",
    "set Clipboard to héllo",
  ],
  menus: [
    "do MenuItem Dark of MenuBar of Window 0",
    "set Label of Menu 1 of Menu View of MenuBar of Window 0 to Custom",
    "delete Menu Edit of MenuBar of Window 0",
    "create Menu 0 of MenuBar of Window 0 with data=New",
    "do MenuItem Large of Menu 0 of View 0 of View size of Window 0",
  ],
  controls: [
    "set Value of View fast of Window 0 to 1",
    "set Value of View user of Window 0 to Grace",
    "do MakeFocus of View user of Window 0",
    "set Selection of View _input_ of Window 0 to 1 with 3",
    "set Enabled of View volume of Window 0 to false",
    "set Default of View ok of Window 0 to true",
    "create Alert with text=Sure? and buttons=No and buttons=Yes",
  ],
  lists: [
    "set Selection [1 to 4] of View multi of Window 0 to true",
    "set Selection of View tabs of Window 0 to 1",
    "do Item 1 of View tree of Window 0",
    "delete Item 0 of View single of Window 0",
    "do ResizeTo of View single of Window 0 with 100 and 30",
    "do ScrollTo of View single of Window 0 with 0 and 12",
  ],
};

group.each(Object.entries(SCRIPTS))("the fixture %s, once scripted", (name, lines) => {
  test("comes back with the same tree, ids included, and sends nothing meanwhile", async () => {
    const ui = launch(fixture(name));
    for (const line of lines) await ui.hey(line);
    const copy = copyOf(ui);
    expect(copy.tree()).toEqual(ui.tree());
    expect([copy.warnings, copy.sent()]).toEqual([[], []]);
  });

  test("has a journal whose deltas add up to its snapshot", async () => {
    const states = new Map();
    const structures = new Map();
    let journal;
    const ui = launch(fixture(name), (outcome, desktop) => {
      const delta = (journal ??= new Journal(desktop)).follow(outcome);
      for (const [id, state] of delta?.states ?? []) states.set(id, state);
      for (const [id, structure] of delta?.structures ?? []) structures.set(id, structure);
      for (const id of delta?.removed ?? []) [states, structures].forEach((map) => map.delete(id));
    });
    for (const line of lines) {
      await ui.hey(line);
      const snapshot = snapshotOf(ui.desktop);
      expect(states, line).toEqual(snapshot.states);
      expect(new Map([...structures].filter(([, each]) => each)), line).toEqual(
        snapshot.structures,
      );
    }
  });
});

test("a read writes nothing, and a change writes only its object", async () => {
  const written: number[][] = [];
  let journal;
  const ui = launch(fixture("windows"), (outcome, desktop) => {
    const delta = (journal ??= new Journal(desktop)).follow(outcome);
    if (delta) written.push([...delta.states.keys(), ...delta.structures.keys()]);
  });
  written.length = 0;
  const id = await ui.hey("get Id of View leaf of Window 0");
  await ui.hey("set Frame of View leaf of Window 0 to BRect(0,0,1,1)");
  expect(written).toEqual([[id]]);
});

class CounterWindow extends BWindow {
  static description = describe({
    name: "CounterWindow",
    doc: "",
    properties: {
      count: property(t.count, {
        doc: "",
        default: 0,
        get: (w) => w.count,
        set: (w, n) => (w.count = n),
      }),
    },
  });
  count = 0;
  button = new BControl({ name: "add", label: "0", message: "incr", frame: [0, 0, 50, 20] });

  constructor() {
    super({ title: "Counter", frame: [50, 50, 200, 200] });
    this.addChild(this.button);
    this.show();
  }

  override messageReceived(message) {
    if (message.what === fourCC("incr")) this.button.setLabel(String(++this.count));
    else super.messageReceived(message);
  }
}

class Extra extends CounterWindow {}

class Counters extends BApplication {
  override readyToRun() {
    this.first = new CounterWindow();
  }
  override messageReceived(message) {
    if (message.what === fourCC("more")) new Extra();
    else if (message.what === fourCC("name")) this.first.setTitle("First");
    else super.messageReceived(message);
  }
}

group("a hosted application", () => {
  async function used(App = Counters) {
    const ui = launch(() => new App());
    for (const line of [
      "more",
      "do View add of Window 0",
      "do View add of Window 1",
      "do View add of Window 1",
    ]) {
      await ui.hey(line);
    }
    return ui;
  }

  test("goes on from its described state, with its own references to its views still good", async () => {
    class Declared extends Counters {
      static classes = [Extra];
    }
    const ui = await used(Declared);
    const copy = copyOf(ui, () => new Declared());
    expect(copy.tree()).toEqual(ui.tree());
    await copy.hey("do View add of Window 1");
    await copy.hey("name");
    expect(await copy.hey("get Label of View add of Window 1")).toBe("3");
    expect(await copy.hey("get Count of Window First")).toBe(1);
    expect(await ui.hey("get Label of View add of Window 1")).toBe("2");
  });

  test("does not get back a window that it opens at the start, if that was closed", async () => {
    const ui = launch(() => new Counters());
    await ui.hey("quit Window 0");
    expect(copyOf(ui, () => new Counters()).app.countWindows()).toBe(0);
  });

  test("gets a plain stand-in, and a warning, for a class that it has not declared", async () => {
    const copy = copyOf(await used(), () => new Counters());
    expect(copy.warnings).toEqual([
      expect.stringContaining('The class Extra is not among the application\'s "classes"'),
    ]);
    expect(await copy.hey("get Label of View add of Window 1")).toBe("2");
  });
});

test("targets and the clock come back, and new objects get new ids", () => {
  const children = [
    { class: "BControl", name: "c" },
    { class: "BView", name: "v" },
  ];
  const ui = launch({ windows: [{ frame: [0, 0, 99, 99], children }] });
  const gone = new BView();
  ui.run(() => {
    ui.find("Find c").setTarget(ui.find("Find v"));
    ui.find("Find v").addChild(gone);
    gone.removeSelf();
    ui.desktop.clock.pause();
    ui.desktop.clock.advance(1234);
  });
  const copy = copyOf(ui);
  expect(copy.find("Find c").target()).toBe(copy.find("Find v"));
  expect([copy.desktop.clock.now(), copy.desktop.clock.isPaused()]).toEqual([1234, true]);
  expect(copy.run(() => new BWindow()).id()).toBeGreaterThan(gone.id());
});
