import { randomUUID } from "node:crypto";
import { bodyFromJson } from "../../../../proto/envelope/json.js";
import { PROTOCOL_VERSION, type SessionInfo } from "../../../../proto/protocol.js";
import { covers } from "../../sessions/access.js";
import type { Caller } from "../../sessions/operations/operation.js";
import { ProblemError } from "../../sessions/problem.js";
import type { Service } from "../../sessions/service.js";
import { type Body, textIn } from "./arguments.js";
import { OPTIONS_KEY, wishesFrom } from "./capabilities.js";
import { Driver, type DriverState } from "./driver.js";
import { WebDriverError } from "./errors.js";

/** Clients that crash never end theirs, so past this many the one unused for longest is forgotten. */
const MOST_DRIVERS = 10_000;

/** The WebDriver sessions of this server. */
export class Drivers {
  readonly #service: Service;
  readonly #states = new Map<string, DriverState>();

  constructor(service: Service) {
    this.#service = service;
  }

  async create(body: Body, caller: Caller): Promise<object> {
    const { options, timeouts, prompts, unhandledPromptBehavior } = wishesFrom(body);
    const owns = !("session" in options);
    const call = owns
      ? { op: "create", params: { ephemeral: true, ...bodyFromJson({ ...options }) } }
      : { op: "describe", session: textIn(options, "session") };
    const info = (await this.#service.call(call, caller).catch(notCreated)) as SessionInfo;

    const state: DriverState = {
      ...{
        id: this.#service.peers?.mark(randomUUID()) ?? randomUUID(),
        grant: caller.grant,
        session: info.id,
        owns,
        prompts,
        timeouts,
      },
      ...{
        seen: new Set(),
        heldKeys: new Set(),
        heldButtons: new Set(),
        pointer: [0, 0],
        window: "",
      },
    };
    const page = await new Driver(state, this.#service, caller).page();
    const windows = page.windows();
    state.window = String(
      (windows.find((node) => !page.is(node, "BAlert")) ?? windows[0])?.id ?? "",
    );
    this.#remember(state);

    const capabilities = {
      browserName: "behest",
      browserVersion: PROTOCOL_VERSION,
      platformName: "beos",
      setWindowRect: true,
      timeouts,
      unhandledPromptBehavior,
      [OPTIONS_KEY]: { session: info.id, name: info.name, dashboardUrl: info.dashboardUrl },
    };
    return { sessionId: state.id, capabilities };
  }

  /** Asks the session first, which checks that it still lives. */
  async get(id: string, caller: Caller): Promise<Driver> {
    const state = this.#states.get(id);
    if (!state || !covers(caller.grant, state.grant))
      throw new WebDriverError("invalid session id", `No WebDriver session has the id "${id}".`);
    const driver = new Driver(state, this.#service, caller);
    await driver.call("describe", {});
    this.#remember(state);
    return driver;
  }

  /** A session that has quit by itself is no reason to fail a client's clean-up. */
  async delete(id: string, caller: Caller): Promise<void> {
    const state = this.#states.get(id);
    const isCallers = state && covers(caller.grant, state.grant);
    try {
      const driver = await this.get(id, caller);
      if (driver.state.owns) await driver.call("close", {});
      else if (driver.state.heldKeys.size + driver.state.heldButtons.size > 0)
        await driver.input({ type: "release" });
    } catch (error) {
      if (!isCallers || WebDriverError.from(error).code !== "invalid session id") throw error;
    }
    this.#states.delete(id);
  }

  #remember(state: DriverState): void {
    this.#states.delete(state.id);
    this.#states.set(state.id, state);
    const [oldest = ""] = this.#states.keys();
    if (this.#states.size > MOST_DRIVERS) this.#states.delete(oldest);
  }
}

function notCreated(error: unknown): never {
  const { detail, status } = ProblemError.from(error).problem;
  throw new WebDriverError(
    "session not created",
    detail,
    undefined,
    [401, 403, 429].includes(status) ? status : undefined,
  );
}
