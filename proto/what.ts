import * as commands from "./constants/commands.js";
import * as specifiers from "./constants/specifiers.js";
import { B_BAD_VALUE } from "./constants/status.js";
import { fourCC, fourCCText } from "./four-cc.js";
import { StatusError } from "./status.js";

/** A message's command: a number, up to four characters (`"okay"`) or a constant's name. */
export type What = number | string;

const named = new Map<string, number>([...Object.entries(commands), ...Object.entries(specifiers)]);

export function whatFrom(what: What): number {
  if (typeof what === "number") {
    if (Number.isInteger(what) && what >= -(2 ** 31) && what < 2 ** 32) return what >>> 0;
  } else {
    const code = named.get(what) ?? (/^[ -\xff]{1,4}$/.test(what) ? fourCC(what) : undefined);
    if (code !== undefined) return code;
  }
  throw new StatusError(
    B_BAD_VALUE,
    `${JSON.stringify(what)} is not a message code. Use up to four characters, ` +
      `a 32-bit number or a name such as B_QUIT_REQUESTED.`,
  );
}

/** A code as its four characters, or as a number if they cannot be printed. */
export function codeText(what: number): string {
  const text = fourCCText(what);
  return /^[ -~]{4}$/.test(text) ? text : String(what);
}
