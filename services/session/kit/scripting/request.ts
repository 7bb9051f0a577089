import * as F from "../../../../proto/constants/specifiers.js";
import {
  B_BAD_INDEX,
  B_BAD_TYPE,
  B_BAD_VALUE,
  B_NAME_NOT_FOUND,
} from "../../../../proto/constants/status.js";
import { fourCCText } from "../../../../proto/four-cc.js";
import { isPlainObject } from "../../../../proto/json.js";
import type { BMessage } from "../../../../proto/message.js";
import { JSON_FIELD, STRICT_FIELD } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { plainFields } from "../describe/plain-fields.js";
import { mention } from "../describe/state.js";
import { type ValueType, within } from "../describe/value-type.js";
import { ambiguous } from "./ambiguity.js";

/** What an index or a name chooses among. */
export interface Choices<T extends BArchivable> {
  readonly items: readonly T[];
  /** Where a name is looked for, if that is not just among `items`. */
  readonly searched?: Iterable<T>;
  /** Whether an object is among those. With it, a name that only one has is found without a search. */
  readonly isSearched?: (object: BArchivable) => object is T;
  /** By default an object's name, or else its label. */
  readonly nameOf?: (item: T) => string | null | undefined;
  /** The status for a name that nothing has. Most of Be's suites say `B_BAD_INDEX`. */
  readonly missing?: number;
}

export function nameOrLabel(object: BArchivable): string | null | undefined {
  const { surface } = classOf(object);
  return surface.name?.(object) ?? surface.label?.(object);
}

/** The object in a message's JSON field, if it has that field. */
export function jsonOf(message: BMessage): Record<string, unknown> | undefined {
  const text = message.findString(JSON_FIELD);
  return text === undefined ? undefined : objectIn(text);
}

export function objectIn(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (isPlainObject(value)) return value;
  } catch {
    // Refused below, like any other value that is no object.
  }
  throw new StatusError(B_BAD_VALUE, `"${JSON_FIELD}" must hold a JSON object.`);
}

/** A scripting message at one step of its path, as a suite's handlers read it. */
export class ScriptRequest {
  readonly form: number;
  readonly property: string;

  constructor(
    readonly message: BMessage,
    readonly specifier: BMessage,
    readonly object: BArchivable,
  ) {
    this.form = specifier.what;
    this.property = specifier.findString("property") ?? "";
  }

  /** Whether a name that fits several objects is an error. */
  isStrict(): boolean {
    return this.message.findBool(STRICT_FIELD) === true;
  }

  /** Every argument by name, from typed fields and from plain JSON. */
  arguments(): Record<string, unknown> {
    const fields = Object.entries(plainFields(this.message));
    const given = fields.filter(([name]) => name !== "specifiers" && !name.startsWith("behest:"));
    return { ...Object.fromEntries(given), ...jsonOf(this.message) };
  }

  /** An argument in any form that its type can read, or undefined if it was not given. */
  argument<T, In>(name: string, type: ValueType<T, In>): T | undefined {
    const json = jsonOf(this.message);
    if (json && Object.hasOwn(json, name)) return within(name, () => type.parse(json[name]));
    const values = this.message.findAll(name);
    if (values.length === 0) return undefined;
    const isList = type.kind === "list" || values.length > 1;
    return within(name, () => type.parse(isList ? values : values[0]));
  }

  /** Like {@link argument}, but a typed field must have exactly this type, as Be demands. */
  field<T, In>(name: string, type: ValueType<T, In>, status = B_BAD_TYPE): T | undefined {
    const field = this.message.field(name);
    // Be stores any number as an enum, and leaves it to the class to ignore a wrong one.
    if (field?.type === type.code && type.kind === "enum") return field.values[0] as T;
    const isNamed = type.names && this.message.findString(name)?.match(/^B_/i);
    if (!field || field.type === type.code || isNamed) return this.argument(name, type);
    const [wanted, given] = [type.code, field.type].map(fourCCText);
    throw new StatusError(
      status,
      `${this.#subject()} needs "${name}" of type ${wanted}, not ${given}.` +
        (wanted === "CSTR" ? ` In hey, '"5"' with its quotes is a string.` : ""),
    );
  }

