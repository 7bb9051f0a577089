import type { RgbColor } from "../../../../proto/color.js";
import { B_TRUNCATE_END } from "../../../../proto/constants/graphics.js";
import { B_HASH_MARKS_BOTTOM, B_HASH_MARKS_TOP } from "../../../../proto/constants/widgets.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import { MAX_SCREEN_SIDE } from "../desktop/screen.js";
import type { Drawable } from "../graphics/drawable.js";
import { type ControlState, drawEnds, drawText, surfaceOf } from "./controls.js";
import { dimmed, palette } from "./palette.js";
import {
  drawFace,
  drawOutline,
  edgeColor,
  faceColors,
  fill,
  gradient,
  shade,
  withColor,
} from "./primitives.js";
import {
  HASH_REACH,
  rowHeight,
  type SliderShape,
  type TextRow,
  textRows,
  turned,
} from "./slider-metrics.js";

export type SliderState = ControlState & SliderShape;

/** `place` is where the fill colour ends. */
export function drawSliderBar(
  view: Drawable,
  bar: BRect,
  place: number,
  state: SliderState & { readonly color: RgbColor; readonly fillColor: RgbColor | null },
): void {
  drawGroove(view, bar, state.color, state);
  if (!state.fillColor) return;
  view.pushState();
  view.clipToRect(bar.with(state.vertical ? { top: place } : { right: place }));
  drawGroove(view, bar, state.fillColor, state);
  view.popState();
}

function drawGroove(view: Drawable, bar: BRect, color: RgbColor, state: SliderState): void {
  const surface = surfaceOf(state);
  const tones = { ...surface, base: state.disabled ? dimmed(color, state.background) : color };
  const layers = [
    [shade(1.1, surface), shade(0.4, surface)],
    [shade(1.42, tones), shade(1.22, tones)],
    [shade(1.14, tones), shade(0.85, tones)],
  ];
  // A thin bar has no room for its edges, and keeps its colour.
  layers.slice(-Math.ceil((state.thickness + 1) / 2)).forEach((colors, inset) => {
    const layer = bar.insetBy(inset);
    view.fillRoundRect(layer, 3 - inset, 3 - inset, gradient(layer, colors, state.vertical));
  });
}

export function drawHashMarks(
  view: Drawable,
  frame: BRect,
  state: SliderState & { readonly sides: number; readonly count: number },
): void {
  const { left, top, right, bottom } = turned(frame, state);
  const tops = [
    ...(state.sides & B_HASH_MARKS_TOP ? [top] : []),
    ...(state.sides & B_HASH_MARKS_BOTTOM ? [bottom - HASH_REACH + 2] : []),
  ];
  // More marks than pixels would look no different, and no screen has room for more.
  const count = Math.min(state.count, right - left + 1, MAX_SCREEN_SIDE);
  for (const y of tops) {
    for (let index = 0; index < count; index++) {
      const x = Math.round(left + (right - left) * (count > 1 ? index / (count - 1) : 0.5));
      const line = new BRect(x, y, x, y + HASH_REACH - 2);
      fill(view, turned(line, state), shade(1.35, surfaceOf(state)));
      fill(view, turned(line.offsetBy(1, 0), state), shade(0.4, surfaceOf(state)));
    }
  }
}

export function drawThumb(view: Drawable, frame: BRect, state: SliderState): void {
  const { disabled, vertical } = state;
  const [edge, shadow] = [edgeColor({ disabled }), shade(1.14, surfaceOf(state))];
  if (state.triangle) {
    const corners = triangleIn(frame, state);
    const below = corners.map((point) =>
      point.plus(vertical ? new BPoint(1, 0) : new BPoint(0, 1)),
    );
    withColor(view, shadow, () => view.fillPolygon(below));
    view.fillPolygon(corners, gradient(frame, faceColors({ disabled }), vertical));
    return withColor(view, shade(1.5, { disabled }), () => view.strokePolygon(corners));
  }
  const block = blockIn(frame);
  fill(view, block.offsetBy(1, 1), shadow);
  drawFace(view, drawOutline(view, block, edge), { disabled, sideways: vertical });
  const across = turned(block, state).insetBy(0, 3);
  const grip = across.with({ left: across.center().x, right: across.center().x });
  fill(view, turned(grip, state), shade(1.3, { disabled }));
  fill(view, turned(grip.offsetBy(1, 0), state), shade(0.1, { disabled }));
}

/** Turns the thumb's edge blue while the slider has the focus. */
export function drawThumbFocus(view: Drawable, frame: BRect, state: SliderState): void {
  if (!state.focused || state.disabled) return;
  if (!state.triangle) drawOutline(view, blockIn(frame), palette.focus);
  else withColor(view, palette.focus, () => view.strokePolygon(triangleIn(frame, state)));
}

function blockIn(frame: BRect): BRect {
  return frame.with({ right: frame.right - 1, bottom: frame.bottom - 1 });
}

function triangleIn(frame: BRect, { vertical }: SliderShape): BPoint[] {
  const { left, top, right, bottom } = turned(frame, { vertical });
  const at = (x: number, y: number): BPoint => (vertical ? new BPoint(y, x) : new BPoint(x, y));
  return [at((left + right) / 2, top), at(right, bottom - 1), at(left, bottom - 1)];
}

export function drawSliderText(view: Drawable, bounds: BRect, state: SliderState): void {
  const { font } = state;
  const [above, below] = textRows(state);
  const height = rowHeight(font);
  const drawRows = (rows: TextRow[], top: number): void =>
    rows.forEach(([first, second], index) => {
      const baseline = top + index * height + Math.ceil(font.getHeight().ascent) + 2;
      if (!state.vertical) return drawEnds(view, bounds, baseline, [first, second], state);
      const text = font.truncateString(first ?? "", B_TRUNCATE_END, bounds.width() + 1);
      const left = Math.round(bounds.center().x - font.stringWidth(text) / 2);
      drawText(view, text, [left, baseline], state);
    });
  drawRows(above, bounds.top);
  drawRows(below, bounds.bottom + 1 - below.length * height);
}
