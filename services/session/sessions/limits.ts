const MiB = 1024 * 1024;

/** The bounds on what one client can make the server hold. */
export const limits = {
  /** A request's body, or a WebSocket frame. */
  bodyBytes: 8 * MiB,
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
