// The files that trees and screenshots are held against.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { shortPath, writeTo } from "../evidence.js";
import { isOn } from "../switches.js";
import type { Claim, Mismatch, Verdict } from "./claim.js";

const ADVICE = "If this is as it should be, run the tests with BEHEST_UPDATE=1.";

export interface Comparison {
  /** What the session has now. */
  readonly actual: string | Uint8Array;
  readonly mismatch?: Mismatch;
  /** Saves what shows the mismatch, and says where. */
  readonly illustrate?: () => Promise<string>;
}

interface Kind {
  readonly extension: string;
  take(): Promise<string | Uint8Array>;
  /** Waits for the claim to hold. */
  compare(baseline: Buffer): Promise<Comparison>;
}

export async function matchBaseline(claim: Claim, name: string, kind: Kind): Verdict {
  if (typeof name !== "string" || name === "") throw new TypeError("A baseline needs a name.");
  const fileName = name.endsWith(kind.extension) ? name : name + kind.extension;
  const file = path.resolve(`${claim.file}-snapshots`, fileName);
  const expected = `the same as ${shortPath(file)}`;
  const updates = isOn("BEHEST_UPDATE") && !claim.isNot;

  if (!existsSync(file)) {
    if (claim.isNot) return { expected, seen: "There is no such file." };
    if (isOn("CI") && !updates) {
      const details = "CI writes no baselines. Run the test elsewhere, and commit the file.";
      return { expected, seen: "There is no such file.", details };
    }
    return update(file, await kind.take());
  }
  const { actual, mismatch, illustrate } = await kind.compare(await readFile(file));
  if (!mismatch) return undefined;
  if (updates) return update(file, actual);
  if (claim.isNot) return { ...mismatch, expected };
  const shown = (await illustrate?.()) ?? mismatch.details ?? "";
  return { ...mismatch, expected, details: `${shown}\n\n${ADVICE}` };
}

async function update(file: string, content: string | Uint8Array): Promise<undefined> {
  process.stderr.write(`Wrote the baseline ${await writeTo(file, content)}\n`);
  return undefined;
}
