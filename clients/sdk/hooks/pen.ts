import type { DrawingCalls, RecordedCall } from "../../../proto/picture.js";
import { plain } from "../plain.js";

/** Be's drawing calls. It only records them: the server checks them, and the view replays them. */
export type Pen = { [Name in keyof DrawingCalls]: (...args: DrawingCalls[Name]) => void };

export function penFor(picture: RecordedCall[]): Pen {
  return new Proxy({} as Pen, {
    get(_pen, name) {
      // A handler may well return its pen, which must not pass for a promise.
      if (typeof name !== "string" || name === "then") return undefined;
      return (...args: unknown[]) => void picture.push(plain([name, ...args]) as RecordedCall);
    },
  });
}
