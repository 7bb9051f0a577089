import { extended } from "../../../proto/extended.js";
import { BMessage } from "../../../proto/message.js";
import type { EventDetails, EventType, SessionEvent } from "../../../proto/protocol.js";
import { type BArchivable, classOf, nameOrLabel, type Outcome, stateOf } from "../kit/host.js";
import { Backlog } from "./backlog.js";
import { limits } from "./limits.js";

export type EventListener = (event: SessionEvent) => void;

/** A session's numbered events: the change feed in a form that can leave the process. */
export class EventLog {
  readonly #history: Backlog<SessionEvent>;
  #listeners: Set<EventListener> | undefined;
  #beforeLatestSending: number;
  /** Where the session is stored: what listeners may not hear until it is committed. */
  #held: { events: SessionEvent[]; onEmit: () => void } | undefined;

  /** A session that has been loaded goes on from its last number, and the events that led up to that. */
  constructor(last = 0, recent: readonly SessionEvent[] = []) {
    this.#history = new Backlog(limits.history, last - recent.length);
    for (const event of recent) this.#history.push(event, roughBytes(event));
    this.#beforeLatestSending = last;
  }

  get hasListeners(): boolean {
    return (this.#listeners?.size ?? 0) > 0;
  }

  get last(): number {
    return this.#history.last;
  }

  /** The last event before those of the latest request that made a control send a message. */
  get beforeLatestSending(): number {
    return this.#beforeLatestSending;
  }

  /** The events that followed one, led by a `gap` if the history no longer reaches back to it. */
  after(id: number): SessionEvent[] {
    const { dropped } = this.#history;
    const kept = this.#history.after(id);
    return id < dropped ? [{ id: dropped, type: "gap", missed: dropped - id }, ...kept] : kept;
  }

  /** Starts after an event, or from now. Returns the way to stop listening. */
  listen(listener: EventListener, after = this.last): () => void {
    const [from, told] = [Math.min(after, this.last), this.#lastTold];
    for (const event of this.after(after)) if (event.id <= told) listener(event);
    const hear: EventListener = (event) => {
      if (event.id > from || event.type === "ended") listener(event);
    };
    (this.#listeners ??= new Set()).add(hear);
    return () => this.#listeners?.delete(hear);
  }

  emit<Type extends EventType>(type: Type, details: EventDetails[Type]): void {
    const event = { id: this.last + 1, type, ...details } as SessionEvent;
    this.#history.push(event, roughBytes(details));
    if (!this.#held) return this.#tell(event);
    this.#held.events.push(event);
    this.#held.onEmit();
  }

  /** From now on events wait for `release()`, so that a crash never takes back one that was heard. */
  hold(onEmit: () => void): void {
    this.#held = { events: [], onEmit };
  }

  release(through: number): void {
    const due = this.#held?.events.splice(0, through - this.#lastTold) ?? [];
    for (const event of due) this.#tell(event);
  }

  /** Tells listeners that the session has left memory. It may go on, so this takes no number. */
  interrupt(): void {
    this.#tell({ id: this.#lastTold, type: "ended", reason: "shutdown" });
    this.#listeners = undefined;
  }

  get #lastTold(): number {
    return this.last - (this.#held?.events.length ?? 0);
  }

  #tell(event: SessionEvent): void {
    for (const listener of this.#listeners ?? []) listener(event);
  }

  record({ invoked, faults, created, changed, removed }: Outcome): void {
    if (invoked.length > 0) this.#beforeLatestSending = this.last;
    for (const message of invoked) this.emit("invoked", { message });
    for (const object of removed) this.emit("removed", identify(object));
    // A session that starts reports its application first. Nobody can be listening yet.
    const [first] = created;
    if (first?.owner()) for (const object of created) this.emit("created", describe(object));
    for (const [object, keys] of changed) {
      const details = describe(object, keys);
      if (Object.keys(details.state).length > 0) this.emit("changed", details);
    }
    for (const fault of faults) this.emit("fault", { detail: fault.message });
  }
}

function identify(object: BArchivable): EventDetails["removed"] {
  const name = nameOrLabel(object);
  return { object: object.id(), class: classOf(object).name, ...(name && { name }) };
}

function describe(object: BArchivable, keys?: Iterable<string>): EventDetails["changed"] {
  return extended(identify(object), { state: stateOf(object, keys) });
}

/** Enough to keep a history of long texts from growing large. */
export function roughBytes(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return 16 + value.length;
  if (typeof value !== "object" || value === null) return 8;
  const members: unknown[] = value instanceof BMessage ? value.fields() : Object.values(value);
  return members.reduce<number>((sum, member) => sum + roughBytes(member), 16);
}
