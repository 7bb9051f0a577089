// What a test's session can be made from.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FAULT_PREFIX } from "../../proto/protocol.js";
import type { AppClass } from "../../services/session/index.js";
import { Client, type CreatedSession, type CreateParams, Session } from "../sdk/index.js";
import { explain } from "./evidence.js";
import { unrecorded } from "./journal.js";
import { type ServerChoice, type Venue, venueFor } from "./server.js";

type Origin =
  /** A hosted app's name, an app's class, or a module that exports one by default. */
  | { app: string | URL | AppClass }
  | { document: object | string }
  /** A document, an archive or a `.rsrc` file. */
  | { file: string | URL; resource?: string | number }
  | { fork: Template | Session };

export type Source = Origin &
  ServerChoice & {
    /** Stops the session's clock, so that only `session.clock.advance()` moves it. */
    paused?: boolean;
  };

export type OpenSession = Session & CreatedSession;

const pathOf = (file: string | URL): string =>
  file instanceof URL ? fileURLToPath(file) : path.resolve(file);

async function importApp(file: string): Promise<AppClass> {
  if (!existsSync(file)) throw new Error(`Cannot load the app ${file}: there is no such file.`);
  return ((await import(pathToFileURL(file).href)) as { default: AppClass }).default;
}

async function appName(app: string | URL | AppClass, { server }: Venue): Promise<string> {
  if (typeof app === "string" && !/[/\\]|\.[cm]?[jt]s$/.test(app)) return app;
  if (typeof app !== "function") {
    const file = pathOf(app);
    // `behest serve --app` names an app after its file.
    return server ? server.addApp(await importApp(file)) : path.parse(file).name;
  }
  if (server) return server.addApp(app);
  const advice = `Start it with "--app FILE", and give that file or its name here.`;
  throw new Error(`A running server cannot be sent the class ${app.name}. ${advice}`);
}

async function paramsFor(origin: Origin, venue: Venue): Promise<CreateParams> {
  if ("app" in origin) return { app: await appName(origin.app, venue) };
  if ("document" in origin) return { document: origin.document };
  if (!("file" in origin)) throw new TypeError(`Give one of "app", "document", "file" and "fork".`);
  const file = pathOf(origin.file);
  return { bytes: await readFile(file), fileName: path.basename(file), resource: origin.resource };
}

/** A fork lives on the server of its original. */
export function choiceOf(source: Source): ServerChoice {
  return "fork" in source && source.fork instanceof Template ? source.fork.choice : source;
}

export async function openSource(
  source: Source,
  client: Client,
  venue: Venue,
): Promise<OpenSession> {
  let session: OpenSession;
  if (!("fork" in source)) {
    session = await client.createSession({ ...(await paramsFor(source, venue)), ephemeral: true });
  } else if (source.fork instanceof Session) {
    session = await source.fork.fork({ ephemeral: true });
  } else {
    return source.fork.forkFor(client, source.paused);
  }
  const fault = session.warnings.find((warning) => warning.startsWith(FAULT_PREFIX));
  if (fault !== undefined) {
    await session.close();
    throw new Error(`The session failed to start. ${fault}`);
  }
  if (source.paused) await session.clock.pause();
  return session;
}

type SetUp = (session: OpenSession) => unknown;

/** A session that is set up once, when the first test asks for a fork of it. */
export class Template {
  readonly choice: ServerChoice;
  readonly #source: Source;
  readonly #setUp: SetUp;
  #made: Promise<{ client: Client; session: OpenSession }> | undefined;

  constructor(source: Source, setUp: SetUp) {
    this.choice = choiceOf(source);
    this.#source = source;
    this.#setUp = setUp;
  }

  async forkFor(client: Client, paused = this.#source.paused): Promise<OpenSession> {
    const { session } = await (this.#made ??= this.#make());
    const fork = await client.session(session.id).fork({ ephemeral: true });
    if (!paused) await unrecorded(fork)("clock", { paused: false });
    return fork;
  }

  /** Frees it on a remote server, which would otherwise keep it until it expires. */
  async close(): Promise<void> {
    const making = this.#made;
    this.#made = undefined;
    const made = await making?.catch(() => undefined);
    await made?.session.close();
    made?.client.close();
  }

  async #make(): Promise<{ client: Client; session: OpenSession }> {
    const venue = await venueFor(this.choice);
    const client = new Client(venue.address);
    let session: OpenSession | undefined;
    try {
      session = await openSource(this.#source, client, venue);
      await this.#setUp(session);
      // Its timers must not make a late fork differ from an early one.
      await session.clock.pause();
      return { client, session };
    } catch (error) {
      if (session && error instanceof Error) await explain(error, session, "template");
      await session?.close();
      client.close();
      throw error;
    }
  }
}

export function template(source: Source, setUp: SetUp): Template {
  return new Template(source, setUp);
}
