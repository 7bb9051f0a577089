// Sessions that last as long as a test, and that explain its failure.
import { type CallOptions, Client, type CreateParams } from "../sdk/index.js";
import { explain } from "./evidence.js";
import { journalOf } from "./journal.js";
import { type RunningTest, type TestContext, testOf } from "./runner.js";
import { type ServerChoice, type Venue, venueFor } from "./server.js";
import { choiceOf, type OpenSession, openSource, type Source } from "./sources.js";
import { dropOwnFrames, type Failure, withOwnStack } from "./stack.js";

/** A client whose sessions, and their forks, are ephemeral and end with the test. */
export class TestClient extends Client {
  readonly #test: RunningTest;
  readonly #venue: Venue;
  readonly #sessions = new Set<OpenSession>();

  constructor(test: RunningTest, venue: Venue) {
    super(venue.address);
    this.#test = test;
    this.#venue = venue;
    test.onEnd((failure) => this.#finish(failure));
  }

  override async createSession(params: CreateParams, options?: CallOptions): Promise<OpenSession> {
    return this.#adopt(await super.createSession({ ephemeral: true, ...params }, options));
  }

  async open(source: Source): Promise<OpenSession> {
    try {
      return this.#adopt(await openSource(source, this, this.#venue));
    } catch (error) {
      throw withOwnStack(error);
    }
  }

  #adopt(session: OpenSession): OpenSession {
    if (this.#sessions.has(session)) return session;
    this.#sessions.add(session);
    journalOf(session).test = this.#test;
    const fork = session.fork.bind(session);
    session.fork = async (...args) => this.#adopt(await fork(...args));
    return session;
  }

  /** Closing its session would make such an assertion as `toBeGone()` true. */
  #takeUnawaited(): Error | undefined {
    const sets = [...this.#sessions].map((session) => journalOf(session).waiting);
    const [first] = sets.flatMap((waiting) => [...waiting]);
    for (const waiting of sets) waiting.clear();
    return first?.();
  }

  async #finish(failure: Failure | undefined): Promise<void> {
    const unawaited = failure ? undefined : this.#takeUnawaited();
    if (failure) {
      dropOwnFrames(failure);
      for (const session of this.#sessions) await explain(failure, session, this.#test.title);
    }
    // The test may have closed the client, and an ephemeral session expires anyway.
    await Promise.allSettled([...this.#sessions].map((session) => session.close()));
    this.close();
    if (unawaited) throw unawaited;
  }
}

export async function testClient(
  context: TestContext,
  choice: ServerChoice = {},
): Promise<TestClient> {
  return new TestClient(testOf(context), await venueFor(choice));
}

/** A fresh session for this test alone. */
export async function openSession(context: TestContext, source: Source): Promise<OpenSession> {
  const test = testOf(context);
  return await new TestClient(test, await venueFor(choiceOf(source))).open(source);
}

export interface SessionFixtures {
  client: TestClient;
  session: OpenSession;
}

type Use<T> = (value: T) => Promise<void>;

interface FixtureFunctions {
  client: (context: Extract<TestContext, { task: object }>, use: Use<TestClient>) => Promise<void>;
  session: (context: { client: TestClient }, use: Use<OpenSession>) => Promise<void>;
}

/** For vitest's `test.extend()`, which reads the names that these functions destructure. */
export function fixtures(source: Source): FixtureFunctions {
  return {
    client: async ({ task, onTestFinished }, use) =>
      use(await testClient({ task, onTestFinished }, choiceOf(source))),
    session: async ({ client }, use) => use(await client.open(source)),
  };
}
