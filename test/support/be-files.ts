// Writers for the formats that Behest only reads, so that tests can make their own samples.
import { toLittleEndian } from "../../proto/codecs/flat/byte-order.js";
import { haveOneSize, usuallyFixedSize } from "../../proto/codecs/flat/fixed-size.js";
import { encodeItem } from "../../proto/codecs/items.js";
import type { Resource } from "../../proto/codecs/rsrc.js";
import { encodeName } from "../../proto/codecs/utf8.js";
import { fourCC } from "../../proto/four-cc.js";
import { BMessage } from "../../proto/message.js";

export interface SampleOptions {
  bigEndian?: boolean;
  /** R5 only: one-byte counts and lengths wherever they fit. */
  mini?: boolean;
}

const join = (...parts: Uint8Array[]) => Buffer.concat(parts);
const byte = (value: number) => Uint8Array.of(value);
const padded = (bytes: Uint8Array) => join(bytes, new Uint8Array(-bytes.length & 7));

function wordWriter({ bigEndian }: SampleOptions) {
  return (...values: number[]) => {
    const bytes = Buffer.from(Uint32Array.from(values).buffer);
    return bigEndian ? bytes.swap32() : bytes;
  };
}

function storedFields(message: BMessage, options: SampleOptions, flatten: typeof flattenR5) {
  return message.fields().map(({ name, type, fixedSize, values }) => {
    const items = values.map((value) => {
      if (value instanceof BMessage) return flatten(value, options);
      // The swap is its own inverse.
      const bytes = encodeItem(type, value);
      return options.bigEndian ? toLittleEndian(type, bytes) : bytes;
    });
    const sizes = items.map((item) => item.length);
    const fixed = (fixedSize ?? usuallyFixedSize(type, sizes)) && haveOneSize(sizes);
    const bytes = encodeName(name);
    return { name: join(byte(bytes.length), bytes), type, fixed, items };
  });
}

export function flattenR5(message: BMessage, options: SampleOptions = {}): Buffer {
  const words = wordWriter(options);
  const fields = storedFields(message, options, flattenR5).map(({ name, type, fixed, items }) => {
    const data = Buffer.concat(
      fixed ? items : items.map((item) => padded(join(words(item.length), item))),
    );
    const mini = options.mini && data.length < 256;
    const single = items.length === 1;
    const sizes = (single ? [data.length] : [items.length, data.length]).map((size) =>
      mini ? byte(size) : words(size),
    );
    const flags = 1 | (mini ? 2 : 0) | (fixed ? 4 : 0) | (single ? 8 : 0);
    return join(byte(flags), words(type), ...sizes, name, data);
  });
  const body = join(byte(message.hasSpecifiers() ? 9 : 1), ...fields, byte(0));
  return join(words(fourCC("FOB1"), 0, 16 + body.length, message.what), body);
}

export function flattenDano(message: BMessage, options: SampleOptions = {}): Buffer {
  const words = wordWriter(options);
  const section = (code: string, ...parts: Uint8Array[]) => {
    const body = join(...parts);
    return padded(join(words(fourCC(code), 8 + body.length), body));
  };
  const fields = storedFields(message, options, flattenDano).map(({ name, type, fixed, items }) => {
    const size = items[0].length;
    const head = join(words(type, size), padded(join(name, byte(0))));
    if (items.length === 1 && fixed === usuallyFixedSize(type, [size])) {
      return section("SGDa", head, items[0]);
    }
    if (fixed) return section("FADa", head, words(items.length, 0), ...items);
    const data = Buffer.concat(items.map(padded));
    let end = 0;
    const ends = items.map((item) => (end += (-end & 7) + item.length));
    return section("VADa", head, words(items.length, data.length), data, words(...ends));
  });
  const body = join(...fields, section("DXIn"), section("DDEn"));
  return join(words(fourCC("FOB2"), 16 + body.length, message.what, 0), body);
}

/** The index starts at byte 72 of a little-endian file, and its entries at 204. */
export function writeResources(resources: Resource[], options: SampleOptions = {}): Buffer {
  const words = wordWriter(options);
  const indexStart = 68;
  let offset = indexStart + 132 + 12 * resources.length;
  const index = resources.map(({ data }) =>
    words((offset += data.length) - data.length, data.length, 0),
  );
  const groups = resources.map(({ type, id, name }, position) => {
    const text = Buffer.from(name && `${name}\0`);
    const length = words(text.length)
      .subarray(options.bigEndian ? 2 : 0)
      .subarray(0, 2);
    return join(words(type, id, position + 1), length, text, words(-1, -1));
  });
  const info = join(...groups, words(0, 0));
  return join(
    Buffer.from(options.bigEndian ? "Joy!resf".padEnd(0x28, "\0") : "RS\0\0"),
    words(0x444f1000, resources.length, indexStart),
    new Uint8Array(indexStart - 12 + 120),
    words(offset, info.length, 0),
    ...index,
    ...resources.map(({ data }) => data),
    info,
  );
}
