import { describe as group, expect, test } from "vitest";
import { unflattenPropertyInfo } from "../../../../proto/property-info.js";
import { querySpecifier } from "../../../../proto/specifier.js";
import { launch, mount } from "../../../../test/support/kit.js";
import { fixture } from "../../../../test/support/server.js";
import * as kit from "../index.js";
import { BMessage, BView, describe, property, script, specifier, t, valueRow } from "../index.js";

const windows = () => launch(fixture("windows"));
const failure = (promise) =>
  promise.then(
    () => "no error",
    (error) => `${error.code}: ${error.message}`,
  );

group("where Haiku is wrong", () => {
  test("a looper that has quit is neither counted nor in the way", async () => {
    const ui = windows();
    await ui.hey("quit Window 1");
    expect(await ui.hey("count Looper")).toBe(6);
    expect(await ui.hey("get InternalName of Looper 2")).toBe("w>Hidden window");
    expect(await ui.hey("get InternalName of Looper 3")).toBe("w>42");
    expect(await ui.hey("get Title of Looper 'w>42'")).toBe("42");
  });

  test("ResizeTo and ResizeBy resize, and refuse anything but a point", async () => {
    const ui = windows();
    await ui.hey("let Window 0 do ResizeTo BPoint(30,40)");
    await ui.hey("let Window 0 do ResizeBy BPoint(30,40)");
    expect(await failure(ui.hey("let Window 0 do ResizeTo 5"))).toMatch("ResizeTo needs a point");
    expect(await failure(ui.hey("let Window 0 do ResizeBy 5"))).toMatch("ResizeBy needs a point");
    expect(await ui.hey("get Frame of Window 0")).toEqual([100, 100, 160, 180]);
  });

  test("an index below zero is out of range", async () => {
    const ui = windows();
    expect(await failure(ui.hey("get Frame of View -5 of View root of Window 0"))).toMatch(
      "B_BAD_INDEX",
    );
    const negative = new BMessage(kit.B_INDEX_SPECIFIER)
      .addString("property", "View")
      .addInt32("index", -1);
    const reply = await ui.send(
      script(kit.B_GET_PROPERTY, [specifier("Frame"), negative, specifier("Window", 0)]),
    );
    expect(reply.findInt32("error")).toBe(kit.B_BAD_INDEX);
  });

  test("a path goes on after a name that fits the view itself", async () => {
    const ui = windows();
    expect(await ui.hey("get InternalName of View 0 of View root of View root of Window 0")).toBe(
      "left",
    );
    expect(await ui.hey("get Frame of View 0 of View root of View root of Window 0")).toEqual([
      0, 0, 199, 299,
    ]);
  });

  test("a looper can be addressed by its id", async () => {
    const ui = windows();
    const byId = (id) => {
      const looper = new BMessage(kit.B_ID_SPECIFIER)
        .addString("property", "Looper")
        .addInt32("id", id);
      return ui.send(script(kit.B_GET_PROPERTY, [specifier("InternalName"), looper]));
    };
    expect((await byId(await ui.hey("get Id of Window 1"))).findString("result")).toBe(
      "w>Inspector",
    );
    expect((await byId(9999)).findInt32("error")).toBe(kit.B_NAME_NOT_FOUND);
  });
});

test("a new window takes the first place that a closed one has left", async () => {
  const ui = windows();
  await ui.hey("quit Window 1");
  ui.run(() => new kit.BWindow({ title: "New" }));
  expect(await ui.hey("get Title of Window 1")).toBe("New");
});

test.each([
  [
    "get Title of Window Mian",
    'No Window "Mian" in Application "Test". It has: Main, Inspector, Hidden window, 42,',
  ],
  [
    "get Frame of View 9 of Window 1",
    'No View 9 in Window "Inspector". It has 3, from 0 to 2 (or -3 to -1).',
  ],
  ["get Frame of View d of Window 1", 'No View "d" in Window "Inspector". It has: a, b, c.'],
  ["get Titel of Window 0", 'No property "Titel" in Window "Main". Did you mean Title?'],
  [
    "count Title of Window 0",
    'Title of Window "Main" cannot be used that way. It takes: get, set (alone).',
  ],
  ["set Title of Window 0 to 5", 'Title of Window "Main" needs "data" of type CSTR, not LONG.'],
  ["do Window 0", 'The path ends at Window "Main", which takes no "do". Name a property.'],
])("%s says what is there", async (line, reason) => {
  expect(await failure(windows().hey(line))).toContain(reason);
});

