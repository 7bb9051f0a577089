// Be's BPropertyInfo: the table of a scripting suite, as GETSUITES carries it in an `SCTD` item.
import { ByteReader, ByteWriter } from "./codecs/bytes.js";
import { displayText, encodeUtf8 } from "./codecs/utf8.js";

export interface PropertyInfo {
  properties: PropertyRow[];
  values: ValueRow[];
}

export interface PropertyRow {
  name: string;
  usage: string;
  extra: number;
  /** Empty means any command. */
  commands: number[];
  /** Empty means any specifier form. */
  forms: number[];
  types: number[];
  compounds: NamedType[][];
}

export interface NamedType {
  name: string;
  type: number;
}

/** A named command (kind 0) or type code (kind 1). */
export interface ValueRow {
  kind: number;
  value: number;
  name: string;
  usage: string;
  extra: number;
}

// Be's structures hold no more, and its reader loses its place in a longer list.
const MAX_CODES = 10;
const MAX_COMPOUNDS = 3;
const MAX_PAIRS = 5;

const HAS_PROPERTIES = 1;
const HAS_VALUES = 2;

export function flattenPropertyInfo({ properties, values }: PropertyInfo): Uint8Array {
  const out = new ByteWriter();
  const text = (value: string) => out.bytes(encodeUtf8(value.replaceAll("\0", ""))).uint8(0);
  const codes = (list: number[]) => {
    for (const code of [...list.slice(0, MAX_CODES), 0]) out.uint32(code);
  };

  out.uint8(0).uint32(properties.length);
  out.uint32(HAS_PROPERTIES | (values.length > 0 ? HAS_VALUES : 0));
  for (const { name, usage, extra, commands, forms } of properties) {
    text(name);
    text(usage).uint32(extra);
    codes(commands);
    codes(forms);
  }
  for (const { types, compounds } of properties) {
    codes(types);
    for (const pairs of compounds.filter(({ length }) => length > 0).slice(0, MAX_COMPOUNDS)) {
      for (const { name, type } of pairs.slice(0, MAX_PAIRS)) text(name).uint32(type);
      out.uint32(0);
    }
    out.uint32(0);
  }
  if (values.length > 0) out.uint16(values.length);
  for (const { kind, value, name, usage, extra } of values) {
    out.uint32(kind).uint32(value);
    text(name);
    text(usage).uint32(extra);
  }
  return out.finish();
}

/** Reads either byte order. Throws a StatusError where the table is damaged. */
export function unflattenPropertyInfo(bytes: Uint8Array): PropertyInfo {
  const reader = new ByteReader(bytes, "property table");
  reader.littleEndian = reader.uint8("the byte order") === 0;
  const count = reader.uint32("the row count");
  const flags = reader.uint32("the flags");

  const heads = [];
  while (heads.length < count) {
    heads.push({ ...readLabels(reader), commands: readCodes(reader), forms: readCodes(reader) });
  }
  const properties = heads.map((head) => ({
    ...head,
    types: readCodes(reader),
    compounds: readList(reader, () => readList(reader, () => readPair(reader))),
  }));

  const values: ValueRow[] = [];
  const valueCount = flags & HAS_VALUES ? reader.uint16("the value count") : 0;
  while (values.length < valueCount) {
    const kind = reader.uint32("a value's kind");
    values.push({ kind, value: reader.uint32("a value"), ...readLabels(reader) });
  }
  return { properties, values };
}

function readLabels(reader: ByteReader): Pick<ValueRow, "name" | "usage" | "extra"> {
  const name = displayText(reader.untilNul("a name"));
  const usage = displayText(reader.untilNul("a usage text"));
  return { name, usage, extra: reader.uint32("the extra data") };
}

function readPair(reader: ByteReader): NamedType {
  return { name: displayText(reader.untilNul("a name")), type: reader.uint32("a type") };
}

function readCodes(reader: ByteReader): number[] {
  return readList(reader, () => reader.uint32("a code"));
}

/** Reads entries up to the zero word that closes them. */
function readList<Entry>(reader: ByteReader, readEntry: () => Entry): Entry[] {
  const entries: Entry[] = [];
  while (reader.uint32("a list") !== 0) {
    reader.position -= 4;
    entries.push(readEntry());
  }
  return entries;
}
