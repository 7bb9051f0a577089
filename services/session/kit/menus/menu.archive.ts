// The fields of menus, their items and menu fields.
import { B_COMMAND_KEY, B_NO_COMMAND_KEY } from "../../../../proto/constants/input.js";
import * as W from "../../../../proto/constants/widgets.js";
import { BRect } from "../../../../proto/geometry.js";
import { type ArchiveField, field, nested, pool } from "../archive/field.js";
import { unlessRefused } from "../archive/field-values.js";
import type { ArchiveInput, Node } from "../archive/input.js";
import * as t from "../describe/types.js";
import { windowOf } from "../input/reach.js";
import type { BMenuItem } from "./item.js";
import type { BMenuField } from "./menu-field.js";
import type { BMenu } from "./menu.js";

const always = { always: true };

/** Whether a menu around it is disabled. An item and its submenu count as one. */
function liesInDisabled(input: ArchiveInput): boolean {
  const holder = input.is("BMenu") ? input.parent?.parent : input.parent;
  const isMenu = holder?.message.has("_items") ?? false;
  return isMenu && !!holder?.flag("_disable");
}

/** Haiku archives the inherited state, which must not outlast the menu that causes it. */
function disabled(isAlwaysWritten: boolean): ArchiveField<BMenu | BMenuItem> {
  return {
    write(object, out) {
      if (isAlwaysWritten || !object.isEnabled())
        out.message.addBool("_disable", !object.isEnabled());
    },
    read(input) {
      if (input.flag("_disable") && !liesInDisabled(input)) input.set("enabled", false);
    },
  };
}

const characterOf = (code: number | undefined): string | undefined =>
  code !== undefined && Number.isInteger(code) && code > 0 && code <= 0x10ffff
    ? String.fromCodePoint(code)
    : undefined;

const keys: ArchiveField<BMenuItem> = {
  write(item, out) {
    const [trigger, shortcut] = [item.trigger(), item.shortcut()].map((key) => key?.codePointAt(0));
    if (trigger) out.addInts("_user_trig", trigger);
    if (!shortcut) return;
    out.addInts("_shortcut", shortcut);
    // Haiku adds the implied key when the item's window takes the shortcut.
    const isImplied = windowOf(item) && !(item.modifiers() & B_NO_COMMAND_KEY);
    out.addInts("_mods", item.modifiers() | (isImplied ? B_COMMAND_KEY : 0));
  },
  read(input) {
    input.set("trigger", characterOf(input.number("_user_trig")));
    input.set("shortcut", characterOf(input.number("_shortcut")));
    input.set("modifiers", (input.number("_mods") ?? 0) & ~B_COMMAND_KEY);
  },
};

export const itemArchive: ArchiveField<BMenuItem>[] = [
  field("_label", "label"),
  disabled(false),
  field("_marked", "marked"),
  keys,
  field("_msg", "message"),
  {
    ...nested("_submenu", "submenu"),
    // A menu field's item opens a menu that is not its own.
    write: (item, out) => out.nest("_submenu", [item.submenu() ?? []].flat()),
  },
];

const itemFrames: ArchiveField<BMenu> = {
  write(menu, out) {
    if (!out.deep || !menu.isMatrix()) return;
    for (const item of menu.items()) out.message.addRect("_i_frames", item.frame());
  },
  read(input) {
    const [frames, items] = [input.rects("_i_frames"), input.values.items as Node[]];
    if (input.values.layout !== W.B_ITEMS_IN_MATRIX) return;
    const usable = frames.filter((frame) => unlessRefused(() => t.rect.parse(frame)));
    if (usable.length >= items.length && !input.is("BPopUpMenu")) {
      return items.forEach((item, index) => (item.frame = usable[index]));
    }
    input.warnOfValue("_layout");
    input.set("layout", W.B_ITEMS_IN_COLUMN);
  },
};

/** The frame of a menu that opens in a window of its own is only where it last did. */
const closedFrame: ArchiveField<BMenu> = {
  read(input) {
    const { frame } = input.values;
    const isEmpty = frame instanceof BRect && frame.equals(new BRect(0, 0, 0, 0));
    if (isEmpty || input.parent?.message.has("_submenu")) delete input.values.frame;
  },
};

export const menuArchive: ArchiveField<BMenu>[] = [
  closedFrame,
  field("_layout", "layout", { absent: W.B_ITEMS_IN_ROW }),
  field("_rsize_to_fit", "resizeToFit", always),
  disabled(true),
  field("_radio", "radioMode", always),
  field("_trig_disabled", "triggersEnabled", { ...always, invert: true }),
  field("_dyn_label", "labelFromMarked", always),
  field("_maxwidth", "maxContentWidth", always),
  nested("_items", "items"),
  itemFrames,
];

const divider: ArchiveField<BMenuField> = {
  ...field("_divide", "divider"),
  write: (menuField, out) => out.addFloats("_divide", menuField.divider()),
};

/** The menu lies in the private bar, behind its one item. */
const menuInBar: ArchiveField<BMenuField> = {
  write(_field, out) {
    out.refer("BMenuField:barItem", null);
    out.refer("BMenuField:labelItem", null);
  },
  read(input) {
    input.ignore("BMenuField:barItem", "BMenuField:labelItem");
    const bar = input.takePart("_mc_mb_") ?? input.takeView((view) => view.message.has("_items"));
    const [item] = bar?.objects("_items") ?? [];
    input.set("menu", item?.objects("_submenu")[0]?.node("BMenu"));
  },
};

export const menuFieldArchive: ArchiveField<BMenuField>[] = [
  field("_label", "label"),
  field("_disable", "enabled", { invert: true }),
  field("_align", "alignment", always),
  divider,
  field("be:fixeds", "fixedSize"),
  field("be:dmark", "popUpMarker", { ...always, absent: true }),
  menuInBar,
  pool,
];
