import { viewOf } from "../../../../proto/codecs/bytes.js";
import * as T from "../../../../proto/constants/types.js";
import * as V from "../../../../proto/constants/views.js";
import { BRect, type BSize } from "../../../../proto/geometry.js";
import { viewColors } from "../archive/colors.js";
import { type ArchiveField, field, ignored, pool } from "../archive/field.js";
import { fittedLabel } from "../archive/fit-label.js";
import { viewFont } from "../archive/fonts.js";
import type { ArchiveInput } from "../archive/input.js";
import { isInstance } from "../describe/class-info.js";
import { B_SIZE_UNLIMITED, UNLIMITED } from "../layout/sizes.js";
import type { BView } from "./view.js";

const frame: ArchiveField<BView> = {
  write(view, out) {
    // Until Haiku places them, a menu has an empty frame and other views an invalid one.
    const isPlaced = view.hasFrame() || isInstance(view, "BMenu");
    out.message.addRect("_frame", isPlaced ? view.frame() : BRect.invalid);
  },
  read(input) {
    const [rect] = input.rects("_frame");
    if (rect && !rect.equals(BRect.invalid)) input.set("frame", rect);
  },
};

const NO_POINTER_HISTORY = 4;

const eventMask: ArchiveField<BView> = {
  ...ignored("_evmask"),
  write(view, out) {
    const mask = view.eventMask() | (isInstance(view, "BScrollBar") ? NO_POINTER_HISTORY : 0);
    if (mask) out.addInts("_evmask", mask, 0);
  },
};

const SIZE_KEYS = ["minSize", "maxSize", "preferredSize"] as const;
/** Haiku's numbers for a side that is left to the view, and one without a limit. */
const [UNSET_SIDE, ENDLESS_SIDE] = [-2, 2 ** 30];
const UNSET_ALIGNMENT = -1;

function sizeBytes(size: BSize | null): Uint8Array {
  const bytes = new Uint8Array(8);
  [size?.width ?? -1, size?.height ?? -1].forEach((side, index) => {
    const stored = side >= B_SIZE_UNLIMITED ? ENDLESS_SIDE : side;
    viewOf(bytes).setFloat32(4 * index, side < 0 ? UNSET_SIDE : stored, true);
  });
  return bytes;
}

function sizeFrom(bytes: Uint8Array | undefined): number[] | undefined {
  if (bytes?.length !== 8) return undefined;
  const sides = [0, 4].map((at) => viewOf(bytes).getFloat32(at, true));
  if (sides.every((side) => side < 0)) return undefined;
  return sides.map((side) => (side < 0 ? -1 : Math.min(side, B_SIZE_UNLIMITED)));
}

const layoutHints: ArchiveField<BView> = {
  write(view, out) {
    const hints = { ...view.chosenLayoutHints() };
    // Haiku's alerts need this of their text, and ours lie in no layout.
    if (view.name() === "_tv_" && isInstance(view.owner() ?? view, "BAlert"))
      hints.maxSize ??= UNLIMITED;
    out.add("BView:sizes", T.B_SIZE_TYPE, ...SIZE_KEYS.map((key) => sizeBytes(hints[key])));
    const alignment = new Uint8Array(8);
    viewOf(alignment).setInt32(0, hints.horizontalAlignment ?? UNSET_ALIGNMENT, true);
    viewOf(alignment).setInt32(4, hints.verticalAlignment ?? UNSET_ALIGNMENT, true);
    out.add("BView:alignment", T.B_ALIGNMENT_TYPE, alignment);
  },
  read(input) {
    const sizes = input.data("BView:sizes");
    SIZE_KEYS.forEach((key, index) => input.set(key, sizeFrom(sizes[index])));
    const [alignment] = input.data("BView:alignment");
    if (alignment?.length !== 8) return;
    ["horizontalAlignment", "verticalAlignment"].forEach((key, index) => {
      const value = viewOf(alignment).getInt32(4 * index, true);
      if (value !== UNSET_ALIGNMENT) input.set(key, value);
    });
  },
};

const hideCount: ArchiveField<BView> = {
  write: (view, out) => void out.message.addInt16("_show", view.hideCount()),
  read: (input) => input.set("hidden", (input.number("_show") ?? 0) > 0),
};

/** The child views that are left once a subclass has taken its parts. */
export function readChildren(input: ArchiveInput): void {
  input.set(
    "children",
    input.views().map((view) => view.node("BView")),
  );
}

const children: ArchiveField<BView> = {
  write(view, out) {
    for (const child of view.children()) out.refer("_views", child);
  },
  finish: readChildren,
};

/** Ours go into a field of our own. Of Haiku's we need little, as the frames are archived too. */
const layout: ArchiveField<BView> = {
  write: (_view, out) => out.refer("BView:layout", null),
  read(input) {
    const [archived] = input.objects("BView:layout");
    if (!archived) return;
    input.warn("Haiku's layouts, of which only a group's direction is kept", archived.mention());
    const isColumn = archived.flag("BGroupLayout:vertical");
    if (input.is("BGroupView")) input.set("orientation", isColumn ? V.B_VERTICAL : V.B_HORIZONTAL);
  },
};

const drawingState = ignored(
  ...["_origin", "_ploc", "_psize", "_lmmiter", "_lmcapjoin", "_blend", "_dmod", "_dbuf"],
  ...["_scale", "_transform", "_fillrule"],
);

export const viewArchive: ArchiveField<BView>[] = [
  frame,
  field("_resize_mode", "resizingMode", { always: true, absent: V.B_FOLLOW_NONE }),
  field("_flags", "flags", { always: true }),
  eventMask,
  viewFont,
  fittedLabel,
  viewColors,
  drawingState,
  layoutHints,
  hideCount,
  children,
  layout,
  pool,
];
