import { B_BAD_DATA, B_NOT_A_MESSAGE } from "../../constants/status.js";
import { B_MESSAGE_TYPE } from "../../constants/types.js";
import { BMessage, type Envelope, type FieldValue, MAX_NESTING } from "../../message.js";
import { StatusError } from "../../status.js";
import { ByteReader, viewOf } from "../bytes.js";
import { decodeItem, MAX_ITEMS } from "../items.js";
import { decodeName, isValidName } from "../utf8.js";
import { toLittleEndian } from "./byte-order.js";
import { DANO_MAGIC, readDano } from "./dano-reader.js";
import { usuallyFixedSize } from "./fixed-size.js";
import { HAIKU_MAGIC, unsentEnvelope } from "./haiku-layout.js";
import { readHaiku } from "./haiku-reader.js";
import { R5_MAGIC, readR5 } from "./r5-reader.js";
import type { StoredField, StoredMessage } from "./stored-message.js";

type ReadFormat = (reader: ByteReader) => StoredMessage;

const formats = new Map<number, ReadFormat>([
  [HAIKU_MAGIC, readHaiku],
  [R5_MAGIC, readR5],
  [DANO_MAGIC, readDano],
]);

function formatOf(bytes: Uint8Array): { read: ReadFormat; littleEndian: boolean } | undefined {
  for (const littleEndian of bytes.length < 4 ? [] : [true, false]) {
    const read = formats.get(viewOf(bytes).getUint32(0, littleEndian));
    if (read) return { read, littleEndian };
  }
  return undefined;
}

/** Looks at the first four bytes only. */
export function isFlattenedMessage(bytes: Uint8Array): boolean {
  return formatOf(bytes) !== undefined;
}

/** Reads any of the formats in either byte order. A StatusError names the byte where it is damaged. */
export function unflattenMessage(bytes: Uint8Array): BMessage {
  if (!isFlattenedMessage(bytes)) {
    const reason =
      "The data is not a flattened BMessage, which starts with HMF1, 1BOF or the like.";
    throw new StatusError(B_NOT_A_MESSAGE, reason);
  }
  return new Unflattener().message(new ByteReader(bytes, "flattened message"), 1);
}

class Unflattener {
  #items = 0;

  message(reader: ByteReader, depth: number): BMessage {
    if (depth > MAX_NESTING) {
      throw new StatusError(B_BAD_DATA, `Messages are nested more than ${MAX_NESTING} deep.`);
    }
    // A nested message has its own format and byte order.
    const format = formatOf(reader.bytes) ?? reader.fail("a message field holds no message");
    reader.littleEndian = format.littleEndian;
    reader.skip(4, "the magic");
    const { what, cursor, envelope, fields } = format.read(reader);

    const message = new BMessage(what);
    for (const field of fields) this.#addField(message, field, reader, depth);
    message.cursor = cursor ?? message.rewindSpecifiers().cursor;
    if (envelope && !sameWords(envelope, unsentEnvelope(message))) message.envelope = envelope;
    return message;
  }

  #addField(message: BMessage, field: StoredField, reader: ByteReader, depth: number): void {
    const { type } = field;
    const name = decodeName(field.name);
    const values: FieldValue[] = [];
    const sizes: number[] = [];
    for (const item of field.items) {
      if (++this.#items > MAX_ITEMS) {
        throw new StatusError(B_BAD_DATA, `The message has more than ${MAX_ITEMS} items.`);
      }
      if (values.length === 0) checkName(name, message, item);
      const { bytes } = item;
      sizes.push(bytes.length);
      values.push(
        type === B_MESSAGE_TYPE
          ? this.message(item, depth + 1)
          : decodeItem(type, reader.littleEndian ? bytes : toLittleEndian(type, bytes)),
      );
    }
    const unusual = field.fixedSize !== usuallyFixedSize(type, sizes);
    for (const value of values)
      message.add(name, type, value, unusual ? field.fixedSize : undefined);
  }
}

function checkName(name: string, message: BMessage, place: ByteReader): void {
  if (!isValidName(name)) place.fail("a field's name is too long or holds a NUL");
  if (message.field(name)) place.fail(`there are two fields named ${JSON.stringify(name)}`);
}

function sameWords(a: Envelope, b: Envelope): boolean {
  return (Object.keys(a) as (keyof Envelope)[]).every((word) => a[word] === b[word]);
}
