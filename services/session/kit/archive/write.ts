// Writes an object as Haiku would, and then adds what Haiku's fields cannot hold.
import { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { type DocumentNode, kitClassOf } from "../describe/build.js";
import { classOf, isInstance, type KitClass, ownName, typeOf } from "../describe/class-info.js";
import { isSameValue, publicValue } from "../describe/state.js";
import { finish, type Steps } from "../desktop/steps.js";
import { fieldsOf } from "./class-fields.js";
import { OWN_PREFIX, pool } from "./field.js";
import { ArchiveOutput, enclose, takeEnclosure } from "./output.js";
import { ArchiveReader } from "./reader.js";

export function writeArchive(object: BArchivable, into: BMessage, deep: boolean): void {
  const outer = takeEnclosure(into);
  const enclosure = outer ?? { written: new Map<BMessage, BArchivable>() };
  enclosure.written.set(into, object);

  const out = new ArchiveOutput(object, into, deep, enclosure);
  const fields = fieldsOf(typeOf(object));
  const poolPlace = fields.lastIndexOf(pool);
  for (const name of classNames(typeOf(object))) into.addString("class", name);
  fields.forEach((field, place) => {
    if (place === poolPlace) out.closePool();
    else field.write?.(object, out);
  });
  if (!outer) finish(addLosses(into, enclosure.written));
}

/** Does what `object.archive()` does, with pauses. */
export function* archiveInSteps(object: BArchivable): Steps<BMessage> {
  const written = new Map<BMessage, BArchivable>();
  const archive = object.archive(enclose(new BMessage(), { written }));
  yield;
  yield* addLosses(archive, written);
  return archive;
}

/** An application's classes come before the kit's, which is there for readers that lack them. */
function classNames(type: KitClass): string[] {
  if (type.archivedAs !== undefined) return [type.archivedAs];
  const bases =
    type === kitClassOf(type) ? [] : classNames(Object.getPrototypeOf(type) as KitClass);
  return [ownName(type), ...bases].filter(Boolean);
}

/** Reads the archive back, so that no class need list what Be's fields lose of it. */
function* addLosses(root: BMessage, written: ReadonlyMap<BMessage, BArchivable>): Steps {
  const reader = new ArchiveReader((message) => {
    const object = written.get(message);
    return object && typeOf(object);
  });
  reader.read(root);
  for (const [message, object] of written) {
    const node = reader.nodes.get(message);
    // As on BeOS, whoever instantiates a lone window decides when it shows.
    const spared = message === root && isInstance(object, "BWindow") ? "hidden" : undefined;
    if (node) addDifferences(object, node, message, spared);
    yield;
  }
}

function addDifferences(
  object: BArchivable,
  node: DocumentNode,
  message: BMessage,
  spared: string | undefined,
): void {
  for (const property of classOf(object).kept) {
    const { key, scope, type } = property;
    if (key === spared || scope !== "document") continue;
    const value = publicValue(object, property);
    const read = node[key] === undefined ? property.default : type.parse(node[key]);
    if (value === undefined || isSameValue(type, value, read)) continue;
    message.addString(OWN_PREFIX + key, JSON.stringify(type.toJson(value)));
  }
}
