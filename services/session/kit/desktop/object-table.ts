import { B_NAME_NOT_FOUND, B_NO_MEMORY } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import type { ChangeFeed } from "./change-feed.js";
import { NameIndex } from "./name-index.js";

/** The objects of a session by id. An id is never given to a second object. */
export class ObjectTable {
  readonly #objects = new Map<number, BArchivable>();
  readonly #changes: ChangeFeed;
  readonly #limit: number;
  /** Those that have left, and whose ids wait for them. */
  #away = new WeakSet<BArchivable>();
  #names: NameIndex | undefined;
  #lastId = 0;

  constructor(changes: ChangeFeed, limit: number) {
    this.#changes = changes;
    this.#limit = limit;
  }

  size(): number {
    return this.#objects.size;
  }

  all(): Iterable<BArchivable> {
    return this.#objects.values();
  }

  lastId(): number {
    return this.#lastId;
  }

  /** Gives restored objects their old ids, and all others ids that have never been used. */
  renumber(restored: ReadonlyMap<number, BArchivable>, lastId: number): void {
    const oldIds = new Map([...restored].map(([id, object]) => [object, id]));
    const objects = [...this.#objects.values()];
    this.#objects.clear();
    this.#away = new WeakSet();
    this.#lastId = lastId;
    for (const object of objects) {
      object.setId(oldIds.get(object) ?? ++this.#lastId);
      this.#objects.set(object.id(), object);
    }
  }

  find(id: number): BArchivable | undefined {
    return this.#objects.get(id);
  }

  /** Those with this name or label, in no particular order. */
  named(text: string): Iterable<BArchivable> {
    return (this.#names ??= new NameIndex(this.#objects.values())).find(text);
  }

  /** For an object that has changed. */
  touch(object: BArchivable): void {
    this.#names?.touch(object);
  }

  get(id: number): BArchivable {
    const object = this.find(id);
    if (object) return object;
    const fate = id > 0 && id <= this.#lastId ? "has been removed" : "has never existed";
    throw new StatusError(B_NAME_NOT_FOUND, `Object ${id} ${fate}.`);
  }

  /** Throws unless there is room for this many more. */
  admit(count: number): void {
    this.admitTotal(this.#objects.size + count);
  }

  /** Throws unless a session may hold this many in all. */
  admitTotal(total: number): void {
    if (total <= this.#limit) return;
    const reason = `That would pass the limit of ${this.#limit} objects in a session.`;
    throw new StatusError(B_NO_MEMORY, reason);
  }

  /** Returns the object's id, which is its old one if it has been here before. */
  add(object: BArchivable): number {
    const id = this.#away.delete(object) ? object.id() : ++this.#lastId;
    this.#objects.set(id, object);
    this.#changes.noteCreated(object);
    this.touch(object);
    return id;
  }

  remove(object: BArchivable): void {
    this.#objects.delete(object.id());
    this.#away.add(object);
    this.#names?.forget(object);
    this.#changes.noteRemoved(object);
  }
}
