// Points, sizes and rectangles are immutable: every operation returns a new one.

export type PointTuple = readonly [x: number, y: number];
export type RectTuple = readonly [left: number, top: number, right: number, bottom: number];
export type PointLike = BPoint | PointTuple;
export type RectLike = BRect | RectTuple;

export class BPoint {
  static readonly origin = new BPoint(0, 0);

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static from(point: PointLike): BPoint {
    return point instanceof BPoint ? point : new BPoint(point[0], point[1]);
  }

  plus(other: BPoint): BPoint {
    return new BPoint(this.x + other.x, this.y + other.y);
  }

  minus(other: BPoint): BPoint {
    return new BPoint(this.x - other.x, this.y - other.y);
  }

  equals(other: BPoint): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toJSON(): [number, number] {
    return [this.x, this.y];
  }
}

/** A size measured as a rectangle's is: right minus left, one less than the pixels covered. */
export interface BSize {
  readonly width: number;
  readonly height: number;
}

/** Includes all four edges, as on BeOS: (0, 0, 0, 0) covers one pixel. */
export class BRect {
  static readonly invalid = new BRect(0, 0, -1, -1);

  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  static from(rect: RectLike): BRect {
    return rect instanceof BRect ? rect : new BRect(rect[0], rect[1], rect[2], rect[3]);
  }

  static at(leftTop: BPoint, { width, height }: BSize): BRect {
    return new BRect(leftTop.x, leftTop.y, leftTop.x + width, leftTop.y + height);
  }

  width(): number {
    return this.right - this.left;
  }

  height(): number {
    return this.bottom - this.top;
  }

  size(): BSize {
    return { width: this.width(), height: this.height() };
  }

  leftTop(): BPoint {
    return new BPoint(this.left, this.top);
  }

  rightTop(): BPoint {
    return new BPoint(this.right, this.top);
  }

  leftBottom(): BPoint {
    return new BPoint(this.left, this.bottom);
  }

  rightBottom(): BPoint {
    return new BPoint(this.right, this.bottom);
  }

  /** The pixel at, or just before, the middle. */
  center(): BPoint {
    return new BPoint(
      Math.floor((this.left + this.right) / 2),
      Math.floor((this.top + this.bottom) / 2),
    );
  }

  isValid(): boolean {
    return this.left <= this.right && this.top <= this.bottom;
  }

  contains(other: BPoint | BRect): boolean {
    if (other instanceof BRect) {
      return this.contains(other.leftTop()) && this.contains(other.rightBottom());
    }
    const { x, y } = other;
    return x >= this.left && x <= this.right && y >= this.top && y <= this.bottom;
  }

  intersects(other: BRect): boolean {
    return this.intersection(other).isValid();
  }

  /** Invalid where the two do not meet. */
  intersection(other: BRect): BRect {
    return new BRect(
      Math.max(this.left, other.left),
      Math.max(this.top, other.top),
      Math.min(this.right, other.right),
      Math.min(this.bottom, other.bottom),
    );
  }

  /** The smallest rectangle around both. An invalid one adds nothing. */
  union(other: BRect): BRect {
    if (!other.isValid()) return this;
    if (!this.isValid()) return other;
    return new BRect(
      Math.min(this.left, other.left),
      Math.min(this.top, other.top),
      Math.max(this.right, other.right),
      Math.max(this.bottom, other.bottom),
    );
  }

  insetBy(dx: number, dy = dx): BRect {
    return new BRect(this.left + dx, this.top + dy, this.right - dx, this.bottom - dy);
  }

  offsetBy(dx: number, dy: number): BRect {
    return new BRect(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  offsetTo(x: number, y: number): BRect {
    return this.offsetBy(x - this.left, y - this.top);
  }

  /** A copy with some edges replaced. */
  with(edges: Partial<Record<"left" | "top" | "right" | "bottom", number>>): BRect {
    const { left = this.left, top = this.top, right = this.right, bottom = this.bottom } = edges;
    return new BRect(left, top, right, bottom);
  }

  equals(other: BRect): boolean {
    return (
      this.left === other.left &&
      this.top === other.top &&
      this.right === other.right &&
      this.bottom === other.bottom
    );
  }

  toJSON(): [number, number, number, number] {
    return [this.left, this.top, this.right, this.bottom];
  }
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** Rounds as C does: halves go away from zero, and there is no negative zero. */
export function round(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value) + 0;
}
