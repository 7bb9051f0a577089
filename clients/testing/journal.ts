// Remembers what each session was asked, for the day that a test fails.
import { type BMessage, type Invoked, Session } from "../sdk/index.js";
import type { RunningTest } from "./runner.js";
import { withOwnStack } from "./stack.js";

const KEPT_REQUESTS = 10;
const KEPT_MESSAGES = 1000;

export interface Request {
  readonly op: string;
  readonly params: object;
  /** Neither is set while it is unanswered. */
  result?: object;
  error?: unknown;
}

class Journal {
  readonly requests: Request[] = [];
  /** The test that the session belongs to, if a fixture made it. */
  test: RunningTest | undefined;
  /** The event after which `toHaveSent` looks. */
  since = 0;
  /** What our requests made controls send since then. It outlasts the session and its history. */
  sent: BMessage[] = [];
  /** The assertions that are still waiting, each as what makes the error if nobody awaits it. */
  readonly waiting = new Set<() => Error>();
  #nextSince: number | undefined;

  /** The next action starts the count of sent messages afresh, from this event. */
  closeChapter(lastEvent: number): void {
    this.#nextSince = lastEvent;
  }

  async record<T extends object>(request: Request, reply: Promise<T>): Promise<T> {
    if (this.requests.push(request) > KEPT_REQUESTS) this.requests.shift();
    if (this.#nextSince !== undefined && isAction(request)) {
      [this.since, this.sent, this.#nextSince] = [this.#nextSince, [], undefined];
    }
    try {
      const result = (request.result = await reply);
      const { invoked = [] } = result as Partial<Invoked>;
      if (invoked.length > 0) this.sent = this.sent.concat(invoked).slice(-KEPT_MESSAGES);
      return result;
    } catch (error) {
      request.error = error;
      throw withOwnStack(error);
    }
  }
}

function isAction({ op, params }: Request): boolean {
  const { verb, line, argv } = params as { verb?: string; line?: string; argv?: string[] };
  const isRead = /^\s*(get|count|getsuites)\b/i.test(verb ?? line ?? argv?.[0] ?? "");
  return ["input", "script", "hey", "send", "clock"].includes(op) && !isRead;
}

const journals = new WeakMap<Session, Journal>();

export function journalOf(session: Session): Journal {
  let journal = journals.get(session);
  if (!journal) journals.set(session, (journal = new Journal()));
  return journal;
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is only ever bound or applied
const { call } = Session.prototype;

// Every request passes here. A session that no fixture made needs a journal too, and the SDK stays
// free of one for those who do not test.
Session.prototype.call = function (this: Session, op, params, options) {
  return journalOf(this).record({ op, params }, unrecorded(this)(op, params, options));
};

/** For the requests that assertions and reports make themselves. */
export function unrecorded(session: Session): Session["call"] {
  return call.bind(session);
}
