// How a call travels between two nodes: as a frame of behest.v1.proto, with its caller among its
// parameters.
import { messageToJson } from "../../../../proto/codecs/json.js";
import type { Body } from "../../../../proto/envelope/frames.js";
import { decodeClientFrame, encodeClientFrame } from "../../../../proto/envelope/protobuf.js";
import { BMessage } from "../../../../proto/message.js";
import { type Call, type Sender, senderOf } from "../operations/operation.js";

export const PEER_ROUTE = "/v1/peer";

/** A request of its own, whose id is that of the call to end. */
export const CANCEL = "cancel";

export interface Forwarded {
  readonly id: number;
  readonly call: Call;
  readonly sender: Sender;
}

type Wrapper = Body & { sender: Sender; ticket: Call["ticket"]; json: string };

/** A path's specifiers may be messages anywhere in the parameters. Operations take them as JSON too. */
const plainly = (_: string, value: unknown) =>
  value instanceof BMessage ? messageToJson(value) : value;

export function encodeForwarded({ id, call, sender }: Forwarded): Uint8Array {
  const { op, session, ticket } = call;
  const { message, reply, archive, bytes, ...rest } = (call.params ?? {}) as Body;
  const json = JSON.stringify(rest, plainly);

  const params: Wrapper = {
    message,
    reply,
    archive,
    bytes,
    json,
    sender: senderOf(sender),
    ticket,
  };
  return encodeClientFrame({ id, op, session, params });
}

export function decodeForwarded(data: Uint8Array): Forwarded {
  const { id, op, session, params: wrapper } = decodeClientFrame(data);
  const { json, sender, ticket, ...body } = wrapper as Wrapper;
  const params = { ...(JSON.parse(json) as object), ...body };
  return { id, sender, call: { op, session, params, ticket, forwarded: true } };
}
