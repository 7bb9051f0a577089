// Says which of a session's objects assistive software is told of, and in what words.
import type { RectTuple } from "../../../proto/geometry.js";
import type { Json } from "../../../proto/json.js";
import type { TreeNode } from "../../../proto/tree.js";
import { isModal, isOpenMenu, isWindow, layersOf } from "../common/nodes.js";

type Attributes = Record<string, Json | undefined>;

export interface AriaNode {
  /** Stays the same from one tree to the next. */
  key: string;
  object: number;
  tag: "div" | "input" | "textarea";
  role: string;
  /** The part of it that shows, on the screen. */
  frame: RectTuple;
  attributes: Attributes;
  /** Its content, where that is a text and not its children. */
  text?: string;
  children: AriaNode[];
}

const MAX_TEXT = 100_000;
const ROLES_WITH_CHILDREN = /^(dialog|alertdialog|group|menu|menubar|listbox|tree|tablist)$/;
const CHECKED = [false, true, "mixed"];

const textOf = (value: Json | undefined): string =>
  typeof value === "string" ? value.slice(0, MAX_TEXT) : "";

function range({ state }: TreeNode): Attributes {
  return {
    "aria-valuemin": state.min ?? 0,
    "aria-valuemax": state.max ?? state.maxValue,
    "aria-valuenow": state.value,
    "aria-orientation": textOf(state.orientation).slice(2).toLowerCase() || undefined,
  };
}

function menuItem({ children: [submenu], role, state }: TreeNode): Attributes {
  if (submenu) return { "aria-haspopup": "menu", "aria-expanded": isOpenMenu(submenu) };
  const shortcut = typeof state.shortcut === "string" ? `Command+${state.shortcut}` : undefined;
  const checked = role === "menuitem" ? undefined : state.marked;
  return { "aria-checked": checked, "aria-description": shortcut };
}

function row(node: TreeNode, owner: TreeNode): Attributes {
  const index = owner.children.indexOf(node);
  const place = {
    "aria-selected": node.state.selected,
    "aria-posinset": (node.index ?? index) + 1,
    "aria-setsize": owner.childCount ?? owner.children.length,
  };
  if (node.role !== "treeitem") return place;
  const level = Number(node.state.level);
  const hasSubitems = Number(owner.children[index + 1]?.state.level) > level;
  const expanded = node.state.expanded === false ? false : hasSubitems || undefined;
  return {
    "aria-selected": node.state.selected,
    "aria-level": level + 1,
    "aria-expanded": expanded,
  };
}

const list = ({ state }: TreeNode): Attributes => ({
  "aria-multiselectable": state.type === "B_MULTIPLE_SELECTION_LIST",
});

const dialog = (node: TreeNode): Attributes => ({ "aria-modal": isModal(node) || undefined });

const STATES: Record<string, ((node: TreeNode, owner: TreeNode) => Attributes) | undefined> = {
  dialog,
  alertdialog: dialog,
  button: ({ state }) => ({
    "aria-pressed": state.behavior === "B_TOGGLE_BEHAVIOR" ? state.value !== 0 : undefined,
  }),
  checkbox: ({ state }) => ({ "aria-checked": CHECKED[Number(state.value)] }),
  radio: ({ state }) => ({ "aria-checked": state.value !== 0 }),
  slider: range,
  scrollbar: range,
  progressbar: range,
  textbox: ({ state }) => ({
    type: state.hideTyping ? "password" : undefined,
    "aria-readonly": state.editable === false || undefined,
    "aria-invalid": state.invalid === true || undefined,
  }),
  combobox: ({ children }) => ({
    "aria-haspopup": "menu",
    "aria-expanded": children.some(isOpenMenu),
  }),
  menuitem: menuItem,
  menuitemcheckbox: menuItem,
  menuitemradio: menuItem,
  listbox: list,
  tree: list,
  option: row,
  treeitem: row,
  tab: ({ state }) => ({ "aria-selected": state.selected }),
};

function contentOf({ role, state, label }: TreeNode): string | undefined {
  if (role === "textbox") return textOf(state.text);
  if (role === "combobox") return textOf(state.value);
  if (role === "paragraph") return textOf(state.text ?? label);
  return ROLES_WITH_CHILDREN.test(role ?? "") ? undefined : label;
}

/** A name stands in for a missing label, unless it is a private one such as `_VSB_`. */
function nameOf({ role, label, name }: TreeNode): string | undefined {
  if (role === "paragraph") return undefined;
  return label || (name?.startsWith("_") ? undefined : name);
}

function clipped(frame: RectTuple | undefined, clip: RectTuple): RectTuple | undefined {
  if (!frame) return undefined;
  const [left, top] = [Math.max(frame[0], clip[0]), Math.max(frame[1], clip[1])];
  const [right, bottom] = [Math.min(frame[2], clip[2]), Math.min(frame[3], clip[3])];
  return left <= right && top <= bottom ? [left, top, right, bottom] : undefined;
}

/** A click in the middle of a labelled field must land on the field and not on its label. */
function activeFrameOf({ role, frame, children }: TreeNode): RectTuple | undefined {
  const isField = role === "textbox" || role === "combobox";
  return (isField ? children.find(({ name }) => name?.startsWith("_"))?.frame : null) ?? frame;
}

function childrenOf(node: TreeNode, clip: RectTuple): AriaNode[] {
  return node.children.flatMap((child) => (isOpenMenu(child) ? [] : describe(child, node, clip)));
}

/** A tab owns its page, but to ARIA the page stands beside the list of tabs. */
function pagesOf(tabView: TreeNode, clip: RectTuple): AriaNode[] {
  return tabView.children.flatMap((tab) => {
    const page = tab.role === "tab" ? tab.children.find(({ visible }) => visible) : undefined;
    const frame = clipped(page?.frame, clip);
    if (!frame) return [];
    const [key, attributes] = [`page-${tab.id}`, { "aria-label": tab.label }];
    const children = childrenOf(tab, frame);
    return [{ key, object: tab.id, tag: "div", role: "tabpanel", frame, attributes, children }];
  });
}

/** What has no role gives its place to its children. */
function describe(node: TreeNode, owner: TreeNode, clip: RectTuple): AriaNode[] {
  const { id, role, enabled } = node;
  const frame = node.visible ? clipped(activeFrameOf(node), clip) : undefined;
  if (!frame) return [];
  if (!role) return childrenOf(node, frame);
  const field = node.children.length > 0 || node.state.hideTyping ? "input" : "textarea";
  const own: AriaNode = {
    key: `object-${id}`,
    object: id,
    tag: role === "textbox" ? field : "div",
    role,
    frame,
    attributes: {
      "aria-label": nameOf(node),
      "aria-disabled": !enabled || undefined,
      ...STATES[role]?.(node, owner),
    },
    text: contentOf(node),
    children: ROLES_WITH_CHILDREN.test(role) ? childrenOf(node, frame) : [],
  };
  return role === "tablist" ? [own, ...pagesOf(node, frame)] : [own];
}

/** A node for each window and open menu, from back to front. */
export function ariaTreeOf(root: TreeNode): AriaNode[] {
  const [width = 0, height = 0] = root.state.screen as number[];
  return layersOf(root)
    .filter((layer) => isWindow(layer) || layer.children.length > 0)
    .flatMap((layer) => describe(layer, root, [0, 0, width - 1, height - 1]));
}
