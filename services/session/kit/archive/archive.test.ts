// What each class writes and reads, beyond the archives that were recorded from Haiku.
import { describe, expect, test } from "vitest";
import { messageToJson } from "../../../../proto/codecs/json.js";
import { archiveOf } from "../../../../test/support/archives.js";
import { launch } from "../../../../test/support/kit.js";
import { build, registeredClasses } from "../describe/build.js";
import { classInfo } from "../describe/class-info.js";
import { stateOf } from "../describe/state.js";
import * as kit from "../index.js";
import { BMessage, instantiateObject } from "../index.js";

function make(node) {
  return launch(() => new kit.BApplication()).run(() => build(node, ["BArchivable"]));
}

const names = (message) => message.fields().map(({ name }) => name);
const json = (message) => messageToJson(message);

/** The fields that an object's archive has beyond those of its base's. */
function addedTo(base, node, deep = true) {
  const inherited = names(make({ class: base }).archive(undefined, deep));
  const fields = make(node).archive(undefined, deep).fields();
  const added = fields.filter(({ name }) => !inherited.includes(name));
  return Object.fromEntries(added.map(({ name, values }) => [name, values]));
}

const concrete = [...registeredClasses().values()].filter(({ description }) => {
  return !description.abstract && description.name !== "BApplication";
});

