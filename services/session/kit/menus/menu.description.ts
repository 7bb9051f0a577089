import { B_BAD_SCRIPT_SYNTAX } from "../../../../proto/constants/status.js";
import { B_FOLLOW_NONE, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import { B_ITEMS_IN_COLUMN, menuLayouts } from "../../../../proto/constants/widgets.js";
import { StatusError } from "../../../../proto/status.js";
import { collection, derived, describe, type Key, property } from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkReachable } from "../input/reach.js";
import { insets } from "../layout/layout.js";
import type { Insets } from "../layout/sizes.js";
import { ITEM_MARGINS } from "../look/menu.js";
import { flagsProperty, resizingModeProperty } from "../view/view.description.js";
import { menuArchive } from "./menu.archive.js";
import type { BMenu } from "./menu.js";
import { entryType, menuExtensionRows, menuSuite } from "./menu.suite.js";
import { revealMenu } from "./reveal.js";

// A subclass whose menus start otherwise puts these in its own description.

export function menuLayoutProperty(
  layout: number,
): Key<BMenu, number, number | keyof typeof menuLayouts> {
  return property(t.enumeration(menuLayouts), {
    doc: "How its items are placed. In a matrix, each has a frame of its own.",
    default: layout,
    get: (menu: BMenu) => menu.layout(),
  });
}

export function marginsProperty(margins: Insets): Key<BMenu, Insets, typeof insets.accepts & {}> {
  return property(insets, {
    doc: "The room around each item's content. Marks go in the left one, shortcuts in the right.",
    default: margins,
    get: (menu: BMenu) => menu.getItemMargins(),
    set: (menu, value) => menu.setItemMargins(...value),
  });
}

export function markingProperties(
  on: boolean,
): Record<"radioMode" | "labelFromMarked", Key<BMenu, boolean>> {
  return {
    radioMode: property(t.bool, {
      doc: "Whether choosing an item marks it, and unmarks the others.",
      default: on,
      get: (menu: BMenu) => menu.isRadioMode(),
      set: (menu, value) => menu.setRadioMode(value),
    }),
    labelFromMarked: property(t.bool, {
      doc: "Whether the item that opens it shows the marked item's label. It implies `radioMode`.",
      default: on,
      get: (menu: BMenu) => menu.isLabelFromMarked(),
      set: (menu, value) => menu.setLabelFromMarked(value),
    }),
  };
}

export const properties = {
  layout: menuLayoutProperty(B_ITEMS_IN_COLUMN),
  width: property(t.float, {
    doc: "The width of a matrix. Without one, it holds its items' frames.",
    default: undefined,
    get: (menu: BMenu) => menu.matrixSize().width,
  }),
  height: property(t.float, {
    doc: "The height of a matrix. Without one, it holds its items' frames.",
    default: undefined,
    get: (menu: BMenu) => menu.matrixSize().height,
  }),
  resizeToFit: property(t.bool, {
    doc: "Whether its size follows from its items.",
    default: true,
    get: (menu: BMenu) => menu.resizesToFit(),
    set: (menu, fits) => menu.setResizeToFit(fits),
  }),
  enabled: property(t.bool, {
    doc: "Whether its items can be chosen, whatever the menus above it are.",
    default: true,
    get: (menu: BMenu) => menu.isEnabledItself(),
    set: (menu, enabled) => menu.setEnabled(enabled),
  }),
  ...markingProperties(false),
  triggersEnabled: property(t.bool, {
    doc: "Whether a letter chooses an item while it is open.",
    default: true,
    get: (menu: BMenu) => menu.areTriggersEnabled(),
    set: (menu, enabled) => menu.setTriggersEnabled(enabled),
  }),
  maxContentWidth: property(t.float, {
    doc: "The width beyond which labels are cut, or 0 for no limit.",
    default: 0,
    get: (menu: BMenu) => menu.maxContentWidth(),
    set: (menu, width) => menu.setMaxContentWidth(width),
  }),
  itemMargins: marginsProperty(ITEM_MARGINS),
  items: collection(t.list(entryType), {
    doc: "Its items. A menu among them gets an item that opens it.",
    item: "MenuItem",
    get: (menu: BMenu) => menu.items(),
    insert: (menu, item, index) => menu.insertItem(item, index),
    remove: (menu, item) => void menu.removeItem(item),
  }),
  open: derived(t.bool, {
    doc: "Whether it shows in a window of its own.",
    get: (menu: BMenu) => menu.isOpen(),
  }),
};

export const description = describe<BMenu>({
  name: "BMenu",
  doc: "A list of items to choose from.",
  archive: menuArchive,
  properties: {
    ...properties,
    flags: flagsProperty(B_WILL_DRAW),
    resizingMode: resizingModeProperty(B_FOLLOW_NONE),
  },
  methods: {
    addSeparatorItem: { doc: "Appends a separator.", returns: t.bool },
    findMarked: {
      doc: "Its first marked item.",
      returns: t.nullable(t.reference("BMenuItem")),
      reads: true,
    },
    close: { doc: "Ends the tracking that it is part of, without a choice." },
  },
  hooks: {
    screenLocation: { doc: "Where its top left corner goes when it opens.", returns: t.point },
  },
  suite: menuSuite,
  rows: menuExtensionRows,
  execute(menu) {
    if (menu.isInline()) {
      const reason = `${mention(menu)} does not open. Name a Menu or a MenuItem of it.`;
      throw new StatusError(B_BAD_SCRIPT_SYNTAX, reason);
    }
    checkReachable(menu);
    menu.show();
  },
  surface: {
    role: () => "menu",
    label: (menu) => menu.superitem()?.label() ?? null,
    enabled: (menu) => menu.isEnabledItself(),
    repeats: (menu) => [menu.superitem(), menu.owner()],
    standIn: (menu) => (menu.supermenu() ? menu.superitem() : null),
    reveal: revealMenu,
  },
});
