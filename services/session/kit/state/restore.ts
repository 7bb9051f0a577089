// Brings a freshly launched application to the state in a snapshot.
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import type { Json } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import { BApplication } from "../app/application.js";
import type { BArchivable } from "../app/archivable.js";
import { construct, registeredClasses } from "../describe/build.js";
import {
  classInfo,
  classOf,
  type KeptProperty,
  type KitClass,
  typeOf,
} from "../describe/class-info.js";
import type { Property } from "../describe/description.js";
import { MOST_ROUNDS } from "../describe/live-state.js";
import { mention } from "../describe/state.js";
import type { Desktop } from "../desktop/desktop.js";
import { match, PART_SIGNS, sameJson } from "./matching.js";
import { heldBy, partsOf, type Snapshot, type StateRecord } from "./snapshot.js";

/** What can be set while the tree is built. References must wait until every object has its id. */
const isPlainKey = ({ scope, isReference }: KeptProperty): boolean =>
  scope === "document" && !isReference;
const isDocumentKey = ({ scope }: KeptProperty): boolean => scope === "document";
const isLiveKey = ({ scope }: KeptProperty): boolean => scope === "live";

function hasValue(object: BArchivable, property: KeptProperty, stored: Json | undefined): boolean {
  const { type, default: usual } = property;
  if (stored === undefined && usual === undefined) return true;
  const present = property.get(object);
  if (present === (stored === undefined ? usual : stored)) return true;
  return (
    present !== undefined &&
    sameJson(type.toJson(present), stored === undefined ? type.toJson(usual) : stored)
  );
}

class Restorer {
  readonly warnings = new Set<string>();
  readonly #desktop: Desktop;
  readonly #snapshot: Snapshot;
  readonly #subclasses: Map<string, KitClass>;
  readonly #objects = new Map<number, BArchivable>();
  /** Owners before what they own. */
  readonly #order = new Set<number>();

  constructor(desktop: Desktop, snapshot: Snapshot) {
    this.#desktop = desktop;
    this.#snapshot = snapshot;
    const declared = (desktop.app().constructor as typeof BApplication).classes;
    const seen = [...desktop.objects.all()].map(typeOf);
    const known = [...seen, ...declared].map((type) => [type.name, type] as const);
    this.#subclasses = new Map([...known, ...(snapshot.subclasses ?? [])]);
  }

  run(): void {
    const { root, lastId, time, paused } = this.#snapshot;
    const desktop = this.#desktop;
    desktop.clock.restore(time, paused);
    this.#reuse(root, desktop.app());
    desktop.objects.renumber(this.#objects, lastId);
    const objects = [...this.#order].flatMap((id) => this.#objects.get(id) ?? []);
    let due = objects;
    for (let round = 0; due.length > 0 && round < MOST_ROUNDS; round++) {
      desktop.changes.restart([]);
      for (const isDue of [isDocumentKey, isLiveKey]) {
        this.#runLayouts();
        for (const object of due) this.#apply(object, this.#stateOf(object.id()), isDue);
      }
      this.#runLayouts();
      const changed = desktop.changes.changedSoFar();
      due = objects.filter((object) => changed.has(object));
    }
  }

  /** What the setters post is dropped: the application heard of those changes the first time. */
  #runLayouts(): void {
    this.#desktop.queue.clear();
    this.#desktop.handleEvent();
  }

  #apply(
    object: BArchivable,
    { values }: StateRecord,
    isDue: (property: KeptProperty) => boolean,
  ): void {
    for (const property of classOf(object).kept) {
      const { key } = property;
      if (!property.set || !isDue(property) || hasValue(object, property, values[key])) continue;
      try {
        property.set(object, key in values ? property.type.parse(values[key]) : property.default);
      } catch (error) {
        // A target may have left the session before the snapshot was taken.
        if (!property.isReference) this.#warn(`${mention(object)} lost its ${key}`, error);
      }
    }
  }

