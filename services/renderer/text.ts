// Each character goes where the kit measured it, so a caret or an underline always lines up.
import { createRequire } from "node:module";
import { GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import type { Text } from "../../proto/drawing.js";
import { EM, type Typeface, typefaces } from "../../proto/typefaces.js";
import { drawFigure } from "./figure.js";
import type { Paint } from "./paint.js";
import type { Surface } from "./surface.js";

/** A glyph starts at one of this many places within a pixel. */
const PHASES = 4;
const LONGEST_PIECE = 64;

/** What is drawn in one go: a character with its marks, or a word in a foreign script. */
interface Piece {
  text: string;
  /** In thousandths of the font size. */
  readonly start: number;
  width: number;
  readonly foreign: boolean;
}

export function drawText(surface: Surface, paint: Paint, run: Text, scale: number): void {
  const typeface = typefaces[run.typeface];
  const size = run.size * scale;
  const baseline = Math.round(run.y * scale);
  const [above, below, beside] = [
    Math.ceil(size * 1.5),
    Math.ceil(size * 0.7),
    Math.ceil(size / 2),
  ];
  const { clip } = surface;
  if (baseline + below <= clip.top || baseline - above >= clip.bottom) return;

  for (const { text, start, width, foreign } of piecesOf(run.text, typeface)) {
    const place = Math.round((run.x * scale + (start * size) / EM) * PHASES) / PHASES;
    const x = Math.floor(place);
    const room = (width * size) / EM;
    const right = Math.ceil(room) + beside + 1;
    if (x - beside >= clip.right) return;
    if (text === " " || x + right <= clip.left) continue;
    const figure = {
      key: `${typeface.name} ${size} ${place - x} ${text}`,
      bounds: { left: -beside, top: -above, right, bottom: below },
      trace(context: SKRSContext2D) {
        context.font = `${size.toFixed(3)}px "${familyOf(typeface)}"${foreign ? fallbacks() : ""}`;
        context.fillText(text, place - x, 0, foreign ? room : undefined);
      },
    };
    drawFigure(surface, paint, figure, x, baseline);
  }
}

function* piecesOf(text: string, typeface: Typeface): Generator<Piece> {
  let piece: Piece | undefined;
  let start = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0) ?? 0;
    const width = typeface.advance(codePoint);
    const foreign = !typeface.covers(codePoint);
    if (piece && belongsTo(piece, character, width, foreign)) {
      piece.text += character;
      piece.width += width;
    } else if (width > 0) {
      if (piece) yield piece;
      piece = character === "\t" ? undefined : { text: character, start, width, foreign };
    }
    start += width;
  }
  if (piece) yield piece;
}

function belongsTo(piece: Piece, character: string, width: number, foreign: boolean): boolean {
  if (piece.text.length >= LONGEST_PIECE) return false;
  if (!foreign) return width === 0;
  // Scripts such as Arabic need the whole word to choose their letter forms.
  return piece.foreign && width < EM && !/\p{Cc}/u.test(character);
}

/** The private name keeps an installed Noto Sans, of whatever version, from standing in. */
function familyOf({ name }: Typeface): string {
  const family = `Behest ${name}`;
  if (!GlobalFonts.has(family)) {
    const file = createRequire(import.meta.url).resolve(`#dist/fonts/${name}.ttf`);
    GlobalFonts.registerFromPath(file, family);
  }
  return family;
}

let systemFamilies: string | undefined;

/** The canvas looks for a missing glyph only in the families that it is given. */
function fallbacks(): string {
  return (systemFamilies ??= GlobalFonts.families
    .map(({ family }) => family)
    .filter((family) => /^[\w -]+$/.test(family) && !family.startsWith("Behest "))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
    .map((family) => `, "${family}"`)
    .join(""));
}

/** Colour emoji first, then what looks most like the bundled font. */
function rank(family: string): number {
  return /emoji/i.test(family) ? 0 : /sans(?! mono)/i.test(family) ? 1 : 2;
}
