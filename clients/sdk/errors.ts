import type { BMessage } from "../../proto/message.js";
import type { Problem } from "../../proto/protocol.js";

/** Any failure of a request, but for an abort, which rejects with the signal's reason. */
export class BehestError extends Error {
  override name = "BehestError";
  readonly problem: Problem;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.detail, options);
    this.problem = problem;
  }

  /** The name of a Be status, such as `B_BAD_INDEX`. */
  get code(): string {
    return this.problem.code;
  }

  /** The HTTP status that the failure has over REST. */
  get status(): number {
    return this.problem.status;
  }

  /** A failed script's reply. */
  get reply(): BMessage | undefined {
    return this.problem.reply;
  }
}

/** The application refused a script. `reply` is its answer. */
export class ScriptError extends BehestError {
  override name = "ScriptError";
}

/** The request ran, and one of the application's hooks threw. */
export class ApplicationError extends BehestError {
  override name = "ApplicationError";
}

/** A wait ran out, or the server did not answer in time. */
export class TimeoutError extends BehestError {
  override name = "TimeoutError";
}

/** There is no such session, or it has ended. */
export class SessionGoneError extends BehestError {
  override name = "SessionGoneError";
}

/** The token, the Host or the Origin was refused. */
export class AccessError extends BehestError {
  override name = "AccessError";
}

/** The server cannot be reached, or nobody can tell any more whether the request ran. */
export class ConnectionError extends BehestError {
  override name = "ConnectionError";
}

/** The client and the server speak different protocols. */
export class VersionError extends BehestError {
  override name = "VersionError";
}

export function errorFrom(problem: Problem): BehestError {
  if (problem.faults) return new ApplicationError(problem);
  if (problem.reply) return new ScriptError(problem);
  if (problem.code === "B_TIMED_OUT") return new TimeoutError(problem);
  if (problem.code === "B_BAD_PORT_ID") return new SessionGoneError(problem);
  if (problem.code === "B_PERMISSION_DENIED") return new AccessError(problem);
  if (problem.code === "B_IO_ERROR") return new ConnectionError(problem);
  return new BehestError(problem);
}

export function connectionError(detail: string, cause?: unknown): ConnectionError {
  const problem = { title: "Service Unavailable", status: 503, code: "B_IO_ERROR", detail };
  return new ConnectionError(problem, cause === undefined ? undefined : { cause });
}

export function unreachable(url: URL, cause: unknown): ConnectionError {
  const reason = (cause as { code?: string } | undefined)?.code ?? "no answer";
  const advice = `Start one with "behest serve", or set BEHEST_URL.`;
  return connectionError(`No Behest server at ${url.href} (${reason}). ${advice}`, cause);
}

export function timedOut(op: string, ms: number): TimeoutError {
  const detail = `The server did not answer "${op}" within ${ms} ms.`;
  return new TimeoutError({ title: "Request Timeout", status: 408, code: "B_TIMED_OUT", detail });
}
