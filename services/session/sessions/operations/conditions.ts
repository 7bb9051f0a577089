// What a wait can look for.
import { isDeepStrictEqual } from "node:util";
import { plainResult } from "../../../../proto/codecs/json.js";
import { fourCCText } from "../../../../proto/four-cc.js";
import { formatChain } from "../../../../proto/hey/index.js";
import type { Target } from "../../../../proto/input.js";
import type { Json } from "../../../../proto/json.js";
import type { BMessage } from "../../../../proto/message.js";
import type { Expectation, WaitParams, WaitResult } from "../../../../proto/protocol.js";
import { listNames } from "../../../../proto/suggest.js";
import { type What, whatFrom } from "../../../../proto/what.js";
import type { Session } from "../session.js";
import { failureOf, isMiss, pathOf, scriptMessage } from "./scripts.js";
import { invalid } from "./validate.js";

/** One look at a session: the wait's result, or else a sentence on what is there. */
export type Sighting = { met: WaitResult } | { met?: undefined; found: string; seen?: Json };

export interface Watch {
  /** Completes "waiting for …". */
  readonly goal: string;
  /** Called only while the session's queue is held. */
  look(): Sighting;
}

const KINDS = ["property", "count", "exists", "gone", "sent"];
const TESTS = ["equals", "not", "contains"] as const;

/** Must be called in a turn, since a wait for a message starts from the latest event. */
export function watchFor(params: WaitParams, session: Session): Watch {
  if (KINDS.filter((kind) => kind in params).length !== 1) {
    throw invalid([], `Give exactly one of: ${KINDS.join(", ")}.`);
  }
  const readsValue = "property" in params || "count" in params;
  if (readsValue !== TESTS.some((test) => test in params)) {
    throw invalid([], `"property" and "count", and only they, take one of: ${TESTS.join(", ")}.`);
  }
  if ("sent" in params) return messageWatch(session, params.sent, params.since);
  if ("since" in params) throw invalid(["since"], `It goes only with "sent".`);

  const ask = (verb: "get" | "count" | "getsuites", target: Target) => {
    const message = scriptMessage({ verb, target, strict: params.strict });
    return { words: formatChain(pathOf(target)), answer: () => probe(session, message) };
  };
  if ("property" in params) return valueWatch(ask("get", params.property), params);
  if ("count" in params) {
    const { words, answer } = ask("count", params.count);
    return valueWatch({ words: `the count of ${words}`, answer }, params);
  }
  const present = "exists" in params;
  return presenceWatch(ask("getsuites", present ? params.exists : params.gone), present);
}

interface Question {
  words: string;
  /** The reply, or the reason why the object is not there. */
  answer: () => BMessage | string;
}

/** Throws any failure but a miss, since waiting would not cure it. */
function probe(session: Session, message: BMessage): BMessage | string {
  const answer = session.desktop.send(message.clone());
  session.drain();
  const reply = answer.take();
  if (reply instanceof Promise) throw invalid([], "That property answers late. Read it instead.");
  const failure = failureOf(reply);
  if (!failure) return reply;
  if (isMiss(failure)) return failure.message;
  throw failure;
}

function presenceWatch({ words, answer }: Question, present: boolean): Watch {
  return {
    goal: `${words} to ${present ? "exist" : "be gone"}`,
    look() {
      const reply = answer();
      if (typeof reply === "string") return present ? { found: reply } : { met: {} };
      return present ? { met: {} } : { found: "It is still there." };
    },
  };
}

function valueWatch({ words, answer }: Question, expected: Expectation): Watch {
  const phrases = { equals: "be", not: "differ from", contains: "contain" };
  const aims = TESTS.filter((test) => test in expected).map(
    (test) => `${phrases[test]} ${sketch(expected[test])}`,
  );
  return {
    goal: `${words} to ${aims.join(" and ")}`,
    look() {
      const reply = answer();
      if (typeof reply === "string") return { found: reply };
      const value = plainResult(reply);
      if (meets(value, expected)) return { met: { value } };
      return { found: `It is ${sketch(value)}.`, seen: value };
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

function codeText(what: number): string {
  const text = fourCCText(what);
  return /^[ -~]{4}$/.test(text) ? text : String(what);
}
