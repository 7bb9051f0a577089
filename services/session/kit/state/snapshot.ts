// A session as data: what a fork copies and the store keeps. Everything in it follows from the
// class descriptions.
import type { JsonObject } from "../../../../proto/json.js";
import type { BArchivable } from "../app/archivable.js";
import { registeredClasses } from "../describe/build.js";
import { classOf, type KitClass, typeOf } from "../describe/class-info.js";
import type { Property } from "../describe/description.js";
import type { Desktop } from "../desktop/desktop.js";

/** One object's own values. References to others are their ids. */
export interface StateRecord {
  /** The nearest class of the kit. */
  readonly class: string;
  /** The name of its own class, where that is a subclass which documents cannot name. */
  readonly subclass?: string;
  /** A property that is absent has its default. */
  readonly values: JsonObject;
}

/** The ids of what one object owns. It is apart from the state, as it is longer and changes less. */
export interface StructureRecord {
  /** By the key of the property that holds them. */
  readonly owned: Readonly<Record<string, readonly number[]>>;
  /** What the class makes for itself. */
  readonly parts: readonly number[];
}

export interface SnapshotHeader {
  /** The application's id. */
  readonly root: number;
  readonly lastId: number;
  readonly time: number;
  readonly paused: boolean;
}

export interface Snapshot extends SnapshotHeader {
  readonly states: ReadonlyMap<number, StateRecord>;
  /** Absent for an object that owns nothing. */
  readonly structures: ReadonlyMap<number, StructureRecord>;
  /** The subclasses themselves, while the snapshot stays in the process. */
  readonly subclasses?: ReadonlyMap<string, KitClass>;
}

/** The nearest class that a reader of the snapshot can look up by name. */
function registeredNameOf(object: BArchivable): string {
  const { name, chain } = classOf(object);
  const classes = registeredClasses();
  return chain.find((each) => classes.get(each.name)?.description === each)?.name ?? name;
}

export function stateRecordOf(object: BArchivable): StateRecord {
  const values: JsonObject = {};
  for (const property of classOf(object).kept) {
    const value = property.get(object);
    if (value !== undefined && value !== property.default)
      values[property.key] = property.type.toJson(value);
  }
  const [name, type] = [registeredNameOf(object), typeOf(object)];
  return type === registeredClasses().get(name)
    ? { class: name, values }
    : { class: name, subclass: type.name, values };
}

/** The objects in an owning property, whether it holds a list, one or none. */
export function heldBy(object: BArchivable, property: Property): readonly BArchivable[] {
  const held = property.get?.(object) as BArchivable | readonly BArchivable[] | null | undefined;
  if (!held) return [];
  return "length" in held && Array.isArray(held)
    ? (held as readonly BArchivable[])
    : [held as BArchivable];
}

export function partsOf(object: BArchivable): BArchivable[] {
  const lists = classOf(object).holdings.map((property) => heldBy(object, property));
  // Spares a long list the look at each of its rows.
  if (lists.reduce((sum, { length }) => sum + length, 0) === object.countOwned()) return [];
  const held = new Set(lists.flat());
  const members = object.ownedMembers().map((member) => member.object);
  return members.filter((member) => !held.has(member));
}

const idOf = (object: BArchivable): number => object.id();

export function structureRecordOf(object: BArchivable): StructureRecord | undefined {
  if (object.countOwned() === 0) return undefined;
  const owned = classOf(object).holdings.map(
    (property) => [property.key, heldBy(object, property).map(idOf)] as const,
  );
  return { owned: Object.fromEntries(owned), parts: partsOf(object).map(idOf) };
}

export function headerOf(desktop: Desktop): SnapshotHeader {
  const { clock, objects } = desktop;
  return {
    root: desktop.app().id(),
    lastId: objects.lastId(),
    time: clock.now(),
    paused: clock.isPaused(),
  };
}

export function snapshotOf(desktop: Desktop): Snapshot {
  const states = new Map<number, StateRecord>();
  const structures = new Map<number, StructureRecord>();
  const subclasses = new Map<string, KitClass>();
  desktop.run(() => {
    for (const object of desktop.objects.all()) {
      if (classOf(object).transient) continue;
      const [state, structure] = [stateRecordOf(object), structureRecordOf(object)];
      states.set(object.id(), state);
      if (structure) structures.set(object.id(), structure);
      if (state.subclass !== undefined) subclasses.set(state.subclass, typeOf(object));
    }
  });
  return { ...headerOf(desktop), states, structures, subclasses };
}

const latest = new WeakMap<Desktop, WeakRef<Snapshot & { revision: number }>>();

/**
 * For a session that is set up once and forked for each test: it is read again only after a change.
 * That leaves out an application's own state, which may change without a word to the change feed.
 */
export function sharedSnapshotOf(desktop: Desktop): Snapshot {
  const revision = desktop.changes.revision();
  let snapshot = latest.get(desktop)?.deref();
  if (snapshot?.revision !== revision) {
    snapshot = { ...snapshotOf(desktop), revision };
    latest.set(desktop, new WeakRef(snapshot));
  }
  return { ...snapshot, ...headerOf(desktop) };
}
