// What the JSON and YAML readers share: their result, their limit and their way of refusing.
import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";

export type Path = readonly (string | number)[];

export interface DocumentText {
  readonly document: unknown;
  /** The line of the value at that path or, where there is none, of the nearest that holds it. */
  lineOf(path: Path): number | undefined;
}

/** How many lists and objects may lie one inside another. */
export const MAX_DEPTH = 256;
export const TOO_DEEP = `The document is nested more than ${MAX_DEPTH} deep.`;

/** YAML is slow to parse, and takes much memory. This is room for thousands of views. */
export const MAX_TOKENS = 400_000;

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function refuse(cause: string): never {
  throw new StatusError(B_BAD_DATA, cause);
}

export function refuseAt(text: string, offset: number, cause: string): never {
  refuse(`Line ${lineAt(text, offset)}: ${cause}`);
}

export function refuseRepeat(text: string, key: string, first: number, second: number): never {
  const cause = `The key ${JSON.stringify(key)} is already given on line ${lineAt(text, first)}.`;
  refuseAt(text, second, cause);
}
