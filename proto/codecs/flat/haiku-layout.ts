// Haiku's format is a header, a table of fields and a data area, with no padding.
import { B_MESSAGE_TYPE } from "../../constants/types.js";
import { fourCC } from "../../four-cc.js";
import type { BMessage, Envelope } from "../../message.js";

export const HAIKU_MAGIC = fourCC("1FMH");
export const HEADER_SIZE = 68;
export const ENTRY_SIZE = 24;
export const BUCKET_COUNT = 5;

/** In the flags of a message and of a field. */
export const VALID = 0x1;
export const FIELD_FIXED_SIZE = 0x2;
const HAS_SPECIFIERS = 0x20;

/** The routing words of a message that was never sent. */
export function unsentEnvelope(message: BMessage): Envelope {
  const flags = VALID | (message.has("specifiers", B_MESSAGE_TYPE) ? HAS_SPECIFIERS : 0);
  return { flags, target: -1, area: -1, replyPort: -1, replyTarget: -1, replyTeam: -1 };
}
