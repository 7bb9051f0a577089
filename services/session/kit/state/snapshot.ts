// A session as data: what a fork copies and the store keeps. Everything in it follows from the
// class descriptions.
import type { JsonObject } from "../../../../proto/json.js";
import type { BArchivable } from "../app/archivable.js";
import { registeredClasses } from "../describe/build.js";
import { classOf, type KitClass } from "../describe/class-info.js";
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

const keptProperties = new WeakMap<object, [string, Property][]>();

/** The properties that a state record holds, in the order that they are set again. */
export function keptOf(object: BArchivable): readonly [string, Property][] {
  const info = classOf(object);
  let kept = keptProperties.get(info);
  if (!kept)
    keptProperties.set(
      info,
      (kept = [...info.values].filter(([, { scope }]) => scope !== "derived")),
    );
  return kept;
}

function classNamesOf(object: BArchivable): Pick<StateRecord, "class" | "subclass"> {
  const classes = registeredClasses();
  const { name } =
    classOf(object).chain.find((each) => classes.get(each.name)?.description === each) ??
    classOf(object);
  const type: object = object.constructor;
  return type === classes.get(name)
    ? { class: name }
    : { class: name, subclass: object.constructor.name };
}

export function stateRecordOf(object: BArchivable): StateRecord {
  const values: JsonObject = {};
  for (const [key, property] of keptOf(object)) {
    const value = property.get?.(object);
    if (value !== undefined && value !== property.default)
      values[key] = property.type.toJson(value);
  }
  return { ...classNamesOf(object), values };
}

/** The objects in an owning property, whether it holds a list, one or none. */
export function heldBy(object: BArchivable, property: Property): readonly BArchivable[] {
  const held = property.get?.(object) as BArchivable | readonly BArchivable[] | null | undefined;
  if (!held) return [];
  return "length" in held && Array.isArray(held)
    ? (held as readonly BArchivable[])
    : [held as BArchivable];
}

export function holdingsOf(object: BArchivable): [string, Property][] {
  return classOf(object).owned.flatMap(([key, property]) =>
    property.scope !== "derived" && property.get ? [[key, property]] : [],
  );
}

export function partsOf(object: BArchivable): BArchivable[] {
  const lists = holdingsOf(object).map(([, property]) => heldBy(object, property));
  // Spares a long list the look at each of its rows.
  if (lists.reduce((sum, { length }) => sum + length, 0) === object.countOwned()) return [];
  const held = new Set(lists.flat());
  return object.ownedMembers().flatMap((member) => (held.has(member.object) ? [] : member.object));
}

const idOf = (object: BArchivable): number => object.id();

export function structureRecordOf(object: BArchivable): StructureRecord | undefined {
  if (object.countOwned() === 0) return undefined;
  const owned = holdingsOf(object).map(
    ([key, property]) => [key, heldBy(object, property).map(idOf)] as const,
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
      if (state.subclass !== undefined)
        subclasses.set(state.subclass, object.constructor as unknown as KitClass);
    }
  });
  return { ...headerOf(desktop), states, structures, subclasses };
}