group("extension suites", () => {
  test("GETSUITES lists Be's suites first, and advertises what is dispatched", async () => {
    const reply = await windows().reply("getsuites of View root of Window 0");
    const names = reply.findAll("suites");
    expect(names).toEqual(
      ["Be-view", "Be-handler", "Behest-view", "Behest-handler", "Behest-archivable"].map(
        (name) => `suite/vnd.${name}`,
      ),
    );
    const { properties } = unflattenPropertyInfo(reply.findAll("messages")[2]);
    expect(properties.find(({ name }) => name === "ResizingMode")).toMatchObject({
      commands: [kit.B_GET_PROPERTY, kit.B_SET_PROPERTY],
      types: [kit.B_INT32_TYPE],
    });
    expect(properties.map(({ name }) => name)).not.toContain("Frame");
  });

  test("described properties and methods are scripted, with names for constants", async () => {
    const ui = windows();
    await ui.hey("set ResizingMode of View left of Window 0 to B_FOLLOW_ALL");
    await ui.hey("do ResizeBy of Window 0 with dx=10 and dy=20");
    await ui.hey("do MoveBy of View left of Window 0 with 1 and 2");
    expect(await ui.hey("get Frame of View left of Window 0")).toEqual([1, 2, 210, 321]);
    expect(await failure(ui.hey("do MoveBy of Window 0 with dx=1 and dz=2"))).toMatch(
      'Unknown key "dz"',
    );
    expect(await failure(ui.hey("do MoveBy of Window 0 with dx=1"))).toMatch('needs "dy"');
  });

  test("views and windows are created at a place, and deleted", async () => {
    const ui = windows();
    const id = await ui.hey(
      "create View b of Window 1 with class=BView and name=new and frame=BRect(1,2,3,4)",
    );
    expect(await ui.hey("get InternalName of View 1 of Window 1")).toBe("new");
    expect(await ui.hey(`get Frame of Object ${id}`)).toEqual([1, 2, 3, 4]);
    await ui.hey("delete View new of Window 1");
    expect(await failure(ui.hey(`get Frame of Object ${id}`))).toMatch(
      `Object ${id} has been removed.`,
    );

    await ui.hey("create Window 0 with title=First");
    expect(await ui.hey("get Title of Window 0")).toBe("First");
    await ui.hey("delete Window First");
    expect(await ui.hey("count Window")).toBe(6);
  });

  test("a create that is refused changes nothing", async () => {
    const ui = windows();
    const before = ui.tree();
    await failure(ui.hey("create Window with title=X and look=B_NO_SUCH_LOOK"));
    await failure(ui.hey("create View 9 of Window 1 with class=BView"));
    await failure(ui.hey("create View of Window 1 with class=BWindow"));
    expect(ui.tree()).toEqual(before);
  });

  test("a subclass extends the suites of its bases", async () => {
    class Gauge extends BView {
      level = 3;
      static description = describe({
        name: "Gauge",
        doc: "",
        properties: {
          level: property(t.count, {
            doc: "",
            default: 0,
            get: (g) => g.level,
            set: (g, n) => (g.level = n),
          }),
        },
        suite: {
          name: "suite/vnd.example-gauge",
          rows: [valueRow("Double", t.int32, { usage: "", get: (g) => g.level * 2 })],
        },
      });
    }
    const ui = mount(new Gauge({ name: "g" }));
    await ui.hey("set Level of View g of Window 0 to 21");
    expect(await ui.hey("get Double of View g of Window 0")).toBe(42);
    expect(await ui.hey("get InternalName of View g of Window 0")).toBe("g");
    expect((await ui.reply("getsuites of View g of Window 0")).findString("suites")).toBe(
      "suite/vnd.example-gauge",
    );
  });
});

group("finding", () => {
  const find = (ui, query) => ui.find([querySpecifier(query), specifier("Window", 0)]);

  test("a script takes the first of two names, and a strict look-up lists both", async () => {
    const ui = windows();
    expect(await ui.hey("get Frame of View dup of Window 0")).toEqual([10, 10, 59, 59]);
    expect(() => ui.find("View dup of Window 0")).toThrow(
      "It fits 2 objects: View 0 of View left of Window 0; View 2 of View root of Window 0.",
    );
  });

  test("a query goes by class, name and position", async () => {
    const ui = windows();
    expect(find(ui, { name: "dup", nth: -1 }).frame().toJSON()).toEqual([1, 2, 3, 4]);
    expect(find(ui, { class: "BView", nearest: true }).name()).toBe("root");
    expect(() => find(ui, { class: "BView", name: "lfet" })).toThrow(
      "It has: root, left, dup, leaf, right, 7.",
    );
    expect(await ui.hey(`get Frame of Find '{"name":"dup","nth":1}'`)).toEqual([1, 2, 3, 4]);
    await expect(ui.hey(`get Frame of Find '{"name"'`)).rejects.toThrow("must hold a JSON object");
    expect(await ui.hey("count Find dup")).toBe(2);
    expect(await ui.hey("get Frame of Find leaf")).toEqual([10, 70, 59, 119]);
  });

  test.each(["windows", "menus", "controls", "lists"])(
    "each specifier in the tree of %s reaches its object",
    async (name) => {
      const ui = launch(fixture(name));
      const nodes = [ui.tree()];
      for (const node of nodes) {
        nodes.push(...node.children);
        expect(
          await ui.hey(`get Id${node.specifier && ` of ${node.specifier}`}`),
          node.specifier,
        ).toBe(node.id);
        if (node.specifier) expect(ui.find(node.specifier).id()).toBe(node.id);
      }
      expect(nodes.length).toBeGreaterThan(10);
    },
  );
});
