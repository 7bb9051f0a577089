import { setTimeout as delay } from "node:timers/promises";
import type { Logger } from "pino";
import { B_NOT_SUPPORTED } from "../../../proto/constants/status.js";
import type { SessionOperations } from "../../../proto/protocol.js";
import { StatusError } from "../../../proto/status.js";
import type { Store } from "../store/store.js";
import type { Apps } from "./apps.js";
import { Peers } from "./cluster/peers.js";
import type { Display } from "./display/display.js";
import { type Lifetimes, sweepIdle } from "./lifetimes.js";
import { isServerOperation, isSessionOperation, operations, traitsOf } from "./operations/index.js";
import type { Call, Caller } from "./operations/operation.js";
import { invalid, unknownName, validate } from "./operations/validate.js";
import { uncertain } from "./persistence/failures.js";
import type { Receipts } from "./persistence/receipts.js";
import { Storage } from "./persistence/storage.js";
import { ProblemError } from "./problem.js";
import { Registry } from "./registry.js";
import { Router } from "./routing/router.js";
import type { Session } from "./session.js";

/** How long a shutdown waits for requests that are under way. */
const DRAIN_MS = 3000;

export interface ServiceOptions extends Lifetimes {
  /** Without one, sessions last only as long as the process. */
  readonly store: Store | undefined;
  /** The operator's, which a node shows to the others. */
  readonly token: string | undefined;
  readonly lease: number;
}

/** The one way in. Every transport ends here, so this is the place to check, log and forward. */
export class Service {
  readonly registry: Registry;
  readonly storage: Storage | undefined;
  /** Absent on a single server. */
  readonly peers: Peers | undefined;
  readonly #router: Router | undefined;
  readonly #apps: Apps;
  readonly #display: Display;
  readonly #log: Logger;
  readonly #stopSweeping: () => void;

  constructor(apps: Apps, display: Display, log: Logger, options: ServiceOptions) {
    const { store, token, lease } = options;
    this.registry = new Registry(log);
    this.#apps = apps;
    this.#display = display;
    this.#log = log;
    this.#stopSweeping = sweepIdle(this.registry, options);
    if (!store) return;

    this.storage = this.registry.storage = new Storage(store, this.registry, apps, log);
    this.peers = store.cluster && new Peers(store.cluster, token, log);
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
    try {
      return await this.#run(call, caller);
    } catch (error) {
      const failure = ProblemError.from(error);
      const { op, session } = call;
      if (failure.cause) this.#log.error({ err: failure.cause, op, session }, "An operation threw");
      throw failure;
    }
  }

  #run(call: Call, caller: Caller): object | Promise<object> {
    const { registry, storage } = this;
    const { op, session, params = {} } = call;
    if (isSessionOperation(op)) {
      if (session === undefined) throw invalid([], `The operation "${op}" needs a session.`);
      return this.#router?.call(call, caller) ?? this.#execute(registry.get(session), call, caller);
    }
    if (isServerOperation(op)) {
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
    const context = { session, registry, display: this.#display, caller };
    session.usage.calls++;
    try {
      return await runOnce(call, session.receipts, () => operation.run(params as never, context));
    } finally {
      session.usage.calls--;
      session.usage.idleSince = undefined;
      const commit = storage?.confirm(session);
      if (commit) await commit;
    }
  }
}

/** Answers a repeated request from its receipt, and refuses one that could have none. */
function runOnce(
  { op, ticket }: Call,
  receipts: Receipts | undefined,
  run: () => object | Promise<object>,
): object | Promise<object> {
  if (!ticket) return run();
  const { reads, streams, unrepeatable } = traitsOf(op);
  if (reads ?? streams) return run();
  if (receipts && !unrepeatable) return receipts.once(ticket, () => Promise.resolve(run()));
  if (ticket.firstSentAt === undefined) return run();
  throw uncertain("The connection was lost for good.");
}
