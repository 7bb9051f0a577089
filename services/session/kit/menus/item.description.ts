import { modifierKeys } from "../../../../proto/constants/input.js";
import { derived, describe, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { mismatch, type ValueType } from "../describe/value-type.js";
import { valueRow } from "../scripting/suite.js";
import type { BMenuItem } from "./item.js";
import { itemArchive } from "./menu.archive.js";
import type { BMenu } from "./menu.js";
import { executeItem, itemSuite } from "./menu.suite.js";
import { revealItem } from "./reveal.js";

/** A digit counts too, as YAML reads `shortcut: 1` as a number. */
const character: ValueType<string, string | number> = {
  ...t.string,
  schema: {
    anyOf: [
      { type: "string", minLength: 1, maxLength: 1 },
      { type: "integer", minimum: 0, maximum: 9 },
    ],
  },
  parse(input) {
    const text = typeof input === "number" ? String(input) : input;
    if (typeof text === "string" && /^.$/su.test(text)) return text;
    throw mismatch("one character", input);
  },
};

export const properties = {
  label: property(t.string, {
    doc: "The text that it shows. Without one, it takes its submenu's name.",
    default: undefined,
    get: (item: BMenuItem) => item.label(),
    set: (item, label) => item.setLabel(label),
  }),
  enabled: property(t.bool, {
    doc: "Whether it can be chosen, whatever the menus above it are.",
    default: true,
    get: (item: BMenuItem) => item.isEnabledItself(),
    set: (item, enabled) => item.setEnabled(enabled),
  }),
  marked: property(t.bool, {
    doc: "Whether it has a check mark.",
    default: false,
    get: (item: BMenuItem) => item.isMarked(),
    set: (item, marked) => item.setMarked(marked),
  }),
  shortcut: property(t.nullable(character), {
    doc: "The key that, with Command, chooses it while its menu is closed.",
    default: null,
    get: (item: BMenuItem) => item.shortcut(),
    set: (item, key) => item.setShortcut(key, item.modifiers()),
  }),
  modifiers: property(t.flags(modifierKeys), {
    doc: "The keys that its shortcut needs beside Command.",
    default: 0,
    get: (item: BMenuItem) => item.modifiers(),
    set: (item, modifiers) => item.setShortcut(item.shortcut(), modifiers),
  }),
  trigger: property(t.nullable(character), {
    doc: "The key that chooses it while its menu is open. Without one, a letter of its label does.",
    default: null,
    get: (item: BMenuItem) => item.trigger(),
    set: (item, key) => item.setTrigger(key),
  }),
  frame: property(t.rect, {
    doc: "Its rectangle in a matrix menu.",
    default: undefined,
    get: (item: BMenuItem) => item.chosenFrame(),
    set: (item, frame) => item.setFrame(frame),
  }),
  submenu: property(t.nullable(t.object<BMenu>("BMenu", { implied: "BMenu" })), {
    doc: "The menu that it opens.",
    default: null,
    get: (item: BMenuItem) => item.submenu(),
    set: (item, submenu) => item.setSubmenu(submenu),
  }),
  selected: derived(t.bool, {
    doc: "Whether the pointer or the keyboard is on it.",
    get: (item: BMenuItem) => item.isSelected(),
  }),
};

function roleOf(item: BMenuItem): string {
  if (item.submenu()) return "menuitem";
  if (item.menu()?.isRadioMode()) return "menuitemradio";
  return item.isMarked() ? "menuitemcheckbox" : "menuitem";
}

export const description = describe<BMenuItem>({
  name: "BMenuItem",
  doc: "One entry of a menu: it sends a message, or opens a submenu.",
  archive: itemArchive,
  properties,
  hooks: {
    getContentSize: { doc: "The room that its content needs.", returns: t.size },
    draw: { doc: "Draws all of it in its menu." },
    drawContent: { doc: "Draws what stands between its margins." },
    highlight: {
      doc: "The pointer or the keyboard has come to it, or left it.",
      params: [{ name: "on", type: t.bool }],
    },
    truncateLabel: {
      doc: "Its label, cut to fit.",
      params: [{ name: "maxWidth", type: t.float }],
      returns: t.string,
    },
  },
  suite: itemSuite,
  rows: [
    valueRow("Frame", t.rect, {
      usage: "Its rectangle in its menu, whatever the layout.",
      get: (item: BMenuItem) => item.frame(),
    }),
  ],
  execute: executeItem,
  surface: {
    role: roleOf,
    label: (item) => item.label(),
    enabled: (item) => item.isEnabledItself(),
    repeats: (item) => [item.shownItem()],
    place(item) {
      const view = item.menu();
      return view?.window() ? { view, rect: item.frame() } : undefined;
    },
    reveal: revealItem,
  },
});
