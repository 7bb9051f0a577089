import * as F from "../../../../proto/constants/specifiers.js";
import { B_BAD_INDEX, B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkEnabled } from "../input/reach.js";
import type { ScriptRequest } from "../scripting/request.js";
import {
  BY_INDEX,
  BY_INDEX_OR_NAME,
  DIRECT,
  type Suite,
  type SuiteRow,
} from "../scripting/suite.js";
import { itemFrom, itemType } from "./item-type.js";
import type { BListItem } from "./list-item.js";
import type { BListView } from "./list-view.js";

const BY_INDEX_OR_RANGE = [...BY_INDEX, F.B_RANGE_SPECIFIER, F.B_REVERSE_RANGE_SPECIFIER];

function checkRoomFor(list: BListView, count: number): void {
  if (count <= 1 || list.allowsMany()) return;
  const reason = `${mention(list)} is a single-selection list, and cannot select ${count} rows.`;
  throw new StatusError(B_BAD_VALUE, reason);
}

/** The first and last row that an index or a range means. */
function spanOf(list: BListView, request: ScriptRequest): [from: number, to: number] {
  const count = list.countItems();
  const [from, length] = [request.position(count), request.range()];
  if (from < 0 || from >= count) throw request.outOfRange(count);
  if (length < 0 || from + length > count) {
    const reason = `No range of ${length} from row ${from} in ${mention(list)}. It has ${count} rows.`;
    throw new StatusError(B_BAD_INDEX, reason);
  }
  checkRoomFor(list, length);
  return [from, from + length - 1];
}

export const listViewSuite: Suite<BListView> = {
  name: "suite/vnd.Be-list-view",
  rows: [
    { name: "Item", usage: "Counts its rows.", count: (list) => list.countItems() },
    {
      name: "Item",
      usage: "Selects these rows alone, and invokes them.",
      forms: BY_INDEX_OR_RANGE,
      execute(list: BListView, request: ScriptRequest): void {
        list.select(...spanOf(list, request));
        list.invoke();
      },
    },
    {
      name: "Selection",
      usage: "Counts its selected rows.",
      count: (list) => list.selection().length,
    },
    {
      name: "Selection",
      usage: "Invokes its selected rows.",
      execute(list: BListView): void {
        const status = list.invoke();
        if (status) throw new StatusError(status, `${mention(list)} has no message to send.`);
      },
    },
    {
      name: "Selection",
      usage: "The indexes of its selected rows.",
      type: t.list(t.int32),
      get: (list) => list.selection(),
    },
    {
      name: "Selection",
      usage: "Adds these rows to the selection, or with false takes them out.",
      forms: BY_INDEX_OR_RANGE,
      type: t.bool,
      set(list: BListView, request: ScriptRequest): void {
        const selects = request.data(t.bool);
        const [from, to] = spanOf(list, request);
        if (selects) list.select(from, to, true);
        else for (let index = from; index <= to; index++) list.deselect(index);
      },
    },
    {
      name: "Selection",
      usage: "Selects all its rows, or with false none.",
      type: t.bool,
      set(list: BListView, request: ScriptRequest): void {
        if (!request.data(t.bool)) return list.deselectAll();
        checkRoomFor(list, list.countItems());
        list.select(0, list.countItems() - 1);
      },
    },
  ],
};

/** An index counts the rows. A text is looked for among all items, those without a row too. */
function pickItem(list: BListView, request: ScriptRequest): BListItem {
  const items = list.items();
  if (request.form !== F.B_NAME_SPECIFIER) return request.pick({ items });
  const matches = list.itemsWithText(request.name());
  return request.pick({ items, searched: matches.length === 1 ? matches : list.allItems() });
}

/** What scripts can do with items beyond Be's suite. */
export const itemRows: SuiteRow<BListView>[] = [
  {
    name: "Item",
    usage: "Addresses a row by index, or an item by its text.",
    forms: BY_INDEX_OR_NAME,
    resolve: pickItem,
  },
  {
    name: "Item",
    usage:
      "Adds one, made from a text or from document keys, at an index, before a text or at the end.",
    forms: [...DIRECT, ...BY_INDEX_OR_NAME],
    type: itemType,
    create(list: BListView, request: ScriptRequest): BListItem {
      const items = list.items();
      const next =
        request.form === F.B_NAME_SPECIFIER
          ? pickItem(list, request)
          : items[request.insertionPoint({ items })];
      const item = itemFrom(request);
      list.insertBefore([item], next ?? null);
      return item;
    },
  },
  {
    name: "Selection",
    usage: "Adds the item with this text to the selection, or with false takes it out.",
    forms: [F.B_NAME_SPECIFIER],
    type: t.bool,
    set(list: BListView, request: ScriptRequest): void {
      const item = pickItem(list, request);
      if (request.field("data", t.bool) === false) return list.deselect(list.indexOf(item));
      checkEnabled(item);
      list.select(list.disclose(item), true);
    },
  },
];
