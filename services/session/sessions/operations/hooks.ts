// A client as an object's application code.
import { limits } from "../limits.js";
import { RemoteHooks } from "../remote/remote-hooks.js";
import type { Operation } from "./operation.js";
import * as s from "./schemas.js";

export const hook: Operation<"hook"> = {
  summary: "Take some of an object's hooks. Their calls come as events",
  access: "control",
  params: s.record(
    {
      object: { ...s.count, description: "The object's id." },
      hooks: s.list(s.text()),
      messages: s.list({ type: ["string", "integer"] }),
      deadline: {
        ...s.count,
        maximum: limits.hooks.deadlineMs,
        description: "Milliseconds that a reply waits for the handlers.",
      },
    },
    ["object", "hooks"],
  ),
  result: s.nothing,
  streams: true,
  run(params, { session, caller }) {
    const signal = caller.signal();
    return session.request(() => {
      if (!signal.aborted) RemoteHooks.of(session).add(params, caller, signal);
      return {};
    });
  },
};

export const answer: Operation<"answer"> = {
  summary: "Say that a hook's handler is done",
  access: "control",
  params: s.record(
    { call: s.count, verdict: s.boolean, picture: { type: "array" }, fault: s.text() },
    ["call"],
  ),
  result: s.nothing,
  run: (params, { session }) =>
    session.request(() => {
      session.remoteHooks?.answer(params);
      return {};
    }),
};
