import type { RgbColor } from "../../../../proto/color.js";
import { B_FOLLOW_ALL, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import type { BRect } from "../../../../proto/geometry.js";
import { followParent } from "../view/resizing.js";
import { BView } from "../view/view.js";

/** The part of a tab view in which its pages show. */
export class PageContainer extends BView {
  static readonly archivedAs = "BView";

  #pages: readonly BView[] = [];

  constructor() {
    super({ name: "view container", resizingMode: B_FOLLOW_ALL, flags: B_WILL_DRAW });
  }

  pages(): readonly BView[] {
    return this.#pages;
  }

  /** As on Haiku, all pages stay attached in a layout, and otherwise only the one that shows. */
  showPage(shown: BView | null, pages: readonly BView[]): void {
    const old = this.#pages;
    this.#pages = pages;
    const attached = this.liesInLayout() ? pages : pages.filter((page) => page === shown);
    for (const page of old.filter((each) => !attached.includes(each))) {
      this.removeChild(page);
      page.setCovered(false);
    }
    for (const page of pages) if (!page.hasFrame()) page.setResizingMode(B_FOLLOW_ALL);
    this.#fill();
    attached.forEach((page, index) => {
      page.setCovered(page !== shown);
      // A page's hook may have selected another tab meanwhile.
      if (!page.container() && this.#pages === pages) this.addPart(page, this.childAt(index));
    });
  }

  /** Pages were sized for the container's first frame, so they do not follow it there. */
  place(frame: BRect): void {
    if (this.hasFrame()) this.setFrame(frame);
    else this.placeAt(frame, B_FOLLOW_ALL);
    this.#fill();
  }

  #fill(): void {
    if (!this.hasFrame()) return;
    const fillsAll = this.liesInLayout();
    for (const page of this.#pages) if (fillsAll || !page.hasFrame()) page.setFrame(this.bounds());
  }

  /** The pages that do not show keep up too. */
  protected override resizeChildren(dx: number, dy: number): void {
    if (this.liesInLayout()) return this.#fill();
    for (const view of new Set([...this.#pages, ...this.children()])) {
      view.setFrame(followParent(view.frame(), view.resizingMode(), dx, dy));
    }
  }

  override isLayoutRoot(): boolean {
    return false;
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }
}
