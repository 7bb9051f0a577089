// Specifier chains in hey's words: `Label of MenuItem 0 of Menu File`, the leaf first.
import {
  B_DIRECT_SPECIFIER,
  B_ID_SPECIFIER,
  B_INDEX_SPECIFIER,
  B_NAME_SPECIFIER,
  B_RANGE_SPECIFIER,
  B_REVERSE_INDEX_SPECIFIER,
  B_REVERSE_RANGE_SPECIFIER,
} from "../constants/specifiers.js";
import { BMessage } from "../message.js";
import {
  describeQuery,
  JSON_FIELD,
  type Query,
  QUERY_SPECIFIER,
  querySpecifier,
  specifier,
} from "../specifier.js";
import { leadingInt32, leadingInteger } from "./numbers.js";
import { quoteWord, splitLine, unquote, Words } from "./words.js";

export type Closer = "do" | "to" | "with";

const closers: Closer[] = ["do", "to", "with"];
const keyword = /^(of|the|do|to|with)$/i;
const SPELLED_FORMS = [
  B_DIRECT_SPECIFIER,
  B_INDEX_SPECIFIER,
  B_REVERSE_INDEX_SPECIFIER,
  B_NAME_SPECIFIER,
];
const bareIndex = /^-?\d*$/;

/**
 * Reads steps up to the end or a closing keyword, which it takes too. Straight after a property,
 * `do` and `with` are names, as they are for Haiku, unless the caller is `expecting` that keyword.
 */
export function readChain(words: Words, expecting?: Closer): { path: BMessage[]; closer?: Closer } {
  const path: BMessage[] = [];
  while (words.remaining > 0) {
    const closer = words.accept(...closers);
    if (closer) return { path, closer };
    words.accept("of");
    words.accept("the");
    const property = words.take("a property");
    const direct = words.remaining === 0 || !!words.accept("of") || closesHere(words, expecting);
    path.push(direct ? specifier(property) : readSelector(words, property));
  }
  return { path };
}

function closesHere(words: Words, expecting?: Closer): boolean {
  if (words.sees(["to"])) return true;
  // More of the chain, or the keyword again, shows that this one is a name after all.
  return !!expecting && !!words.sees([expecting]) && !words.sees(["of", expecting], 1);
}

function readSelector(words: Words, property: string): BMessage {
  const word = words.take("an index or a name");
  if (isQuery(property, word)) return querySpecifier(word);
  const bracketed = word.startsWith("[");
  if (!bracketed && !bareIndex.test(word)) return specifier(property, unquote(word));

  const number = bracketed ? word.slice(1) : word;
  if (number.startsWith("-")) {
    return indexed(B_REVERSE_INDEX_SPECIFIER, property, leadingInt32(number.slice(1)));
  }
  const index = leadingInt32(number);
  if (!bracketed || leadingInteger(number).rest.startsWith("]") || words.remaining === 0) {
    return indexed(B_INDEX_SPECIFIER, property, index);
  }
  if (!words.accept("to")) words.fail("Expected an index such as [2] or a range such as [2 to 5].");
  const length = (leadingInt32(words.take("the end of the range")) - index) | 0;
  return indexed(B_RANGE_SPECIFIER, property, index).addInt32("range", Math.max(length, 1));
}

/** `Find` takes a whole query as JSON, in place of a name. */
const isQuery = (property: string | undefined, word: string): boolean =>
  property === "Find" && word.startsWith("{");

function indexed(form: number, property: string, index: number): BMessage {
  return new BMessage(form).addString("property", property).addInt32("index", index);
}

/** The specifiers of a line that is a chain and nothing else, such as `View ok of Window 0`. */
export function parseChain(text: string): BMessage[] {
  const words = new Words(splitLine(text));
  const { path, closer } = readChain(words);
  if (closer) words.fail('Expected only a path, such as "View ok of Window 0".');
  return path;
}

/**
 * The chain as it must be typed, in a shell or in a text line. A form that hey has no words for
 * is described in brackets.
 */
export function formatChain(specifiers: readonly BMessage[]): string {
  return specifiers.map((step) => formatStep(step, selectorWords(step))).join(" of ");
}

/** Words that {@link parseChain} reads back as these specifiers, if hey has words for them all. */
export function spellChain(specifiers: readonly BMessage[]): string | undefined {
  const steps = specifiers.map((step) => {
    const query = step.what === QUERY_SPECIFIER ? step.findString(JSON_FIELD) : undefined;
    if (query !== undefined) return formatStep(step, [query]);
    const isSpelled = SPELLED_FORMS.includes(step.what) && step.countNames() <= 2;
    return isSpelled ? formatStep(step, selectorWords(step)) : undefined;
  });
  return steps.includes(undefined) ? undefined : steps.join(" of ");
}

function formatStep(step: BMessage, selector: readonly string[]): string {
  const property = step.findString("property") ?? "";
  const words = [...(keyword.test(property) ? ["the"] : []), property, ...selector];
  return words.map(quoteWord).join(" ");
}

function selectorWords(step: BMessage): string[] {
  const index = step.findInt32("index") ?? 0;
  const range = step.findInt32("range") ?? 0;
  switch (step.what) {
    case B_DIRECT_SPECIFIER:
      return [];
    case B_INDEX_SPECIFIER:
      return [`${index >>> 0}`];
    case B_REVERSE_INDEX_SPECIFIER:
      return [`-${index >>> 0}`];
    case B_RANGE_SPECIFIER:
      return [`[${index >>> 0}`, "to", `${index + range}]`];
    case B_NAME_SPECIFIER: {
      const name = step.findString("name") ?? "";
      const isMistakable = bareIndex.test(name) || keyword.test(name) || /^["[]/.test(name);
      return [isMistakable || isQuery(step.findString("property"), name) ? `"${name}"` : name];
    }
    case B_REVERSE_RANGE_SPECIFIER:
      return [`(${range} from -${index})`];
    case B_ID_SPECIFIER:
      return [`(id ${step.findInt32("id") ?? 0})`];
    default:
      return [`(${queryWords(step) ?? `form ${step.what}`})`];
  }
}

function queryWords(step: BMessage): string | undefined {
  const json = step.findString(JSON_FIELD);
  try {
    return json && describeQuery(JSON.parse(json) as Query);
  } catch {
    return json;
  }
}
