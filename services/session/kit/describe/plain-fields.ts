import type { BMessage } from "../../../../proto/message.js";

/** A message's fields by name: one value as itself, several as a list. */
export function plainFields(message: BMessage): Record<string, unknown> {
  return Object.fromEntries(
    message.fields().map(({ name, values }) => [name, values.length === 1 ? values[0] : values]),
  );
}
