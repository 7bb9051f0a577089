// New Session: from the capabilities that a client asks for to those that it gets.
import { isPlainObject } from "../../../../proto/json.js";
import { type Body, numberIn, objectIn, objectsIn } from "./arguments.js";
import type { DriverState, PromptHandling } from "./driver.js";
import { invalid, WebDriverError } from "./errors.js";

export const OPTIONS_KEY = "behest:options";

export interface Wishes {
  readonly options: Body;
  readonly timeouts: DriverState["timeouts"];
  readonly prompts: PromptHandling;
  readonly unhandledPromptBehavior: string;
}

const PROMPT_BEHAVIORS = new Map<unknown, PromptHandling>([
  ["dismiss", { handler: "dismiss", notify: false }],
  ["accept", { handler: "accept", notify: false }],
  ["dismiss and notify", { handler: "dismiss", notify: true }],
  ["accept and notify", { handler: "accept", notify: true }],
  ["ignore", { handler: "ignore", notify: true }],
]);

export function timeoutsFrom(
  body: Body,
  present: DriverState["timeouts"],
): DriverState["timeouts"] {
  const read = (key: keyof typeof present): number | null => {
    if (!(key in body)) return present[key];
    const value = numberIn(body, key, 0, Number.MAX_SAFE_INTEGER) ?? null;
    if (value === null || Number.isInteger(value)) return value;
    throw invalid(`"${key}" must be a whole number of milliseconds.`);
  };
  return { implicit: read("implicit"), pageLoad: read("pageLoad"), script: read("script") };
}

function merged(body: Body): Body[] {
  if (!isPlainObject(body.capabilities)) throw invalid('"capabilities" must be an object.');
  const { capabilities } = body;
  const always = objectIn(capabilities, "alwaysMatch");
  const choices =
    capabilities.firstMatch === undefined ? [{}] : objectsIn(capabilities, "firstMatch");
  if (choices.length === 0) throw invalid('"firstMatch" must not be empty.');
  return choices.map((choice) => {
    const twice = Object.keys(choice).find((key) => key in always);
    if (twice !== undefined) throw invalid(`"${twice}" is in both alwaysMatch and firstMatch.`);
    return { ...always, ...choice };
  });
}

/** Any browser name matches, as many clients cannot leave theirs out. */
export function wishesFrom(body: Body): Wishes {
  const capabilities = merged(body).find((each) => OPTIONS_KEY in each);
  if (!capabilities) {
    const reason = `Set the capability "${OPTIONS_KEY}" to an object with "session", "app" or "document".`;
    throw new WebDriverError("session not created", reason);
  }
  const given = capabilities.unhandledPromptBehavior;
  const behavior =
    (isPlainObject(given) ? (given.alert ?? given.default) : given) ?? "dismiss and notify";
  const prompts = PROMPT_BEHAVIORS.get(behavior);
  if (!prompts)
    throw invalid(
      `"unhandledPromptBehavior" must be one of: ${[...PROMPT_BEHAVIORS.keys()].join(", ")}.`,
    );
  return {
    options: objectIn(capabilities, OPTIONS_KEY),
    timeouts: timeoutsFrom(objectIn(capabilities, "timeouts"), {
      implicit: 0,
      pageLoad: 300_000,
      script: 30_000,
    }),
    prompts,
    unhandledPromptBehavior: behavior as string,
  };
}
