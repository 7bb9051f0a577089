// What clients ask of the session service, and what they get back, over REST and WebSocket alike.
import type { Fact } from "./facts.js";
import type { During, HookAnswer, HookParams } from "./hooks.js";
import type { InputAction, Target } from "./input.js";
import type { Json, JsonObject } from "./json.js";
import type { BMessage } from "./message.js";
import type { TreeNode } from "./tree.js";
import type { What } from "./what.js";

/** Peers work together when the numbers before the dot agree. */
export const PROTOCOL_VERSION = "1.0";
export const DEFAULT_PORT = 7420;
export const DEFAULT_WAIT_MS = 5000;

/** The operator does everything, `control` drives one session, and `view` reads and watches one. */
export type Access = "operator" | "control" | "view";

export interface SessionInfo {
  id: string;
  name: string;
  signature: string;
  /** The hosted application that it runs, if any. */
  app?: string;
  ephemeral: boolean;
  createdAt: string;
  /** The number of its latest event, or 0. */
  lastEvent: number;
  /** The base of its routes. */
  url: string;
  dashboardUrl: string;
  /** What the token that asked may do. */
  access: Access;
}

/** A stored session that is damaged. It keeps its name until it is closed. */
export interface SetAside {
  id: string;
  name: string;
  detail: string;
}

export interface CreatedSession extends SessionInfo {
  controlToken: string;
  viewToken: string;
  warnings: string[];
}

/** Give one of `document`, `app`, `archive` and `bytes`. */
export interface CreateParams {
  name?: string;
  ephemeral?: boolean;
  /** A document, or its JSON or YAML text. */
  document?: object | string;
  app?: string;
  /** A flattened Be archive, or a `.rsrc` file. */
  archive?: Uint8Array;
  /** The name or the id of one archive in a `.rsrc` file. */
  resource?: string | number;
  /** A file's content, in whatever encoding it was saved. */
  bytes?: Uint8Array;
  /** The file that the source came from. It names the session if nothing else does. */
  fileName?: string;
}

export type ForkParams = Pick<CreateParams, "name" | "ephemeral">;

export interface Invoked {
  /** What controls and menu items sent because of the request. */
  invoked: BMessage[];
}

export interface ScriptResult extends Invoked {
  /** The reply's result as plain JSON, or null. */
  result: Json;
  reply: BMessage;
}

/** Starts a problem's detail, or a new session's warning, that tells of an exception in a hook. */
export const FAULT_PREFIX = "The application threw: ";

export type Verb = "get" | "set" | "do" | "count" | "create" | "delete" | "getsuites";

export interface ScriptParams {
  verb: Verb;
  /** Tried where the property does not take `verb`. */
  otherwise?: Verb;
  target: Target;
  /** Plain JSON by field name (`{"data": 5}`). Each value takes the property's type. */
  args?: JsonObject;
  /** Fails where a name fits several objects. Be takes the first. */
  strict?: boolean;
}

/** With several of these, all must hold. */
export interface Expectation {
  equals?: Json;
  not?: Json;
  /** Part of a text, or a member of a list. */
  contains?: Json;
}

export type Condition =
  | ({ property: Target } & Expectation)
  | ({ count: Target } & Expectation)
  | ({ object: Target; fact: Fact } & Expectation)
  /** Any event that follows this one. */
  | { after: number }
  | { exists: Target }
  | { gone: Target }
  /** `since` also accepts what followed that event, or what the latest sending request sent. */
  | { sent: What; since?: number | "previous" };

export type WaitParams = Condition & { timeout?: number; strict?: boolean };

export interface WaitResult {
  /** The value or the count that met the condition. */
  value?: Json;
  /** The message that was sent, and the number of its event. */
  message?: BMessage;
  event?: number;
}

/** Without members, it only reads the clock. */
export interface ClockParams {
  paused?: boolean;
  /** Milliseconds to move forward. Timers that fall due run in order. */
  advance?: number;
}

interface ObjectEvent {
  /** The object's id: `Object 12` addresses it. */
  object: number;
  class: string;
  /** Its name or else its label, where it has one. */
  name?: string;
}

interface StateEvent extends ObjectEvent {
  state: Record<string, Json>;
}

export interface EventDetails {
  invoked: { message: BMessage };
  created: StateEvent;
  /** `state` holds only the properties that changed. */
  changed: StateEvent;
  removed: ObjectEvent;
  /** An application's hook threw. */
  fault: { detail: string };
  /** Stands for events that have left the history. Read the tree afresh. */
  gap: { missed: number };
  ended: { reason: "closed" | "quit" | "shutdown" };
}

