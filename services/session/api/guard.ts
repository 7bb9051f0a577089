// Runs before every route and upgrade, and before a body is read. It settles who is asking.
// Whether they may do what they ask is for `Service.call` to say.
import type { Socket } from "node:net";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { demand, type Grant } from "../sessions/access.js";
import { PEER_ROUTE } from "../sessions/cluster/forwarding.js";
import { overLimit } from "../sessions/limits.js";
import { ProblemError } from "../sessions/problem.js";
import type { Service } from "../sessions/service.js";
import { isSameSecret } from "../sessions/tokens.js";
import { tokenOf } from "./credentials.js";
import { originCheck, type OriginOptions } from "./origins.js";

declare module "fastify" {
  interface FastifyRequest {
    /** Set on every route that is not open. */
    grant: Grant;
  }
}

/** They hold nothing about any session. Every other route needs a token. */
const OPEN_ROUTES = new Set([
  "/healthz",
  "/readyz",
  "/openapi.json",
  "/schema/document.json",
  "/",
  "/sessions/:session",
  "/assets/*",
]);

/** They do not go through an operation that could say so. */
const OPERATOR_ROUTES = new Set(["/metrics", PEER_ROUTE]);

/** A busy server must still be able to say how it is, and to hear from the other nodes. */
const UNLIMITED_ROUTES = new Set(["/healthz", "/readyz", ...OPERATOR_ROUTES]);

class Guard {
  readonly #service: Service;
  readonly #checkOrigin: (request: FastifyRequest) => void;
  /** The session token that each connection showed last, which saves hashing it again. */
  readonly #known = new WeakMap<Socket, { token: string; grant: Grant }>();
  readonly #surplus = new WeakSet<Socket>();
  connections = 0;

  constructor(service: Service, options: OriginOptions) {
    this.#service = service;
    this.#checkOrigin = originCheck(options);
  }

  /** One past the limit is let in far enough to be told so. */
  connect(socket: Socket): void {
    if (++this.connections > this.#service.registry.limits.connections) this.#surplus.add(socket);
    socket.once("close", () => this.connections--);
  }

  /** Throws or rejects to refuse. Gives a promise only where a session must be looked up. */
  admit(request: FastifyRequest, reply: FastifyReply): Promise<void> | undefined {
    const route = request.routeOptions.url;
    this.#checkOrigin(request);
    if (!UNLIMITED_ROUTES.has(route ?? "")) this.#checkLoad(request, reply);
    if (route === undefined || OPEN_ROUTES.has(route)) return undefined;

    const { socket } = request;
    const token = tokenOf(request.headers, isWebDriver(request));
    const grant = this.#service.authority.operatorGrant(token) ?? this.#recall(socket, token);
    if (!grant) return this.#lookUp(socket, token).then((found) => accept(request, route, found));
    accept(request, route, grant);
    return undefined;
  }

  refuse(error: unknown, request: FastifyRequest, reply: FastifyReply): ProblemError {
    const failure = ProblemError.from(error);
    const { status, limit } = failure.problem;
    const challenge = isWebDriver(request) ? 'Basic realm="Behest"' : "Bearer";
    if (status === 401) void reply.header("www-authenticate", challenge);
    this.#service.metrics.countRefusal(failure.problem);
    request.log.info({ route: request.routeOptions.url, ip: request.ip, status, limit }, "Refused");
    return failure;
  }

  #checkLoad(request: FastifyRequest, reply: FastifyReply): void {
    if (this.#surplus.has(request.socket)) {
      void reply.header("connection", "close");
      throw overLimit("connections", this.#service.registry.limits);
    }
    this.#service.rates.count(request.ip);
  }

  async #lookUp(socket: Socket, token: string | undefined): Promise<Grant> {
    const grant = await this.#service.authority.sessionGrant(token);
    this.#known.set(socket, { token: token ?? "", grant });
    return grant;
  }

  #recall(socket: Socket, token = ""): Grant | undefined {
    const known = this.#known.get(socket);
    const holds = known && isSameSecret(token, known.token);
    return holds && this.#service.authority.stillHolds(known.grant) ? known.grant : undefined;
  }
}

function accept(request: FastifyRequest, route: string, grant: Grant): void {
  if (OPERATOR_ROUTES.has(route)) demand("operator", grant, route);
  request.grant = grant;
}

function isWebDriver(request: FastifyRequest): boolean {
  return request.url.startsWith("/wd/");
}

export function addGuard(app: FastifyInstance, service: Service, options: OriginOptions): void {
  const guard = new Guard(service, options);
  // Those that never send a request cannot be told, and are cut off further on.
  app.server.maxConnections = 2 * service.registry.limits.connections + 100;
  app.server.on("connection", (socket: Socket) => guard.connect(socket));
  service.metrics.gauge("behest_connections", "Open connections.", () => guard.connections);

  app.decorateRequest("grant");
  app.addHook("onRequest", (request, reply, done) => {
    void reply.header("x-request-id", request.id);
    let pending: Promise<void> | undefined;
    try {
      pending = guard.admit(request, reply);
    } catch (error) {
      return done(guard.refuse(error, request, reply));
    }
    if (!pending) return done();
    pending.then(
      () => done(),
      (error: unknown) => done(guard.refuse(error, request, reply)),
    );
  });
}
