// The messages of drawing.proto as plain objects. That file says what each field means.
import type { TypefaceName } from "./typefaces.js";

export const DEFAULT_RENDERER_PORT = 7421;
export const MAX_SCALE = 3;
/** The most device pixels that one request may ask for. */
export const MAX_PIXELS = 48 * 1024 * 1024;
/** The largest font size, in units. */
export const MAX_FONT_SIZE = 10_000;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Gradient {
  readonly startX: number;
  readonly startY: number;
  readonly endX: number;
  readonly endY: number;
  readonly offsets: number[];
  readonly colors: number[];
}

export interface Ink {
  readonly mode: number;
  readonly high: number;
  readonly low: number;
  readonly pattern?: Uint8Array;
  readonly patternX?: number;
  readonly patternY?: number;
  readonly gradient?: Gradient | null;
}

export interface Path {
  readonly verbs: string;
  readonly points: number[];
  readonly filled: boolean;
  readonly penSize: number;
  readonly cap: number;
  readonly join: number;
  readonly miterLimit: number;
}

export interface Text {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly typeface: TypefaceName;
  readonly size: number;
}

export interface Image {
  readonly bitmap: number;
  readonly source: Box;
  readonly destination: Box;
}

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** Holds exactly one of its fields. */
export interface Command {
  readonly clip?: Box | null;
  readonly ink?: Ink | null;
  readonly box?: Box | null;
  readonly path?: Path | null;
  readonly text?: Text | null;
  readonly image?: Image | null;
}

export interface Drawing {
  readonly commands: Command[];
  readonly bitmaps: Bitmap[];
}

export interface RenderRequest extends Drawing {
  readonly areas: Box[];
  readonly scale: number;
}

/** Turns drawing commands into pixels. It keeps nothing from one request to the next. */
export interface Renderer {
  /** Resolves to one PNG for each of the request's areas. */
  render(request: RenderRequest): Promise<Uint8Array[]>;
  close(): Promise<void>;
}

/** The request was at fault, so sending it again will not help. */
export class BadDrawingError extends Error {
  override name = "BadDrawingError";
}
