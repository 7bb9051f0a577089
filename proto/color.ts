/** Be's `rgb_color`: four channels from 0 to 255. */
export interface RgbColor {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export type ColorTuple = readonly [red: number, green: number, blue: number, alpha?: number];
export type ColorLike = RgbColor | ColorTuple;

export function rgb(red: number, green: number, blue: number, alpha = 255): RgbColor {
  return { red, green, blue, alpha };
}

export function colorFrom(color: ColorLike): RgbColor {
  return "red" in color ? color : rgb(...color);
}

export function colorTuple({
  red,
  green,
  blue,
  alpha,
}: RgbColor): [number, number, number, number] {
  return [red, green, blue, alpha];
}
