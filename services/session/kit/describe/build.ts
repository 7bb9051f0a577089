// Turns document nodes into objects.
import { B_NO_MEMORY } from "../../../../proto/constants/status.js";
import { isPlainObject } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames, nearest } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { ambientDesktop } from "../desktop/ambient.js";
import { classInfo, inherits, type KitClass } from "./class-info.js";
import { mismatch, ValueError } from "./value-type.js";

export type DocumentNode = Readonly<Record<string, unknown>> & { readonly class?: string };

/** Far deeper than any real interface, and shallow enough for every recursive walk. */
export const MAX_NESTING = 100;

const classes = new Map<string, KitClass>();
const kitClasses = new Set<KitClass>();
let depth = 0;

/** What has been made since the outermost build began, private parts included. Constructors count. */
export const made = { objects: 0, views: 0 };

/** Lets documents and scripts name a class. */
export function registerClass(type: KitClass): void {
  classes.set(type.description.name, type);
}

/** For the kit's own classes, which every reader of an export has. */
export function registerKitClass(type: KitClass): void {
  registerClass(type);
  kitClasses.add(type);
}

/** The class itself, or for an application's or a private one, its nearest base in the kit. */
export function kitClassOf(type: KitClass): KitClass {
  const base = Object.getPrototypeOf(type) as KitClass;
  return kitClasses.has(type) || !("description" in base) ? type : kitClassOf(base);
}

export function registeredClasses(): ReadonlyMap<string, KitClass> {
  return classes;
}

export function refuseUnknownKeys(node: object, known: ReadonlySet<string>, holder: string): void {
  for (const key of Object.keys(node)) {
    if (known.has(key)) continue;
    const guess = nearest(key, known);
    const advice = guess ? `Did you mean "${guess}"?` : `It takes: ${listNames([...known], 40)}.`;
    throw new ValueError(`Unknown key "${key}" for ${holder}. ${advice}`, [key]);
  }
}

/**
 * For the constructors at the root of a class. An application's subclass may take keys of its own,
 * so only the kit's classes are held to theirs.
 */
export function refuseUnknownOptions(type: object, options: object): void {
  if (!kitClasses.has(type as KitClass)) return;
  const { name, documentKeys, chain } = classInfo(type);
  for (const key in options) {
    if (documentKeys.has(key) || key === "class") continue;
    // A class may fill in a key of its base that it omits, and an invoker takes its live `target`.
    const isTaken = chain.some(({ properties = {} }) =>
      key === "target" ? key in properties : properties[key]?.scope === "document",
    );
    if (!isTaken && (options as DocumentNode)[key] !== undefined)
      refuseUnknownKeys({ [key]: true }, documentKeys, name);
  }
}

function classNamed(name: unknown, bases: readonly string[]): KitClass {
  const fits = (type: KitClass): boolean =>
    !type.description.abstract && bases.some((base) => inherits(classInfo(type), base));
  const type = typeof name === "string" ? classes.get(name) : undefined;
  if (type && fits(type)) return type;

  const fitting = [...classes].filter(([, type]) => fits(type)).map(([name]) => name);
  const choice = `Use one of: ${listNames(fitting, 40)}.`;
  if (type)
    throw new ValueError(`A ${type.description.name} cannot stand here. ${choice}`, ["class"]);
  if (typeof name !== "string") throw new ValueError(`"class" is missing. ${choice}`);
  const guess = nearest(name, fitting);
  const advice = guess ? `Did you mean ${guess}?` : choice;
  throw new ValueError(`Unknown class "${name}". ${advice}`, ["class"]);
}

export function construct(type: KitClass, options: object): BArchivable {
  return new (type as unknown as new (options: object) => BArchivable)(options);
}

/** Makes the object that a node describes. Its class must derive from one of `bases`. */
export function build(node: unknown, bases: readonly string[], implied?: string): BArchivable {
  if (!isPlainObject(node)) throw mismatch("an object with a class", node);
  if (depth >= MAX_NESTING)
    throw new ValueError(`Objects nest deeper than the limit of ${MAX_NESTING}.`);
  const { class: name = implied, ...options } = node;
  return buildAs(classNamed(name, bases), options);
}

/** Otherwise a limit would be met only as the finished tree joins the session. */
function checkSize(): void {
  const desktop = ambientDesktop();
  desktop?.objects.admitTotal(made.objects);
  const limit = desktop?.limits.viewsPerDocument ?? Infinity;
  if (made.views <= limit) return;
  const reason = `That would pass the limit of ${limit} views in a document (viewsPerDocument).`;
  throw new StatusError(B_NO_MEMORY, reason);
}

/** Makes an object of this class from the other keys of its node. */
export function buildAs(type: KitClass, options: Readonly<Record<string, unknown>>): BArchivable {
  const { chain, documentKeys } = classInfo(type);
  refuseUnknownKeys(options, documentKeys, type.description.name);
  if (depth === 0) made.objects = made.views = 0;
  else checkSize();
  depth++;
  try {
    const object = construct(type, options);
    for (const description of chain.toReversed()) description.built?.(object, options);
    return object;
  } finally {
    depth--;
  }
}
