// Many sessions in one process: their memory, and what they leave behind.
import { bytes, isQuick, ms, table, time, times, verdict } from "./measure.js";
import { openMany, read, withBehest } from "./work.js";

async function manySessions(row, { openForm, memory }) {
  const count = isQuick ? 500 : 10_000;
  const alone = await time(30_000, read(await openForm()));
  const reads = (await openMany(count - 1, openForm)).map(read);
  const { rss } = await memory();
  row(`${count} live sessions: memory`, bytes(rss), verdict("under 2 GB", rss < 2e9));
  // The stride is a prime, so that every session is read in turn and none is warm in a cache.
  const crowded = await time(30_000, {
    run: (n) => reads[(n * 7919) % reads.length].run(),
    check: (value) => value === 0,
  });
  const ratio = crowded.p99 / alone.p99;
  const found = `${ms(crowded.p99)}, against ${ms(alone.p99)} with one: ${times(ratio)}`;
  row(`${count} live sessions: p99 of a read`, found, verdict("2×", ratio <= 2));
}

async function churn(row, { openForm, memory }) {
  const count = isQuick ? 1000 : 100_000;
  const cycle = async (total) => {
    for (let made = 0; made < total; made += 50) {
      await Promise.all((await openMany(50, openForm)).map((session) => session.close()));
    }
    return (await memory()).heapUsed;
  };
  // Compiled code and caches come first, and stay.
  const before = await cycle(count / 20);
  const after = await cycle(count);
  const found = `from ${bytes(before)} to ${bytes(after)}`;
  row(
    `The heap, after ${count} sessions are made and closed`,
    found,
    verdict("within 1 MB", after - before < 1e6),
  );
}

export async function scale() {
  const row = table("Many sessions", "Work", "Found", "Target");
  for (const part of [manySessions, churn]) await withBehest((server) => part(row, server));
}
