import { B_OP_COPY } from "../../proto/constants/graphics.js";
import type { Box, RenderRequest } from "../../proto/drawing.js";
import { paintOf } from "./paint.js";
import { drawPath } from "./path.js";
import { encodePng } from "./png.js";
import { Scratch } from "./scratch.js";
import { boundsOf, isEmpty, Surface } from "./surface.js";
import { drawText } from "./text.js";
import { validate } from "./validate.js";

const scratch = new Scratch();
const firstInk = { mode: B_OP_COPY, high: 0x000000ff, low: 0xffffffff };

/** Paints on the calling thread. Every renderer comes down to this. */
export function renderNow(request: RenderRequest): Uint8Array[] {
  validate(request);
  return request.areas.map((area) => encodePng(replay(request, area)));
}

function replay({ commands, bitmaps, scale }: RenderRequest, area: Box): Surface {
  const surface = new Surface(boundsOf(area, scale), scratch);
  let paint = paintOf(firstInk, scale);
  for (const { clip, ink, box, path, text, image } of commands) {
    if (clip) surface.clipTo(boundsOf(clip, scale));
    else if (ink) paint = paintOf(ink, scale);
    else if (isEmpty(surface.clip)) continue;
    else if (box) surface.fill(boundsOf(box, scale), paint);
    else if (path) drawPath(surface, paint, path, scale);
    else if (text) drawText(surface, paint, text, scale);
    else if (image) {
      const bitmap = bitmaps[image.bitmap];
      if (bitmap) surface.copy(bitmap, image.source, boundsOf(image.destination, scale), paint);
    }
  }
  return surface;
}
