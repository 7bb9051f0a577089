import { drawingModes } from "../../proto/constants/graphics.js";
import {
  BadDrawingError,
  type Box,
  type Command,
  type Ink,
  MAX_FONT_SIZE,
  MAX_PIXELS,
  MAX_SCALE,
  type Path,
  type RenderRequest,
} from "../../proto/drawing.js";
import { typefaces } from "../../proto/typefaces.js";

const MAX_COORDINATE = 1e9;
const MAX_AREAS = 256;
const pointsOfVerb: Record<string, number> = { M: 1, L: 1, C: 3, Z: 0 };
const modes = Object.values(drawingModes);

/** What is wrong with a part of a request, if anything. */
type Fault = string | undefined;

/** Throws a `BadDrawingError` that names the first part at fault. */
export function validate({ commands, bitmaps, areas, scale }: RenderRequest): void {
  if (!Number.isInteger(scale) || scale < 1 || scale > MAX_SCALE) {
    throw new BadDrawingError(`The scale must be a whole number from 1 to ${MAX_SCALE}.`);
  }
  checkEach("areas", areas, areaFault);
  const pixels = areas.reduce((sum, { width, height }) => sum + width * height * scale ** 2, 0);
  if (areas.length > MAX_AREAS || pixels > MAX_PIXELS) {
    throw new BadDrawingError(
      `The request asks for ${pixels} pixels in ${areas.length} areas. ` +
        `The limits are ${MAX_PIXELS} and ${MAX_AREAS}.`,
    );
  }
  checkEach("bitmaps", bitmaps, ({ width, height, pixels }) =>
    pixels.length === width * height * 4 ? undefined : "it needs four bytes for each pixel",
  );
  checkEach("commands", commands, (command) => commandFault(command, bitmaps.length));
}

function checkEach<T>(name: string, items: T[], faultOf: (item: T) => Fault): void {
  items.forEach((item, index) => {
    const fault = faultOf(item);
    if (fault) throw new BadDrawingError(`${name}[${index}]: ${fault}.`);
  });
}

function areaFault(area: Box): Fault {
  const { x, y, width, height } = area;
  if (![x, y, width, height].every(Number.isInteger)) return "its numbers must be whole";
  return width < 1 || height < 1 ? "it is empty" : boxFault(area);
}

function commandFault({ clip, ink, box, path, text, image }: Command, bitmaps: number): Fault {
  const rectangle = clip ?? box;
  if (rectangle) return boxFault(rectangle);
  if (ink) return inkFault(ink);
  if (path) return pathFault(path);
  if (text) {
    if (!Object.hasOwn(typefaces, text.typeface)) {
      return `the typeface must be one of ${Object.keys(typefaces).join(", ")}`;
    }
    if (!(text.size > 0 && text.size <= MAX_FONT_SIZE)) return "the font size is out of range";
    return numbersFault([text.x, text.y]);
  }
  if (!image) return "it has no action that this renderer knows";
  if (image.bitmap >= bitmaps) return `there is no bitmap ${image.bitmap}`;
  return boxFault(image.source) ?? boxFault(image.destination);
}

function boxFault(box: Box | null): Fault {
  return box ? numbersFault([box.x, box.y, box.width, box.height]) : "a box is missing";
}

function inkFault({ mode, pattern, patternX = 0, patternY = 0, gradient }: Ink): Fault {
  if (!modes.includes(mode)) return `there is no drawing mode ${mode}`;
  if (pattern?.length && pattern.length !== 8) return "a pattern has eight rows";
  if (!gradient) return numbersFault([patternX, patternY]);
  const { startX, startY, endX, endY, offsets, colors } = gradient;
  if (colors.length === 0 || colors.length !== offsets.length) {
    return "a gradient needs colours, and one offset for each";
  }
  if (!offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0) && offset <= 1)) {
    return "a gradient's offsets must ascend from 0 to 1";
  }
  return numbersFault([startX, startY, endX, endY]);
}

function pathFault({ verbs, points, penSize, miterLimit }: Path): Fault {
  let needed = 0;
  for (const verb of verbs) needed += 2 * (pointsOfVerb[verb] ?? NaN);
  if (Number.isNaN(needed)) return "a path's verbs are M, L, C and Z";
  if (needed !== points.length) return `the verbs need ${needed} numbers, not ${points.length}`;
  if (penSize < 0) return "the pen size is negative";
  return numbersFault(points) ?? numbersFault([penSize, miterLimit]);
}

function numbersFault(numbers: number[]): Fault {
  const wild = numbers.find((number) => !(Math.abs(number) <= MAX_COORDINATE));
  return wild === undefined ? undefined : `${wild} is out of range`;
}
