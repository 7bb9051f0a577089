// The stored form of a session. docs/storage.md describes it, and a change may need a new
// FORMAT_VERSION.
import { crc32 } from "node:zlib";
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type {
  Delta,
  Snapshot,
  SnapshotHeader,
  StateRecord,
  StructureRecord,
} from "../../kit/host.js";
import { type Description, type Entry, HEAD } from "../../store/store.js";
import type { Identity, Session, Summary } from "../session.js";

/** Texts by key. Undefined deletes one. */
export type Records = Map<string, string | undefined>;

export const EVENTS = "events:";
export const RECEIPT = "receipt:";
const STATE = "state:";
const STRUCTURE = "structure:";

export interface Head extends SnapshotHeader {
  readonly lastEvent: number;
  /** The latest events, and how many records of earlier ones have been written. */
  readonly events: readonly object[];
  readonly chunks: number;
  /** See `Receipts.forgottenAt`. */
  readonly forgottenAt: number;
}

type About = Pick<Identity, "app" | "tokens"> & { signature: string };

export interface Loaded {
  readonly records: ReadonlyMap<string, string>;
  readonly head: Head;
  readonly snapshot: Snapshot;
}

/** JSON behind its checksum, since neither store notices a changed byte. */
export function seal(value: object): string {
  const json = JSON.stringify(value);
  return `${crc32(json).toString(16)} ${json}`;
}

function unseal(key: string, text: string | undefined): unknown {
  if (text === undefined) throw new StatusError(B_BAD_DATA, `Its record "${key}" is missing.`);
  const space = text.indexOf(" ");
  const json = text.slice(space + 1);
  if (space > 0 && text.slice(0, space) === crc32(json).toString(16)) return JSON.parse(json);
  throw new StatusError(B_BAD_DATA, `Its record "${key}" does not match its checksum.`);
}

export function descriptionOf({ identity, signature }: Session): Description {
  const { name, createdAt, ephemeral, app, tokens } = identity;
  const about = seal({ signature, app, tokens } satisfies About);
  return { name, signature, createdAt, ephemeral, about };
}

export function summaryOf({ id, name, createdAt, ephemeral, about, head }: Entry): Summary {
  const { signature, app, tokens } = unseal("about", about) as About;
  const lastEvent = ephemeral ? 0 : (unseal(HEAD, head) as Head).lastEvent;
  const identity = { id, name, app, ephemeral, createdAt, tokens };
  return { identity, signature, events: { last: lastEvent } };
}

export function addDelta(records: Records, { states, structures, removed }: Delta): void {
  for (const [id, state] of states) records.set(`${STATE}${id}`, seal(state));
  for (const [id, owned] of structures) records.set(`${STRUCTURE}${id}`, owned && seal(owned));
  for (const id of removed) {
    records.set(`${STATE}${id}`, undefined).set(`${STRUCTURE}${id}`, undefined);
  }
}

/** Cuts the records of every object down to what turns the stored ones into them. */
export function subtract(records: Records, stored: ReadonlyMap<string, string>): void {
  for (const [key, text] of stored) {
    if (records.get(key) === text) records.delete(key);
    else if (!records.has(key) && isOfObject(key)) records.set(key, undefined);
  }
}

function isOfObject(key: string): boolean {
  return key.startsWith(STATE) || key.startsWith(STRUCTURE);
}

export function decode(records: ReadonlyMap<string, string>): Loaded {
  const head = unseal(HEAD, records.get(HEAD)) as Head;
  const states = new Map(numbered<StateRecord>(records, STATE));
  const structures = new Map(numbered<StructureRecord>(records, STRUCTURE));
  return { records, head, snapshot: { ...head, states, structures } };
}

/** The records of one kind, each with the number in its key. */
export function numbered<Value>(
  records: ReadonlyMap<string, string>,
  kind: string,
): [number, Value][] {
  return [...records]
    .filter(([key]) => key.startsWith(kind))
    .map(([key, text]) => [Number(key.slice(kind.length)), unseal(key, text) as Value]);
}
