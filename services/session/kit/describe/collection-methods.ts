// Be's `addChild()`, `removeItem()` and their like, which follow from a class's collections.
import { B_BAD_INDEX, B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import type { Property, Signature } from "./description.js";
import { mention, scriptName } from "./state.js";
import * as t from "./types.js";
import { innermost } from "./value-type.js";

/** A method that carries its own code, as the class need not have one of that name. */
export interface DerivedMethod extends Signature {
  call(object: BArchivable, ...args: unknown[]): unknown;
}

/** One member of a collection: `child` for `children`, `tab` for `tabs`. */
export function singular(key: string): string {
  return key.replace(/(?<=child)ren$|s$/, "");
}

/** None for the application's windows and loose objects, which join it by themselves. */
export function collectionMethods(key: string, property: Property): Record<string, DerivedMethod> {
  const { collection } = property;
  if (!collection || ["Window", "Loose"].includes(collection.item)) return {};
  const name = singular(key);
  const type = innermost(property.type);
  const existing = t.reference(type.className ?? "BArchivable");
  const membersOf = (object: BArchivable) => property.get?.(object) as readonly BArchivable[];
  return {
    [`add${scriptName(name)}`]: {
      doc: `Adds one to its ${key}, at an index or at the end.`,
      params: [
        { name, type },
        { name: "index", type: t.count, optional: true },
      ],
      returns: existing,
      call(object, member: BArchivable, index?: number) {
        const { length } = membersOf(object);
        if (index !== undefined && index > length) {
          const reason = `Index ${index} lies past the ${length} ${key} of ${mention(object)}.`;
          throw new StatusError(B_BAD_INDEX, reason);
        }
        collection.insert(object, member, index ?? length);
        return member;
      },
    },
    [`remove${scriptName(name)}`]: {
      doc: `Takes one out of its ${key}. It is \`Loose\` until it is added again or deleted.`,
      params: [{ name, type: existing }],
      call(object, member: BArchivable) {
        if (!membersOf(object).includes(member)) {
          const reason = `${mention(member)} is not among the ${key} of ${mention(object)}.`;
          throw new StatusError(B_BAD_VALUE, reason);
        }
        collection.remove(object, member);
        object.desktop()?.app().holdLoose(member);
      },
    },
  };
}
