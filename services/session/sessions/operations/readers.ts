// How a wait reads a session. A reader runs while the queue is held, and so cannot await.
import { plainResult } from "../../../../proto/codecs/json.js";
import { B_BAD_VALUE, B_NAME_IN_USE } from "../../../../proto/constants/status.js";
import { type Fact, facts } from "../../../../proto/facts.js";
import type { Target } from "../../../../proto/input.js";
import type { Json } from "../../../../proto/json.js";
import type { ScriptParams } from "../../../../proto/protocol.js";
import { StatusError } from "../../../../proto/status.js";
import { type BArchivable, locate, mention, treeOf } from "../../kit/host.js";
import type { Session } from "../session.js";
import { failureOf, isMiss, pathOf, scriptMessage } from "./scripts.js";
import { invalid } from "./validate.js";

/** `miss` says why the object is not there. It throws any failure that waiting would not cure. */
export type Reader = () => { value?: Json; miss?: string };

export function scriptReader(session: Session, params: ScriptParams, suitesOnly: boolean): Reader {
  const message = scriptMessage(params);
  return () => {
    const answer = session.desktop.send(message.clone(), undefined, suitesOnly);
    session.drain();
    const reply = answer.take();
    if (reply instanceof Promise) throw invalid([], "That property answers late. Read it instead.");
    const failure = failureOf(reply);
    if (!failure) return { value: plainResult(reply) };
    if (isMiss(failure)) return { miss: failure.message };
    throw failure;
  };
}

/** The facts that hold even of an object that is not there. */
const ofNothing: Partial<Record<Fact, Json>> = { visible: false, count: 0 };

export function factReader(
  session: Session,
  target: Target,
  fact: Fact,
  suitesOnly: boolean,
): Reader {
  const { desktop } = session;
  const path = pathOf(target);
  return () => {
    let object: BArchivable;
    try {
      object = desktop.run(() => locate(desktop.app(), path));
    } catch (error) {
      if (!(error instanceof StatusError)) throw error;
      if (fact === "count" && error.status === B_NAME_IN_USE) {
        return scriptReader(session, { verb: "count", target, strict: true }, suitesOnly)();
      }
      if (!isMiss(error)) throw error;
      return { miss: error.message, value: ofNothing[fact] };
    }
    const value = fact === "count" ? 1 : facts[fact](treeOf(desktop, 0, object));
    if (value !== undefined) return { value };
    throw new StatusError(B_BAD_VALUE, `${mention(object)} has no "${fact}" that can be read.`);
  };
}
