import { B_BAD_DATA } from "../../../../proto/constants/status.js";
import { B_INT32_TYPE } from "../../../../proto/constants/types.js";
import { BRect } from "../../../../proto/geometry.js";
import type { BMessage, FieldValue } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import { MAX_NESTING } from "../describe/build.js";
import { type ClassInfo, inherits } from "../describe/class-info.js";
import type { Property } from "../describe/description.js";
import { innermost, type ValueType } from "../describe/value-type.js";
import { NULL_TOKEN, POOL_FIELD, POOL_MARK } from "./field.js";
import { jsonOf, messageOf, numberOf, textOf, unlessRefused } from "./field-values.js";
import type { ArchiveReader } from "./reader.js";
import { printable } from "./warnings.js";

export type Node = Record<string, unknown>;
type Convert<T> = (value: FieldValue, type: number) => T | undefined;

/** One object's archive, while it is read into a document node. */
export class ArchiveInput {
  readonly values: Node = {};
  readonly #reader: ArchiveReader;
  /** The archives that tokens refer to. */
  readonly #pool: readonly FieldValue[];
  readonly #depth: number;
  /** A list, since an archive has far fewer fields than its class knows of. */
  readonly #known = ["class", "add_on"];
  #views: ArchiveInput[] | undefined;
  /** The class that it is read as. A private part, which its owner reads, has none. */
  #info: ClassInfo | undefined;

  constructor(
    reader: ArchiveReader,
    readonly message: BMessage,
    readonly parent?: ArchiveInput,
  ) {
    this.#reader = reader;
    const hasPool = message.has(POOL_FIELD) || message.has(POOL_MARK);
    this.#pool = hasPool || !parent ? message.findAll(POOL_FIELD) : parent.#pool;
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (this.#depth >= MAX_NESTING) {
      const reason = `The archive's objects nest deeper than the limit of ${MAX_NESTING}.`;
      throw new StatusError(B_BAD_DATA, reason);
    }
  }

  // The node

  /** Reads it as an object whose class derives from `base`. */
  node(base: string): Node {
    return this.#reader.nodeOf(this, base);
  }

  /** For the reader, once it has chosen the class. */
  readAs(info: ClassInfo): void {
    this.#info = info;
    this.values.class = info.name;
  }

  is(className: string): boolean {
    return !!this.#info && inherits(this.#info, className);
  }

  property(key: string): Property | undefined {
    return this.#info?.documentKeys.has(key) ? this.#info.properties.get(key) : undefined;
  }

  /** A key that the class lacks is passed over, and a value that it would refuse is warned of. */
  set(key: string, value: unknown): void {
    const type = this.property(key)?.type;
    if (!type || value === undefined) return;
    const isOwned = innermost(type).kind === "object";
    if (isOwned || unlessRefused(() => [type.parse(value)])) this.values[key] = value;
    else this.warnOfValue(key);
  }

  // Fields

  has(name: string): boolean {
    this.ignore(name);
    return this.message.has(name);
  }

  ignore(...names: string[]): void {
    this.#known.push(...names);
  }

  unreadNames(): string[] {
    return this.message.fields().flatMap(({ name }) => (this.#known.includes(name) ? [] : name));
  }

  /** Whether a view's archive lacks what Haiku adds to each. */
  isFromBeOS(): boolean {
    return this.message.has("_color") && !this.message.has("_show");
  }

  numbers(name: string): number[] {
    return this.#all(name, numberOf);
  }

  number(name: string): number | undefined {
    return this.numbers(name)[0];
  }

  /** False where it is absent. */
  flag(name: string): boolean {
    return !!this.number(name);
  }

  texts(name: string): string[] {
    return this.#all(name, (value, type) => {
      const found = textOf(value, type);
      if (found?.isGuess) this.warn("Text that is not UTF-8, read as Windows-1252", found.text);
      return found?.text;
    });
  }

