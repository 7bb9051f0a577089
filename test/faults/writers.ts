// Concurrent writers that type numbered words. Typing twice shows, as setting a value twice would not.
import { setTimeout as delay } from "node:timers/promises";
import { expect, vi } from "vitest";
import { Client, type Session, type SessionEvent } from "../../clients/sdk/index.js";

const PAGE = "View page of Window 0";
const document = {
  windows: [
    {
      class: "BWindow",
      frame: [50, 50, 450, 350],
      children: [{ class: "BTextView", name: "page", frame: [0, 0, 400, 300] }],
    },
  ],
};
const PIPELINED = 3;
const PATIENCE_MS = 25_000;
/** Keeps a writer that is being refused from taking the processor from the servers. */
const BACKOFF_MS = 20;

/** BEHEST_FAULT_ROUNDS=100 makes a long run. */
export function rounds(usually: number): number {
  return Number(process.env.BEHEST_FAULT_ROUNDS) || usually;
}

class Writer {
  readonly acknowledged: string[] = [];
  readonly failures: unknown[] = [];
  readonly done: Promise<unknown>;
  isStopped = false;
  #count = 0;

  constructor(
    readonly session: string,
    readonly name: string,
    readonly isSdk: boolean,
    type: (text: string) => Promise<unknown>,
  ) {
    this.done = Promise.all(Array.from({ length: isSdk ? PIPELINED : 1 }, () => this.#write(type)));
  }

  async #write(type: (text: string) => Promise<unknown>): Promise<void> {
    while (!this.isStopped) {
      const word = `${this.name}${++this.#count}`;
      try {
        await type(`${word}\n`);
        this.acknowledged.push(word);
      } catch (error) {
        this.failures.push(error);
        await delay(BACKOFF_MS);
      }
    }
  }
}

/** One round's sessions, each with two SDK writers, a REST writer and a watcher. */
export class Load {
  readonly #url: string;
  readonly #clients: Client[] = [];
  readonly #writers: Writer[] = [];
  readonly #heard = new Map<string, SessionEvent[]>();

  constructor(url: string) {
    this.#url = url;
  }

  /** Makes a session on this server, which is then its owner. */
  async add(serverUrl: string): Promise<void> {
    const session = await this.#client(serverUrl).createSession({ document });
    await session.click(PAGE);
    const { id } = session;
    const watcher = this.#client().session(id);
    void this.#watch(watcher);
    await watcher.describe();
    for (const name of ["a", "b"]) {
      const handle = this.#client().session(id);
      this.#writers.push(new Writer(id, name, true, (text) => handle.type(text)));
    }
    this.#writers.push(new Writer(id, "r", false, (text) => this.#typeOverRest(id, text)));
  }

  /** Resolves when every writer has had this many more words acknowledged. */
  async progress(words: number): Promise<void> {
    const goals = this.#writers.map(
      (writer) => [writer, writer.acknowledged.length + words] as const,
    );
    const isThere = () => goals.every(([writer, goal]) => writer.acknowledged.length >= goal);
    await vi.waitUntil(isThere, { timeout: PATIENCE_MS, interval: 5 });
  }

  sdkFailures(): unknown[] {
    return this.#writers.flatMap(({ isSdk, failures }) => (isSdk ? failures : []));
  }

  /** Stops the writers, checks what they left, and gives the texts and the number of words. */
  async verify(): Promise<{ texts: Map<string, string>; acknowledged: number }> {
    for (const writer of this.#writers) writer.isStopped = true;
    await Promise.all(this.#writers.map(({ done }) => done));
    const texts = await textsOf(this.#url, this.#heard.keys());
    for (const [id, text] of texts) {
      const words = text.split("\n").slice(0, -1);
      expect(words.length, "nothing is applied twice").toBe(new Set(words).size);
      expect(
        words.filter((word) => !/^[abr]\d+$/.test(word)),
        "nothing is half applied",
      ).toEqual([]);
      for (const { acknowledged } of this.#writers.filter(({ session }) => session === id)) {
        const own = new Set(acknowledged);
        const inOrder = acknowledged.toSorted((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
        expect(
          words.filter((word) => own.has(word)),
          "nothing is lost or out of order",
        ).toEqual(inOrder);
      }
      await this.#verifyEvents(id, text);
    }
    return { texts, acknowledged: this.#writers.flatMap((each) => each.acknowledged).length };
  }

  close(): void {
    for (const writer of this.#writers) writer.isStopped = true;
    for (const client of this.#clients) client.close();
  }

  /** No number is used twice or skipped unannounced, and no event shows a text that was then lost. */
  async #verifyEvents(id: string, text: string): Promise<void> {
    const { lastEvent } = await this.#client().session(id).describe();
    const events = this.#heard.get(id) ?? [];
    await vi.waitFor(() => expect(events.at(-1)?.id).toBe(lastEvent), PATIENCE_MS);
    let last = 0;
    for (const event of events) {
      expect(event.id).toBe((last += event.type === "gap" ? event.missed : 1));
      const shown = event.type === "changed" ? event.state.text : undefined;
      if (typeof shown === "string") expect(text.startsWith(shown)).toBe(true);
    }
  }

  async #watch(session: Session): Promise<void> {
    const events: SessionEvent[] = [];
    this.#heard.set(session.reference, events);
    try {
      for await (const event of session.events({ after: 0 })) events.push(event);
    } catch {
      // Closing its client ends it. Ending sooner leaves events missing, which is checked.
    }
  }

  async #typeOverRest(id: string, text: string): Promise<void> {
    const response = await fetch(`${this.#url}/v1/sessions/${id}/input`, {
      method: "POST",
      body: JSON.stringify({ actions: [{ type: "type", text }] }),
    });
    const body = await response.text();
    if (!response.ok) throw new Error(body);
  }

  #client(url = this.#url): Client {
    const client = new Client({ url });
    this.#clients.push(client);
    return client;
  }
}

async function textsOf(url: string, ids: Iterable<string>): Promise<Map<string, string>> {
  const client = new Client({ url });
  const read = async (id: string) => {
    const { children } = await client.session(id).tree();
    const { text = "" } = children?.[0]?.children?.[0]?.state ?? {};
    return [id, text as string] as const;
  };
  return new Map(await Promise.all([...ids].map(read)).finally(() => client.close()));
}

/** Runs the rounds, each with new sessions, and at the end reads all their texts once more. */
export async function runRounds(
  url: string,
  count: number,
  round: (load: Load, index: number) => Promise<void>,
): Promise<void> {
  const allTexts = new Map<string, string>();
  let total = 0;
  for (let index = 0; index < count; index++) {
    const load = new Load(url);
    try {
      await round(load, index);
      const { texts, acknowledged } = await load.verify();
      for (const [id, text] of texts) allTexts.set(id, text);
      total += acknowledged;
    } finally {
      load.close();
    }
  }
  expect(await textsOf(url, allTexts.keys())).toEqual(allTexts);
  if (rounds(0))
    process.stderr.write(`${count} rounds: ${total} acknowledged writes, all found once.\n`);
}
