import { type ColorLike, colorFrom, type RgbColor } from "./color.js";
import {
  B_BAD_REPLY,
  B_BAD_TYPE,
  B_BAD_VALUE,
  B_DUPLICATE_REPLY,
  B_OK,
} from "./constants/status.js";
import * as T from "./constants/types.js";
import { fourCCText } from "./four-cc.js";
import { BPoint, BRect, type PointLike, type RectLike } from "./geometry.js";
import { type Status, StatusError } from "./status.js";
import { type What, whatFrom } from "./what.js";

const { fround } = Math;

/** Bytes stand for any type without a form of its own, and for items that do not decode cleanly. */
export type FieldValue =
  boolean | number | bigint | string | BPoint | BRect | RgbColor | BMessage | Uint8Array;

export interface Field {
  readonly name: string;
  readonly type: number;
  /** Set only where the flattened form's flag is not the usual one for the type. */
  readonly fixedSize?: boolean;
  readonly values: FieldValue[];
}

/** How a delivered message is answered. */
export interface Delivery {
  readonly sourceWaiting: boolean;
  replied: boolean;
  reply(reply: BMessage): void;
}

/** The header of a flattened message. Behest keeps it for the file and acts on none of it. */
export interface Envelope {
  readonly flags: number;
  readonly target: number;
  readonly area: number;
  readonly replyPort: number;
  readonly replyTarget: number;
  readonly replyTeam: number;
  /** The fields' positions in the order of the hash chains, where a rename has disturbed it. */
  readonly chainOrder?: readonly number[];
}

/** How many messages may lie one inside another, the outermost included, in any form we read. */
export const MAX_NESTING = 100;

/**
 * A command code and named, typed fields in the order they were added. `add…` appends to a field
 * and chains; `find…` gives undefined where the name, the type or the index does not fit.
 */
export class BMessage {
  what: number;
  /** The position of the current specifier, or -1. Popping moves it and keeps the field. */
  cursor = -1;
  /** Set by the looper that delivers the message. */
  delivery: Delivery | undefined;
  /** Set only where a flattened message's header is not that of a new one. */
  envelope: Envelope | undefined;
  readonly #fields = new Map<string, Field>();

  constructor(what: What = 0) {
    this.what = whatFrom(what);
  }

  /** A deep copy that has not been delivered. */
  clone(): BMessage {
    const copy = new BMessage(this.what);
    copy.cursor = this.cursor;
    copy.envelope = this.envelope;
    for (const field of this.#fields.values()) {
      const values = field.values.map((value) =>
        value instanceof BMessage ? value.clone() : value,
      );
      copy.#fields.set(field.name, { ...field, values });
    }
    return copy;
  }

  fields(): Field[] {
    return [...this.#fields.values()];
  }

  field(name: string): Field | undefined {
    return this.#fields.get(name);
  }

  has(name: string, type = T.B_ANY_TYPE): boolean {
    return this.findAll(name, type).length > 0;
  }

  countNames(): number {
    return this.#fields.size;
  }

  isEmpty(): boolean {
    return this.#fields.size === 0;
  }

  /** Appends a value that already has the form of its type. Throws if the field has another type. */
  add(name: string, type: number, value: FieldValue, fixedSize?: boolean): this {
    const field = this.#fields.get(name);
    if (!field) {
      const values = [value];
      this.#fields.set(name, { name, type, values, ...(fixedSize !== undefined && { fixedSize }) });
    } else if (field.type === type) {
      field.values.push(value);
    } else {
      const [held, given] = [field.type, type].map(fourCCText);
      throw new StatusError(
        B_BAD_TYPE,
        `Field "${name}" holds ${held}, so ${given} cannot join it.`,
      );
    }
    return this;
  }

  findAll(name: string, type = T.B_ANY_TYPE): readonly FieldValue[] {
    const field = this.#fields.get(name);
    return field && (type === field.type || type === T.B_ANY_TYPE) ? field.values : [];
  }

  /** Returns whether there was such a value to replace. */
  replace(name: string, type: number, value: FieldValue, index = 0): boolean {
    const field = this.#fields.get(name);
    if (field?.type !== type || field.values[index] === undefined) return false;
    field.values[index] = value;
    return true;
  }

  /** Drops one value, and the field with its last. */
  removeData(name: string, index = 0): boolean {
    const values = this.#fields.get(name)?.values;
    if (values?.[index] === undefined) return false;
    values.splice(index, 1);
    if (values.length === 0) this.#fields.delete(name);
    return true;
  }

  removeName(name: string): boolean {
    return this.#fields.delete(name);
  }

  makeEmpty(): void {
    this.#fields.clear();
    this.cursor = -1;
  }

  addBool(name: string, value: boolean): this {
    return this.add(name, T.B_BOOL_TYPE, value);
  }

  addInt8(name: string, value: number): this {
    return this.add(name, T.B_INT8_TYPE, (value << 24) >> 24);
  }

  addInt16(name: string, value: number): this {
    return this.add(name, T.B_INT16_TYPE, (value << 16) >> 16);
  }

  addInt32(name: string, value: number): this {
    return this.add(name, T.B_INT32_TYPE, value | 0);
  }

  addUInt32(name: string, value: number): this {
    return this.add(name, T.B_UINT32_TYPE, value >>> 0);
  }

  addInt64(name: string, value: bigint | number): this {
    return this.add(name, T.B_INT64_TYPE, BigInt.asIntN(64, BigInt(value)));
  }

  addFloat(name: string, value: number): this {
    return this.add(name, T.B_FLOAT_TYPE, fround(value));
  }

  addDouble(name: string, value: number): this {
    return this.add(name, T.B_DOUBLE_TYPE, value);
  }

  addString(name: string, value: string): this {
    return this.add(name, T.B_STRING_TYPE, value);
  }

  addPoint(name: string, value: PointLike): this {
    const { x, y } = BPoint.from(value);
    return this.add(name, T.B_POINT_TYPE, new BPoint(fround(x), fround(y)));
  }

  addRect(name: string, value: RectLike): this {
    const { left, top, right, bottom } = BRect.from(value);
    const rect = new BRect(fround(left), fround(top), fround(right), fround(bottom));
    return this.add(name, T.B_RECT_TYPE, rect);
  }

  addColor(name: string, value: ColorLike): this {
    return this.add(name, T.B_RGB_COLOR_TYPE, colorFrom(value));
  }

  /** Stores a copy, as Be does. */
  addMessage(name: string, value: BMessage): this {
    return this.add(name, T.B_MESSAGE_TYPE, value.clone());
  }

  findBool(name: string, index = 0): boolean | undefined {
    const value = this.findAll(name, T.B_BOOL_TYPE)[index];
    // Old programs stored any non-zero byte for true.
    return value instanceof Uint8Array ? value.some(Boolean) : (value as boolean | undefined);
  }

  findInt8(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_INT8_TYPE, index) as number | undefined;
  }

