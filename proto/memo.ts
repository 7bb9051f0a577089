const MOST_KEPT = 2000;
const LONGEST_KEPT = 1000;

/** Remembers what recent short texts were read as. Whoever gets a result must not change it. */
export function memoized<T>(read: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = read(text);
      if (results.size >= MOST_KEPT) results.clear();
      if (text.length <= LONGEST_KEPT) results.set(text, result);
    }
    return result;
  };
}

/** Remembers the result for each object, for as long as that object lives. */
export function perObject<K extends object, T extends object>(
  compute: (key: K) => T,
): (key: K) => T {
  const known = new WeakMap<K, T>();
  return (key) => {
    let value = known.get(key);
    if (!value) known.set(key, (value = compute(key)));
    return value;
  };
}
