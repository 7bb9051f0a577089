// Tabs, and the box that joins the selected one to its page.
import type { RgbColor } from "../../../../proto/color.js";
import { B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import { B_FANCY_BORDER, B_NO_BORDER } from "../../../../proto/constants/views.js";
import type { BRect } from "../../../../proto/geometry.js";
import type { Drawable } from "../graphics/drawable.js";
import { shrink } from "../layout/sizes.js";
import { insetsAt, isUpright, tabSides } from "../tabs/tab-strip.js";
import {
  centeredBaseline,
  drawBevel,
  drawLabel,
  drawOutline,
  fill,
  gradient,
  type LabelStyle,
  shade,
} from "./primitives.js";

export interface TabLook {
  readonly side: number;
  readonly base: RgbColor;
}

const EDGE_TINT = 1.33;
const RADIUS = 4;
/** How much lower than the selected tab the others are. */
const STEP_BACK = 2;

const OPPOSITES = new Map<number, number>([
  [tabSides.LEFT, tabSides.RIGHT],
  [tabSides.RIGHT, tabSides.LEFT],
  [tabSides.TOP, tabSides.BOTTOM],
  [tabSides.BOTTOM, tabSides.TOP],
]);

/** Moves the edge of a tab that meets the box, towards the page. */
const reachIn = (frame: BRect, side: number, by: number): BRect =>
  shrink(frame, insetsAt(OPPOSITES.get(side) ?? 0, -by));

export function drawTabShape(
  view: Drawable,
  frame: BRect,
  selected: boolean,
  { side, base }: TabLook,
): void {
  // The far corners are clipped away, so that only the outer two are round.
  const shape = reachIn(shrink(frame, insetsAt(side, selected ? 0 : STEP_BACK)), side, RADIUS + 2);
  const tones = (...tints: number[]): RgbColor[] => {
    const colors = tints.map((tint) => shade(tint, { base }));
    return side === tabSides.BOTTOM || side === tabSides.RIGHT ? colors.reverse() : colors;
  };
  const layers = selected
    ? [tones(EDGE_TINT, EDGE_TINT), tones(0.15, 0.5), tones(0.5, 0.85, 1, 1)]
    : [tones(1.26, 1.3), tones(0.8, 1.08), tones(1.03, 1.08, 1.15)];
  view.pushState();
  view.clipToRect(frame);
  layers.forEach((colors, inset) => {
    const layer = shape.insetBy(inset);
    const radius = Math.max(1, (selected ? RADIUS : RADIUS - 1) - inset);
    view.fillRoundRect(layer, radius, radius, gradient(layer, colors, isUpright(side)));
  });
  view.popState();
}

export function drawTabLabel(view: Drawable, frame: BRect, label: string, style: LabelStyle): void {
  const font = view.font();
  const text = font.truncateString(label, B_TRUNCATE_END, frame.width() - 10);
  const left = Math.round(frame.left + (frame.width() + 1 - font.stringWidth(text)) / 2);
  drawLabel(view, text, [left, centeredBaseline(frame, font)], style);
}

/** The frame around the pages, left open where the selected tab meets it. */
export function drawTabBox(
  view: Drawable,
  box: BRect,
  selectedTab: BRect,
  { side, base, border }: TabLook & { readonly border: number },
): void {
  const edge = shade(EDGE_TINT, { base });
  if (border === B_NO_BORDER) {
    const across = isUpright(side) ? box.width() : box.height();
    fill(view, reachIn(box, side, -across), edge);
  } else {
    const inner = drawOutline(view, box, edge);
    if (border === B_FANCY_BORDER)
      drawBevel(view, inner, shade(0.3, { base }), shade(1.08, { base }));
  }
  if (!selectedTab.isValid()) return;
  const joint = reachIn(selectedTab, side, Number(border === B_FANCY_BORDER));
  const opening = (inset: number): BRect =>
    (isUpright(side) ? joint.insetBy(0, inset) : joint.insetBy(inset, 0)).intersection(box);
  fill(view, opening(1), shade(0.4, { base }));
  fill(view, opening(2), base);
}
