// A PNG encoder for pictures of user interfaces. They are mostly flat, so the Paeth filter turns
// nearly every byte to zero, and run-length deflation then does as well as a search would.
import { constants, crc32, deflateSync } from "node:zlib";
import { Scratch } from "./scratch.js";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const TRUE_COLOR = 2;
const PAETH = 4;

const scratch = new Scratch();

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** 0xRRGGBB, row by row. */
  readonly pixels: Int32Array;
}

export function encodePng(picture: Picture): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(picture.width, 0);
  header.writeUInt32BE(picture.height, 4);
  header.set([8, TRUE_COLOR], 8);
  // zlib's search also hashes differently from one processor to another, which changes its bytes.
  const data = deflateSync(filter(picture), { strategy: constants.Z_RLE });
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", data),
    chunk("IEND", new Uint8Array()),
  ]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, "latin1");
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

function filter({ width, height, pixels }: Picture): Uint8Array {
  const stride = 1 + width * 3;
  const bytes = new Uint8Array(scratch.take(stride * height), 0, stride * height);
  let above: Int32Array = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    bytes[y * stride] = PAETH;
    if (Buffer.compare(bytesOf(row), bytesOf(above)) !== 0) {
      filterRow(row, above, bytes, y * stride + 1);
    }
    above = row;
  }
  return bytes;
}

function bytesOf(row: Int32Array): Uint8Array {
  return new Uint8Array(row.buffer, row.byteOffset, row.byteLength);
}

function filterRow(row: Int32Array, above: Int32Array, bytes: Uint8Array, start: number): void {
  let left = 0;
  let corner = 0;
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x] ?? 0;
    const up = above[x] ?? 0;
    const isPredicted = (pixel === up && left === corner) || (pixel === left && up === corner);
    if (!isPredicted) {
      for (let bits = 16, at = start + x * 3; bits >= 0; bits -= 8, at++) {
        const guess = paeth((left >> bits) & 0xff, (up >> bits) & 0xff, (corner >> bits) & 0xff);
        bytes[at] = (pixel >> bits) - guess;
      }
    }
    left = pixel;
    corner = up;
  }
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}
