import type { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";

/** Everything that has happened since the feed was last read. */
export interface Outcome {
  /** The messages that controls, lists and menu items sent. */
  readonly invoked: readonly BMessage[];
  /** Exceptions from hooks. */
  readonly faults: readonly Error[];
  readonly created: ReadonlySet<BArchivable>;
  /** With the keys of their changed properties. A created or removed object is not listed too. */
  readonly changed: ReadonlyMap<BArchivable, ReadonlySet<string>>;
  readonly removed: ReadonlySet<BArchivable>;
}

/** Listed among an object's changed keys when it gains or loses a member. */
export const MEMBERS_KEY = "members";

const emptyOutcome = () => ({
  invoked: [] as BMessage[],
  faults: [] as Error[],
  created: new Set<BArchivable>(),
  changed: new Map<BArchivable, Set<string>>(),
  removed: new Set<BArchivable>(),
});

/** What a read returns when nothing has happened, so that it allocates nothing. */
const NO_OUTCOME: Outcome = emptyOutcome();

/** The one way out of the kit: the store, waits and events all follow it. */
export class ChangeFeed {
  readonly #onNews: () => void;
  #outcome: ReturnType<typeof emptyOutcome> | undefined;
  #revision = 0;

  constructor(onNews: () => void) {
    this.#onNews = onNews;
  }

  take(): Outcome {
    const outcome = this.#outcome ?? NO_OUTCOME;
    this.#outcome = undefined;
    return outcome;
  }

  /** Forgets all but the faults, and reports these objects as if they had just been made. */
  restart(objects: Iterable<BArchivable>): void {
    const { faults } = this.take();
    for (const fault of faults) this.noteFault(fault);
    for (const object of objects) this.noteCreated(object);
  }

  /** Grows whenever anything happens. */
  revision(): number {
    return this.#revision;
  }

  changedSoFar(): Outcome["changed"] {
    return (this.#outcome ?? NO_OUTCOME).changed;
  }

  noteInvoked(message: BMessage): void {
    this.#open().invoked.push(message);
  }

  noteFault(error: Error): void {
    this.#open().faults.push(error);
  }

  noteChanged(object: BArchivable, key?: string): void {
    if (classOf(object).transient) return;
    const { created, changed } = this.#open();
    if (created.has(object)) return;
    let keys = changed.get(object);
    if (!keys) changed.set(object, (keys = new Set()));
    if (key !== undefined) keys.add(key);
  }

  noteCreated(object: BArchivable): void {
    if (classOf(object).transient) return;
    const { created, changed, removed } = this.#open();
    // One that left and came back was only moved, and may have changed in any way meanwhile.
    if (removed.delete(object))
      changed.set(object, new Set([MEMBERS_KEY, ...classOf(object).properties.keys()]));
    else created.add(object);
  }

  noteRemoved(object: BArchivable): void {
    if (classOf(object).transient) return;
    const { created, changed, removed } = this.#open();
    changed.delete(object);
    if (!created.delete(object)) removed.add(object);
  }

  #open(): ReturnType<typeof emptyOutcome> {
    this.#revision++;
    if (!this.#outcome) {
      this.#outcome = emptyOutcome();
      this.#onNews();
    }
    return this.#outcome;
  }
}
