const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };

/** `500`, `500ms`, `2s` or `1m`, in milliseconds. */
export function parseDuration(text: string): number {
  const [, amount, unit = "ms"] = /^(\d+(?:\.\d+)?)(ms|s|m)?$/.exec(text) ?? [];
  const ms = Math.round(Number(amount) * (UNITS[unit] ?? 1));
  if (ms < 2 ** 31) return ms;
  throw new Error(`${JSON.stringify(text)} is not a duration. Write one like 500ms, 2s or 1m.`);
}
