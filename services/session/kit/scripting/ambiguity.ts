import { B_NAME_IN_USE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { specifierOf } from "./paths.js";

const MOST_LISTED = 5;

/** The error for a strict look-up that fits several objects. It gives a specifier for each. */
export function ambiguous(sought: string, matches: readonly BArchivable[]): StatusError {
  const listed = matches.slice(0, MOST_LISTED).map(specifierOf).join("; ");
  const more = matches.length > MOST_LISTED ? "; …" : ".";
  const reason = `${sought} is ambiguous. It fits ${matches.length} objects: ${listed}${more}`;
  return new StatusError(B_NAME_IN_USE, reason);
}
