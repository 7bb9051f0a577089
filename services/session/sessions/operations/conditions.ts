// What a wait can look for.
import { isDeepStrictEqual } from "node:util";
import { formatChain } from "../../../../proto/hey/index.js";
import type { Target } from "../../../../proto/input.js";
import type { Json } from "../../../../proto/json.js";
import type { Expectation, Verb, WaitParams, WaitResult } from "../../../../proto/protocol.js";
import { listNames } from "../../../../proto/suggest.js";
import { codeText, type What, whatFrom } from "../../../../proto/what.js";
import type { Session } from "../session.js";
import { factReader, type Reader, scriptReader } from "./readers.js";
import { pathOf } from "./scripts.js";
import { invalid } from "./validate.js";

/** One look at a session: the wait's result, or else a sentence on what is there. */
export type Sighting = { met: WaitResult } | { met?: undefined; found: string; seen?: Json };

export interface Watch {
  /** Completes "waiting for …". */
  readonly goal: string;
  /** Called only while the session's queue is held. */
  look(): Sighting;
}

const KINDS = ["property", "count", "object", "exists", "gone", "sent", "after"];
const TESTS = ["equals", "not", "contains"] as const;

function checkShape(params: WaitParams): void {
  if (KINDS.filter((kind) => kind in params).length !== 1) {
    throw invalid([], `Give exactly one of: ${KINDS.join(", ")}.`);
  }
  const readsValue = "property" in params || "count" in params || "object" in params;
  if (readsValue !== TESTS.some((test) => test in params)) {
    const takers = `"property", "count" and "object"`;
    throw invalid([], `${takers}, and only they, take one of: ${TESTS.join(", ")}.`);
  }
  if ("object" in params !== "fact" in params) throw invalid([], `"object" goes with "fact".`);
  if ("since" in params && !("sent" in params)) {
    throw invalid(["since"], `It goes only with "sent".`);
  }
}

/** Must be called in a turn, since a wait for a message starts from the latest event. */
export function watchFor(params: WaitParams, session: Session, suitesOnly: boolean): Watch {
  checkShape(params);
  if ("sent" in params) return messageWatch(session, params.sent, params.since);
  if ("after" in params) return eventWatch(session, params.after);

  const words = (target: Target) => formatChain(pathOf(target));
  const ask = (verb: Verb, target: Target) =>
    scriptReader(session, { verb, target, strict: params.strict }, suitesOnly);
  if ("property" in params) {
    return valueWatch(words(params.property), ask("get", params.property), params);
  }
  if ("count" in params) {
    return valueWatch(`the count of ${words(params.count)}`, ask("count", params.count), params);
  }
  if ("object" in params) {
    const { object, fact } = params;
    return valueWatch(
      `"${fact}" of ${words(object)}`,
      factReader(session, object, fact, suitesOnly),
      params,
    );
  }
  const present = "exists" in params;
  const target = present ? params.exists : params.gone;
  return presenceWatch(words(target), ask("getsuites", target), present);
}

function presenceWatch(words: string, read: Reader, present: boolean): Watch {
  return {
    goal: `${words} to ${present ? "exist" : "be gone"}`,
    look() {
      const { miss } = read();
      if (miss !== undefined) return present ? { found: miss } : { met: {} };
      return present ? { met: {} } : { found: "It is still there." };
    },
  };
}

function valueWatch(words: string, read: Reader, expected: Expectation): Watch {
  const phrases = { equals: "be", not: "differ from", contains: "contain" };
  const aims = TESTS.filter((test) => test in expected).map(
    (test) => `${phrases[test]} ${sketch(expected[test])}`,
  );
  return {
    goal: `${words} to ${aims.join(" and ")}`,
    look() {
      const { value, miss } = read();
      if (value !== undefined && meets(value, expected)) return { met: { value } };
      return miss === undefined
        ? { found: `It is ${sketch(value)}.`, seen: value }
        : { found: miss };
    },
  };
}

function meets(value: Json, { equals, not, contains }: Expectation): boolean {
  return (
    (equals === undefined || isSame(value, equals)) &&
    (not === undefined || !isSame(value, not)) &&
    (contains === undefined || holds(value, contains))
  );
}

/** Forgives what a shell cannot tell apart: 5 and "5", true and 1, 0.1 and its nearest float. */
function isSame(value: Json, given: Json): boolean {
  if (typeof value === "string") return typeof given !== "object" && value === String(given);
  const expected = typeof given === "string" ? jsonIn(given) : given;
  if (typeof value === "object" || !["number", "boolean"].includes(typeof expected)) {
    return isDeepStrictEqual(value, expected);
  }
  const [actual, wanted] = [Number(value), Number(expected)];
  return actual === wanted || (!Number.isInteger(wanted) && actual === Math.fround(wanted));
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function holds(value: Json, part: Json): boolean {
  if (Array.isArray(value)) return value.some((member) => isSame(member, part));
  return typeof value === "string" && typeof part !== "object" && value.includes(String(part));
}

function sketch(value: Json | undefined): string {
  const json = JSON.stringify(value);
  return json.length > 200 ? `${json.slice(0, 200)}…` : json;
}

function messageWatch({ events }: Session, sought: What, since?: number | "previous"): Watch {
  const what = whatFrom(sought);
  const others = new Set<string>();
  let cursor = since === "previous" ? events.beforeLatestSending : (since ?? events.last);
  return {
    goal: `the message ${codeText(what)}`,
    look() {
      for (const event of events.after(cursor)) {
        if (event.type !== "invoked") continue;
        if (event.message.what === what)
          return { met: { message: event.message, event: event.id } };
        others.add(codeText(event.message.what));
      }
      cursor = Math.max(cursor, events.last);
      const seen = [...others];
      return { found: seen.length > 0 ? `Sent: ${listNames(seen)}.` : "None was sent.", seen };
    },
  };
}

function eventWatch({ events }: Session, after: number): Watch {
  return {
    goal: `an event after number ${after}`,
    look: () => (events.last > after ? { met: { event: events.last } } : { found: "None came." }),
  };
}
