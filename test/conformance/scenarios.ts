// Haiku's recorded scenarios, and the three transports that they are replayed over.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  BehestError,
  fourCCText,
  messageFromJson,
  messageToJson,
} from "../../clients/sdk/index.js";
import { B_NO_REPLY, B_REPLY } from "../../proto/constants/commands.js";
import { exitCode, formatReply } from "../../proto/hey/index.js";
import { openSocket } from "../support/server.js";

export const scenarios = readFileSync(new URL("data/scenarios.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** Each connects to a session, and gives a `perform(step)` that resolves to JSON messages. */
export const transports = {
  REST: async (session) => ({
    async perform({ argv, message }) {
      const response = await fetch(`${session.url}/${argv ? "hey" : "messages"}`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(argv ? { argv } : message),
      });
      return argv ? response.json() : { reply: await response.json() };
    },
  }),

  async "behest.v1.json"(session) {
    const { ask } = await openSocket(`${session.url}/ws`);
    let id = 0;
    return {
      async perform({ argv, message }) {
        const request = argv
          ? { op: "hey", params: { argv } }
          : { op: "send", params: { message } };
        const { result, error } = await ask({ id: ++id, ...request });
        return result ?? error;
      },
    };
  },

  "behest.v1.proto": async (session) => ({
    async perform({ argv, message }) {
      const answer = argv ? session.hey(argv) : session.send(messageFromJson(message));
      const { reply, invoked, detail } = await answer.catch((error) => {
        if (error instanceof BehestError) return error.problem;
        throw error;
      });
      return { reply: reply && messageToJson(reply), invoked: invoked?.map(messageToJson), detail };
    },
  }),
};

const valuesOf = (message, name) => message.fields.find((field) => field.name === name)?.values;

export const wordsOf = (step) => step.argv?.join(" ") ?? "a raw message";

/** The steps before the first after which our state and Haiku's may differ. */
export function recordedSteps({ steps }) {
  const onlyReads = (step) => ["get", "count"].includes(step.argv?.[0]);
  const end = steps.findIndex((step) => step.haiku_bug || (step.open && !onlyReads(step)));
  return end < 0 ? steps : steps.slice(0, end);
}

export const isComparable = (step) => !step.volatile && !step.open;

function essentials(reply) {
  const result = reply.fields.find((field) => field.name === "result");
  return {
    what: fourCCText(reply.what),
    error: valuesOf(reply, "error")?.[0] ?? 0,
    result: result && { type: result.type, values: result.values },
  };
}

/** What `hey -o` prints, but for the words of a failure, which are ours. */
function expectHaikusOutput(step, reply) {
  const printed = formatReply(reply, "result");
  expect(exitCode(reply), wordsOf(step)).toBe(step.exit);
  if (step.exit === 0) expect(printed, wordsOf(step)).toBe(step.stdout_o ?? "");
  else
    expect(printed, wordsOf(step)).toContain(/\(error 0x\w+\)\n$/.exec(step.stdout_o)?.[0] ?? "");
}

export function expectHaikusAnswer(step, { reply, invoked, detail }) {
  const place = wordsOf(step);
  expect(reply, `${place}: ${detail}`).toBeDefined();
  const [ours, haikus] = [essentials(reply), essentials(step.reply)];
  // Haiku leaves out some replies and error codes that the Be Book promises.
  if (step.reply.what === B_NO_REPLY && reply.what === B_REPLY) haikus.what = ours.what;
  else if (step.reply.what !== B_REPLY && !valuesOf(step.reply, "error")) haikus.error = ours.error;
  expect(ours, place).toEqual(haikus);

  const suites = valuesOf(step.reply, "suites") ?? [];
  expect((valuesOf(reply, "suites") ?? []).slice(0, suites.length), place).toEqual(suites);
  if (!step.argv) return;
  const sent = invoked.map(({ what }) => fourCCText(what));
  expect(sent, place).toEqual(step.invoked);
  expectHaikusOutput(step, messageFromJson(reply));
}
