import type { ByteReader } from "../bytes.js";
import { BUCKET_COUNT, ENTRY_SIZE, FIELD_FIXED_SIZE, VALID } from "./haiku-layout.js";
import { unusualChainOrder } from "./hash-table.js";
import {
  packedItems,
  prefixedItems,
  type StoredField,
  type StoredMessage,
} from "./stored-message.js";

/** Where in a field's entry its successor in the hash chain is. */
const LINK_OFFSET = 20;

/** Reads what follows the magic. */
export function readHaiku(reader: ByteReader): StoredMessage {
  const word = () => reader.int32("the header");
  const [what, flags, target, cursor, area] = [word(), word() >>> 0, word(), word(), word()];
  const [replyPort, replyTarget, replyTeam] = [word(), word(), word()];
  const [dataSize, fieldCount] = [word() >>> 0, word() >>> 0];
  // The header has room for five buckets, whatever count it states.
  reader.skip(4, "the header");
  const heads = Array.from({ length: BUCKET_COUNT }, word);
  if (!(flags & VALID)) reader.fail("the header is not marked valid");

  const table = reader.part(fieldCount * ENTRY_SIZE, `a table of ${fieldCount} fields`);
  const data = reader.part(dataSize, "the data area");
  const links = Array.from({ length: fieldCount }, (_, index) =>
    table.seek(index * ENTRY_SIZE + LINK_OFFSET, "a field").int32("a field"),
  );
  const chainOrder = unusualChainOrder({ heads, links });
  const envelope = { flags, target, area, replyPort, replyTarget, replyTeam, chainOrder };
  return { what, cursor, envelope, fields: readFields(table.seek(0, "the fields"), data) };
}

function* readFields(table: ByteReader, data: ByteReader): Iterable<StoredField> {
  while (table.remaining > 0) {
    const [flags, nameLength] = [table.uint16("a field"), table.uint16("a field")];
    const word = () => table.uint32("a field");
    const [type, count, size, offset] = [word(), word(), word(), word(), word()];
    // Fields that shared their bytes could make a small file unfold into a huge message.
    if (offset < data.position) table.fail("a field's data overlaps that of the one before");

    const name = data.seek(offset, "a field").take(nameLength, "a field's name");
    if (name.at(-1) !== 0) data.fail("a field's name has no end");
    const block = data.part(size, "a field's data");
    const fixedSize = (flags & FIELD_FIXED_SIZE) !== 0;
    const items = fixedSize ? packedItems(block, count) : prefixedItems(block, count, 1);
    yield { name: name.subarray(0, -1), type, fixedSize, items };
  }
}
