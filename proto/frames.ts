// The frame stream of frames.proto, for both ends. It runs in a browser as it does in Node.
import { MAX_SCALE } from "./drawing.js";
import { behest } from "./generated/drawing.js";

/** The close code that tells a viewer not to reconnect. */
export const SESSION_ENDED = 4410;

/** An opaque rectangle of the screen, in device pixels. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly png: Uint8Array;
}

export interface Frame {
  readonly sequence: number;
  /** The screen's size, in device pixels. */
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** The patches cover the whole screen. */
  readonly full: boolean;
  readonly patches: Patch[];
}

/** The scale that serves a device pixel ratio: the next whole one, from 1 to 3. */
export function scaleForRatio(ratio: number): number {
  // Browsers report ratios such as 2.0000000298.
  return Math.min(MAX_SCALE, Math.max(1, Math.ceil(ratio - 0.01)));
}

export function encodeFrame(frame: Frame): Uint8Array {
  return behest.frames.Frame.encode(frame).finish();
}

export function decodeFrame(bytes: Uint8Array | ArrayBuffer): Frame {
  const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  return behest.frames.Frame.decode(view) as Frame;
}

/** What a viewer sends once it has painted a frame. */
export function encodeAck(sequence: number, holding = false): Uint8Array {
  return behest.frames.Ack.encode({ sequence, holding }).finish();
}

export function decodeAck(bytes: Uint8Array): { sequence: number; holding: boolean } {
  return behest.frames.Ack.decode(bytes);
}
