import type { Logger } from "pino";
import { B_NOT_SUPPORTED } from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import type { Apps } from "./apps.js";
import type { Display } from "./display/display.js";
import { isServerOperation, isSessionOperation, operations } from "./operations/index.js";
import type { Caller } from "./operations/operation.js";
import { invalid, unknownName, validate } from "./operations/validate.js";
import { ProblemError } from "./problem.js";
import { Registry } from "./registry.js";

/** A request as it came in: nothing about it is checked yet. */
export interface Call {
  readonly op: string;
  /** An id, a name or a signature. */
  readonly session?: string | undefined;
  readonly params?: unknown;
}

/** The one way in. Every transport ends here, so this is the place to check, log and forward. */
export class Service {
  readonly registry: Registry;
  readonly #apps: Apps;
  readonly #display: Display;
  readonly #log: Logger;

  constructor(apps: Apps, display: Display, log: Logger) {
    this.registry = new Registry(log);
    this.#apps = apps;
    this.#display = display;
    this.#log = log;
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

  #run({ op, session, params = {} }: Call, caller: Caller): object | Promise<object> {
    const { registry } = this;
    // Validation is what makes the parameters fit the operation, whichever it is.
    if (isSessionOperation(op)) {
      if (session === undefined) throw invalid([], `The operation "${op}" needs a session.`);
      const context = { session: registry.get(session), registry, display: this.#display, caller };
      validate(operations[op].params, params);
      return operations[op].run(params as never, context);
    }
    if (isServerOperation(op)) {
      validate(operations[op].params, params);
      return operations[op].run(params as never, { registry, apps: this.#apps, caller });
    }
    throw new StatusError(B_NOT_SUPPORTED, unknownName("operation", op, Object.keys(operations)));
  }
}
