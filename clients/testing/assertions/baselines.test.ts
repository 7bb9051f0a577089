import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test as base, beforeEach, expect as check, vi } from "vitest";
import { temporaryFolder } from "../../../test/support/folders.js";
import { Pixels } from "../../../test/support/pixels.js";
import { fixtures, expect as patient } from "../index.js";

const test = base.extend(fixtures({ app: "gallery" }));
const expect = patient.configure({ timeout: 0 });

let name: string;
beforeEach(() => {
  name = path.join(temporaryFolder(), "box");
  vi.stubEnv("BEHEST_FAILURES", temporaryFolder()).stubEnv("CI", "").stubEnv("BEHEST_UPDATE", "");
  const quiet = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  return () => {
    quiet.mockRestore();
    vi.unstubAllEnvs();
  };
});

for (const [assertion, extension] of [
  ["toMatchTreeFile", ".txt"],
  ["toHaveScreenshot", ".png"],
]) {
  test(`${assertion} writes a missing baseline, and replaces one only when told`, async ({
    session,
  }) => {
    const box = session.box("Buttons");
    await expect(box)[assertion](name);
    const first = readFileSync(name + extension);
    await expect(box)[assertion](name);
    await check(expect(box).not[assertion](name)).rejects.toThrow("Expected: not the same as");

    await box.button("ok").setLabel("Go");
    await expect(box).not[assertion](name);
    await check(expect(box)[assertion](name)).rejects.toThrow("BEHEST_UPDATE=1");
    check(readFileSync(name + extension)).toEqual(first);

    vi.stubEnv("BEHEST_UPDATE", "1");
    await expect(box)[assertion](name);
    vi.stubEnv("BEHEST_UPDATE", "");
    await expect(box)[assertion](name);
  });

  test(`${assertion} fails under CI without its baseline`, async ({ session }) => {
    vi.stubEnv("CI", "true");
    await check(expect(session)[assertion](name)).rejects.toThrow("There is no such file.");
    check(existsSync(name + extension)).toBe(false);
  });

  test(`${assertion} waits for the session to come round`, async ({ session }) => {
    const box = session.box("Buttons");
    await expect(box)[assertion](name);
    await box.button("ok").setLabel("Go");
    const waiting = expect(box)[assertion](name, { timeout: 60_000 });
    // As many round trips as it needs for its first look.
    for (let round = 0; round < 5; round++) await box.screenshot();
    await box.button("ok").setLabel("OK");
    await waiting;
  });
}

test("the diff image is red just where the pixels differ", async ({ session }) => {
  const box = session.checkBox("unlock");
  await expect(box).toHaveScreenshot(name);
  await box.setValue(1);
  const { message } = await expect(box)
    .toHaveScreenshot(name)
    .catch((error) => error);
  const [before, after, diff] = ["Expected", "Seen", "Diff"].map((kind) =>
    Pixels.of(readFileSync(new RegExp(`${kind} image: +(.*)`).exec(message)[1])),
  );
  const points = Array.from({ length: diff.width * diff.height }, (_, index) => [
    index % diff.width,
    Math.floor(index / diff.width),
  ]);
  const changed = points.filter(([x, y]) => `${before.at(x, y)}` !== `${after.at(x, y)}`);
  check(points.filter(([x, y]) => `${diff.at(x, y)}` === "255,0,0")).toEqual(changed);
  check(message).toContain(`${changed.length} pixels differ`);
  await expect(box).toHaveScreenshot(name, { maxDiffPixels: changed.length });
  const larger = expect(box).toHaveScreenshot(name, { scale: 2, maxDiffPixels: 1e9 });
  await check(larger).rejects.toThrow(`pixels, not ${diff.width} by ${diff.height}`);
});
