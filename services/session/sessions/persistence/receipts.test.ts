import { expect, test, vi } from "vitest";
import { limits } from "../limits.js";
import { Receipts } from "./receipts.js";

/** Receipts with the records that they have written, and a way to load those again. */
function keep(records = new Map(), forgottenAt = 0) {
  const receipts = new Receipts({ records, head: { forgottenAt } });
  const run = vi.fn(async () => ({ run: run.mock.calls.length }));
  return {
    run,
    records,
    ask: async (ticket) => receipts.once({ client: "a", oldest: 1, ...ticket }, ticket.id, run),
    commit: (published = Infinity) => receipts.writeTo(records, published),
    reload: () => keep(records, receipts.forgottenAt),
  };
}

test("a repeat that arrives while its request runs shares that reply", async () => {
  const { ask } = keep();
  const replies = await Promise.all([ask({ id: 1 }), ask({ id: 1 }), ask({ id: 1, client: "b" })]);
  expect(replies).toEqual([{ run: 1 }, { run: 1 }, { run: 2 }]);
});

test("a request that is still queued at a commit leaves no receipt, and so runs after a crash", async () => {
  const before = keep();
  for (const id of [1, 2]) await before.ask({ id });
  before.commit(2);
  const { ask, run } = before.reload();
  for (const id of [1, 2]) await ask({ id });
  expect(run).toHaveBeenCalledOnce();
});

test("a client that awaits each reply needs one record", async () => {
  const { ask, commit, records } = keep();
  for (let id = 1; id <= 50; id++) {
    await ask({ id, oldest: id });
    commit();
  }
  expect([...records.keys()]).toEqual(["receipt:0"]);
});

test("a request that a paused node delivers after its client has moved on does not run", async () => {
  const before = keep();
  for (const id of [1, 2]) await before.ask({ id, oldest: id });
  before.commit();
  const { ask, run } = before.reload();
  await expect(ask({ id: 1 })).rejects.toThrow(/may or may not have run/);
  expect(run).not.toHaveBeenCalled();
});

test("a request that was under way, or whose reply is long, is not run again", async () => {
  const before = keep();
  before.run.mockReturnValueOnce(new Promise(() => undefined));
  before.run.mockResolvedValueOnce({ text: "x".repeat(limits.receipts.replyBytes) });
  void before.ask({ id: 1 });
  await before.ask({ id: 2 });
  before.commit();
  const { ask, run } = before.reload();
  for (const id of [1, 2]) await expect(ask({ id })).rejects.toThrow(/reply was not kept/);
  expect(run).not.toHaveBeenCalled();
});

test("past the limit, a repeat whose receipt may be gone is refused, and a new request runs", async () => {
  const before = keep();
  const firstSentAt = Date.now();
  for (let n = 0; n <= limits.receipts.items; n++) await before.ask({ id: 1, client: `c${n}` });
  before.commit();
  expect(before.records.size).toBe(limits.receipts.items);
  const { ask } = before.reload();
  await expect(ask({ id: 1, client: "c0", firstSentAt })).rejects.toThrow(/too long ago/);
  expect(await ask({ id: 2, client: "c0" })).toEqual({ run: 1 });
});
