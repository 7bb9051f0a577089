import type { Peers } from "../cluster/peers.js";
import { traitsOf } from "../operations/index.js";
import type { Call, Caller } from "../operations/operation.js";
import { misdirected } from "../persistence/failures.js";
import { Unloadable } from "../persistence/loader.js";
import type { Storage } from "../persistence/storage.js";
import { messageOf } from "../problem.js";
import { shuttingDown } from "../registry.js";
import { Session } from "../session.js";
import { Errand, type ErrandListener, type Place } from "./errand.js";
import { Route } from "./route.js";
import { Tickets } from "./tickets.js";

/** How often the routes that nothing uses are forgotten. */
const FORGET_MS = 10_000;

export interface RouterOptions {
  readonly storage: Storage;
  /** Absent on a single server. */
  readonly peers: Peers | undefined;
  readonly patienceMs: number;
  /** Runs a call on a session that is live here. */
  readonly execute: (session: Session, call: Call, caller: Caller) => Promise<object>;
}

/** Takes each call to its session, which may have to be loaded or be on another node. */
export class Router implements ErrandListener {
  readonly #options: RouterOptions;
  /** By the reference that the calls give. */
  readonly #routes = new Map<string, Route>();
  /** Apart from the others, since a forwarded call is never forwarded again. */
  readonly #forwardedRoutes = new Map<string, Route>();
  readonly #tickets = new Tickets();
  readonly #timer = setInterval(() => this.#forgetIdle(), FORGET_MS).unref();
  #isClosing = false;

  constructor(options: RouterOptions) {
    this.#options = options;
  }

  call(call: Call, caller: Caller): Promise<object> {
    const { storage, peers, execute } = this.#options;
    if (this.#isClosing) return this.#turnAway(call);
    const reference = call.session ?? "";
    const isQueued = this.#routesFor(call).get(reference)?.isIdle === false;
    const session = isQueued ? undefined : storage.live(reference);
    if (session && !session.keeper) return execute(session, call, caller);

    const needsTicket = peers && !call.ticket && !traitsOf(call.op).reads;
    const ticketed = needsTicket ? { ...call, ticket: this.#tickets.issue() } : call;
    const errand = new Errand(ticketed, caller, this);
    if (session) errand.start(this.#here(session));
    else this.#enqueue(errand);
    return errand.result;
  }

  interrupted(errand: Errand): void {
    if (!this.#isClosing) this.#enqueue(errand);
    else if (!this.#isRepeatable(errand.call)) errand.fail(shuttingDown());
  }

  finished(errand: Errand): void {
    const { call } = errand;
    this.#tickets.redeem(call.ticket);
    this.#routesFor(call)
      .get(call.session ?? "")
      ?.remove(errand);
  }

  /** Takes no more calls. Resolves when the changes that it has passed on are answered. */
  close(): Promise<void> {
    this.#isClosing = true;
    clearInterval(this.#timer);
    return this.#tickets.allRedeemed();
  }

  /** A client that repeats requests gets no answer. It will ask again once its socket has closed. */
  #turnAway(call: Call): Promise<object> {
    if (call.forwarded) return Promise.reject(misdirected("The node is shutting down."));
    return this.#isRepeatable(call) ? new Promise(() => undefined) : Promise.reject(shuttingDown());
  }

  #isRepeatable({ ticket }: Call): boolean {
    return ticket !== undefined && !this.#tickets.isOwn(ticket);
  }

  #enqueue(errand: Errand): void {
    const { call } = errand;
    const [routes, reference] = [this.#routesFor(call), call.session ?? ""];
    let route = routes.get(reference);
    if (!route) {
      const locate = () => this.#locate(reference, call.forwarded === true);
      routes.set(reference, (route = new Route({ locate, patienceMs: this.#options.patienceMs })));
    }
    const { reads, streams } = traitsOf(call.op);
    if (reads ?? streams) errand.signal();
    route.add(errand);
  }

  async #locate(reference: string, isForwarded: boolean): Promise<Place | undefined> {
    const { storage, peers } = this.#options;
    if (this.#isClosing) return this.#nowhere();
    const found = await storage.locate(reference).catch((error: unknown) => {
      // The sender must look again: the name may have passed on, or only this node lacks the store.
      throw isForwarded ? misdirected(messageOf(error)) : error;
    });
    if (found instanceof Session) return this.#here(found);
    if (found instanceof Unloadable) return this.#shelf(found);
    if (found && isForwarded) throw misdirected("Another node has the session.");
    return found && peers?.placeOf(found);
  }

  #here(session: Session): Place {
    const run = (call: Call, caller: Caller) => this.#options.execute(session, call, caller);
    return { isRemote: false, mayMove: session.keeper !== undefined, run };
  }

  /** All that can be done with such a session is to close it. */
  #shelf({ id, refusal }: Unloadable): Place {
    const run = async ({ op }: Call) => {
      if (op !== "close") throw refusal;
      await this.#options.storage.discard(id);
      return {};
    };
    return { isRemote: false, mayMove: false, run };
  }

  #nowhere(): Place {
    return { isRemote: false, mayMove: false, run: (call) => this.#turnAway(call) };
  }

  #routesFor({ forwarded }: Call): Map<string, Route> {
    return forwarded ? this.#forwardedRoutes : this.#routes;
  }

  #forgetIdle(): void {
    for (const routes of [this.#routes, this.#forwardedRoutes]) {
      for (const [reference, route] of routes) if (route.isIdle) routes.delete(reference);
    }
  }
}
