import { BPoint, type BRect, clamp, type PointLike } from "../../../../proto/geometry.js";

/** An outline of lines and curves, for `strokeShape()` and `fillShape()`. Calls chain. */
export class BShape {
  /** As in a drawing command: M, L, C or Z for each step. */
  verbs = "";
  readonly points: BPoint[] = [];

  moveTo(point: PointLike): this {
    return this.#add("M", point);
  }

  lineTo(point: PointLike): this {
    return this.#add("L", point);
  }

  bezierTo(control1: PointLike, control2: PointLike, end: PointLike): this {
    return this.#add("C", control1, control2, end);
  }

  close(): this {
    return this.#add("Z");
  }

  #add(verb: string, ...points: PointLike[]): this {
    if (this.verbs === "" && verb !== "M") this.moveTo(BPoint.origin);
    this.verbs += verb;
    for (const point of points) this.points.push(BPoint.from(point));
    return this;
  }
}

export function polygonShape(points: readonly PointLike[], closed: boolean): BShape {
  const shape = new BShape();
  points.forEach((point, index) => (index === 0 ? shape.moveTo(point) : shape.lineTo(point)));
  return closed ? shape.close() : shape;
}

/** Part of the ellipse in `rect`, in degrees counter-clockwise from the right; or its wedge. */
export function arcShape(rect: BRect, start: number, span: number, wedge = false): BShape {
  const radii = new BPoint(rect.width() / 2, rect.height() / 2);
  const center = rect.leftTop().plus(radii);
  const whole = Math.abs(span) >= 360;
  const shape = new BShape();
  if (wedge && !whole) shape.moveTo(center);
  addArc(shape, center, radii, start, clamp(span, -360, 360));
  return wedge || whole ? shape.close() : shape;
}

export function roundRectShape(rect: BRect, xRadius: number, yRadius: number): BShape {
  const radii = new BPoint(
    clamp(xRadius, 0, rect.width() / 2),
    clamp(yRadius, 0, rect.height() / 2),
  );
  const centers = rect.insetBy(radii.x, radii.y);
  const shape = new BShape();
  [centers.rightTop(), centers.leftTop(), centers.leftBottom(), centers.rightBottom()].forEach(
    (center, quadrant) => addArc(shape, center, radii, quadrant * 90, 90),
  );
  return shape.close();
}

/** Approximates with one cubic curve for each quarter turn. */
function addArc(shape: BShape, center: BPoint, radii: BPoint, start: number, span: number): void {
  const pieces = Math.ceil(Math.abs(span) / 90);
  const step = (span * Math.PI) / 180 / pieces;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, alongTangent = 0): PointLike => [
    center.x + radii.x * (Math.cos(angle) - alongTangent * Math.sin(angle)),
    center.y - radii.y * (Math.sin(angle) + alongTangent * Math.cos(angle)),
  ];
  let angle = (start * Math.PI) / 180;
  if (shape.verbs === "") shape.moveTo(at(angle));
  else shape.lineTo(at(angle));
  for (let piece = 0; piece < pieces; piece++, angle += step) {
    shape.bezierTo(at(angle, handle), at(angle + step, -handle), at(angle + step));
  }
}
