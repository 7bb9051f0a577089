import type { Desktop } from "../../kit/host.js";
import type { Session } from "../session.js";

/**
 * Records between two requests, when nothing is half done. A drawing hook that throws would fail
 * an ordinary request. Here it has spoilt one view, and the log and the events have told of it.
 */
export async function recordSettled<T>(
  session: Session,
  record: (desktop: Desktop) => T,
): Promise<T> {
  let recorded = undefined as { value: T } | undefined;
  try {
    return await session.request(async (turn) => {
      await turn.settle();
      recorded = { value: record(turn.desktop) };
      return recorded.value;
    });
  } catch (error) {
    if (recorded) return recorded.value;
    throw error;
  }
}
