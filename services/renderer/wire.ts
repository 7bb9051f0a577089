// Requests and replies as bytes, for the trip to a thread or to another process.
import { BadDrawingError, type RenderRequest } from "../../proto/drawing.js";
import { behest } from "../../proto/generated/drawing.js";

export const CONTENT_TYPE = "application/x-protobuf";
export const RENDER_PATH = "v1/render";

export function encodeRequest(request: RenderRequest): Uint8Array {
  return behest.drawing.RenderRequest.encode(request).finish();
}

/** The result still has to be validated. */
export function decodeRequest(bytes: Uint8Array): RenderRequest {
  try {
    return behest.drawing.RenderRequest.decode(bytes) as RenderRequest;
  } catch (cause) {
    throw new BadDrawingError("The body is not a RenderRequest of drawing.proto.", { cause });
  }
}

export function encodeReply(images: Uint8Array[]): Uint8Array {
  return behest.drawing.RenderReply.encode({ images }).finish();
}

export function decodeReply(bytes: Uint8Array): Uint8Array[] {
  return behest.drawing.RenderReply.decode(bytes).images;
}
