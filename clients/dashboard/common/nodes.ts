// Questions about a session's tree: what lies where, and what has the keyboard.
import type { PointTuple, RectTuple } from "../../../proto/geometry.js";
import type { TreeNode } from "../../../proto/tree.js";

/** An object with more members than this is read with only those that show. */
export const MAX_CHILDREN = 200;

export function* walk(node: TreeNode): Generator<TreeNode> {
  yield node;
  for (const child of node.children) yield* walk(child);
}

/** The node with that id and its owners, from the root inwards. Empty if there is none. */
export function pathTo(root: TreeNode, id: number | undefined): TreeNode[] {
  if (root.id === id) return [root];
  for (const child of root.children) {
    const path = pathTo(child, id);
    if (path.length > 0) return [root, ...path];
  }
  return [];
}

export const findNode = (root: TreeNode, id: number | undefined): TreeNode | undefined =>
  pathTo(root, id).at(-1);

export const isWindow = ({ role }: TreeNode): boolean =>
  role === "dialog" || role === "alertdialog";

export const isModal = ({ state: { feel } }: TreeNode): boolean =>
  typeof feel === "string" && feel.includes("MODAL");

export const isOpenMenu = (node: TreeNode): boolean =>
  node.role === "menu" && node.state.open === true && node.visible;

/** The id in a property that refers to another object. */
export const idIn = (reference: unknown): number | undefined =>
  (reference as { id?: number } | null | undefined)?.id;

/** The windows that show and then the open menus, from back to front. */
export function layersOf(root: TreeNode): TreeNode[] {
  const stacking = Array.isArray(root.state.stacking) ? root.state.stacking.map(idIn) : [];
  const windows = root.children.filter((node) => isWindow(node) && node.visible);
  windows.sort((a, b) => stacking.indexOf(a.id) - stacking.indexOf(b.id));
  return [...windows, ...[...walk(root)].filter(isOpenMenu)];
}

export const contains = ([left, top, right, bottom]: RectTuple, [x, y]: PointTuple): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** The innermost node at a point within one layer, with its owners up to `node`. */
export function pathWithin(node: TreeNode, point: PointTuple): TreeNode[] {
  const isHit = node.visible && node.frame !== undefined && contains(node.frame, point);
  // A tab's frame is its label alone, and its page lies outside that.
  if (!isHit && node.role !== "tab") return [];
  for (const child of node.children.toReversed()) {
    const path = isOpenMenu(child) ? [] : pathWithin(child, point);
    if (path.length > 0) return [node, ...path];
  }
  return isHit ? [node] : [];
}

/** What a person sees at a point of the screen, with its owners up to its window or menu. */
export function pathAt(root: TreeNode, point: PointTuple): TreeNode[] {
  const paths = layersOf(root).map((layer) => pathWithin(layer, point));
  return paths.findLast((path) => path.length > 0) ?? [];
}

/** A text control or a menu field stands for the private views inside it. */
export function widgetIn(path: readonly TreeNode[]): TreeNode | undefined {
  return path.find(({ role }) => role === "textbox" || role === "combobox") ?? path.at(-1);
}

/** What the next key would act on: an open menu's item, a row, a tab or a view. */
export function keyboardNode(root: TreeNode): TreeNode | undefined {
  const selectedIn = (node?: TreeNode) => node?.children.find(({ state }) => state.selected);
  const menus = [...walk(root)].filter((node) => isOpenMenu(node) || node.role === "menubar");
  const item = menus.map(selectedIn).findLast(Boolean);
  if (item) return item;
  const window = findNode(root, idIn(root.state.activeWindow));
  const view = window && widgetIn(pathTo(window, idIn(window.state.focus)));
  return selectedIn(view) ?? view ?? window;
}
