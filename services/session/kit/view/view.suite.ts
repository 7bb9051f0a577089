import { B_NAME_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { B_BAD_INDEX, B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { isInstance } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { concealmentOf } from "../input/reach.js";
import { specifierOf } from "../scripting/paths.js";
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
  const isSearched = (object: BArchivable): object is BView =>
    isInstance(object, "BView") && view.surrounds(object as BView);
  try {
    return request.pick({ items, searched: view.descendants(), isSearched, nameOf });
  } catch (error) {
    const isMiss = error instanceof StatusError && error.status === B_BAD_INDEX;
    const offstage =
      isMiss && request.form === B_NAME_SPECIFIER && findOffstage(view, request.name());
    throw offstage ? new StatusError(B_BAD_INDEX, whyOffstage(offstage)) : error;
  }
}

/** A view of this name among those that are detached for now, and the outermost one around it. */
function findOffstage(root: BView, name: string): { view: BView; page: BView } | undefined {
  for (const page of [...root.descendants()].flatMap((each) => each.offstageViews())) {
    const view = page.findView(name) ?? findOffstage(page, name)?.view;
    if (view) return { view, page };
  }
  return undefined;
}

function whyOffstage({ view, page }: { view: BView; page: BView }): string {
  const subject = view === page ? "" : `${mention(view)} is out of reach, because `;
  const reason = `${subject}${mention(page)} ${concealmentOf(page) ?? "is detached"}.`;
  return `${reason} Scripts reach it as: ${specifierOf(view)}`;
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
