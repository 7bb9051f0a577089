import { B_BAD_DATA } from "../constants/status.js";
import { StatusError } from "../status.js";

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads forwards through part of a file, and refuses to step outside that part. */
export class ByteReader {
  position = 0;
  littleEndian = true;

  /** `subject` and `base` are for errors: what the file is, and where in it these bytes start. */
  constructor(
    readonly bytes: Uint8Array,
    readonly subject: string,
    readonly base = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  fail(cause: string): never {
    const place = this.base + this.position;
    throw new StatusError(B_BAD_DATA, `The ${this.subject} is damaged at byte ${place}: ${cause}.`);
  }

  /** Steps over `what`, and returns where it starts. */
  skip(size: number, what: string): number {
    if (size < 0) this.fail(`${what} has a negative size`);
    if (size > this.remaining) {
      this.fail(`${what} needs ${size} bytes and only ${this.remaining} are left`);
    }
    this.position += size;
    return this.position - size;
  }

  /** Skips padding, which may be cut short at the very end. */
  align(multiple: number): void {
    this.position = Math.min(Math.ceil(this.position / multiple) * multiple, this.bytes.length);
  }

  seek(position: number, what: string): this {
    if (position > this.bytes.length) {
      this.fail(`${what} is said to be at byte ${this.base + position}, past the end`);
    }
    this.position = position;
    return this;
  }

  /** The next bytes, not copied. */
  take(size: number, what: string): Uint8Array {
    return this.bytes.subarray(this.skip(size, what), this.position);
  }

  /** A reader of the next bytes alone. */
  part(size: number, what: string): ByteReader {
    const part = new ByteReader(
      this.take(size, what),
      this.subject,
      this.base + this.position - size,
    );
    part.littleEndian = this.littleEndian;
    return part;
  }

  /** The bytes before the next NUL, which is consumed too. */
  untilNul(what: string): Uint8Array {
    const end = this.bytes.indexOf(0, this.position);
    if (end < 0) this.fail(`${what} has no end`);
    return this.take(end + 1 - this.position, what).subarray(0, -1);
  }

  uint8(what: string): number {
    return this.#unsigned(1, what);
  }

  uint16(what: string): number {
    return this.#unsigned(2, what);
  }

  uint32(what: string): number {
    return this.#unsigned(4, what);
  }

  int32(what: string): number {
    return this.uint32(what) | 0;
  }

  // There is a reader for every item, and a DataView for each would cost more than the reading.
  #unsigned(size: number, what: string): number {
    const start = this.skip(size, what);
    let value = 0;
    for (let i = 0; i < size; i++) {
      value = value * 256 + (this.bytes[start + (this.littleEndian ? size - 1 - i : i)] ?? 0);
    }
    return value;
  }
}

/** Collects little-endian numbers and runs of bytes. */
export class ByteWriter {
  #bytes: Uint8Array<ArrayBuffer>;
  #length = 0;

  constructor(expectedSize = 256) {
    this.#bytes = new Uint8Array(expectedSize);
  }

  uint8(value: number): this {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
    return this;
  }

  uint16(value: number): this {
    return this.uint8(value).uint8(value >> 8);
  }

  /** Takes signed values too. */
  uint32(value: number): this {
    return this.uint16(value).uint16(value >> 16);
  }

  bytes(bytes: Uint8Array): this {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.#length === this.#bytes.length ? this.#bytes : this.#bytes.slice(0, this.#length);
  }

  #reserve(size: number): void {
    if (this.#length + size <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#length + size));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 4096) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 4096));
  }
  return btoa(binary);
}

/** Undefined where the text is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  } catch {
    return undefined;
  }
}
