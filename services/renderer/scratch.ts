/** Larger pictures are rare, and their memory is better given back. */
const MOST_KEPT_BYTES = 16 * 2 ** 20;

/** Memory for one picture after another. Fresh pages can cost more than painting them does. */
export class Scratch {
  #kept = new Uint8Array();

  /** Starts with this many zeros, and is good until the next call. */
  take(bytes: number): ArrayBuffer {
    if (bytes <= this.#kept.length) return this.#kept.fill(0, 0, bytes).buffer;
    const fresh = new Uint8Array(bytes);
    if (bytes <= MOST_KEPT_BYTES) this.#kept = fresh;
    return fresh.buffer;
  }
}
