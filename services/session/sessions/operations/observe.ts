// Reading a session as a whole: its tree and its events.
import type { EventType, SessionEvent } from "../../../../proto/protocol.js";
import { growTree } from "../../kit/host.js";
import { inOneTurn, type Operation } from "./operation.js";
import * as s from "./schemas.js";
import { objectAt } from "./scripts.js";

const eventTypes: EventType[] = [
  "invoked",
  "created",
  "changed",
  "removed",
  "fault",
  "gap",
  "ended",
];

export const tree = inOneTurn<"tree">({
  summary: "Read every object, with its id, class, state and screen frame",
  access: "view",
  params: s.record({
    target: s.target,
    maxChildren: { ...s.count, description: "An object with more lists only those that show." },
  }),
  result: s.record({
    id: s.count,
    class: s.text(),
    name: s.text(),
    label: s.text(),
    role: s.text("Its ARIA role."),
    specifier: s.text("The words that address it in hey."),
    frame: s.list({ type: "number" }),
    visible: s.boolean,
    enabled: s.boolean,
    focused: s.boolean,
    state: { type: "object", additionalProperties: true },
    children: s.list({ type: "object", description: "A node like this one." }),
    childCount: s.count,
    index: s.count,
  }),
  reads: true,
  prepare:
    ({ target = [], maxChildren }) =>
    async (turn) => {
      const { tree, steps } = growTree(turn.desktop, maxChildren, objectAt(turn, target));
      await turn.pace(steps);
      return tree;
    },
});

export const subscribe: Operation<"subscribe"> = {
  summary: "Follow the session's events",
  access: "view",
  params: s.record({
    after: { ...s.count, description: "Starts after this event, not from now." },
    types: s.list({ enum: eventTypes }),
  }),
  result: s.record({ lastEvent: s.count }),
  reads: true,
  streams: true,
  run({ after, types }, { session, registry, caller }) {
    const signal = caller.signal();
    const wanted = types && new Set([...types, "gap", "ended"]);
    const push = (event: SessionEvent) => {
      if (!wanted || wanted.has(event.type)) caller.push?.(event);
    };
    return session.request(() => {
      const { events } = session;
      if (!signal.aborted) {
        session.watchers.take(caller.grant, registry.limits);
        signal.addEventListener("abort", () => session.watchers.giveBack(caller.grant));
        signal.addEventListener("abort", events.listen(push, after));
      }
      return { lastEvent: events.last };
    });
  },
};
