// hey reads numbers as C does: as many characters as fit, and 0 where none do.

const [LEAST, MOST] = [-(2n ** 63n), 2n ** 63n - 1n];

/** The whole number that starts the text, held to 64 bits, and the text after it. */
export function leadingInteger(text: string): { value: bigint; rest: string } {
  const [matched = "", sign, digits = ""] = /^\s*([-+]?)(\d+)/.exec(text) ?? [];
  // Twenty digits already overflow, and more would only be slow to convert.
  const size = BigInt(digits.replace(/^0+/, "").slice(0, 20));
  const value = sign === "-" ? -size : size;
  return {
    value: value < LEAST ? LEAST : value > MOST ? MOST : value,
    rest: text.slice(matched.length),
  };
}

/** Keeps the low 32 bits. */
export function leadingInt32(text: string): number {
  return Number(BigInt.asIntN(32, leadingInteger(text).value));
}

export function leadingFloat(text: string): number {
  const [, sign, special] = /^\s*([-+]?)(inf|nan|0x[\da-f]+)/.exec(text.toLowerCase()) ?? [];
  if (special) return (sign === "-" ? -1 : 1) * (special === "inf" ? Infinity : Number(special));
  const value = Number.parseFloat(text);
  return Number.isNaN(value) ? 0 : value;
}
