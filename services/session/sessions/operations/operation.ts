import type { During, HookCall } from "../../../../proto/hooks.js";
import type {
  Access,
  OperationName,
  Params,
  Result,
  SessionEvent,
} from "../../../../proto/protocol.js";
import type { Authority, Grant } from "../access.js";
import type { Apps } from "../apps.js";
import type { Display } from "../display/display.js";
import type { Ticket } from "../persistence/receipts.js";
import type { Storage } from "../persistence/storage.js";
import type { Registry } from "../registry.js";
import type { Session } from "../session.js";
import type { Turn } from "../turn.js";
import type { Schema } from "./schemas.js";

/** A request as it came in: nothing about it is checked yet. */
export interface Call {
  readonly op: string;
  /** An id, a name or a signature. */
  readonly session?: string | undefined;
  readonly params?: unknown;
  readonly ticket?: Ticket | undefined;
  /** Another node of the cluster took it first. */
  readonly forwarded?: true;
}

/** Who asks for an operation. */
export interface Sender {
  readonly grant: Grant;
  /** Ties the lines of the log to one HTTP request or socket, on every node. */
  readonly requestId: string;
  /** The server's address as this caller knows it, without a last slash. */
  readonly baseUrl: string;
}

export const senderOf = ({ grant, requestId, baseUrl }: Sender): Sender => ({
  grant,
  requestId,
  baseUrl,
});

/** A sender at the other end of a transport. */
export interface Caller extends Sender {
  /** Aborts when the caller cancels or is gone. A method, since few operations need one made. */
  signal(): AbortSignal;
  /** Sends an event ahead of the result, or after it. Absent where the transport cannot. */
  push?(event: SessionEvent | HookCall): void;
}

export interface ServerContext {
  readonly registry: Registry;
  /** Absent where the server keeps nothing. */
  readonly storage: Storage | undefined;
  readonly apps: Apps;
  readonly caller: Caller;
}

export interface SessionContext {
  readonly session: Session;
  readonly registry: Registry;
  readonly display: Display;
  readonly authority: Authority;
  readonly caller: Caller;
}

/** One entry drives validation, dispatch and the OpenAPI document. */
export interface Operation<Name extends OperationName, Context = SessionContext> {
  readonly summary: string;
  /** The least that its caller must have. Under `view`, a turn sends nothing but reads. */
  readonly access: Access;
  /** More than `access`, where these parameters call for it. */
  accessFor?(params: Params<Name>): Access;
  readonly params: Schema;
  readonly result: Schema;
  /** It changes nothing, so it can always be run again. */
  readonly reads?: true;
  /** Its result holds tokens, which are never stored. So a repeat of it cannot be answered. */
  readonly unrepeatable?: true;
  /** It goes on pushing events after its result, until it is cancelled or the session ends. */
  readonly streams?: true;
  /** Must take its place in the session's queue before it awaits, to keep requests in order. */
  run(params: Params<Name>, context: Context): Result<Name> | Promise<Result<Name>>;
}

export type Work<T> = (turn: Turn) => T | Promise<T>;

/** An operation whose work is all done in a turn, so that it can share one with others. */
export interface TurnOperation<Name extends OperationName> extends Operation<Name> {
  /** Reads the parameters, and refuses bad ones, before anything is changed. */
  prepare(params: Params<Name>): Work<Result<Name>>;
}

export function inOneTurn<Name extends OperationName>(
  operation: Omit<TurnOperation<Name>, "run">,
): TurnOperation<Name> {
  return {
    ...operation,
    run(params, { session, caller }) {
      const work = operation.prepare(params);
      if (caller.grant.access !== "view") return session.request(work, (params as During).during);
      return session.request((turn) => {
        turn.readsOnly = true;
        return work(turn);
      });
    },
  };
}
