import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Tool } from "../icons.js";
import type { Model } from "./model.js";
import { ObjectTree } from "./object-tree.js";
import { Properties } from "./properties.js";

export function Inspector({ model }: { model: Model }): JSX.Element {
  const [filter, setFilter] = useState("");
  const [tree, selected] = [model.tree.value, model.selected.value];
  return (
    <>
      <div class="bar">
        <Tool
          icon="pick"
          label="Pick an object on the screen"
          pressed={model.isPicking.value}
          disabled={!model.isLive.value}
          onClick={() => model.setPicking(!model.isPicking.value)}
        />
        <input
          type="search"
          aria-label="Find objects"
          placeholder="Find by class, name or label"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </div>
      {tree && <ObjectTree model={model} tree={tree} filter={filter} />}
      {selected ? (
        <Properties key={selected.id} model={model} node={selected} />
      ) : (
        <p class="properties hint">
          Pick an object on the screen or in the tree to see its properties and the specifier that
          scripts address it by.
        </p>
      )}
    </>
  );
}
