// The fields of tab views and their tabs.
import { B_INT16_TYPE } from "../../../../proto/constants/types.js";
import { type ArchiveField, field, pool } from "../archive/field.js";
import type { ArchiveInput, Node } from "../archive/input.js";
import type { BTabView } from "./tab-view.js";

export const tabArchive: ArchiveField[] = [
  {
    ...field("_disable", "enabled", { invert: true }),
    // Haiku writes the field for a disabled tab alone, but with the value false.
    read: (input) => input.set("enabled", !input.has("_disable")),
  },
];

/** Haiku lists the pages in a field of their own. BeOS may have had them among the children. */
function takePages(input: ArchiveInput, tabCount: number): (ArchiveInput | null)[] {
  const container = input.takePart("view container");
  if (input.has("_view_list")) {
    // The container comes first, whatever its name.
    if (!container) input.takeView();
    return input.slots("_view_list");
  }
  if (tabCount === 0) return [];
  const isInContainer = container && input.views().length === 0;
  return (isInContainer ? container : input).views().splice(0, tabCount);
}

const tabs: ArchiveField<BTabView> = {
  write(view, out) {
    for (const tab of view.tabs()) {
      out.refer("_l_items", tab);
      out.refer("_view_list", tab.view());
    }
  },
  read(input) {
    const nodes: Node[] = input.objects("_l_items").map((tab) => tab.node("BTab"));
    takePages(input, nodes.length).forEach((page, index) => {
      const tab = (nodes[index] ??= { class: "BTab" });
      const view = page?.node("BView");
      // On BeOS a tab's label is its page's name.
      Object.assign(tab, view && { label: view.name, view, ...tab });
    });
    input.set("tabs", nodes);
    if (!nodes[Number(input.values.selection)]) delete input.values.selection;
  },
};

export const tabViewArchive: ArchiveField<BTabView>[] = [
  field("_but_width", "tabWidth", { type: B_INT16_TYPE }),
  field("_high", "tabHeight"),
  field("_sel", "selection", { always: true }),
  field("_border_style", "border"),
  field("_TabSide", "tabSide"),
  tabs,
  pool,
];
