// `suite/vnd.Be-menu`, as a menu, an item and a menu field each answer it.
import { B_NAME_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import * as S from "../../../../proto/constants/status.js";
import * as T from "../../../../proto/constants/types.js";
import { BMessage } from "../../../../proto/message.js";
import { WORDS_FIELD } from "../../../../proto/specifier.js";
import { StatusError, statusName } from "../../../../proto/status.js";
import { BMessenger } from "../app/messenger.js";
import type { BArchivable } from "../app/archivable.js";
import { isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkEnabled } from "../input/reach.js";
import type { ScriptRequest } from "../scripting/request.js";
import { BY_INDEX, DIRECT, type Suite, type SuiteRow, valueRow } from "../scripting/suite.js";
import type { BMenuItem } from "./item.js";
import type { BMenu } from "./menu.js";

const NAME = "suite/vnd.Be-menu";
const ITEM_FORMS = [B_NAME_SPECIFIER, ...BY_INDEX];

type Filter = (item: BMenuItem) => boolean;

function* only(items: Iterable<BMenuItem>, fits: Filter): Generator<BMenuItem> {
  for (const item of items) if (fits(item)) yield item;
}

function isBelow(menu: BMenu, object: BArchivable): object is BMenuItem {
  let around = isInstance(object, "BMenuItem") ? (object as BMenuItem).menu() : null;
  while (around && around !== menu) around = around.supermenu();
  return around !== null;
}

/** An index counts the menu's own items. A label is looked for at any depth, among those that fit. */
function pickItem(menu: BMenu, request: ScriptRequest, fits: Filter = () => true): BMenuItem {
  const isStrict = request.isStrict();
  const counts = (item: BMenuItem): boolean => {
    const shown = isStrict && item.shownItem();
    return fits(item) && !(shown && fits(shown));
  };
  return request.pick({
    items: menu.items(),
    searched: only(menu.allItems(), counts),
    isSearched: (object): object is BMenuItem => isBelow(menu, object) && counts(object),
    nameOf: (item) => item.label(),
  });
}

const opens: Filter = (item) => item.submenu() !== null;

/** A plain item with this label, where no submenu has it: the likely cause of a miss. */
function plainNamesake(menu: BMenu, label: string): BMenuItem | undefined {
  const namesakes = [...(menu.desktop()?.objects.named(label) ?? [])].filter((each) =>
    isBelow(menu, each),
  );
  return namesakes.some(opens) ? undefined : namesakes[0];
}

function pickSubmenu(menu: BMenu, request: ScriptRequest): BMenu {
  const plain = request.form === B_NAME_SPECIFIER ? plainNamesake(menu, request.name()) : undefined;
  const item = plain ?? pickItem(menu, request, opens);
  const submenu = item.submenu();
  if (submenu) return submenu;
  throw new StatusError(
    S.B_BAD_VALUE,
    `${mention(item)} has no submenu. Address it as a MenuItem.`,
  );
}

/** `do` for an item. Unlike a click, it moves no radio mark unless there is a message to send. */
export function executeItem(item: BMenuItem): void {
  checkEnabled(item);
  if (!item.message()) {
    const advice = item.menu()?.isRadioMode() ? " Set its Mark, or click it." : "";
    throw new StatusError(S.B_BAD_VALUE, `${mention(item)} has no message to send.${advice}`);
  }
  const status = item.invoke();
  if (status === S.B_OK) return;
  throw new StatusError(status, `${mention(item)} could not send: ${statusName(status)}.`);
}

/** A message code. In a typed field it is a number, as Be demands. */
const code: typeof t.message = { ...t.message, code: T.B_INT32_TYPE };

function modelOf(request: ScriptRequest): BMessage | undefined {
  const word = request.message.has(WORDS_FIELD) ? request.message.findString("what") : undefined;
  if (word === undefined) return request.field("what", code);
  return code.parse(/^\d{5,}$/.test(word) ? Number(word) : word);
}

const itemType = t.object<BMenuItem>("BMenuItem", { implied: "BMenuItem" });

/** Be's arguments as document keys. Any others, such as `shortcut`, are such keys already. */
function keysOf(request: ScriptRequest): Record<string, unknown> {
  const reserved = /^(data|what|_.*_|be:.*)$/;
  const others = Object.entries(request.arguments()).filter(([key]) => !reserved.test(key));
  const message = modelOf(request);
  return {
    label: request.data(t.string),
    ...(message && { message }),
    ...Object.fromEntries(others),
  };
}

function newItem(request: ScriptRequest): BMenuItem {
  const model = request.field("be:invoke_message", t.message)?.clone();
  const target = BMessenger.fromField(request.message, "be:target");
  if (!target && request.message.has("be:target")) {
    throw new StatusError(S.B_BAD_TYPE, '"be:target" must be a messenger.');
  }
  const item = itemType.parse({ ...keysOf(request), ...(model && { message: model }) });
  if (target?.isValid()) item.setTarget(target);
  return item;
}

function newSuperitem(request: ScriptRequest): BMenuItem {
  const { label, message, frame, ...keys } = keysOf(request);
  return itemType.parse({ label, message, frame, submenu: { name: label, ...keys } });
}

/** Whether a request describes the new item as a document does, and not by Be's `data`. */
function isDocumentNode(request: ScriptRequest): boolean {
  const { data, ...keys } = request.arguments();
  if (data !== undefined) return typeof data === "object" && !Array.isArray(data);
  return ["class", "id", "label", "name", "submenu"].some((key) => key in keys);
}

function nodeOf(request: ScriptRequest): object {
  const { data, ...keys } = request.arguments();
  return data instanceof BMessage ? data : { ...(data as object | undefined), ...keys };
}

const superitemOf = (node: object): BMenuItem => itemType.parse({ submenu: node });

/** By name, it goes before that item, in whichever menu that is. */
function create(menu: BMenu, request: ScriptRequest): BMenuItem {
  const next = request.form === B_NAME_SPECIFIER ? pickItem(menu, request) : undefined;
  const holder = next?.menu() ?? menu;
  const index = next ? holder.indexOf(next) : request.insertionPoint({ items: menu.items() });
  const isMenu = request.property === "Menu";
  let item: BMenuItem;
  if (!isDocumentNode(request)) item = isMenu ? newSuperitem(request) : newItem(request);
  else item = isMenu ? superitemOf(nodeOf(request)) : entryType.parse(nodeOf(request));
  holder.insertItem(item, index);
  return item;
}

/** What a menu's list takes: an item, or a menu that gets an item made for it. */
export const entryType = t.object<BMenuItem, BMenu>("BMenuItem", {
  implied: "BMenuItem",
  wraps: { BMenu: superitemOf },
});

/** A request with a typed `what` was written for Be's suite, which demands a position. */
function append(menu: BMenu, request: ScriptRequest): BMenuItem {
  if (request.message.findInt32("what") === undefined) return create(menu, request);
  const { property } = request;
  const reason = `Say where the new ${property} goes: "${property} -0" is the end of the menu.`;
  throw new StatusError(S.B_BAD_SCRIPT_SYNTAX, reason);
}

function remove(item: BMenuItem | null): void {
  item?.menu()?.removeItem(item);
}

/** The rows that reach the items of `menuOf(object)`. */
export function itemRows<O>(menuOf: (object: O) => BMenu): SuiteRow<O>[] {
  return [
    {
      name: "MenuItem",
      usage: "Counts the items, separators included.",
      count: (object) => menuOf(object).countItems(),
    },
    {
      name: "MenuItem",
      usage: "Inserts an item labelled `data`, at an index or before the named item.",
      forms: ITEM_FORMS,
      fields: {
        data: T.B_STRING_TYPE,
        "be:invoke_message": T.B_MESSAGE_TYPE,
        what: T.B_INT32_TYPE,
        "be:target": T.B_MESSENGER_TYPE,
      },
      create: (object, request) => void create(menuOf(object), request),
    },
    {
      name: "MenuItem",
      usage: "Removes an item.",
      forms: ITEM_FORMS,
      delete: (object, request) => remove(pickItem(menuOf(object), request)),
    },
    {
      name: "MenuItem",
      usage: "Chooses an item.",
      forms: ITEM_FORMS,
      execute: (object, request) => executeItem(pickItem(menuOf(object), request)),
    },
    {
      name: "MenuItem",
      usage: "Addresses an item by index, or one at any depth by label.",
      forms: ITEM_FORMS,
      resolve: (object, request) => pickItem(menuOf(object), request),
    },
  ];
}

/** The rows that reach the submenus of `menuOf(object)`. */
export function submenuRows<O>(menuOf: (object: O) => BMenu): SuiteRow<O>[] {
  return [
    {
      name: "Menu",
      usage: "Inserts an empty submenu named `data`, at an index or before the named item.",
      forms: ITEM_FORMS,
      fields: { data: T.B_STRING_TYPE },
      create: (object, request) => void create(menuOf(object), request),
    },
    {
      name: "Menu",
      usage: "Removes a submenu with its item.",
      forms: ITEM_FORMS,
      delete: (object, request) => remove(pickSubmenu(menuOf(object), request).superitem()),
    },
    {
      name: "Menu",
      usage: "Addresses a submenu by its item's index, or one at any depth by label.",
      forms: ITEM_FORMS,
      resolve: (object, request) => pickSubmenu(menuOf(object), request),
    },
  ];
}

export function appendRow<O>(name: string, menuOf: (object: O) => BMenu): SuiteRow<O> {
  return {
    name,
    usage: "Appends one, made from document keys.",
    forms: DIRECT,
    type: entryType,
    create: (object, request) => append(menuOf(object), request),
  };
}

const ENABLED = "Whether it and every menu above it are enabled.";

export const itemSuite: Suite<BMenuItem> = {
  name: NAME,
  rows: [
    valueRow("Enabled", t.bool, {
      usage: ENABLED,
      get: (item: BMenuItem) => item.isEnabled(),
      set: (item, enabled) => item.setEnabled(enabled),
    }),
    valueRow("Label", t.string, {
      usage: "The text that it shows.",
      get: (item: BMenuItem) => item.label(),
      set: (item, label) => item.setLabel(label),
    }),
    valueRow("Mark", t.bool, {
      usage: "Whether it has a check mark.",
      get: (item: BMenuItem) => item.isMarked(),
      set: (item, marked) => item.setMarked(marked),
    }),
  ],
};

function markHolder(menu: BMenu): BMenuItem {
  const item = menu.superitem();
  if (item) return item;
  const reason = `${mention(menu)} is no submenu, so it has no item to carry a mark.`;
  throw new StatusError(S.B_BAD_SCRIPT_SYNTAX, reason);
}

const itself = (menu: BMenu): BMenu => menu;

export const menuSuite: Suite<BMenu> = {
  name: NAME,
  rows: [
    valueRow("Enabled", t.bool, {
      usage: ENABLED,
      get: (menu: BMenu) => menu.isEnabled(),
      set: (menu, enabled) => menu.setEnabled(enabled),
    }),
    valueRow("Label", t.string, {
      usage: "The label of the item that opens it. A menu without one goes by its name.",
      get: (menu: BMenu) => menu.superitem()?.label() ?? menu.name() ?? "",
      set: (menu, label) =>
        menu.superitem() ? menu.superitem()?.setLabel(label) : menu.setName(label),
    }),
    {
      name: "Mark",
      usage: "Whether the item that opens it has a check mark.",
      type: t.bool,
      get: (menu) => markHolder(menu).isMarked(),
      set: (menu, request) => markHolder(menu).setMarked(request.data(t.bool)),
    },
    ...submenuRows(itself),
    ...itemRows(itself),
  ],
};

export const menuExtensionRows: SuiteRow<BMenu>[] = [
  {
    name: "Menu",
    usage: "Counts its submenus.",
    count: (menu) => menu.items().filter((item) => item.submenu()).length,
  },
  appendRow("Menu", itself),
  appendRow("MenuItem", itself),
];
