import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { TreeNode } from "../../../sdk/index.js";
import { pathTo } from "../../common/nodes.js";
import { Icon } from "../icons.js";
import type { Model } from "./model.js";

interface Row {
  node: TreeNode;
  owner: TreeNode | undefined;
  depth: number;
  /** Undefined for a leaf. */
  isOpen: boolean | undefined;
}

/** These hold many small things, or private ones, and so start closed. */
const CLOSED_ROLES = /^(menu|menubar|menuitem|listbox|tree|textbox|combobox|tab)$/;

function matches(node: TreeNode, filter: string): boolean {
  const own = [node.class, node.name, node.label].join(" ").toLowerCase();
  return own.includes(filter) || node.children.some((child) => matches(child, filter));
}

function rowsOf(tree: TreeNode, opened: ReadonlyMap<number, boolean>, filter: string): Row[] {
  const visit = (node: TreeNode, owner: TreeNode | undefined, depth: number): Row[] => {
    if (filter && !matches(node, filter)) return [];
    const wanted = !!filter || (opened.get(node.id) ?? !CLOSED_ROLES.test(node.role ?? ""));
    const isOpen = node.children.length > 0 ? wanted : undefined;
    const below = isOpen ? node.children.flatMap((child) => visit(child, node, depth + 1)) : [];
    return [{ node, owner, depth, isOpen }, ...below];
  };
  return visit(tree, undefined, 0);
}

function Caption({ node }: { node: TreeNode }) {
  const { name, label, childCount, children } = node;
  return (
    <span class="caption">
      <span class="class-name">{node.class}</span> {name && name !== label && <span>{name} </span>}
      {label && <span class="label">“{label.slice(0, 80)}”</span>}
      {childCount !== undefined && (
        <span class="label">{` ${children.length} of ${childCount} in sight`}</span>
      )}
    </span>
  );
}

interface Props {
  model: Model;
  tree: TreeNode;
  filter: string;
}

export function ObjectTree({ model, tree, filter }: Props): JSX.Element {
  const [opened, setOpened] = useState<ReadonlyMap<number, boolean>>(new Map());
  const selectedId = model.selected.value?.id;
  const rows = rowsOf(tree, opened, filter.trim().toLowerCase());
  const index = rows.findIndex(({ node }) => node.id === selectedId);
  const setOpen = (ids: number[], isOpen: boolean) =>
    setOpened((old) => new Map([...old, ...ids.map((id) => [id, isOpen] as const)]));

  // What was picked on the screen may lie deep inside closed rows.
  useEffect(() => {
    const owners = pathTo(tree, selectedId).slice(0, -1);
    setOpen(
      owners.map(({ id }) => id),
      true,
    );
  }, [selectedId]);
  useEffect(() => {
    const row = document.getElementById(`row-${selectedId ?? ""}`);
    row?.scrollIntoView({ block: "nearest" });
  }, [selectedId, index >= 0]);

  const select = (node: TreeNode | undefined) => {
    if (node) model.selectedId.value = model.hoveredId.value = node.id;
  };
  const keyDown = (event: KeyboardEvent) => {
    const { node = tree, owner, isOpen } = rows[index] ?? {};
    const moves: Record<string, (() => void) | undefined> = {
      ArrowDown: () => select(rows[index + 1]?.node),
      ArrowUp: () => select(rows[index - 1]?.node),
      ArrowRight: () => (isOpen ? select(rows[index + 1]?.node) : setOpen([node.id], true)),
      ArrowLeft: () => (isOpen ? setOpen([node.id], false) : select(owner)),
      Home: () => select(rows[0]?.node),
      End: () => select(rows.at(-1)?.node),
    };
    if (moves[event.key]) event.preventDefault();
    moves[event.key]?.();
  };
  const unmark = () => (model.hoveredId.value = undefined);

  return (
    <div
      class="objects"
      role="tree"
      aria-label="Objects"
      aria-activedescendant={rows[index] && `row-${rows[index].node.id}`}
      tabIndex={0}
      onKeyDown={keyDown}
      onPointerLeave={unmark}
      onBlur={unmark}
    >
      {rows.map(({ node, depth, isOpen }) => (
        <div
          key={node.id}
          id={`row-${node.id}`}
          class={node.visible ? "object" : "object unseen"}
          role="treeitem"
          aria-level={depth + 1}
          aria-expanded={isOpen}
          aria-selected={node.id === selectedId}
          style={{ "--depth": depth }}
          onClick={() => select(node)}
          onDblClick={() => setOpen([node.id], !isOpen)}
          onPointerEnter={() => (model.hoveredId.value = node.id)}
        >
          <span class="latch" onClick={() => setOpen([node.id], !isOpen)}>
            {isOpen !== undefined && <Icon name="chevron" />}
          </span>
          <Caption node={node} />
        </div>
      ))}
      {rows.length === 0 && <p class="hint">No object fits.</p>}
    </div>
  );
}
