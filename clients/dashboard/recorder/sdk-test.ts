// Writes a recording as a test for Node's own runner.
import { splitLine } from "../../../proto/hey/words.js";
import type { Click, Recording, Step } from "./steps.js";

/** A JavaScript literal. Texts are written as JSON, so that nothing in them can become code. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([key, member]) => `${key}: ${literal(member)}`).join(", ")} }`;
}

const call = (method: string, argument: unknown): string =>
  `await session.${method}(${literal(argument)});`;

function click({ target, button, clicks, modifiers }: Click): string {
  if (!button && !clicks && !modifiers) return call("click", target);
  return call("input", [{ type: "click", target, button, clicks, modifiers }]);
}

function statement(step: Step): string {
  switch (step.kind) {
    case "click":
      return click(step);
    case "type":
      return call("type", step.text);
    case "press":
      return call("press", step.key);
    case "set":
      return call("script", { verb: "set", target: step.target, args: { data: step.value } });
    case "do":
      return call("script", { verb: "do", target: step.target, args: step.args });
    case "quit":
      return call("hey", ["quit", ...splitLine(step.target)]);
  }
}

/** A hosted application is started afresh. Any other session has to exist. */
function opening({ name, app }: { name: string; app?: string }): string[] {
  if (app === undefined) {
    return [
      `const session = client.session(process.env.BEHEST_SESSION ?? ${literal(name)});`,
      "t.after(() => client.close());",
    ];
  }
  return [
    `const session = await client.createSession(${literal({ app, ephemeral: true })});`,
    "t.after(() => session.close().finally(() => client.close()));",
  ];
}

export function sdkTest(
  { steps, checks }: Recording,
  session: { name: string; app?: string },
): string {
  const paragraphs = [
    ["const client = new Client();", ...opening(session)],
    steps.map(statement),
    checks.map((check) => call("wait", check)),
  ];
  const body = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `  ${line}\n`).join(""));
  return `import { test } from "node:test";
import { Client } from "behest";

test(${literal(`${session.name}, as recorded`)}, async (t) => {
${body.join("\n")}});
`;
}
