import type { RgbColor } from "../../../../proto/color.js";
import * as V from "../../../../proto/constants/views.js";
import { extended } from "../../../../proto/extended.js";
import { BPoint, BRect, type BSize } from "../../../../proto/geometry.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { be_bold_font } from "../graphics/font.js";
import { BGroupLayout } from "../layout/group-layout.js";
import { DEFAULT_SPACING } from "../layout/layout.js";
import {
  B_SIZE_UNLIMITED,
  type Insets,
  largest,
  type LayoutHints,
  type SizeLimits,
} from "../layout/sizes.js";
import { BOX_LABEL_INDENT, drawBox } from "../look/box.js";
import { textSize } from "../look/controls.js";
import { fontType } from "../view/font-type.js";
import { flagsProperty } from "../view/view.description.js";
import { BView, type ViewOptions } from "../view/view.js";
import { needsLayout } from "../window/window.description.js";
import { boxArchive } from "./controls.archive.js";

const BORDER_WIDTHS = new Map([
  [V.B_FANCY_BORDER, 3],
  [V.B_PLAIN_BORDER, 1],
]);

const properties = {
  label: property(t.nullable(t.string), {
    doc: "The text on its top edge. It replaces a label view.",
    default: null,
    get: (box: BBox) => box.label(),
    set: (box, label) => box.setLabel(label),
  }),
  labelView: property(t.nullable(t.object<BView>("BView")), {
    doc: "A view on its top edge, such as a check box. It replaces a text label.",
    default: null,
    get: (box: BBox) => box.labelView(),
    set: (box, view) => box.setLabel(view ?? box.label()),
  }),
  border: property(t.enumeration(V.borderStyles), {
    doc: "The line around it.",
    default: V.B_FANCY_BORDER,
    get: (box: BBox) => box.border(),
    set: (box, border) => box.setBorder(border),
  }),
};

export type BoxOptions = ViewOptions & Options<typeof properties>;

export class BBox extends BView {
  static override readonly description: ClassDescription = describe<BBox>({
    name: "BBox",
    doc: "A labelled border around other views.",
    archive: boxArchive,
    properties: {
      ...properties,
      flags: flagsProperty(V.B_WILL_DRAW | V.B_FRAME_EVENTS | V.B_NAVIGABLE_JUMP),
      font: property(fontType, {
        doc: "Its label's font, if not the bold one.",
        default: undefined,
        get: (box: BBox) => (box.font().equals(be_bold_font) ? undefined : box.font()),
        set: (box, font) => box.setFont(font),
      }),
    },
    built(box, { children }) {
      if (!needsLayout(box, { children })) return;
      box.setLayout(new BGroupLayout({ orientation: V.B_VERTICAL, spacing: 6, insets: [8, 6] }));
    },
    surface: { role: () => "group", label: (box) => box.label() },
  });

  #label: string | null;
  #labelView: BView | null = null;
  #border: number;

  constructor(options: BoxOptions = {}) {
    super(extended(options, { font: options.font ?? be_bold_font }));
    const own = readOptions(properties, options);
    this.#label = own.labelView ? null : own.label || null;
    this.#border = own.border;
    if (own.labelView) this.#addLabelView(own.labelView);
  }

  label(): string | null {
    return this.#label;
  }

  labelView(): BView | null {
    return this.#labelView;
  }

  setLabel(label: string | BView | null): void {
    const previous = this.#labelView;
    if (label instanceof BView && label !== previous) this.#addLabelView(label);
    if (previous && label !== previous) this.removeChild(previous);
    this.#label = label instanceof BView ? null : label || null;
    this.#labelChanged();
  }

  #addLabelView(view: BView): void {
    super.addPart(view, super.childAt(0));
    this.#labelView = view;
    if (!view.hasFrame()) view.resizeToPreferred();
    view.moveTo(BOX_LABEL_INDENT, 0);
  }

  override removeChild(child: BView): boolean {
    const removed = super.removeChild(child);
    if (child === this.#labelView) {
      this.#labelView = null;
      this.#labelChanged();
    }
    return removed;
  }

  #labelChanged(): void {
    this.changed("label");
    this.changed("labelView");
    this.invalidateLayout();
  }

  border(): number {
    return this.#border;
  }

  setBorder(border: number): void {
    this.#border = border;
    this.changed("border");
    this.invalidateLayout();
  }

  // Size and drawing

  /** What the border and the label leave free. */
  innerFrame(): BRect {
    return this.layoutArea();
  }

  override contentInsets(): Insets {
    const border = BORDER_WIDTHS.get(this.#border) ?? 0;
    return [border, Math.max(border, (this.#labelFrame()?.bottom ?? -1) + 1), border, border];
  }

  override getPreferredSize(): BSize {
    if (this.getLayout()) return largest(super.getPreferredSize(), this.#emptySize());
    const corners = this.layoutChildren().map((child) => ({
      width: child.frame().right + DEFAULT_SPACING,
      height: child.frame().bottom + DEFAULT_SPACING,
    }));
    return corners.reduce(largest, this.#emptySize());
  }

  override layoutLimits(): SizeLimits {
    const { min, max } = super.layoutLimits();
    return { min: largest(min, this.#emptySize()), max: { ...max, width: B_SIZE_UNLIMITED } };
  }

  /** Boxes that stand side by side are equally tall. */
  override layoutHints(): LayoutHints {
    const hints = super.layoutHints();
    return { ...hints, verticalAlignment: hints.verticalAlignment ?? V.B_ALIGN_USE_FULL_HEIGHT };
  }

  override layOut(): void {
    this.#labelView?.resizeToPreferred();
    // The gap in the border follows the view's size.
    if (this.#labelView) this.invalidate();
    super.layOut();
  }

  override draw(_updateRect: BRect): void {
    drawBox(this, this.bounds(), {
      border: this.#border,
      label: this.#label,
      labelFrame: this.#labelFrame(),
      background: this.viewColor(),
    });
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  #labelFrame(): BRect | undefined {
    const size = this.#labelSize();
    return size && BRect.at(new BPoint(BOX_LABEL_INDENT, 0), size);
  }

  #labelSize(): BSize | undefined {
    if (this.#label !== null) return textSize(this.font(), this.#label);
    // A layout measures before the view has been given its new size.
    return this.getLayout() ? this.#labelView?.preferredSize() : this.#labelView?.frame().size();
  }

  #emptySize(): BSize {
    const [, top, , bottom] = this.contentInsets();
    return { width: (this.#labelFrame()?.right ?? 0) + BOX_LABEL_INDENT, height: top + bottom };
  }
}
