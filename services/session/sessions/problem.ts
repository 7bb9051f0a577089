import { STATUS_CODES } from "node:http";
import path from "node:path";
import querystring from "node:querystring";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import * as B from "../../../proto/constants/status.js";
import { FAULT_PREFIX, type Problem } from "../../../proto/protocol.js";
import { type Status, StatusError } from "../../../proto/status.js";

type Extras = Omit<Problem, "title" | "code" | "detail" | "status"> & { status?: number };

/** Any other Be status blames the request, and gives 400. */
const httpStatuses = new Map<Status, number>([
  [B.B_PERMISSION_DENIED, 403],
  [B.B_BAD_INDEX, 404],
  [B.B_NAME_NOT_FOUND, 404],
  [B.B_ENTRY_NOT_FOUND, 404],
  [B.B_BAD_HANDLER, 404],
  [B.B_BAD_PORT_ID, 404],
  [B.B_TIMED_OUT, 408],
  [B.B_NAME_IN_USE, 409],
  [B.B_NOT_ALLOWED, 409],
  [B.B_BUSY, 409],
  [B.B_WOULD_BLOCK, 409],
  [B.B_ERROR, 422],
  [B.B_SHUTTING_DOWN, 503],
  [B.B_DEVICE_FULL, 507],
]);

/** A failure with everything that its caller should be told. */
export class ProblemError extends StatusError {
  override name = "ProblemError";
  readonly problem: Problem;

  constructor(status: Status, detail: string, extras: Extras = {}, options?: ErrorOptions) {
    super(status, detail, options);
    const http = extras.status ?? httpStatuses.get(status) ?? 400;
    const title = STATUS_CODES[http] ?? "Error";
    this.problem = { title, status: http, code: this.code, detail, ...extras };
  }

  /** For a problem that has been stored, or has come from another node. */
  static of({ code, detail, ...extras }: Problem): ProblemError {
    const status = (B as Record<string, Status | undefined>)[code] ?? Number(code);
    return new ProblemError(status, detail, extras);
  }

  /** What has no Be status is our own bug: the log gets its `cause`, and the caller a 500. */
  static from(error: unknown): ProblemError {
    if (error instanceof ProblemError) return error;
    if (error instanceof StatusError) return new ProblemError(error.status, error.message);
    if (error instanceof RangeError && error.message.includes("call stack")) {
      return new ProblemError(B.B_BAD_DATA, "The request is nested too deeply.");
    }
    const detail = `The server failed: ${messageOf(error)}`;
    return new ProblemError(B.B_ERROR, detail, { status: 500 }, { cause: error });
  }
}

/** The failure of a request during which the application's hooks threw. */
export function faultProblem(faults: string[], extras: Extras = {}): ProblemError {
  const others = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
  const detail = `${FAULT_PREFIX}${faults[0] ?? ""}${others}`;
  return new ProblemError(B.B_ERROR, detail, { status: 500, faults, ...extras });
}

const OWN_FOLDERS = ["../../../proto/", "../../"].map(
  (each) => new URL(each, import.meta.url).href,
);

/** A hook's exception, with the file's name and the line where that lies in an application. */
export function describeFault({ message, stack = "" }: Error): string {
  // A stack starts with the message, in which a user's text may look like a frame.
  const frames = stack.replace(message, "").matchAll(/^ +at (?:.*? \()?(.+?):(\d+):\d+\)?$/gm);
  for (const [, place = "", line = ""] of frames) {
    const url = path.isAbsolute(place) ? pathToFileURL(place).href : place;
    if (url.startsWith("file:") && !OWN_FOLDERS.some((folder) => url.startsWith(folder)))
      return `${message} (${querystring.unescape(path.posix.basename(url))}:${line})`;
  }
  return message;
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return typeof error === "string" ? error : inspect(error);
}
