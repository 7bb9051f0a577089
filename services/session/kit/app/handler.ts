import { B_OBSERVER_NOTICE_CHANGE } from "../../../../proto/constants/commands.js";
import { BMessage } from "../../../../proto/message.js";
import { type What, whatFrom } from "../../../../proto/what.js";
import { refuseUnknownOptions } from "../describe/build.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { answerScript, messengerType, refuseMessage, suitesReply } from "../scripting/answer.js";
import { valueRow } from "../scripting/suite.js";
import { BArchivable } from "./archivable.js";
import { handlerArchive } from "./looper.archive.js";
import type { BLooper } from "./looper.js";
import type { BMessageFilter } from "./message-filter.js";
import { BMessenger } from "./messenger.js";

export const B_OBSERVE_WHAT_CHANGE = "be:observe_change_what";
export const B_OBSERVE_ORIGINAL_WHAT = "be:observe_orig_what";

const properties = {
  name: property(t.nullable(t.string), {
    doc: "The name that scripts and `findView()` know it by.",
    default: null,
    get: (handler: BHandler) => handler.name(),
    set: (handler, name) => handler.setName(name),
  }),
};

export type HandlerOptions = Options<typeof properties>;

/** Takes messages from a looper, and passes on those that it does not want. */
export class BHandler extends BArchivable {
  static override readonly description: ClassDescription = describe<BHandler>({
    name: "BHandler",
    doc: "Takes messages from a looper.",
    archive: handlerArchive,
    properties,
    hooks: {
      messageReceived: {
        doc: "A message has arrived. Pass those that you do not take to `super`.",
        params: [{ name: "message", type: t.message }],
      },
    },
    suite: {
      name: "suite/vnd.Be-handler",
      rows: [
        { name: "Suites", usage: "The suites that it answers.", get: suitesReply },
        { name: "Messenger", usage: "Its address.", type: messengerType, get: (self) => self },
        valueRow("InternalName", t.string, {
          usage: "The handler's name.",
          get: (handler: BHandler) => handler.name(),
        }),
      ],
    },
    surface: { name: (handler) => handler.name() },
  });

  #name: string | null;
  #looper: BLooper | null = null;
  #next: BHandler | null = null;
  #filters: BMessageFilter[] | undefined;
  #observers: { observer: BHandler; what: number | undefined }[] | undefined;

  constructor(options: HandlerOptions = {}) {
    refuseUnknownOptions(new.target, options);
    super();
    this.#name = readOptions(properties, options).name;
  }

  name(): string | null {
    return this.#name;
  }

  setName(name: string | null): void {
    this.#name = name;
    this.changed("name");
  }

  /** What its archive calls it. */
  archivedName(): string | null {
    return this.name();
  }

  looper(): BLooper | null {
    return this.#looper;
  }

  /** For the looper, which keeps the list. */
  setLooper(looper: BLooper | null): void {
    this.#looper = looper;
    this.#next = null;
  }

  /** Who gets what this handler does not take. At first, its looper. */
  nextHandler(): BHandler | null {
    const looper: BHandler | null = this.#looper;
    return this.#next ?? (looper === this ? null : looper);
  }

  setNextHandler(handler: BHandler | null): void {
    this.#next = handler;
  }

  override takeFromQueue(message: BMessage): unknown {
    return this.#looper
      ? this.#looper.filterAndDispatch(message, this)
      : this.messageReceived(message);
  }

  override messageReceived(message: BMessage): void {
    if (answerScript(this, message)) return;
    const next = this.nextHandler();
    if (next) this.desktop()?.watch(next.receivePassed(message));
    else refuseMessage(this, message);
  }

  /** Returns what the hook does, which is a promise where an application has made it async. */
  receivePassed(message: BMessage): unknown {
    return this.messageReceived(message);
  }

  filters(): readonly BMessageFilter[] | undefined {
    return this.#filters;
  }

  addFilter(filter: BMessageFilter): void {
    this.#filters = [...(this.#filters ?? []), filter];
  }

  removeFilter(filter: BMessageFilter): void {
    this.#filters = this.#filters?.filter((other) => other !== filter);
  }

  /** Has `observer` told of this handler's notices: those of one kind, or all. */
  startWatching(observer: BHandler, what?: What): void {
    (this.#observers ??= []).push({ observer, what: what === undefined ? what : whatFrom(what) });
  }

  stopWatching(observer: BHandler): void {
    this.#observers = this.#observers?.filter((entry) => entry.observer !== observer);
  }

  isWatched(): boolean {
    return !!this.#observers?.length;
  }

  sendNotices(what: What, template?: BMessage): void {
    if (!this.#observers) return;
    const code = whatFrom(what);
    const notice =
      template?.clone().addInt32(B_OBSERVE_ORIGINAL_WHAT, template.what) ?? new BMessage();
    notice.what = B_OBSERVER_NOTICE_CHANGE;
    notice.addInt32(B_OBSERVE_WHAT_CHANGE, code);
    for (const { observer, what: watched = code } of this.#observers) {
      if (watched === code) new BMessenger(observer).sendMessage(notice);
    }
  }
}
