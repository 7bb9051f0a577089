import type { TreeNode } from "../../../../proto/tree.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { stateOf } from "../describe/state.js";
import { concealmentOf, isEnabledItself } from "../input/reach.js";
import { Census, type Step, wordsOf } from "../scripting/paths.js";
import type { Desktop } from "./desktop.js";
import { finish, type Steps } from "./steps.js";

const NODES_IN_A_STEP = 100;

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

/** A node whose children are still to be added. */
interface Pending {
  readonly object: BArchivable;
  readonly step: Step | undefined;
  readonly inner: Around;
  readonly node: TreeNode;
}

function begin(object: BArchivable, step: Step | undefined, around: Around): Pending {
  const { name: className, surface } = classOf(object);
  const place = surface.place?.(object);
  const inner = inside(object, around);
  const shows = place?.view.visibleOnScreen(place.rect).isValid() ?? !object.owner();
  const node: TreeNode = {
    id: object.id(),
    class: className,
    name: surface.name?.(object) ?? undefined,
    label: surface.label?.(object) ?? undefined,
    role: surface.role?.(object),
    specifier: wordsOf(step),
    frame: place?.view.convertToScreen(place.rect).toJSON(),
    visible: inner.showing && shows,
    enabled: inner.enabled,
    focused: (place?.view === object && place.view.isFocus()) || undefined,
    state: stateOf(object),
    children: [],
  };
  return { object, step, inner, node };
}

/** Adds all that lies below a node, with a pause after every so many. */
function* fill(root: Pending): Steps {
  const pending = [root];
  let made = 0;
  for (const { object, step, inner, node } of pending) {
    const members = object.ownedMembers();
    const isLong = members.length > inner.maxChildren;
    if (isLong) node.childCount = members.length;
    for (const [index, member] of members.entries()) {
      if (++made % NODES_IN_A_STEP === 0) yield;
      if (isLong && !isInSight(member.object)) continue;
      const child = begin(member.object, inner.census.stepTo(member, step), inner);
      if (isLong) child.node.index = index;
      node.children.push(child.node);
      if (member.object.countOwned() > 0) pending.push(child);
    }
  }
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

/** The node of an object, each of whose descendants is there once `steps` have been taken. */
export function growTree(
  desktop: Desktop,
  maxChildren = Infinity,
  root: BArchivable = desktop.app(),
): { tree: TreeNode; steps: Steps } {
  const start = { census: new Census(), showing: true, enabled: true, maxChildren };
  const top = desktop.run(() => begin(root, ...approach(root, start)));
  const classes: Record<string, string[]> = (top.node.classes = {});
  for (const object of desktop.objects.all()) {
    const { name, chain, transient } = classOf(object);
    if (!transient) classes[name] ??= [...new Set(chain.map((each) => each.name))];
  }
  return { tree: top.node, steps: desktop.runSteps(fill(top)) };
}

/** An object and all that it owns, each with a specifier that addresses it. */
export function treeOf(desktop: Desktop, maxChildren?: number, root?: BArchivable): TreeNode {
  const { tree, steps } = growTree(desktop, maxChildren, root);
  finish(steps);
  return tree;
}
