// BeOS R5's format: a header, then fields one after another up to a zero byte.
import { fourCC } from "../../four-cc.js";
import type { ByteReader } from "../bytes.js";
import {
  packedItems,
  prefixedItems,
  type StoredField,
  type StoredMessage,
} from "./stored-message.js";

export const R5_MAGIC = fourCC("FOB1");

const HAS_TARGET = 0x2;
const HAS_REPLY_ADDRESS = 0x4;

const FIELD_VALID = 0x1;
/** The count and the length take one byte each, not four. */
const FIELD_MINI = 0x2;
const FIELD_FIXED_SIZE = 0x4;
const FIELD_SINGLE_ITEM = 0x8;

/** Reads what follows the magic. */
export function readR5(reader: ByteReader): StoredMessage {
  // Writers disagree on the checksum, and Haiku does not read it either.
  reader.skip(4, "the header");
  const length = reader.uint32("the header");
  const body = reader.part(length - reader.position, "the message");
  const what = body.uint32("the header");
  const flags = body.uint8("the header");
  if (flags & HAS_TARGET) body.skip(4, "the target");
  if (flags & HAS_REPLY_ADDRESS) body.skip(16, "the reply address");
  return { what, fields: readFields(body) };
}

function* readFields(body: ByteReader): Iterable<StoredField> {
  for (let flags; (flags = body.uint8("the next field")) !== 0;) {
    if (!(flags & FIELD_VALID)) body.fail("a field is not marked valid");
    const number = flags & FIELD_MINI ? "uint8" : "uint32";
    const type = body.uint32("a field's type");
    const count = flags & FIELD_SINGLE_ITEM ? 1 : body[number]("a field's count");
    const size = body[number]("a field's length");
    const name = body.take(body.uint8("a field's name"), "a field's name");
    const data = body.part(size, "a field's data");
    const fixedSize = (flags & FIELD_FIXED_SIZE) !== 0;
    const items = fixedSize ? packedItems(data, count) : prefixedItems(data, count, 8);
    yield { name, type, fixedSize, items };
  }
}
