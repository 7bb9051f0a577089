// What counts as a failure.
import { B_MESSAGE_NOT_UNDERSTOOD } from "../constants/commands.js";
import { B_BAD_VALUE, B_ERROR } from "../constants/status.js";
import { BMessage } from "../message.js";
import { statusName } from "../status.js";

/** Marks a reply that answers a look-up, so the command itself was never sent. */
const LOOK_UP_FIELD = "behest:look-up";

export function isErrorReply({ what }: BMessage): boolean {
  return what === B_MESSAGE_NOT_UNDERSTOOD || what === B_ERROR >>> 0;
}

/** As on Haiku, a B_REPLY is a success whatever its `error` says. */
export function exitCode(reply: BMessage): 0 | 1 {
  return isErrorReply(reply) ? 1 : 0;
}

/** The error reply for a look-up whose answer was of no use. */
export function failedLookUp(answer: BMessage, fallback: string): BMessage {
  const status = answer.findInt32("error") ?? 0;
  return new BMessage(B_MESSAGE_NOT_UNDERSTOOD)
    .addInt32("error", status === 0 ? B_BAD_VALUE : status)
    .addString("message", answer.findString("message") ?? fallback)
    .addBool(LOOK_UP_FIELD, true);
}

/** Why a look-up failed. hey prints this on standard error, and nothing on standard output. */
export function lookUpFailure(reply: BMessage): string | undefined {
  if (!reply.has(LOOK_UP_FIELD)) return undefined;
  return reply.findString("message") ?? statusName(reply.findInt32("error") ?? B_ERROR);
}
