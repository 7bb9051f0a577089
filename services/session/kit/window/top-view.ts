import type { RgbColor } from "../../../../proto/color.js";
import { B_PANEL_BACKGROUND_COLOR } from "../../../../proto/constants/graphics.js";
import type { BArchivable } from "../app/archivable.js";
import { type ClassDescription, describe } from "../describe/description.js";
import { uiColor } from "../graphics/colors.js";
import { BView, type ViewOptions } from "../view/view.js";
import type { BWindow } from "./window.js";

/** The view that fills a window. To everything but the view tree, its children are the window's. */
export class TopView extends BView {
  static override readonly description: ClassDescription = describe<TopView>({
    name: "BView",
    doc: "The view that fills a window.",
    transient: true,
  });

  readonly #window: BWindow;

  constructor(window: BWindow, { frame, layout }: ViewOptions) {
    super({ name: "fTopView", frame, layout });
    this.#window = window;
    this.setOwner(window);
  }

  open(): void {
    this.attachSubtree(this.#window);
  }

  close(): void {
    this.detachSubtree();
  }

  override isTopView(): boolean {
    return true;
  }

  override changed(key?: string): void {
    super.changed(key);
    if (key === "layout") this.#window.changed(key);
  }

  override layOut(): void {
    this.#window.followLayout();
    super.layOut();
  }

  protected override childOwner(): BArchivable {
    return this.#window;
  }

  protected override defaultViewColor(): RgbColor {
    return uiColor(B_PANEL_BACKGROUND_COLOR);
  }
}
