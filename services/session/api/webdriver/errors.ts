import { B_BAD_PORT_ID, B_BUSY, B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { ProblemError } from "../../sessions/problem.js";

/** The specification's errors that can happen here, with their HTTP statuses. */
const STATUSES = {
  "element click intercepted": 400,
  "element not interactable": 400,
  "invalid argument": 400,
  "invalid element state": 400,
  "invalid selector": 400,
  "invalid session id": 404,
  "move target out of bounds": 500,
  "no such alert": 404,
  "no such element": 404,
  "no such frame": 404,
  "no such shadow root": 404,
  "no such window": 404,
  "session not created": 500,
  "stale element reference": 404,
  "unexpected alert open": 500,
  "unknown command": 404,
  "unknown error": 500,
  "unknown method": 405,
  "unsupported operation": 500,
};

export type ErrorCode = keyof typeof STATUSES;

const CODES = new Map<number, ErrorCode>([
  [B_BAD_PORT_ID, "invalid session id"],
  [B_BUSY, "element click intercepted"],
  [B_NOT_ALLOWED, "element not interactable"],
]);

export class WebDriverError extends Error {
  override name = "WebDriverError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly data?: object,
    readonly httpStatus = STATUSES[code],
  ) {
    super(message);
  }

  static from(error: unknown): WebDriverError {
    if (error instanceof WebDriverError) return error;
    const { statusCode } = error as { statusCode?: number };
    const { status, problem } = ProblemError.from(error);
    const code = CODES.get(status);
    if (code) return new WebDriverError(code, problem.detail);
    const http = statusCode ?? problem.status;
    if (http === 400) return new WebDriverError("invalid argument", (error as Error).message);
    // The specification has no word for a refused token or a limit, so their statuses stand.
    return new WebDriverError(
      "unknown error",
      problem.detail,
      undefined,
      [401, 403, 413, 429].includes(http) ? http : 500,
    );
  }

  toJSON(): object {
    return { value: { error: this.code, message: this.message, stacktrace: "", data: this.data } };
  }
}

export function invalid(message: string): WebDriverError {
  return new WebDriverError("invalid argument", message);
}
