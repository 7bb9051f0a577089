// Counters behind the limits that are about "how many at once" and "how many a second".
import type { Grant } from "./access.js";
import { type Limits, overLimit } from "./limits.js";

/** What one session has under way. Viewers count apart, so that they cannot crowd a driver out. */
export class Allowance {
  readonly #name: "queuedRequests" | "watchers";
  #viewers = 0;
  #drivers = 0;

  constructor(name: "queuedRequests" | "watchers") {
    this.#name = name;
  }

  take(grant: Grant, limits: Limits): void {
    const used = grant.access === "view" ? this.#viewers : this.#drivers;
    if (used >= limits[this.#name]) throw overLimit(this.#name, limits);
    this.#add(grant, 1);
  }

  giveBack(grant: Grant): void {
    this.#add(grant, -1);
  }

  #add({ access }: Grant, change: number): void {
    if (access === "view") this.#viewers += change;
    else this.#drivers += change;
  }
}

/** Requests by address in the present second. It forgets each second, so it stays small. */
export class Rates {
  readonly #limits: Limits;
  readonly #counts = new Map<string, number>();
  #endsAt = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  count(address: string, now = performance.now()): void {
    if (now >= this.#endsAt) {
      this.#counts.clear();
      this.#endsAt = now + 1000;
    }
    const count = this.#counts.get(address) ?? 0;
    if (count >= this.#limits.rate) throw overLimit("rate", this.#limits);
    this.#counts.set(address, count + 1);
  }
}
