import { B_BAD_INDEX } from "../../../../proto/constants/status.js";
import * as V from "../../../../proto/constants/views.js";
import { buttonWidths } from "../../../../proto/constants/widgets.js";
import { StatusError } from "../../../../proto/status.js";
import { listNames } from "../../../../proto/suggest.js";
import type { DocumentNode } from "../describe/build.js";
import { collection, describe, live, property } from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { ValueError, type ValueType } from "../describe/value-type.js";
import type { ScriptRequest } from "../scripting/request.js";
import type { Suite } from "../scripting/suite.js";
import { flagsProperty, resizingModeProperty } from "../view/view.description.js";
import type { BView } from "../view/view.js";
import { tabSides } from "./tab-strip.js";
import type { BTabView } from "./tab-view.js";
import { tabViewArchive } from "./tab.archive.js";
import { BTab } from "./tab.js";

const node = t.object<BTab, BView>("BTab", {
  implied: "BTab",
  wraps: { BView: (view: BView) => new BTab({ view }) },
});

/** A tab, a page whose name is to be the label, or a label alone. */
const tabType: ValueType<BTab, BTab | BView | DocumentNode | string> = {
  ...node,
  schema: { anyOf: [t.string.schema, node.schema] },
  parse: (input) => node.parse(typeof input === "string" ? { label: input } : input),
};

export const properties = {
  tabWidth: property(t.enumeration(buttonWidths), {
    doc: "How wide its tabs are. By default as usual, or without a frame as the widest needs.",
    default: undefined,
    get: (view: BTabView) => view.tabWidth(),
    set: (view, width) => view.setTabWidth(width),
  }),
  tabHeight: property(t.float, {
    doc: "How high its tabs are. By default they suit its font.",
    default: undefined,
    get: (view: BTabView) => view.tabHeight(),
    set: (view, height) => view.setTabHeight(height),
  }),
  tabSide: property(t.enumeration(tabSides), {
    doc: "The edge that its tabs lie along.",
    default: tabSides.TOP,
    get: (view: BTabView) => view.tabSide(),
    set: (view, side) => view.setTabSide(side),
  }),
  border: property(t.enumeration(V.borderStyles), {
    doc: "The line around its pages.",
    default: V.B_FANCY_BORDER,
    get: (view: BTabView) => view.border(),
    set: (view, border) => view.setBorder(border),
  }),
  tabs: collection(t.list(tabType), {
    doc: "Its tabs, each a `label` and a `view`.",
    item: "Tab",
    get: (view: BTabView) => view.tabs(),
    insert: (view, tab, index) => view.insertTab(tab, index),
    remove: (view, tab) => void view.removeTab(view.indexOf(tab)),
  }),
  selection: property(t.int32, {
    doc: "The index of the selected tab. It is -1 until the view joins a window and selects the first.",
    default: -1,
    get: (view: BTabView) => view.selection(),
    set: (view, index) => view.select(index),
  }),
  focusTab: live(t.int32, {
    doc: "The index of the tab that Space would select, or -1.",
    get: (view: BTabView) => view.focusTab(),
    set: (view, index) => view.setFocusTab(index < 0 ? view.focusTab() : index, index >= 0),
  }),
};

/** Be takes only an index. A text is a label here. */
function indexFrom(view: BTabView, request: ScriptRequest): number {
  const { data } = request.arguments();
  if (typeof data !== "string") return request.data(t.int32);
  const labels = view.tabs().map((tab) => tab.label() ?? "");
  if (labels.includes(data)) return labels.indexOf(data);
  if (/^-?\d+$/.test(data)) return request.data(t.int32);
  const has = labels.length > 0 ? `It has: ${listNames(labels, 24)}.` : "It has none.";
  throw new StatusError(B_BAD_INDEX, `No Tab ${JSON.stringify(data)} in ${mention(view)}. ${has}`);
}

const suite: Suite<BTabView> = {
  name: "suite/vnd.Be-tab-view",
  rows: [
    {
      name: "Selection",
      usage: "The index of the selected tab. It can also be set to a label.",
      type: t.int32,
      get: (view) => view.selection(),
      set: (view, request) => view.select(indexFrom(view, request)),
    },
  ],
};

const index = { name: "index", type: t.int32 };

export const description = describe<BTabView>({
  name: "BTabView",
  doc: "Shows one of several pages, and a tab for each.",
  archive: tabViewArchive,
  properties: {
    ...properties,
    resizingMode: resizingModeProperty(V.B_FOLLOW_ALL),
    flags: flagsProperty(
      V.B_FULL_UPDATE_ON_RESIZE |
        V.B_WILL_DRAW |
        V.B_NAVIGABLE |
        V.B_NAVIGABLE_JUMP |
        V.B_FRAME_EVENTS,
    ),
  },
  omit: ["layout"],
  suite,
  methods: {
    select: { doc: "Shows a tab's page. A bad index changes nothing.", params: [index] },
    tabFrame: { doc: "Where a tab lies in it.", params: [index], returns: t.rect },
  },
  hooks: {
    drawTabs: { doc: "Draws every tab, and returns the selected one's frame.", returns: t.rect },
    drawBox: {
      doc: "Draws the frame around the pages, joined to the selected tab.",
      params: [{ name: "selectedTab", type: t.rect }],
    },
  },
  built(view, { selection = -1 }) {
    if (Number(selection) === view.selection()) return;
    const reason = `There is no tab ${Number(selection)}: it has ${view.countTabs()}, counted from 0.`;
    throw new ValueError(reason, ["selection"]);
  },
  surface: { role: () => "tablist" },
});