  /** The value to set. `status` replaces the usual codes for a missing or a mistyped one. */
  data<T, In>(type: ValueType<T, In>, status?: number): T {
    const value = this.field("data", type, status);
    if (value !== undefined) return value;
    throw this.missing("data", status);
  }

  missing(name: string, status = B_NAME_NOT_FOUND): StatusError {
    const advice = name === "data" ? "to VALUE" : `with ${name}=VALUE`;
    return new StatusError(status, `${this.#subject()} needs "${name}". In hey: ${advice}`);
  }

  /** The position that an index or a range starts at among `count` things. Not checked. */
  position(count: number): number {
    const index = this.#selector(this.specifier.findInt32("index"), "index");
    const { form } = this;
    const reversed = form === F.B_REVERSE_INDEX_SPECIFIER || form === F.B_REVERSE_RANGE_SPECIFIER;
    return reversed ? count - index : index;
  }

  /** How many things the specifier spans: 1 unless it is a range. */
  range(): number {
    const isRange = this.form === F.B_RANGE_SPECIFIER || this.form === F.B_REVERSE_RANGE_SPECIFIER;
    return isRange ? this.#selector(this.specifier.findInt32("range"), "range") : 1;
  }

  name(): string {
    return this.#selector(this.specifier.findString("name"), "name");
  }

  /** The one thing that an index or a name means. A miss says what is there. */
  pick<T extends BArchivable>(choices: Choices<T>): T {
    if (this.form === F.B_NAME_SPECIFIER) return this.#pickByName(choices);
    const item = choices.items[this.position(choices.items.length)];
    if (!item) throw this.outOfRange(choices.items.length);
    return item;
  }

  /** Where to insert: at an index, before the named item, or for a direct specifier at the end. */
  insertionPoint<T extends BArchivable>(choices: Choices<T>): number {
    const { items } = choices;
    if (this.form === F.B_DIRECT_SPECIFIER) return items.length;
    if (this.form === F.B_NAME_SPECIFIER) return items.indexOf(this.#pickByName(choices));
    const index = this.position(items.length);
    if (index < 0 || index > items.length) throw this.outOfRange(items.length);
    return index;
  }

  outOfRange(count: number): StatusError {
    const sign = this.form === F.B_REVERSE_INDEX_SPECIFIER ? "-" : "";
    const sought = `${this.property} ${sign}${this.specifier.findInt32("index") ?? ""}`;
    const has = count === 0 ? "none" : `${count}, from 0 to ${count - 1} (or -${count} to -1)`;
    return new StatusError(B_BAD_INDEX, `No ${sought} in ${mention(this.object)}. It has ${has}.`);
  }

  #pickByName<T extends BArchivable>(choices: Choices<T>): T {
    const {
      items,
      searched = items,
      isSearched,
      nameOf = nameOrLabel,
      missing = B_BAD_INDEX,
    } = choices;
    const name = this.name();
    const namesakes = isSearched ? [...(this.object.desktop()?.objects.named(name) ?? [])] : [];
    const [only, other] = namesakes.filter(
      (each): each is T => !!isSearched?.(each) && nameOf(each) === name,
    );
    if (only && !other) return only;

    const strict = this.isStrict();
    const matches: T[] = [];
    const others = new Set<string>();
    for (const item of searched) {
      const itemName = nameOf(item);
      if (itemName === name) {
        if (!strict) return item;
        matches.push(item);
      } else if (itemName) {
        others.add(itemName);
      }
    }
    const sought = `${this.property} ${JSON.stringify(name)} in ${mention(this.object)}`;
    if (matches.length > 1) throw ambiguous(sought, matches);
    if (matches[0]) return matches[0];
    const has = others.size > 0 ? `It has: ${listNames([...others], 24)}.` : "It has none by name.";
    throw new StatusError(missing, `No ${sought}. ${has}`);
  }

  #selector<T>(value: T | undefined, field: string): T {
    if (value !== undefined) return value;
    throw new StatusError(B_NAME_NOT_FOUND, `The ${this.property} specifier lacks its "${field}".`);
  }

  #subject(): string {
    return `${this.property} of ${mention(this.object)}`;
  }
}
