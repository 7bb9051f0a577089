// The `Find` specifier, on which locators rest: one object at any depth, or an error.
import { B_NAME_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { type Query, QUERY_SPECIFIER } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf, isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { ambiguous } from "./ambiguity.js";
import { jsonOf, type ScriptRequest } from "./request.js";
import type { SuiteRow } from "./suite.js";

const queryType = t.record({
  class: t.string,
  name: t.string,
  label: t.string,
  text: t.string,
  nearest: t.bool,
  nth: t.int32,
});

function queryOf(request: ScriptRequest): Query {
  if (request.form === B_NAME_SPECIFIER) return { text: request.name() };
  return queryType.parse(jsonOf(request.specifier) ?? {});
}

function candidates(root: BArchivable, query: Query, found: BArchivable[] = []): BArchivable[] {
  for (const { object } of root.members()) {
    const fits = query.class === undefined || isInstance(object, query.class);
    if (fits) found.push(object);
    if (!(fits && query.nearest)) candidates(object, query, found);
  }
  return found;
}

function textsOf(object: BArchivable): (string | null | undefined)[] {
  const { surface } = classOf(object);
  return [surface.name?.(object), surface.label?.(object)];
}

function fits(object: BArchivable, query: Query): boolean {
  const [name, label] = textsOf(object);
  return (
    (query.name === undefined || query.name === name) &&
    (query.label === undefined || query.label === label) &&
    (query.text === undefined || query.text === name || query.text === label)
  );
}

/** A submenu is named as its item is, and the two are one thing to a person. */
function matching(all: BArchivable[], query: Query): BArchivable[] {
  const matches = new Set(all.filter((object) => fits(object, query)));
  const repeatsAnother = (object: BArchivable): boolean =>
    !!classOf(object)
      .surface.repeats?.(object)
      .some((other) => other && matches.has(other));
  return [...matches].filter((object) => !repeatsAnother(object));
}

function find(root: BArchivable, query: Query): BArchivable {
  const all = candidates(root, query);
  const matches = matching(all, query);
  const text = query.text ?? query.label ?? query.name;
  const what = [query.class ?? "object", text !== undefined && JSON.stringify(text)];
  const sought = `${what.filter(Boolean).join(" ")} in ${mention(root)}`;
  if (matches.length > 1 && query.nth === undefined) throw ambiguous(sought, matches);

  const match = matches.at(query.nth ?? 0);
  if (match) return match;
  const names = new Set(all.map((object) => textsOf(object).findLast(Boolean) ?? "(unnamed)"));
  let has = names.size > 0 ? `It has: ${listNames([...names], 24)}.` : "It has none.";
  if (matches.length > 0) has = `There is no number ${query.nth ?? 0} among its ${matches.length}.`;
  throw new StatusError(B_NAME_NOT_FOUND, `No ${sought}. ${has}`);
}

export const findRow: SuiteRow = {
  name: "Find",
  usage: "The one object, at any depth, with this name or label. Counting gives how many fit.",
  forms: [B_NAME_SPECIFIER, QUERY_SPECIFIER],
  count(root, request) {
    const query = queryOf(request);
    return matching(candidates(root, query), query).length;
  },
  resolve: (root, request) => find(root, queryOf(request)),
};
