// Names what a gesture of the mouse did, from the tree before it and after it.
import type { PointTuple, RectTuple } from "../../../proto/geometry.js";
import type { InputAction } from "../../../proto/input.js";
import type { TreeNode } from "../../../proto/tree.js";
import {
  contains,
  findNode,
  idIn,
  isModal,
  isOpenMenu,
  isWindow,
  layersOf,
  pathWithin,
  walk,
  widgetIn,
} from "../common/nodes.js";
import type { Click, Step } from "./steps.js";

export interface Gesture {
  press: Extract<InputAction, { type: "pointerDown" }>;
  from: PointTuple;
  to: PointTuple;
  /** The tree before the press, before the release, and after the release. */
  before: TreeNode;
  during: TreeNode;
  after: TreeNode;
}

/** The tree does not hold a window's decoration, so its size is taken generously. */
const DECOR = { border: 5, tab: 22, buttons: 76, perLetter: 7, closeBox: 22, knob: 14 };

const of = (property: string, { specifier }: TreeNode) => `${property} of ${specifier}`;
const isMenuItem = ({ role }: TreeNode) => role?.startsWith("menuitem") === true;
export const hasOpenMenu = (tree: TreeNode): boolean => [...walk(tree)].some(isOpenMenu);

const hasTab = ({ state }: TreeNode) => /TITLED|DOCUMENT|FLOATING/.test(state.look as string);

function isOnDecor(window: TreeNode, point: PointTuple): boolean {
  const { frame, label = "" } = window;
  if (!frame) return false;
  const { border, tab, buttons, perLetter } = DECOR;
  const [left, top, right] = [frame[0] - border, frame[1] - border, frame[2] + border];
  const tabRight = Math.min(right, left + buttons + perLetter * label.length);
  return (
    contains([left, top, right, frame[3] + border], point) ||
    (hasTab(window) && contains([left, top - tab, tabRight, top], point))
  );
}

/** As `pathAt`, but a window's border and tab count as the window. */
function pathUnder(tree: TreeNode, point: PointTuple): TreeNode[] {
  for (const layer of layersOf(tree).toReversed()) {
    const path = pathWithin(layer, point);
    if (path.length > 0) return path;
    if (isWindow(layer) && isOnDecor(layer, point)) return [layer];
  }
  return [];
}

function clickOn(
  { specifier }: TreeNode,
  { button, clicks = 1, modifiers = [] }: Gesture["press"],
) {
  const click: Click = { kind: "click", target: specifier };
  if (button && button !== "primary") click.button = button;
  if (modifiers.length > 0) click.modifiers = modifiers;
  return { click, repeated: clicks > 1 ? { ...click, clicks } : click };
}

const isPlain = ({ button, modifiers }: Click) => !button && !modifiers;

/** The nodes that are in both trees, with another value under `key`. */
export function changesOf(key: string, before: TreeNode, after: TreeNode): TreeNode[] {
  const old = new Map([...walk(before)].map(({ id, state }) => [id, state[key]]));
  return [...walk(after)].filter(({ id, state }) => old.has(id) && old.get(id) !== state[key]);
}

export function scrollSteps(before: TreeNode, after: TreeNode): Step[] {
  return changesOf("value", before, after)
    .filter(({ role }) => role === "scrollbar")
    .map((bar) => ({ kind: "set", target: of("Value", bar), value: Number(bar.state.value) }));
}

/** The step for a release over an item of an open menu, or undefined if that chose nothing. */
export function menuChoice({ press, to, before, during, after }: Gesture): Click | undefined {
  const item = pathUnder(during, to).at(-1);
  if (!item || !isMenuItem(item) || !item.enabled || item.children.length > 0) return undefined;
  if (hasOpenMenu(after)) return undefined;
  const wasActive = idIn(before.state.activeWindow) === idIn(during.state.activeWindow);
  const { click } = clickOn(item, { ...press, button: "primary" });
  return { ...click, executes: wasActive && isPlain(click) };
}

function frameSteps(window: TreeNode, now: TreeNode): Step[] {
  const isZoomed = window.state.unzoomedFrame === null && now.state.unzoomedFrame !== null;
  const isRestored = JSON.stringify(window.state.unzoomedFrame) === JSON.stringify(now.frame);
  if (isZoomed || isRestored) return [{ kind: "do", target: of("Zoom", window) }];
  const [old, frame] = [window.frame, now.frame] as [RectTuple, RectTuple];
  const [dx, dy] = [frame[0] - old[0], frame[1] - old[1]];
  const growth = { dx: frame[2] - old[2] - dx, dy: frame[3] - old[3] - dy };
  return Object.entries({ MoveBy: { dx, dy }, ResizeBy: growth })
    .filter(([, args]) => args.dx !== 0 || args.dy !== 0)
    .map(([method, args]) => ({ kind: "do", target: of(method, window), args }));
}

