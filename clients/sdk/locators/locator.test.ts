import { describe, expect, test } from "vitest";
import { useServer } from "../../../test/support/server.js";
import * as sdk from "../index.js";
import {
  BButton,
  BControl,
  BMessage,
  BPopUpMenu,
  BView,
  BWindow,
  fourCC,
  ScriptError,
  TimeoutError,
} from "../index.js";

const server = useServer();
const editor = () => server.client.createSession({ app: "editor", ephemeral: true });

const rows = Array.from({ length: 50 }, (_, index) => `Row ${index}`);
const form = {
  windows: [
    {
      title: "Form",
      children: [
        {
          class: "BMenuBar",
          items: [
            {
              class: "BMenu",
              name: "File",
              items: [
                { label: "Close", message: "clos" },
                { class: "BMenu", name: "Recent", items: [{ label: "Close", message: "rcnt" }] },
              ],
            },
          ],
        },
        { class: "BTextControl", name: "who", label: "Name", text: "Ann", message: "name" },
        { class: "BTextView", name: "notes" },
        { class: "BCheckBox", label: "Agree", message: "agre" },
        { class: "BSlider", name: "level", min: 0, max: 100, message: "levl" },
        {
          class: "BMenuField",
          label: "Size",
          menu: { items: [{ label: "File" }, { label: "Big" }] },
        },
        {
          class: "BScrollView",
          vertical: true,
          maxSize: [400, 60],
          target: { class: "BListView", name: "rows", items: rows, message: "open" },
        },
        {
          class: "BTabView",
          tabs: ["One", "Two"].map((label) => ({ label, view: { class: "BView", name: label } })),
        },
        { class: "BButton", name: "ok", label: "OK", message: "okay" },
        { class: "BButton", name: "a", label: "Twin", message: "twn1" },
        { class: "BButton", name: "b", label: "Twin", message: "twn2" },
        { class: "BButton", label: "Off", enabled: false },
        { class: "BButton", label: "Secret", hidden: true },
      ],
    },
  ],
};
const openForm = async () => (await server.open(form)).window("Form");
const sentBy = async (action) => (await action).invoked.map(({ what }) => what);

test("a test types, closes and answers the alert without a sleep", async () => {
  const session = await editor();
  await session.window("Untitled").textView().type("Hello");
  await session.window("Untitled").menu("File", "Close").click();
  await session.alert().button("Save").click();
  expect(await session.window("Untitled").exists()).toBe(false);
  expect(await session.application().get("files")).toEqual([{ name: "Untitled", text: "Hello" }]);
});

