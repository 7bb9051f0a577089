// A class says here, once, what it has. Document keys, its extension suite, the tree, stored state,
// archives, the SDK's proxies and the class reference are all derived from that.
import type { BPoint, BRect } from "../../../../proto/geometry.js";
import { perObject } from "../../../../proto/memo.js";
import type { BArchivable } from "../app/archivable.js";
import type { ArchiveField } from "../archive/field.js";
import type { Hand } from "../input/hand.js";
import type { Suite, SuiteRow } from "../scripting/suite.js";
import type { BView } from "../view/view.js";
import { type ValueType, within } from "./value-type.js";

/**
 * - `document`: a key of documents and of the constructor's options.
 * - `live`: state of a running session, such as the focus. Kept by forks and the store.
 * - `derived`: follows from the rest, and can only be read.
 */
export type Scope = "document" | "live" | "derived";

export interface Property<O = BArchivable, T = unknown, In = unknown, S = Scope, D = unknown> {
  readonly scope: S;
  readonly type: ValueType<T, In>;
  readonly doc: string;
  readonly default: D;
  /** Absent for a key that only steers construction. */
  get?(object: O): T | D;
  /** Absent for what is fixed at construction. */
  set?(object: O, value: T): void;
  /** While true, the value is stored and forked, but no script, tree, event or export shows it. */
  secret?(object: O): boolean;
  readonly collection?: Collection<O>;
}

/** A document key whose default is a value of its type. */
export type Key<O, T, In = T> = Property<O, T, In, "document", T>;

/** A list of owned objects, whose members scripts can count, address, create and delete. */
export interface Collection<O = BArchivable, M = BArchivable> {
  /** What a specifier calls one member: `View`, `Tab`. */
  readonly item: string;
  insert(object: O, member: M, index: number): void;
  remove(object: O, member: M): void;
  /** Needed where removing a member destroys it. */
  move?(object: O, member: M, index: number): void;
}

interface Accessors<O, T> {
  doc: string;
  get: (object: O) => NoInfer<T>;
  set: (object: O, value: NoInfer<T>) => unknown;
}

/** A document key. With `default: undefined`, the constructor works the value out. */
export function property<O, T, In, const D extends T | undefined>(
  type: ValueType<T, In>,
  spec: { doc: string; default: D } & Partial<Pick<Accessors<O, T>, "set">> & {
      get?: (object: O) => NoInfer<T | D>;
      secret?: (object: NoInfer<O>) => boolean;
    },
): Property<O, T, In, "document", D> {
  return { scope: "document", type, ...spec };
}

export function live<O, T, In>(
  type: ValueType<T, In>,
  spec: Accessors<O, T> & { default?: NoInfer<T> },
): Property<O, T, In, "live", T | undefined> {
  return { scope: "live", type, default: undefined, ...spec };
}

export function derived<O, T, In>(
  type: ValueType<T, In>,
  spec: Omit<Accessors<O, T>, "set">,
): Property<O, T, In, "derived", undefined> {
  return { scope: "derived", type, default: undefined, ...spec };
}

export function collection<O, M extends BArchivable, In>(
  type: ValueType<readonly M[], In>,
  spec: Omit<Accessors<O, readonly M[]>, "set"> & Collection<NoInfer<O>, NoInfer<M>>,
): Key<O, readonly M[], In> {
  const { doc, get } = spec;
  function set(object: O, members: readonly M[]): void {
    const wanted = new Set(members);
    for (const member of get(object).toReversed()) {
      if (!wanted.has(member)) spec.remove(object, member);
    }
    members.forEach((member, index) => {
      const present = get(object);
      if (present[index] === member) return;
      const isElsewhere = present.includes(member, index);
      if (isElsewhere && spec.move) return spec.move(object, member, index);
      if (isElsewhere) spec.remove(object, member);
      spec.insert(object, member, index);
    });
  }
  return { scope: "document", type, doc, default: [], get, set, collection: spec };
}

export interface Parameter {
  readonly name: string;
  readonly type: ValueType;
  /** What a caller may leave out. With no `default`, the method's own applies. */
  readonly optional?: boolean;
  readonly default?: unknown;
}

/** A method or a hook, under the name that the class gives it. */
export interface Signature {
  readonly doc: string;
  readonly params?: readonly Parameter[];
  readonly returns?: ValueType;
  /** A method that changes nothing, which scripts may then `get` as well as `do`. */
  readonly reads?: boolean;
}

