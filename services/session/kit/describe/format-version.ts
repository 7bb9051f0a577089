import { integer } from "./scalar-types.js";
import { ValueError, within } from "./value-type.js";

/** Of the documents and archives that we export. One without a version has version 1. */
export const FORMAT_VERSION = 1;

const version = integer(1, 2 ** 31 - 1);

export function checkFormatVersion(given: unknown, what: "document" | "archive"): void {
  within("version", () => {
    const found = version.parse(given ?? 1);
    if (found <= FORMAT_VERSION) return;
    const reason = `The ${what} has format version ${found}, and this Behest reads up to version ${FORMAT_VERSION}. Open it with a newer one.`;
    throw new ValueError(reason);
  });
}
