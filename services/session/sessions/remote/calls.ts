// The calls that clients have yet to answer, and the replies that wait for them.
//
// A reply waits for the calls that its turn raised and for all later ones, never for earlier ones.
// A handler's own requests come later than its call, so they cannot wait for it: no deadlock.
import { randomInt } from "node:crypto";
import type { HookAnswer, HookCall } from "../../../../proto/hooks.js";
import { faultProblem, messageOf } from "../problem.js";

/** The client's end of some hooks. */
export interface Callee {
  readonly deadline: number;
  /** It has missed a deadline and not answered since, so nothing waits for it. */
  isStalled: boolean;
  /** How many of its calls are unanswered. */
  open: number;
  send(call: HookCall): void;
}

export interface Sequel {
  /** Runs in a turn. An answer is empty where the client has left. */
  answered?(answer: Omit<HookAnswer, "call">): void;
  overdue?(): void;
}

interface Call {
  readonly event: HookCall;
  readonly callee: Callee;
  readonly sequel: Sequel;
  /** Its place among all calls. It takes a new one when its handler goes on after a wait. */
  order: number;
  state: "due" | "parked" | "overdue" | "done";
  isSent: boolean;
  /** That of the turn which answers for its fault. */
  hold?: Hold;
}

interface Hold {
  readonly from: number;
  readonly faults: string[];
  release(): void;
}

export class Calls {
  readonly #open = new Map<number, Call>();
  readonly #holds = new Set<Hold>();
  /** Raised, or taken up again, in the turn that is under way. */
  #fresh: Call[] = [];
  /** The calls of one turn go out one after another, as a looper's messages do. */
  #unsent: Call[] = [];
  #latest: Call | undefined;
  #order = 0;
  /** An answer that was meant for the session's life before a restart must fit no new call. */
  #lastId = randomInt(2 ** 47);

  raise(callee: Callee, details: Omit<HookCall, "type" | "id">, sequel: Sequel = {}): void {
    const event: HookCall = { type: "call", id: ++this.#lastId, ...details };
    const state = callee.isStalled ? "overdue" : "due";
    const call: Call = { event, callee, sequel, order: ++this.#order, state, isSent: false };
    callee.open++;
    this.#open.set(event.id, call);
    this.#fresh.push(call);
  }

  /** An answer to an unknown call comes too late, and is dropped. */
  answer({ call: id, ...answer }: HookAnswer, report: (fault: Error) => void): void {
    const call = this.#open.get(id);
    if (!call) return;
    call.callee.isStalled = false;
    let { fault } = answer;
    try {
      this.#close(call, answer);
    } catch (error) {
      fault = messageOf(error);
    }
    if (fault === undefined) return;
    const detail = `A client's ${call.event.hook}: ${fault}`;
    call.hold?.faults.push(detail);
    report(new Error(detail));
  }

  /** For a client that has left. */
  abandon(callee: Callee): void {
    for (const call of this.#open.values()) if (call.callee === callee) this.#close(call, {});
  }

  /**
   * Lets replies go ahead of a handler while one of its requests waits. Whichever turn ends that
   * wait is then held for the rest of the handler. Returns what the request calls when it is back.
   */
  park(ids: readonly number[], until: Promise<unknown>): (() => void) | undefined {
    const candidates = ids.map((id) => this.#open.get(id));
    const call = candidates.find((each) => each && each.state !== "parked");
    if (!call) return undefined;
    call.state = "parked";
    call.callee.isStalled = false;
    const resume = (): void => {
      if (call.state !== "parked") return;
      call.state = "due";
      call.order = ++this.#order;
      this.#fresh.push(call);
    };
    until.then(resume, resume);
    // The handler awaits that request's reply, which therefore must not await the handler.
    return () => (this.#fresh = this.#fresh.filter((each) => each !== call));
  }

  /** At the end of each turn. Gives what its reply must wait for. */
  settle(): Promise<void> | undefined {
    const fresh = this.#fresh;
    if (fresh.length > 0) {
      this.#fresh = [];
      this.#sendAll();
      this.#unsent = fresh.filter(({ isSent }) => !isSent);
      // These may come from the very handler that is running, so they cannot wait for it.
      this.#latest = undefined;
    }
    const due = fresh.filter(({ state }) => state === "due");
    const held = due[0] && this.#hold(due[0].order, due);
    while (this.#latest?.state !== "due" && this.#unsent[0]) this.#send(this.#unsent.shift());
    for (const hold of this.#holds) if (!this.#isDueFrom(hold.from)) hold.release();
    return held;
  }

  /** The session has ended. Its clients still hear of its last moments. */
  end(): void {
    this.#unsent.push(...this.#fresh.splice(0));
    this.#sendAll();
    for (const hold of this.#holds) hold.release();
  }

  #hold(from: number, own: readonly Call[]): Promise<void> {
    const deadline = own.reduce((most, { callee }) => Math.max(most, callee.deadline), 0);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#expire(hold, own), deadline);
      const hold: Hold = {
        from,
        faults: [],
        release: () => {
          clearTimeout(timer);
          this.#holds.delete(hold);
          if (hold.faults.length > 0) reject(faultProblem(hold.faults));
          else resolve();
        },
      };
      for (const call of own) call.hold = hold;
      this.#holds.add(hold);
    });
  }

  #expire(hold: Hold, own: readonly Call[]): void {
    this.#sendAll();
    for (const call of own) {
      if (call.state !== "due" || call.hold !== hold) continue;
      call.state = "overdue";
      call.callee.isStalled = true;
      call.sequel.overdue?.();
    }
    hold.release();
  }

  #isDueFrom(order: number): boolean {
    for (const call of this.#open.values()) {
      if (call.state === "due" && call.order >= order) return true;
    }
    return false;
  }

  #sendAll(): void {
    for (const call of this.#unsent.splice(0)) this.#send(call);
  }

  #send(call: Call | undefined): void {
    if (!call || call.isSent || call.state === "done") return;
    call.isSent = true;
    this.#latest = call;
    call.callee.send(call.event);
  }

  #close(call: Call, answer: Omit<HookAnswer, "call">): void {
    this.#open.delete(call.event.id);
    call.state = "done";
    call.callee.open--;
    call.sequel.answered?.(answer);
  }
}
