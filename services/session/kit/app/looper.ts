import { B_QUIT_REQUESTED, B_REPLY } from "../../../../proto/constants/commands.js";
import { B_OK } from "../../../../proto/constants/status.js";
import { BMessage } from "../../../../proto/message.js";
import type { Status } from "../../../../proto/status.js";
import type { What } from "../../../../proto/what.js";
import { isInstance } from "../describe/class-info.js";
import { type ClassDescription, describe } from "../describe/description.js";
import * as t from "../describe/types.js";
import { currentDesktop } from "../desktop/ambient.js";
import { messengerType } from "../scripting/answer.js";
import type { Member } from "../scripting/paths.js";
import { successReply } from "../scripting/replies.js";
import { BY_INDEX } from "../scripting/suite.js";
import { BHandler, type HandlerOptions } from "./handler.js";
import { looperArchive } from "./looper.archive.js";
import { applyFilters, type BMessageFilter } from "./message-filter.js";
import { BMessenger } from "./messenger.js";

/** Delivers messages to its handlers. Every looper of a session shares one queue, so none locks. */
export class BLooper extends BHandler {
  static override readonly description: ClassDescription = describe<BLooper>({
    name: "BLooper",
    doc: "Delivers messages to its handlers.",
    archive: looperArchive,
    methods: {
      quit: { doc: "Ends it without asking." },
      postMessage: {
        doc: "Queues a message for it.",
        params: [{ name: "message", type: t.message }],
        returns: t.status,
      },
    },
    hooks: {
      quitRequested: { doc: "Asked before it quits. It may await the answer.", returns: t.bool },
    },
    suite: {
      name: "suite/vnd.Be-looper",
      rows: [
        {
          name: "Handler",
          usage: "Addresses a handler. The looper is the first.",
          forms: BY_INDEX,
          resolve: (looper, request) => request.pick({ items: looper.handlers() }),
        },
        {
          name: "Handlers",
          usage: "A messenger for each handler.",
          type: t.list(messengerType),
          get: (looper) => looper.handlers(),
        },
        {
          name: "Handler",
          usage: "Counts the handlers.",
          count: (looper) => looper.countHandlers(),
        },
      ],
    },
  });

  readonly #handlers = new Set<BHandler>([this]);
  #preferred: BHandler | null = null;
  #commonFilters: BMessageFilter[] | undefined;
  #current: BMessage | null = null;
  #askingToQuit = false;

  constructor(options: HandlerOptions = {}) {
    super(options);
    this.setLooper(this);
    this.enrollInSession();
  }

  /** Joins the session. It runs before a subclass's fields exist. */
  protected enrollInSession(): void {
    currentDesktop().app().addLooper(this);
  }

  /** A looper takes messages from the start, so this only returns its id, as Be's returns a thread. */
  run(): number {
    return this.id();
  }

  quit(): void {
    this.desktop()?.app().removeLooper(this);
  }

  hasQuit(): boolean {
    return this.desktop() === undefined;
  }

  quitRequested(): boolean | Promise<boolean> {
    return true;
  }

  /** Queues a message for a handler: by default the looper itself, and with null the preferred one. */
  postMessage(
    message: BMessage | What,
    handler: BHandler | null = this,
    replyTo?: BHandler,
  ): Status {
    return new BMessenger(handler, this).sendMessage(message, replyTo);
  }

  /** The message being dispatched, until the handler returns or first awaits. */
  currentMessage(): BMessage | null {
    return this.#current;
  }

  /** Filters a message and dispatches it. */
  filterAndDispatch(message: BMessage, addressee: BHandler): unknown {
    const outer = this.#current;
    this.#current = message;
    try {
      const target = applyFilters(this.#commonFilters, message, addressee);
      const handler = target && applyFilters(target.filters(), message, target);
      return handler && this.dispatchMessage(message, handler);
    } finally {
      this.#current = outer;
    }
  }

  dispatchMessage(message: BMessage, handler: BHandler): void {
    const isQuit = message.what === B_QUIT_REQUESTED && handler === this;
    this.desktop()?.watch(isQuit ? this.#answerQuit(message) : handler.receivePassed(message));
  }

  /** Asks `quitRequested()`, and quits if it agrees. While one answer is awaited, it is "no". */
  requestQuit(): boolean | Promise<boolean> {
    if (this.#askingToQuit) return false;
    const act = (agreed: boolean): boolean => {
      if (agreed) this.quit();
      return agreed;
    };
    const verdict = this.quitRequested();
    if (!(verdict instanceof Promise)) return act(verdict);
    this.#askingToQuit = true;
    return verdict.finally(() => (this.#askingToQuit = false)).then(act);
  }

  #answerQuit(message: BMessage): unknown {
    const answer = (agreed: boolean): void => {
      if (message.isSourceWaiting()) message.sendReply(this.quitReply(agreed));
    };
    const verdict = this.requestQuit();
    return verdict instanceof Promise ? verdict.then(answer) : answer(verdict);
  }

  /** On BeOS a looper that quits is dead before it can answer, so its agreement has no result. */
  protected quitReply(agreed: boolean): BMessage {
    return agreed ? successReply() : this.verdictReply(false);
  }

  protected verdictReply(agreed: boolean): BMessage {
    const reply = new BMessage(B_REPLY).addBool("result", agreed);
    return reply.addInt32("thread", this.id()).addInt32("error", B_OK);
  }

  /** A handler that nothing else owns then belongs to the looper. */
  addHandler(handler: BHandler): void {
    if (handler.looper()) return;
    if (!handler.owner()) handler.setOwner(this);
    this.#handlers.add(handler);
    handler.setLooper(this);
  }

  removeHandler(handler: BHandler): boolean {
    if (handler === this || !this.#handlers.delete(handler)) return false;
    if (this.#preferred === handler) this.#preferred = null;
    handler.setLooper(null);
    if (handler.owner() === this) handler.setOwner(null);
    return true;
  }

  override ownedMembers(): Member[] {
    const own = this.handlers().flatMap((object, index): Member[] =>
      object.owner() === this && !isInstance(object, "BView")
        ? [{ object, property: "Handler", index }]
        : [],
    );
    return [...super.ownedMembers(), ...own];
  }

  handlers(): BHandler[] {
    return [...this.#handlers];
  }

  countHandlers(): number {
    return this.#handlers.size;
  }

  handlerAt(index: number): BHandler | null {
    return this.handlers()[index] ?? null;
  }

  preferredHandler(): BHandler | null {
    return this.#preferred;
  }

  setPreferredHandler(handler: BHandler | null): void {
    this.#preferred = handler && this.#handlers.has(handler) ? handler : null;
  }

  addCommonFilter(filter: BMessageFilter): void {
    this.#commonFilters = [...(this.#commonFilters ?? []), filter];
  }

  removeCommonFilter(filter: BMessageFilter): void {
    this.#commonFilters = this.#commonFilters?.filter((other) => other !== filter);
  }
}
