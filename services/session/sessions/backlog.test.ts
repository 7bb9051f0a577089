import { expect, test } from "vitest";
import { Backlog } from "./backlog.js";

test("it keeps the latest items within its count, however many pass through", () => {
  const backlog = new Backlog({ items: 3, bytes: Infinity });
  for (let n = 1; n <= 100; n++) {
    backlog.push(n, 1);
    expect(backlog.after(0)).toEqual([n - 2, n - 1, n].filter((kept) => kept > 0));
  }
  expect([backlog.dropped, backlog.last, backlog.after(99), backlog.after(200)]).toEqual([
    97,
    100,
    [100],
    [],
  ]);
});

test("it keeps within its bytes, but always has the latest", () => {
  const backlog = new Backlog({ items: 100, bytes: 10 });
  for (const item of ["a", "b", "c"]) backlog.push(item, 4);
  expect(backlog.after(0)).toEqual(["b", "c"]);
  backlog.push("huge", 50);
  expect(backlog.after(0)).toEqual(["huge"]);
});

test("it drops what a reader has had, and numbers on from where it was started", () => {
  const backlog = new Backlog({ items: 100, bytes: 100 }, 40);
  for (const item of ["a", "b", "c"]) backlog.push(item, 1);
  backlog.dropThrough(42);
  expect(backlog.after(0)).toEqual(["c"]);
  backlog.dropThrough(99);
  expect([backlog.dropped, backlog.last]).toEqual([43, 43]);
});
