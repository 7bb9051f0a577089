// Writes a recording as a shell script of `hey` and `behest` commands.
import { quoteWord, splitLine } from "../../../proto/hey/words.js";
import type { Click, Recording, Step } from "./steps.js";

const SESSION = '"$session"';

const line = (...parts: string[]): string => parts.join(" ");
const quoted = (words: readonly string[]): string[] => words.map(quoteWord);

function hey(...words: string[]): string {
  return line("hey -s", SESSION, ...quoted(words));
}

function behest(command: string, words: readonly string[], options: string[] = []): string {
  const endOfOptions = words.some((word) => word.startsWith("-")) ? ["--"] : [];
  return line("behest", command, SESSION, ...options, ...endOfOptions, ...quoted(words));
}

function click({ target, button, clicks, modifiers, executes }: Click): string {
  if (executes) return hey("do", ...splitLine(target));
  return behest("click", splitLine(target), [
    ...(button ? ["--button", button] : []),
    ...(clicks ? ["--double"] : []),
    ...(modifiers ? ["--modifiers", modifiers.join("+")] : []),
  ]);
}

/** hey would read a bare text that looks like a number or holds "=" as something else. */
const valueWord = (value: string | number | boolean): string =>
  typeof value === "string" ? `data="${value}"` : String(value);

function command(step: Step): string {
  switch (step.kind) {
    case "click":
      return click(step);
    case "type":
      return behest("type", [step.text]);
    case "press":
      return behest("press", [step.key]);
    case "set":
      return hey("set", ...splitLine(step.target), "to", valueWord(step.value));
    case "quit":
      return hey("quit", ...splitLine(step.target));
    case "do": {
      const args = Object.entries(step.args ?? {}).flatMap(([name, value], index) => [
        index === 0 ? "with" : "and",
        `${name}=${value}`,
      ]);
      return hey("do", ...splitLine(step.target), ...args);
    }
  }
}

export function shellScript({ steps }: Recording, session: { name: string }): string {
  const head = ["#!/bin/sh", "set -e", `session=${quoteWord(session.name)}`];
  return [...head, '[ -z "$1" ] || session=$1', "", ...steps.map(command), ""].join("\n");
}
