// Assertions on the text form of a tree.
import { structuredPatch } from "diff";
import { unrecorded } from "../journal.js";
import { treeText } from "../tree-text.js";
import { type Comparison, matchBaseline } from "./baselines.js";
import { type Claim, Patience, type TimeoutOptions, type Verdict } from "./claim.js";

/** Without the blank lines and the indentation that a template literal brings. */
function dedent(text: string): string {
  const lines = text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean);
  const margin = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => `${line.slice(margin)}\n`).join("");
}

function differences(expected: string, seen: string): string {
  const { hunks } = structuredPatch("", "", expected, seen, "", "", { context: 8 });
  const spaced = (line: string) => `${line.charAt(0)} ${line.slice(1)}`;
  const parts = hunks.map(({ lines }) => lines.map(spaced).join("\n"));
  return `- expected\n+ seen\n\n${parts.join("\n  …\n")}`;
}

async function read({ session, subject }: Claim, patience: Patience): Promise<string> {
  await patience.require({ exists: subject.path });
  return treeText(await unrecorded(session)("tree", { target: subject.route.wire }));
}

async function compare(claim: Claim, text: string, options?: TimeoutOptions): Promise<Comparison> {
  const patience = new Patience(claim, options);
  const wanted = dedent(text);
  const failed = (actual: string, seen: string, details?: string) => ({
    actual,
    mismatch: { expected: "the tree that is given", seen, details, waited: patience.ms },
  });
  for (;;) {
    const { lastEvent } = await unrecorded(claim.session)("describe", {});
    const actual = await read(claim, patience);
    if ((actual === wanted) !== claim.isNot) return { actual };
    if (patience.left > 0 && (await patience.until({ after: lastEvent }))) continue;
    return claim.isNot
      ? failed(actual, "the same")
      : failed(actual, "another", differences(wanted, actual));
  }
}

export const treeAssertions = {
  /** Its tree reads as this text, however far that is indented. */
  async toMatchTree(claim: Claim, text: string, options?: TimeoutOptions): Verdict {
    return (await compare(claim, text, options)).mismatch;
  },

  /** The same, with the text kept in `<test file>-snapshots/<name>.txt`. */
  toMatchTreeFile: (claim: Claim, name: string, options?: TimeoutOptions): Verdict =>
    matchBaseline(claim, name, {
      extension: ".txt",
      take: () => read(claim, new Patience(claim, options)),
      compare: (baseline) => compare(claim, baseline.toString(), options),
    }),
};
