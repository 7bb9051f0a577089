import { B_READY_TO_RUN } from "../../../../proto/constants/commands.js";
import { B_BAD_PORT_ID, B_NO_INIT, B_NO_MEMORY } from "../../../../proto/constants/status.js";
import { BMessage } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";
import type { BApplication } from "../app/application.js";
import { readMessenger } from "../app/messenger-bytes.js";
import { isInstance } from "../describe/class-info.js";
import { InputServer } from "../input/input-server.js";
import { errorReply } from "../scripting/replies.js";
import { runIn } from "./ambient.js";
import { ChangeFeed, type Outcome } from "./change-feed.js";
import { Clock, type Timers } from "./clock.js";
import { Answer, MessageQueue } from "./message-queue.js";
import { ObjectTable } from "./object-table.js";
import { Screen } from "./screen.js";
import type { Steps } from "./steps.js";

export interface KitLimits {
  readonly objects: number;
  /** Views are dear to make, and a document is built in one go. */
  readonly viewsPerDocument: number;
  /** Ends a loop in which handlers post to each other for ever. */
  readonly messagesPerRequest: number;
  /** The UTF-8 bytes in one text view. */
  readonly textLength: number;
}

export const DEFAULT_KIT_LIMITS: KitLimits = {
  objects: 200_000,
  viewsPerDocument: 50_000,
  messagesPerRequest: 100_000,
  textLength: 4 * 2 ** 20,
};

export interface DesktopOptions {
  /** The application's `Name`. */
  readonly name?: string;
  /** Without them, time moves only when it is advanced. */
  readonly timers?: Timers;
  /** Called when work or news appears outside a drain. Without it, the desktop drains by itself. */
  readonly wake?: () => void;
  readonly limits?: Partial<KitLimits>;
}

const STILL_TIME: Timers = { now: () => 0, schedule: () => () => undefined };

/** One session's world: what BeOS gives an application, from its queue to its screen. */
export class Desktop {
  readonly name: string;
  readonly changes = new ChangeFeed(() => this.stir());
  readonly queue: MessageQueue = new MessageQueue(this, () => this.stir());
  readonly screen: Screen = new Screen(this);
  readonly objects: ObjectTable;
  readonly clock: Clock;
  readonly limits: KitLimits;
  readonly #wake: () => void;
  readonly #jobs = new Set<() => void>();
  #input: InputServer | undefined;
  #app: BApplication | undefined;
  #unresolved: Set<Promise<unknown>> | undefined;
  #clipboard = "";
  #handled = 0;
  #busy = false;
  #continuing = false;
  #hasQuit = false;

  constructor({ name = "application", timers = STILL_TIME, wake, limits }: DesktopOptions = {}) {
    this.name = name;
    this.limits = { ...DEFAULT_KIT_LIMITS, ...limits };
    this.#wake = wake ?? (() => void Promise.resolve().then(() => this.handleEvent()));
    this.objects = new ObjectTable(this.changes, this.limits.objects);
    this.clock = new Clock(timers, (ring, isAdvancing) => {
      // In real time the host drains, since it may be between two slices of a long request.
      if (isAdvancing) this.handleEvent(() => this.guard(ring));
      else this.run(() => this.guard(ring));
      this.stir();
    });
  }

  /** Makes the application, and queues its `readyToRun()`. */
  launch(create: () => BApplication): void {
    const app = this.run(create);
    this.queue.post(new BMessage(B_READY_TO_RUN), app);
  }

  hasApp(): boolean {
    return this.#app !== undefined;
  }

