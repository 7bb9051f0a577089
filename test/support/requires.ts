// Tests that need a program which npm does not install.
import { accessSync, constants } from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";

function isExecutable(file: string) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find(isExecutable);
}

export interface Requirement {
  /** The names that the program goes by, the usual one first. */
  programs: string[];
  /** A command that installs it. */
  install: string;
}

/** Like `describe`. Without the program it says that it skipped the tests, or in CI it fails. */
export function describeWith(
  { programs, install }: Requirement,
  title: string,
  define: (program: string) => void,
) {
  const program = findProgram(...programs);
  if (program) return void describe(title, () => define(program));
  const reason = `${programs[0]} is not on PATH. Install it with: ${install}`;
  if (/^(true|1)$/i.test(process.env.CI ?? "")) {
    test(title, () => {
      throw new Error(reason);
    });
  } else {
    process.stderr.write(`Skipped the tests of ${title}: ${reason}\n`);
    test.skip(title);
  }
}
