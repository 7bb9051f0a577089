// The assertion that a control has sent a message.
import { isDeepStrictEqual } from "node:util";
import { codeText, type What, whatFrom } from "../../../proto/what.js";
import { type BMessage, type Json, SessionGoneError } from "../../sdk/index.js";
import { journalOf, unrecorded } from "../journal.js";
import { fieldsOf, show } from "../request-text.js";
import { type Claim, Patience, type TimeoutOptions, type Verdict } from "./claim.js";

export interface SentOptions extends TimeoutOptions {
  /** Fields that the message must have, among others. */
  fields?: Record<string, Json>;
}

const MOST_LISTED = 10;

function messageText(what: number, fields: object): string {
  return Object.keys(fields).length > 0 ? `${codeText(what)} ${show(fields)}` : codeText(what);
}

/** The message's own values for the fields that were asked about. */
function picked(message: BMessage, wanted: object): object {
  const all = fieldsOf(message);
  return Object.fromEntries(Object.keys(wanted).map((name) => [name, all[name]]));
}

/** A float field holds the nearest 32-bit value. */
const isSame = (value: unknown, wanted: Json): boolean =>
  isDeepStrictEqual(value, wanted) ||
  (typeof wanted === "number" && !Number.isInteger(wanted) && value === Math.fround(wanted));

/** The messages with this code that the session has sent, and then those that it sends in time. */
async function* sendings(claim: Claim, what: number, patience: Patience): AsyncGenerator<BMessage> {
  let { since } = journalOf(claim.session);
  try {
    for (;;) {
      const met = await patience.until({ sent: what, since });
      if (!met?.message || met.event === undefined) return;
      yield met.message;
      since = met.event;
    }
  } catch (error) {
    if (!(error instanceof SessionGoneError)) throw error;
  }
}

async function closeChapter({ session }: Claim): Promise<void> {
  try {
    journalOf(session).closeChapter((await unrecorded(session)("describe", {})).lastEvent);
  } catch (error) {
    if (!(error instanceof SessionGoneError)) throw error;
  }
}

export const messageAssertions = {
  /**
   * A control of the session has sent this message, before the call or in time after it. The first
   * action that follows this assertion starts the count afresh.
   */
  async toHaveSent(claim: Claim, code: What, options: SentOptions = {}): Verdict {
    if (claim.subject.path.length > 0) throw new TypeError("toHaveSent() is asked of a session.");
    const [what, { fields = {} }] = [whatFrom(code), options];
    const fits = (message: BMessage) =>
      message.what === what &&
      Object.entries(fields).every(([name, value]) => isSame(fieldsOf(message)[name], value));

    // No waiting can unsend a message.
    const patience = new Patience(claim, claim.isNot ? { timeout: 0 } : options);
    const sent = [...journalOf(claim.session).sent];
    let isSent = sent.some(fits);
    if (!isSent) {
      for await (const message of sendings(claim, what, patience)) {
        sent.push(message);
        if ((isSent = fits(message))) break;
      }
    }
    await closeChapter(claim);
    if (isSent !== claim.isNot) return undefined;

    const texts = sent.map((each) =>
      messageText(each.what, each.what === what ? picked(each, fields) : {}),
    );
    const seen = [...new Set(texts)].slice(-MOST_LISTED).join(", ") || "no such message";
    return { expected: messageText(what, fields), seen, waited: patience.ms };
  },
};
