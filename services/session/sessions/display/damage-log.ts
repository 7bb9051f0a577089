import { randomInt } from "node:crypto";
import type { BRect } from "../../../../proto/geometry.js";
import { Damage } from "./damage.js";

/** A viewer further behind than this many versions gets the whole screen. */
const REMEMBERED = 120;

/** Numbers the states of a screen, and knows what changed since each of the recent ones. */
export class DamageLog {
  // A random start keeps a number from an earlier log from passing for one of this log's.
  #version = randomInt(1, 2 ** 30);
  /** What led to each of the latest versions, oldest first. */
  #history: Damage[] = [];
  #pending = new Damage();
  #oldest = this.#version;

  get version(): number {
    return this.#version;
  }

  add(area: BRect): void {
    this.#pending.include(area);
  }

  /** Whether someone who has this version is missing anything. */
  hasNewsFor(version: number | undefined): boolean {
    return version !== this.#version || !this.#pending.isEmpty();
  }

  /** Makes what has been added a new version, and says whether there was anything. */
  cut(): boolean {
    if (this.#pending.isEmpty()) return false;
    this.#version++;
    this.#history = [...this.#history.slice(1 - REMEMBERED), this.#pending];
    this.#pending = new Damage();
    return true;
  }

  /** Makes everyone who is behind start again from a whole screen. */
  forget(): void {
    this.#oldest = this.#version;
  }

  knows(version: number | undefined): version is number {
    const oldest = Math.max(this.#oldest, this.#version - this.#history.length);
    return version !== undefined && version >= oldest && version <= this.#version;
  }

  /** What changed between a version that it knows and the latest. */
  since(version: number): readonly BRect[] {
    const merged = new Damage();
    for (const damage of this.#history.slice(this.#history.length - (this.#version - version))) {
      for (const area of damage.areas()) merged.include(area);
    }
    return merged.areas();
  }
}
