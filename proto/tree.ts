import type { RectTuple } from "./geometry.js";
import type { Json } from "./json.js";

/** One object of a session, as `GET S/tree` reports it. */
export interface TreeNode {
  /** Unique in the session, and kept for the object's life. `Object 12` addresses it. */
  id: number;
  class: string;
  /** A handler's name, or a window's title. */
  name?: string;
  /** What a person reads on it. */
  label?: string;
  /** Its ARIA role, where it has one. */
  role?: string;
  /** Words that address it, quoted for a shell. Empty for the application. */
  specifier: string;
  /** Where it is on the screen. Absent for what has no place now, such as a closed menu's item. */
  frame?: RectTuple;
  /** Whether any of it shows, leaving other windows aside. */
  visible: boolean;
  /** Whether it takes input, which depends on its ancestors too. */
  enabled: boolean;
  /** Present for the view that has its window's keyboard focus. */
  focused?: true;
  /** Its described properties by document key, but for those that hold other objects. */
  state: Record<string, Json>;
  children: TreeNode[];
  /** How many members it has, where `maxChildren` has left some out. */
  childCount?: number;
  /** Its place among its owner's members, where `maxChildren` has left some of those out. */
  index?: number;
  /** On the root alone: each class in the tree, followed by its bases. */
  classes?: Record<string, string[]>;
}