describe("finding", () => {
  test("private parts and alerts count only when they are asked for", async () => {
    const window = await openForm();
    const { session } = window;
    await session.hey("create Alert with text=Careful");
    expect(await session.window().title()).toBe("Form");
    expect(await session.textView().name()).toBe("notes");
    expect(await session.alert().textView().text()).toBe("Careful");
    expect(await window.textControl().textView().text()).toBe("Ann");
    expect(await window.textView("_input_").text()).toBe("Ann");
    expect(await window.menuBar().count()).toBe(1);
    expect(await window.scrollBar().count()).toBe(1);
  });

  test("a menu path follows direct children", async () => {
    const window = await openForm();
    expect(await sentBy(window.menu("File", "Close").click())).toEqual([fourCC("clos")]);
    expect(await sentBy(window.menu("File", "Recent", "Close").click())).toEqual([fourCC("rcnt")]);
    await window.menuField("Size").menu("Big").click();
    expect(await window.menuField().value()).toBe("Big");
    await expect(window.menu("Close").click()).rejects.toThrow("It has: File.");
  });

  test("it goes by name, label, class, specifier and position", async () => {
    const window = await openForm();
    expect(await window.button({ name: "ok" }).label()).toBe("OK");
    expect(await window.button({ label: "ok" }).exists()).toBe(false);
    expect(await window.find(BControl, "Agree").value()).toBe(0);
    expect(await window.locate("View ok").as(BButton).label()).toBe("OK");
    expect(await window.button("Twin").count()).toBe(2);
    expect(await window.button("Twin").last().name()).toBe("b");
    expect(await window.button("Twin").nth(2).count()).toBe(0);
    expect(await window.session.window("Nowhere").button().count()).toBe(0);
    expect(() => window.button().first().nth(1)).toThrow("It means one object already.");
  });

  test("misspelt, hidden, disabled and ambiguous targets fail in four ways", async () => {
    const window = await openForm();
    const failure = (label) =>
      window
        .button(label)
        .click()
        .catch((error) => error);
    const errors = await Promise.all(["Ko", "Secret", "Off", "Twin"].map(failure));
    expect(errors.map(({ message }) => message)).toEqual([
      'window("Form").button("Ko"): No BButton "Ko" in Window "Form". It has: OK, Twin, Off, Secret.',
      expect.stringMatching(/"Secret" is hidden. Usable beside it: Button "ok"/),
      expect.stringMatching(/"Off" is disabled. Usable beside it: Button "ok"/),
      expect.stringMatching(/is ambiguous. It fits 2 objects: View a of Window Form; View b/),
    ]);
  });

  test("a locator finds a rebuilt view, and a handle says that its own is gone", async () => {
    const window = await openForm();
    const locator = window.button("ok");
    const handle = await locator.handle();
    await locator.remove();
    await window.addChild({ class: "BButton", name: "ok", label: "Again" });
    expect(await locator.label()).toBe("Again");
    await expect(handle.label()).rejects.toThrow(/handle\(\): Object \d+ has been removed/);
    expect(await handle.exists()).toBe(false);
  });

  test("a handle survives a retitle, and has its object's own class", async () => {
    const window = await openForm();
    const handle = await window.handle();
    await window.setTitle("Renamed");
    expect([await window.exists(), await handle.title()]).toEqual([false, "Renamed"]);
    expect(await handle.view("ok").handle()).toBeInstanceOf(BButton);
  });
});

describe("acting", () => {
  test("fill replaces the text that type adds to", async () => {
    const window = await openForm();
    const notes = window.textView();
    await notes.type("one");
    await notes.type(" two");
    expect(await notes.text()).toBe("one two");
    await notes.fill("");
    await window.textControl("Name").fill("Bob");
    expect(await sentBy(window.textControl("Name").press("Enter"))).toEqual([fourCC("name")]);
    expect([await notes.text(), await window.textControl().text()]).toEqual(["", "Bob"]);
    await expect(window.button("OK").fill("x")).rejects.toThrow("has no text that can be edited");
  });

  test("check clicks only where the state differs", async () => {
    const window = await openForm();
    expect(await sentBy(window.checkBox().check())).toEqual([fourCC("agre")]);
    expect(await sentBy(window.checkBox().check())).toEqual([]);
    await window.checkBox().uncheck();
    expect(await window.checkBox().value()).toBe(0);
    await expect(window.menu("File", "Close").check()).rejects.toThrow("A click did not check");
    await expect(window.slider().check()).rejects.toThrow("is not a check box");
  });

  test("select takes a label, or Be's index", async () => {
    const window = await openForm();
    await window.listView().select("Row 40");
    await window.tabView().select("Two");
    await window.menuField().select("File");
    expect(await window.listView().selection()).toEqual([40]);
    expect(await window.tabView().selection()).toBe(1);
    expect(await window.menuField().value()).toBe("File");
    await window.listView().select(3);
    expect(await window.listView().selection()).toEqual([3]);
  });

  test("the mouse drags, scrolls, hovers and clicks twice or with its other button", async () => {
    const window = await openForm();
    await window.slider().drag({ by: [2000, 0] });
    expect(await window.slider().value()).toBe(100);
    await window.slider().drag({ to: [0, 5] });
    expect(await window.slider().value()).toBe(0);
    await window.listView().wheel({ deltaY: 2 });
    expect((await window.listView().scrollOffset())[1]).toBeGreaterThan(0);
    expect(await sentBy(window.item("Row 9").doubleClick())).toEqual([fourCC("open")]);
    await window.item("Row 8").rightClick();
    expect(await window.item("Row 8").selected()).toBe(true);
    await window.menu("File", "Close").hover();
    expect(await window.menu("File", "Close").selected()).toBe(true);
  });
});

