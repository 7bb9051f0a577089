// The frames of the session WebSocket, whichever subprotocol carries them.
import { B_BAD_DATA } from "../constants/status.js";
import type { BMessage } from "../message.js";
import { StatusError } from "../status.js";

export const JSON_SUBPROTOCOL = "behest.v1.json";
export const PROTOBUF_SUBPROTOCOL = "behest.v1.proto";
/** A browser cannot set headers on a WebSocket, so it offers this, then its token in hex. */
export const BEARER_SUBPROTOCOL = "behest.bearer.";

export function bearerSubprotocol(token: string): string {
  const digits = [...new TextEncoder().encode(token)].map((n) => n.toString(16).padStart(2, "0"));
  return BEARER_SUBPROTOCOL + digits.join("");
}

/** Parameters, results, problems and events are plain JSON, but for members with these names. */
export interface Body {
  message?: BMessage;
  reply?: BMessage;
  invoked?: BMessage[];
  archive?: Uint8Array;
  bytes?: Uint8Array;
}

export interface ClientFrame {
  id: number;
  op: string;
  session?: string;
  params?: object;
  /** The highest `seq` received. */
  ack?: number;
  /** The lowest id that the client may still send again. */
  oldest?: number;
}

/** Holds one of `result`, `error` and `event`. */
export interface ServerFrame {
  id: number;
  seq?: number;
  result?: object;
  error?: object;
  event?: object;
}

export interface HelloParams {
  version: string;
  /** The channel to take up again. The frame's `ack` says what arrived. */
  channel?: string;
  /** A secret of the client's choice, the same on all its channels. It makes requests repeatable. */
  client?: string;
  /** The requests up to this id were sent on an earlier socket, so many milliseconds ago at most. */
  sent?: { through: number; age: number };
}

export interface HelloResult {
  version: string;
  /** A secret that lets a later socket take this one's place. */
  channel: string;
  resumed: boolean;
  /** The id of the last request that reached the server. Those after it must be sent again. */
  received: number;
  /** Unanswered requests may be sent again even on a new channel. None of them will run twice. */
  repeats?: boolean;
  /** A longer frame closes the socket. */
  maxFrameBytes: number;
}

/** A frame that cannot be read. `id` is 0 where not even that could be made out. */
export class FrameError extends StatusError {
  readonly id: number;

  constructor(id: number, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(B_BAD_DATA, `The frame cannot be read: ${reason}`);
    this.id = id;
  }
}

export function isCompatible(ours: string, theirs: string): boolean {
  return ours.split(".")[0] === theirs.split(".")[0];
}
