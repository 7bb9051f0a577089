import * as V from "../../../../proto/constants/views.js";
import { describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import type { BView } from "../view/view.js";
import type { BScrollView } from "./scroll-view.js";
import { scrollViewArchive } from "./scrolling.archive.js";

const barProperty = (orientation: number, doc: string) =>
  property(t.bool, {
    doc,
    default: false,
    get: (view: BScrollView) => view.scrollBar(orientation) !== null,
    set: (view, wanted) => view.setHasScrollBar(orientation, wanted),
  });

export const properties = {
  horizontal: barProperty(V.B_HORIZONTAL, "Whether it has a bar under its target."),
  vertical: barProperty(V.B_VERTICAL, "Whether it has a bar at its target's right."),
  border: property(t.enumeration(V.borderStyles), {
    doc: "The line around it.",
    default: V.B_FANCY_BORDER,
    get: (view: BScrollView) => view.border(),
    set: (view, border) => view.setBorder(border),
  }),
  target: property(t.nullable(t.object<BView>("BView")), {
    doc: "The view that it scrolls. With no frame of its own, it wraps itself around the target's.",
    default: null,
    get: (view: BScrollView) => view.target(),
    set: (view, target) => view.setTarget(target),
  }),
  borderHighlighted: live(t.bool, {
    doc: "Whether its fancy border shows that the target has the focus.",
    get: (view: BScrollView) => view.isBorderHighlighted(),
    set: (view, highlighted) => view.setBorderHighlighted(highlighted),
  }),
};

export const description = describe<BScrollView>({
  name: "BScrollView",
  doc: "Puts scroll bars and a border around a view. Scripts for that view's properties reach it.",
  archive: scrollViewArchive,
  properties,
  omit: ["layout", "scrollOffset"],
  surface: { keyView: (view) => view.target() ?? view },
});
