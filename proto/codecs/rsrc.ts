// Be's `.rsrc` container: typed, numbered and named pieces of data.
import { B_BAD_DATA } from "../constants/status.js";
import { StatusError } from "../status.js";
import { ByteReader } from "./bytes.js";
import { displayText } from "./utf8.js";

export interface Resource {
  readonly type: number;
  readonly id: number;
  /** Empty where the resource has none. */
  readonly name: string;
  /** A view of the file's bytes. */
  readonly data: Uint8Array;
}

/** How x86 and PowerPC files start, and where the resources then do. */
const wrappers = [
  { mark: "RS\0\0", start: 4 },
  { mark: "Joy!resf", start: 0x28 },
];

const MAGIC = 0x444f1000;
const INFO_POINTER = 120;
const FIRST_INDEX_ENTRY = 132;
const INDEX_ENTRY_SIZE = 12;
/** A checksum and a terminator. */
const INFO_TRAILER_SIZE = 8;
const GROUP_END = -1;

function startOf(bytes: Uint8Array): number | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  return wrappers.find(({ mark }) => head.startsWith(mark))?.start;
}

/** Looks at the first bytes only. */
export function isResourceFile(bytes: Uint8Array): boolean {
  return startOf(bytes) !== undefined;
}

/** Lists the resources in the file's order. A StatusError names the byte where it is damaged. */
export function readResources(bytes: Uint8Array): Resource[] {
  const file = open(bytes);
  const count = file.uint32("the resource count");
  const index = file.uint32("the header");
  file.seek(index + INFO_POINTER, "the index");
  const [infoStart, infoSize] = [file.uint32("the index"), file.uint32("the index")];
  const contents = readContents(file.seek(index + FIRST_INDEX_ENTRY, "the index"), count);
  return readInfo(
    file.seek(infoStart, "the info table").part(infoSize, "the info table"),
    contents,
  );
}

function open(bytes: Uint8Array): ByteReader {
  const start = startOf(bytes);
  if (start === undefined) {
    throw new StatusError(B_BAD_DATA, 'The data is not a resource file, which starts with "RS".');
  }
  const whole = new ByteReader(bytes, "resource file").seek(start, "the header");
  const file = whole.part(whole.remaining, "the header");
  for (const littleEndian of [true, false]) {
    file.littleEndian = littleEndian;
    if (file.seek(0, "the header").uint32("the header") === MAGIC) return file;
  }
  return file.seek(0, "the header").fail("the header has no magic number");
}

/** Each resource's bytes, by its one-based index. */
function readContents(file: ByteReader, count: number): Map<number, Uint8Array> {
  const index = file.part(count * INDEX_ENTRY_SIZE, `an index of ${count} resources`);
  const contents = new Map<number, Uint8Array>();
  let total = 0;
  while (index.remaining > 0) {
    const word = () => index.uint32("the index");
    const [offset, size] = [word(), word(), word()];
    const what = `resource ${contents.size + 1}`;
    contents.set(contents.size + 1, file.seek(offset, what).take(size, what));
    // Resources that shared their bytes would make reading them all cost more than the file's size.
    total += size;
    if (total > file.bytes.length) index.fail("the resources overlap");
  }
  return contents;
}

/** The table is a run of groups: a type, its resources' entries, and an end mark. */
function readInfo(table: ByteReader, unclaimed: Map<number, Uint8Array>): Resource[] {
  const resources: Resource[] = [];
  while (table.remaining > INFO_TRAILER_SIZE) {
    const type = table.uint32("a type");
    for (;;) {
      const [id, index] = [table.int32("a resource's id"), table.int32("a resource's index")];
      if (id === GROUP_END && index === GROUP_END) break;
      const data = unclaimed.get(index) ?? table.fail(`entry ${index} is missing or used twice`);
      unclaimed.delete(index);
      const name = table.take(table.uint16("a resource's name"), "a resource's name");
      resources.push({ type, id, name: displayText(name), data });
    }
  }
  return resources;
}
