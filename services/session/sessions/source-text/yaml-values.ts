// A YAML syntax tree as plain values: aliases expanded, `<<` merged, and no spelling lost.
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { isPlainObject } from "../../../../proto/json.js";
import {
  type DocumentText,
  lineAt,
  MAX_DEPTH,
  type Path,
  refuseAt,
  refuseRepeat,
  TOO_DEEP,
} from "./source.js";

export const QUOTE_IT = "If it is meant as text, put it in quotes.";

export const startOf = (node: Node): number => node.range?.[0] ?? 0;

/**
 * What a bare scalar is for. The kit converts text to a `property`'s type, so text is always safe
 * there. A message's `code` is text or a number, and its `field` takes its type from the value.
 */
type Role = "property" | "code" | "field";

/** Aliases may grow a document to this many times its size, plus the allowance, in characters. */
const MAX_GROWTH = 10;
const ALLOWANCE = 500_000;
const NODE_SIZE = 4;

type Entry = [key: string, value: unknown, offset: number];

export class YamlValues {
  /** For each list and object made, where its members start. */
  readonly #offsets = new Map<unknown, Map<string | number, number>>();
  #room: number;

  constructor(
    private readonly text: string,
    private readonly aliases: ReadonlyMap<Alias, Node>,
  ) {
    this.#room = ALLOWANCE + MAX_GROWTH * text.length;
  }

  read(root: Node): DocumentText {
    const document = this.#value(root, "property", 1);
    const lineOf = (path: Path) => {
      let [value, offset] = [document, startOf(root)];
      for (const step of path) {
        const start = this.#offsets.get(value)?.get(step);
        if (start === undefined) break;
        [value, offset] = [(value as Record<string | number, unknown>)[step], start];
      }
      return lineAt(this.text, offset);
    };
    return { document, lineOf };
  }

  #refuse(node: Node, cause: string): never {
    refuseAt(this.text, startOf(node), cause);
  }

  #value(node: Node, role: Role, depth: number): unknown {
    this.#room -= NODE_SIZE + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    if (isAlias(node)) {
      if (this.#room < 0) this.#refuse(node, "The aliases make the document too large.");
      return this.#value(this.aliases.get(node) as Node, role, depth);
    }
    if (isScalar(node)) return this.#scalar(node, role);
    if (depth > MAX_DEPTH) this.#refuse(node, TOO_DEEP);
    if (isMap(node)) return this.#object(node, role, depth);
    const items = isSeq(node) ? (node.items as Node[]) : [];
    const list = items.map((item) => this.#value(item, role, depth + 1));
    this.#offsets.set(list, new Map(items.map((item, index) => [index, startOf(item)])));
    return list;
  }

  #scalar(node: Scalar, role: Role): unknown {
    const { value, source = "", comment } = node;
    if (value === null && source === "" && /^[\da-f]{6,8}\b/i.test(comment ?? "")) {
      this.#refuse(node, `A # starts a comment, so this key has no value. ${QUOTE_IT}`);
    }
    if (value === null) return ["", "~", "null"].includes(source) ? null : source;
    if (typeof value !== "number" && typeof value !== "boolean") return source;
    return source === String(value) || meansItsValue(source, role) ? value : source;
  }

  #object(map: YAMLMap, role: Role, depth: number): object {
    const own = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (const pair of map.items) {
      const [keyNode, node] = [pair.key as Node, pair.value as Node | null];
      const [key, offset] = [this.#key(keyNode), startOf(keyNode)];
      const value = node && this.#value(node, roleBelow(key, role), depth + 1);
      if (key === "<<") {
        for (const entry of this.#merge(value, keyNode)) merged.push(entry);
        continue;
      }
      const earlier = own.get(key);
      if (earlier) refuseRepeat(this.text, key, earlier[2], offset);
      own.set(key, [key, value, offset]);
    }
    // A key of the object's own wins, then the first merged one.
    for (const entry of merged) if (!own.has(entry[0])) own.set(entry[0], entry);
    const entries = [...own.values()];
    const object = Object.fromEntries(entries.map(([key, value]) => [key, value]));
    this.#offsets.set(object, new Map(entries.map(([key, , offset]) => [key, offset])));
    return object;
  }

  #key(written: Node): string {
    const node = isAlias(written) ? this.aliases.get(written) : written;
    if (!isScalar(node)) this.#refuse(written, `A key must be a word. ${QUOTE_IT}`);
    const key = node.source ?? "";
    this.#room -= key.length;
    if (node.type === "PLAIN" && /^\s/.test(key)) {
      this.#refuse(node, "The line is indented with a no-break or other unusual space. Retype it.");
    }
    return key;
  }

  #merge(value: unknown, key: Node): Entry[] {
    return [value].flat().flatMap((source) => {
      if (!isPlainObject(source)) this.#refuse(key, "<< takes a mapping, or a list of them.");
      const offsets = this.#offsets.get(source);
      return Object.keys(source).map((name): Entry => [
        name,
        source[name],
        offsets?.get(name) ?? 0,
      ]);
    });
  }
}

function roleBelow(key: string, outer: Role): Role {
  if (key === "what") return "code";
  if (key === "fields" || outer === "field") return "field";
  return /message$/i.test(key) ? "code" : "property";
}

/** Whether a number or boolean that prints differently than it was written stays one. */
function meansItsValue(source: string, role: Role): boolean {
  if (role === "code") return /^0x/.test(source);
  // Leading zeros and digits past a double's reach would be lost.
  return role === "field" && !/^[-+]?(0\d|\d{16,}$)/.test(source);
}
