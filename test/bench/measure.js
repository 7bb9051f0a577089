// Timing, and the table that the results go into.
import assert from "node:assert/strict";

export const isQuick = process.argv.includes("--quick");

const at = (sorted, share) =>
  sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];

export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return { median: at(sorted, 0.5), p99: at(sorted, 0.99), max: sorted.at(-1) };
}

/**
 * A piece of work: `run(n)` is timed, and `check(answer, n)` is not. `before(n)` sets a run up, and
 * `after(answer)` clears it away.
 */
async function sample({ before, run, check, after }, n) {
  await before?.(n);
  const start = performance.now();
  const answer = await run(n);
  const time = performance.now() - start;
  assert.ok(await check(answer, n), `Run ${n} gave a wrong answer: ${String(answer)}`);
  await after?.(answer);
  return time;
}

const ROUNDS = 10;

/**
 * Times several pieces of work in alternating rounds, so that a change in the machine's speed hits
 * them alike. A third as many runs again come first, to warm up. Times are milliseconds.
 */
export async function compare(runs, ...works) {
  const perRound = Math.ceil((isQuick ? runs / 10 : runs) / ROUNDS);
  const samples = works.map(() => []);
  const warmUp = Math.ceil(ROUNDS / 3);
  for (let round = 0; round < warmUp + ROUNDS; round++) {
    for (const [index, work] of works.entries()) {
      for (let run = 0; run < perRound; run++) {
        const time = await sample(work, round * perRound + run);
        if (round >= warmUp) samples[index].push(time);
      }
    }
  }
  return samples.map(summarize);
}

export async function time(runs, work) {
  return (await compare(runs, work))[0];
}

const digits = (value) => String(Number(value.toPrecision(value >= 100 ? 3 : 2)));

export const ms = (value) => `${digits(value)} ms`;
export const spread = ({ median, p99 }) => `${ms(median)} (${ms(p99)})`;
export const times = (ratio) => `${digits(ratio)}×`;

export function bytes(count) {
  const unit =
    ["B", "KB", "MB", "GB"].findLast((_, power) => Math.abs(count) >= 1000 ** power) ?? "B";
  return `${digits(count / 1000 ** ["B", "KB", "MB", "GB"].indexOf(unit))} ${unit}`;
}

export const verdict = (target, isMet) => `${target}: ${isMet ? "met" : "**missed**"}`;

/** Prints a Markdown table a row at a time. Returns the function that adds one. */
export function table(title, ...heads) {
  const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  print(...heads);
  print(...heads.map(() => "---"));
  return print;
}
