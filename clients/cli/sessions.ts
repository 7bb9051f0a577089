// behest open, fork, ls and close.
import { statSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import type { CreatedSession } from "../../proto/protocol.js";
import { BehestError, type CreateParams } from "../sdk/index.js";
import { clientCommand, readInput, sessionCommand, withClient } from "./command.js";
import { columns, complain, print, printJson } from "./output.js";

interface OpenOptions {
  url?: string;
  name?: string;
  resource?: string;
  ephemeral?: boolean;
  json?: boolean;
}

/** A word that is no file, and does not look like one, names an app. */
async function sourceOf(word: string): Promise<CreateParams> {
  const isFile = statSync(word, { throwIfNoEntry: false })?.isFile() ?? false;
  if (!isFile && !/^-$|[/\\]|\.(json|ya?ml|msg|rsrc|[cm]?[jt]s)$/.test(word)) return { app: word };
  if (/\.[cm]?[jt]s$/.test(word)) {
    throw new Error(`The server runs only the code it starts with: behest serve --app ${word}`);
  }
  return { bytes: await readInput(word), fileName: word === "-" ? undefined : path.basename(word) };
}

export function openCommand(): Command {
  return clientCommand("open", "make a session from a file or an app, and print its name")
    .argument(
      "<file|app>",
      "a document, an archive, a .rsrc file, - for standard input, or an app's name",
    )
    .option("--name <name>", "the session's name (default: from the document, file or app)")
    .option("--resource <name|id>", "which archive of a .rsrc file")
    .option("--ephemeral", "do not store the session")
    .option("--json", "print the whole reply, tokens included")
    .action((word: string, options: OpenOptions) =>
      withClient(options, async (client) => {
        const source = await sourceOf(word);
        const { name, resource, ephemeral } = options;
        const params = { ...source, name, resource, ephemeral };
        const created = await client.call("create", params).catch((error: unknown) => {
          const isInFile = error instanceof BehestError && error.status === 400 && source.fileName;
          throw isInFile ? new Error(`${word}: ${error.message}`) : error;
        });
        announce(created, options);
      }),
    );
}

export function forkCommand(): Command {
  return sessionCommand("fork", "make an independent copy of a session, and print its name")
    .option("--name <name>", "the copy's name (default: the original's with a suffix)")
    .option("--ephemeral", "do not store the copy")
    .option("--json", "print the whole reply, tokens included")
    .action((session: string, options: OpenOptions) =>
      withClient(options, async (client) => {
        const { name, ephemeral } = options;
        announce(await client.session(session).call("fork", { name, ephemeral }), options);
      }),
    );
}

function announce(created: CreatedSession, { json }: OpenOptions): void {
  for (const warning of created.warnings) complain("behest", `warning: ${warning}`);
  if (json) printJson(created);
  else print(created.name);
}

export function lsCommand(): Command {
  return clientCommand("ls", "list the sessions")
    .option("--apps", "list the apps that can be opened instead")
    .option("--json", "print JSON")
    .action((options: { url?: string; apps?: boolean; json?: boolean }) =>
      withClient(options, async (client) => {
        if (options.apps) {
          const apps = await client.apps();
          return options.json ? printJson(apps) : apps.forEach(print);
        }
        const sessions = await client.sessions();
        if (options.json) return printJson(sessions);
        const rows = sessions.map(({ name, id, signature }) => [name, id, signature]);
        print(columns([["NAME", "ID", "SIGNATURE"], ...rows]));
      }),
    );
}

export function closeCommand(): Command {
  return clientCommand("close", "end sessions, without asking their applications")
    .argument("<session...>", "names or ids; a signature means the oldest session that has it")
    .action((sessions: string[], options: { url?: string }) =>
      withClient(options, async (client) => {
        await Promise.all(sessions.map((session) => client.session(session).call("close", {})));
      }),
    );
}
