/** The number for up to four Latin-1 characters, the first in the top byte: `'PGET'` in C. */
export function fourCC(characters: string): number {
  let code = 0;
  for (let i = 0; i < characters.length; i++) code = (code << 8) | characters.charCodeAt(i);
  return code >>> 0;
}

/** The four characters of a code, printable or not. */
export function fourCCText(code: number): string {
  return String.fromCharCode(code >>> 24, (code >>> 16) & 0xff, (code >>> 8) & 0xff, code & 0xff);
}