describe("looking", () => {
  test("a subtree is that part of the whole tree, and a screenshot that object's", async () => {
    const window = await openForm();
    const [whole, part] = [await window.session.tree(), await window.tabView().tree()];
    expect(part).toMatchObject(whole.children[0].children.find(({ id }) => id === part.id));
    const [left, , right] = await window.button("OK").frame();
    const png = Buffer.from(await window.button("OK").screenshot({ scale: 2 }));
    expect(png.readUInt32BE(16)).toBe(2 * (right - left + 1));
  });

  test("a wait ends on a change, a timeout or an abort", async () => {
    const window = await openForm();
    const ok = window.button("ok");
    const waits = [ok.waitFor("label", { contains: "Go" }), window.button("Off").wait("gone")];
    await ok.setLabel("Go on");
    await window.button("Off").remove();
    await Promise.all(waits);

    const late = await window
      .button("Never")
      .wait("exists", { timeout: 1 })
      .catch((e) => e);
    expect(late).toBeInstanceOf(TimeoutError);
    expect(late.message).toMatch(/^window\("Form"\).button\("Never"\): Waited 1 ms/);
    const controller = new AbortController();
    const aborted = ok.wait("gone", { signal: controller.signal });
    controller.abort(new Error("Enough"));
    await expect(aborted).rejects.toThrow("Enough");
  });

  test("a fork goes its own way", async () => {
    const session = await editor();
    await session.textView().type("Shared");
    const fork = await session.fork();
    await fork.textView().type(" and more");
    expect(await session.textView().text()).toBe("Shared");
    expect(await fork.textView().text()).toBe("Shared and more");
  });
});

