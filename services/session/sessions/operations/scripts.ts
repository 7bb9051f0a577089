// Turns plain parameters into scripting messages, and their replies into plain results.
import { messageFromJson } from "../../../../proto/codecs/json.js";
import * as C from "../../../../proto/constants/commands.js";
import { B_ERROR, B_OK } from "../../../../proto/constants/status.js";
import { parseChain } from "../../../../proto/hey/index.js";
import type { Target } from "../../../../proto/input.js";
import { BMessage } from "../../../../proto/message.js";
import type { ScriptParams, Verb } from "../../../../proto/protocol.js";
import { JSON_FIELD, script, STRICT_FIELD } from "../../../../proto/specifier.js";
import { statusName } from "../../../../proto/status.js";
import { ProblemError } from "../problem.js";

export const verbs: Record<Verb, number> = {
  get: C.B_GET_PROPERTY,
  set: C.B_SET_PROPERTY,
  do: C.B_EXECUTE_PROPERTY,
  count: C.B_COUNT_PROPERTIES,
  create: C.B_CREATE_PROPERTY,
  delete: C.B_DELETE_PROPERTY,
  getsuites: C.B_GET_SUPPORTED_SUITES,
};

/** Specifiers that came over a wire are still in their JSON form. */
export function pathOf(target: Target): BMessage[] {
  if (typeof target === "string") return parseChain(target);
  return target.map((step) => (step instanceof BMessage ? step : messageFromJson(step)));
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
