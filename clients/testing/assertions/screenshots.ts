// The assertion on pixels.
import path from "node:path";
import { type ScreenshotParams, TimeoutError } from "../../sdk/index.js";
import { writeTo } from "../evidence.js";
import { unrecorded } from "../journal.js";
import { type Comparison, matchBaseline } from "./baselines.js";
import { type Claim, Patience, type TimeoutOptions, type Verdict } from "./claim.js";
import { type Difference, differenceOf } from "./image-diff.js";

export interface ScreenshotOptions extends TimeoutOptions, Omit<ScreenshotParams, "target"> {
  /** How many pixels may differ. None by default, as they are the same on every machine. */
  maxDiffPixels?: number;
}

async function take(
  { session, subject }: Claim,
  { scale, decorated }: ScreenshotOptions,
  patience: Patience,
): Promise<Uint8Array> {
  const target = subject.path.length > 0 ? subject.route.wire : undefined;
  if (target) await patience.require({ object: target, fact: "visible", equals: true });
  return (await unrecorded(session)("screenshot", { target, scale, decorated })).bytes;
}

/** The number of the screen's next frame, or nothing if none comes in time. */
async function nextFrame(
  { session }: Claim,
  after: number | undefined,
  { left }: Patience,
): Promise<number | undefined> {
  if (left === 0) return undefined;
  try {
    return (await unrecorded(session)("frame", { after }, { timeout: left })).sequence;
  } catch (error) {
    if (error instanceof TimeoutError) return undefined;
    throw error;
  }
}

async function savePictures(
  stem: string,
  pictures: Record<"Expected" | "Seen" | "Diff", Uint8Array>,
): Promise<string> {
  const lines = Object.entries(pictures).map(async ([kind, png]) => {
    const file = await writeTo(`${stem}-${kind.toLowerCase()}.png`, png);
    return `${kind} image:`.padEnd(16) + file;
  });
  return (await Promise.all(lines)).join("\n");
}

async function compare(
  claim: Claim,
  name: string,
  baseline: Buffer,
  options: ScreenshotOptions,
): Promise<Comparison> {
  const patience = new Patience(claim, options);
  const isTooMuch = ({ pixels, sizes }: Difference) =>
    sizes !== undefined || pixels > (options.maxDiffPixels ?? 0);
  let frame: number | undefined;
  for (;;) {
    const actual = await take(claim, options, patience);
    const difference = baseline.equals(actual) ? undefined : await differenceOf(baseline, actual);
    const differs = difference !== undefined && isTooMuch(difference);
    if (differs === claim.isNot) return { actual };
    // The first frame comes at once, so a change since the screenshot cannot slip by.
    frame = await nextFrame(claim, frame, patience);
    if (frame !== undefined) continue;

    const mismatch = { expected: name, seen: "the same", waited: patience.ms };
    if (!differs) return { actual, mismatch };
    const seen = difference.sizes ?? `${difference.pixels} pixels differ`;
    const stem = path.join(claim.folder(), path.basename(name, ".png"));
    const pictures = { Expected: baseline, Seen: actual, Diff: await difference.picture() };
    return {
      actual,
      mismatch: { ...mismatch, seen },
      illustrate: () => savePictures(stem, pictures),
    };
  }
}

export const screenshotAssertions = {
  /** It looks like `<test file>-snapshots/<name>.png`. A session stands for its whole screen. */
  toHaveScreenshot: (claim: Claim, name: string, options: ScreenshotOptions = {}): Verdict =>
    matchBaseline(claim, name, {
      extension: ".png",
      take: () => take(claim, options, new Patience(claim, options)),
      compare: (baseline) => compare(claim, name, baseline, options),
    }),
};
