// How a client takes an object's hooks: the server calls, and the client answers.
import type { Json } from "./json.js";
import type { RecordedCall } from "./picture.js";
import type { What } from "./what.js";

/** How long a reply waits for the handlers that its request set off, unless the client says. */
export const DEFAULT_HOOK_DEADLINE_MS = 2000;

/** Not a hook of the kit's: it hears what the object, or anything in it, sends to any target. */
export const MESSAGE_SENT = "messageSent";

/** An object in a result. */
export interface Identity {
  id: number;
  class: string;
}

export interface HookParams {
  /** The object's id. */
  object: number;
  hooks: string[];
  /** Leaves out all other messages. */
  messages?: What[];
  deadline?: number;
}

export type HookArgument = { value: Json } | { object: Identity } | { sent: Json };

/** Comes as an event of the `hook` request. Each one must be answered. */
export interface HookCall {
  type: "call";
  id: number;
  hook: string;
  args: HookArgument[];
  /** Present where the answer is a picture. */
  draws?: true;
}

export interface HookAnswer {
  call: number;
  /** For `quitRequested`. Without one, the class decides. */
  verdict?: boolean;
  picture?: RecordedCall[];
  /** What the handler threw. */
  fault?: string;
}

export interface During {
  /**
   * The calls whose handlers may have made this request, the likeliest first. While the request
   * waits for a person, as `go()` does, that handler holds back no reply.
   */
  during?: number[];
}
