// What an object does with a scripting message, going by its class's suites.
import { B_GET_SUPPORTED_SUITES, B_REPLY } from "../../../../proto/constants/commands.js";
import { B_BAD_SCRIPT_SYNTAX, B_NOT_ALLOWED, B_OK } from "../../../../proto/constants/status.js";
import { B_MESSENGER_TYPE } from "../../../../proto/constants/types.js";
import { quoteWord } from "../../../../proto/hey/words.js";
import { BMessage } from "../../../../proto/message.js";
import { JSON_FIELD } from "../../../../proto/specifier.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames, nearest } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { messengerBytes } from "../app/messenger-bytes.js";
import { classOf } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import { formsOf, suitesOf } from "./class-suites.js";
import { errorReply, resultReply, successReply } from "./replies.js";
import { ScriptRequest } from "./request.js";
import { handles, type SuiteRow, type Verb, verbOf, VERBS } from "./suite.js";

/** An object as a result: its messenger in a typed field, its id and class in plain JSON. */
export const messengerType: ValueType<BArchivable> = {
  ...t.reference("BArchivable"),
  code: B_MESSENGER_TYPE,
  toFields: (object) => [messengerBytes(object)],
};

export function suitesReply(object: BArchivable): BMessage {
  const reply = new BMessage(B_REPLY);
  object.getSupportedSuites(reply);
  return reply.addInt32("error", B_OK);
}

function rowFor(
  { object, property, form }: ScriptRequest,
  use: Verb | "resolve",
): SuiteRow | undefined {
  const rows = suitesOf(object).rows.get(property);
  return rows?.find((row) => handles(row, use) && formsOf(row).includes(form));
}

/** The row that carries out the command itself. Only the path's leaf can have one. */
function leafRow(request: ScriptRequest, verb: Verb | undefined): SuiteRow | undefined {
  return verb && request.message.cursor === 0 ? rowFor(request, verb) : undefined;
}

const FORM_WORDS = ["", "alone", "by index", "from the end", "by range", "by range", "by name"];

/** People write `click Notes OK`, with a name where a path should be. */
function namesakeAdvice(object: BArchivable, name: string): string | undefined {
  const namesakes = [...(object.desktop()?.objects.named(name) ?? [])];
  if (!namesakes.some((each) => each !== object && object.encloses(each))) return undefined;
  return `An object in it goes by that name. Write: Find ${quoteWord(name)}`;
}

function notUnderstood({ object, property }: ScriptRequest): StatusError {
  const { rows } = suitesOf(object);
  const known = rows.get(property);
  if (!known) {
    const guess = nearest(property, rows.keys());
    const has = `It has: ${listNames([...rows.keys()], 24)}.`;
    const advice = namesakeAdvice(object, property) ?? (guess ? `Did you mean ${guess}?` : has);
    return new StatusError(
      B_BAD_SCRIPT_SYNTAX,
      `No property "${property}" in ${mention(object)}. ${advice}`,
    );
  }
  const formsByUse = new Map<string, string[]>();
  for (const row of known) {
    const verbs = (Object.keys(VERBS) as Verb[]).filter((verb) => handles(row, verb));
    const use = row.resolve ? "a path through it" : verbs.join(", ").replace("execute", "do");
    const forms = formsOf(row).flatMap((form) => FORM_WORDS[form] ?? []);
    formsByUse.set(use, [...(formsByUse.get(use) ?? []), ...forms]);
  }
  const uses = [...formsByUse].map(([use, forms]) => `${use} (${[...new Set(forms)].join(", ")})`);
  const reason = `${property} of ${mention(object)} cannot be used that way.`;
  return new StatusError(B_BAD_SCRIPT_SYNTAX, `${reason} It takes: ${uses.join("; ")}.`);
}

/** Claims the message for the object, or pops one step and returns the object that it names. */
export function resolveStep(
  object: BArchivable,
  message: BMessage,
  specifier: BMessage,
): BArchivable {
  const request = new ScriptRequest(message, specifier, object);
  if (leafRow(request, verbOf(message.what))) return object;
  const next = rowFor(request, "resolve")?.resolve?.(object, request);
  if (!next) throw notUnderstood(request);
  message.popSpecifier();
  return next;
}

function replyWith(message: BMessage, row: SuiteRow, verb: Verb, value: unknown): BMessage {
  if (verb === "count") return resultReply(message, t.int32, value);
  if (row.type && verb !== "set") return resultReply(message, row.type, value);
  return value instanceof BMessage ? value : successReply();
}

function answerProperty(request: ScriptRequest, verb: Verb): boolean {
  const { object, message } = request;
  const row = leafRow(request, verb);
  if (!row) return false;
  const value = row[verb]?.(object, request);
  if (value instanceof Promise) {
    const reply = value.then((result) => replyWith(message, row, verb, result));
    object.desktop()?.defer(message, reply.catch(failureReply));
  } else {
    message.sendReply(replyWith(message, row, verb, value));
  }
  return true;
}

function failureReply(error: unknown): BMessage {
  if (error instanceof StatusError) return errorReply(error);
  throw error;
}

/** Takes an object out of the list, or the optional property, that holds it. False if none does. */
function disown(owner: BArchivable, object: BArchivable): boolean {
  for (const [, property] of classOf(owner).owned) {
    const { collection, type } = property;
    const held = property.get?.(owner);
    if (collection && (held as BArchivable[]).includes(object)) collection.remove(owner, object);
    else if (held === object && type.kind === "nullable" && property.set) property.set(owner, null);
    else continue;
    return true;
  }
  return false;
}

function deleteObject(object: BArchivable): void {
  const owner = object.owner();
  if (owner && disown(owner, object)) return;
  const reason = `${mention(object)} is a fixed part of its owner, and cannot be deleted.`;
  throw new StatusError(B_NOT_ALLOWED, reason);
}

/** The reply where the path ends at the object, and not at one of its properties. */
function answerItself(object: BArchivable, message: BMessage, verb?: Verb): BMessage | undefined {
  if (message.what === B_GET_SUPPORTED_SUITES) return suitesReply(object);
  if (verb === "get") return resultReply(message, messengerType, object);
  const action = classOf(object).chain.find((description) => description.execute !== undefined);
  if (verb === "execute" && action) action.execute?.(object);
  else if (verb === "delete" && message.hasSpecifiers()) deleteObject(object);
  else return undefined;
  return message.has(JSON_FIELD) ? resultReply(message, t.json, null) : successReply();
}

/** Carries out a scripting command that has reached its object. False if it is not for the suites. */
export function answerScript(object: BArchivable, message: BMessage): boolean {
  const verb = verbOf(message.what);
  const specifier = message.currentSpecifier();
  if (specifier)
    return !!verb && answerProperty(new ScriptRequest(message, specifier, object), verb);

  const reply = answerItself(object, message, verb);
  if (reply) message.sendReply(reply);
  else if (verb && message.hasSpecifiers()) {
    const reason = `The path ends at ${mention(object)}, which takes no "${verb}". Name a property.`;
    throw new StatusError(B_BAD_SCRIPT_SYNTAX, reason.replace('"execute"', '"do"'));
  }
  return reply !== undefined;
}

/** The end of the line for a message that nobody took. Only one with a path is answered. */
export function refuseMessage(object: BArchivable, message: BMessage): void {
  if (!message.hasSpecifiers()) return;
  const reason = `${mention(object)} did not take the message ${JSON.stringify(t.message.toJson(new BMessage(message.what)))}.`;
  message.sendReply(errorReply(new StatusError(B_BAD_SCRIPT_SYNTAX, reason)));
}