/** How an object appears to a person, for the tree, locators and input. Subclasses inherit each. */
export interface Surface<O = BArchivable> {
  /** Its ARIA role. */
  role?(object: O): string | undefined;
  name?(object: O): string | null;
  /** What a person reads on it. */
  label?(object: O): string | null;
  /** Whether it takes input, its owners aside. */
  enabled?(object: O): boolean;
  /** Why it and all that it owns are out of sight (`"is hidden"`), or nothing if they are not. */
  concealment?(object: O): string | undefined;
  /** Why something that it owns is out of sight though it is not, as a tab's page may be. */
  conceals?(object: O): string | undefined;
  /** The view that draws it, and where in that view. Nothing if it has no place now. */
  place?(object: O): { view: BView; rect: BRect } | undefined;
  /** Where a click on it lands, in the coordinates of that view. By default its visible middle. */
  activePoint?(object: O): BPoint | undefined;
  /** Does what a person must before they can click it, such as opening the menus on the way. */
  reveal?(object: O, hand: Hand): void;
  /** What a click on it goes to, as one on a submenu goes to the item that opens it. */
  standIn?(object: O): BArchivable | null;
  /** Objects whose text it may only repeat. A search that finds one of them leaves it out. */
  repeats?(object: O): readonly (BArchivable | null)[];
  /** The view that takes keys meant for it. */
  keyView?(object: O): BView;
}

export type Properties<O = BArchivable> = Readonly<Record<string, Property<O>>>;

export interface ClassDescription<O = BArchivable> {
  readonly name: string;
  readonly doc: string;
  /** No document can name the class. */
  readonly abstract?: boolean;
  /** Its instances are scaffolding, left out of the change feed. */
  readonly transient?: boolean;
  /** By document key. One with a base's key replaces it. */
  readonly properties?: Properties<O>;
  /** Keys of its bases that do not apply. */
  readonly omit?: readonly string[];
  /** What scripts may call beside getters and setters: `do MoveBy of Window 0 with dx=5 and dy=0`. */
  readonly methods?: Readonly<Record<string, Signature>>;
  /** What the kit calls and an application overrides. */
  readonly hooks?: Readonly<Record<string, Signature>>;
  /** One of Be's suites, or an application's own. */
  readonly suite?: Suite<O>;
  /** Rows of its extension suite that the properties and methods do not give. */
  readonly rows?: readonly SuiteRow<O>[];
  readonly surface?: Surface<O>;
  /** Its fields in a Be archive. An application's keys that are not listed go under their names. */
  readonly archive?: readonly ArchiveField<O>[];
  /** What `do` means for the object itself: a button is pressed. */
  execute?(object: O): void;
  /** Finishes an object made from a document node, once its constructor is done. */
  built?(object: O, node: Readonly<Record<string, unknown>>): void;
}

export function describe<O extends BArchivable>(
  description: ClassDescription<O>,
): ClassDescription {
  return description;
}

type AnyProperties = Readonly<Record<string, Property<never>>>;
type DocumentKeys<P extends AnyProperties> = {
  [K in keyof P]: P[K]["scope"] extends "document" ? K : never;
}[keyof P];

/** The constructor options that these properties make. */
export type Options<P extends AnyProperties> = {
  readonly [K in DocumentKeys<P>]?: P[K]["type"]["accepts"];
};

export type Values<P extends AnyProperties> = {
  readonly [K in DocumentKeys<P>]: ReturnType<P[K]["type"]["parse"]> | P[K]["default"];
};

/** A class's own options, checked, converted and with their defaults. */
export function readOptions<P extends AnyProperties>(properties: P, options: object): Values<P> {
  // An object is given far fewer keys than its class has, so only those are looked at.
  const defaults = defaultsOf(properties);
  let values = defaults;
  for (const key in options) {
    const input = (options as Readonly<Record<string, unknown>>)[key];
    const property = input !== undefined && Object.hasOwn(defaults, key) && properties[key];
    if (!property) continue;
    if (values === defaults) values = { ...defaults };
    values[key] = within(key, () => property.type.parse(input));
  }
  return values as Values<P>;
}

const defaultsOf = perObject((properties: AnyProperties): Record<string, unknown> => {
  const keys = Object.entries(properties).filter(([, { scope }]) => scope === "document");
  return Object.fromEntries(keys.map(([key, own]) => [key, own.default]));
});
