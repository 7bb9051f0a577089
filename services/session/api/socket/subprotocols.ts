import {
  type ClientFrame,
  FrameError,
  JSON_SUBPROTOCOL,
  PROTOBUF_SUBPROTOCOL,
  type ServerFrame,
} from "../../../../proto/envelope/frames.js";
import * as json from "../../../../proto/envelope/json.js";
import * as protobuf from "../../../../proto/envelope/protobuf.js";

export type Encoded = string | Uint8Array;

export interface Codec {
  decode(data: Buffer, isBinary: boolean): ClientFrame;
  encode(frame: ServerFrame): Encoded;
}

const jsonCodec: Codec = {
  decode: (data) => json.decodeClientFrame(data.toString()),
  encode: json.encodeServerFrame,
};

const protobufCodec: Codec = {
  decode(data, isBinary) {
    if (!isBinary)
      throw new FrameError(0, `${PROTOBUF_SUBPROTOCOL} takes binary frames, not text.`);
    return protobuf.decodeClientFrame(data);
  },
  encode: protobuf.encodeServerFrame,
};

export const subprotocols = [PROTOBUF_SUBPROTOCOL, JSON_SUBPROTOCOL];

/** The client's first choice among ours. */
export function chooseSubprotocol(offers: readonly string[]): string | undefined {
  return offers.find((name) => subprotocols.includes(name));
}

/** A client that names no subprotocol gets JSON. */
export function codecFor(subprotocol: string): Codec {
  return subprotocol === PROTOBUF_SUBPROTOCOL ? protobufCodec : jsonCodec;
}
