// Frames in the subprotocol behest.v1.proto, as session.proto defines them.
import { messageFromProto, messageToProto } from "../codecs/protobuf.js";
import { behest } from "../generated/wire.js";
import { isPlainObject } from "../json.js";
import { type Body, type ClientFrame, FrameError, type ServerFrame } from "./frames.js";

const wire = behest.v1;
type WireBody = behest.v1.Body.$Properties;

function bodyToProto(body: object | undefined): WireBody | undefined {
  if (!body) return undefined;
  const { message, reply, invoked, archive, bytes, ...rest } = body as Body;
  // A repeated field cannot tell an empty list from none.
  if (invoked?.length === 0) (rest as Body).invoked = invoked;
  return {
    json: JSON.stringify(rest),
    message: message && messageToProto(message),
    reply: reply && messageToProto(reply),
    invoked: invoked?.map((item) => messageToProto(item)),
    archive,
    bytes,
  };
}

function bodyFromProto(proto: WireBody | null | undefined): object | undefined {
  if (!proto) return undefined;
  const json: unknown = proto.json ? JSON.parse(proto.json) : {};
  if (!isPlainObject(json)) throw new Error("A body's json must hold an object.");
  if ((json.message ?? json.reply ?? json.archive ?? json.bytes) !== undefined) {
    throw new Error("Messages and bytes have fields of their own, and cannot be in a body's json.");
  }
  const body: Body = json;
  if (proto.message) body.message = messageFromProto(proto.message);
  if (proto.reply) body.reply = messageFromProto(proto.reply);
  if (proto.invoked?.length) body.invoked = proto.invoked.map((item) => messageFromProto(item));
  if (proto.archive) body.archive = proto.archive;
  if (proto.bytes) body.bytes = proto.bytes;
  return body;
}

/** protobufjs gives a 64-bit field as an object wherever the `long` package is installed. */
function numberOf(value: number | { toNumber(): number }): number {
  return typeof value === "number" ? value : value.toNumber();
}

export function encodeClientFrame({
  id,
  op,
  session,
  params,
  ack,
  oldest,
}: ClientFrame): Uint8Array {
  return wire.ClientFrame.encode({
    id,
    op,
    session,
    params: bodyToProto(params),
    ack,
    oldest,
  }).finish();
}

export function decodeClientFrame(data: Uint8Array): ClientFrame {
  let id = 0;
  try {
    const frame = wire.ClientFrame.decode(data);
    id = numberOf(frame.id);
    const [session, params] = [frame.session || undefined, bodyFromProto(frame.params)];
    return {
      id,
      op: frame.op,
      session,
      params,
      ack: numberOf(frame.ack),
      oldest: numberOf(frame.oldest),
    };
  } catch (error) {
    throw new FrameError(id, error);
  }
}

export function encodeServerFrame({ id, seq, result, error, event }: ServerFrame): Uint8Array {
  return wire.ServerFrame.encode({
    id,
    seq,
    result: bodyToProto(result),
    error: bodyToProto(error),
    event: bodyToProto(event),
  }).finish();
}

export function decodeServerFrame(data: Uint8Array): ServerFrame {
  const { id, seq, result, error, event } = wire.ServerFrame.decode(data);
  return {
    id: numberOf(id),
    seq: numberOf(seq),
    result: bodyFromProto(result),
    error: bodyFromProto(error),
    event: bodyFromProto(event),
  };
}
