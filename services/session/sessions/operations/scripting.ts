// The three ways to send a message: as hey's words, as a path with plain JSON, or whole.
import { plainResult } from "../../../../proto/codecs/json.js";
import { B_BAD_SCRIPT_SYNTAX } from "../../../../proto/constants/status.js";
import { parseHey, runHey, splitLine } from "../../../../proto/hey/index.js";
import type { BMessage } from "../../../../proto/message.js";
import type { ScriptResult } from "../../../../proto/protocol.js";
import type { Turn } from "../turn.js";
import { inOneTurn } from "./operation.js";
import * as s from "./schemas.js";
import { failureOf, scriptMessage, verbs } from "./scripts.js";
import { invalid } from "./validate.js";

const scriptResult = s.record({ result: s.anyJson, reply: s.message, invoked: s.invoked });

function succeed(reply: BMessage, { invoked }: Turn): ScriptResult {
  const failure = failureOf(reply);
  if (failure) throw failure;
  return { result: plainResult(reply), reply, invoked };
}

const isMisuse = (reply: BMessage): boolean => reply.findInt32("error") === B_BAD_SCRIPT_SYNTAX;

export const hey = inOneTurn<"hey">({
  summary: "Run a hey command",
  access: "view",
  params: s.record({
    line: s.text("The words after the session's name, quoted as for a shell."),
    argv: s.list(s.text()),
    during: s.during,
  }),
  result: scriptResult,
  prepare({ line, argv }) {
    const words = line === undefined ? argv : splitLine(line);
    if (!words || (argv && line !== undefined)) {
      throw invalid([], `Give exactly one of "line" and "argv".`);
    }
    // It would pass for a message's code, and fail somewhere along the path.
    if (words[0] === "hey") {
      throw invalid([], `Leave out "hey" and the session's name: start with the verb.`);
    }
    const command = parseHey(words);
    return async (turn) =>
      succeed(await runHey(command, (message, messenger) => turn.send(message, messenger)), turn);
  },
});

export const script = inOneTurn<"script">({
  summary: "Get, set, execute, count, create or delete, with plain JSON values",
  access: "view",
  params: s.record(
    {
      verb: { enum: Object.keys(verbs) },
      otherwise: {
        enum: Object.keys(verbs),
        description: "Tried where the property does not take `verb`.",
      },
      target: s.target,
      args: { type: "object", description: 'By field name, as in `{"data": 5}`.' },
      strict: s.boolean,
      brief: { ...s.boolean, description: "Leaves `reply` out of a success." },
      during: s.during,
    },
    ["verb", "target"],
  ),
  result: scriptResult,
  prepare(params) {
    const message = scriptMessage(params);
    return async (turn) => {
      let reply = await turn.send(message);
      if (params.otherwise && isMisuse(reply)) {
        const second = await turn.send(scriptMessage({ ...params, verb: params.otherwise }));
        if (!isMisuse(second)) reply = second;
      }
      const success = succeed(reply, turn);
      return params.brief ? { result: success.result, invoked: success.invoked } : success;
    };
  },
});

export const send = inOneTurn<"send">({
  summary: "Send any message to the application, and get its reply",
  access: "view",
  params: s.record({ message: s.message }, ["message"]),
  result: s.record({ reply: s.message, invoked: s.invoked }),
  prepare:
    ({ message }) =>
    async (turn) => ({ reply: await turn.send(message), invoked: turn.invoked }),
});
