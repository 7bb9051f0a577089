// Turns an archive into a document node, so that archives and documents share one builder.
import type { BMessage } from "../../../../proto/message.js";
import { classInfo, type KitClass } from "../describe/class-info.js";
import { checkFormatVersion } from "../describe/format-version.js";
import { innermost } from "../describe/value-type.js";
import { chooseClass } from "./choose-class.js";
import { fieldsOf } from "./class-fields.js";
import { OWN_PREFIX, VERSION_FIELD } from "./field.js";
import { ArchiveInput, type Node } from "./input.js";
import { Warnings } from "./warnings.js";

/** Reads one archive. What it cannot use becomes a warning, and only damage is refused. */
export class ArchiveReader {
  readonly warnings = new Warnings();
  readonly nodes = new Map<BMessage, Node>();
  readonly #claimed = new Set<BMessage>();
  readonly #knownClass: (message: BMessage) => KitClass | undefined;

  /** `knownClass` gives an archive's class where the caller knows it. */
  constructor(knownClass: (message: BMessage) => KitClass | undefined = () => undefined) {
    this.#knownClass = knownClass;
  }

  read(message: BMessage): Node {
    const input = new ArchiveInput(this, message);
    checkFormatVersion(input.number(VERSION_FIELD), "archive");
    return input.node("BArchivable");
  }

  /** True the first time. Reading each archive once keeps the work within the input's size. */
  claim(message: BMessage): boolean {
    return this.#claimed.size < this.#claimed.add(message).size;
  }

  nodeOf(input: ArchiveInput, base: string): Node {
    const type = this.#knownClass(input.message) ?? chooseClass(input, base);
    const fields = fieldsOf(type);
    input.readAs(classInfo(type));
    for (const field of fields) field.read?.(input);
    for (const field of fields) field.finish?.(input);
    for (const name of input.unreadNames()) {
      const key = name.startsWith(OWN_PREFIX) ? name.slice(OWN_PREFIX.length) : "";
      const held = input.property(key)?.type;
      if (held && innermost(held).kind !== "object") input.set(key, input.json(name));
      else input.warn("Unknown fields, left out", name);
    }
    this.nodes.set(input.message, input.values);
    return input.values;
  }
}
