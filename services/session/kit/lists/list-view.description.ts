import * as V from "../../../../proto/constants/views.js";
import { B_SINGLE_SELECTION_LIST, listViewTypes } from "../../../../proto/constants/widgets.js";
import {
  collection,
  derived,
  describe,
  type Parameter,
  type Property,
  property,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { checkEnabled } from "../input/reach.js";
import { flagsProperty } from "../view/view.description.js";
import { type ItemLike, itemType } from "./item-type.js";
import type { BListItem } from "./list-item.js";
import type { BListView } from "./list-view.js";
import { itemRows, listViewSuite } from "./list-view.suite.js";
import { listViewArchive } from "./list.archive.js";

type Items = readonly BListItem[];
type ItemsProperty = Property<BListView, Items, readonly ItemLike[], "document", Items>;

export function itemsProperty(item: string, doc: string): ItemsProperty {
  return collection(t.list(itemType), {
    doc,
    item,
    get: (list: BListView) => list.allItems(),
    insert: (list, member, index) => list.insertBefore([member], list.allItems()[index] ?? null),
    remove: (list, member) => void list.removeItem(member),
  });
}

export const properties = {
  type: property(t.enumeration(listViewTypes), {
    doc: "Whether one row can be selected, or several.",
    default: B_SINGLE_SELECTION_LIST,
    get: (list: BListView) => list.listType(),
    set: (list, type) => list.setListType(type),
  }),
  selectionMessage: property(t.nullable(t.message), {
    doc: "What it sends when its selection changes. It sends `message` on a double click or Enter.",
    default: null,
    get: (list: BListView) => list.selectionMessage(),
    set: (list, message) => list.setSelectionMessage(message),
  }),
  items: itemsProperty("Item", "Its rows, from the top. A plain string is a BStringItem."),
  selection: derived(t.list(t.int32), {
    doc: "The indexes of its selected rows.",
    get: (list: BListView) => list.selection(),
  }),
};

const indexes = (...names: string[]): Parameter[] => names.map((name) => ({ name, type: t.int32 }));

export const description = describe<BListView>({
  name: "BListView",
  doc: "A list of rows that a person can select and invoke.",
  archive: listViewArchive,
  properties: {
    ...properties,
    flags: flagsProperty(V.B_WILL_DRAW | V.B_FRAME_EVENTS | V.B_NAVIGABLE | V.B_SCROLL_VIEW_AWARE),
  },
  suite: listViewSuite,
  rows: itemRows,
  methods: {
    select: {
      doc: "Selects a row. With `extend`, the others stay selected.",
      params: [...indexes("index"), { name: "extend", type: t.bool, default: false }],
    },
    deselect: { doc: "Deselects a row.", params: indexes("index") },
    deselectAll: { doc: "Leaves no row selected." },
    scrollToSelection: { doc: "Scrolls the first selected row into view." },
    scrollToItem: { doc: "Scrolls a row into view.", params: indexes("index") },
    itemFrame: { doc: "Where a row lies in it.", params: indexes("index"), returns: t.rect },
    swapItems: { doc: "Has two rows change places.", params: indexes("a", "b"), returns: t.bool },
    moveItem: { doc: "Moves a row to an index.", params: indexes("from", "to"), returns: t.bool },
    makeEmpty: { doc: "Removes every item." },
  },
  hooks: {
    selectionChanged: { doc: "Its selection has changed." },
    initiateDrag: {
      doc: "A row is being dragged. Return true to keep the selection from following the pointer.",
      params: [
        { name: "where", type: t.point },
        ...indexes("index"),
        { name: "wasSelected", type: t.bool },
      ],
      returns: t.bool,
    },
  },
  execute(list) {
    checkEnabled(list);
    list.invoke();
  },
  surface: { role: () => "listbox" },
});
