import { B_NO_MEMORY } from "../../../../proto/constants/status.js";
import type { HookAnswer, HookParams } from "../../../../proto/hooks.js";
import type { Outcome } from "../../kit/host.js";
import { limits } from "../limits.js";
import type { Caller } from "../operations/operation.js";
import { ProblemError } from "../problem.js";
import type { EndReason, Session } from "../session.js";
import { Calls } from "./calls.js";
import { Hooking } from "./hooking.js";

/** The hooks that clients have on a session's objects. A session without any has none of this. */
export class RemoteHooks {
  readonly calls = new Calls();
  readonly #session: Session;
  readonly #hookings = new Map<Hooking, Caller>();
  readonly #stopListening: (() => void)[];

  private constructor(session: Session) {
    this.#session = session;
    this.#stopListening = [
      session.onSettled((outcome) => this.#settle(outcome)),
      session.onEnd((reason) => this.#end(reason)),
    ];
  }

  static of(session: Session): RemoteHooks {
    return (session.remoteHooks ??= new RemoteHooks(session));
  }

  /** In a turn. The hooks stay until the signal aborts, or their object leaves the session. */
  add(params: HookParams, caller: Caller, signal: AbortSignal): void {
    const session = this.#session;
    if (this.#hookings.size >= limits.hooks.objects) {
      const detail = `That would pass the limit of ${limits.hooks.objects} hooks in a session.`;
      throw new ProblemError(B_NO_MEMORY, detail);
    }
    const hooking = session.desktop.run(
      () => new Hooking(session.desktop, this.calls, params, (call) => caller.push?.(call)),
    );
    this.#hookings.set(hooking, caller);
    signal.addEventListener("abort", () => {
      session.request(() => this.#remove(hooking)).catch(() => undefined);
    });
  }

  /** In a turn. */
  answer(answer: HookAnswer): void {
    const session = this.#session;
    session.desktop.run(() => this.calls.answer(answer, (fault) => session.reportFault(fault)));
  }

  #settle(outcome: Outcome): Promise<void> | undefined {
    for (const hooking of this.#hookings.keys()) {
      hooking.follow(outcome);
      const isFlooded = hooking.isStalled && hooking.open > limits.hooks.unanswered;
      if (hooking.isSpent || isFlooded) this.#dismiss(hooking);
    }
    const held = this.calls.settle();
    if (this.#hookings.size > 0) return held;
    for (const stop of this.#stopListening) stop();
    this.#session.remoteHooks = undefined;
    return held;
  }

  #end(reason: EndReason): void {
    this.calls.end();
    for (const caller of this.#hookings.values()) caller.push?.({ id: 0, type: "ended", reason });
    this.#hookings.clear();
  }

  #dismiss(hooking: Hooking): void {
    this.#hookings.get(hooking)?.push?.({ id: 0, type: "ended", reason: "closed" });
    this.#remove(hooking);
  }

  #remove(hooking: Hooking): void {
    if (!this.#hookings.delete(hooking)) return;
    hooking.uninstall();
    this.#session.desktop.run(() => this.calls.abandon(hooking));
  }
}
