// Tests that need a program which npm does not install.
import { describe, test } from "vitest";
import { adviceOn, findProgram } from "./installed.js";

export interface Requirement {
  /** The names that the program goes by, the usual one first. */
  programs: string[];
  /** A command that installs it. */
  install: string;
}

/** Like `describe`. Without the program it says that it skipped the tests, or in CI it fails. */
export function describeWith(
  requirement: Requirement,
  title: string,
  define: (program: string) => void,
) {
  const program = findProgram(requirement);
  if (program) return void describe(title, () => define(program));
  const reason = adviceOn(requirement);
  if (/^(true|1)$/i.test(process.env.CI ?? "")) {
    test(title, () => {
      throw new Error(reason);
    });
  } else {
    process.stderr.write(`Skipped the tests of ${title}: ${reason}\n`);
    test.skip(title);
  }
}
