import { Command, InvalidArgumentError, Option } from "commander";
import { parseDuration } from "../clients/cli/duration.js";
import { print } from "../clients/cli/output.js";
import { DEFAULT_PORT } from "../proto/protocol.js";
import type { Server, ServerOptions } from "../services/session/index.js";
import { defaultDataFolder } from "./data-folder.js";

const SHUTDOWN_DEADLINE_MS = 10_000;

/** `--log-level` is also BEHEST_LOG_LEVEL. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`BEHEST_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** May be given several times. In its variable, commas separate the values. */
function listSetting(flags: string, description: string): Option {
  const option = setting(flags, `${description} (repeatable)`);
  return option.argParser((value, earlier: string[] | undefined) => {
    const isVariable = value === process.env[option.envVar ?? ""];
    return [...(earlier ?? []), ...(isVariable ? value.split(",").filter(Boolean) : [value])];
  });
}

/** `--limit sessions=100 --limit rate=500`, or both with a comma between them. */
function limitSetting(): Option {
  const option = setting("--limit <name=number>", "change a limit (repeatable)");
  return option.argParser((text, earlier: Record<string, number> | undefined) => {
    const settings = { ...earlier };
    for (const pair of text.split(",").filter(Boolean)) {
      const [, name, value] = /^\s*(\w+)=(\d+)\s*$/.exec(pair) ?? [];
      if (!name) throw new InvalidArgumentError("Write it like sessions=100.");
      settings[name] = Number(value);
    }
    return settings;
  });
}

function duration(flags: string, description: string): Option {
  return setting(flags, description).argParser((text) => (text ? parseDuration(text) : ""));
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Use a number from 0 to 65535.");
}

/** Each flag is the member of {@link ServerOptions} with the same name. */
export function serveCommand(
  onStart?: (server: Server, options: ServerOptions) => Promise<void>,
): Command {
  const levels = ["silent", "fatal", "error", "warn", "info", "debug", "trace"];
  const options = [
    setting("--host <address>", "where to listen; any but loopback needs a token").default(
      "127.0.0.1",
    ),
    setting("--port <number>", "0 picks a free one").argParser(parsePort).default(DEFAULT_PORT),
    setting("--data <folder>", "where sessions are stored (default: the user's data directory)"),
    setting("--redis <url>", "store sessions in this Redis, as one node of a cluster"),
    setting("--advertise <url>", "where the other nodes reach this one"),
    duration("--lease <time>", "how long a silent node keeps its sessions (default: 5s)"),
    duration("--unload-after <time>", "when an idle stored session leaves memory (default: 10m)"),
    duration("--expire-after <time>", "when an idle ephemeral session is closed (default: 30m)"),
    listSetting("--app <file>", "host the application that this module exports"),
    setting("--token <token>", "the operator's token, which requests must then carry"),
    listSetting("--allow-origin <origin>", "let the pages of this origin call the server"),
    listSetting("--trust-proxy <address>", "believe X-Forwarded-* from this address or range"),
    setting("--base-path <path>", "the path that a proxy serves it under"),
    limitSetting(),
    setting("--renderer <url>", "paint in this `behest renderer`, not on a thread of our own"),
    setting("--log-level <level>", "what goes to standard error").choices(levels).default("warn"),
  ];
  const command = new Command("serve").description("run the server");
  for (const option of options) command.addOption(option);
  return command.action(async (given: ServerOptions) => {
    // The other commands start faster without the server's modules.
    const { startServer } = await import("../services/session/index.js");
    const server = await startServer({ ...given, data: given.data || defaultDataFolder() });
    takeOverProcess(server);
    print(`Behest is serving at ${server.url}`);
    await onStart?.(server, given);
  });
}

function takeOverProcess(server: Server): void {
  // One application's slip must not cost every other session its life.
  process.on("uncaughtException", (error) => server.reportStray(error));
  process.on("unhandledRejection", (error) => server.reportStray(error));
  // Reporting that the log's reader has gone would only raise the same error again.
  process.stderr.on("error", () => undefined);

  // Exits outright, since an application may have left a timer running.
  const stop = () => {
    setTimeout(() => process.exit(1), SHUTDOWN_DEADLINE_MS);
    void server.close().then(() => process.exit(0));
  };
  process.once("SIGINT", stop).once("SIGTERM", stop);
}
