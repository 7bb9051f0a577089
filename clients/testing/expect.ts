// The assertions, as an `expect` of their own and as matchers for a runner's.
import path from "node:path";
import { Locator, Session } from "../sdk/index.js";
import type { Claim, Mismatch, TimeoutOptions, Verdict } from "./assertions/claim.js";
import { messageAssertions } from "./assertions/messages.js";
import { screenshotAssertions } from "./assertions/screenshots.js";
import { stateAssertions } from "./assertions/state.js";
import { treeAssertions } from "./assertions/trees.js";
import { type ValueAssertions, valueAssertions } from "./assertions/values.js";
import { explain, folderFor } from "./evidence.js";
import { journalOf } from "./journal.js";
import { show } from "./request-text.js";
import { callSite } from "./stack.js";

/** Well inside vitest's own limit for a test, so that ours is the failure that is reported. */
const DEFAULT_TIMEOUT_MS = 2000;

const assertions = {
  ...stateAssertions,
  ...messageAssertions,
  ...treeAssertions,
  ...screenshotAssertions,
};

type Name = keyof typeof assertions;
type Assertion = (claim: Claim, ...args: unknown[]) => Verdict;

/** The assertions that wait. Each must be awaited. */
export type BehestMatchers = {
  [K in keyof typeof assertions]: (typeof assertions)[K] extends (
    claim: Claim,
    ...args: infer Args
  ) => Verdict
    ? (...args: Args) => Promise<void>
    : never;
};

export type Assertions<T = BehestMatchers> = T & { not: T };

export interface Expect {
  (subject: Locator | Session): Assertions;
  (value: unknown): Assertions<ValueAssertions>;
  /** An `expect` with another default timeout. */
  configure(options: TimeoutOptions): Expect;
}

interface Manner {
  readonly isNot: boolean;
  readonly timeout: number;
}

function report({ expected, seen, waited, details }: Mismatch, isNot: boolean): string {
  return [
    `Expected: ${isNot ? "not " : ""}${expected}`,
    `Seen:     ${seen}`,
    ...(waited ? [`Waited:   ${waited} ms`] : []),
    ...(details ? ["", details] : []),
  ].join("\n");
}

/** The call as it was written, but for a text that is too long to repeat. */
function callText(target: Locator | Session, name: Name, args: unknown[], isNot: boolean): string {
  const subject = target instanceof Session ? "session" : target.toString();
  const given = args.map(show).map((text) => (text.length > 60 ? "…" : text));
  return `expect(${subject})${isNot ? ".not" : ""}.${name}(${given.join(", ")})`;
}

/** Gives the error to fail with, if the claim is false. */
async function judge(
  target: unknown,
  name: Name,
  args: unknown[],
  manner: Manner,
): Promise<Error | undefined> {
  const site = callSite();
  if (!(target instanceof Locator || target instanceof Session)) {
    throw new TypeError(`${name}() takes a locator or a session, not ${show(target)}.`);
  }
  const { session } = target;
  const occasion = `${path.basename(site.file)} ${site.line}`;
  const claim: Claim = {
    ...manner,
    session,
    subject: target instanceof Session ? target.application() : target,
    file: journalOf(session).test?.file ?? site.file,
    folder: () => folderFor(session, occasion),
  };
  const errorThat = (text: string): Error => {
    const error = new Error(`${callText(target, name, args, manner.isNot)} ${text}`);
    error.stack = [String(error), ...site.frames].join("\n");
    return error;
  };
  const { waiting } = journalOf(session);
  const unawaited = () =>
    errorThat('was still waiting when the test ended. Put "await" before it.');
  waiting.add(unawaited);
  const reason = await objectionTo(claim, name, args);
  const isReported = !waiting.delete(unawaited);
  if (reason === undefined || isReported) return undefined;
  const failure = errorThat(`failed.\n\n${reason}`);
  await explain(failure, session, occasion);
  return failure;
}

async function objectionTo(claim: Claim, name: Name, args: unknown[]): Promise<string | undefined> {
  try {
    const mismatch = await (assertions as Record<Name, Assertion>)[name](claim, ...args);
    return mismatch && report(mismatch, claim.isNot);
  } catch (error) {
    // With an ambiguous locator, say, the claim is neither true nor false.
    return error instanceof Error ? error.message : show(error);
  }
}

function forEachName<T>(make: (name: Name) => T): Record<Name, T> {
  const names = Object.keys(assertions) as Name[];
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<Name, T>;
}

function expectWith({ timeout = DEFAULT_TIMEOUT_MS }: TimeoutOptions): Expect {
  const about = (target: unknown, isNot: boolean) => ({
    ...valueAssertions(target, isNot),
    ...forEachName((name) => async (...args: unknown[]) => {
      const failure = await judge(target, name, args, { isNot, timeout });
      if (failure) throw failure;
    }),
  });
  const expect = (target: unknown) => ({ ...about(target, false), not: about(target, true) });
  return Object.assign(expect, { configure: expectWith });
}

export const expect = expectWith({});

/** For vitest's `expect.extend()`. */
export const matchers = forEachName(
  (name) =>
    async function (this: { isNot?: boolean }, target: unknown, ...args: unknown[]) {
      const { isNot = false } = this;
      const failure = await judge(target, name, args, { isNot, timeout: DEFAULT_TIMEOUT_MS });
      return { pass: !failure !== isNot, message: () => failure?.message ?? "" };
    },
);
