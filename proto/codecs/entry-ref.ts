// Be's entry_ref: a device, a directory and a name.
import { ByteWriter } from "./bytes.js";
import { displayText, encodeUtf8 } from "./utf8.js";

/** A session has no volumes, so the ref names none and carries the whole path as its name. */
export function refForPath(path: string): Uint8Array {
  return new ByteWriter()
    .uint32(-1)
    .uint32(-1)
    .uint32(-1)
    .bytes(encodeUtf8(`${path}\0`))
    .finish();
}

export function refName(ref: Uint8Array): string {
  return displayText(ref.subarray(12));
}
