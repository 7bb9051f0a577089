import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { isInstance } from "../describe/class-info.js";
import { describe, live, property } from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkEnabled } from "../input/reach.js";
import { BY_INDEX_OR_NAME, type SuiteRow } from "../scripting/suite.js";
import { fontType } from "../view/font-type.js";
import { itemFrom, itemType } from "./item-type.js";
import type { BListItem } from "./list-item.js";
import { listItemArchive } from "./list.archive.js";
import type { BOutlineListView } from "./outline-list-view.js";

const MAX_LEVEL = 1000;

function outlineOf(item: BListItem): BOutlineListView | undefined {
  const list = item.list();
  return list && isInstance(list, "BOutlineListView") ? (list as BOutlineListView) : undefined;
}

function requireOutline(item: BListItem): BOutlineListView {
  const outline = outlineOf(item);
  if (outline) return outline;
  throw new StatusError(
    B_BAD_VALUE,
    `${mention(item)} is in no outline, so nothing lies under it.`,
  );
}

export const properties = {
  level: property(t.integer(0, MAX_LEVEL), {
    doc: "In an outline, how far it is indented. It lies under the nearest earlier item of a lower level.",
    default: 0,
    get: (item: BListItem) => item.outlineLevel(),
    set: (item, level) => item.setOutlineLevel(level),
  }),
  expanded: property(t.bool, {
    doc: "In an outline, whether the items under it show.",
    default: true,
    get: (item: BListItem) => item.isExpanded(),
    set(item, expanded) {
      const outline = outlineOf(item);
      if (!outline) item.setExpanded(expanded);
      else if (expanded) outline.expand(item);
      else outline.collapse(item);
    },
  }),
  enabled: property(t.bool, {
    doc: "Whether it can be selected.",
    default: true,
    get: (item: BListItem) => item.isEnabled(),
    set: (item, enabled) => item.setEnabled(enabled),
  }),
  selected: property(t.bool, {
    doc: "Whether it is selected. Setting it sends no message.",
    default: false,
    get: (item: BListItem) => item.isSelected(),
    set(item, selected) {
      if (!selected) return item.deselect();
      item.select();
      item.list()?.limitSelectionTo(item);
    },
  }),
  width: live(t.float, {
    doc: "The width of its content.",
    get: (item: BListItem) => item.width(),
    set: (item, width) => item.setWidth(width),
  }),
  height: live(t.float, {
    doc: "The height of its row.",
    get: (item: BListItem) => item.height(),
    set: (item, height) => item.setHeight(height),
  }),
};

const subitemsOf = (item: BListItem) => requireOutline(item).itemsUnder(item, true);

const subitemRows: SuiteRow<BListItem>[] = [
  {
    name: "Item",
    usage: "In an outline, counts the items directly under it, or adds one as the last of them.",
    type: itemType,
    count: (item) => subitemsOf(item).length,
    create(item, request) {
      const outline = requireOutline(item);
      const subitem = itemFrom(request);
      outline.appendUnder(subitem, item);
      return subitem;
    },
  },
  {
    name: "Item",
    usage: "In an outline, addresses an item directly under it.",
    forms: BY_INDEX_OR_NAME,
    resolve: (item, request) => request.pick({ items: subitemsOf(item) }),
  },
];

const owner = { name: "owner", type: t.reference("BView") };

export const description = describe<BListItem>({
  name: "BListItem",
  doc: "One row of a list. A subclass draws it.",
  archive: listItemArchive,
  abstract: true,
  properties,
  rows: subitemRows,
  hooks: {
    drawItem: {
      doc: "Draws it in its list. With `complete`, it must cover every pixel of the rectangle.",
      params: [owner, { name: "rect", type: t.rect }, { name: "complete", type: t.bool }],
    },
    update: {
      doc: "Sets its width and height, when it joins a list or the list's font or width changes.",
      params: [owner, { name: "font", type: fontType }],
    },
  },
  execute(item) {
    checkEnabled(item);
    const list = item.list();
    list?.select(list.disclose(item));
    list?.invoke();
  },
  surface: {
    role: (item) => (outlineOf(item) ? "treeitem" : "option"),
    enabled: (item) => item.isEnabled(),
    concealment(item) {
      const cover = outlineOf(item)?.collapsedOver(item);
      return cover && `lies under the collapsed ${mention(cover)}`;
    },
    place(item) {
      const view = item.list();
      const index = view?.window() ? view.indexOf(item) : -1;
      return view && index >= 0 ? { view, rect: view.itemFrame(index) } : undefined;
    },
    reveal(item) {
      const list = item.list();
      list?.scrollToItem(list.indexOf(item));
    },
  },
});
