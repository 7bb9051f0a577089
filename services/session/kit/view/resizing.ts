import { BRect } from "../../../../proto/geometry.js";

// What an edge follows in its parent. Any other value keeps it where it is.
const BOTTOM = 3;
const RIGHT = 4;
const CENTER = 5;

/** A child's frame once its parent has grown. The mode holds a rule for each edge in a nibble. */
export function followParent(frame: BRect, mode: number, dx: number, dy: number): BRect {
  const shift = (nibble: number, growth: number): number => {
    const rule = (mode >> (4 * nibble)) & 0xf;
    if (rule === CENTER) return Math.trunc(growth / 2);
    return rule === RIGHT || rule === BOTTOM ? growth : 0;
  };
  return new BRect(
    frame.left + shift(2, dx),
    frame.top + shift(3, dy),
    frame.right + shift(0, dx),
    frame.bottom + shift(1, dy),
  );
}
