import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { innermost } from "../describe/value-type.js";
import { MEMBERS_KEY, type Outcome } from "../desktop/change-feed.js";
import type { Desktop } from "../desktop/desktop.js";
import {
  headerOf,
  type SnapshotHeader,
  type StateRecord,
  stateRecordOf,
  type StructureRecord,
  structureRecordOf,
} from "./snapshot.js";

/** What turns the last snapshot into the present one. */
export interface Delta {
  readonly header: SnapshotHeader;
  readonly states: ReadonlyMap<number, StateRecord>;
  /** Undefined for an object that no longer owns anything. */
  readonly structures: ReadonlyMap<number, StructureRecord | undefined>;
  readonly removed: readonly number[];
}

/** Follows the change feed, and says which records a store must write. */
export class Journal {
  readonly #desktop: Desktop;
  /** The last state of an application's own loopers, whose code need not call `changed()`. */
  readonly #rechecked = new Map<BArchivable, string>();
  #clock = "";

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  /** Undefined where nothing has changed. Call it with every outcome, from the session's first. */
  follow({ created, changed, removed }: Outcome): Delta | undefined {
    const header = headerOf(this.#desktop);
    const clock = header.paused ? String(header.time) : "running";
    if (
      created.size + changed.size + removed.size + this.#rechecked.size === 0 &&
      clock === this.#clock
    ) {
      return undefined;
    }
    const states = new Map<number, StateRecord>();
    const structures = new Map<number, StructureRecord | undefined>();
    this.#desktop.run(() => {
      for (const object of removed) this.#rechecked.delete(object);
      for (const object of [...created, ...changed.keys()])
        states.set(object.id(), stateRecordOf(object));
      for (const object of created)
        if (isOwnLooper(object, states)) this.#rechecked.set(object, "");
      this.#recheck(states);
      for (const object of restructured(created, changed))
        structures.set(object.id(), structureRecordOf(object));
    });
    const isNews = states.size + removed.size > 0 || clock !== this.#clock;
    this.#clock = clock;
    return isNews
      ? { header, states, structures, removed: [...removed].map((object) => object.id()) }
      : undefined;
  }

  #recheck(states: Map<number, StateRecord>): void {
    for (const [object, last] of this.#rechecked) {
      const state = states.get(object.id()) ?? stateRecordOf(object);
      const text = JSON.stringify(state);
      if (text !== last) states.set(object.id(), state);
      this.#rechecked.set(object, text);
    }
  }
}

function isOwnLooper(object: BArchivable, states: ReadonlyMap<number, StateRecord>): boolean {
  const { name, chain } = classOf(object);
  return name !== states.get(object.id())?.class && chain.some((each) => each.name === "BLooper");
}

function restructured(created: Outcome["created"], changed: Outcome["changed"]): Set<BArchivable> {
  const objects = new Set([...created].filter((object) => object.countOwned() > 0));
  for (const [object, keys] of changed) {
    const { properties } = classOf(object);
    const holdsObjects = (key: string): boolean => {
      const type = properties.get(key)?.type;
      return type ? innermost(type).kind === "object" : key === MEMBERS_KEY;
    };
    if ([...keys].some(holdsObjects)) objects.add(object);
  }
  return objects;
}
