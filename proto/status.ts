import * as codes from "./constants/status.js";

/** One of Be's status codes: `B_OK`, or a negative error. */
export type Status = number;

const names = new Map(Object.entries(codes).map(([name, code]) => [code as Status, name]));
names.set(codes.B_OK, "B_OK").set(codes.B_NO_INIT, "B_NO_INIT");

export function statusName(status: Status): string {
  return names.get(status) ?? String(status);
}

/** A failure that has a Be status code. Thrown inside a script, it becomes the error reply. */
export class StatusError extends Error {
  override name = "StatusError";
  readonly status: Status;

  constructor(status: Status, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
  }

  /** The status constant's name, such as `B_BAD_INDEX`. */
  get code(): string {
    return statusName(this.status);
  }
}
