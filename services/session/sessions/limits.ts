import { MAX_ITEMS } from "../../../proto/codecs/items.js";
import { B_NO_MEMORY } from "../../../proto/constants/status.js";
import { MAX_PIXELS } from "../../../proto/drawing.js";
import { MAX_NESTING } from "../../../proto/message.js";
import { DEFAULT_KIT_LIMITS, MAX_OBJECT_NESTING, MAX_RINGS, MAX_SCREEN_SIDE } from "../kit/host.js";
import { ProblemError } from "./problem.js";
import { MAX_DEPTH, MAX_TOKENS } from "./source-text/source.js";

const MiB = 1024 * 1024;

/** Every bound on what clients can make the server do or hold. docs/limits.md has a row for each. */
export const limits = {
  /** A request's body, or a WebSocket frame. */
  bodyBytes: 8 * MiB,
  ...DEFAULT_KIT_LIMITS,
  /** In one node's memory. */
  sessions: 25_000,
  connections: 10_000,
  /** Requests a second from one address, over HTTP and WebSocket together. */
  rate: 200_000,
  /** A session's unanswered requests, and a socket's. */
  queuedRequests: 20_000,
  /** The size of a socket's unanswered requests. */
  queuedBytes: 64 * MiB,
  /** A session's subscriptions and waits. */
  watchers: 2000,
  /** A batch's results, and the messages that one request makes controls send. */
  replyBytes: 64 * MiB,
  /** How long a request may take to arrive. */
  receiveMs: 300_000,
  /** In one request. */
  inputActions: 10_000,
  keystrokes: 100_000,
  /** Screenshots and frames that wait for the renderer. */
  paintings: 1000,
  /** The time that one XPath or CSS selector of WebDriver's may search for. */
  selectorMs: 1000,
  /** Resumable channels that wait for their clients. Past it, the oldest is given up. */
  parkedChannels: 1000,
  /** With so many requests unanswered, a socket is read more slowly. */
  pipelined: 2000,
  /** How long a busy session runs before it lets the others have a go. */
  sliceMs: 10,
  messageNesting: MAX_NESTING,
  messageItems: MAX_ITEMS,
  objectNesting: MAX_OBJECT_NESTING,
  documentNesting: MAX_DEPTH,
  yamlTokens: MAX_TOKENS,
  screenSide: MAX_SCREEN_SIDE,
  picturePixels: MAX_PIXELS,
  advanceTimers: MAX_RINGS,
  clicks: 10,
  dragSteps: 1000,
  nameLength: 200,
  waitMs: 3_600_000,
  /** One step of a session's clock. */
  advanceMs: 86_400_000,
  /** A session's past events. */
  history: { items: 1000, bytes: MiB },
  /** The frames that a resumable channel keeps until they are acknowledged. */
  unacknowledged: { items: 10_000, bytes: 16 * MiB },
  /** How long such a channel waits for its client to return. */
  resumeMs: 60_000,
  /** The replies that a session keeps for clients that may send their requests again. */
  receipts: { items: 1000, ms: 600_000, replyBytes: 64 * 1024 },
  /** How often a quiet stream is pinged, so that proxies keep it and a dead peer is noticed. */
  heartbeatMs: 15_000,
  /** With this much unsent, a socket's requests are not read until it catches up. */
  unsentPauseBytes: MiB,
  /** With this much unsent, a socket or an event stream is dropped. */
  unsentBytes: 32 * MiB,
  /** The calls in one batch. */
  batchCalls: 1000,
  /** Clients' hooks on a session. A stalled client loses its own at so many unanswered calls. */
  hooks: { objects: 1000, unanswered: 10_000, deadlineMs: 60_000 },
  /** How often one request waits for async hooks to continue. They run on without it after that. */
  continuations: 1000,
};

export type Limits = Readonly<typeof limits>;

/** Those that an operator can set. Each server has its own values, in `registry.limits`. */
export const settableLimits = [
  "bodyBytes",
  "objects",
  "viewsPerDocument",
  "textLength",
  "messagesPerRequest",
  "sessions",
  "connections",
  "rate",
  "queuedRequests",
  "queuedBytes",
  "watchers",
  "paintings",
] as const;

export type LimitSettings = Partial<Pick<Limits, (typeof settableLimits)[number]>>;

export function limitsFrom(settings: LimitSettings): Limits {
  for (const [name, value] of Object.entries(settings)) {
    if (!settableLimits.some((each) => each === name)) {
      throw new Error(`No limit "${name}" can be set. Use one of: ${settableLimits.join(", ")}.`);
    }
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new Error(`The limit "${name}" must be a whole number above 0, not ${value}.`);
    }
  }
  return { ...limits, ...settings };
}

/** For the limits that are not the kit's or a codec's: the HTTP status, and what is counted. */
const refusals = {
  bodyBytes: [413, "bytes in a request"],
  replyBytes: [413, "bytes in a reply"],
  inputActions: [413, "input actions in a request"],
  keystrokes: [413, "characters typed in a request"],
  sessions: [429, "open sessions"],
  rate: [429, "requests a second from one address"],
  queuedRequests: [429, "unanswered requests"],
  queuedBytes: [429, "bytes in a socket's unanswered requests"],
  watchers: [429, "subscriptions and waits on a session"],
  connections: [503, "connections"],
  paintings: [503, "pictures waiting to be painted"],
} as const;

export function overLimit(name: keyof typeof refusals, values: Limits = limits): ProblemError {
  const [status, unit] = refusals[name];
  const detail = `That would pass the limit of ${values[name]} ${unit} (${name}).`;
  return new ProblemError(B_NO_MEMORY, detail, { status, limit: name });
}
