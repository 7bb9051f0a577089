// A messenger in a message: 24 bytes that start with a port, a token and a team. The token is an
// object's id. In its place, PREFERRED stands for the preferred handler of the looper in the port.
import type { BArchivable } from "./archivable.js";

const SIZE = 24;
const PREFERRED = -2;
const TEAM = 1;

export function messengerBytes(object: BArchivable, preferred = false): Uint8Array {
  const data = new DataView(new ArrayBuffer(SIZE));
  data.setInt32(0, object.id(), true);
  data.setInt32(4, preferred ? PREFERRED : object.id(), true);
  data.setInt32(8, TEAM, true);
  return new Uint8Array(data.buffer);
}

export function readMessenger(bytes: Uint8Array): { id: number; preferred: boolean } {
  if (bytes.length !== SIZE) return { id: 0, preferred: false };
  const data = new DataView(bytes.buffer, bytes.byteOffset);
  const token = data.getInt32(4, true);
  const preferred = token === PREFERRED;
  return { id: preferred ? data.getInt32(0, true) : token, preferred };
}
