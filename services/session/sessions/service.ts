import { setTimeout as delay } from "node:timers/promises";
import type { Logger } from "pino";
import { B_BAD_PORT_ID, B_NOT_SUPPORTED } from "../../../proto/constants/status.js";
import type { Access, SessionOperations } from "../../../proto/protocol.js";
import { StatusError } from "../../../proto/status.js";
import type { Store } from "../store/store.js";
import { Authority, demand, reach } from "./access.js";
import { Rates } from "./allowances.js";
import type { Apps } from "./apps.js";
import { Peers } from "./cluster/peers.js";
import type { Display } from "./display/display.js";
import { type Lifetimes, sweepIdle } from "./lifetimes.js";
import type { Limits } from "./limits.js";
import { Metrics } from "./metrics.js";
import { isServerOperation, isSessionOperation, operations, traitsOf } from "./operations/index.js";
import type { Call, Caller } from "./operations/operation.js";
import { invalid, unknownName, validate } from "./operations/validate.js";
import { uncertain } from "./persistence/failures.js";

import { Storage } from "./persistence/storage.js";
import { ProblemError } from "./problem.js";
import { NoSuchSession, Registry } from "./registry.js";
import { Router } from "./routing/router.js";
import type { Session } from "./session.js";
import { isSessionId } from "./tokens.js";

/** How long a shutdown waits for requests that are under way. */
const DRAIN_MS = 3000;

export interface ServiceOptions extends Lifetimes {
  /** Without one, sessions last only as long as the process. */
  readonly store: Store | undefined;
  /** The operator's, which a node shows to the others. */
  readonly token: string | undefined;
  readonly lease: number;
  readonly limits: Limits;
}

/** The one way in. Every transport ends here, so this is the place to check, log and forward. */
export class Service {
  readonly registry: Registry;
  readonly storage: Storage | undefined;
  readonly authority: Authority;
  readonly rates: Rates;
  readonly metrics: Metrics;
  /** Absent on a single server. */
  readonly peers: Peers | undefined;
  readonly #router: Router | undefined;
  readonly #apps: Apps;
  readonly #display: Display;
  readonly #log: Logger;
  readonly #stopSweeping: () => void;

