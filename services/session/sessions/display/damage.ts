import type { BRect } from "../../../../proto/geometry.js";

const MAX_AREAS = 12;
/** A patch's headers and set-up cost about as much as this many pixels. */
const PATCH_COST = 1024;

/** The parts of a screen that need repainting, as a few rectangles. */
export class Damage {
  #areas: BRect[] = [];

  areas(): readonly BRect[] {
    return this.#areas;
  }

  isEmpty(): boolean {
    return this.#areas.length === 0;
  }

  include(area: BRect): void {
    if (this.#areas.some((other) => other.contains(area))) return;
    let partner: BRect | undefined;
    let leastWaste = this.#areas.length < MAX_AREAS ? PATCH_COST : Infinity;
    for (const other of this.#areas) {
      const waste = pixelsIn(other.union(area)) - pixelsIn(other) - pixelsIn(area);
      if (waste <= leastWaste) [partner, leastWaste] = [other, waste];
    }
    if (!partner) {
      this.#areas.push(area);
      return;
    }
    this.#areas = this.#areas.filter((other) => other !== partner);
    this.include(partner.union(area));
  }
}

export function pixelsIn(rect: BRect): number {
  return (rect.width() + 1) * (rect.height() + 1);
}