  text(name: string): string | undefined {
    return this.texts(name)[0];
  }

  json(name: string): unknown {
    return this.#all(name, (value) => (typeof value === "string" ? jsonOf(value) : undefined))[0];
  }

  rects(name: string): BRect[] {
    return this.#all(name, (value) => (value instanceof BRect ? value : undefined));
  }

  data(name: string): Uint8Array[] {
    return this.#all(name, (value) => (value instanceof Uint8Array ? value : undefined));
  }

  /** The field as a document would give a value of this type. */
  typed(name: string, type: ValueType): unknown {
    if (!this.has(name)) return undefined;
    if (type.kind === "nullable" && type.element) return this.typed(name, type.element);
    if (type.kind === "json") return this.json(name);
    const values = this.#ofKind(name, innermost(type));
    return type.kind === "list" ? values : values[0];
  }

  #ofKind(name: string, { kind }: ValueType): readonly unknown[] {
    if (kind === "bool") return this.numbers(name).map(Boolean);
    if (kind === "string") return this.texts(name);
    if (kind === "message") return this.#all(name, messageOf);
    const isNumber = ["int", "float", "enum", "flags"].includes(kind);
    return isNumber ? this.numbers(name) : this.message.findAll(name);
  }

  /** No values where one of them is not of the kind. */
  #all<T>(name: string, convert: Convert<T>): T[] {
    this.ignore(name);
    const field = this.message.field(name);
    const values = field?.values.map((value) => convert(value, field.type)) ?? [];
    if (values.every((value) => value !== undefined)) return values;
    this.warnOfValue(name);
    return [];
  }

  // Objects inside it

  /** The archives that a field holds, whole or by token, with null for a token that names none. */
  slots(name: string): (ArchiveInput | null)[] {
    const messages =
      this.message.field(name)?.type === B_INT32_TYPE
        ? this.numbers(name).map((token) => this.#resolve(token, name))
        : this.#all(name, messageOf);
    return messages.map((message) => {
      if (message && !this.#reader.claim(message)) this.#refuse(name, "an object that is in use");
      return message && new ArchiveInput(this.#reader, message, this);
    });
  }

  objects(name: string): ArchiveInput[] {
    return this.slots(name).filter((input) => input !== null);
  }

  #resolve(token: number, name: string): BMessage | null {
    if (token === NULL_TOKEN) return null;
    if (token === 0) this.#refuse(name, "the view that all the others lie in");
    const found = this.#pool[token - 1];
    const missing = `object ${token}, but there are ${this.#pool.length}`;
    return (found === undefined ? undefined : messageOf(found)) ?? this.#refuse(name, missing);
  }

  #refuse(name: string, what: string): never {
    const reason = `The archive is damaged: ${name} of ${this.mention()} refers to ${what}.`;
    throw new StatusError(B_BAD_DATA, reason);
  }

  /** The child views that no class has taken for its own. */
  views(): ArchiveInput[] {
    return (this.#views ??= this.objects("_views"));
  }

  /** Takes the first child view that fits, so that it is not read as a public child. */
  takeView(fits: (view: ArchiveInput) => boolean = () => true): ArchiveInput | undefined {
    const index = this.views().findIndex(fits);
    return index < 0 ? undefined : this.views().splice(index, 1)[0];
  }

  takePart(name: string): ArchiveInput | undefined {
    return this.takeView((view) => view.name() === name);
  }

  name(): string | undefined {
    return this.message.findString("_name");
  }

  // Warnings

  mention(): string {
    const name = this.name();
    const className = printable(this.message.findString("class") ?? "an object");
    return name ? `${className} "${printable(name)}"` : className;
  }

  warn(heading: string, subject: string): void {
    this.#reader.warnings.add(heading, subject);
  }

  warnOfValue(name: string): void {
    this.warn("Values that cannot be used, left at their defaults", `${name} of ${this.mention()}`);
  }
}
