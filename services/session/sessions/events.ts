import { BMessage } from "../../../proto/message.js";
import type { EventDetails, EventType, SessionEvent } from "../../../proto/protocol.js";
import { type BArchivable, classOf, type Outcome, stateOf } from "../kit/host.js";
import { nameOrLabel } from "../kit/scripting/request.js";
import { Backlog } from "./backlog.js";
import { limits } from "./limits.js";

export type EventListener = (event: SessionEvent) => void;

/** A session's numbered events: the change feed in a form that can leave the process. */
export class EventLog {
  readonly #history = new Backlog<SessionEvent>(limits.history);
  #listeners: Set<EventListener> | undefined;
  #beforeLatestSending = 0;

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

  /** Returns the way to stop listening. */
  listen(listener: EventListener): () => void {
    (this.#listeners ??= new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  emit<Type extends EventType>(type: Type, details: EventDetails[Type]): void {
    const event = { id: this.last + 1, type, ...details } as SessionEvent;
    this.#history.push(event, roughBytes(details));
    for (const listener of this.#listeners ?? []) listener(event);
  }

  record({ invoked, faults, created, changed, removed }: Outcome): void {
    if (invoked.length > 0) this.#beforeLatestSending = this.last;
    for (const message of invoked) this.emit("invoked", { message });
    for (const object of removed) this.emit("removed", identify(object));
    for (const object of created) this.emit("created", describe(object));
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
  return { ...identify(object), state: stateOf(object, keys) };
}

/** Enough to keep a history of long texts from growing large. */
function roughBytes(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return 16 + value.length;
  if (typeof value !== "object" || value === null) return 8;
  const members: unknown[] = value instanceof BMessage ? value.fields() : Object.values(value);
  return members.reduce<number>((sum, member) => sum + roughBytes(member), 16);
}
