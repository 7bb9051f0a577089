import { BRect, type BSize } from "../../../../proto/geometry.js";
import type { BView } from "../view/view.js";
import { BLayout, type Measures, placeInCell } from "./layout.js";
import { B_SIZE_UNLIMITED, type Cell } from "./sizes.js";
import { placeTracks, total, type Track } from "./tracks.js";

export interface Placement {
  readonly view: BView;
  readonly cell: Cell;
}

/** 0 runs across and 1 down, which is also where a cell keeps its start. Its span is 2 further. */
export type Axis = 0 | 1;

const KINDS = ["min", "preferred", "max"] as const;

/** A layout of columns and rows. A group is one with a single row or column. */
export abstract class CellLayout extends BLayout {
  protected abstract placements(views: readonly BView[]): Placement[];
  /** For a group: the axis on which it has a single track. */
  protected abstract crossAxis(): Axis | undefined;
  protected abstract spacingAlong(axis: Axis): number;
  protected abstract weightOf(axis: Axis, track: number, placements: readonly Placement[]): number;

  protected override measureViews(views: readonly BView[]): Measures {
    const [columns, rows] = this.#tracks(this.placements(views));
    const length = (tracks: Track[], axis: Axis, kind: (typeof KINDS)[number]): number => {
      // With nothing in it, a layout is as willing to grow as a plain view.
      if (tracks.length === 0) return kind === "max" ? B_SIZE_UNLIMITED : -1;
      return Math.min(
        total(
          tracks.map((track) => track[kind]),
          this.spacingAlong(axis),
        ) - 1,
        B_SIZE_UNLIMITED,
      );
    };
    const size = (kind: (typeof KINDS)[number]): BSize => ({
      width: length(columns, 0, kind),
      height: length(rows, 1, kind),
    });
    return { min: size("min"), preferred: size("preferred"), max: size("max") };
  }

  protected override arrangeViews(views: readonly BView[], area: BRect): void {
    const placements = this.placements(views);
    const [columns, rows] = this.#tracks(placements);
    // A group's one row or column has all the room, so that its views can align in it.
    const cross = this.crossAxis();
    if (cross !== undefined) for (const track of cross === 0 ? columns : rows) track.max = Infinity;
    const across = placeTracks(columns, area.left, area.width() + 1, this.spacingAlong(0));
    const down = placeTracks(rows, area.top, area.height() + 1, this.spacingAlong(1));
    for (const {
      view,
      cell: [column, row, wide, tall],
    } of placements) {
      const [left = 0] = across[column] ?? [];
      const [top = 0] = down[row] ?? [];
      const [, right = 0] = across[column + wide - 1] ?? [];
      const [, bottom = 0] = down[row + tall - 1] ?? [];
      placeInCell(view, new BRect(left, top, right, bottom));
    }
  }

  #tracks(placements: readonly Placement[]): [Track[], Track[]] {
    const measured = placements.map(({ view, cell }) => ({
      cell,
      ...view.sizeLimits(),
      preferred: view.preferredSize(),
    }));
    const along = (axis: Axis, side: keyof BSize): Track[] => {
      const count = placements.reduce(
        (most, { cell }) => Math.max(most, cell[axis] + spanOf(cell, axis)),
        0,
      );
      const tracks = Array.from({ length: count }, (_, index): Track => {
        return { min: 0, preferred: 0, max: 0, weight: this.weightOf(axis, index, placements) };
      });
      // A view that spans several tracks only asks for what the others leave wanting.
      for (const item of measured.toSorted((a, b) => spanOf(a.cell, axis) - spanOf(b.cell, axis))) {
        const spanned = tracks.slice(item.cell[axis], item.cell[axis] + spanOf(item.cell, axis));
        for (const kind of KINDS)
          widen(spanned, kind, item[kind][side] + 1, this.spacingAlong(axis));
      }
      return tracks;
    };
    return [along(0, "width"), along(1, "height")];
  }
}

const spanOf = (cell: Cell, axis: Axis): number => (axis === 0 ? cell[2] : cell[3]);

function widen(
  tracks: Track[],
  kind: (typeof KINDS)[number],
  wanted: number,
  spacing: number,
): void {
  const lack =
    wanted -
    total(
      tracks.map((track) => track[kind]),
      spacing,
    );
  if (lack <= 0) return;
  // Those that grow anyway take it, so that a column of labels stays narrow.
  const flexible = tracks.filter((track) => track.max >= B_SIZE_UNLIMITED);
  const takers = flexible.length > 0 ? flexible : tracks;
  for (const track of takers) {
    track[kind] += Math.ceil(lack / takers.length);
    track.preferred = Math.max(track.preferred, track.min);
    track.max = Math.max(track.max, track.preferred);
  }
}
