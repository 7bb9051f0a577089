import * as V from "../../../../proto/constants/views.js";
import { BRect, type BSize } from "../../../../proto/geometry.js";
import type { JsonObject } from "../../../../proto/json.js";
import { BArchivable } from "../app/archivable.js";
import { build, type DocumentNode } from "../describe/build.js";
import { classOf } from "../describe/class-info.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import { stateOf } from "../describe/state.js";
import * as t from "../describe/types.js";
import { mismatch, type ValueType } from "../describe/value-type.js";
import type { BView } from "../view/view.js";
import { grow, type Insets, NO_INSETS, shrink, type SizeLimits } from "./sizes.js";

const NAMED_SPACINGS = new Map([
  [V.B_USE_DEFAULT_SPACING, 11],
  [V.B_USE_ITEM_SPACING, 11],
  [V.B_USE_HALF_ITEM_SPACING, 6],
  [V.B_USE_WINDOW_SPACING, 11],
  [V.B_USE_SMALL_SPACING, 8],
  [V.B_USE_CORNER_SPACING, 14],
  [V.B_USE_BIG_SPACING, 20],
  [V.B_USE_BORDER_SPACING, 1],
]);

export const DEFAULT_SPACING = 11;

const spacingName = t.enumeration(V.spacings);
const pixels = t.integer(0, 10_000);

/** Pixels, or one of the `B_USE_…` constants. */
export const spacing: ValueType<number, number | keyof typeof V.spacings> = {
  ...pixels,
  schema: { anyOf: [pixels.schema, spacingName.schema] },
  parse(input) {
    const isNamed =
      typeof input === "string" ? /^\s*B_/i.test(input) : NAMED_SPACINGS.has(input as number);
    return isNamed ? (NAMED_SPACINGS.get(spacingName.parse(input)) ?? 0) : pixels.parse(input);
  },
};

const spacings = t.list(spacing);
type SpacingLike = typeof spacing.accepts & {};

export const insets: ValueType<Insets, SpacingLike | readonly SpacingLike[]> = {
  ...spacings,
  schema: { anyOf: [spacing.schema, { ...spacings.schema, minItems: 1, maxItems: 4 }] },
  parse(input) {
    const sides = spacings.parse([input].flat());
    const [left = 0, top = left, right = left, bottom = top] = sides;
    if ([1, 2, 4].includes(sides.length)) return [left, top, right, bottom];
    throw mismatch("one inset, [across, down] or [left, top, right, bottom]", input);
  },
};

export const layoutProperties = {
  insets: property(insets, {
    doc: "The room left around the views: one number, or [left, top, right, bottom].",
    default: NO_INSETS,
    get: (layout: BLayout) => layout.insets(),
    set: (layout, value) => layout.setInsets(value),
  }),
};

export type LayoutOptions = Options<typeof layoutProperties>;

export interface Measures extends SizeLimits {
  readonly preferred: BSize;
}

/** Works out the frames of one view's children. It is a value of that view, with no id of its own. */
export abstract class BLayout extends BArchivable {
  static override readonly description: ClassDescription = describe<BLayout>({
    name: "BLayout",
    doc: "Works out the frames of a view's children.",
    abstract: true,
    properties: layoutProperties,
  });

  #view: BView | null = null;
  #insets: Insets;
  #measures: Measures | undefined;

  constructor(options: LayoutOptions = {}) {
    super();
    this.#insets = readOptions(layoutProperties, options).insets;
  }

  view(): BView | null {
    return this.#view;
  }

  /** For the view's `setLayout()`. */
  setView(view: BView | null): void {
    this.#view = view;
    this.forget();
  }

  insets(): Insets {
    return this.#insets;
  }

  setInsets(value: typeof insets.accepts & {}): void {
    this.#insets = insets.parse(value);
    this.changed();
  }

  override changed(): void {
    this.#view?.changed("layout");
    this.#view?.invalidateLayout();
  }

  /** Drops the sizes that it has worked out. Keeping them stops nested layouts from measuring anew. */
  forget(): void {
    this.#measures = undefined;
  }

  measure(): Measures {
    return (this.#measures ??= this.#measure());
  }

  #measure(): Measures {
    const { bar, views } = this.#items();
    const barSize = bar?.preferredSize() ?? { width: -1, height: -1 };
    const around = (size: BSize): BSize => {
      const { width, height } = grow(size, this.#insets);
      return grow({ width: Math.max(width, barSize.width), height }, [0, barSize.height + 1, 0, 0]);
    };
    const { min, preferred, max } = this.measureViews(views);
    return { min: around(min), preferred: around(preferred), max: around(max) };
  }

  arrange(area: BRect): void {
    const { bar, views } = this.#items();
    const barHeight = bar?.preferredSize().height ?? -1;
    bar?.setFrame(area.with({ bottom: area.top + barHeight }));
    this.arrangeViews(views, shrink(area.with({ top: area.top + barHeight + 1 }), this.#insets));
  }

  #items(): { bar: BView | undefined; views: BView[] } {
    const views = this.#view?.layoutChildren() ?? [];
    const bar = this.#view?.isTopView() && views[0]?.spansContainer() ? views.shift() : undefined;
    return { bar, views };
  }

  /** The room that its labelled fields all give their labels, so that the fields line up. */
  labelColumn(): number {
    return 0;
  }

  /** Throws if the views cannot be laid out as they ask. */
  check(): void {}

  protected abstract measureViews(views: readonly BView[]): Measures;
  protected abstract arrangeViews(views: readonly BView[], area: BRect): void;
}

/** Fills a cell with a view, or aligns the view where its limits keep it smaller. */
export function placeInCell(view: BView, cell: BRect): void {
  const { max } = view.sizeLimits();
  const { horizontalAlignment: across, verticalAlignment: down } = view.layoutHints();
  const spareWidth =
    across === V.B_ALIGN_USE_FULL_WIDTH ? 0 : Math.max(0, cell.width() - max.width);
  const spareHeight =
    down === V.B_ALIGN_USE_FULL_HEIGHT ? 0 : Math.max(0, cell.height() - max.height);
  const left = cell.left + Math.floor(spareWidth * (SHARES_ACROSS.get(across) ?? 0));
  const top = cell.top + Math.floor(spareHeight * (SHARES_DOWN.get(down) ?? 0.5));
  view.setFrame(
    new BRect(left, top, left + cell.width() - spareWidth, top + cell.height() - spareHeight),
  );
}

/** How much of the spare room goes before the view. */
const SHARES_ACROSS = new Map<number | null, number>([
  [V.B_ALIGN_CENTER, 0.5],
  [V.B_ALIGN_RIGHT, 1],
]);
const SHARES_DOWN = new Map<number | null, number>([
  [V.B_ALIGN_TOP, 0],
  [V.B_ALIGN_BOTTOM, 1],
]);

const toJson = (layout: BLayout): JsonObject => ({
  class: classOf(layout).name,
  ...stateOf(layout),
});

/** A message holds a layout as JSON text, so that is what a script may send back. */
function nodeIn(input: unknown): unknown {
  try {
    return typeof input === "string" ? JSON.parse(input) : input;
  } catch {
    return input;
  }
}

export const layoutType: ValueType<BLayout, BLayout | DocumentNode> = {
  kind: "json",
  code: t.json.code,
  schema: t.object("BLayout", { implied: "BGroupLayout" }).schema,
  parse: (input) =>
    input instanceof BLayout
      ? input
      : (build(nodeIn(input), ["BLayout"], "BGroupLayout") as BLayout),
  toJson,
  toFields: (layout) => t.json.toFields(toJson(layout)),
};
