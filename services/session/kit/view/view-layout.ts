import type { BRect, BSize } from "../../../../proto/geometry.js";
import type { BLayout } from "../layout/layout.js";
import {
  ANY_SIZE,
  grow,
  type Insets,
  largest,
  type LayoutHints,
  NO_HINTS,
  NO_INSETS,
  shrink,
  type SizeLimits,
} from "../layout/sizes.js";
import { ViewGeometry } from "./view-geometry.js";
import type { BView } from "./view.js";

/** The layer of BView that sizes it in its parent's layout, and runs its own. */
export abstract class ViewLayout extends ViewGeometry {
  #layout: BLayout | null = null;
  #hints = NO_HINTS;
  #layOutLater: (() => void) | undefined;

  abstract isHiddenItself(): boolean;

  getLayout(): BLayout | null {
    return this.#layout;
  }

  /** With a layout, the children's frames are worked out and their resizing modes are ignored. */
  setLayout(layout: BLayout | null): void {
    this.useLayout(layout);
    this.changed("layout");
    this.invalidateLayout();
  }

  /** For the constructor, which must not call what a subclass may override. */
  protected useLayout(layout: BLayout | null, hints = this.#hints): void {
    this.#layout?.setView(null);
    this.#layout = layout;
    this.#hints = hints;
    layout?.setView(this as ViewLayout as BView);
  }

  /** How the parent's layout should treat it. */
  layoutHints(): LayoutHints {
    return this.#hints;
  }

  /** Its own hints, where a subclass passes on another view's. */
  chosenLayoutHints(): LayoutHints {
    return this.#hints;
  }

  setLayoutHints(changes: Partial<LayoutHints>): void {
    this.#hints = { ...this.#hints, ...changes };
    for (const key of Object.keys(changes)) this.changed(key);
    this.invalidateLayout();
  }

  setExplicitMinSize(minSize: BSize | null): void {
    this.setLayoutHints({ minSize });
  }

  setExplicitMaxSize(maxSize: BSize | null): void {
    this.setLayoutHints({ maxSize });
  }

  setExplicitPreferredSize(preferredSize: BSize | null): void {
    this.setLayoutHints({ preferredSize });
  }

  /** The size that suits its content. Without content, the size that it has. */
  getPreferredSize(): BSize {
    const layout = this.#layout;
    return layout ? grow(layout.measure().preferred, this.contentInsets()) : this.frame().size();
  }

  resizeToPreferred(): void {
    const { width, height } = this.preferredSize();
    this.resizeTo(width, height);
  }

  /** How far a layout may shrink and stretch it. Widgets override this. */
  layoutLimits(): SizeLimits {
    if (!this.#layout) return ANY_SIZE;
    const { min, max } = this.#layout.measure();
    return { min: grow(min, this.contentInsets()), max: grow(max, this.contentInsets()) };
  }

  /** Its limits with the explicit ones applied. */
  sizeLimits(): SizeLimits {
    const own = this.layoutLimits();
    const { minSize, maxSize } = this.#hints;
    const min = override(own.min, minSize);
    return { min, max: largest(min, override(own.max, maxSize)) };
  }

  preferredSize(): BSize {
    const wanted = override(this.getPreferredSize(), this.#hints.preferredSize);
    const { min, max } = this.sizeLimits();
    return largest(min, {
      width: Math.min(wanted.width, max.width),
      height: Math.min(wanted.height, max.height),
    });
  }

  /** The room that the view keeps for itself around its layout, such as a box's border. */
  contentInsets(): Insets {
    return NO_INSETS;
  }

  layoutArea(): BRect {
    return shrink(this.frame().offsetTo(0, 0), this.contentInsets());
  }

  /** The children that take room in its layout. */
  layoutChildren(): BView[] {
    return this.publicChildren().filter((child) => !child.isHiddenItself());
  }

  /** For a labelled field whose divider is left open: the room that its own label needs. */
  labelRoom(): number {
    return 0;
  }

  /** A menu bar lies along its window's top edge, outside the layout's insets. */
  spansContainer(): boolean {
    return false;
  }

  /** Says that its wishes have changed. The layouts around it are redone before the reply. */
  invalidateLayout(): void {
    this.#layout?.forget();
    this.layOutSoon();
    const container = this.container();
    if (container && !container.isLayoutRoot()) container.invalidateLayout();
  }

  /** Whether its own size is independent of its children's. A container with parts overrides it. */
  isLayoutRoot(): boolean {
    return this.#layout === null;
  }

  /** Whether a layout sizes it, directly or through containers that pass their size on. */
  liesInLayout(): boolean {
    const container = this.container();
    if (!container || container.isLayoutRoot()) return false;
    return container.getLayout() !== null || container.liesInLayout();
  }

  protected layOutSoon(): void {
    if (this.#layout) this.desktop()?.afterMessages((this.#layOutLater ??= () => this.layOut()));
  }

  /** Places the children now. */
  layOut(): void {
    this.#layout?.arrange(this.layoutArea());
  }

  protected override resizeChildren(dx: number, dy: number): void {
    if (this.#layout) this.layOutSoon();
    else super.resizeChildren(dx, dy);
  }

  /** A view that was given no frame takes its preferred size, unless a layout gives it one. */
  protected takeFrame(): void {
    if (!this.hasFrame() && !this.container()?.getLayout()) this.resizeToPreferred();
  }
}

/** A negative side of an explicit size leaves that side as it is. */
function override(size: BSize, explicit: BSize | null): BSize {
  if (!explicit) return size;
  const { width, height } = explicit;
  return { width: width < 0 ? size.width : width, height: height < 0 ? size.height : height };
}
