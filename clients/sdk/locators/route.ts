import { spellChain } from "../../../proto/hey/chain.js";
import type { Target } from "../../../proto/input.js";
import type { BMessage } from "../../../proto/message.js";
import { type Query, querySpecifier, specifier } from "../../../proto/specifier.js";
import { plain } from "../plain.js";

/** Words are several times shorter than specifiers, and the server remembers what they mean. */
const wireOf = (path: readonly BMessage[]): Target => spellChain(path) ?? plain(path);

/** The way to an object: specifiers for the server, and the calls that made them for a person. */
export class Route {
  static readonly application = new Route([], "");

  /** Leaf first. */
  readonly path: readonly BMessage[];
  readonly words: string;
  /** Present where the route is nothing but an object's id. */
  readonly id: number | undefined;
  /** Present where the last step is a search that may fit several objects. */
  readonly #query: Query | undefined;
  #wire: Target | undefined;
  #wiresTo: Map<string, Target> | undefined;

  private constructor(path: readonly BMessage[], words: string, query?: Query, id?: number) {
    this.path = path;
    this.words = words;
    this.#query = query;
    this.id = id;
  }

  static toObject(id: number, words: string): Route {
    return new Route([specifier("Object", id)], words, undefined, id);
  }

  /** The path in the form that it travels in. It is kept, since a locator is used again and again. */
  get wire(): Target {
    return (this.#wire ??= wireOf(this.path));
  }

  wireTo(property: string): Target {
    this.#wiresTo ??= new Map();
    let wire = this.#wiresTo.get(property);
    if (wire === undefined)
      this.#wiresTo.set(property, (wire = wireOf([specifier(property), ...this.path])));
    return wire;
  }

  through(steps: readonly BMessage[], call: string): Route {
    return new Route([...steps, ...this.path], this.#after(call));
  }

  /** Each query searches inside what the one before it found. */
  search(queries: readonly Query[], call: string): Route {
    const steps = queries.map((query) => querySpecifier(query)).reverse();
    return new Route([...steps, ...this.path], this.#after(call), queries.at(-1));
  }

  nth(nth: number, call: string): Route {
    if (!this.#query) throw new TypeError(`${this.#after(call)}: It means one object already.`);
    const leaf = querySpecifier({ ...this.#query, nth });
    return new Route([leaf, ...this.path.slice(1)], this.#after(call));
  }

  #after(call: string): string {
    return this.words ? `${this.words}.${call}` : call;
  }
}

/** A call as it was written: `button("OK")`. */
export function callText(name: string, ...args: unknown[]): string {
  const given = args.filter((arg) => arg !== undefined);
  return `${name}(${given.map((arg) => JSON.stringify(arg)).join(", ")})`;
}
