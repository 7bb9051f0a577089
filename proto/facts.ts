// What a person would say about an object, in the same words whatever its class.
import type { Json } from "./json.js";
import type { TreeNode } from "./tree.js";

const isField = ({ role }: TreeNode): boolean => role === "textbox";

/** Each gives `undefined` for an object that has no such thing. */
export const facts = {
  visible: ({ visible }) => visible,
  enabled: ({ enabled }) => enabled,
  /** A text control hands the focus to its inner view, and a window has it by being active. */
  focused: (node) =>
    node.state.active === true ||
    [node, ...(isField(node) ? node.children : [])].some(({ focused }) => focused),
  marked: ({ role = "", state }) =>
    ["checkbox", "radio", "button"].includes(role) ? state.value === 1 : state.marked,
  selected: ({ state }) => state.selected,
  label: ({ label }) => label,
  text: (node) => node.state.text ?? (isField(node) ? undefined : node.label),
  value: ({ state }) => ("value" in state ? state.value : state.text),
} satisfies Record<string, (node: TreeNode) => Json | undefined>;

/** `count` is how many objects a path fits. */
export type Fact = keyof typeof facts | "count";
