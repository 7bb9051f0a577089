import { bodyFromJson, bodyToJson } from "../../../../proto/envelope/json.js";
import type { BatchCall } from "../../../../proto/protocol.js";
import { roughBytes } from "../events.js";
import { limits, overLimit } from "../limits.js";
import { ProblemError } from "../problem.js";
import { clock } from "./clock.js";
import { count } from "./count.js";
import { input } from "./input.js";
import { tree } from "./observe.js";
import { inOneTurn, type Work } from "./operation.js";
import * as s from "./schemas.js";
import { hey, script, send } from "./scripting.js";
import { validate } from "./validate.js";

const batchable = { hey, script, send, input, tree, count, clock };

function failedAt(index: number, error: unknown, results: object[]): ProblemError {
  const failure = ProblemError.from(error);
  const { problem } = failure;
  problem.path = ["calls", index, ...(problem.path ?? [])];
  problem.detail = `calls[${index}]: ${problem.detail}`;
  problem.results = results;
  return failure;
}

function workOf({ op, params = {} }: BatchCall, index: number): Work<object> {
  try {
    const body = bodyFromJson(params as Record<string, unknown>);
    validate(batchable[op].params, body);
    return batchable[op].prepare(body as never);
  } catch (error) {
    throw failedAt(index, error, []);
  }
}

function isForViewers({ op, params = {} }: BatchCall): boolean {
  const operation = batchable[op];
  return (operation.accessFor?.(params as never) ?? operation.access) === "view";
}

const call = s.record({ op: { enum: Object.keys(batchable) }, params: { type: "object" } }, ["op"]);

/** A malformed call stops them all. One that fails stops the rest, and what was done stays done. */
export const batch = inOneTurn<"batch">({
  summary: "Run several calls in order, with no other request between them",
  access: "view",
  accessFor: ({ calls }) => (calls.every(isForViewers) ? "view" : "control"),
  params: s.record({ calls: { ...s.list(call), maxItems: limits.batchCalls }, during: s.during }, [
    "calls",
  ]),
  result: s.record({
    results: s.list({ type: "object", additionalProperties: true }),
    invoked: s.invoked,
  }),
  prepare({ calls }) {
    const works = calls.map(workOf);
    return async (turn) => {
      const results: object[] = [];
      let bytes = 0;
      for (const [index, work] of works.entries()) {
        try {
          if (turn.desktop.hasQuit()) throw turn.session.endedError();
          // What controls sent is known only at the end, and is told once for the whole batch.
          results.push(bodyToJson({ ...(await work(turn)), invoked: undefined }));
          await turn.settle();
          bytes += roughBytes(results.at(-1));
        } catch (error) {
          throw failedAt(index, error, results);
        }
        if (bytes > limits.replyBytes) throw failedAt(index, overLimit("replyBytes"), []);
      }
      return { results, invoked: turn.invoked };
    };
  },
});