describe("every class", () => {
  test.for(concrete.map((type) => [type.description.name, type]))("%s", ([name, type]) => {
    for (const deep of [true, false]) {
      // An alert's parts have no frames until it is shown.
      const node = { class: name, ...(name === "BAlert" && { hidden: true }) };
      const archive = make(node).archive(new BMessage(), deep);
      const copy = type.instantiate(archive);
      expect(copy.constructor).toBe(type);
      expect(json(copy.archive(new BMessage(), deep))).toEqual(json(archive));
    }
  });

  test("MENU-56 MENUBAR-20 POPUP-24 BUTTON-20 SLIDER-29 TAB-30 SCROLL-24 instantiate gives null for another class", () => {
    const archives = concrete.map(({ description }) => make({ class: description.name }).archive());
    for (const type of concrete) {
      const fitting = archives.filter((archive) => type.instantiate(archive) !== null);
      expect(fitting.map((each) => each.findString("class"))).toEqual([type.description.name]);
      expect(type.instantiate(new BMessage())).toBeNull();
    }
    expect(instantiateObject(new BMessage())).toBeNull();
  });

  const SAMPLES = [true, false, 2, 40, 0.1, "Ž", [3, 4], [5, 6, 70, 80], { size: 20 }, null];

  test("each value of each key comes back, whether or not Be has a field for it", () => {
    let checked = 0;
    for (const type of concrete) {
      const { name, documentKeys, properties } = classInfo(type);
      for (const key of [...documentKeys].filter((key) => type.description.properties?.[key])) {
        const { type: valueType, get } = properties.get(key)!;
        for (const value of get ? [...SAMPLES, ...Object.keys(valueType.names ?? {})] : []) {
          const object = madeIfValid({ class: name, [key]: value });
          if (!object || (key === "hidden" && object instanceof kit.BWindow)) continue;
          const copy = type.instantiate(object.archive());
          expect(stateOf(copy, [key]), `${name}.${key}`).toEqual(stateOf(object, [key]));
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(400);
  });

  function madeIfValid(node) {
    try {
      return make(node);
    } catch (error) {
      if (!(error instanceof kit.StatusError)) throw error;
    }
  }
});

describe("menus", () => {
  const menu = { class: "BMenu", name: "File", radioMode: true, items: [{ label: "Open" }] };

  test("MENU-55 an archive holds the view, the layout and the settings, and the items only if deep", () => {
    const shallow = make(menu).archive(new BMessage(), false);
    expect([shallow.findString("_name"), shallow.findInt32("_layout")]).toEqual(["File", 1]);
    expect([shallow.findBool("_radio"), shallow.has("_items")]).toEqual([true, false]);
    expect(kit.BMenu.instantiate(shallow).countItems()).toBe(0);
    expect(kit.BMenu.instantiate(make(menu).archive()).itemAt(0).label()).toBe("Open");
  });

  test("MENU-57 a disabled menu has _disable, and its items come back once it is enabled", () => {
    const items = [{ label: "On" }, { label: "Off", enabled: false }];
    const archive = make({ class: "BMenu", enabled: false, items }).archive();
    expect(archive.findBool("_disable")).toBe(true);
    expect(archive.findMessage("_items").findBool("_disable")).toBe(true);
    const copy = kit.BMenu.instantiate(archive);
    copy.setEnabled(true);
    expect(copy.items().map((item) => item.isEnabled())).toEqual([true, false]);
  });

  test("a round trip does not flip the triggers", () => {
    const archive = make({ class: "BMenu", triggersEnabled: false }).archive();
    expect(archive.findBool("_trig_disabled")).toBe(true);
    expect(kit.BMenu.instantiate(archive).areTriggersEnabled()).toBe(false);
  });

  test("MENUBAR-19 a bar adds _border, unless that is the frame", () => {
    expect(addedTo("BMenu", { class: "BMenuBar" })).toEqual({});
    const bar = { class: "BMenuBar", border: "B_BORDER_EACH_ITEM" };
    expect(addedTo("BMenu", bar)).toEqual({ _border: [kit.B_BORDER_EACH_ITEM] });
  });

  test("POPUP-23 a pop-up menu has a menu's fields and no others", () => {
    const [popUp, plain] = ["BPopUpMenu", "BMenu"].map((name) => make({ class: name }).archive());
    expect(names(popUp)).toEqual(names(plain));
  });
});

describe("controls", () => {
  test("BUTTON-19 only a default button has _default", () => {
    expect(addedTo("BControl", { class: "BButton" })).toEqual({});
    expect(addedTo("BControl", { class: "BButton", default: true })).toEqual({ _default: [true] });
  });

  test("a slider's colours have red in the lowest byte", () => {
    const archive = make({ class: "BSlider", fillColor: [1, 2, 3] }).archive();
    expect(archive.findInt32("_fcolor")).toBe(0xff030201 | 0);
  });

  test("hidden typing is not archived", () => {
    const archive = make({ class: "BTextControl", hideTyping: true, text: "sesame" }).archive();
    expect(JSON.stringify(json(archive))).not.toContain("sesame");
    expect(kit.BTextControl.instantiate(archive).textView().isTypingHidden()).toBe(true);
  });

  test("a box's label view is its first child, and comes back as its label", () => {
    const labelView = { class: "BCheckBox", name: "on" };
    const children = [{ class: "BView", name: "inner", frame: [5, 20, 50, 50] }];
    const box = kit.BBox.instantiate(make({ class: "BBox", labelView, children }).archive());
    expect(box.labelView().name()).toBe("on");
    expect(box.publicChildren().map((child) => child.name())).toEqual(["inner"]);
  });
});

describe("alerts", () => {
  const alert = { class: "BAlert", text: "Sure?", buttons: ["No", "Yes"], type: "B_STOP_ALERT" };

  test("ALERT-23 an alert adds its text, type and width, and its keys if it has any", () => {
    const own = { _text: ["Sure?"], _atype: [kit.B_STOP_ALERT], _but_width: [0] };
    expect(addedTo("BWindow", alert)).toEqual({ ...own, _views: expect.anything() });
    const archive = make({ ...alert, shortcuts: ["Escape"] }).archive();
    expect(archive.findAll("_but_key", kit.B_INT8_TYPE)).toEqual([27, 0, 0]);
    expect(kit.BAlert.instantiate(archive).shortcut(0)).toBe("\x1b");
  });

  test("ALERT-24 its parts are archived as Haiku has them, and read from BeOS's _master_ too", () => {
    const archive = make(alert).archive();
    const parts = archive.findAll("_views").map((view) => view.findString("_name"));
    expect(parts).toEqual(["TAlertView", "_tv_", "_b0_", "_b1_"]);

    const button = (n, label) => archiveOf("BButton", { _name: `_b${n}_`, _label: label });
    const master = archiveOf("TAlertView", {
      _name: "_master_",
      _views: [button(1, "Yes"), button(0, "No"), archiveOf("BTextView", { _name: "_tv_" })],
    });
    const old = archiveOf("BAlert", { _views: master, _text: "Sure?", _but_key: [27, 0] });
    for (const copy of [archive, old].map((each) => kit.BAlert.instantiate(each))) {
      expect(copy.buttons().map((each) => each.label())).toEqual(["No", "Yes"]);
      expect([copy.text(), copy.countChildren(), copy.isHidden()]).toEqual(["Sure?", 4, true]);
    }
  });
});

describe("tabs, scroll views and lists", () => {
  const page = (name) => ({ class: "BView", name, frame: [0, 0, 50, 50] });
  const tabs = [page("One"), { view: page("Two"), enabled: false }];
  const tabView = { class: "BTabView", frame: [0, 0, 200, 100], tabs, selection: 1 };

  test("TAB-28 a tab view adds its height, width and selection, and its border and side if unusual", () => {
    const usual = { _but_width: [0], _high: [expect.any(Number)], _sel: [1] };
    expect(addedTo("BView", tabView)).toMatchObject(usual);
    expect(make(tabView).archive().field("_but_width").type).toBe(kit.B_INT16_TYPE);
    const other = { class: "BTabView", border: "B_NO_BORDER", tabSide: "LEFT" };
    expect(Object.keys(addedTo("BView", other, false))).toEqual([
      ...Object.keys(usual),
      ...["_border_style", "_TabSide"],
    ]);
  });

  test("TAB-29 the tabs and their pages are read from tokens, or nested as on BeOS", () => {
    const archive = make(tabView).archive();
    expect([archive.findAll("_l_items"), archive.findAll("_view_list")]).toEqual([
      [3, 5],
      [4, 2],
    ]);
    const pages = ["One", "Two"].map((_name) => archiveOf("BView", { _name }));
    const container = archiveOf("BView", { _name: "view container", _views: pages[1] });
    // Haiku's BTab writes false to say that it is disabled.
    const _l_items = [archiveOf("BTab"), archiveOf("BTab", { _disable: false })];
    const forms = [{ _views: pages }, { _views: container, _view_list: pages }];
    const old = forms.map((form) => archiveOf("BTabView", { ...form, _l_items, _sel: 1 }));
    for (const copy of [archive, ...old].map((each) => kit.BTabView.instantiate(each))) {
      const found = copy.tabs().map((tab) => [tab.label(), tab.isEnabled(), tab.isSelected()]);
      expect(found.flat()).toEqual(["One", true, false, "Two", false, true]);
      expect(copy.publicChildren()).toEqual([]);
    }
  });

  test("SCROLL-22 a scroll view adds _style unless it is fancy, and says if it has no target", () => {
    const scroller = { class: "BScrollView", target: page("page") };
    expect(addedTo("BView", scroller, false)).toEqual({});
    const bare = { class: "BScrollView", border: "B_PLAIN_BORDER" };
    expect(addedTo("BView", bare)).toEqual({ _style: [kit.B_PLAIN_BORDER], _no_target_: [true] });
  });

  test("SCROLL-23 the target is found before the bars or after them", () => {
    const node = { class: "BScrollView", target: page("page"), horizontal: true, vertical: true };
    const archive = make(node).archive();
    const views = archive.findAll("_managed_archivable");
    expect(views.map((view) => view.findString("_name"))).toEqual(["_HSB_", "_VSB_", "page"]);
    const old = archiveOf("BScrollView", { _views: views.toReversed() });
    for (const copy of [archive, old].map((each) => kit.BScrollView.instantiate(each))) {
      expect([copy.target().name(), copy.countChildren()]).toEqual(["page", 3]);
    }
  });

  test("LISTITEM-19 an item adds only what is true or not 0, and a false _disable leaves it enabled", () => {
    const fieldsOf = (node) =>
      names(make({ class: "BStringItem", ...node }).archive()).slice(1, -1);
    expect(fieldsOf({ expanded: false })).toEqual([]);
    expect(fieldsOf({ selected: true, enabled: false, level: 1 })).toEqual([
      ...["_sel", "_disable", "_li_expanded", "_li_outline_level"],
    ]);
    const item = kit.BStringItem.instantiate(archiveOf("BStringItem", { _disable: false }));
    expect([item.isEnabled(), item.isExpanded()]).toEqual([true, false]);
  });
});

describe("an application's class", () => {
  const properties = {
    turns: kit.property(kit.t.list(kit.t.float), {
      doc: "Angles.",
      default: [],
      get: (dial: Dial) => dial.turns,
    }),
  };

  class Dial extends kit.BControl {
    static description = kit.describe({ name: "Dial", doc: "A dial.", properties });
    turns;

    constructor(options = {}) {
      super(options);
      this.turns = kit.readOptions(properties, options).turns;
    }

    archive(into?, deep?) {
      return super.archive(into, deep).addString("maker", "us");
    }
  }

  test("has its keys archived under their names, and names its base for those who lack it", () => {
    const archive = new Dial({ label: "Gain", turns: [0.1, 2] }).archive();
    expect(archive.findAll("class")).toEqual(["Dial", "BControl"]);
    expect(archive.findAll("turns", kit.B_FLOAT_TYPE)).toHaveLength(2);
    expect(Dial.instantiate(archive).turns).toEqual([0.1, 2]);
    expect(stateOf(instantiateObject(archive), ["label"])).toEqual({ label: "Gain" });
  });

  test("has its own archive() called inside another's", () => {
    const archive = new kit.BView({ children: [new Dial()] }).archive();
    expect(archive.findMessage("_managed_archivable").findString("maker")).toBe("us");
  });
});

test("the application's archive has its signature, its pulse and its windows", () => {
  const windows = [{ title: "Shown" }, { title: "Put away", hidden: true }];
  const archive = launch({ signature: "application/x-vnd.a", pulseRate: 9, windows }).app.archive();
  expect([archive.findString("mime_sig"), archive.findInt64("_pulse")]).toEqual([
    "application/x-vnd.a",
    9n,
  ]);
  const { app } = launch(() => kit.BApplication.instantiate(archive));
  expect(app.windows().map((window) => window.isHidden())).toEqual([false, true]);
});
