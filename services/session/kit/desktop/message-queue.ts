import { B_NO_REPLY, B_REPLY } from "../../../../proto/constants/commands.js";
import { B_ERROR, B_OK, B_PERMISSION_DENIED } from "../../../../proto/constants/status.js";
import { BMessage, type Delivery } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import type { BLooper } from "../app/looper.js";
import { answerScript } from "../scripting/answer.js";
import { errorReply } from "../scripting/replies.js";
import { resolve, UnreadableSpecifier } from "../scripting/resolve.js";
import type { Desktop } from "./desktop.js";

/** The reply to a message whose sender waits. */
export class Answer implements Delivery {
  readonly sourceWaiting = true;
  replied = false;
  #reply: BMessage | Promise<BMessage> | undefined;

  reply(reply: BMessage | Promise<BMessage>): void {
    this.replied = true;
    this.#reply = reply;
  }

  /** Call it once the session has settled. A promise means that a script put its reply off. */
  take(): BMessage | Promise<BMessage> {
    this.replied = true;
    return this.#reply ?? new BMessage(B_NO_REPLY).addInt32("error", B_OK);
  }
}

interface Envelope {
  readonly message: BMessage;
  readonly target: BArchivable;
  /** The target is a looper, and the message is for its preferred handler. */
  readonly preferred: boolean;
  readonly suitesOnly?: boolean;
}

function answerFromSuites(object: BArchivable | null, message: BMessage): void {
  if (!object || answerScript(object, message)) return;
  const reason = "Only the application's own handler could answer that, and it may change things.";
  throw new StatusError(B_PERMISSION_DENIED, reason);
}

/** The one way into the kit: every looper's messages, first in and first out. */
export class MessageQueue {
  readonly #desktop: Desktop;
  readonly #onPost: () => void;
  #envelopes: Envelope[] = [];
  #next = 0;

  constructor(desktop: Desktop, onPost: () => void) {
    this.#desktop = desktop;
    this.#onPost = onPost;
  }

  /** The queue keeps the message itself. A reply is posted to `replyTo` or the application. */
  post(message: BMessage, target: BArchivable, preferred = false, replyTo?: BArchivable): void {
    const reply = (answer: BMessage): void => {
      // Answering a reply would never end.
      if (message.has("_previous_")) return;
      this.post(answer.clone().addMessage("_previous_", message), replyTo ?? this.#desktop.app());
    };
    message.delivery = { sourceWaiting: false, replied: false, reply };
    this.#add({ message, target, preferred });
  }

  ask(message: BMessage, target: BArchivable, preferred = false, suitesOnly = false): Answer {
    const answer = new Answer();
    message.delivery = answer;
    this.#add({ message, target, preferred, suitesOnly });
    return answer;
  }

  isEmpty(): boolean {
    return this.#next === this.#envelopes.length;
  }

  clear(): void {
    this.#envelopes = [];
    this.#next = 0;
  }

  dispatchNext(): void {
    const envelope = this.#envelopes[this.#next++];
    if (this.#next >= this.#envelopes.length) this.clear();
    // A message for an object that has left is dropped.
    if (envelope?.target.desktop() !== this.#desktop) return;
    const { message, target, preferred, suitesOnly } = envelope;
    try {
      const start = (preferred && (target as BLooper).preferredHandler()) || target;
      const object = resolve(start, message);
      if (suitesOnly) answerFromSuites(object, message);
      else this.#desktop.watch(object?.takeFromQueue(message));
    } catch (error) {
      this.#fail(message, error);
    }
  }

  #add(envelope: Envelope): void {
    this.#envelopes.push(envelope);
    this.#onPost();
  }

  #fail(message: BMessage, error: unknown): void {
    if (error instanceof StatusError && (message.isSourceWaiting() || message.hasSpecifiers())) {
      message.sendReply(
        errorReply(error, error instanceof UnreadableSpecifier ? B_REPLY : undefined),
      );
      return;
    }
    const fault = this.#desktop.report(error);
    if (!message.isSourceWaiting()) return;
    message.sendReply(errorReply(new StatusError(B_ERROR, `A hook threw: ${fault.message}`)));
  }
}
