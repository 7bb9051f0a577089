import { describe, test } from "vitest";
import { useServer } from "../support/server.js";
import {
  expectHaikusAnswer,
  isComparable,
  recordedSteps,
  scenarios,
  transports,
} from "./scenarios.js";

const { open } = useServer();
const checked = scenarios.filter((scenario) => recordedSteps(scenario).some(isComparable));

describe.each(Object.keys(transports))("Haiku's scenarios over %s", (transport) => {
  test.each(checked)("$id", async (scenario) => {
    const session = await open(scenario.fixture);
    try {
      const { perform } = await transports[transport](session);
      for (const step of recordedSteps(scenario)) {
        const answer = await perform(step);
        if (isComparable(step)) expectHaikusAnswer(step, answer);
      }
    } finally {
      await session.close();
    }
  });
});
