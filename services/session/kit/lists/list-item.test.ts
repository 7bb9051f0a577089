import { expect, test, vi } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import { paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import { BListItem, BListView, BOutlineListView, BStringItem, rgb } from "../index.js";

class Swatch extends BListItem {
  drawn: unknown[] = [];

  drawItem(owner, rect, complete) {
    this.drawn.push([rect.toJSON(), complete]);
    owner.setHighColor(rgb(255, 0, 0));
    owner.fillRect(rect.insetBy(-50));
  }
}

const keys = { name: "list", frame: [0, 0, 99, 99] } as const;
const picture = async (ui) =>
  Pixels.of(await paint(ui.desktop, { target: "View list of Window 0" }));
const darkest = (pixels, top) =>
  Math.min(...pixels.crop(0, top, 100, 21).data.filter((_, index) => index % 4 === 0));

test("LISTITEM-1 LISTITEM-9 LISTITEM-12 an item draws itself, inside a rectangle that allows for its level", async () => {
  const item = new Swatch({ level: 2 });
  const pixels = await picture(mount(new BOutlineListView({ ...keys, items: [item] })));
  expect(item.drawn).toEqual([[[34, 0, 99, 16], false]]);
  expect([pixels.at(50, 16), pixels.at(50, 17)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});

test("LISTITEM-2 LISTITEM-8 a document cannot name the base class, and a removed item lives on", () => {
  expect(() => new BListView({ items: [{ class: "BListItem" }] })).toThrow("BStringItem");
  const item = new BListView({ items: ["a"] }).removeItem(0)!;
  expect(new BListView({ items: [item] }).indexOf(item)).toBe(0);
});

test("LISTITEM-3 a plain list ignores levels, but not whether an item is enabled", () => {
  const list = new BListView({ items: [{ expanded: false }, { level: 1, enabled: false }] });
  list.select(1);
  expect([list.countItems(), list.currentSelection()]).toEqual([2, -1]);
});

test("LISTITEM-4 LISTITEM-13 LISTITEM-14 LISTITEM-15 its setters change its flags, and the list sends nothing", () => {
  const list = new BOutlineListView({ items: ["a", { level: 1 }], selectionMessage: "pick" });
  const ui = mount(list);
  const item = list.itemAt(0)!;
  item.select();
  item.setEnabled(false);
  item.setExpanded(false);
  ui.drain();
  expect([item.isSelected(), item.isEnabled(), item.isExpanded()]).toEqual([true, false, false]);
  expect([list.countItems(), ui.sent()]).toEqual([2, []]);
  list.collapse(item);
  item.deselect();
  expect([list.countItems(), item.isSelected()]).toEqual([1, false]);
});

test("LISTITEM-5 LISTITEM-6 LISTITEM-7 a new item is empty, enabled and unselected", () => {
  const item = new Swatch({ level: 2, expanded: false });
  expect([item.outlineLevel(), item.isExpanded()]).toEqual([2, false]);
  expect([item.width(), item.height(), item.isEnabled(), item.isSelected()]).toEqual([
    0,
    0,
    true,
    false,
  ]);
  expect([new Swatch().outlineLevel(), new Swatch().isExpanded()]).toEqual([0, true]);
});

test("LISTITEM-10 a string item covers its background only when asked to", async () => {
  class OnRed extends BListView {
    override drawItem(item, rect) {
      this.setHighColor(rgb(255, 0, 0));
      this.fillRect(rect);
      item.drawItem(this, rect, this.indexOf(item) === 0);
    }
  }
  const pixels = await picture(mount(new OnRed({ ...keys, items: ["a", "b"] })));
  expect([pixels.at(90, 10), pixels.at(90, 30)]).toEqual([
    [255, 255, 255],
    [255, 0, 0],
  ]);
});

test("LISTITEM-11 a selected row is highlighted, and a disabled one dimmed", async () => {
  const items = [
    { text: "HH", selected: true },
    { text: "HH", enabled: false },
  ];
  const pixels = await picture(mount(new BListView({ ...keys, items })));
  expect(pixels.at(90, 10)).toEqual([190, 190, 190]);
  expect(darkest(pixels, 0)).toBeLessThan(60);
  expect(darkest(pixels, 21)).toBeGreaterThan(140);
});

test("LISTITEM-16 LISTITEM-17 LISTITEM-18 it is updated on joining, and when the list's font or width changes", () => {
  const [list, item] = [new BListView(keys), new Swatch()];
  const update = vi.spyOn(item, "update");
  mount(list);
  list.addList([item, new BStringItem({ text: "b" })]);
  expect([item.width(), item.height()]).toEqual([99, 17]);
  item.setHeight(40);
  expect(list.itemFrame(1).top).toBe(40);
  list.resizeBy(20, 0);
  list.setFontSize(24);
  expect([item.width(), item.height(), update.mock.calls.length]).toEqual([119, 33, 3]);
  expect(list.itemAt(1)?.height()).toBe(38);
});