  app(): BApplication {
    if (this.#app) return this.#app;
    throw new StatusError(B_NO_INIT, "There is no application yet. Make a BApplication first.");
  }

  /** For the application's constructor. */
  setApp(app: BApplication): void {
    this.#app = app;
  }

  input(): InputServer {
    return (this.#input ??= new InputServer(this));
  }

  clipboard(): string {
    return this.#clipboard;
  }

  setClipboard(text: string): void {
    this.#clipboard = text;
    this.#app?.changed("clipboard");
  }

  /** Runs code on this session's behalf. The caller drains afterwards. */
  run<T>(work: () => T): T {
    const wasBusy = this.#busy;
    this.#busy = true;
    try {
      return runIn(this, work);
    } finally {
      this.#busy = wasBusy;
    }
  }

  /** The same for work that pauses. */
  *runSteps<T>(steps: Steps<T>): Steps<T> {
    for (;;) {
      const step = this.run(() => steps.next());
      if (step.done) return step.value;
      yield;
    }
  }

  /**
   * Queues a message from outside, for the application or for a messenger's target. With
   * `suitesOnly` no filter or `messageReceived()` sees it, since those are free to change things.
   */
  send(message: BMessage, messenger?: Uint8Array, suitesOnly = false): Answer {
    const { id, preferred } = messenger ? readMessenger(messenger) : { id: this.app().id() };
    const target = this.objects.find(id);
    if (target) {
      return this.run(() =>
        this.queue.ask(message, target, preferred && isInstance(target, "BLooper"), suitesOnly),
      );
    }
    const answer = new Answer();
    answer.reply(errorReply(new StatusError(B_BAD_PORT_ID, "The messenger's target is gone.")));
    return answer;
  }

  /** Handles messages, and then the jobs that wait for them. False if it stopped at `most` of them. */
  drain(most = Infinity): boolean {
    return this.run(() => {
      for (let left = most; this.#hasWork(); left--) {
        if (left === 0) return false;
        if (++this.#handled > this.limits.messagesPerRequest) {
          this.#breakLoop();
          break;
        }
        if (this.queue.isEmpty()) this.#runJob();
        else this.queue.dispatchNext();
      }
      return true;
    });
  }

  /** With nothing else to do, a grab gets to follow what has changed, which may make more work. */
  #hasWork(): boolean {
    const isIdle = (): boolean => this.queue.isEmpty() && this.#jobs.size === 0;
    const grab = this.#input?.grab();
    if (grab && isIdle()) this.guard(() => grab.mend());
    return !isIdle();
  }

  /** Runs one event from outside, a key or a timer, with the whole allowance of messages. */
  handleEvent(cause?: () => void): void {
    this.#handled = 0;
    if (cause) this.run(cause);
    this.drain();
  }

  /** Runs a job, such as a layout, once the queue is empty. Adding it twice runs it once. */
  afterMessages(job: () => void): void {
    this.#jobs.add(job);
    this.stir();
  }

  #runJob(): void {
    const [job] = this.#jobs;
    if (job && this.#jobs.delete(job)) this.guard(job);
  }

  #breakLoop(): void {
    this.queue.clear();
    this.#jobs.clear();
    const limit = `the limit of ${this.limits.messagesPerRequest} messages for one request`;
    this.report(new StatusError(B_NO_MEMORY, `Handlers passed ${limit}. The rest were dropped.`));
  }

  takeOutcome(): Outcome {
    this.#handled = 0;
    return this.changes.take();
  }

  /** Tells the host that there is something to settle, unless it is at work here already. */
  stir(): void {
    if (!this.#busy) this.#wake();
  }

  /** Records an exception from a hook. The session lives on. */
  report(thrown: unknown): Error {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    this.changes.noteFault(error);
    return error;
  }

  /** Calls a hook in the middle of the kit's own work, which an exception must not cut short. */
  guard(hook: () => unknown): void {
    try {
      this.watch(hook());
    } catch (error) {
      this.report(error);
    }
  }

  /** Takes what a hook returned. If that is a promise, its rejection is reported. */
  watch(result: unknown): void {
    if (!(result instanceof Promise)) return;
    this.#continuing = true;
    result.catch((error: unknown) => this.report(error));
  }

  /** A promise for the kit to keep, such as an alert's answer. Settling includes what awaits it. */
  promise<T>(): { promise: Promise<T>; resolve: (value: T | Promise<T>) => void } {
    let settle: (value: T | Promise<T>) => void;
    const promise = new Promise<T>((resolve) => (settle = resolve));
    (this.#unresolved ??= new Set()).add(promise);
    const resolve = (value: T | Promise<T>): void => {
      this.#unresolved?.delete(promise);
      this.#continuing = true;
      settle(value);
      this.stir();
    };
    return { promise, resolve };
  }

  /** Whether code may be waiting for such a promise. No snapshot can hold that. */
  isAwaited(): boolean {
    return (this.#unresolved?.size ?? 0) > 0;
  }

  /** Whether async hooks may be about to go on. If so, let them, and drain again. */
  takeContinuations(): boolean {
    const continuing = this.#continuing;
    this.#continuing = false;
    return continuing;
  }

  /** Puts off the reply to a script until `reply` is there. Other requests go on meanwhile. */
  defer(message: BMessage, reply: Promise<BMessage>): void {
    if (message.delivery instanceof Answer) message.delivery.reply(reply);
    else this.watch(reply.then((answer) => message.sendReply(answer)));
  }

  quit(): void {
    this.#hasQuit = true;
    this.clock.dispose();
    this.stir();
  }

  hasQuit(): boolean {
    return this.#hasQuit;
  }

  dispose(): void {
    this.#hasQuit = true;
    this.#busy = true;
    this.clock.dispose();
    this.queue.clear();
    this.#jobs.clear();
  }
}
