import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import type { ScriptRequest } from "../scripting/request.js";
import { BY_INDEX_OR_NAME, type Suite, valueRow } from "../scripting/suite.js";
import type { BView } from "./view.js";

/** An index counts the children. A name is looked for at any depth, starting with the view itself. */
export function pickView(view: BView, request: ScriptRequest): BView {
  const items = view.children();
  if (items.length === 0) {
    throw new StatusError(B_NAME_NOT_FOUND, `${mention(request.object)} has no views in it.`);
  }
  const nameOf = (each: BView): string | null =>
    each.isTopView() && request.name() !== each.name() ? null : each.name();
  return request.pick({ items, searched: view.descendants(), nameOf });
}

export const viewSuite: Suite<BView> = {
  name: "suite/vnd.Be-view",
  rows: [
    valueRow("Frame", t.rect, {
      usage: "Its rectangle in its parent's coordinates.",
      get: (view: BView) => view.frame(),
      set: (view, frame) => view.setFrame(frame),
    }),
    valueRow("Hidden", t.bool, {
      usage:
        "Whether it or anything around it is hidden. Each set hides or shows once, and they nest.",
      get: (view: BView) => view.isHidden(),
      set: (view, hidden) => (hidden ? view.hide() : view.show()),
    }),
    {
      name: "Shelf",
      usage: "Its shelf of replicants. No view here has one.",
      resolve(view: BView): never {
        throw new StatusError(B_NAME_NOT_FOUND, `${mention(view)} has no shelf.`);
      },
    },
    { name: "View", usage: "Counts its children.", count: (view) => view.countChildren() },
    {
      name: "View",
      usage: "Addresses a child by index, or a view at any depth by name.",
      forms: BY_INDEX_OR_NAME,
      resolve: pickView,
    },
  ],
};