  constructor(apps: Apps, display: Display, log: Logger, options: ServiceOptions) {
    const { store, token, lease, limits } = options;
    this.registry = new Registry(log, limits);
    this.rates = new Rates(limits);
    this.metrics = new Metrics(this.registry);
    this.#apps = apps;
    this.#display = display;
    this.#log = log;
    this.#stopSweeping = sweepIdle(this.registry, options);
    this.storage = this.registry.storage = store && new Storage(store, this.registry, apps, log);
    this.authority = new Authority(token, this.registry, this.storage);
    if (!store || !this.storage) return;

    this.peers =
      store.cluster && new Peers(store.cluster, { token, bodyBytes: limits.bodyBytes }, log);
    this.#router = new Router({
      storage: this.storage,
      peers: this.peers,
      // Enough to outwait the lease of an owner that has died, and then to load the session.
      patienceMs: 2 * lease + 5000,
      execute: (session, call, caller) => this.#execute(session, call, caller),
    });
  }

  /** Joins the cluster, if there is one. The other nodes will forward calls to this address. */
  async join(url: string): Promise<void> {
    await this.peers?.join(url, {
      lapsed: (reason) => this.storage?.lapse(reason),
      displaced: (id) => this.registry.named(id)?.end("closed"),
    });
  }

  /** Finishes what is under way, ends the ephemeral sessions, and leaves the others in the store. */
  async close(): Promise<void> {
    this.#stopSweeping();
    if (this.#router) {
      const drained = Promise.all([this.#router.close(), this.storage?.drain()]);
      await Promise.race([drained, delay(DRAIN_MS, undefined, { ref: false })]);
    }
    this.registry.close();
    this.peers?.close();
    await this.storage?.close();
  }

  /** Calls to one session run in the order they were made. Rejects only with a `ProblemError`. */
  async call(call: Call, caller: Caller): Promise<object> {
    const startedAt = performance.now();
    try {
      const result = await this.#run(call, caller);
      this.#note(call, caller, startedAt, result);
      return result;
    } catch (error) {
      const isSecret = error instanceof NoSuchSession && caller.grant.session;
      const failure = isSecret ? sessionGone() : ProblemError.from(error);
      this.#note(call, caller, startedAt, failure);
      throw failure;
    }
  }

  /** Logs nothing that the client wrote, since that could hold a token or a user's text. */
  #note(call: Call, caller: Caller, startedAt: number, outcome: object): void {
    const failure = outcome instanceof ProblemError ? outcome : undefined;
    const op = isSessionOperation(call.op) || isServerOperation(call.op) ? call.op : "unknown";
    const ms = performance.now() - startedAt;
    if (!call.forwarded) this.metrics.countCall(op, ms, failure?.problem);
    if (!failure?.cause && !this.#log.isLevelEnabled("info")) return;

    const { grant, requestId } = caller;
    const session = grant.session?.id ?? this.#idOf(call, outcome);
    const { status = 200, code, limit } = failure?.problem ?? {};
    const { access } = grant;
    const facts = {
      requestId,
      session,
      op,
      access,
      status,
      code,
      limit,
      ms: Number(ms.toFixed(2)),
    };
    if (failure?.cause) this.#log.error({ ...facts, err: failure.cause }, "An operation threw");
    else this.#log.info(facts, call.forwarded ? "Answered another node" : "Answered");
  }

  #idOf({ op, session }: Call, outcome: object): string | undefined {
    if (op === "create") return (outcome as { id?: string }).id;
    if (session === undefined) return undefined;
    return isSessionId(session) ? session : this.registry.find(session)?.identity.id;
  }

  #run(call: Call, caller: Caller): object | Promise<object> {
    const { registry, storage } = this;
    const { op, session, params = {} } = call;
    if (isSessionOperation(op)) {
      if (session === undefined) throw invalid([], `The operation "${op}" needs a session.`);
      const reached = reach(caller.grant, session);
      authorize(op, operations[op].access, caller);
      const routed = reached === session ? call : { ...call, session: reached };
      return (
        this.#router?.call(routed, caller) ?? this.#execute(registry.get(reached), routed, caller)
      );
    }
    if (isServerOperation(op)) {
      authorize(op, operations[op].access, caller);
      validate(operations[op].params, params);
      const context = { registry, storage, apps: this.#apps, caller };
      return runOnce(call, undefined, () => operations[op].run(params as never, context));
    }
    throw new StatusError(B_NOT_SUPPORTED, unknownName("operation", op, Object.keys(operations)));
  }

  /** On the node that has the session. Neither a result nor an error leaves before its commit. */
  async #execute(session: Session, call: Call, caller: Caller): Promise<object> {
    const { registry, storage } = this;
    const { op, params = {} } = call;
    const operation = operations[op as keyof SessionOperations];
    // Validation is what makes the parameters fit the operation, whichever it is.
    validate(operation.params, params);
    if (operation.accessFor) authorize(op, operation.accessFor(params as never), caller);
    const context = {
      session,
      registry,
      display: this.#display,
      authority: this.authority,
      caller,
    };
    const run = () => operation.run(params as never, context);
    session.requests.take(caller.grant, registry.limits);
    session.usage.calls++;
    try {
      // What a viewer asks can always run again, and must not even leave a receipt.
      return await Promise.resolve(
        caller.grant.access === "view" ? run() : runOnce(call, session, run),
      );
    } finally {
      session.requests.giveBack(caller.grant);
      session.usage.calls--;
      session.usage.idleSince = undefined;
      const commit = storage?.confirm(session);
      if (commit) await commit;
    }
  }
}

function authorize(op: string, needed: Access, { grant }: Caller): void {
  if (grant.access !== "operator") demand(needed, grant, `This use of "${op}"`);
}

function sessionGone(): ProblemError {
  return new ProblemError(B_BAD_PORT_ID, "This token's session has ended.");
}

/** Answers a repeated request from its receipt, and refuses one that could have none. */
function runOnce(
  { op, ticket }: Call,
  session: Session | undefined,
  run: () => object | Promise<object>,
): object | Promise<object> {
  if (!ticket) return run();
  const { reads, streams, unrepeatable } = traitsOf(op);
  if (reads ?? streams) return run();
  if (session?.receipts && !unrepeatable) {
    return session.receipts.once(ticket, session.queue.entered, () => Promise.resolve(run()));
  }
  if (ticket.firstSentAt === undefined) return run();
  throw uncertain("The connection was lost for good.");
}
