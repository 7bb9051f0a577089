import type {
  CreatedSession,
  CreateParams,
  Params,
  Result,
  ServerOperations,
  SessionInfo,
} from "../../proto/protocol.js";
import { type CallOptions, Connection, type ConnectionOptions } from "./connection.js";
import { Session } from "./session.js";

export type ClientOptions = ConnectionOptions;

/** Talks to one server. All its sessions share one socket, which opens on the first request. */
export class Client {
  readonly #connection: Connection;

  constructor(options: ClientOptions = {}) {
    this.#connection = new Connection(options);
  }

  /** The server's base URL, with a last slash. */
  get url(): string {
    return this.#connection.url.href;
  }

  call<Name extends keyof ServerOperations>(
    op: Name,
    params: Params<Name>,
    options?: CallOptions,
  ): Promise<Result<Name>> {
    return this.#connection.request({ op, params }, options) as Promise<Result<Name>>;
  }

  /** Makes a session from a document or an app, and resolves when it is ready. */
  async createSession(
    params: CreateParams,
    options?: CallOptions,
  ): Promise<Session & CreatedSession> {
    const created = await this.call("create", params, options);
    return Object.assign(this.session(created.id), created);
  }

  /** A handle on a session by its id, name or signature. It is looked up on each use. */
  session(reference: string): Session {
    return new Session(this.#connection, reference);
  }

  async sessions(options?: CallOptions): Promise<SessionInfo[]> {
    return (await this.call("list", {}, options)).sessions;
  }

  /** The names of the hosted applications. */
  async apps(options?: CallOptions): Promise<string[]> {
    return (await this.call("apps", {}, options)).apps.map(({ name }) => name);
  }

  /** Closes the socket and fails what is unanswered. The sessions live on. */
  close(): void {
    this.#connection.close();
  }
}
