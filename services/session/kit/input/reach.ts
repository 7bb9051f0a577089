// Whether a person could use an object, and if not, why.
import { B_BUSY, B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf, isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import type { BWindow } from "../window/window.js";

/** The object and its owners, from the inside out. */
function lineage(object: BArchivable): BArchivable[] {
  const owner = object.owner();
  return owner ? [object, ...lineage(owner)] : [object];
}

export function windowOf(object: BArchivable): BWindow | undefined {
  return lineage(object).find((each): each is BWindow => isInstance(each, "BWindow"));
}

export function concealmentOf(object: BArchivable): string | undefined {
  const owner = object.owner();
  const byOwner = owner && classOf(owner).surface.conceals?.(owner);
  return byOwner ?? classOf(object).surface.concealment?.(object);
}

export const isEnabledItself = (object: BArchivable): boolean =>
  classOf(object).surface.enabled?.(object) ?? true;

/** Names the others of its class nearby that could be used in its place. */
function alternatives(culprit: BArchivable): string {
  const usable = (culprit.owner()?.ownedMembers() ?? [])
    .map(({ object }) => object)
    .filter(
      (other) =>
        classOf(other) === classOf(culprit) && !concealmentOf(other) && isEnabledItself(other),
    );
  return usable.length > 0 ? ` Usable beside it: ${listNames(usable.map(mention), 6)}.` : "";
}

/** `says` is said of the culprit, which is the object or one of its owners. */
function refusal(
  object: BArchivable,
  state: string,
  culprit: BArchivable,
  says: string,
): StatusError {
  const own = `${mention(object)} ${says}.`;
  const inherited = `${mention(object)} is ${state}, because ${mention(culprit)} ${says}.`;
  return new StatusError(
    B_NOT_ALLOWED,
    (culprit === object ? own : inherited) + alternatives(culprit),
  );
}

export function checkEnabled(object: BArchivable): void {
  const disabled = lineage(object).findLast((each) => !isEnabledItself(each));
  if (disabled) throw refusal(object, "disabled", disabled, "is disabled");
}

export function checkShown(object: BArchivable): void {
  for (const each of lineage(object)) {
    const concealment = concealmentOf(each);
    if (concealment) throw refusal(object, "hidden", each, concealment);
  }
}

/** Throws an error that says whether it is hidden, behind a modal window or disabled. */
export function checkReachable(object: BArchivable): void {
  checkShown(object);
  const window = windowOf(object);
  const blocker = window && window.desktop()?.screen.blockerOf(window);
  if (blocker) {
    throw new StatusError(
      B_BUSY,
      `${mention(object)} is behind the modal ${mention(blocker)}. Close that first.`,
    );
  }
  checkEnabled(object);
}
