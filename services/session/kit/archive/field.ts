// A class's `archive` lists its fields in the order that Haiku writes them, after its base's.
import { B_BOOL_TYPE } from "../../../../proto/constants/types.js";
import type { FieldValue } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import type { Property } from "../describe/description.js";
import { innermost } from "../describe/value-type.js";
import type { ArchiveInput } from "./input.js";
import type { ArchiveOutput } from "./output.js";

/** One field, or a few that belong together. `field()` makes the regular ones. */
export interface ArchiveField<O = BArchivable> {
  /** The property that it holds, where it holds just one. */
  readonly key?: string;
  write?(object: O, out: ArchiveOutput): void;
  /** Puts what the field says into the object's document node. */
  read?(input: ArchiveInput): void;
  /** Runs once every class in the chain has read, and subclasses have taken their parts. */
  finish?(input: ArchiveInput): void;
}

/** Starts the name of each field that Be's archives do not have. */
export const OWN_PREFIX = "behest:";
export const VERSION_FIELD = `${OWN_PREFIX}version`;
/** The token that refers to no object. */
export const NULL_TOKEN = -42;
export const POOL_FIELD = "_managed_archivable";
export const POOL_MARK = "_managed_archive";

export interface FieldRules {
  /** Its type code, if not the property's. */
  readonly type?: number;
  /** It is written even where its absence would say the same. */
  readonly always?: boolean;
  /** It holds the opposite, as `_disable` does of `enabled`. */
  readonly invert?: boolean;
  /** What its absence means. Without this, that is false or else the property's default. */
  readonly absent?: unknown;
}

/** A field that holds the value of the property `key`. */
export function field(name: string, key: string, rules: FieldRules = {}): ArchiveField {
  const { always = false, invert = false } = rules;
  const absentOf = ({ type }: Property): unknown =>
    rules.absent ?? (type.code === B_BOOL_TYPE && type.kind === "bool" ? invert : undefined);
  return {
    key,
    write(_object, out) {
      const property = out.property(key);
      const value = out.valueOf(key);
      if (!property || value === undefined) return;
      if (!always && out.isSame(key, absentOf(property) ?? property.default)) return;
      const values = property.type.toFields(invert ? !value : value);
      out.add(name, rules.type ?? property.type.code, ...values);
    },
    read(input) {
      const property = input.property(key);
      if (!property) return;
      const value = input.typed(name, property.type);
      input.set(key, value === undefined ? absentOf(property) : invert ? !value : value);
    },
  };
}

/** A field that holds the objects in the property `key`, each as a whole message. */
export function nested(name: string, key: string): ArchiveField {
  return {
    key,
    write: (_object, out) => out.nest(name, [out.valueOf(key) ?? []].flat() as BArchivable[]),
    read(input) {
      const type = input.property(key)?.type;
      if (!type) return;
      const base = innermost(type).className ?? "BArchivable";
      const nodes = input.objects(name).map((each) => each.node(base));
      input.set(key, type.kind === "list" ? nodes : nodes[0]);
    },
  };
}

/** A field that Haiku always writes, and that means nothing here. */
export function constant(name: string, type: number, ...values: FieldValue[]): ArchiveField {
  return { ...ignored(name), write: (_object, out) => out.add(name, type, ...values) };
}

/** Fields of Be's that mean nothing here, and so deserve no warning. */
export function ignored(...names: string[]): ArchiveField {
  return { read: (input) => input.ignore(...names) };
}

/** Where the outermost view holds the objects that tokens refer to. The last in a chain counts. */
export const pool: ArchiveField = ignored(POOL_FIELD, POOL_MARK);
