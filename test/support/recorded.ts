// Haiku's recorded answers, and the real files that are kept outside the project.
import { existsSync, readFileSync } from "node:fs";

export const recordedFile = (name: string) =>
  readFileSync(new URL(`../conformance/data/${name}`, import.meta.url));

export const recordedRows = (name: string) =>
  recordedFile(name)
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const realFiles = new URL("../../../shared/real-files/", import.meta.url);

/** For a test that reads other people's files, which a clone does not have. */
export function needsRealFiles(context: { skip(condition: boolean, note: string): void }) {
  context.skip(!existsSync(realFiles), "the real BeOS files are not beside this checkout");
}

export const realFile = (name: string) => readFileSync(new URL(name, realFiles));
