import { B_HORIZONTAL, orientations } from "../../../../proto/constants/views.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import type { BView } from "../view/view.js";
import { type Axis, CellLayout, type Placement } from "./cell-layout.js";
import { DEFAULT_SPACING, type LayoutOptions, spacing } from "./layout.js";

export const groupProperties = {
  orientation: property(t.enumeration(orientations), {
    doc: "Whether the views stand side by side or one below another.",
    default: B_HORIZONTAL,
    get: (layout: BGroupLayout) => layout.orientation(),
    set: (layout, orientation) => layout.setOrientation(orientation),
  }),
  spacing: property(spacing, {
    doc: "The pixels between two views.",
    default: DEFAULT_SPACING,
    get: (layout: BGroupLayout) => layout.spacing(),
    set: (layout, value) => layout.setSpacing(value),
  }),
};

export type GroupLayoutOptions = LayoutOptions & Options<typeof groupProperties>;

export class BGroupLayout extends CellLayout {
  static override readonly description: ClassDescription = describe<BGroupLayout>({
    name: "BGroupLayout",
    doc: "Lines views up, and shares the room by their weights.",
    properties: groupProperties,
  });

  #orientation: number;
  #spacing: number;
  #labelColumn: number | undefined;

  constructor(options: GroupLayoutOptions = {}) {
    super(options);
    ({ orientation: this.#orientation, spacing: this.#spacing } = readOptions(
      groupProperties,
      options,
    ));
  }

  orientation(): number {
    return this.#orientation;
  }

  setOrientation(orientation: number): void {
    this.#orientation = orientation;
    this.changed();
  }

  spacing(): number {
    return this.#spacing;
  }

  setSpacing(value: number): void {
    this.#spacing = spacing.parse(value);
    this.changed();
  }

  addView(view: BView, weight?: number): void {
    if (weight !== undefined) view.setLayoutHints({ weight });
    this.view()?.addChild(view);
  }

  override labelColumn(): number {
    if (this.#orientation === B_HORIZONTAL) return 0;
    const widest = (room: number, view: BView): number => Math.max(room, view.labelRoom());
    return (this.#labelColumn ??= this.view()?.layoutChildren().reduce(widest, 0) ?? 0);
  }

  override forget(): void {
    super.forget();
    this.#labelColumn = undefined;
  }

  protected override placements(views: readonly BView[]): Placement[] {
    const isRow = this.#orientation === B_HORIZONTAL;
    return views.map((view, index) => ({
      view,
      cell: isRow ? [index, 0, 1, 1] : [0, index, 1, 1],
    }));
  }

  protected override crossAxis(): Axis {
    return this.#orientation === B_HORIZONTAL ? 1 : 0;
  }

  protected override spacingAlong(): number {
    return this.#spacing;
  }

  protected override weightOf(axis: Axis, track: number, placements: readonly Placement[]): number {
    return axis === this.crossAxis() ? 1 : (placements[track]?.view.layoutHints().weight ?? 1);
  }
}
