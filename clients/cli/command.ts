// What the commands that talk to a server share.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { Command, InvalidArgumentError, Option } from "commander";
import { quoteWord } from "../../proto/hey/index.js";
import { Client } from "../sdk/index.js";
import { parseDuration } from "./duration.js";

export function clientCommand(name: string, description: string): Command {
  const url = new Option("--url <url>", "the server (default: this machine)").env("BEHEST_URL");
  return new Command(name).description(description).addOption(url);
}

export function sessionCommand(name: string, description: string): Command {
  return clientCommand(name, description).argument("<session>", "a name, a signature or an id");
}

/** Runs `work` with a client for the command's server, and closes it afterwards. */
export async function withClient(
  { url }: { url?: string },
  work: (client: Client) => Promise<void>,
): Promise<void> {
  const client = new Client({ url: url || undefined });
  try {
    await work(client);
  } finally {
    client.close();
  }
}

/** A path comes word by word, as for hey, or whole in one argument. */
export function targetFrom(words: readonly string[]): string {
  return words.length === 1 ? (words[0] ?? "") : words.map(quoteWord).join(" ");
}

export function durationArgument(text: string): number {
  try {
    return parseDuration(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

export function countArgument(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Use a whole number.");
}

/** `-` is standard input. */
export async function readInput(file: string): Promise<Buffer> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "there is no such file." : message;
    throw new Error(`Cannot read ${file}: ${reason}`, { cause });
  }
}
