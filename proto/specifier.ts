import {
  B_DIRECT_SPECIFIER,
  B_INDEX_SPECIFIER,
  B_NAME_SPECIFIER,
  B_REVERSE_INDEX_SPECIFIER,
} from "./constants/specifiers.js";
import { BMessage } from "./message.js";

/**
 * The field of a scripting message that carries plain JSON in place of typed fields. In a request
 * it holds the arguments by name (`{"data": 5}`), which take the property's types. The reply to
 * such a request then holds the result in the same way.
 */
export const JSON_FIELD = "behest:json";

/** A request with this bool field fails where a name fits several objects. Be takes the first. */
export const STRICT_FIELD = "behest:strict";

/** Marks a request of hey's whose `what` is a word that a person typed, and stands for a code. */
export const WORDS_FIELD = "behest:words";

/** The form of a `Find` specifier that holds a {@link Query}. */
export const QUERY_SPECIFIER = 129;

/** Picks the one object below another that meets every condition. */
export interface Query {
  /** A class or one of its bases: `BControl` fits a button. Of a list, any will do. */
  class?: string | readonly string[];
  /** A subclass that does not count. */
  except?: string;
  /** A handler's name or a window's title. */
  name?: string;
  /** What a person reads on it: a label, a title or a row's text. */
  label?: string;
  /** Either of the two. */
  text?: string;
  /** Looks no deeper than the nearest objects of that class, as a path through menus does. */
  nearest?: boolean;
  /** In a window that has a menu bar, looks only there. */
  inMenuBar?: boolean;
  /** Picks among several matches; negative counts from the end. */
  nth?: number;
}

/** The name that scripts use for a document key or a method: `radioMode` is `RadioMode`. */
export function scriptName(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1);
}

/** One step of a path: direct, by index (-1 is the last) or by name. */
export function specifier(property: string, selector?: number | string): BMessage {
  const step = new BMessage(B_DIRECT_SPECIFIER).addString("property", property);
  if (typeof selector === "string") {
    step.what = B_NAME_SPECIFIER;
    step.addString("name", selector);
  } else if (selector !== undefined) {
    step.what = selector < 0 ? B_REVERSE_INDEX_SPECIFIER : B_INDEX_SPECIFIER;
    step.addInt32("index", Math.abs(selector));
  }
  return step;
}

/** Takes a query, or its JSON text. */
export function querySpecifier(query: Query | string): BMessage {
  return new BMessage(QUERY_SPECIFIER)
    .addString("property", "Find")
    .addString(JSON_FIELD, typeof query === "string" ? query : JSON.stringify(query));
}

/** What a query looks for, in words: `BButton "OK"`. */
export function describeQuery(query: Query): string {
  const text = query.text ?? query.label ?? query.name;
  const noun = [query.class ?? "object"].flat().join(" or ");
  return text === undefined ? noun : `${noun} ${JSON.stringify(text)}`;
}

/** A scripting request. The path runs from the leaf outwards, as hey's words do. */
export function script(what: number, path: readonly BMessage[]): BMessage {
  const message = new BMessage(what);
  for (const step of path) message.addSpecifier(step);
  return message;
}
