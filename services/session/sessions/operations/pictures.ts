// What a session looks like.
import { MAX_SCALE } from "../../../../proto/drawing.js";
import type { Operation } from "./operation.js";
import * as s from "./schemas.js";

const scale: s.Schema = {
  type: "integer",
  minimum: 1,
  maximum: MAX_SCALE,
  description: "Device pixels to a screen unit.",
};

export const screenshotParams = {
  target: s.target,
  scale,
  decorated: { ...s.boolean, description: "False leaves out a window's border and tab." },
};

export const screenshot: Operation<"screenshot"> = {
  summary: "Take a PNG of the screen, a window or a view",
  access: "view",
  params: s.record(screenshotParams),
  result: s.record({ bytes: s.text("The PNG."), width: s.count, height: s.count }),
  reads: true,
  run: (params, { session, display }) => display.screenshot(session, params),
};

export const frame: Operation<"frame"> = {
  summary: "Wait for the screen to change, and get what did",
  access: "view",
  params: s.record({
    scale,
    after: { ...s.count, description: "The frame that the caller has. Without it, a full one." },
  }),
  result: s.record({ bytes: s.text("A Frame of frames.proto."), sequence: s.count }),
  reads: true,
  run: (params, { session, display, caller }) =>
    display.nextFrame(session, params, caller.signal()),
};
