/** What is under way for sessions, by their ids and names, so that a look-up can wait for it. */
export class Transitions {
  readonly #underWay = new Map<string, Promise<void>>();

  of(key: string): Promise<void> | undefined {
    return this.#underWay.get(key);
  }

  /** Returns the way to say that it is over. */
  begin(keys: readonly string[]): () => void {
    let finish: () => void;
    const own = new Promise<void>((resolve) => (finish = resolve));
    const earlier = keys.flatMap((key) => this.#underWay.get(key) ?? []);
    const forget = () => {
      for (const key of keys) if (this.#underWay.get(key) === all) this.#underWay.delete(key);
    };
    const all = earlier.length > 0 ? Promise.all([own, ...earlier]).then(forget) : own;
    for (const key of keys) this.#underWay.set(key, all);
    return () => {
      if (all === own) forget();
      finish();
    };
  }

  async all(): Promise<void> {
    await Promise.all(this.#underWay.values());
  }
}
