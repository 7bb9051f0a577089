// Makes objects from archives, for applications.
import type { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { buildAs, registeredClasses } from "../describe/build.js";
import { classInfo, inherits, type KitClass, ownName } from "../describe/class-info.js";
import { ArchiveReader } from "./reader.js";

export const isArchive = (message: BMessage): boolean => message.findString("class") !== undefined;

/** Whether the archive names this class. One that names only a subclass does not. */
export function validateInstantiation(archive: BMessage, className: string): boolean {
  return archive.findAll("class").includes(className);
}

export function instantiateAs(type: KitClass, archive: BMessage): BArchivable | null {
  if (!validateInstantiation(archive, ownName(type))) return null;
  const reader = new ArchiveReader((message) => (message === archive ? type : undefined));
  return make(type, reader.read(archive));
}

/** Makes an object of the nearest registered class. Null for a message that is no archive. */
export function instantiateObject(archive: BMessage): BArchivable | null {
  if (!isArchive(archive)) return null;
  const node = new ArchiveReader().read(archive);
  return make(registeredClasses().get(node.class as string) as KitClass, node);
}

function make(type: KitClass, node: Record<string, unknown>): BArchivable {
  const options = { ...node };
  delete options.class;
  // As on BeOS, a window waits for `show()`.
  if (inherits(classInfo(type), "BWindow")) options.hidden = true;
  return buildAs(type, options);
}
