import type { SKRSContext2D } from "@napi-rs/canvas";
import {
  B_MITER_JOIN,
  B_ROUND_CAP,
  B_ROUND_JOIN,
  B_SQUARE_CAP,
} from "../../proto/constants/graphics.js";
import type { Path } from "../../proto/drawing.js";
import { drawFigure } from "./figure.js";
import type { Paint } from "./paint.js";
import type { Surface } from "./surface.js";

/** Points snap to this many steps in a pixel, so that a moved path is the same figure. */
const STEPS = 64;

export function drawPath(surface: Surface, paint: Paint, path: Path, scale: number): void {
  if (path.points.length === 0) return;
  const steps = path.points.map((value) => Math.round(value * scale * STEPS));
  const [x, right] = extent(steps, 0);
  const [y, bottom] = extent(steps, 1);
  const points = steps.map((value, index) => value - (index % 2 === 0 ? x : y) * STEPS);

  const { verbs, filled, cap, join, miterLimit } = path;
  const pen = path.penSize * scale;
  const margin = Math.ceil((pen / 2) * Math.max(1.5, join === B_MITER_JOIN ? miterLimit : 0)) + 1;
  const figure = {
    key: [verbs, filled, pen, cap, join, miterLimit, points].join(),
    bounds: { left: -margin, top: -margin, right: right - x + margin, bottom: bottom - y + margin },
    trace(context: SKRSContext2D) {
      follow(context, verbs, points);
      if (filled) context.fill();
      if (pen === 0) return;
      context.lineWidth = pen;
      context.lineCap = cap === B_ROUND_CAP ? "round" : cap === B_SQUARE_CAP ? "square" : "butt";
      context.lineJoin =
        join === B_ROUND_JOIN ? "round" : join === B_MITER_JOIN ? "miter" : "bevel";
      context.miterLimit = miterLimit;
      context.stroke();
    },
  };
  drawFigure(surface, paint, figure, x, y);
}

/** The whole pixels that hold every x (axis 0) or every y (axis 1). */
function extent(steps: number[], axis: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let index = axis; index < steps.length; index += 2) {
    least = Math.min(least, steps[index] ?? least);
    most = Math.max(most, steps[index] ?? most);
  }
  return [Math.floor(least / STEPS), Math.ceil(most / STEPS)];
}

function follow(context: SKRSContext2D, verbs: string, points: number[]): void {
  let index = 0;
  const next = () => (points[index++] ?? 0) / STEPS;
  context.beginPath();
  for (const verb of verbs) {
    if (verb === "M") context.moveTo(next(), next());
    else if (verb === "L") context.lineTo(next(), next());
    else if (verb === "C") context.bezierCurveTo(next(), next(), next(), next(), next(), next());
    else context.closePath();
  }
}
