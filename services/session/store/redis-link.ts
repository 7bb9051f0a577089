import { Redis } from "ioredis";
import { B_BAD_DATA, B_DEVICE_FULL, B_NO_INIT } from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import { type ScriptName, scripts } from "./redis-scripts.js";

export type Argument = string | number;

export interface LinkListener {
  up(): void;
  /** What was under way may or may not have been done. */
  down(failure: StatusError): void;
}

/** The connection to Redis. While it is down it fails at once, and it never sends anything twice. */
export class RedisLink {
  /** Without the password that the URL may hold. */
  readonly place: string;
  readonly #redis: Redis;
  readonly #listener: LinkListener;
  readonly #watchdog: NodeJS.Timeout;
  #lastError = "not connected";
  #sent = 0;
  #answered = 0;

  constructor(url: string, timeoutMs: number, listener: LinkListener) {
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
      throw new Error("--redis takes a URL such as redis://127.0.0.1:6379.");
    }
    this.place = `Redis at ${new URL(url).host}`;
    this.#listener = listener;
    this.#redis = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      connectTimeout: timeoutMs,
      // For the handshake, which the watchdog does not see.
      commandTimeout: 10 * timeoutMs,
      // After a failover the same name may lead to a new primary.
      reconnectOnError: ({ message }) => message.includes("READONLY"),
      retryStrategy: (tries) => Math.min(50 * tries, 500),
    });
    this.#watchdog = setTimeout(() => this.#checkPulse(), timeoutMs).unref();
    for (const { name, lua } of scripts) {
      this.#redis.defineCommand(`behest_${name}`, { lua, numberOfKeys: 0 });
    }
    this.#redis.on("error", (error: Error) => (this.#lastError = error.message));
    this.#redis.on("close", () => listener.down(this.unavailable()));
    this.#redis.on("ready", () => {
      this.#lastError = "the connection was lost";
      listener.up();
    });
  }

  get isUp(): boolean {
    return this.#redis.status === "ready";
  }

  /** Resolves after the first try, whatever came of it. The tries go on. */
  async connect(): Promise<void> {
    await this.#redis.connect().catch(() => undefined);
  }

  async run<Reply>(script: ScriptName, values: readonly Argument[]): Promise<Reply> {
    if (!this.isUp) throw this.unavailable();
    const commands = this.#redis as unknown as Record<
      `behest_${ScriptName}`,
      (values: readonly Argument[]) => Promise<Reply>
    >;
    if (this.#sent++ === this.#answered) this.#watchdog.refresh();
    try {
      return await commands[`behest_${script}`](values);
    } catch (error) {
      const { message, name } = error as Error;
      if (/\bOOM\b/.test(message)) {
        throw new StatusError(B_DEVICE_FULL, `${this.place} is full: it has reached maxmemory.`);
      }
      if (name === "ReplyError" && message.includes("WRONGTYPE")) throw this.#damaged();
      const saysWhy = name === "ReplyError" || message.includes("timed out");
      const failure = this.unavailable(saysWhy ? message : undefined);
      this.#listener.down(failure);
      throw failure;
    } finally {
      this.#answered++;
      this.#watchdog.refresh();
    }
  }

  unavailable(reason = this.#lastError): StatusError {
    return new StatusError(B_NO_INIT, `${this.place} is unavailable (${reason}).`);
  }

  close(): void {
    clearTimeout(this.#watchdog);
    this.#redis.disconnect();
  }

  /**
   * Only silence counts, since a burst of commands may rightly take long. It looks again after the
   * socket has been read, in case it was this process that stood still.
   */
  #checkPulse(): void {
    const answered = this.#answered;
    if (answered === this.#sent) return;
    setImmediate(() => {
      if (answered === this.#answered) this.#redis.stream.destroy(new Error("it does not answer"));
    });
  }

  #damaged(): StatusError {
    return new StatusError(B_BAD_DATA, `${this.place} holds a key of the wrong type.`);
  }
}
