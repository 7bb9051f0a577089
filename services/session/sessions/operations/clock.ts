import { limits } from "../limits.js";
import { inOneTurn } from "./operation.js";
import * as s from "./schemas.js";

export const clock = inOneTurn<"clock">({
  summary: "Read, pause, resume or advance the session's clock",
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
    ({ desktop, invoked }) => {
      if (paused === true) desktop.clock.pause();
      if (advance !== undefined) desktop.clock.advance(advance);
      if (paused === false) desktop.clock.resume();
      return { now: desktop.clock.now(), invoked };
    },
});
