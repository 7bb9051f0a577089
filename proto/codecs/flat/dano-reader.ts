// The format of Dano, the BeOS after R5: a header, then sections that each start on a multiple of 8.
import { fourCC } from "../../four-cc.js";
import type { ByteReader } from "../bytes.js";
import { packedItems, type StoredField, type StoredMessage } from "./stored-message.js";

export const DANO_MAGIC = fourCC("FOB2");

type ReadItems = (section: ByteReader, itemSize: number) => Iterable<ByteReader>;

/** The sections that hold a field. The others are indexes and routing. */
const fieldSections = new Map<number, { fixedSize?: boolean; read: ReadItems }>([
  [fourCC("SGDa"), { read: (section, size) => [section.part(size, "an item")] }],
  [fourCC("FADa"), { read: readFixedArray, fixedSize: true }],
  [fourCC("VADa"), { read: readVariableArray, fixedSize: false }],
]);

/** Reads what follows the magic. */
export function readDano(reader: ByteReader): StoredMessage {
  const length = reader.uint32("the header");
  const body = reader.part(length - reader.position, "the message");
  const what = body.uint32("the header");
  body.skip(4, "the header");
  return { what, fields: readFields(body) };
}

function* readFields(body: ByteReader): Iterable<StoredField> {
  while (body.remaining > 0) {
    const kind = fieldSections.get(body.uint32("a section"));
    const section = body.part(body.int32("a section") - 8, "a section");
    body.align(8);
    if (!kind) continue;
    const type = section.uint32("a field's type");
    const itemSize = section.uint32("a field's item size");
    const name = section.take(section.uint8("a field's name"), "a field's name");
    section.skip(1, "a field's name");
    section.align(8);
    yield { name, type, fixedSize: kind.fixedSize, items: kind.read(section, itemSize) };
  }
}

function readFixedArray(section: ByteReader, itemSize: number): Iterable<ByteReader> {
  const count = section.uint32("a field's count");
  section.skip(4, "a field's count");
  return packedItems(section.part(count * itemSize, `an array of ${count} items`), count);
}

function* readVariableArray(section: ByteReader): Iterable<ByteReader> {
  const count = section.uint32("a field's count");
  const data = section.part(section.uint32("a field's length"), "a field's data");
  for (let index = 0; index < count; index++) {
    yield data.part(section.uint32("an item's end") - data.position, "an item");
    data.align(8);
  }
}
