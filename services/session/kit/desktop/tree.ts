import type { TreeNode } from "../../../../proto/tree.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { stateOf } from "../describe/state.js";
import { concealmentOf, isEnabledItself } from "../input/reach.js";
import { Census, type Member, type Step, wordsOf } from "../scripting/paths.js";
import type { Desktop } from "./desktop.js";

interface Around {
  readonly census: Census;
  readonly showing: boolean;
  readonly enabled: boolean;
  readonly maxChildren: number;
}

function isInSight(object: BArchivable): boolean {
  const place = classOf(object).surface.place?.(object);
  return place?.view.visibleOnScreen(place.rect).isValid() ?? false;
}

function childrenOf(
  object: BArchivable,
  step: Step | undefined,
  around: Around,
): Pick<TreeNode, "children" | "childCount"> {
  const members = object.ownedMembers();
  const nodeFor = (member: Member) =>
    nodeOf(member.object, around.census.stepTo(member, step), around);
  if (members.length <= around.maxChildren) return { children: members.map(nodeFor) };
  const children = members.flatMap((member, index) =>
    isInSight(member.object) ? [{ ...nodeFor(member), index }] : [],
  );
  return { children, childCount: members.length };
}

function nodeOf(object: BArchivable, step: Step | undefined, around: Around): TreeNode {
  const { name: className, surface } = classOf(object);
  const place = surface.place?.(object);
  const inner = inside(object, around);
  const isApplication = !object.owner();
  const [name, label, role] = [
    surface.name?.(object),
    surface.label?.(object),
    surface.role?.(object),
  ];
  return {
    id: object.id(),
    class: className,
    ...(name != null && { name }),
    ...(label != null && { label }),
    ...(role !== undefined && { role }),
    specifier: wordsOf(step),
    ...(place && { frame: place.view.convertToScreen(place.rect).toJSON() }),
    visible: inner.showing && (place?.view.visibleOnScreen(place.rect).isValid() ?? isApplication),
    enabled: inner.enabled,
    ...(place?.view === object && place.view.isFocus() && { focused: true }),
    state: stateOf(object),
    ...childrenOf(object, step, inner),
  };
}

function inside(object: BArchivable, around: Around): Around {
  return {
    // Names need only be unique within one window.
    census: object.owner()?.owner() ? around.census : Census.within(object),
    showing: around.showing && !concealmentOf(object),
    enabled: around.enabled && isEnabledItself(object),
    maxChildren: around.maxChildren,
  };
}

/** What a walk from the application would know on reaching the object. */
function approach(object: BArchivable, start: Around): [Step | undefined, Around] {
  const owner = object.owner();
  if (!owner) return [undefined, start];
  const [outer, aroundOwner] = approach(owner, start);
  const around = inside(owner, aroundOwner);
  const member = owner.ownedMembers().find((each) => each.object === object);
  const byId = { property: "Object", selector: object.id(), outer: undefined };
  return [member ? around.census.stepTo(member, outer) : byId, around];
}

/** An object and all that it owns, each with a specifier that addresses it. */
export function treeOf(
  desktop: Desktop,
  maxChildren = Infinity,
  root: BArchivable = desktop.app(),
): TreeNode {
  const start = { census: new Census(), showing: true, enabled: true, maxChildren };
  const classes: Record<string, string[]> = {};
  for (const object of desktop.objects.all()) {
    const { name, chain, transient } = classOf(object);
    if (!transient) classes[name] ??= [...new Set(chain.map((each) => each.name))];
  }
  return { ...desktop.run(() => nodeOf(root, ...approach(root, start))), classes };
}