describe("proxies", () => {
  test("an object is loose until it is added, and again once it is removed", async () => {
    const session = await server.open({});
    const app = session.application();
    const window = await session.create(BWindow, { title: "Made", frame: [50, 50, 250, 150] });
    const button = await session.create(BButton, { label: "OK", frame: [5, 5, 80, 40] });
    expect([button instanceof BView, await app.countHeld()]).toEqual([true, 1]);
    await window.addChild(button);
    expect([await app.countHeld(), await window.childAt(0).frame()]).toEqual([0, [5, 5, 80, 40]]);
    await window.removeChild(session.button("OK"));
    expect([await window.countChildren(), await button.label()]).toEqual([0, "OK"]);
  });

  test("objects, messages and enums cross in both directions", async () => {
    const window = await openForm();
    const ok = window.button("OK");
    await ok.setTarget(window.textView());
    expect(await (await ok.target()).name()).toBe("notes");
    expect((await ok.message()).what).toBe(fourCC("okay"));
    await ok.setMessage(new BMessage("more").addInt32("n", 3));
    expect((await ok.message()).findInt32("n")).toBe(3);
    await window.setLook("B_MODAL_WINDOW_LOOK");
    expect(await window.look()).toBe("B_MODAL_WINDOW_LOOK");
    await ok.makeFocus();
    expect(await ok.isFocus()).toBe(true);
  });

  test("collections add at an index, and refuse one past their end", async () => {
    const window = await openForm();
    const file = window.menu("File").submenu();
    const added = await file.addItem({ label: "New" }, 0);
    expect([await added.label(), await file.itemAt(0).label()]).toEqual(["New", "New"]);
    await window.listView().addItem("Last");
    expect(await window.listView().itemAt(-1).get("text")).toBe("Last");
    await expect(file.addItem({ label: "Far" }, 9)).rejects.toMatchObject({ code: "B_BAD_INDEX" });
    await expect(file.removeItem(window.menu("File"))).rejects.toThrow("is not among the items");
  });

  test("items and tabs can be taken out and put back", async () => {
    const window = await openForm();
    const holders = [
      [window.listView(), "Item", "items"],
      [window.menu("File").submenu(), "Item", "items"],
      [window.tabView(), "Tab", "tabs"],
    ];
    for (const [holder, noun, key] of holders) {
      const [first, ...rest] = await holder[key]();
      await holder[`remove${noun}`](first);
      await holder[`add${noun}`](first);
      expect((await holder[key]()).map(String)).toEqual([...rest, first].map(String));
    }
    expect(await window.session.application().held()).toEqual([]);
  });

  test.each([
    ["BListView", "items", "BStringItem"],
    ["BOutlineListView", "items", "BStringItem"],
    ["BMenu", "items", "BMenuItem"],
    ["BMenuBar", "items", "BMenu"],
    ["BTabView", "tabs", "BTab"],
    ["BWindow", "children", "BButton"],
    ["BMenuItem", "submenu", "BMenu"],
    ["BMenuField", "menu", "BPopUpMenu"],
    ["BTab", "view", "BView"],
    ["BBox", "labelView", "BCheckBox"],
    ["BScrollView", "target", "BTextView"],
  ])("a %s takes loose objects as its %s, when it is made and later", async (name, key, part) => {
    const session = await server.open({});
    const parts = [await session.create(sdk[part]), await session.create(sdk[part])];
    const [first, second] = parts.map((each) => (/s$|children/.test(key) ? [each] : each));
    const holder = await session.create(sdk[name], { [key]: first });
    expect(await holder.find(part).get("id")).toBe(parts[0].route.id);
    await holder.set(key, second);
    expect(await holder.find(part).get("id")).toBe(parts[1].route.id);
  });

  test("an object that is in use elsewhere is refused, and stays there", async () => {
    const window = await openForm();
    const before = await window.tree();
    await expect(window.view("One").addChild(window.button("OK"))).rejects.toThrow(ScriptError);
    await expect(window.menuBar().addItem(window.menu("File", "Close"))).rejects.toThrow(
      ScriptError,
    );
    await expect(window.listView().addItem(window.item("Row 1"))).rejects.toThrow(ScriptError);
    await expect(window.tabView().addTab(window.tab("One"))).rejects.toThrow(ScriptError);
    await expect(window.addChild(window.menu("File"))).rejects.toThrow("cannot stand here");
    expect(await window.tree()).toEqual(before);
  });

  test("a pop-up menu can go again and again, and gives null where nothing is chosen", async () => {
    const session = await server.open(form);
    const menu = await session.create(BPopUpMenu, { items: [{ label: "Cut" }] });
    const [dismissed] = await Promise.all([menu.go([9, 9]), session.press("Escape")]);
    const [chosen] = await Promise.all([menu.go([9, 9]), session.menu("Cut").click()]);
    expect([dismissed, await chosen.label()]).toEqual([null, "Cut"]);
  });

  test("a failed status is thrown with its name", async () => {
    const window = await openForm();
    await expect(window.button("Off").invoke()).rejects.toMatchObject({
      name: "ScriptError",
      code: "B_BAD_VALUE",
    });
  });
});

test.for([/Cancel/, 5, null, ["OK"], { text: "OK" }, { label: /OK/ }, { name: undefined }])(
  "%s is refused as a selector, since it would fit every object",
  (selector) => {
    const session = new sdk.Client().session("unasked");
    expect(() => session.button(selector)).toThrow(/takes an exact name or label/);
    expect(() => session.menu("File", selector)).toThrow(TypeError);
  },
);