  findInt16(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_INT16_TYPE, index) as number | undefined;
  }

  findInt32(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_INT32_TYPE, index) as number | undefined;
  }

  findUInt32(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_UINT32_TYPE, index) as number | undefined;
  }

  findInt64(name: string, index = 0): bigint | undefined {
    return this.#decoded(name, T.B_INT64_TYPE, index) as bigint | undefined;
  }

  findFloat(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_FLOAT_TYPE, index) as number | undefined;
  }

  findDouble(name: string, index = 0): number | undefined {
    return this.#decoded(name, T.B_DOUBLE_TYPE, index) as number | undefined;
  }

  findString(name: string, index = 0): string | undefined {
    return this.#decoded(name, T.B_STRING_TYPE, index) as string | undefined;
  }

  findPoint(name: string, index = 0): BPoint | undefined {
    return this.#decoded(name, T.B_POINT_TYPE, index) as BPoint | undefined;
  }

  findRect(name: string, index = 0): BRect | undefined {
    return this.#decoded(name, T.B_RECT_TYPE, index) as BRect | undefined;
  }

  findColor(name: string, index = 0): RgbColor | undefined {
    return this.#decoded(name, T.B_RGB_COLOR_TYPE, index) as RgbColor | undefined;
  }

  findMessage(name: string, index = 0): BMessage | undefined {
    return this.#decoded(name, T.B_MESSAGE_TYPE, index) as BMessage | undefined;
  }

  /** The bytes of a type that has no other form. */
  findData(name: string, type: number, index = 0): Uint8Array | undefined {
    const value = this.findAll(name, type)[index];
    return value instanceof Uint8Array ? value : undefined;
  }

  #decoded(name: string, type: number, index: number): FieldValue | undefined {
    const value = this.findAll(name, type)[index];
    return value instanceof Uint8Array ? undefined : value;
  }

  /** Pushes a step onto the specifier stack. The leaf goes first, the outermost container last. */
  addSpecifier(specifier: BMessage): this {
    this.cursor++;
    return this.add("specifiers", T.B_MESSAGE_TYPE, specifier);
  }

  hasSpecifiers(): boolean {
    return this.has("specifiers", T.B_MESSAGE_TYPE);
  }

  /** Points the cursor at the outermost specifier, where resolution starts. */
  rewindSpecifiers(): this {
    this.cursor = this.findAll("specifiers", T.B_MESSAGE_TYPE).length - 1;
    return this;
  }

  currentSpecifier(): BMessage | undefined {
    return this.findMessage("specifiers", this.cursor);
  }

  popSpecifier(): Status {
    if (this.cursor < 0) return B_BAD_VALUE;
    this.cursor--;
    return B_OK;
  }

  wasDelivered(): boolean {
    return this.delivery !== undefined;
  }

  isSourceWaiting(): boolean {
    return this.delivery !== undefined && this.delivery.sourceWaiting && !this.delivery.replied;
  }

  /** For a reply to a sender that did not wait: the message that it answers. */
  previous(): BMessage | undefined {
    return this.findMessage("_previous_");
  }

  sendReply(reply: BMessage | What): Status {
    const { delivery } = this;
    if (!delivery) return B_BAD_REPLY;
    if (delivery.sourceWaiting && delivery.replied) return B_DUPLICATE_REPLY;
    delivery.replied = true;
    delivery.reply(reply instanceof BMessage ? reply : new BMessage(reply));
    return B_OK;
  }
}