function isOnCloseBox({ frame, state }: TreeNode, point: PointTuple): boolean {
  if (!frame || (state.flags as string[]).includes("B_NOT_CLOSABLE")) return false;
  const [left, bottom] = [frame[0] - DECOR.border, frame[1] - DECOR.border - 1];
  return contains([left, bottom - DECOR.tab, left + DECOR.closeBox, bottom], point);
}

function isOnKnob({ frame }: TreeNode, [x, y]: PointTuple): boolean {
  return !!frame && x >= frame[2] - DECOR.knob && y >= frame[3] - DECOR.knob;
}

function textSteps(field: TreeNode, { press, after }: Gesture): Step[] {
  const { click } = clickOn(field, press);
  const view = findNode(after, (field.children[0] ?? field).id);
  const [start = 0, end = 0] = (view?.state.selection ?? []) as number[];
  if (!view || view.state.text === "") return [click];
  // A click by name lands in the middle, so the place of the caret is a step of its own.
  return [click, { kind: "do", target: of("Select", view), args: { start, end } }];
}

function sliderSteps(slider: TreeNode, { after }: Gesture): Step[] {
  const value = findNode(after, slider.id)?.state.value;
  if (typeof value !== "number" || value === slider.state.value) return [];
  return [
    { kind: "set", target: of("Value", slider), value },
    { kind: "do", target: slider.specifier },
  ];
}

function rowSteps(row: TreeNode, { press, to, during, after }: Gesture): Step[] {
  const expanded = findNode(after, row.id)?.state.expanded;
  if (typeof expanded === "boolean" && expanded !== row.state.expanded) {
    return [{ kind: "set", target: of("Expanded", row), value: expanded }];
  }
  const { click, repeated } = clickOn(row, press);
  const last = pathUnder(during, to).at(-1);
  if (!last || last.id === row.id || last.role !== row.role || !last.enabled) return [repeated];
  // A drag across rows selects the last of them, or all where the list allows that.
  return [click, { kind: "click", target: last.specifier, modifiers: ["Shift"] }];
}

function buttonSteps(button: TreeNode, { press, to, before, during }: Gesture): Step[] {
  if (!button.frame || !contains(button.frame, to)) return [];
  const { click } = clickOn(button, press);
  const wasActive = idIn(before.state.activeWindow) === idIn(during.state.activeWindow);
  return [{ ...click, executes: wasActive && isPlain(click) }];
}

const BY_ROLE: Record<string, ((node: TreeNode, gesture: Gesture) => Step[]) | undefined> = {
  textbox: textSteps,
  slider: sliderSteps,
  // A colour control has this role, and a value.
  group: sliderSteps,
  scrollbar: (_, { before, after }) => scrollSteps(before, after),
  option: rowSteps,
  treeitem: rowSteps,
  button: buttonSteps,
  checkbox: buttonSteps,
  radio: buttonSteps,
  tab: (tab, { press }) => [clickOn(tab, press).click],
};

function isBlocked(window: TreeNode, { before, during }: Gesture): boolean {
  const active = findNode(during, idIn(during.state.activeWindow));
  return !!active && active.id !== window.id && isModal(active) && !!findNode(before, active.id);
}

/** What a gesture did outside any menu. One that did nothing gives no steps. */
export function gestureSteps(gesture: Gesture): Step[] {
  const { press, from, to, before, after } = gesture;
  const path = pathUnder(before, from);
  const [window, node] = [path[0], widgetIn(path)];
  if (!window || !node || isBlocked(window, gesture)) return [];
  if (isOnCloseBox(window, from) && isOnCloseBox(window, to)) {
    return [{ kind: "quit", target: window.specifier }];
  }
  const now = findNode(after, window.id);
  const isRaised = now?.state.active === true && window.state.active === false;
  const raising: Step[] = isRaised ? [{ kind: "click", target: window.specifier }] : [];
  const special = BY_ROLE[node.role ?? ""];
  const isOnFrame = node === window || isOnKnob(window, from);
  const framing = now && isOnFrame ? frameSteps(window, now) : [];
  if (framing.length > 0 || !node.enabled) return [...raising, ...framing];

  if (isMenuItem(node) || node.role === "combobox") {
    return hasOpenMenu(after) ? [{ ...clickOn(node, press).click, opensMenu: true }] : raising;
  }
  // A click by name on the bare part of a container would hit one of its children.
  const isLeaf = node.children.length === 0 && node !== window;
  const steps = special?.(node, gesture) ?? (isLeaf ? [clickOn(node, press).repeated] : []);
  return steps[0]?.kind === "click" ? steps : [...raising, ...steps];
}
