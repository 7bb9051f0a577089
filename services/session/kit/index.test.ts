// Be's calls that only an application makes: no script, document or input leads to them.
import { expect, test } from "vitest";
import { mount } from "../../../test/support/kit.js";
import * as kit from "./index.js";

const textsOf = (items) => items.map((item) => item.text());

class Listener extends kit.BHandler {
  heard = [];
  messageReceived(message) {
    this.heard.push(message.what);
  }
}

test("a message's values are found by type, replaced and removed", () => {
  const message = new kit.BMessage("test")
    .addInt8("byte", 200)
    .addInt16("short", -2)
    .addUInt32("count", 2 ** 32 - 1)
    .addDouble("ratio", 0.1)
    .addDouble("ratio", 0.2)
    .addRect("frame", new kit.BRect(1, 2, 3, 4))
    .addColor("ink", kit.rgb(1, 2, 3));
  expect([message.findInt8("byte"), message.findInt16("short")]).toEqual([-56, -2]);
  expect([message.findUInt32("count"), message.findInt32("count")]).toEqual([
    2 ** 32 - 1,
    undefined,
  ]);
  expect(message.findRect("frame").toJSON()).toEqual([1, 2, 3, 4]);
  expect(message.findColor("ink")).toEqual(kit.rgb(1, 2, 3));

  expect(message.replace("ratio", kit.B_DOUBLE_TYPE, 0.5, 1)).toBe(true);
  expect(message.replace("ratio", kit.B_FLOAT_TYPE, 0.5)).toBe(false);
  expect([message.removeData("ratio"), message.findDouble("ratio")]).toEqual([true, 0.5]);
  expect([message.removeData("ratio"), message.has("ratio")]).toEqual([true, false]);
  message.makeEmpty();
  expect(message.fields()).toEqual([]);
});

test("a handler passes messages to the next one that it is given, and can stop watching", () => {
  const ui = mount({ class: "BView" });
  const [view, listener] = [ui.window.childAt(0), new Listener()];
  ui.run(() => {
    ui.window.addHandler(listener);
    view.setNextHandler(listener);
    ui.window.postMessage(7, view);
  });
  view.startWatching(listener);
  ui.run(() => view.sendNotices("note"));
  view.stopWatching(listener);
  ui.run(() => view.sendNotices("note"));
  expect(listener.heard).toEqual([7, kit.B_OBSERVER_NOTICE_CHANGE]);
  expect(view.isWatched()).toBe(false);
});

test("a window's shortcut works until it is removed", () => {
  const ui = mount();
  const listener = new Listener();
  ui.window.addHandler(listener);
  ui.window.addShortcut("K", 0, 7, listener);
  ui.press("Command+K");
  ui.window.removeShortcut("K", 0);
  ui.press("Command+K");
  expect(listener.heard.filter((what) => what === 7)).toEqual([7]);
});

test("a modal window blocks the windows of its subset alone, until it closes", () => {
  const ui = mount({ class: "BButton", name: "ok", message: "okay" });
  const feel = kit.B_MODAL_SUBSET_WINDOW_FEEL;
  const modal = ui.run(() => new kit.BWindow({ title: "Ask", frame: [700, 50, 800, 90], feel }));
  const click = () => ui.click("View ok of Window Test");
  ui.run(() => (modal.addToSubset(ui.window), modal.show()));
  expect(click).toThrow(/"Ask"/);
  ui.run(() => modal.removeFromSubset(ui.window));
  click();
  ui.run(() => modal.setType(kit.B_MODAL_WINDOW));
  expect(modal.type()).toBe(kit.B_MODAL_WINDOW);
  expect(click).toThrow(/"Ask"/);
  ui.run(() => modal.close());
  click();
  expect(ui.sent()).toEqual(["okay", "okay"]);
});

test("a list narrows its selection, visits its rows and empties", () => {
  const items = ["a", "b", "c", "d"];
  const ui = mount({ class: "BListView", type: "B_MULTIPLE_SELECTION_LIST", items });
  const list = ui.window.childAt(0);
  ui.run(() => items.forEach((_, index) => list.select(index, true)));
  ui.run(() => list.deselectExcept(1, 2));
  expect(items.map((_, index) => list.isItemSelected(index))).toEqual([false, true, true, false]);

  const visited = [];
  list.doForEach((item) => visited.push(item) === 2);
  expect(textsOf([...visited, list.lastItem()])).toEqual(["a", "b", "d"]);
  ui.run(() => list.makeEmpty());
  expect([list.isEmpty(), list.selection()]).toEqual([true, []]);
});

test("an outline's full list counts and sorts the items that have no row", () => {
  const items = [
    { text: "b", expanded: false },
    { text: "z", level: 1 },
    { text: "y", level: 1 },
    "a",
  ];
  const ui = mount({ class: "BOutlineListView", items });
  const list = ui.window.childAt(0);
  const [b, z] = list.allItems();
  expect([list.hasItem(z), list.fullListHasItem(z), list.isExpanded(0)]).toEqual([
    false,
    true,
    false,
  ]);
  ui.run(() => list.fullListSortItems((one, other) => one.text().localeCompare(other.text())));
  expect(textsOf(list.allItems())).toEqual(["a", "b", "y", "z"]);
  expect([list.fullListIndexOf(z), list.itemUnderAt(b, true, 1)]).toEqual([3, z]);
});

test("a text view refuses a character until it is allowed again, and scrolls to its selection", () => {
  const ui = mount({ class: "BTextView", name: "text", frame: [0, 0, 99, 49] });
  const view = ui.window.childAt(0);
  view.disallowChar("x");
  ui.type("axb", "View text of Window 0");
  view.allowChar("x");
  ui.type("x");
  expect(view.text()).toBe("abx");

  ui.run(() => (view.setText("line\n".repeat(50)), view.goToLine(40), view.scrollToSelection()));
  expect(view.currentLine()).toBe(40);
  expect(view.bounds().contains(view.pointAt(view.offsetAt(40)))).toBe(true);
});

test("a group shares its room by weight, within a view's explicit size", () => {
  const ui = mount({
    class: "BGroupView",
    frame: [0, 0, 299, 49],
    spacing: 0,
    orientation: "B_HORIZONTAL",
  });
  const views = [new kit.BView(), new kit.BView()];
  const widths = () => views.map((view) => view.frame().width() + 1);
  const layout = ui.window.childAt(0).groupLayout();
  ui.run(() => views.forEach((view, index) => layout.addView(view, index + 1)));
  expect(widths()).toEqual([100, 200]);
  ui.run(() => views[1].setExplicitMaxSize({ width: 49, height: -1 }));
  expect(widths()).toEqual([250, 50]);
});

test.for(["BButton", "BWindow", "BAlert", "BMenuItem", "BStringItem", "BTab", "BGroupView"])(
  "the constructor of %s refuses an unknown key, unless a subclass passes it on",
  (name) => {
    const ui = mount();
    const objects = ui.desktop.objects.size();
    expect(() => new kit[name]({ lable: "Add" })).toThrow(`Unknown key "lable" for ${name}.`);
    expect(ui.desktop.objects.size()).toBe(objects);
    expect(new (class extends kit[name] {})({ own: 1 })).toBeInstanceOf(kit[name]);
  },
);
