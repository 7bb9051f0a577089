import { B_GET_SUPPORTED_SUITES } from "../constants/commands.js";
import { B_BAD_SCRIPT_SYNTAX } from "../constants/status.js";
import { B_MESSENGER_TYPE, B_PROPERTY_INFO_TYPE } from "../constants/types.js";
import { BMessage } from "../message.js";
import { unflattenPropertyInfo } from "../property-info.js";
import { StatusError } from "../status.js";
import { listNames, nearest } from "../suggest.js";
import { type HeyCommand, parseHey, verbs } from "./parse.js";
import { failedLookUp, isErrorReply } from "./replies.js";

/** Delivers to the application, or to the messenger that a `let` looked up. */
export type Send = (message: BMessage, messenger?: Uint8Array) => Promise<BMessage>;

/**
 * Runs the words after the application's name, or what {@link parseHey} made of them. A failed
 * look-up resolves to an error reply. Bad grammar and unknown verbs throw B_BAD_SCRIPT_SYNTAX.
 */
export async function runHey(argv: readonly string[] | HeyCommand, send: Send): Promise<BMessage> {
  const { message, messengerRequest, namedVerb } = "message" in argv ? argv : parseHey(argv);
  let messenger: Uint8Array | undefined;
  if (messengerRequest) {
    const answer = await send(messengerRequest);
    messenger = answer.findData("result", B_MESSENGER_TYPE);
    if (!messenger) return failedLookUp(answer, 'The path after "let" leads to no messenger.');
  }
  if (namedVerb) {
    const answer = await send(new BMessage(B_GET_SUPPORTED_SUITES), messenger);
    if (isErrorReply(answer)) return failedLookUp(answer, "The target does not list its verbs.");
    message.what = findVerb(namedVerb.name, namedVerb.place, answer);
  }
  return send(message, messenger);
}

function findVerb(verb: string, place: string, suites: BMessage): number {
  const offered = suites
    .findAll("messages", B_PROPERTY_INFO_TYPE)
    .flatMap((table) => unflattenPropertyInfo(table as Uint8Array).values);
  const found = offered.find(({ name }) => name === verb);
  if (found) return found.value;

  const names = [...verbs.keys(), ...offered.map(({ name }) => name)];
  const meant = nearest(verb, names);
  const hint = meant ? `Did you mean ${meant}?` : `The target knows: ${listNames(names, 20)}.`;
  throw new StatusError(B_BAD_SCRIPT_SYNTAX, `${place}: No such verb. ${hint}`);
}
