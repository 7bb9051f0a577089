// Shares a length among the columns or rows of a layout. Lengths here count pixels.
import { clamp } from "../../../../proto/geometry.js";

export interface Track {
  min: number;
  preferred: number;
  max: number;
  weight: number;
}

/** The pixels that tracks take together, spacing included. */
export function total(lengths: readonly number[], spacing: number): number {
  return lengths.reduce((sum, length) => sum + length, spacing * Math.max(0, lengths.length - 1));
}

/** Lengths in proportion to the weights, as far as each track's limits allow. */
function share(tracks: readonly Track[], room: number): number[] {
  const at = (unit: number): number[] =>
    tracks.map(({ min, max, weight }) => clamp(unit * weight, min, max));
  const lightest = tracks.reduce(
    (least, { weight }) => (weight > 0 ? Math.min(least, weight) : least),
    1,
  );
  // The total only grows with the unit, so halving finds the unit that fills the room.
  let [low, high] = [0, Math.max(room, 0) / lightest];
  for (let step = 0; step < 48; step++) {
    const middle = (low + high) / 2;
    if (total(at(middle), 0) < room) low = middle;
    else high = middle;
  }
  return at(high);
}

/** The first and last pixel of each track. Room that none can use is left at the end. */
export function placeTracks(
  tracks: readonly Track[],
  start: number,
  length: number,
  spacing: number,
): (readonly [first: number, last: number])[] {
  let edge = start;
  return share(tracks, length - spacing * (tracks.length - 1)).map((size) => {
    const span = [Math.round(edge), Math.round(edge + size) - 1] as const;
    edge += size + spacing;
    return span;
  });
}
