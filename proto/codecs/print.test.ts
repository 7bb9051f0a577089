import { expect, test } from "vitest";
import { recordedRows } from "../../test/support/recorded.js";
import { messageFromJson } from "./json.js";
import { printMessage } from "./print.js";
import { fixed } from "./printf.js";

test("every recorded message prints as on Haiku, but for a ref's path", () => {
  for (const { id, message, printed } of recordedRows("messages.jsonl")) {
    expect(printMessage(messageFromJson(message)), id).toBe(printed.replace(/, path="[^"]*"/, ""));
  }
});

test("fixed-point numbers follow C", () => {
  const printed = [0.25, 0.75, 0.35, -0, -0.01, 1e21, -Infinity, NaN].map((n) => fixed(n, 1));
  expect(printed.join(" ")).toBe("0.2 0.8 0.3 -0.0 -0.0 1000000000000000000000.0 -inf nan");
});
