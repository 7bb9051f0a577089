// Gives objects the specifiers that address them.
import { formatChain } from "../../../../proto/hey/index.js";
import { specifier } from "../../../../proto/specifier.js";
import type { BArchivable } from "../app/archivable.js";

/** An object, and the step that reaches it from its owner. */
export interface Member {
  readonly object: BArchivable;
  readonly property: string;
  /** Absent for a direct step. */
  readonly index?: number;
  /** Used in place of the index where no other object around has it. */
  readonly name?: string | null | undefined;
  /** The name is searched for at any depth, so steps through the same property can be left out. */
  readonly deep?: boolean;
  /** The step is the owner's own with another property: `Menu File` for `MenuItem File`. */
  readonly twin?: boolean;
}

/** A path, from its leaf outwards. */
export interface Step {
  readonly property: string;
  readonly selector: number | string | undefined;
  readonly outer: Step | undefined;
}

/** How often each name occurs in one window, or among the application's own members. */
export class Census {
  readonly #counts = new Map<string, number>();

  static within(root: BArchivable): Census {
    const census = new Census();
    const isApplication = !root.owner();
    const visit = (object: BArchivable): void => {
      for (const member of object.ownedMembers()) {
        if (member.name) census.#counts.set(keyOf(member), census.#count(member) + 1);
        if (!isApplication) visit(member.object);
      }
    };
    visit(root);
    return census;
  }

  stepTo(member: Member, outer: Step | undefined): Step {
    const { property, index, name } = member;
    if (member.twin) return { property, selector: outer?.selector, outer: outer?.outer };
    if (!name || this.#count(member) !== 1) return { property, selector: index, outer };
    while (member.deep && outer?.property === property && outer.selector !== undefined) {
      outer = outer.outer;
    }
    return { property, selector: name, outer };
  }

  #count(member: Member): number {
    return this.#counts.get(keyOf(member)) ?? 0;
  }
}

const keyOf = ({ property, name }: Member): string => `${property} ${name ?? ""}`;

const wordsOfSteps = new WeakMap<Step, string>();

/** The path in hey's words, quoted for a shell. */
export function wordsOf(step: Step | undefined): string {
  if (!step) return "";
  let words = wordsOfSteps.get(step);
  if (words === undefined) {
    const own = formatChain([specifier(step.property, step.selector)]);
    words = step.outer ? `${own} of ${wordsOf(step.outer)}` : own;
    wordsOfSteps.set(step, words);
  }
  return words;
}

/** Reads the object's whole window to choose good names, so it suits errors and not hot paths. */
export function specifierOf(object: BArchivable): string {
  const line: BArchivable[] = [];
  for (let next: BArchivable | null = object; next; next = next.owner()) line.unshift(next);
  let step: Step | undefined;
  let census = new Census();
  for (const [depth, owner] of line.slice(0, -1).entries()) {
    if (depth <= 1) census = Census.within(owner);
    const member = owner.ownedMembers().find(({ object }) => object === line[depth + 1]);
    if (!member) return `Object ${object.id()}`;
    step = census.stepTo(member, step);
  }
  return wordsOf(step);
}
