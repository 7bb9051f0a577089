import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import {
  alignments,
  B_ALIGN_LEFT,
  B_NAVIGABLE,
  B_WILL_DRAW,
} from "../../../../proto/constants/views.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import { derived, describe, property } from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkReachable } from "../input/reach.js";
import type { ScriptRequest } from "../scripting/request.js";
import { flagsProperty } from "../view/view.description.js";
import type { BMenuField } from "./menu-field.js";
import { menuFieldArchive } from "./menu.archive.js";
import type { BMenu } from "./menu.js";
import { appendRow, itemRows, submenuRows } from "./menu.suite.js";

export const properties = {
  label: property(t.nullable(t.string), {
    doc: "The text to the left of its menu.",
    default: null,
    get: (field: BMenuField) => field.label(),
    set: (field, label) => field.setLabel(label),
  }),
  enabled: property(t.bool, {
    doc: "Whether its menu can be opened.",
    default: true,
    get: (field: BMenuField) => field.isEnabled(),
    set: (field, enabled) => field.setEnabled(enabled),
  }),
  divider: property(t.nullable(t.float), {
    doc: "Where its label ends: at first, half of its frame. With null or no frame, it follows the label.",
    default: undefined,
    get: (field: BMenuField) => field.chosenDivider(),
    set: (field, divider) => field.setDivider(divider),
  }),
  alignment: property(t.enumeration(alignments), {
    doc: "Where its label stands to the left of the divider.",
    default: B_ALIGN_LEFT,
    get: (field: BMenuField) => field.alignment(),
    set: (field, alignment) => field.setAlignment(alignment),
  }),
  fixedSize: property(t.bool, {
    doc: "Whether its button fills it, and does not follow the choice's width. On if it has no frame.",
    default: undefined,
    get: (field: BMenuField) => field.isFixedSize(),
    set: (field, fixed) => field.setFixedSize(fixed),
  }),
  popUpMarker: property(t.bool, {
    doc: "Whether its button shows an arrow.",
    default: true,
    get: (field: BMenuField) => field.showsPopUpMarker(),
    set: (field, shows) => field.showPopUpMarker(shows),
  }),
  menu: property(t.nullable(t.object<BMenu>("BMenu", { implied: "BPopUpMenu" })), {
    doc: "The menu that it opens.",
    default: null,
    get: (field: BMenuField) => field.menu(),
    set: (field, menu) => field.setMenu(menu),
  }),
  value: derived(t.nullable(t.string), {
    doc: "The label of the marked item.",
    get: (field: BMenuField) => field.menu()?.findMarked()?.label() ?? null,
  }),
};

function menuOf(field: BMenuField): BMenu {
  const menu = field.menu();
  if (menu) return menu;
  throw new StatusError(B_NAME_NOT_FOUND, `${mention(field)} has no menu.`);
}

/** Text is a label, and a number an index. */
function markByValue(field: BMenuField, request: ScriptRequest): void {
  const { data } = request.arguments();
  if (data === undefined) throw request.missing("data");
  const items = menuOf(field).items();
  const item = typeof data === "number" ? items[data] : items.find((each) => each.label() === data);
  if (item) return item.setMarked(true);
  const labels = listNames(items.map((each) => each.label()).filter(Boolean), 24);
  const sought = `MenuItem ${JSON.stringify(data)} in ${mention(field)}`;
  throw new StatusError(B_NAME_NOT_FOUND, `No ${sought}. It has: ${labels}.`);
}

export const description = describe<BMenuField>({
  name: "BMenuField",
  doc: "A labelled pop-up menu.",
  archive: menuFieldArchive,
  properties: { ...properties, flags: flagsProperty(B_WILL_DRAW | B_NAVIGABLE) },
  rows: [
    {
      name: "Value",
      usage: "Marks an item by label or index. It sends no message.",
      set: markByValue,
    },
    {
      name: "Divider",
      usage: "Where its label ends now.",
      type: t.float,
      get: (field) => field.divider(),
    },
    { name: "MenuBar", usage: "Addresses its button.", resolve: (field) => field.menuBar() },
    ...submenuRows((field: BMenuField) => field.menuBar()).filter((row) => "resolve" in row),
    ...itemRows(menuOf),
    appendRow("MenuItem", menuOf),
  ],
  execute(field) {
    checkReachable(field);
    menuOf(field).show();
  },
  surface: {
    role: () => "combobox",
    label: (field) => field.label(),
    enabled: (field) => field.isEnabled(),
    activePoint: (field) => field.menuBar().frame().center(),
  },
});
