import { B_BAD_VALUE } from "../../constants/status.js";
import { BMessage, type Field } from "../../message.js";
import { StatusError } from "../../status.js";
import { ByteWriter } from "../bytes.js";
import { encodeItem } from "../items.js";
import { encodeName, isValidName, NAME_RULE } from "../utf8.js";
import { haveOneSize, usuallyFixedSize } from "./fixed-size.js";
import {
  BUCKET_COUNT,
  ENTRY_SIZE,
  FIELD_FIXED_SIZE,
  HAIKU_MAGIC,
  HEADER_SIZE,
  unsentEnvelope,
  VALID,
} from "./haiku-layout.js";
import { buildHashTable } from "./hash-table.js";

/** A field, ready for the data area. */
interface Block {
  readonly name: Uint8Array;
  readonly type: number;
  readonly fixed: boolean;
  readonly items: Uint8Array[];
  /** Of the items and their lengths. */
  readonly size: number;
}

/** The bytes that Haiku's `Flatten()` gives on a little-endian machine. */
export function flattenMessage(message: BMessage): Uint8Array<ArrayBuffer> {
  const blocks = message.fields().map(blockOf);
  const { heads, links } = buildHashTable(
    blocks.map(({ name }) => name),
    message.envelope?.chainOrder,
  );
  const dataSize = blocks.reduce((total, block) => total + lengthOf(block), 0);
  const out = new ByteWriter(HEADER_SIZE + ENTRY_SIZE * blocks.length + dataSize);

  const { flags, target, area, replyPort, replyTarget, replyTeam } =
    message.envelope ?? unsentEnvelope(message);
  const header = [
    ...[HAIKU_MAGIC, message.what, flags, target, message.cursor, area],
    ...[replyPort, replyTarget, replyTeam, dataSize, blocks.length, BUCKET_COUNT, ...heads],
  ];
  for (const word of header) out.uint32(word);

  let offset = 0;
  blocks.forEach((block, index) => {
    out.uint16(VALID | (block.fixed ? FIELD_FIXED_SIZE : 0)).uint16(block.name.length + 1);
    out.uint32(block.type).uint32(block.items.length).uint32(block.size);
    out.uint32(offset).uint32(links[index] ?? -1);
    offset += lengthOf(block);
  });

  for (const { name, fixed, items } of blocks) {
    out.bytes(name).uint8(0);
    for (const item of items) (fixed ? out : out.uint32(item.length)).bytes(item);
  }
  return out.finish();
}

const lengthOf = ({ name, size }: Block) => name.length + 1 + size;

function blockOf({ name, type, fixedSize, values }: Field): Block {
  if (!isValidName(name)) {
    throw new StatusError(B_BAD_VALUE, `Field "${name}" cannot be flattened. ${NAME_RULE}`);
  }
  const items = values.map((value) =>
    value instanceof BMessage ? flattenMessage(value) : encodeItem(type, value),
  );
  const sizes = items.map((item) => item.length);
  const fixed = (fixedSize ?? usuallyFixedSize(type, sizes)) && haveOneSize(sizes);
  const size = sizes.reduce((total, itemSize) => total + itemSize + (fixed ? 0 : 4), 0);
  return { name: encodeName(name), type, fixed, items, size };
}
