// Shell words: splitting a line into them, quoting them, and reading them one at a time.
import { B_BAD_SCRIPT_SYNTAX } from "../constants/status.js";
import { StatusError } from "../status.js";

/** Numbers in brackets, as in `BRect(0, 0, 80, 24)`. Inside a word they keep their spaces. */
const bracketedNumbers = /[([][-+\d.,e \t]*[)\]]/y;

/** Splits a line as a POSIX shell does. Nothing is expanded, and only quotes and `\` are special. */
export function splitLine(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (let at = 0; at < line.length;) {
    const continuation = ["\\\n", "\\\r\n"].find((mark) => line.startsWith(mark, at));
    if (continuation) {
      at += continuation.length;
    } else if (" \t\r\n".includes(line.charAt(at))) {
      if (word !== undefined) words.push(word);
      word = undefined;
      at++;
    } else {
      const [text, end] = readPiece(line, at, word !== undefined);
      word = (word ?? "") + text;
      at = end;
    }
  }
  return word === undefined ? words : [...words, word];
}

/** The text of the character, escape or quoted run at `start`, and where it ends. */
function readPiece(line: string, start: number, inWord: boolean): [text: string, end: number] {
  const first = line.charAt(start);
  if (first === "\\") return [line.charAt(start + 1) || first, start + 2];
  if (first === "'" || first === '"') return readQuoted(line, start);
  bracketedNumbers.lastIndex = start;
  const text = (inWord ? bracketedNumbers.exec(line)?.[0] : undefined) ?? first;
  return [text, start + text.length];
}

function readQuoted(line: string, start: number): [text: string, end: number] {
  const quote = line.charAt(start);
  const escapes = quote === '"';
  let end = start + 1;
  while (end < line.length && line[end] !== quote) end += escapes && line[end] === "\\" ? 2 : 1;
  if (end >= line.length) {
    const message = `The ${quote} at character ${start + 1} is never closed.`;
    throw new StatusError(B_BAD_SCRIPT_SYNTAX, message);
  }
  const text = line.slice(start + 1, end);
  return [escapes ? text.replace(/\\(?:([$`"\\])|\n)/g, "$1") : text, end + 1];
}

/** The word as it must be typed for a shell, or {@link splitLine}, to give it back. */
export function quoteWord(word: string): string {
  return /^[\p{L}\p{N}_%+:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** hey's own quoting, which survives the shell's: a word that starts with `"` is plain text. */
export function unquote(word: string): string {
  return word.startsWith('"') ? word.slice(1).replace(/"$/, "") : word;
}

/** A cursor over the words of a command. Keywords ignore case. */
export class Words {
  #position = 0;

  constructor(private readonly words: readonly string[]) {}

  get remaining(): number {
    return this.words.length - this.#position;
  }

  peek(ahead = 0): string | undefined {
    return this.words[this.#position + ahead];
  }

  /** Which of the keywords comes next, if any does. */
  sees<Keyword extends string>(keywords: readonly Keyword[], ahead = 0): Keyword | undefined {
    const word = this.peek(ahead)?.toLowerCase();
    return keywords.find((keyword) => keyword === word);
  }

  /** Takes the next word if it is one of the keywords. */
  accept<Keyword extends string>(...keywords: Keyword[]): Keyword | undefined {
    const keyword = this.sees(keywords);
    if (keyword) this.#position++;
    return keyword;
  }

  take(wanted: string): string {
    const word = this.peek() ?? this.fail(`Expected ${wanted} to follow.`);
    this.#position++;
    return word;
  }

  /** Names the word last taken: `Word 3, "the"`. */
  place(): string {
    const word = this.words[this.#position - 1];
    return word === undefined ? "The command is empty" : `Word ${this.#position}, "${word}"`;
  }

  fail(cause: string): never {
    throw new StatusError(B_BAD_SCRIPT_SYNTAX, `${this.place()}: ${cause}`);
  }
}
