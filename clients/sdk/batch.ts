import { bodyFromJson, bodyToJson } from "../../proto/envelope/json.js";
import type { BatchCall, Invoked, Result } from "../../proto/protocol.js";
import { BehestError } from "./errors.js";

interface Entry {
  readonly call: BatchCall;
  readonly resolve: (result: object) => void;
  readonly reject: (error: unknown) => void;
}

function notRun(detail: string): BehestError {
  return new BehestError({ title: "Failed Dependency", status: 424, code: "B_CANCELED", detail });
}

const isNotRun = (error: unknown): boolean => error instanceof BehestError && error.status === 424;

/** Calls that are collected to go in one request. Each still has a promise of its own. */
export class Batch {
  readonly #entries: Entry[] = [];

  add(op: string, params: object): Promise<object> {
    const call = { op, params: bodyToJson(params) } as BatchCall;
    return new Promise((resolve, reject) => this.#entries.push({ call, resolve, reject }));
  }

  /** Settles every call's promise, and never rejects. */
  async send(request: (calls: BatchCall[]) => Promise<Result<"batch">>): Promise<void> {
    try {
      this.#resolve(await request(this.#entries.map(({ call }) => call)));
    } catch (error) {
      const {
        results = [],
        invoked = [],
        path,
      } = error instanceof BehestError ? error.problem : {};
      this.#resolve({ results, invoked });
      const failed = path?.[0] === "calls" ? path[1] : undefined;
      this.#entries.forEach(({ reject }, index) => {
        const isCulprit = typeof failed !== "number" || index === failed;
        reject(isCulprit ? error : notRun(`It did not run, because calls[${failed}] failed.`));
      });
    }
  }

  #resolve({ results, invoked }: { results: object[] } & Invoked): void {
    results.forEach((result, index) => {
      const body = bodyFromJson(result as Record<string, unknown>);
      const entry = this.#entries[index];
      const sends = entry?.call.op !== "tree" && entry?.call.op !== "count";
      entry?.resolve(sends ? { ...body, invoked } : body);
    });
  }
}

/** Like `Promise.all`, but it throws the failure itself, and not that of a call that it stopped. */
export async function allOrCulprit<T extends readonly unknown[]>(
  promises: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  for (const outcome of await Promise.allSettled(promises)) {
    if (outcome.status === "rejected" && !isNotRun(outcome.reason)) throw outcome.reason;
  }
  return Promise.all(promises);
}
