import * as V from "../../../../proto/constants/views.js";
import * as W from "../../../../proto/constants/widgets.js";
import type { BRect } from "../../../../proto/geometry.js";
import { field } from "../archive/field.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { BAR_MARGINS, drawBarBackground, drawBarBorder } from "../look/menu-bar.js";
import { flagsProperty, resizingModeProperty } from "../view/view.description.js";
import type { BWindow, KeyMenuBar } from "../window/window.js";
import { marginsProperty, menuLayoutProperty } from "./menu.description.js";
import { BMenu, type MenuOptions } from "./menu.js";

const properties = {
  border: property(t.enumeration(W.menuBarBorders), {
    doc: "What its border goes around: the whole bar, its items together, or each of them.",
    default: W.B_BORDER_FRAME,
    get: (bar: BMenuBar) => bar.border(),
    set: (bar, border) => bar.setBorder(border),
  }),
};

export type MenuBarOptions = MenuOptions & Options<typeof properties>;

/** The root of a hierarchy of menus, which lies in a window. */
export class BMenuBar extends BMenu implements KeyMenuBar {
  static override readonly description: ClassDescription = describe<BMenuBar>({
    name: "BMenuBar",
    doc: "A row of menus in a window.",
    archive: [field("_border", "border")],
    properties: {
      layout: menuLayoutProperty(W.B_ITEMS_IN_ROW),
      itemMargins: marginsProperty(BAR_MARGINS),
      flags: flagsProperty(V.B_WILL_DRAW | V.B_FRAME_EVENTS | V.B_FULL_UPDATE_ON_RESIZE),
      resizingMode: resizingModeProperty(V.B_FOLLOW_LEFT_RIGHT | V.B_FOLLOW_TOP),
      ...properties,
    },
    surface: { role: () => "menubar" },
  });

  #border: number;

  constructor(options: MenuBarOptions = {}) {
    const { border } = readOptions(properties, options);
    super(options);
    this.#border = border;
  }

  border(): number {
    return this.#border;
  }

  setBorder(border: number): void {
    this.#border = border;
    this.changed("border");
  }

  /** It never shows in a window of its own, and so hides and shows as any view does. */
  override isInline(): boolean {
    return true;
  }

  override spansContainer(): boolean {
    return this.isRow();
  }

  /** Whether it becomes its window's key menu bar on joining it. */
  protected takesKeys(): boolean {
    return true;
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (attached && this.takesKeys()) window.setKeyMenuBar(this);
  }

  /** Along its items, it reaches its parent's far edge if it follows both edges. */
  protected override fitItems(): void {
    let { width, height } = this.getPreferredSize();
    const room = this.container()?.frame().size() ?? { width, height };
    const follows = (rule: number, mask: number): boolean => (this.resizingMode() & mask) === rule;
    const { left, top } = this.frame();
    if (this.isRow() && follows(V.B_FOLLOW_LEFT_RIGHT, HORIZONTAL_RULES)) width = room.width - left;
    if (!this.isRow() && follows(V.B_FOLLOW_TOP_BOTTOM, VERTICAL_RULES)) height = room.height - top;
    this.resizeTo(width, height);
  }

  override draw(updateRect: BRect): void {
    this.drawBackground();
    super.draw(updateRect);
    for (const frame of this.borderedFrames()) {
      if (frame.intersects(updateRect)) drawBarBorder(this, frame);
    }
  }

  protected drawBackground(): void {
    drawBarBackground(this, this.bounds(), this.viewColor());
  }

  protected borderedFrames(): BRect[] {
    if (this.#border === W.B_BORDER_FRAME) return [this.bounds()];
    const frames = this.items().map((item) => item.frame());
    if (this.#border === W.B_BORDER_EACH_ITEM || frames.length === 0) return frames;
    return [frames.reduce((all, frame) => all.union(frame))];
  }
}

/** The bits of a resizing mode that govern the left and right edges, and the other two. */
const HORIZONTAL_RULES = 0x0f0f;
const VERTICAL_RULES = 0xf0f0;
