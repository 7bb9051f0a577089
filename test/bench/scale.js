// Many sessions in one process: their memory, their fairness, and what they leave behind.
import { Client } from "behest";
import { formDocument } from "./form.js";
import { bytes, isQuick, ms, summarize, table, time, times, verdict } from "./measure.js";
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

/** The heaviest request of each kind that the default limits allow. */
function heavyRequests({ openForm }, big) {
  const close = async (session) => (await session).close();
  const text = "A line of some forty characters of text.\n".repeat(100_000);
  return {
    "Opening 5,000 views": () => close(openForm({ document: formDocument({ views: 5000 }) })),
    "The tree of 5,000 views": () => big.tree(),
    "A fork of 5,000 views": () => close(big.fork()),
    "Opening 100,000 list rows": () =>
      close(openForm({ document: formDocument({ listRows: 100_000 }) })),
    "Setting 4 MB of text": () => big.window("Form").textView("notes").setText(text),
    "A screenshot at scale 3": () => big.screenshot({ scale: 3 }),
  };
}

async function fairness(row, server) {
  const client = new Client({ url: server.url });
  const { run } = read(client.session((await server.openForm()).id));
  const big = await server.openForm({ document: formDocument({ views: 5000 }) });
  for (const [name, heavy] of Object.entries(heavyRequests(server, big))) {
    const delays = [];
    for (let round = 0; round < (isQuick ? 1 : 5); round++) {
      let isDone = false;
      const done = heavy().finally(() => (isDone = true));
      let longest = 0;
      while (!isDone) {
        const start = performance.now();
        await run();
        longest = Math.max(longest, performance.now() - start);
      }
      await done;
      delays.push(longest);
    }
    const { median } = summarize(delays);
    row(
      `Another session's longest wait. ${name}`,
      ms(median),
      verdict("under 100 ms", median < 100),
    );
  }
  client.close();
}

export async function scale() {
  const row = table("Many sessions", "Work", "Found", "Target");
  for (const part of [manySessions, fairness, churn])
    await withBehest((server) => part(row, server));
}
