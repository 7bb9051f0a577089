import { perObject } from "../../../../proto/memo.js";
import type { BArchivable } from "../app/archivable.js";
import type { ClassDescription, Property, Surface } from "./description.js";
import { innermost } from "./value-type.js";

export interface KitClass {
  readonly prototype: BArchivable;
  readonly name: string;
  readonly description: ClassDescription;
  /** For a private part of the kit: the name that Haiku's archives give it. */
  readonly archivedAs?: string;
}

/** A property in one fixed shape, since forks and stores go through every one of every object. */
export interface KeptProperty extends Property {
  readonly key: string;
  readonly isReference: boolean;
  get(object: BArchivable): unknown;
}

/** A class's description merged with its bases'. */
export interface ClassInfo {
  /** The nearest described class: an application's subclass need not describe itself. */
  readonly name: string;
  /** Most derived first. */
  readonly chain: readonly ClassDescription[];
  /** The bases' first. */
  readonly properties: ReadonlyMap<string, Property>;
  /** The properties that hold owned objects. */
  readonly owned: readonly (readonly [key: string, property: Property])[];
  /** The properties that can be read and hold anything else. */
  readonly values: ReadonlyMap<string, Property>;
  /** The values that a snapshot holds, in the order that they are set again. */
  readonly kept: readonly KeptProperty[];
  /** The owning properties that a snapshot holds. */
  readonly holdings: readonly KeptProperty[];
  readonly documentKeys: ReadonlySet<string>;
  readonly surface: Surface;
  readonly transient: boolean;
}

function descriptionsOf(type: object | null): ClassDescription[] {
  if (!type) return [];
  const inherited = descriptionsOf(Object.getPrototypeOf(type) as object | null);
  if (!Object.hasOwn(type, "description")) return inherited;
  return [(type as KitClass).description, ...inherited];
}

function keptAmong(entries: readonly [string, Property][]): KeptProperty[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- Accessors take their object.
  return entries.flatMap(([key, { scope, type, doc, default: usual, get, set, secret }]) => {
    if (scope === "derived" || !get) return [];
    const isReference = innermost(type).kind === "reference";
    return { key, scope, type, doc, default: usual, get, set, secret, isReference };
  });
}

function merge(chain: ClassDescription[]): ClassInfo {
  const properties = new Map<string, Property>();
  const surface: Surface = {};
  for (const description of chain.toReversed()) {
    for (const key of description.omit ?? []) properties.delete(key);
    for (const entry of Object.entries(description.properties ?? {})) properties.set(...entry);
    Object.assign(surface, description.surface);
  }
  const all = [...properties];
  const owned = all.filter(([, { type }]) => innermost(type).kind === "object");
  const values = all.filter((entry) => entry[1].get !== undefined && !owned.includes(entry));
  return {
    name: chain[0]?.name ?? "",
    chain,
    properties,
    owned,
    values: new Map(values),
    kept: keptAmong(values),
    holdings: keptAmong(owned),
    documentKeys: new Set(all.filter(([, { scope }]) => scope === "document").map(([key]) => key)),
    surface,
    transient: chain.some((description) => description.transient),
  };
}

export const classInfo = perObject((type: object) => merge(descriptionsOf(type)));

export function classOf(object: object): ClassInfo {
  return classInfo(object.constructor);
}

export function typeOf(object: BArchivable): KitClass {
  return object.constructor as unknown as KitClass;
}

/** The name in its own description, or else the one in its source. */
export function ownName(type: KitClass): string {
  return Object.hasOwn(type, "description") ? type.description.name : type.name;
}

export function inherits({ chain }: ClassInfo, className: string): boolean {
  return chain.some(({ name }) => name === className);
}

/** `instanceof` by name, which needs no import of the class. */
export function isInstance(object: object, className: string): boolean {
  return typeof object.constructor === "function" && inherits(classOf(object), className);
}
