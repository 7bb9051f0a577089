// hey's grammar:
//   [let CHAIN do] VERB [CHAIN] [to VALUE] [with VALUE {and VALUE}]
import { encodeUtf8 } from "../codecs/utf8.js";
import * as C from "../constants/commands.js";
import { BMessage } from "../message.js";
import { script, specifier, WORDS_FIELD } from "../specifier.js";
import { readChain } from "./chain.js";
import { readValue } from "./values.js";
import { Words } from "./words.js";

/** With neither `messengerRequest` nor `namedVerb`, sending `message` is all there is to do. */
export interface HeyCommand {
  readonly message: BMessage;
  /** For `let`: asks the application for the messenger that gets the rest. */
  readonly messengerRequest?: BMessage;
  /** A verb to look up in the target's suites. Until then, the message's `what` is 0. */
  readonly namedVerb?: { readonly name: string; readonly place: string };
}

export const verbs: ReadonlyMap<string, number> = new Map([
  ["get", C.B_GET_PROPERTY],
  ["set", C.B_SET_PROPERTY],
  ["count", C.B_COUNT_PROPERTIES],
  ["create", C.B_CREATE_PROPERTY],
  ["delete", C.B_DELETE_PROPERTY],
  ["do", C.B_EXECUTE_PROPERTY],
  ["getsuites", C.B_GET_SUPPORTED_SUITES],
  ["quit", C.B_QUIT_REQUESTED],
  ["save", C.B_SAVE_REQUESTED],
  ["load", C.B_REFS_RECEIVED],
]);

/** Parses the words after the application's name. Throws B_BAD_SCRIPT_SYNTAX, naming the word. */
export function parseHey(argv: readonly string[]): HeyCommand {
  const words = new Words(argv);
  const messengerRequest = words.accept("let") && readLet(words);
  const verb = words.take("a verb, such as get, set or do,");
  const known = verbs.get(verb.toLowerCase());
  const code = known ?? rawCode(verb);
  const namedVerb = code === undefined ? { name: verb, place: words.place() } : undefined;
  const message = new BMessage(code);
  if (known === undefined && words.remaining === 1) {
    readValue(words, message);
    // Haiku reads the word a second time, as the `to` value of `PSET` or `_RRC`.
    if (takesValue(message)) readValue(new Words(argv.slice(-1)), message);
  } else {
    readArguments(words, message);
  }
  return { message, messengerRequest, namedVerb };
}

const takesValue = ({ what }: BMessage) => what === C.B_SET_PROPERTY || what === C.B_REFS_RECEIVED;

function readLet(words: Words): BMessage {
  const { path, closer } = readChain(words, "do");
  if (!closer)
    words.fail('Expected "do" and a command to follow, as in: let Window 0 do get Title');
  return script(C.B_GET_PROPERTY, [specifier("Messenger"), ...path]);
}

/** A word of one to four bytes is its own code. */
function rawCode(verb: string): number | undefined {
  const bytes = encodeUtf8(verb);
  if (bytes.length === 0 || bytes.length > 4) return undefined;
  // The bytes are signed, as Haiku's characters are.
  return Int8Array.from(bytes).reduce((code, byte) => (code << 8) | byte, 0);
}

function readArguments(words: Words, message: BMessage): void {
  const { what } = message;
  if (what !== C.B_REFS_RECEIVED) {
    const takesArguments = what === C.B_CREATE_PROPERTY || what === C.B_EXECUTE_PROPERTY;
    const { path, closer } = readChain(words, takesArguments ? "with" : undefined);
    for (const step of path) message.addSpecifier(step);
    if (closer === "with") readValues(words, message);
  }
  if (words.remaining === 0) return;
  if (takesValue(message)) {
    words.accept("to");
    readValue(words, message);
  } else {
    words.take("the value that only set and load read");
  }
  // Haiku ignores any other words from here on, and its scripts count on that.
  if (words.accept("with")) readValues(words, message);
}

function readValues(words: Words, message: BMessage): void {
  if (words.remaining === 0) return;
  do readValue(words, message);
  while (words.remaining > 1 && words.accept("and"));
  const namesCode =
    message.what === C.B_CREATE_PROPERTY && message.findString("what") !== undefined;
  if (namesCode && !message.has(WORDS_FIELD)) message.addBool(WORDS_FIELD, true);
}
