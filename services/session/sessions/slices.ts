import { setImmediate as nextMacrotask } from "node:timers/promises";
import type { Steps } from "../kit/host.js";
import { limits } from "./limits.js";
import type { Queue } from "./queue.js";

function runSlice<T>(steps: Steps<T>): IteratorResult<undefined, T> {
  const deadline = performance.now() + limits.sliceMs;
  let step = steps.next();
  while (!step.done && performance.now() < deadline) step = steps.next();
  return step;
}

/**
 * Does work that belongs to no session, and lets the sessions run between its slices. What fits in
 * one slice is done at once. The rest takes turns in `queue`, so that its memory does not add up.
 */
export function inSlices<T>(steps: Steps<T>, queue: Queue): T | Promise<T> {
  const first = runSlice(steps);
  return first.done ? first.value : finishInSlices(steps, queue);
}

async function finishInSlices<T>(steps: Steps<T>, queue: Queue): Promise<T> {
  await queue.enter();
  try {
    for (;;) {
      await nextMacrotask();
      const step = runSlice(steps);
      if (step.done) return step.value;
    }
  } finally {
    queue.leave();
  }
}
