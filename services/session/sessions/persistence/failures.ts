// What callers are told when the store fails, or a session is not where it was.
import * as B from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { ProblemError } from "../problem.js";

const UNAVAILABLE = 503;
const MISDIRECTED = 421;
const INSUFFICIENT_STORAGE = 507;

const httpStatuses = new Map([
  [B.B_DEVICE_FULL, INSUFFICIENT_STORAGE],
  [B.B_BAD_DATA, 500],
  [B.B_FILE_ERROR, 500],
]);

/** For an error of the store's, which is never the caller's fault. */
export function storeFailure(error: unknown, lead = ""): ProblemError {
  if (error instanceof ProblemError || !(error instanceof StatusError)) {
    return ProblemError.from(error);
  }
  const status = httpStatuses.get(error.status) ?? UNAVAILABLE;
  return new ProblemError(error.status, lead + error.message, { status });
}

export function commitFailure(error: StatusError): ProblemError {
  const isUnknown = error.status === B.B_IO_ERROR;
  const fate = isUnknown ? "may or may not have been stored" : "was not stored, and is undone";
  return storeFailure(error, `The change ${fate}. `);
}

/** The session left this process, or the way to it broke, after the request may have begun. */
export function interrupted(detail: string): ProblemError {
  return new ProblemError(B.B_INTERRUPTED, detail, { status: UNAVAILABLE });
}

/** The request has not begun: it went to a node that does not have the session. */
export function misdirected(detail: string): ProblemError {
  return new ProblemError(B.B_INTERRUPTED, detail, { status: MISDIRECTED });
}

export function uncertain(reason: string): ProblemError {
  const detail = `${reason} The request may or may not have run.`;
  return new ProblemError(B.B_IO_ERROR, detail, { status: UNAVAILABLE });
}

export const isMisdirected = ({ problem }: ProblemError): boolean => problem.status === MISDIRECTED;

/** An application may answer a script with the same status, but that comes with its reply. */
export function isInterruption({ status, problem }: ProblemError): boolean {
  return status === B.B_INTERRUPTED && !problem.reply && problem.status >= MISDIRECTED;
}

/** Whether the session went back to its stored state, because a commit failed. */
export function isCommitFailure({ status, problem }: ProblemError): boolean {
  const isUnknown = status === B.B_IO_ERROR && problem.status === UNAVAILABLE;
  return !problem.reply && (isUnknown || problem.status === INSUFFICIENT_STORAGE);
}
