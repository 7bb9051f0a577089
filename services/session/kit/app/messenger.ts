import { B_BAD_PORT_ID, B_OK } from "../../../../proto/constants/status.js";
import { B_MESSENGER_TYPE } from "../../../../proto/constants/types.js";
import { BMessage } from "../../../../proto/message.js";
import { type Status, StatusError } from "../../../../proto/status.js";
import type { What } from "../../../../proto/what.js";
import { currentDesktop } from "../desktop/ambient.js";
import type { BArchivable } from "./archivable.js";
import type { BHandler } from "./handler.js";
import type { BLooper } from "./looper.js";
import { messengerBytes, readMessenger } from "./messenger-bytes.js";

const copyOf = (message: BMessage | What): BMessage =>
  message instanceof BMessage ? message.clone() : new BMessage(message);

/** The address of a handler. With only a looper, that of its preferred handler at delivery. */
export class BMessenger {
  readonly #target: BArchivable | null;
  readonly #preferred: boolean;

  constructor(handler: BArchivable | null = null, looper: BLooper | null = null) {
    this.#target = handler ?? looper;
    this.#preferred = !handler && !!looper;
  }

  /** The messenger in a field, such as `be:sender`. It is invalid if its object is gone. */
  static fromField(message: BMessage, name: string, index = 0): BMessenger | undefined {
    const bytes = message.findData(name, B_MESSENGER_TYPE, index);
    if (!bytes) return undefined;
    const { id, preferred } = readMessenger(bytes);
    const target = currentDesktop().objects.find(id) ?? null;
    return preferred ? new BMessenger(null, target as BLooper | null) : new BMessenger(target);
  }

  addTo(message: BMessage, name: string): void {
    if (!this.#target) return;
    message.add(name, B_MESSENGER_TYPE, messengerBytes(this.#target, this.#preferred));
  }

  isValid(): boolean {
    return this.#target?.desktop() !== undefined;
  }

  /** The handler, or the looper where the messenger means its preferred handler. */
  target(): BArchivable | null {
    return this.#target;
  }

  /** Queues a copy. A reply goes to `replyTo`, or else to the application. */
  sendMessage(message: BMessage | What, replyTo?: BHandler | null): Status {
    const target = this.#target;
    const desktop = target?.desktop();
    if (!target || !desktop) return B_BAD_PORT_ID;
    desktop.queue.post(copyOf(message), target, this.#preferred, replyTo ?? undefined);
    return B_OK;
  }

  /** Be's synchronous send. The reply is `B_NO_REPLY` where the handler gives none. */
  async sendMessageForReply(message: BMessage | What): Promise<BMessage> {
    const target = this.#target;
    const desktop = target?.desktop();
    if (!target || !desktop)
      throw new StatusError(B_BAD_PORT_ID, "The messenger's target is gone.");
    const { promise, resolve } = desktop.promise<BMessage>();
    const answer = desktop.queue.ask(copyOf(message), target, this.#preferred);
    desktop.afterMessages(() => resolve(answer.take()));
    return promise;
  }
}
