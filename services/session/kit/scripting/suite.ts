import * as C from "../../../../proto/constants/commands.js";
import {
  B_DIRECT_SPECIFIER,
  B_INDEX_SPECIFIER,
  B_NAME_SPECIFIER,
  B_REVERSE_INDEX_SPECIFIER,
} from "../../../../proto/constants/specifiers.js";
import type { BArchivable } from "../app/archivable.js";
import type { Property } from "../describe/description.js";
import type { ValueType } from "../describe/value-type.js";
import type { ScriptRequest } from "./request.js";

export const DIRECT = [B_DIRECT_SPECIFIER];
export const BY_INDEX = [B_INDEX_SPECIFIER, B_REVERSE_INDEX_SPECIFIER];
export const BY_INDEX_OR_NAME = [...BY_INDEX, B_NAME_SPECIFIER];

/** The scripting commands, by the name of the handler that a row gives each. */
export const VERBS = {
  get: C.B_GET_PROPERTY,
  set: C.B_SET_PROPERTY,
  count: C.B_COUNT_PROPERTIES,
  create: C.B_CREATE_PROPERTY,
  delete: C.B_DELETE_PROPERTY,
  execute: C.B_EXECUTE_PROPERTY,
};

export type Verb = keyof typeof VERBS;

const verbs = new Map(Object.entries(VERBS).map(([verb, what]) => [what, verb as Verb]));

export function verbOf(what: number): Verb | undefined {
  return verbs.get(what);
}

/**
 * One line of a suite. It carries its handlers, so it drives dispatch and GETSUITES alike.
 * A handler refuses by throwing a StatusError, and defers its reply by returning a promise.
 */
export interface SuiteRow<O = BArchivable> {
  readonly name: string;
  readonly usage: string;
  /** The specifier forms that it takes. Direct unless stated. */
  readonly forms?: readonly number[];
  /** The type of `data`, and of what the handlers return. Without it, they may return the reply. */
  readonly type?: ValueType;
  /** Further fields of the request or the reply, for GETSUITES to report. */
  readonly fields?: Readonly<Record<string, number>>;
  get?(object: O, request: ScriptRequest): unknown;
  set?(object: O, request: ScriptRequest): unknown;
  count?(object: O, request: ScriptRequest): number;
  create?(object: O, request: ScriptRequest): unknown;
  delete?(object: O, request: ScriptRequest): unknown;
  execute?(object: O, request: ScriptRequest): unknown;
  /** The object in which the rest of the path continues. */
  resolve?(object: O, request: ScriptRequest): BArchivable;
}

export function handles(row: SuiteRow, verb: Verb | "resolve"): boolean {
  return row[verb] !== undefined;
}

/** A message code that hey can send by name. */
export interface SuiteCommand {
  readonly name: string;
  readonly what: number;
  readonly usage: string;
}

export interface Suite<O = BArchivable> {
  readonly name: string;
  readonly rows: readonly SuiteRow<O>[];
  readonly commands?: readonly SuiteCommand[];
}

/** The row for a plain value. As in Be's suites, `data` must have exactly the value's type. */
export function valueRow<O, T, In>(
  name: string,
  type: ValueType<T, In>,
  spec: {
    usage: string;
    get: (object: O) => NoInfer<T> | null;
    set?: (object: O, value: NoInfer<T>) => unknown;
    /** The status for missing or mistyped data, where the suite has its own. */
    badData?: number;
  },
): SuiteRow<O> {
  const { usage, get, set, badData } = spec;
  const row: SuiteRow<O> = { name, usage, type, get };
  if (set) row.set = (object, request) => void set(object, request.data(type, badData));
  return row;
}

/** The row of one of Be's suites for a property that the class describes anyway. */
export function propertyRow<O>(name: string, property: Property<O>, badData?: number): SuiteRow<O> {
  return valueRow<O, unknown, unknown>(name, property.type, {
    usage: property.doc,
    get: (object) => property.get?.(object),
    set: (object, value) => property.set?.(object, value),
    badData,
  });
}
