/** The candidate that `word` is most likely a slip for. Case is ignored. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(3, Math.max(1, Math.floor(typed.length / 3)));
  if (typed.length > LONGEST_WORD) return undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > limit) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    // Replacing every letter is no likeness, however short the word.
    if (distance > limit || distance >= Math.max(typed.length, candidate.length)) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

/** `Open, Save, Quit`, or `a, b, … and 40 more`. */
export function listNames(names: readonly string[], most = 12): string {
  if (names.length <= most) return names.join(", ");
  return `${names.slice(0, most).join(", ")}, … and ${names.length - most} more`;
}

/** The comparison is quadratic, and the word comes from outside. */
const LONGEST_WORD = 100;

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const costs = new Uint16Array((a.length + 1) * width);
  const cost = (i: number, j: number) => costs[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let least = i + j;
      if (i > 0 && j > 0) {
        const replaced = cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
        least = Math.min(replaced, cost(i - 1, j) + 1, cost(i, j - 1) + 1);
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        least = Math.min(least, cost(i - 2, j - 2) + 1);
      }
      costs[i * width + j] = least;
    }
  }
  return cost(a.length, b.length);
}
