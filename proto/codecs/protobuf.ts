// A BMessage as the `behest.v1.Message` of message.proto.
import protobuf from "protobufjs/minimal.js";
import { B_BAD_DATA } from "../constants/status.js";
import * as T from "../constants/types.js";
import { fourCCText } from "../four-cc.js";
import { behest } from "../generated/wire.js";
import { BMessage, type Envelope, type Field, type FieldValue, MAX_NESTING } from "../message.js";
import { StatusError } from "../status.js";
import { decodeItem, encodeItem, type Item, MAX_ITEMS } from "./items.js";
import { fromList, type ListName, listNames, listOf, toList } from "./protobuf-lists.js";
import {
  decodeName,
  encodeName,
  isEscapedName,
  isValidName,
  NAME_RULE,
  wellFormed,
} from "./utf8.js";

export type MessageProto = behest.v1.Message.$Properties;
type FieldProto = behest.v1.Field.$Properties;

// Each of our levels is two of protobuf's, and a frame wraps the message in a few more.
protobuf.util.recursionLimit = protobuf.Reader.recursionLimit = 2 * MAX_NESTING + 10;

export function encodeMessage(message: BMessage): Uint8Array {
  return behest.v1.Message.encode(messageToProto(message)).finish();
}

export function decodeMessage(bytes: Uint8Array): BMessage {
  let proto: MessageProto;
  try {
    proto = behest.v1.Message.decode(bytes);
  } catch (cause) {
    const reason = `The bytes are not a behest.v1.Message: ${(cause as Error).message}.`;
    throw new StatusError(B_BAD_DATA, reason, { cause });
  }
  return messageFromProto(proto);
}

export function messageToProto(message: BMessage): MessageProto {
  const { what, cursor, envelope } = message;
  const usualCursor = message.findAll("specifiers", T.B_MESSAGE_TYPE).length - 1;
  return {
    what,
    fields: message.fields().map(fieldToProto),
    ...(cursor !== usualCursor && { cursor }),
    ...(envelope && { envelope: { ...envelope, chainOrder: envelope.chainOrder?.slice() } }),
  };
}

function fieldToProto({ name, type, fixedSize, values }: Field): FieldProto {
  const field: FieldProto = { name: wellFormed(name), type };
  if (isEscapedName(name)) field.rawName = encodeName(name);
  if (fixedSize !== undefined) field.fixedSize = fixedSize;
  if (values.some((value) => value instanceof Uint8Array)) {
    field.raw = values.map((value) => encodeItem(type, value as Item));
  } else if (type === T.B_MESSAGE_TYPE) {
    field.messages = (values as BMessage[]).map(messageToProto);
  } else {
    (field as Record<ListName, unknown>)[listOf(type)] = toList(values as Item[]);
  }
  return field;
}

/** Throws a StatusError that names the field, such as `fields[0].messages[1].fields[2]`. */
export function messageFromProto(proto: MessageProto): BMessage {
  return new ProtoReader().message(proto, "", 1);
}

function refuse(cause: string): never {
  throw new StatusError(B_BAD_DATA, cause);
}

class ProtoReader {
  #items = 0;

  message(proto: MessageProto, path: string, depth: number): BMessage {
    if (depth > MAX_NESTING) refuse(`Messages are nested more than ${MAX_NESTING} deep.`);
    const message = new BMessage(proto.what ?? 0);
    proto.fields?.forEach((field, index) => {
      this.#addField(message, field, `${path}fields[${index}]`, depth);
    });
    message.cursor = proto.cursor ?? message.rewindSpecifiers().cursor;
    if (proto.envelope) message.envelope = envelopeFrom(proto.envelope);
    return message;
  }

  #addField(message: BMessage, field: FieldProto, path: string, depth: number): void {
    const name = field.rawName ? decodeName(field.rawName) : (field.name ?? "");
    if (!isValidName(name)) refuse(`${path}: ${NAME_RULE}`);
    if (message.field(name)) refuse(`${path}: There is already a field "${name}".`);
    for (const value of this.#values(field, path, depth)) {
      message.add(name, field.type ?? 0, value, field.fixedSize ?? undefined);
    }
  }

  #values(field: FieldProto, path: string, depth: number): FieldValue[] {
    const type = field.type ?? 0;
    const list = filledList(field, path);
    const entries = field[list] ?? [];
    this.#items += entries.length;
    if (this.#items > MAX_ITEMS) refuse(`The message has more than ${MAX_ITEMS} items.`);
    if (list === "raw") return (entries as Uint8Array[]).map((bytes) => decodeItem(type, bytes));
    if (list === "messages") {
      return (entries as MessageProto[]).map((inner, index) =>
        this.message(inner, `${path}.messages[${index}].`, depth + 1),
      );
    }
    return fromList(type, entries, (cause) => refuse(`${path}.${list}: ${cause}`));
  }
}

/** The one list that holds the field's items. */
function filledList(field: FieldProto, path: string): ListName {
  const type = field.type ?? 0;
  const usual = listOf(type);
  const [list, second] = listNames.filter((name) => field[name]?.length);
  if (!second && (list === usual || (list === "raw" && usual !== "messages"))) return list;
  const code = JSON.stringify(fourCCText(type));
  return refuse(`${path}: A field of type ${code} needs one or more items, all in "${usual}".`);
}

function envelopeFrom(words: behest.v1.Envelope.$Properties): Envelope {
  return {
    flags: words.flags ?? 0,
    target: words.target ?? 0,
    area: words.area ?? 0,
    replyPort: words.replyPort ?? 0,
    replyTarget: words.replyTarget ?? 0,
    replyTeam: words.replyTeam ?? 0,
    ...(words.chainOrder?.length && { chainOrder: words.chainOrder }),
  };
}
