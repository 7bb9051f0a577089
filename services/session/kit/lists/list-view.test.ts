import { expect, test, vi } from "vitest";
import {
  B_BAD_TYPE,
  B_RANGE_SPECIFIER,
  B_SET_PROPERTY,
} from "../../../../proto/constants/index.js";
import { parseChain } from "../../../../proto/hey/index.js";
import { BMessage } from "../../../../proto/message.js";
import { script } from "../../../../proto/specifier.js";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { B_VERTICAL, BListView, BScrollView, BStringItem } from "../index.js";

const LIST = "View list of Window 0";
const many = { type: "B_MULTIPLE_SELECTION_LIST" };
const rows = (count) => Array.from({ length: count }, (_, n) => `Row ${n}`);
const texts = (list) => list.items().map((item) => item.text());

function setUp(options = {}, scrolls = false) {
  const list = new BListView({
    name: "list",
    frame: [10, 10, 159, 159],
    message: "open",
    selectionMessage: "pick",
    items: ["Apple", "Banana", { text: "Cherry", enabled: false }, "Date", "Fig"],
    ...options,
  });
  const ui = mount(scrolls ? new BScrollView({ target: list, vertical: true }) : list);
  const click = (item, ...modifiers) => {
    ui.click(`Item ${item} of ${LIST}`, { modifiers });
    return list.selection();
  };
  const press = (...keys) => (ui.press(...keys), list.selection());
  return {
    ui,
    list,
    click,
    press,
    hey: (words, rest = "") => ui.hey(`${words} of ${LIST} ${rest}`),
  };
}

test("a click focuses and selects, and a double click invokes with the index", () => {
  const { ui, list, click } = setUp();
  expect([click("Banana"), list.isFocus(), ui.sent()]).toEqual([[1], true, ["pick"]]);
  ui.click(`Item Date of ${LIST}`, { clicks: 2 });
  expect(ui.invoked[1].findAll("index")).toEqual([3]);
  expect(ui.sent()).toEqual(["pick", "open"]);
});

test("a disabled row is refused as a target, and a click on it clears the selection", () => {
  const { ui, list, click } = setUp();
  click(0);
  expect(() => click("Cherry")).toThrow("is disabled");
  ui.click(LIST, { at: [20, 50] });
  expect(list.selection()).toEqual([]);
});

test("Command toggles a row and Shift spans a range, where several can be selected", () => {
  const { click } = setUp(many);
  expect([click(0), click(3, "Command"), click(0, "Command")]).toEqual([[0], [0, 3], [3]]);
  expect([click(1), click(4, "Shift"), click(0, "Shift")]).toEqual([[1], [1, 3, 4], [0, 1]]);
  const single = setUp().click;
  expect([single(0), single(3, "Shift"), single(1, "Command"), single(1, "Command")]).toEqual([
    [0],
    [3],
    [1],
    [],
  ]);
});

test("a drag takes the selection along, unless the application starts its own", () => {
  const { ui, list } = setUp(many);
  const drag = (from) =>
    ui.input({ type: "drag", target: `Item ${from} of ${LIST}`, by: [0, 300] });
  drag(1);
  expect(list.selection()).toEqual([1, 3, 4]);
  const initiate = vi.spyOn(list, "initiateDrag").mockReturnValue(true);
  drag(0);
  expect([list.selection(), initiate.mock.calls.length]).toEqual([[0], 1]);
});

test("arrows skip disabled rows and stop at the ends, Shift extends, and Enter and Space invoke", () => {
  const { ui, press } = setUp(many);
  expect(press("Tab", "ArrowUp", "ArrowUp")).toEqual([0]);
  expect(press("ArrowDown", "ArrowDown")).toEqual([3]);
  expect(press("Shift+Home")).toEqual([0, 1, 3]);
  expect(press("Shift+ArrowDown")).toEqual([1, 3]);
  expect(press("End", "ArrowDown")).toEqual([4]);
  ui.sent();
  press("Enter", "Space");
  expect(ui.sent()).toEqual(["open", "open"]);
});

test("page keys only scroll, and its bar follows its rows", () => {
  const { list, press } = setUp({ items: rows(20) }, true);
  const bar = list.scrollBar(B_VERTICAL)!;
  expect([bar.getRange(), bar.getSteps()]).toEqual([
    [0, 270],
    [21, 149],
  ]);
  expect([press("Tab", "PageDown"), bar.value()]).toEqual([[], 149]);
  list.removeItems(0, 15);
  expect([bar.getRange(), list.bounds().top]).toEqual([[0, 0], 0]);
});

