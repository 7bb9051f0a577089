// The hash table in Haiku's header. We never look a field up in it, but Haiku does.
import { BUCKET_COUNT } from "./haiku-layout.js";

export interface HashTable {
  /** Each bucket's first field, or -1. */
  readonly heads: number[];
  /** Each field's successor in its bucket, or -1. */
  readonly links: number[];
}

/** Chains the fields in `order` if that still names each of them once, or else as they stand. */
export function buildHashTable(names: Uint8Array[], order: readonly number[] = []): HashTable {
  const heads = new Array<number>(BUCKET_COUNT).fill(-1);
  const links = new Array<number>(names.length);
  const buckets = names.map((name) => hashName(name) % BUCKET_COUNT);
  const sequence = isPermutation(order, names.length) ? order : [...names.keys()];
  for (const index of sequence.toReversed()) {
    const bucket = buckets[index] ?? 0;
    links[index] = heads[bucket] ?? -1;
    heads[bucket] = index;
  }
  return { heads, links };
}

/** The order of a sound table's chains, if they do not simply ascend. Renaming a field does that. */
export function unusualChainOrder({ heads, links }: HashTable): number[] | undefined {
  if (links.every((next, index) => next === -1 || next > index)) return undefined;
  const order: number[] = [];
  for (const head of heads) {
    // The bound on the length ends a chain that loops.
    for (let at = head; at >= 0 && order.length <= links.length; at = links[at] ?? -1)
      order.push(at);
  }
  return isPermutation(order, links.length) ? order : undefined;
}

function isPermutation(order: readonly number[], count: number): boolean {
  return order.length === count && new Set(order.filter((index) => index < count)).size === count;
}

function hashName(name: Uint8Array): number {
  // The bytes are signed, as characters are on x86.
  const hash = name.reduce((sum, byte) => (sum << 7) ^ (sum >>> 24) ^ ((byte << 24) >> 24), 0);
  return (hash ^ (hash << 12)) >>> 0;
}
