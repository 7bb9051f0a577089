import fc from "fast-check";
import { expect, test } from "vitest";
import { copyOf, mount } from "../../../../test/support/kit.js";
import { BOutlineListView, BStringItem } from "../index.js";

const TREE = "View tree of Window 0";
const ITEMS = [
  "Animals",
  { text: "Cat", level: 1 },
  { text: "Dogs", level: 1, expanded: false },
  { text: "Poodle", level: 2 },
  { text: "Plants", expanded: false },
  { text: "Fern", level: 1 },
];
const texts = (items) => items.map((item) => item.text()).join(" ");

function setUp(items: (string | object)[] = ITEMS) {
  const keys = { name: "tree", frame: [0, 0, 199, 199], selectionMessage: "pick" };
  const tree = new BOutlineListView({ ...keys, items } as never);
  const ui = mount(tree);
  const hey = (words, rest = "") => ui.hey(`${words} of ${TREE} ${rest}`);
  return {
    ui,
    tree,
    hey,
    shown: () => texts(tree.items()),
    named: (text) => tree.itemsWithText(text)[0]!,
  };
}

test("indexes count the rows that show, and a text or FullListItem reaches the rest", async () => {
  const { hey } = setUp();
  expect([await hey("count Item"), await hey("count FullListItem")]).toEqual([4, 6]);
  expect(await hey("get Text of Item 3")).toBe("Plants");
  expect(await hey("get Text of FullListItem 3")).toBe("Poodle");
  expect(await hey("get Level of Item Poodle")).toBe(2);
  expect(await hey("get Text of Item -1 of Item Animals")).toBe("Dogs");
});

test("collapsing keeps inner flags, and moves a hidden selection to the parent", async () => {
  const { ui, tree, hey, shown } = setUp();
  await hey("set Selection Poodle");
  expect([shown(), ui.sent()]).toEqual(["Animals Cat Dogs Poodle Plants", ["pick"]]);
  await hey("set Expanded of Item Animals", "to false");
  expect([shown(), tree.selection(), ui.sent()]).toEqual(["Animals Plants", [0], ["pick"]]);
  await hey("set Expanded of Item Animals", "to true");
  expect(shown()).toBe("Animals Cat Dogs Poodle Plants");
});

test("a click on a row under a collapsed one says so, and the latch opens it", () => {
  const { ui, tree } = setUp();
  expect(() => ui.click(`Item Fern of ${TREE}`)).toThrow('under the collapsed StringItem "Plants"');
  ui.click(`Item Plants of ${TREE}`, { at: [6, 10] });
  expect(tree.selection()).toEqual([]);
  ui.click(`Item Fern of ${TREE}`);
  expect(tree.fullListCurrentSelection()).toBe(5);
});

test("Right expands and then steps in, and Left steps out and then collapses", () => {
  const { ui, tree } = setUp();
  const after = (key) => (ui.press(key), [tree.currentSelection(), tree.countItems()]);
  ui.click(`Item Dogs of ${TREE}`);
  const keys = ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft", "ArrowLeft"];
  expect(keys.map(after)).toEqual([
    [2, 5],
    [3, 5],
    [2, 5],
    [2, 4],
    [0, 4],
  ]);
});

test("addUnder makes a first child, a script a last one, and removal takes a whole branch", async () => {
  const { tree, hey, named } = setUp();
  tree.addUnder(new BStringItem({ text: "Ant" }), named("Animals"));
  await hey("create Item of Item Animals", "with text=Yak");
  expect(texts(tree.itemsUnder(named("Animals"), true))).toBe("Ant Cat Dogs Yak");
  expect(tree.countItemsUnder(named("Animals"), false)).toBe(5);
  expect(tree.superitem(named("Yak"))).toBe(named("Animals"));
  await hey("delete Item Animals");
  expect(texts(tree.allItems())).toBe("Plants Fern");
});

test("sorting and swapping move whole branches", () => {
  const { tree } = setUp();
  tree.sortItems((a, b) => texts([b]).localeCompare(texts([a])));
  expect(texts(tree.allItems())).toBe("Plants Fern Animals Dogs Poodle Cat");
  expect([tree.swapItems(0, 2), tree.swapItems(0, 1)]).toEqual([false, true]);
  expect(texts(tree.allItems())).toBe("Animals Dogs Poodle Cat Plants Fern");
});

test("every item is in the tree, with a specifier that leads back to it", () => {
  const { ui } = setUp([...ITEMS, { text: "Cat", level: 1 }, { text: "7", level: 1 }, "", "Fern"]);
  const nodes = ui.tree().children[0]!.children[0]!.children;
  expect(nodes.map((node) => Number(node.visible)).join("")).toBe("1110100011");
  for (const node of nodes) expect(ui.find(node.specifier).id()).toBe(node.id);
  expect(copyOf(ui).tree()).toEqual(ui.tree());
});

test("after any edits, its rows are the items with no collapsed one above them", () => {
  const edits = [
    (tree, item, level, index) =>
      tree.addItem(new BStringItem({ level, expanded: index % 2 === 0 }), index),
    (tree, item, level) => tree.addItem(new BStringItem({ level })),
    (tree, item) => tree.removeItem(item),
    (tree, item) => tree.collapse(item),
    (tree, item) => tree.expand(item),
    (tree, item, level) => item.setOutlineLevel(level),
    (tree, item, level) => item.setHeight(10 + level),
    (tree, item, level, index) => tree.moveItem(index, level),
    (tree, item, level, index) => tree.replaceItem(index, new BStringItem()),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(3), fc.nat(9)), {
    maxLength: 30,
    size: "max",
  });
  const holds = fc.property(steps, (list) => {
    const tree = new BOutlineListView({ items: ITEMS });
    const shows = (item) => {
      const parent = tree.superitem(item);
      return !parent || (parent.isExpanded() && shows(parent));
    };
    return list.every(([edit, level, index]) => {
      edit(tree, tree.fullListItemAt(index) ?? new BStringItem(), level, index);
      const wanted = tree.allItems().filter(shows);
      let top = 0;
      const isPlaced = (item, row) =>
        tree.indexOf(item) === row && tree.itemFrame(row).bottom === (top += item.height()) - 1;
      return wanted.length === tree.countItems() && wanted.every(isPlaced);
    });
  });
  expect(fc.check(holds, { seed: 1, numRuns: 500 }).counterexample).toBeNull();
});
