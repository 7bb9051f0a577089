// The fields of lists and their items.
import { type ArchiveField, field, nested } from "../archive/field.js";
import { isInstance } from "../describe/class-info.js";
import type { BListView } from "./list-view.js";

export const listItemArchive: ArchiveField[] = [
  field("_sel", "selected"),
  field("_disable", "enabled", { invert: true }),
  field("_li_expanded", "expanded"),
  field("_li_outline_level", "level"),
];

const FULL_LIST = "_l_full_items";

/** An outline's archive from BeOS holds its rows as well as its full list. */
const items: ArchiveField<BListView> = {
  write(list, out) {
    out.nest(isInstance(list, "BOutlineListView") ? FULL_LIST : "_l_items", list.allItems());
  },
  read(input) {
    input.ignore("_l_items");
    nested(input.has(FULL_LIST) ? FULL_LIST : "_l_items", "items").read?.(input);
  },
};

export const listViewArchive: ArchiveField<BListView>[] = [
  field("_lv_type", "type", { always: true }),
  items,
  field("_msg", "message"),
  field("_2nd_msg", "selectionMessage"),
];
