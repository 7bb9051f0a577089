import { B_CONTROL_INVOKED } from "../../../../proto/constants/commands.js";
import { B_BAD_PORT_ID, B_BAD_VALUE, B_OK } from "../../../../proto/constants/status.js";
import { B_POINTER_TYPE } from "../../../../proto/constants/types.js";
import type { BMessage } from "../../../../proto/message.js";
import type { Status } from "../../../../proto/status.js";
import { isInstance } from "../describe/class-info.js";
import {
  type ClassDescription,
  describe,
  live,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import type { MessageLike } from "../describe/scalar-types.js";
import * as t from "../describe/types.js";
import { currentDesktop } from "../desktop/ambient.js";
import { BArchivable } from "./archivable.js";
import { BHandler } from "./handler.js";
import type { BLooper } from "./looper.js";
import { BMessenger } from "./messenger.js";

/** Sends a copy of a model message to a target. Controls, lists and menu items all do. */
export interface Invoker {
  message(): BMessage | null;
  setMessage(message: MessageLike | null): void;
  /** The model's `what`, or 0 without one. */
  command(): number;
  /** The chosen target, or else the window or application that it is in. */
  target(): BArchivable | null;
  /** Null where none has been chosen. */
  chosenTarget(): BArchivable | null;
  /** A handler, a messenger, or null and a looper for that looper's preferred handler. */
  setTarget(target: BHandler | BMessenger | null, looper?: BLooper): Status;
  messenger(): BMessenger;
  handlerForReply(): BHandler | null;
  setHandlerForReply(handler: BHandler | null): void;
  /** Sends `message`, or else the model. */
  invoke(message?: BMessage | null): Status;
  /** Sends `message` and never the model. `kind` is the notice that observers get. */
  invokeNotify(message: BMessage | null, kind?: number): Status;
  /** For subclasses: adds the fields that tell the receiver about the sender. */
  annotate(message: BMessage): void;
}

const properties = {
  message: property(t.nullable(t.message), {
    doc: "The message that it sends.",
    default: null,
    get: (invoker: Invoker) => invoker.message(),
    set: (invoker, message) => invoker.setMessage(message),
  }),
  target: live(t.nullable(t.reference<BHandler>("BHandler")), {
    doc: "Who gets its messages. With none, its window does.",
    default: null,
    get: (invoker: Invoker) => invoker.chosenTarget() as BHandler | null,
    set: (invoker, target) => invoker.setTarget(target),
  }),
};

export type InvokerOptions = Options<typeof properties> & {
  readonly target?: BHandler | BMessenger;
};

const description = describe<BArchivable & Invoker>({
  name: "BInvoker",
  doc: "Sends a message to a target.",
  abstract: true,
  properties,
  methods: {
    invoke: {
      doc: "Sends its message, or the one given, without any gesture.",
      params: [{ name: "message", type: t.message, optional: true }],
      returns: t.status,
    },
  },
});

/** Adds `when` and `source`, with which Be's classes stamp what they send. */
export function addOrigin(message: BMessage, source: BArchivable): void {
  const pointer = new DataView(new ArrayBuffer(8));
  pointer.setInt32(0, source.id(), true);
  message.addInt64("when", source.desktop()?.clock.systemTime() ?? 0);
  message.add("source", B_POINTER_TYPE, new Uint8Array(pointer.buffer));
}

/** The control, list or menu item that sent a message. */
export function sourceOf(message: BMessage): BArchivable | undefined {
  const pointer = message.findData("source", B_POINTER_TYPE);
  if (!pointer || pointer.length < 4) return undefined;
  const id = new DataView(pointer.buffer, pointer.byteOffset).getInt32(0, true);
  return currentDesktop().objects.find(id);
}

// TypeScript demands `any[]` of a mixin's constructor.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Constructor<T> = new (...args: any[]) => T;

/** Stands in for multiple inheritance: a Be control is both a view and an invoker. */
export function invoking<Base extends Constructor<BArchivable>>(
  base: Base,
): Base & Constructor<Invoker> {
  return class extends base implements Invoker {
    static readonly description: ClassDescription = description;

    #message: BMessage | null;
    #messenger: BMessenger | null = null;
    #replyTo: BHandler | null = null;

    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    constructor(...args: any[]) {
      super(...(args as unknown[]));
      const options = (args[0] ?? {}) as InvokerOptions;
      const { target } = options;
      this.#message = readOptions(properties, options).message;
      if (target instanceof BMessenger) this.#messenger = target;
      else if (target instanceof BHandler) this.#messenger = new BMessenger(target);
    }

    message(): BMessage | null {
      return this.#message;
    }

    setMessage(message: MessageLike | null): void {
      this.#message = properties.message.type.parse(message);
      this.changed("message");
    }

    command(): number {
      return this.#message?.what ?? 0;
    }

    target(): BArchivable | null {
      return this.messenger().target();
    }

    chosenTarget(): BArchivable | null {
      return this.#messenger?.target() ?? null;
    }

    setTarget(target: BHandler | BMessenger | null, looper?: BLooper): Status {
      if (target instanceof BMessenger) this.#messenger = target;
      else this.#messenger = (target ?? looper) ? new BMessenger(target, looper) : null;
      this.changed("target");
      return B_OK;
    }

    messenger(): BMessenger {
      if (this.#messenger) return this.#messenger;
      let owner = this.owner();
      while (owner && !isInstance(owner, "BLooper")) owner = owner.owner();
      return new BMessenger(owner);
    }

    handlerForReply(): BHandler | null {
      return this.#replyTo;
    }

    setHandlerForReply(handler: BHandler | null): void {
      this.#replyTo = handler;
    }

    invoke(message?: BMessage | null): Status {
      return this.invokeNotify(message ?? this.#message);
    }

    invokeNotify(message: BMessage | null, kind = B_CONTROL_INVOKED): Status {
      const copy = message?.clone();
      if (copy) this.annotate(copy);
      if (this instanceof BHandler) this.sendNotices(kind, copy);
      if (!copy) return B_BAD_VALUE;
      const messenger = this.messenger();
      const desktop = messenger.target()?.desktop();
      if (!desktop) return B_BAD_PORT_ID;
      desktop.changes.noteInvoked(copy);
      return messenger.sendMessage(copy, this.#replyTo);
    }

    annotate(_message: BMessage): void {}
  };
}

/** An invoker on its own, such as the one that hears an alert's answer. */
export class BInvoker extends invoking<new (options?: InvokerOptions) => BArchivable>(BArchivable) {
  declare static readonly description: ClassDescription;
}
