// A tree as a person would read it out: no ids, no coordinates, and nothing that only lays out.
import { facts } from "../../proto/facts.js";
import type { TreeNode } from "../sdk/index.js";

const ROWS = ["option", "treeitem"];
const PRIVATE_VIEWS = ["_input_", "_mc_mb_", "_tv_", "TAlertView", "view container"];
const TOGGLES = ["button", "checkbox", "radio"];

const isRow = ({ role = "" }: TreeNode): boolean => ROWS.includes(role);

/** Scroll bars, a control's inner parts and empty space. */
function isFurniture({ role, name, label, children }: TreeNode): boolean {
  if (role === "scrollbar" || PRIVATE_VIEWS.includes(name ?? "")) return true;
  return !role && !label && !name && children.length === 0;
}

const isContainer = ({ role, label, children }: TreeNode): boolean =>
  !role && !label && children.length > 0;

/** An item or a menu field, which stands for the menu that it opens. */
const opensMenu = ({ role = "" }: TreeNode): boolean => /^(menuitem|combobox)/.test(role);

function marksOf(node: TreeNode): string[] {
  const { role, state } = node;
  const marks = {
    [`level ${Number(state.level)}`]: Number(state.level) > 0,
    collapsed: state.expanded === false,
    marked: facts.marked(node) === true,
    mixed: role === "checkbox" && state.value === 2,
    selected: facts.selected(node) === true,
    disabled: !node.enabled && role !== "separator",
    [state.active ? "active" : "focused"]: facts.focused(node),
  };
  return Object.keys(marks).filter((mark) => marks[mark]);
}

function lineOf(node: TreeNode): string {
  const { role = "", name, label, state } = node;
  // An application has its session's name, which gets a suffix when tests run side by side.
  const isNamed = name && name !== label && !name.startsWith("_") && role !== "application";
  const value = TOGGLES.includes(role) ? undefined : (state.color ?? facts.value(node));
  const marks = marksOf(node);
  return [
    node.class,
    isNamed && `#${/^[\w-]+$/.test(name) ? name : JSON.stringify(name)}`,
    label && JSON.stringify(label),
    value !== undefined && value !== (label ?? "") && `= ${JSON.stringify(value)}`,
    marks.length > 0 && `[${marks.join(", ")}]`,
  ]
    .filter(Boolean)
    .join(" ");
}

function linesUnder(node: TreeNode, indent: string, closedToo: boolean): string[] {
  return node.children.flatMap((child) => {
    if (child.state.hidden === true || isFurniture(child)) return [];
    if (isContainer(child)) return linesUnder(child, indent, closedToo);
    if (!child.visible && !closedToo && !isRow(child)) return [];
    if (child.role === "menu" && opensMenu(node)) return linesUnder(child, indent, closedToo);
    return [indent + lineOf(child), ...linesUnder(child, `${indent}  `, closedToo)];
  });
}

/** What shows of an object. A menu that is asked for by itself is listed even while it is closed. */
export function treeText(root: TreeNode): string {
  const closedToo = !root.visible || opensMenu(root);
  return [lineOf(root), ...linesUnder(root, "  ", closedToo), ""].join("\n");
}
