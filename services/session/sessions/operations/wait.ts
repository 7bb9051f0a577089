import { B_CANCELED, B_TIMED_OUT } from "../../../../proto/constants/status.js";
import { facts } from "../../../../proto/facts.js";
import { DEFAULT_WAIT_MS, type WaitResult } from "../../../../proto/protocol.js";
import { limits } from "../limits.js";
import { ProblemError } from "../problem.js";
import type { Session } from "../session.js";
import { type Sighting, type Watch, watchFor } from "./conditions.js";
import type { Operation } from "./operation.js";
import * as s from "./schemas.js";

/** Looks again after every turn, so that it needs no polling and misses no settled state. */
class Vigil {
  readonly result: Promise<WaitResult>;
  readonly #undo: (() => void)[] = [];

  constructor(
    session: Session,
    watch: Watch,
    first: Sighting & { met?: undefined },
    timeout: number,
    signal: AbortSignal,
  ) {
    let latest = first;
    this.result = new Promise((resolve, reject) => {
      const look = (): undefined => {
        try {
          const sighting = watch.look();
          if (!sighting.met) return void (latest = sighting);
          resolve(sighting.met);
        } catch (error) {
          reject(ProblemError.from(error));
        }
        this.stop();
      };
      const expire = () => {
        const detail = `Waited ${timeout} ms for ${watch.goal}. ${latest.found}`;
        reject(new ProblemError(B_TIMED_OUT, detail, { seen: latest.seen, found: latest.found }));
      };
      const cancel = () => reject(new ProblemError(B_CANCELED, "The wait was cancelled."));
      const timer = setTimeout(expire, timeout);
      if (signal.aborted) cancel();
      signal.addEventListener("abort", cancel);
      this.#undo.push(
        session.onSettled(look),
        () => clearTimeout(timer),
        () => signal.removeEventListener("abort", cancel),
      );
    });
  }

  stop(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }
}

export const wait: Operation<"wait"> = {
  summary: "Wait until a property has a value, an object exists or is gone, or a message is sent",
  access: "view",
  params: s.record({
    property: s.target,
    count: s.target,
    object: s.target,
    fact: { enum: [...Object.keys(facts), "count"], description: "What to look at in `object`." },
    equals: s.anyJson,
    not: s.anyJson,
    contains: s.anyJson,
    exists: s.target,
    gone: s.target,
    sent: { type: ["string", "integer"], description: "A message's code." },
    since: {
      type: ["integer", "string"],
      minimum: 0,
      pattern: "^previous$",
      description: 'An event\'s number, or "previous" for the latest request that sent anything.',
    },
    after: { ...s.count, description: "An event's number. Any later event will do." },
    strict: s.boolean,
    during: s.during,
    timeout: { ...s.count, maximum: limits.waitMs, description: "Milliseconds of real time." },
  }),
  result: s.record({ value: s.anyJson, message: s.message, event: s.count }),
  reads: true,
  run(params, { session, registry, caller }) {
    const signal = caller.signal();
    const isViewer = caller.grant.access === "view";
    return session.request(
      async (turn) => {
        const watch = watchFor(params, session, isViewer);
        const first = watch.look();
        if (first.met) return first.met;
        session.watchers.take(caller.grant, registry.limits);
        const vigil = new Vigil(session, watch, first, params.timeout ?? DEFAULT_WAIT_MS, signal);
        try {
          return await turn.stepAside(vigil.result);
        } catch (error) {
          // Closing its last window ends an application, and then every object is gone.
          if ("gone" in params && session.hasEnded) return {};
          throw error;
        } finally {
          vigil.stop();
          session.watchers.giveBack(caller.grant);
        }
      },
      isViewer ? undefined : params.during,
    );
  },
};
