import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { BRect } from "../../../../proto/geometry.js";
import { Damage } from "./damage.js";
import { DamageLog } from "./damage-log.js";
import { Pacer } from "./pacer.js";

const square = (x, y, side = 10) => new BRect(x, y, x + side - 1, y + side - 1);

test("neighbours merge, and distant changes stay apart", () => {
  const damage = new Damage();
  for (const area of [square(0, 0), square(500, 500), square(10, 0)]) damage.include(area);
  expect(damage.areas()).toEqual([square(500, 500), new BRect(0, 0, 19, 9)]);
});

test("any changes are covered by a dozen rectangles", () => {
  const area = fc.tuple(fc.nat(2000), fc.nat(2000), fc.integer({ min: 1, max: 99 }));
  const property = fc.property(fc.array(area, { size: "large" }), (given) => {
    const damage = new Damage();
    const areas = given.map((numbers) => square(...numbers));
    for (const area of areas) damage.include(area);
    expect(damage.areas().length).toBeLessThanOrEqual(12);
    expect(areas.every((area) => damage.areas().some((other) => other.contains(area)))).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test("the log tells what each recent version lacks, and forgets old ones", () => {
  const log = new DamageLog();
  const first = log.version;
  const change = (area) => {
    log.add(area);
    log.cut();
  };
  change(square(0, 0));
  change(square(500, 500));
  expect(log.since(first)).toEqual([square(0, 0), square(500, 500)]);
  expect(log.since(first + 1)).toEqual([square(500, 500)]);
  expect([log.hasNewsFor(first + 1), log.hasNewsFor(first + 2)]).toEqual([true, false]);
  for (let count = 0; count < 200; count++) change(square(0, 0));
  expect([first, log.version - 9, log.version + 1].map((n) => log.knows(n))).toEqual([
    false,
    true,
    false,
  ]);
});

test("however often it is asked, the pacer runs at most 60 times a second", ({
  onTestFinished,
}) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const runs = [];
  const pacer = new Pacer(() => runs.push(performance.now()));
  for (let ms = 0; ms < 3000; ms++) {
    pacer.request();
    vi.advanceTimersByTime(1);
  }
  expect(runs[1] - runs[0]).toBeLessThanOrEqual(1);
  expect(runs.length).toBeGreaterThan(165);
  expect(runs.slice(60).every((time, index) => time - runs[index] >= 1000)).toBe(true);
});
