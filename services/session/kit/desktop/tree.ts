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
  const members = object.members();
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
  const showing = around.showing && !concealmentOf(object);
  const enabled = around.enabled && isEnabledItself(object);
  const isApplication = !object.owner();
  // Names need only be unique within one window.
  const census = object.owner()?.owner() ? around.census : Census.within(object);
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
    visible: showing && (place?.view.visibleOnScreen(place.rect).isValid() ?? isApplication),
    enabled,
    ...(place?.view === object && place.view.isFocus() && { focused: true }),
    state: stateOf(object),
    ...childrenOf(object, step, { ...around, census, showing, enabled }),
  };
}

/** Every object of a session, each with a specifier that addresses it. */
export function treeOf(desktop: Desktop, maxChildren = Infinity): TreeNode {
  const around = { census: new Census(), showing: true, enabled: true, maxChildren };
  const classes: Record<string, string[]> = {};
  for (const object of desktop.objects.all()) {
    const { name, chain, transient } = classOf(object);
    if (!transient) classes[name] ??= [...new Set(chain.map((each) => each.name))];
  }
  return { ...desktop.run(() => nodeOf(desktop.app(), undefined, around)), classes };
}