test.each([true, false])(
  "a click on row 900 of 1,000 scrolls to it (scroll bar: %s)",
  (scrolls) => {
    const { ui, list, click } = setUp({ items: rows(1000) }, scrolls);
    expect(click(900)).toEqual([900]);
    expect(list.bounds().contains(list.itemFrame(900))).toBe(true);
    expect(copyOf(ui).tree()).toEqual(ui.tree());
  },
);

test("scripts reach items by index and by text", async () => {
  const { ui, hey } = setUp();
  expect(await hey("get Text of Item -1")).toBe("Fig");
  await hey("do Item Banana");
  expect(ui.sent()).toEqual(["pick", "open"]);
  await hey("set Text of Item Date", "to Damson");
  await hey("set Selection Damson");
  expect(await hey("get Selection")).toBe(3);
  await hey("set Selected of Item Apple", "to true");
  expect(await hey("get Selection")).toBe(0);
  await expect(hey("do Item Date")).rejects.toThrow("It has: Apple, Banana, Cherry, Damson, Fig.");
  await expect(hey("do Item Cherry")).rejects.toThrow("is disabled");
});

test("scripts create and delete items, and the selection stays with its item", async () => {
  const { ui, list, hey } = setUp({ items: ["b", { text: "d", selected: true }] });
  await hey("create Item", "with text=e");
  await hey("create Item 0", "with data=a");
  await hey("create Item d", "with data=c and enabled=false");
  await expect(hey("create Item", "with txet=f")).rejects.toThrow('Did you mean "text"');
  expect([texts(list).join(""), list.selection()]).toEqual(["abcde", [3]]);
  expect(list.itemAt(2)?.isEnabled()).toBe(false);
  await hey("delete Item d");
  expect([texts(list).join(""), list.selection(), ui.sent()]).toEqual(["abce", [], ["pick"]]);
});

test("two rows with one text are ambiguous as a target", () => {
  expect(() => setUp({ items: ["a", "a"] }).click("a")).toThrow("Item 0 of View list");
});

test("reordering keeps items selected, and an item joins only one list", () => {
  const list = new BListView({ items: ["c", { text: "a", selected: true }, "b"] });
  list.sortItems((a, b) => (a as BStringItem).text().localeCompare((b as BStringItem).text()));
  list.swapItems(0, 1);
  list.moveItem(0, 2);
  list.replaceItem(1, new BStringItem({ text: "z" }));
  expect([texts(list), list.selection()]).toEqual([["a", "z", "b"], [0]]);
  expect(() => list.addItem(list.itemAt(0)!)).toThrow("in a list already");
  expect(list.addItem(new BStringItem(), 9)).toBe(false);
});

test("selecting, clicking, appending and drawing read only the rows that they touch", async () => {
  const { ui, list, click, hey } = setUp({ items: rows(5000) }, true);
  click('"Row 1"');
  const readers = ["text", "height", "width", "isSelected", "isEnabled"] as const;
  const spies = readers.map((name) => vi.spyOn(BStringItem.prototype, name));
  try {
    click('"Row 4000"');
    await hey("set Selection 4500", "to true");
    await hey("create Item", "with data=last");
    await paint(ui.desktop, { target: LIST });
    expect(new Set(spies.flatMap((spy) => spy.mock.contexts)).size).toBeLessThan(20);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  expect([list.countItems(), list.selection()]).toEqual([5001, [4500]]);
});

test("as on Haiku, a script's data is checked before its row, and an empty range is no error", async () => {
  const { ui } = setUp(many);
  await expect(ui.hey(`set Selection 9 of ${LIST} to 1`)).rejects.toMatchObject({
    status: B_BAD_TYPE,
  });
  const none = new BMessage(B_RANGE_SPECIFIER)
    .addString("property", "Selection")
    .addInt32("index", 1)
    .addInt32("range", 0);
  const reply = await ui.send(
    script(B_SET_PROPERTY, [none, ...parseChain(LIST)]).addBool("data", true),
  );
  expect([reply.findInt32("error"), ui.sent()]).toEqual([0, []]);
});

test("a script can delete it from its scroll view, whose bar stays a fixed part", async () => {
  const { ui } = setUp({}, true);
  await ui.hey(`delete ${LIST}`);
  expect(await ui.hey("count View of View 0 of Window 0")).toBe(1);
  await expect(ui.hey("delete View _VSB_ of Window 0")).rejects.toThrow("fixed part");
});
