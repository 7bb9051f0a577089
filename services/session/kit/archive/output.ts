import * as T from "../../../../proto/constants/types.js";
import { BMessage, type FieldValue } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import type { Property } from "../describe/description.js";
import { isSameValue, publicValue } from "../describe/state.js";
import { NULL_TOKEN, POOL_FIELD, POOL_MARK } from "./field.js";

/** The objects of one view tree, numbered as they are first met. Its root is 0. */
interface Pool {
  readonly tokens: Map<BArchivable, number>;
  readonly messages: BMessage[];
}

/** What an archive inside another shares with it. */
export interface Enclosure {
  readonly written: Map<BMessage, BArchivable>;
  /** Absent where the message stands on its own. */
  readonly pool?: Pool;
}

/** Kept beside the message, so that a subclass's own `archive()` need not pass it on. */
const enclosures = new WeakMap<BMessage, Enclosure>();

export function enclose(message: BMessage, enclosure: Enclosure): BMessage {
  enclosures.set(message, enclosure);
  return message;
}

export function takeEnclosure(message: BMessage): Enclosure | undefined {
  const enclosure = enclosures.get(message);
  enclosures.delete(message);
  return enclosure;
}

/** One object's archive, while its fields are written. */
export class ArchiveOutput {
  readonly #object: BArchivable;
  readonly #enclosure: Enclosure;
  #pool: Pool | undefined;

  constructor(
    object: BArchivable,
    readonly message: BMessage,
    readonly deep: boolean,
    enclosure: Enclosure,
  ) {
    this.#object = object;
    this.#enclosure = enclosure;
    this.#pool = enclosure.pool;
  }

  property(key: string): Property | undefined {
    return classOf(this.#object).properties.get(key);
  }

  /** A secret's value is its default. */
  valueOf(key: string): unknown {
    const property = this.property(key);
    return property && publicValue(this.#object, property);
  }

  isSame(key: string, value: unknown): boolean {
    const property = this.property(key);
    return !!property && isSameValue(property.type, this.valueOf(key), value);
  }

  add(name: string, type: number, ...values: FieldValue[]): void {
    for (const value of values) this.message.add(name, type, value);
  }

  addInts(name: string, ...values: number[]): void {
    for (const value of values) this.message.addInt32(name, value);
  }

  addFloats(name: string, ...values: number[]): void {
    for (const value of values) this.message.addFloat(name, value);
  }

  /** Adds the field only to say true. */
  addFlag(name: string, isSet: boolean): void {
    if (isSet) this.message.addBool(name, true);
  }

  /** In a deep archive, adds each object's whole archive. */
  nest(name: string, objects: readonly BArchivable[]): void {
    if (!this.deep) return;
    for (const object of objects) {
      this.add(name, T.B_MESSAGE_TYPE, this.#fill(new BMessage(), object));
    }
  }

  /** In a deep archive, adds a token for the object, whose own archive goes into the pool. */
  refer(name: string, object: BArchivable | null): void {
    if (this.deep) this.addInts(name, object ? this.#tokenOf(object) : NULL_TOKEN);
  }

  /** Adds the pool, if this is the archive that holds it. */
  closePool(): void {
    if (this.#enclosure.pool) return;
    for (const each of this.#pool?.messages ?? []) this.add(POOL_FIELD, T.B_MESSAGE_TYPE, each);
    this.addFlag(POOL_MARK, true);
  }

  #tokenOf(object: BArchivable): number {
    const pool = (this.#pool ??= { tokens: new Map([[this.#object, 0]]), messages: [] });
    const known = pool.tokens.get(object);
    if (known !== undefined) return known;
    const message = new BMessage();
    const token = pool.messages.push(message);
    pool.tokens.set(object, token);
    this.#fill(message, object, pool);
    return token;
  }

  #fill(message: BMessage, object: BArchivable, pool?: Pool): BMessage {
    object.archive(enclose(message, { written: this.#enclosure.written, pool }), true);
    return message;
  }
}
