import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseHey } from "../../../proto/hey/index.js";
import { shellScript } from "./shell-script.js";

const text = fc.string({ unit: fc.constantFrom(..."'\"`$\\\n -=;*()5é#"), minLength: 1 });

test("any text reaches the commands as it was typed or pasted", () => {
  const texts = fc.sample(text, { seed: 1, numRuns: 200 });
  const name = "a'b $(c)";
  const steps = texts.flatMap((value) => [
    { kind: "type", text: value },
    { kind: "set", target: "Clipboard", value },
  ]);
  const echo = `echoing() { printf '%s\\1' "$@"; printf '\\2'; }
    hey() { echoing "$@"; }; behest() { echoing "$@"; }`;
  const script = `${echo}\n${shellScript({ steps, checks: [] }, { name })}`;
  const printed = execFileSync("sh", ["-c", script], { encoding: "utf8" });
  const calls = printed.split("\x02").map((call) => call.split("\x01").slice(0, -1));

  for (const [index, value] of texts.entries()) {
    const [typing, setting] = calls.slice(2 * index);
    expect(typing).toEqual(["type", name, ...(value.startsWith("-") ? ["--"] : []), value]);
    expect(parseHey(setting.slice(2)).message.findString("data")).toBe(value);
  }
});
