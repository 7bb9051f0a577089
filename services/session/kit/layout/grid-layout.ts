import {
  type ClassDescription,
  describe,
  type Options,
  type Key,
  property,
  readOptions,
  type Values,
} from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { ValueError, type ValueType } from "../describe/value-type.js";
import type { BView } from "../view/view.js";
import { type Axis, CellLayout, type Placement } from "./cell-layout.js";
import { weight } from "./hints.js";
import { DEFAULT_SPACING, type LayoutOptions, spacing } from "./layout.js";
import type { Cell } from "./sizes.js";

export interface GridSettings {
  readonly columns: number;
  readonly horizontalSpacing: number;
  readonly verticalSpacing: number;
  readonly columnWeights: readonly number[];
  readonly rowWeights: readonly number[];
}

function setting<K extends keyof GridSettings, In>(
  key: K,
  type: ValueType<GridSettings[K], In>,
  usual: GridSettings[K],
  doc: string,
): Key<BGridLayout, GridSettings[K], In> {
  return property(type, {
    doc,
    default: usual,
    get: (layout: BGridLayout) => layout.settings()[key],
    set: (layout, value) => layout.configure({ [key]: value }),
  });
}

export const gridProperties = {
  columns: setting(
    "columns",
    t.integer(1, 1000),
    2,
    "Views without a `cell` fill rows of this many.",
  ),
  horizontalSpacing: setting(
    "horizontalSpacing",
    spacing,
    DEFAULT_SPACING,
    "The pixels between two columns.",
  ),
  verticalSpacing: setting(
    "verticalSpacing",
    spacing,
    DEFAULT_SPACING,
    "The pixels between two rows.",
  ),
  columnWeights: setting(
    "columnWeights",
    t.list(weight),
    [],
    "Each column's share of the room. 1 unless listed.",
  ),
  rowWeights: setting(
    "rowWeights",
    t.list(weight),
    [],
    "Each row's share of the room. 1 unless listed.",
  ),
};

export type GridLayoutOptions = LayoutOptions & Options<typeof gridProperties>;

function overlap(a: Cell, b: Cell): boolean {
  return a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];
}

function withWeight(weights: readonly number[], track: number, share: number): number[] {
  const length = Math.max(weights.length, track + 1);
  return Array.from({ length }, (_, index) => (index === track ? share : (weights[index] ?? 1)));
}

export class BGridLayout extends CellLayout {
  static override readonly description: ClassDescription = describe<BGridLayout>({
    name: "BGridLayout",
    doc: "Places views in columns and rows.",
    properties: gridProperties,
  });

  #settings: Values<typeof gridProperties>;

  constructor(options: GridLayoutOptions = {}) {
    super(options);
    this.#settings = readOptions(gridProperties, options);
  }

  settings(): GridSettings {
    return this.#settings;
  }

  configure(changes: Partial<GridSettings>): void {
    this.#settings = readOptions(gridProperties, { ...this.#settings, ...changes });
    this.changed();
  }

  setSpacing(horizontalSpacing: number, verticalSpacing: number): void {
    this.configure({ horizontalSpacing, verticalSpacing });
  }

  setColumnWeight(column: number, share: number): void {
    this.configure({ columnWeights: withWeight(this.#settings.columnWeights, column, share) });
  }

  setRowWeight(row: number, share: number): void {
    this.configure({ rowWeights: withWeight(this.#settings.rowWeights, row, share) });
  }

  /** Returns false, and adds nothing, where another view has one of the cells. */
  addView(view: BView, column: number, row: number, columns = 1, rows = 1): boolean {
    const cell: Cell = [column, row, columns, rows];
    if (this.#pinned().some((other) => overlap(other.cell, cell))) return false;
    view.setLayoutHints({ cell });
    this.view()?.addChild(view);
    return true;
  }

  override check(): void {
    const pinned = this.#pinned();
    for (const [index, { view, cell }] of pinned.entries()) {
      const taken = pinned.find((other, at) => at < index && overlap(other.cell, cell));
      if (!taken) continue;
      const path = ["children", this.view()?.publicChildren().indexOf(view) ?? 0, "cell"];
      throw new ValueError(`${mention(taken.view)} has that cell already.`, path);
    }
  }

  #pinned(views = this.view()?.publicChildren() ?? []): Placement[] {
    return views.flatMap((view) => {
      const { cell } = view.layoutHints();
      return cell ? [{ view, cell }] : [];
    });
  }

  protected override placements(views: readonly BView[]): Placement[] {
    const { columns } = this.#settings;
    const pinned = this.#pinned(views);
    let next = 0;
    const freeCell = (): Cell => {
      for (;;) {
        const cell: Cell = [next % columns, Math.floor(next++ / columns), 1, 1];
        if (!pinned.some((other) => overlap(other.cell, cell))) return cell;
      }
    };
    return views.map((view) => ({ view, cell: view.layoutHints().cell ?? freeCell() }));
  }

  protected override crossAxis(): undefined {
    return undefined;
  }

  protected override spacingAlong(axis: Axis): number {
    return axis === 0 ? this.#settings.horizontalSpacing : this.#settings.verticalSpacing;
  }

  protected override weightOf(axis: Axis, track: number): number {
    return (axis === 0 ? this.#settings.columnWeights : this.#settings.rowWeights)[track] ?? 1;
  }
}
