// A session as the document that a person would write for it.
import { isPlainObject, type Json, type JsonObject } from "../../../../proto/json.js";
import { perObject } from "../../../../proto/memo.js";
import { BMessage } from "../../../../proto/message.js";
import { BArchivable } from "../app/archivable.js";
import type { Desktop } from "../desktop/desktop.js";
import type { Steps } from "../desktop/steps.js";
import { be_plain_font, BFont } from "../graphics/font.js";
import { BListItem } from "../lists/list-item.js";
import { BMenu } from "../menus/menu.js";
import { BView } from "../view/view.js";
import { kitClassOf } from "./build.js";
import { type ClassInfo, classInfo, classOf, typeOf } from "./class-info.js";
import { Copy, exportedIn } from "./copy.js";
import type { Property } from "./description.js";
import { FORMAT_VERSION } from "./format-version.js";
import { MOST_ROUNDS } from "./live-state.js";
import { isSameValue, publicValue } from "./state.js";
import { innermost, type ValueType } from "./value-type.js";

/** The keys that an object's node has turned out to need. */
type Needed = Map<BArchivable, Set<string>>;

export function* exportDocument(desktop: Desktop): Steps<JsonObject> {
  const needed: Needed = new Map();
  for (let round = 1; ; round++) {
    const document = desktop.run(() => nodeOf(desktop.app(), needed));
    delete document.class;
    const copy = yield* Copy.open(desktop, document);
    if (round <= MOST_ROUNDS && learn(yield* copy.differingKeys(), needed)) continue;
    const state = yield* copy.missingState();
    return { version: FORMAT_VERSION, ...document, ...(state.length > 0 && { state }) };
  }
}

/** Returns whether the copy showed a key to be needed. */
function learn(differing: readonly [BArchivable, string][], needed: Needed): boolean {
  let hasLearned = false;
  for (const [object, key] of differing) {
    const keys = needed.get(object);
    const property = classOf(object).properties.get(key);
    if (!keys || keys.has(key) || !property || !isWorkedOut(key, property)) continue;
    keys.add(key);
    hasLearned = true;
  }
  return hasLearned;
}

/** Constructors adjust these whatever their defaults are: a disabled button is not navigable. */
const ADJUSTED = ["flags", "resizingMode", "selection"];

function isWorkedOut(key: string, { scope, default: usual }: Property): boolean {
  return scope === "document" && key !== "frame" && (usual === undefined || ADJUSTED.includes(key));
}

/** Whether a layout, or the opening of a menu, gives it its frame. */
function isPlacedForIt(object: BArchivable): boolean {
  if (object instanceof BMenu && !object.isInline()) return true;
  if (!(object instanceof BView) || !object.liesInLayout()) return false;
  return !isAbstract(object.container()?.getLayout());
}

/** True of an application's own kind of list item or layout. */
function isAbstract(value: unknown): boolean {
  return value instanceof BArchivable && !!kitClassOf(typeOf(value)).description.abstract;
}

/** What a reader looks for first. */
const LEADING_KEYS = ["name", "title", "label", "text"];

function rankOf([key, { type }]: [string, Property]): number {
  if (innermost(type).kind === "object") return LEADING_KEYS.length + 1;
  return LEADING_KEYS.includes(key) ? LEADING_KEYS.indexOf(key) : LEADING_KEYS.length;
}

const writtenKeysOf = perObject(({ properties }: ClassInfo) =>
  [...properties]
    .filter(([, { scope }]) => scope === "document")
    .sort((a, b) => rankOf(a) - rankOf(b)),
);

function nodeOf(object: BArchivable, needed: Needed): JsonObject {
  const info = classInfo(kitClassOf(typeOf(object)));
  const node: JsonObject = { class: info.name };
  const keys = needed.get(object) ?? new Set();
  needed.set(object, keys);
  for (const [key, property] of writtenKeysOf(info)) {
    if (key === "frame" && isPlacedForIt(object)) continue;
    if (isWorkedOut(key, property) && !keys.has(key)) continue;
    const json =
      innermost(property.type).kind === "object"
        ? membersOf(object, property, needed)
        : valueOf(object, property, keys.has(key));
    if (json !== undefined) node[key] = json;
  }
  if (!(object instanceof BListItem) || !isAbstract(object)) return node;
  return { ...node, class: "BStringItem", text: classOf(object).surface.label?.(object) ?? "" };
}

function membersOf(object: BArchivable, property: Property, needed: Needed): Json | undefined {
  const nodes = exportedIn(object, property).map((each) => shortened(nodeOf(each, needed)));
  return property.type.kind === "list" && nodes.length > 0 ? nodes : nodes[0];
}

/** The short forms that the lists of items and tabs take. */
function shortened(node: JsonObject): Json {
  const { class: className, ...rest } = node;
  const { submenu, text } = rest;
  const hasOnly = (...keys: string[]): boolean => Object.keys(rest).every((k) => keys.includes(k));
  if (className === "BTab") return rest;
  if (className === "BStringItem" && hasOnly("text")) return text ?? "";
  // An item shares `enabled` with its submenu.
  if (className === "BMenuItem" && submenu && hasOnly("submenu", "enabled")) return submenu;
  return node;
}

function valueOf(object: BArchivable, property: Property, isNeeded: boolean): Json | undefined {
  const value = publicValue(object, property);
  if (value === undefined || isAbstract(value)) return undefined;
  if (!isNeeded && isSameValue(property.type, value, property.default)) return undefined;
  return value instanceof BArchivable ? nodeOf(value, new Map()) : plainest(property.type, value);
}

function plainest(type: ValueType, value: unknown): Json {
  const json = type.toJson(value);
  if (type.kind === "flags" && Array.isArray(json) && json.length === 1) return json[0] ?? json;
  if (!isPlainObject(json)) return json;
  if (value instanceof BMessage) return { ...json, what: type.toJson(new BMessage(value.what)) };
  if (!(value instanceof BFont)) return json;
  const usual = type.toJson(be_plain_font) as JsonObject;
  const own = Object.entries(json).filter(([key, each]) => {
    return JSON.stringify(each) !== JSON.stringify(usual[key]);
  });
  return Object.fromEntries(own);
}
