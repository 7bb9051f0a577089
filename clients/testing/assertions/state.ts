// Assertions on an object's state. One that holds costs a single request.
import type { Fact } from "../../../proto/facts.js";
import { type Json, SessionGoneError, type Target } from "../../sdk/index.js";
import { show } from "../request-text.js";
import { type Claim, Patience, type TimeoutOptions, type Verdict } from "./claim.js";

type Place = { property: Target } | { object: Target; fact: Fact };

/** No object has this value, so a wait for any other is answered at once. */
const NOTHING_YET = { "behest:unseen": true };

const factOf = ({ subject }: Claim, fact: Fact): Place => ({ object: subject.path, fact });

/** Tests that only we can run: the server wakes us for each new value. */
async function passes(
  claim: Claim,
  place: Place,
  expected: string,
  test: (value: Json) => boolean,
  options?: TimeoutOptions,
): Verdict {
  const patience = new Patience(claim, options);
  let value: Json = NOTHING_YET;
  do {
    const met = await patience.until({ ...place, not: value });
    if (!met) return { expected, seen: patience.seen, waited: patience.ms };
    value = met.value ?? null;
    if (test(value) !== claim.isNot) return undefined;
  } while (patience.left > 0);
  return { expected, seen: show(value), waited: patience.ms };
}

async function has(
  claim: Claim,
  place: Place,
  wanted: Json | RegExp,
  options?: TimeoutOptions,
): Verdict {
  const expected = show(wanted);
  if (wanted instanceof RegExp) {
    const matches = (value: Json) => textOf(value).search(wanted) >= 0;
    return passes(claim, place, expected, matches, options);
  }
  const patience = new Patience(claim, options);
  const met = await patience.until({ ...place, [claim.isNot ? "not" : "equals"]: wanted });
  return met ? undefined : { expected, seen: patience.seen, waited: patience.ms };
}

const textOf = (value: Json): string => (typeof value === "string" ? value : JSON.stringify(value));

/** Closing its last window ends an application, and then nothing in it is left. */
async function orEnded(claim: Claim, holdsOfNothing: boolean, verdict: Verdict): Verdict {
  try {
    return await verdict;
  } catch (error) {
    if (error instanceof SessionGoneError && holdsOfNothing !== claim.isNot) return undefined;
    throw error;
  }
}

/** An assertion that a fact is true or false. It reports in words, as in "not marked". */
const is =
  (fact: Fact, wanted = true, word: string = fact) =>
  async (claim: Claim, options?: TimeoutOptions): Verdict => {
    const mismatch = await has(claim, factOf(claim, fact), wanted, options);
    if (!mismatch) return undefined;
    const words: Record<string, string> = { true: fact, false: `not ${fact}` };
    return { ...mismatch, expected: word, seen: words[mismatch.seen] ?? mismatch.seen };
  };

function toHaveCount(claim: Claim, count: number, options?: TimeoutOptions): Verdict {
  return orEnded(claim, count === 0, has(claim, factOf(claim, "count"), count, options));
}

export const stateAssertions = {
  /** A control's value, a text field's text, or a menu field's choice. */
  toHaveValue: (claim: Claim, value: Json | RegExp, options?: TimeoutOptions): Verdict =>
    has(claim, factOf(claim, "value"), value, options),

  /** What a person reads on it: a label, a title, a row's or an alert's text. */
  toHaveLabel: (claim: Claim, label: string | RegExp, options?: TimeoutOptions): Verdict =>
    has(claim, factOf(claim, "label"), label, options),

  /** Its whole text, or its label if it has none. */
  toHaveText: (claim: Claim, text: string | RegExp, options?: TimeoutOptions): Verdict =>
    has(claim, factOf(claim, "text"), text, options),

  toContainText(claim: Claim, part: string, options?: TimeoutOptions): Verdict {
    const contains = (value: Json) => textOf(value).includes(part);
    return passes(claim, factOf(claim, "text"), `a text with ${show(part)}`, contains, options);
  },

  /** Any property, by its document key or its name in a suite. */
  toHaveState: (
    claim: Claim,
    key: string,
    value: Json | RegExp,
    options?: TimeoutOptions,
  ): Verdict => has(claim, { property: claim.subject.pathTo(key) }, value, options),

  /** It takes input, as do all that it is in. */
  toBeEnabled: is("enabled"),
  toBeDisabled: is("enabled", false, "disabled"),
  /** A check box or a radio button is on, or a menu item has its mark. */
  toBeMarked: is("marked"),
  /** A row or a tab. */
  toBeSelected: is("selected"),
  /** A view has its window's keyboard focus, or a window is active. */
  toBeFocused: is("focused"),

  /** What does not exist is not visible. */
  toBeVisible: (claim: Claim, options?: TimeoutOptions): Verdict =>
    orEnded(claim, false, is("visible")(claim, options)),

  toHaveCount,

  /** The locator fits nothing, or its session has ended. */
  async toBeGone(claim: Claim, options?: TimeoutOptions): Verdict {
    const mismatch = await toHaveCount(claim, 0, options);
    if (!mismatch) return undefined;
    const seen = /^\d+$/.test(mismatch.seen) ? `${mismatch.seen} still there` : mismatch.seen;
    return { ...mismatch, expected: "gone", seen };
  },
};
