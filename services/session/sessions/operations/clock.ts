import { limits } from "../limits.js";
import { inOneTurn } from "./operation.js";
import * as s from "./schemas.js";

export const clock = inOneTurn<"clock">({
  summary: "Read, pause, resume or advance the session's clock",
  access: "view",
  accessFor: ({ paused, advance }) => ((paused ?? advance) === undefined ? "view" : "control"),
  params: s.record({
    paused: s.boolean,
    advance: {
      type: "number",
      minimum: 0,
      maximum: limits.advanceMs,
      description: "Milliseconds.",
    },
  }),
  result: s.record({ now: { type: "number", description: "Milliseconds." }, invoked: s.invoked }),
  prepare:
    ({ paused, advance }) =>
    async (turn) => {
      const { desktop, invoked } = turn;
      if (paused === true) desktop.clock.pause();
      if (advance !== undefined) await turn.pace(desktop.clock.advanceSteps(advance));
      if (paused === false) desktop.clock.resume();
      return { now: desktop.clock.now(), invoked };
    },
});
