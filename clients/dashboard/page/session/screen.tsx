import { type JSX, render } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { TreeNode } from "../../../sdk/index.js";
import { findNode, pathAt, widgetIn } from "../../common/nodes.js";
import type { Model } from "./model.js";

function Outline({ node, tree }: { node: TreeNode; tree: TreeNode }) {
  if (!node.frame || !node.visible) return null;
  const [left, top, right, bottom] = node.frame;
  const [screenWidth = 1, screenHeight = 1] = tree.state.screen as number[];
  const [width, height] = [right - left + 1, bottom - top + 1];
  const style = {
    left: `${(100 * left) / screenWidth}%`,
    top: `${(100 * top) / screenHeight}%`,
    width: `${(100 * width) / screenWidth}%`,
    height: `${(100 * height) / screenHeight}%`,
  };
  const sides = [top < 40 && "at-top", left > screenWidth / 2 && "at-right"].filter(Boolean);
  return (
    <div class={["outline", ...sides].join(" ")} style={style} aria-hidden="true">
      <span>
        <b>{node.class}</b> {node.name ?? node.label} <i>{`${width} × ${height}`}</i>
      </span>
    </div>
  );
}

/** Lies over the screen while picking, so that the session gets none of the mouse. */
function Picker({ model, tree }: { model: Model; tree: TreeNode }) {
  useEffect(() => {
    const cancel = (event: KeyboardEvent) => event.key === "Escape" && model.setPicking(false);
    addEventListener("keydown", cancel);
    return () => removeEventListener("keydown", cancel);
  }, [model]);
  const idAt = (event: MouseEvent) => widgetIn(pathAt(tree, model.view.pointOf(event)))?.id;
  const pick = (event: MouseEvent) => {
    model.inspect(idAt(event) ?? tree.id);
    model.setPicking(false);
  };
  return (
    <div
      class="picker"
      onPointerMove={(event) => (model.hoveredId.value = idAt(event))}
      onPointerLeave={() => (model.hoveredId.value = undefined)}
      onClick={pick}
    />
  );
}

/** The view's children, which it lays over the session's screen. */
function Marks({ model }: { model: Model }) {
  const tree = model.tree.value;
  if (!tree || !model.isLive.value) return null;
  const hovered = findNode(tree, model.hoveredId.value);
  return (
    <>
      {hovered && <Outline node={hovered} tree={tree} />}
      {model.isPicking.value && <Picker model={model} tree={tree} />}
    </>
  );
}

export function Screen({ model }: { model: Model }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(model.view);
    render(<Marks model={model} />, model.view);
    return () => render(null, model.view);
  }, [model]);
  return (
    <main class="screen">
      <div ref={holder} class="screen-holder" />
      <p class="screen-hint" hidden={!model.canChange.value}>
        Keys go to the session. <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves it.
      </p>
    </main>
  );
}
