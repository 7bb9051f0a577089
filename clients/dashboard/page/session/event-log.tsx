import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { printMessage } from "../../../../proto/codecs/print.js";
import { codeName } from "../../../../proto/hey/codes.js";
import type { SessionEvent } from "../../../sdk/index.js";
import { Tool } from "../icons.js";
import type { LoggedEvent, Model } from "./model.js";
import { Scroller } from "./scroller.js";

const EVENTS_SHOWN = 300;

function summaryOf(event: SessionEvent): [subject: string, rest?: string] {
  switch (event.type) {
    case "invoked":
      return [codeName(event.message.what)];
    case "fault":
      return [event.detail];
    case "gap":
      return [`${event.missed} events were missed`];
    case "ended":
      return [event.reason];
    default: {
      const state = event.type === "changed" ? Object.entries(event.state) : [];
      const changes = state.map(([key, value]) => `${key}: ${JSON.stringify(value).slice(0, 80)}`);
      return [event.name ?? event.class, changes.join(", ") || event.class];
    }
  }
}

function detailsOf(event: SessionEvent): string {
  if (event.type === "invoked") return printMessage(event.message).trimEnd();
  const members = Object.entries("state" in event ? event.state : event);
  return members.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join("\n");
}

function Entry({ model, logged: { event, time } }: { model: Model; logged: LoggedEvent }) {
  const [isOpen, setOpen] = useState(false);
  const [subject, rest] = summaryOf(event);
  return (
    <details class="event" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary title={`Received at ${time.toLocaleTimeString()}`}>
        <span class="number">{event.id}</span>{" "}
        <span class={`kind ${event.type}`}>{event.type}</span>{" "}
        <span class="caption">
          {subject} <span class="label">{rest}</span>
        </span>
      </summary>
      {isOpen && <pre>{detailsOf(event)}</pre>}
      {isOpen && "state" in event && (
        <button class="example" onClick={() => model.inspect(event.object)}>
          Inspect Object {event.object}
        </button>
      )}
    </details>
  );
}

export function EventLog({ model }: { model: Model }): JSX.Element {
  const [filter, setFilter] = useState("");
  // A hidden log does not follow the signal, and so costs nothing.
  const events = model.panel.value === "Events" ? model.events.value : [];
  const fits = ({ event }: LoggedEvent) =>
    [event.type, ...summaryOf(event)].join(" ").toLowerCase().includes(filter.toLowerCase());
  const shown = (filter ? events.filter(fits) : events).slice(-EVENTS_SHOWN);
  return (
    <>
      <div class="bar">
        <Tool icon="trash" label="Clear the log" onClick={() => (model.events.value = [])} />
        <input
          type="search"
          aria-label="Filter events"
          placeholder="Filter, as in: invoked"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </div>
      <Scroller label="Events">
        {shown.length === 0 && (
          <p class="hint">Messages that controls send and changes to objects show up here.</p>
        )}
        {shown.map((logged) => (
          <Entry key={logged.event.id} model={model} logged={logged} />
        ))}
      </Scroller>
    </>
  );
}
