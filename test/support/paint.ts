// Pictures of a desktop, painted on this thread, and golden images to hold them against.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import type { Target } from "../../proto/input.js";
import { renderNow } from "../../services/renderer/direct.js";
import { type Desktop, recordPicture } from "../../services/session/kit/host.js";
import { Pixels } from "./pixels.js";
import { root } from "./programs.js";

interface PaintOptions {
  /** A window or a view, such as `Window 0`. The screen by default. */
  target?: Target;
  scale?: number;
  decorated?: boolean;
}

/** Resolves to a PNG. */
export async function paint(desktop: Desktop, options: PaintOptions = {}): Promise<Uint8Array> {
  desktop.drain();
  const { area, ...drawing } = recordPicture(desktop, options.target, options);
  return renderNow({ ...drawing, areas: [area], scale: options.scale ?? 1 })[0]!;
}

/** Compares pixels with test/golden/NAME.png. UPDATE_GOLDEN=1 rewrites that file instead. */
export function expectGolden(png: Uint8Array, name: string) {
  const golden = `test/golden/${name}.png`;
  if (process.env.UPDATE_GOLDEN === "1") return save(golden, png);
  const file = path.join(root, golden);
  const difference = existsSync(file)
    ? Pixels.of(png).differenceFrom(Pixels.of(readFileSync(file)))
    : "there is no such file";
  const actual = `behest-failures/${name}.png`;
  if (difference) save(actual, png);
  const advice = `Compare ${actual} with ${golden}. If it is right, run again with UPDATE_GOLDEN=1`;
  expect(difference, advice).toBeUndefined();
}

function save(file: string, png: Uint8Array) {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  writeFileSync(path.join(root, file), png);
}
