// Turns plain parameters into scripting messages, and their replies into plain results.
import { messageFromJson } from "../../../../proto/codecs/json.js";
import * as C from "../../../../proto/constants/commands.js";
import {
  B_BAD_INDEX,
  B_ERROR,
  B_NAME_NOT_FOUND,
  B_OK,
} from "../../../../proto/constants/status.js";
import { parseChain } from "../../../../proto/hey/index.js";
import type { Target } from "../../../../proto/input.js";
import { memoized } from "../../../../proto/memo.js";
import { BMessage } from "../../../../proto/message.js";
import type { ScriptParams, Verb } from "../../../../proto/protocol.js";
import { JSON_FIELD, script, STRICT_FIELD } from "../../../../proto/specifier.js";
import { StatusError, statusName } from "../../../../proto/status.js";
import { type BArchivable, locate } from "../../kit/host.js";
import { ProblemError } from "../problem.js";
import type { Turn } from "../turn.js";

export const verbs: Record<Verb, number> = {
  get: C.B_GET_PROPERTY,
  set: C.B_SET_PROPERTY,
  do: C.B_EXECUTE_PROPERTY,
  count: C.B_COUNT_PROPERTIES,
  create: C.B_CREATE_PROPERTY,
  delete: C.B_DELETE_PROPERTY,
  getsuites: C.B_GET_SUPPORTED_SUITES,
};

/** Clients send the same few paths again and again. */
const pathOfWords = memoized(parseChain);

/** Specifiers that came over a wire are still in their JSON form. */
export function pathOf(target: Target): readonly BMessage[] {
  if (typeof target === "string") return pathOfWords(target);
  return target.map((step) => (step instanceof BMessage ? step : messageFromJson(step)));
}

/** The one object that a path means. */
export function objectAt({ desktop }: Turn, target: Target): BArchivable {
  return desktop.run(() => locate(desktop.app(), pathOf(target)));
}

/** Whether a failure says that an object is not there. */
export function isMiss(error: unknown): boolean {
  return error instanceof StatusError && [B_BAD_INDEX, B_NAME_NOT_FOUND].includes(error.status);
}

export function scriptMessage({ verb, target, args, strict }: ScriptParams): BMessage {
  const message = script(verbs[verb], pathOf(target));
  message.addString(JSON_FIELD, args ? JSON.stringify(args) : "{}");
  return strict ? message.addBool(STRICT_FIELD, true) : message;
}

/** The failure that a reply reports, if it reports one. */
export function failureOf(reply: BMessage): ProblemError | undefined {
  const status = reply.findInt32("error") ?? B_OK;
  if (status === B_OK && reply.what !== C.B_MESSAGE_NOT_UNDERSTOOD) return undefined;
  const code = status === B_OK ? B_ERROR : status;
  const detail = reply.findString("message") ?? `The script failed with ${statusName(code)}.`;
  return new ProblemError(code, detail, { reply });
}
