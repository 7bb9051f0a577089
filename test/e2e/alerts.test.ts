import { expect, test } from "vitest";
import { useServer } from "../support/server.js";

const { open } = useServer();
const QUESTION = "Alert with text=Sure? and buttons=Cancel and buttons=OK";

test("do Alert replies with the button that a later request presses", async () => {
  const session = await open("minimal");
  const answer = session.hey(`do ${QUESTION}`);
  await session.wait({ exists: "Alert" });
  await session.click("Button OK of Alert");
  expect((await answer).result).toBe(1);
});

test("create Alert returns at once, and its answer can be awaited in two ways", async () => {
  const session = await open("minimal");
  await session.hey(`create ${QUESTION} and message=sure and title=Ask`);
  const answer = session.hey("do Go of Alert Ask");
  await session.hey("do Button 0 of Alert");
  expect((await answer).result).toBe(0);
  const { message } = await session.wait({ sent: "sure", since: 0 });
  expect(message.findInt32("which")).toBe(0);
});
