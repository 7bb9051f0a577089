import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import type { BRect } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import { BArchivable } from "../app/archivable.js";
import { refuseUnknownOptions } from "../describe/build.js";
import { isInstance } from "../describe/class-info.js";
import {
  type ClassDescription,
  derived,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { checkEnabled } from "../input/reach.js";
import { drawTabLabel, drawTabShape } from "../look/tabs.js";
import type { BView } from "../view/view.js";
import { tabSides } from "./tab-strip.js";
import type { BTabView } from "./tab-view.js";
import { tabArchive } from "./tab.archive.js";

const properties = {
  label: property(t.nullable(t.string), {
    doc: "What it says. Without one, it takes its page's name.",
    default: null,
    get: (tab: BTab) => tab.label(),
    set: (tab, label) => tab.setLabel(label),
  }),
  enabled: property(t.bool, {
    doc: "Whether a person can select it.",
    default: true,
    get: (tab: BTab) => tab.isEnabled(),
    set: (tab, enabled) => tab.setEnabled(enabled),
  }),
  view: property(t.nullable(t.object<BView>("BView")), {
    doc: "Its page. One with no frame fills the tab view.",
    default: null,
    get: (tab: BTab) => tab.view(),
    set: (tab, view) => tab.setView(view),
  }),
  selected: derived(t.bool, {
    doc: "Whether its page is the one that shows.",
    get: (tab: BTab) => tab.isSelected(),
  }),
};

export type TabOptions = Options<typeof properties>;

const drawn = [
  { name: "owner", type: t.reference("BView") },
  { name: "frame", type: t.rect },
];

const description = describe<BTab>({
  name: "BTab",
  doc: "One tab of a tab view, and the page that it shows.",
  archive: tabArchive,
  properties,
  hooks: {
    drawTab: { doc: "Draws its shape, and then calls `drawLabel()`.", params: drawn },
    drawLabel: { doc: "Draws its label.", params: drawn },
  },
  execute(tab) {
    checkEnabled(tab);
    const view = tab.tabView();
    view?.select(view.indexOf(tab));
  },
  surface: {
    role: () => "tab",
    label: (tab) => tab.label(),
    // The page of a disabled tab can be used for as long as it shows.
    enabled: (tab) => tab.isEnabled() || tab.isSelected(),
    conceals: (tab) =>
      tab.isSelected() ? undefined : `is the page of ${mention(tab)}, which is not selected`,
    place(tab) {
      const view = tab.tabView();
      return view?.window() ? { view, rect: view.tabFrame(view.indexOf(tab)) } : undefined;
    },
  },
});

/** One tab of a tab view. It owns its page, whether that shows or not. */
export class BTab extends BArchivable {
  static override readonly description: ClassDescription = description;

  #label: string | null;
  #enabled: boolean;
  #view: BView | null = null;
  #selected = false;
  #focused = false;

  constructor(options: TabOptions = {}) {
    refuseUnknownOptions(new.target, options);
    super();
    const own = readOptions(properties, options);
    this.#label = own.label;
    this.#enabled = own.enabled;
    this.#adopt(own.view);
  }

  tabView(): BTabView | null {
    const owner = this.owner();
    return owner && isInstance(owner, "BTabView") ? (owner as BTabView) : null;
  }

  override changed(key?: string): void {
    super.changed(key);
    this.tabView()?.invalidate();
  }

  view(): BView | null {
    return this.#view;
  }

  /** The old page leaves the session. */
  setView(view: BView | null): void {
    const old = this.#view;
    if (view === old) return;
    this.#adopt(view);
    this.changed("view");
    this.changed("label");
    this.tabView()?.tabsChanged();
    old?.setOwner(null);
  }

  #adopt(view: BView | null): void {
    if (view && (!view.isFree() || view.encloses(this))) {
      const reason = `${mention(view)} cannot be a tab's page: it is in use elsewhere.`;
      throw new StatusError(B_BAD_VALUE, reason);
    }
    view?.setOwner(this);
    this.#view = view;
    this.#label ??= view?.name() ?? null;
  }

  label(): string | null {
    return this.#label;
  }

  setLabel(label: string | null): void {
    this.#label = label;
    this.changed("label");
    this.tabView()?.tabsChanged();
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
    this.changed("enabled");
  }

  isSelected(): boolean {
    return this.#selected;
  }

  /** For the tab view, which then shows the page in `container`. A subclass calls `super`. */
  select(_container?: BView): void {
    this.#selected = true;
    this.changed("selected");
  }

  deselect(): void {
    this.#selected = false;
    this.changed("selected");
  }

  isFocus(): boolean {
    return this.#focused;
  }

  /** For the tab view's `setFocusTab()`. */
  makeFocus(focus = true): void {
    this.#focused = focus;
    this.tabView()?.invalidate();
  }

  drawTab(owner: BView, frame: BRect): void {
    const side = this.tabView()?.tabSide() ?? tabSides.TOP;
    drawTabShape(owner, frame, this.#selected, { side, base: owner.viewColor() });
    this.drawLabel(owner, frame);
  }

  drawLabel(owner: BView, frame: BRect): void {
    drawTabLabel(owner, frame, this.label() ?? "", {
      disabled: !this.#enabled,
      focused: this.#focused && owner.isFocus() && owner.window()?.isActive(),
      color: owner.highColor(),
      background: owner.viewColor(),
    });
  }
}
