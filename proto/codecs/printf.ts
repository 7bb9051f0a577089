// The parts of C's printf that Haiku's printed forms rest on.

/** `%.Nf`. Unlike toFixed, it rounds a tie to even, signs -0 and never uses an exponent. */
export function fixed(value: number, decimals: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${fixed(-value, decimals)}`;
  if (value === Infinity) return "inf";
  if (value >= 1e21) return `${BigInt(value)}.${"0".repeat(decimals)}`;
  const isTie = (value * 2 ** (decimals + 1)) % 2 === 1;
  const roundedDown = value.toFixed(decimals + 1).slice(0, -1);
  return isTie && /[02468]$/.test(roundedDown) ? roundedDown : value.toFixed(decimals);
}

/** `%0Nx`. A negative number shows as its 32 bits, and a negative bigint as its 64. */
export function hex(value: number | bigint, digits = 0): string {
  const unsigned = typeof value === "bigint" ? BigInt.asUintN(64, value) : value >>> 0;
  return unsigned.toString(16).padStart(digits, "0");
}
