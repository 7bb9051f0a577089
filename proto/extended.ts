/**
 * `{ ...base, ...more }`, for what runs often. Where `more` adds a key, Node 20 gives each result of
 * that spread a shape of its own, which makes it forty times slower and slows whatever reads it.
 */
export function extended<Base extends object, const More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.assign({}, base, more);
}