  /** Gives an existing object a record's place, and its members theirs. */
  #reuse(id: number, object: BArchivable): BArchivable {
    this.#enter(id);
    this.#objects.set(id, object);
    this.#apply(object, this.#stateOf(id), isPlainKey);
    for (const property of classOf(object).holdings) {
      const present = heldBy(object, property);
      const ids = this.#ownedBy(id, property.key);
      const matches = match(this.#records(ids), present);
      const members = ids.flatMap((each) => {
        const found = matches.get(each);
        if (found) return this.#reuse(each, found);
        return property.set ? this.#make(each) : [];
      });
      const isSame =
        members.length === present.length &&
        members.every((each, index) => each === present[index]);
      if (!isSame) property.set?.(object, valueOf(property, members));
    }
    this.#reuseParts(id, object);
    return object;
  }

  #reuseParts(id: number, object: BArchivable): void {
    const ids = this.#snapshot.structures.get(id)?.parts ?? [];
    if (ids.length === 0) return;
    for (const [part, found] of match(this.#records(ids), partsOf(object), PART_SIGNS))
      this.#reuse(part, found);
  }

  #make(id: number): BArchivable {
    const state = this.#stateOf(id);
    const own = state.subclass === undefined ? undefined : this.#makeSubclass(id, state.subclass);
    if (own) return this.#reuse(id, own);

    const type = registeredClasses().get(state.class);
    if (!type)
      throw new StatusError(B_BAD_DATA, `Object ${id} has the unknown class ${state.class}.`);
    this.#enter(id);
    const object = construct(type, this.#optionsFor(id, type, true));
    this.#objects.set(id, object);
    this.#reuseParts(id, object);
    return object;
  }

  /** An application's class may build its own members, so it is given none. */
  #makeSubclass(id: number, name: string): BArchivable | undefined {
    const type = this.#subclasses.get(name);
    const fallback = `so a plain ${this.#stateOf(id).class} stands in for it`;
    if (!type) {
      this.warnings.add(`The class ${name} is not among the application's "classes", ${fallback}.`);
      return undefined;
    }
    try {
      return construct(type, this.#optionsFor(id, type, false));
    } catch (error) {
      this.#warn(`The constructor of ${name} threw, ${fallback}`, error);
      return undefined;
    }
  }

  #optionsFor(id: number, type: KitClass, withMembers: boolean): Record<string, unknown> {
    const { documentKeys, owned, kept } = classInfo(type);
    const { values } = this.#stateOf(id);
    const options: Record<string, unknown> = {};
    for (const property of kept) {
      const value = values[property.key];
      if (value !== undefined && isPlainKey(property)) options[property.key] = value;
    }
    for (const [key, property] of withMembers ? owned : []) {
      const ids = documentKeys.has(key) ? this.#ownedBy(id, key) : [];
      if (ids.length > 0)
        options[key] = valueOf(
          property,
          ids.map((each) => this.#make(each)),
        );
    }
    return options;
  }

  #enter(id: number): void {
    if (this.#order.has(id)) throw new StatusError(B_BAD_DATA, `Object ${id} has two owners.`);
    this.#order.add(id);
  }

  #records(ids: readonly number[]): [number, StateRecord][] {
    return ids.map((id) => [id, this.#stateOf(id)]);
  }

  #ownedBy(id: number, key: string): readonly number[] {
    return this.#snapshot.structures.get(id)?.owned[key] ?? [];
  }

  #stateOf(id: number): StateRecord {
    const state = this.#snapshot.states.get(id);
    if (state) return state;
    throw new StatusError(B_BAD_DATA, `Object ${id} is missing from the stored session.`);
  }

  #warn(what: string, error: unknown): void {
    this.warnings.add(`${what}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function valueOf(property: Property, members: readonly BArchivable[]): unknown {
  return property.type.kind === "list" ? members : (members[0] ?? null);
}

/** What to launch for a snapshot of a session that runs no application of its own. */
export function bareApplication({ root, states }: Snapshot): BApplication {
  const signature = states.get(root)?.values.signature;
  return new BApplication(typeof signature === "string" ? { signature } : {});
}

/**
 * Call it once the application has launched and settled, as it did the first time. Objects keep
 * their ids. Returns a warning for each thing that could not come back.
 */
export function restore(desktop: Desktop, snapshot: Snapshot): string[] {
  const restorer = new Restorer(desktop, snapshot);
  desktop.run(() => restorer.run());
  desktop.changes.restart(desktop.objects.all());
  return [...restorer.warnings];
}
