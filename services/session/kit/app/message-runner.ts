import type { BMessage } from "../../../../proto/message.js";
import type { What } from "../../../../proto/what.js";
import { currentDesktop } from "../desktop/ambient.js";
import type { BHandler } from "./handler.js";
import { BMessenger } from "./messenger.js";

export interface MessageRunnerOptions {
  target: BHandler | BMessenger;
  message: BMessage | What;
  /** Microseconds of the session's clock between messages. */
  interval: number;
  /** How many to send. Without it, they go on until `stop()` or until the target is gone. */
  count?: number;
}

/** Sends a message at intervals of the session's clock, which a test can pause and advance. */
export class BMessageRunner {
  readonly stop: () => void;

  constructor({ target, message, interval, count = Infinity }: MessageRunnerOptions) {
    const messenger = target instanceof BMessenger ? target : new BMessenger(target);
    let left = count < 0 ? Infinity : count;
    this.stop = currentDesktop().clock.every(interval / 1000, () => {
      if (left-- > 0) messenger.sendMessage(message);
      if (left <= 0 || !messenger.isValid()) this.stop();
    });
  }
}
