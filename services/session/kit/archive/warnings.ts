import { listNames } from "../../../../proto/suggest.js";

const MOST_NAMED = 30;
const LONGEST_NAME = 60;

/** Gathers like cases into one line each, however often they occur. */
export class Warnings {
  readonly #cases = new Map<string, Set<string>>();

  /** `subject` comes from the file, so it is cut short and loses its control characters. */
  add(heading: string, subject: string): void {
    const subjects = this.#cases.get(heading) ?? new Set();
    this.#cases.set(heading, subjects.add(printable(subject)));
  }

  lines(): string[] {
    return [...this.#cases].map(
      ([heading, subjects]) => `${heading}: ${listNames([...subjects], MOST_NAMED)}.`,
    );
  }
}

export function printable(text: string): string {
  const head = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
  return head.replace(/\p{Cc}/gu, "\ufffd");
}
