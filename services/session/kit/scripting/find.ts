// The `Find` specifier, on which locators rest: one object at any depth, or an error.
import { B_NAME_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { memoized } from "../../../../proto/memo.js";
import { describeQuery, JSON_FIELD, QUERY_SPECIFIER } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { registeredClasses } from "../describe/build.js";
import { classInfo, classOf, inherits, isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { BView } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { ambiguous } from "./ambiguity.js";
import { objectIn, type ScriptRequest } from "./request.js";
import type { SuiteRow } from "./suite.js";

const queryType = t.record({
  class: t.list(t.string),
  except: t.string,
  name: t.string,
  label: t.string,
  text: t.string,
  nearest: t.bool,
  inMenuBar: t.bool,
  nth: t.int32,
});

type Search = ReturnType<typeof queryType.parse>;

const readQuery = memoized((text): Search => {
  const given = objectIn(text);
  return queryType.parse({ ...given, class: given.class && [given.class].flat() });
});

function searchOf(request: ScriptRequest): Search {
  if (request.form === B_NAME_SPECIFIER) return { text: request.name() };
  return readQuery(request.specifier.findString(JSON_FIELD) ?? "{}");
}

const isAnyOf = (object: BArchivable, classes: readonly string[]): boolean =>
  classes.some((name) => isInstance(object, name));

/** A view that its owner made for itself, and that a person does not see as a thing of its own. */
function isPrivate(object: BArchivable, owner: BArchivable): boolean {
  if (!isInstance(object, "BView") || !(object as BView).isPart()) return false;
  if (isAnyOf(object, ["BButton", "BScrollBar"]) || isInstance(owner, "BApplication")) return false;
  return !classOf(owner).owned.some(([, held]) => !held.collection && held.get?.(owner) === object);
}

/** A list may have a great many rows, and a search for a view need not read them. */
function searchedIn(object: BArchivable, wantsView: boolean): readonly BArchivable[] {
  if (wantsView && isInstance(object, "BListView")) return (object as BView).children();
  return object.ownedMembers().map((member) => member.object);
}

function isViewClass(name: string): boolean {
  const type = registeredClasses().get(name);
  return !!type && inherits(classInfo(type), "BView");
}

const textOf = (search: Search): string | undefined => search.text ?? search.label ?? search.name;

const isOfClass = (object: BArchivable, search: Search): boolean =>
  !search.class || isAnyOf(object, search.class);

const isExcepted = (object: BArchivable, { except }: Search): boolean =>
  except !== undefined && isInstance(object, except);

function startOf(root: BArchivable, { inMenuBar }: Search): BArchivable {
  return (inMenuBar && isInstance(root, "BWindow") && (root as BWindow).keyMenuBar()) || root;
}

/** Private parts count where a text asks for them, or where the search starts at their owner. */
function candidates(root: BArchivable, search: Search): BArchivable[] {
  const seesPrivate = textOf(search) !== undefined;
  const wantsView = search.class?.every(isViewClass) ?? false;
  const found: BArchivable[] = [];
  const visit = (owner: BArchivable): void => {
    for (const object of searchedIn(owner, wantsView)) {
      if (!seesPrivate && owner !== root && isPrivate(object, owner)) continue;
      if (isExcepted(object, search)) continue;
      const fits = isOfClass(object, search);
      if (fits) found.push(object);
      if (!(fits && search.nearest)) visit(object);
    }
  };
  visit(startOf(root, search));
  return found;
}

/** The candidates that have the text, in no order. Its cost does not follow the session's size. */
function indexed(root: BArchivable, search: Search): BArchivable[] | undefined {
  const text = textOf(search);
  const named = text ? root.desktop()?.objects.named(text) : undefined;
  const start = startOf(root, search);
  const isReached = (object: BArchivable): boolean => {
    const owner = object.owner();
    if (!owner || isExcepted(object, search) || classOf(object).transient) return false;
    return owner === start || (!(search.nearest && isOfClass(owner, search)) && isReached(owner));
  };
  return named && [...named].filter((object) => isOfClass(object, search) && isReached(object));
}

function textsOf(object: BArchivable): (string | null | undefined)[] {
  const { surface } = classOf(object);
  return [surface.name?.(object), surface.label?.(object)];
}

function fits(object: BArchivable, search: Search): boolean {
  const [name, label] = textsOf(object);
  return (
    (search.name === undefined || search.name === name) &&
    (search.label === undefined || search.label === label) &&
    (search.text === undefined || search.text === name || search.text === label)
  );
}

/** A submenu is named as its item is, and the two are one thing to a person. */
function matching(all: BArchivable[], search: Search): BArchivable[] {
  const matches = new Set(all.filter((object) => fits(object, search)));
  const repeatsAnother = (object: BArchivable): boolean =>
    !!classOf(object)
      .surface.repeats?.(object)
      .some((other) => other && matches.has(other));
  return [...matches].filter((object) => !repeatsAnother(object));
}

function find(root: BArchivable, search: Search): BArchivable {
  const [only, another] = matching(indexed(root, search) ?? [], search);
  if (only && !another && !search.nth) return only;

  const all = candidates(root, search);
  const matches = matching(all, search);
  const sought = `${describeQuery(search)} in ${mention(root)}`;
  if (matches.length > 1 && search.nth === undefined) throw ambiguous(sought, matches);

  const match = matches.at(search.nth ?? 0);
  if (match) return match;
  const names = new Set(all.map((object) => textsOf(object).findLast(Boolean) ?? "(unnamed)"));
  let has = names.size > 0 ? `It has: ${listNames([...names], 24)}.` : "It has none.";
  if (matches.length > 0)
    has = `There is no number ${search.nth ?? 0} among its ${matches.length}.`;
  throw new StatusError(B_NAME_NOT_FOUND, `No ${sought}. ${has}`);
}

export const findRow: SuiteRow = {
  name: "Find",
  usage: "The one object, at any depth, with this name or label. Counting gives how many fit.",
  forms: [B_NAME_SPECIFIER, QUERY_SPECIFIER],
  count(root, request) {
    const search = searchOf(request);
    return matching(indexed(root, search) ?? candidates(root, search), search).length;
  },
  resolve: (root, request) => find(root, searchOf(request)),
};
