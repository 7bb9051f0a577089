// What each format's reader finds: one level of a message, its items still in the file.
import type { Envelope } from "../../message.js";
import type { ByteReader } from "../bytes.js";

export interface StoredMessage {
  readonly what: number;
  /** Only Haiku stores these two. */
  readonly cursor?: number;
  readonly envelope?: Envelope;
  readonly fields: Iterable<StoredField>;
}

export interface StoredField {
  readonly name: Uint8Array;
  readonly type: number;
  /** Undefined where the format does not say. */
  readonly fixedSize: boolean | undefined;
  /** Lazy, so that a count that lies costs nothing before it is found out. */
  readonly items: Iterable<ByteReader>;
}

/** Items of one size, back to back, that fill `data`. */
export function* packedItems(data: ByteReader, count: number): Iterable<ByteReader> {
  const size = data.remaining / count;
  if (count === 0 && data.remaining === 0) return;
  if (!Number.isInteger(size) || size === 0) {
    data.fail(`${data.remaining} bytes cannot hold ${count} items of one size`);
  }
  while (data.remaining > 0) yield data.part(size, "an item");
}

/** Items that each follow their length, padded to a multiple of `alignment`, and fill `data`. */
export function* prefixedItems(
  data: ByteReader,
  count: number,
  alignment: number,
): Iterable<ByteReader> {
  for (let index = 0; index < count; index++) {
    yield data.part(data.uint32("an item's length"), "an item");
    data.align(alignment);
  }
  if (data.remaining > 0) data.fail(`a field has more than the ${count} items that it counts`);
}
