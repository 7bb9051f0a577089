// The keys with which any view speaks to its parent's layout.
import { alignments, verticalAlignments } from "../../../../proto/constants/views.js";
import { type Key, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import { mismatch, type ValueType } from "../describe/value-type.js";
import type { BView } from "../view/view.js";
import { type Cell, type LayoutHints, NO_HINTS } from "./sizes.js";

const MOST_TRACKS = 1000;
const positions = t.list(t.integer(0, MOST_TRACKS));

const cell: ValueType<Cell, readonly number[]> = {
  ...positions,
  schema: { ...positions.schema, minItems: 2, maxItems: 4 },
  parse(input) {
    const [column, row, columns = 1, rows = 1, ...rest] = positions.parse(input);
    if (column !== undefined && row !== undefined && columns > 0 && rows > 0 && rest.length === 0) {
      return [column, row, columns, rows];
    }
    throw mismatch("[column, row] or [column, row, columns spanned, rows spanned]", input);
  },
};

export const weight: ValueType<number> = {
  ...t.float,
  parse(input) {
    const value = t.float.parse(input);
    if (value < 0) throw mismatch("a weight of 0 or more", input);
    return value;
  },
};

function hint<K extends keyof LayoutHints, In>(
  key: K,
  type: ValueType<LayoutHints[K], In>,
  doc: string,
): Key<BView, LayoutHints[K], In> {
  return property(type, {
    doc,
    default: NO_HINTS[key],
    get: (view: BView) => view.chosenLayoutHints()[key],
    set: (view, value) => view.setLayoutHints({ [key]: value }),
  });
}

const explicit = (which: string): string =>
  `In a layout, its ${which} size. A side of -1 is left to the view.`;

export const hintProperties = {
  weight: hint("weight", weight, "In a group, its share of the room."),
  cell: hint(
    "cell",
    t.nullable(cell),
    "In a grid: its column and row, then how many of each it spans.",
  ),
  minSize: hint("minSize", t.nullable(t.size), explicit("least")),
  maxSize: hint("maxSize", t.nullable(t.size), explicit("greatest")),
  preferredSize: hint("preferredSize", t.nullable(t.size), explicit("preferred")),
  horizontalAlignment: hint(
    "horizontalAlignment",
    t.nullable(t.enumeration(alignments)),
    "Where it lies in a cell too wide for it. By default, at the left.",
  ),
  verticalAlignment: hint(
    "verticalAlignment",
    t.nullable(t.enumeration(verticalAlignments)),
    "Where it lies in a cell too tall for it. By default, in the middle.",
  ),
};
