import { B_GET_SUPPORTED_SUITES } from "../../../../proto/constants/commands.js";
import { B_BAD_SCRIPT_SYNTAX } from "../../../../proto/constants/status.js";
import { parseChain } from "../../../../proto/hey/index.js";
import type { Target } from "../../../../proto/input.js";
import type { BMessage } from "../../../../proto/message.js";
import { script, STRICT_FIELD } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";

/** A specifier without a property. Be answers it with a plain reply, not with "not understood". */
export class UnreadableSpecifier extends StatusError {
  constructor(cursor: number) {
    super(B_BAD_SCRIPT_SYNTAX, `Specifier ${cursor} needs a string field "property".`);
  }
}

/**
 * Walks the specifier stack from `start`, until an object claims the message or the stack is used
 * up. Null means that an object has answered for itself.
 */
export function resolve(start: BArchivable, message: BMessage): BArchivable | null {
  let object = start;
  while (message.cursor >= 0) {
    const { cursor } = message;
    const specifier = message.currentSpecifier();
    const property = specifier?.findString("property");
    if (!specifier || property === undefined) throw new UnreadableSpecifier(cursor);
    const next = object.resolveSpecifier(message, cursor, specifier, specifier.what, property);
    if (!next || (next === object && message.cursor === cursor)) return next;
    object = next;
  }
  return object;
}

/** The one object that a path means. Unlike a script, it refuses a name that fits several. */
export function locate(root: BArchivable, target: Target): BArchivable {
  const path = typeof target === "string" ? parseChain(target) : target;
  // No property answers this command, so every step must lead to an object.
  const message = script(B_GET_SUPPORTED_SUITES, path).addBool(STRICT_FIELD, true);
  const object = resolve(root, message);
  if (object && message.cursor < 0) return object;
  throw new StatusError(B_BAD_SCRIPT_SYNTAX, "The target names a property, not an object.");
}
