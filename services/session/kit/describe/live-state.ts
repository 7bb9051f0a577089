// A document's `state`: what is set once its objects exist, such as the focus or how far a list has
// scrolled. Each entry names an object in `of`, as hey would, and gives values for its properties.
import { isPlainObject } from "../../../../proto/json.js";
import type { BArchivable } from "../app/archivable.js";
import type { Desktop } from "../desktop/desktop.js";
import { locate } from "../scripting/resolve.js";
import { refuseUnknownKeys } from "./build.js";
import { classOf } from "./class-info.js";
import type { Property } from "./description.js";
import { string } from "./scalar-types.js";
import { isSameValue, mention } from "./state.js";
import { innermost, mismatch, ValueError, within } from "./value-type.js";

export interface Setting {
  readonly object: BArchivable;
  readonly key: string;
  readonly property: Property;
  readonly value: unknown;
}

/** Setting one property can move another, as taking the focus selects a field's text. */
export const MOST_ROUNDS = 3;

export function holds({ object, property, value }: Setting): boolean {
  return isSameValue(property.type, property.get?.(object), value);
}

export function applySettings(desktop: Desktop, settings: readonly Setting[]): void {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    desktop.handleEvent();
    if (settings.every(holds)) return;
    for (const each of settings) if (!holds(each)) each.property.set?.(each.object, each.value);
  }
  desktop.handleEvent();
}

/** Passes each object in a value of this property, or what stands for one, through `change`. */
export function mapReferences(
  { type }: Property,
  value: unknown,
  change: (reference: never) => unknown,
): unknown {
  if (innermost(type).kind !== "reference" || value === null) return value;
  return Array.isArray(value) ? (value as never[]).map(change) : change(value as never);
}

function settingsIn(app: BArchivable, entry: Readonly<Record<string, unknown>>): Setting[] {
  const find = (words: unknown): BArchivable => (words ? locate(app, string.parse(words)) : app);
  const { of, ...values } = entry;
  const object = within("of", () => find(of));
  const settable = classOf(object).kept.filter((property) => property.set !== undefined);
  refuseUnknownKeys(values, new Set(settable.map(({ key }) => key)), mention(object));
  return settable.flatMap((property) => {
    const { key } = property;
    if (values[key] === undefined) return [];
    const parse = (): unknown => property.type.parse(mapReferences(property, values[key], find));
    return { object, key, property, value: within(key, parse) };
  });
}

/** Returns a warning for each entry that fits no object: people edit the rest and leave these. */
export function applyState(desktop: Desktop, entries: unknown): string[] {
  if (!Array.isArray(entries) || !entries.every(isPlainObject))
    throw mismatch('a list of objects, each with "of" and the values to set', entries);
  const warnings: string[] = [];
  desktop.handleEvent();
  const settings = entries.flatMap((entry, index) => {
    try {
      return within("state", () => within(index, () => settingsIn(desktop.app(), entry)));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      warnings.push(`${error.message} The entry is left out.`);
      return [];
    }
  });
  applySettings(desktop, settings);
  return warnings;
}
