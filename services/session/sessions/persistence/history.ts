import { bodyFromJson, bodyToJson } from "../../../../proto/envelope/json.js";
import type { SessionEvent } from "../../../../proto/protocol.js";
import { EventLog, roughBytes } from "../events.js";
import { EVENTS, type Head, type Loaded, numbered, type Records, seal } from "./records.js";

const CHUNK_LENGTH = 1024;
const CHUNKS = 128;
/** A longer event is not stored, so the stored history starts again after it. */
const LONGEST_EVENT = 16 * 1024;

/**
 * A session's latest events, for watchers that come back after it has been loaded again. They gather
 * in the head, which every commit writes anyway, and move from there to a ring of records.
 */
export class StoredHistory implements Pick<Head, "events" | "chunks"> {
  events: object[];
  chunks: number;
  #length: number;

  constructor(head?: Head) {
    this.events = [...(head?.events ?? [])];
    this.chunks = head?.chunks ?? 0;
    this.#length = JSON.stringify(this.events).length;
  }

  add(events: readonly SessionEvent[], records: Records): void {
    for (const event of events) {
      // The estimate spares a long text the work of being written out only to be measured.
      if (event.type === "gap" || roughBytes(event) > 4 * LONGEST_EVENT) continue;
      const json = bodyToJson(event);
      const { length } = JSON.stringify(json);
      if (length > LONGEST_EVENT) continue;
      this.events.push(json);
      if ((this.#length += length) < CHUNK_LENGTH) continue;
      records.set(`${EVENTS}${this.chunks++ % CHUNKS}`, seal(this.events));
      this.events = [];
      this.#length = 0;
    }
  }
}

/** The log goes on from the stored number, with as many events as lead up to that unbroken. */
export function eventLogOf({ head, records }: Loaded): EventLog {
  const chunks = numbered<object[]>(records, EVENTS).flatMap(([, events]) => events);
  const stored = [...chunks, ...head.events] as ({ id: number } & Record<string, unknown>)[];
  const latestFirst = stored.sort((a, b) => b.id - a.id);
  const unbroken = latestFirst.filter(({ id }, index) => id === head.lastEvent - index);
  return new EventLog(head.lastEvent, unbroken.reverse().map(bodyFromJson) as SessionEvent[]);
}
