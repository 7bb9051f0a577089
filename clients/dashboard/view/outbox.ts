import type { InputAction } from "../../../proto/input.js";

/** One motion in place of two that follow each other, if they are of one kind. */
function merge(earlier: InputAction, later: InputAction): InputAction | undefined {
  if (earlier.type === "pointerMove" && later.type === "pointerMove") return later;
  if (earlier.type !== "wheel" || later.type !== "wheel") return undefined;
  return {
    ...later,
    deltaX: (earlier.deltaX ?? 0) + (later.deltaX ?? 0),
    deltaY: (earlier.deltaY ?? 0) + (later.deltaY ?? 0),
  };
}

/** Sends input in order. Motion waits for the last reply and merges meanwhile; nothing else waits. */
export class Outbox {
  readonly #deliver: (action: InputAction) => Promise<void>;
  #motion: InputAction | undefined;
  #unanswered = 0;

  /** `deliver` must not reject. */
  constructor(deliver: (action: InputAction) => Promise<void>) {
    this.#deliver = deliver;
  }

  post(action: InputAction): void {
    const merged = this.#motion && merge(this.#motion, action);
    if (!merged) this.#flush();
    const isMotion = action.type === "pointerMove" || action.type === "wheel";
    if (isMotion && this.#unanswered > 0) this.#motion = merged ?? action;
    else this.#send(action);
  }

  #flush(): void {
    const motion = this.#motion;
    this.#motion = undefined;
    if (motion) this.#send(motion);
  }

  #send(action: InputAction): void {
    this.#unanswered++;
    void this.#deliver(action).then(() => {
      if (--this.#unanswered === 0) this.#flush();
    });
  }
}