export type EventType = keyof EventDetails;
export type SessionEvent<T extends EventType = EventType> = {
  [K in T]: { id: number; type: K } & EventDetails[K];
}[T];

export interface SubscribeParams {
  /** Starts after this event, not from now. */
  after?: number;
  /** `gap` and `ended` always come. */
  types?: EventType[];
}

export interface ScreenshotParams {
  /** A window, a view or something that a view draws. The screen by default. */
  target?: Target;
  /** 1, 2 or 3. */
  scale?: number;
  /** False leaves out a window's border and tab. */
  decorated?: boolean;
}

export interface BatchCall {
  op: "hey" | "script" | "send" | "input" | "tree" | "count" | "clock";
  params?: object;
}

export type Nothing = Record<string, never>;

/** Operations on the server as a whole. */
export interface ServerOperations {
  create: { params: CreateParams; result: CreatedSession };
  list: { params: Nothing; result: { sessions: SessionInfo[]; setAside?: SetAside[] } };
  apps: { params: Nothing; result: { apps: { name: string }[] } };
}

/** Operations on one session. */
export interface SessionOperations {
  describe: { params: Nothing; result: SessionInfo };
  fork: { params: ForkParams; result: CreatedSession };
  /** A view token to pass on. */
  share: { params: Nothing; result: { viewToken: string } };
  /** A flattened message: the application with its windows, or else the target. */
  archive: { params: { target?: Target }; result: { archive: Uint8Array } };
  /** An object, or with the format `yaml` its text. */
  document: { params: { format?: "json" | "yaml" }; result: { document: JsonObject | string } };
  close: { params: Nothing; result: Nothing };
  hey: { params: { line?: string; argv?: readonly string[] } & During; result: ScriptResult };
  script: {
    /** `brief` leaves the reply message out of a success, which then travels much faster. */
    params: ScriptParams & During & { brief?: boolean };
    result: Omit<ScriptResult, "reply"> & Partial<ScriptResult>;
  };
  send: { params: { message: BMessage }; result: { reply: BMessage } & Invoked };
  input: { params: { actions: readonly InputAction[] }; result: Invoked };
  /** An object with more members than `maxChildren` lists only those that show. */
  tree: { params: { target?: Target; maxChildren?: number }; result: TreeNode };
  /** How many objects a path fits. A miss anywhere on the way is 0. */
  count: { params: { target: Target }; result: { count: number } };
  wait: { params: WaitParams & During; result: WaitResult };
  clock: { params: ClockParams; result: { now: number } & Invoked };
  screenshot: {
    params: ScreenshotParams;
    result: { bytes: Uint8Array; width: number; height: number };
  };
  /** Waits until the screen differs from frame `after`. `bytes` is a Frame of frames.proto. */
  frame: {
    params: { scale?: number; after?: number };
    result: { bytes: Uint8Array; sequence: number };
  };
  /** Messages in the calls' parameters and results are in their JSON form. */
  batch: { params: { calls: BatchCall[] } & During; result: { results: object[] } & Invoked };
  hook: { params: HookParams; result: Nothing };
  answer: { params: HookAnswer; result: Nothing };
  subscribe: { params: SubscribeParams; result: { lastEvent: number } };
}

export interface Operations extends ServerOperations, SessionOperations {}
export type OperationName = keyof Operations;
export type Params<Name extends OperationName> = Operations[Name]["params"];
export type Result<Name extends OperationName> = Operations[Name]["result"];

/** Why a request failed, in the form of RFC 9457. */
export interface Problem extends Partial<Invoked> {
  title: string;
  /** The HTTP status, over WebSocket too. */
  status: number;
  /** The name of a Be status, such as `B_BAD_INDEX`. */
  code: string;
  detail: string;
  /** A failed script's reply. */
  reply?: BMessage;
  /** What the application's hooks threw. */
  faults?: string[];
  /** Where in a document or in the parameters the fault lies. */
  path?: (string | number)[];
  line?: number;
  /** In a batch, those of the calls before the one that failed. */
  results?: object[];
  /** The value that a wait saw last. */
  seen?: Json;
  /** The name of the limit that the request would pass. */
  limit?: string;
  /** The same as a sentence, or why there was no value to see. */
  found?: string;
}
