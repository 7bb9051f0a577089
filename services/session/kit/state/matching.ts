// Pairs stored records with the objects that a constructor has just made anew, so that what an
// application keeps in its own fields is still the object on the screen.
import type { Json } from "../../../../proto/json.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { type StateRecord, stateRecordOf } from "./snapshot.js";

type Identify = (id: number, state: StateRecord) => Json | undefined;

/** From the surest sign that two are the same to the weakest. An application launches alike each time. */
const SIGNS: Identify[] = [
  (id, { values }) => [id, values.name ?? null],
  (_, { values }) => values.name ?? values.title ?? values.label ?? values.text ?? undefined,
  (_, { values }) => (values.name ? undefined : "any"),
];

/** A class always makes the same parts, so one that has been renamed is still known by its order. */
export const PART_SIGNS: Identify[] = [...SIGNS.slice(1, 2), (): Json => "any"];

export function sameJson(a: Json | undefined, b: Json | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  }
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** What is fixed at construction must be the same already. */
function canBecome(object: BArchivable, own: StateRecord, wanted: StateRecord): boolean {
  return classOf(object).kept.every(
    (property) =>
      property.set !== undefined || sameJson(own.values[property.key], wanted.values[property.key]),
  );
}

/** The object for each record that has one among the candidates. */
export function match(
  records: readonly (readonly [id: number, state: StateRecord])[],
  candidates: readonly BArchivable[],
  signs = SIGNS,
): Map<number, BArchivable> {
  const matches = new Map<number, BArchivable>();
  if (records.length === 0) return matches;
  const free = new Map(candidates.map((object) => [object, stateRecordOf(object)]));
  for (const sign of signs) {
    if (free.size === 0 || matches.size === records.length) break;
    const keyOf = (id: number, state: StateRecord): string | undefined => {
      const mark = sign(id, state);
      return mark === undefined ? undefined : JSON.stringify([state.class, state.subclass, mark]);
    };
    const waiting = new Map<string | undefined, BArchivable[]>();
    for (const [object, state] of [...free].reverse()) {
      const key = keyOf(object.id(), state);
      if (key === undefined) continue;
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)?.push(object);
    }
    for (const [id, state] of records) {
      const object = matches.has(id) ? undefined : waiting.get(keyOf(id, state))?.pop();
      if (!object || !canBecome(object, free.get(object) as StateRecord, state)) continue;
      matches.set(id, object);
      free.delete(object);
    }
  }
  return matches;
}
