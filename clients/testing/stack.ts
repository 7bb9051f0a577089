// Makes errors point at the test's own line.
import path from "node:path";
import { fileURLToPath } from "node:url";

/** An error, or the plain object that vitest has made of one. */
export interface Failure {
  message: string;
  stack?: string;
}

/** Where an assertion was written. */
export interface Site {
  readonly file: string;
  readonly line: number;
  /** The stack's lines, from that place outwards. */
  readonly frames: readonly string[];
}

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/;
const ownFolders = ["./", "../sdk/"].map((folder) =>
  fileURLToPath(new URL(folder, import.meta.url)),
);

function placeOf(frame: string): Pick<Site, "file" | "line"> | undefined {
  const [, file, line] = FRAME.exec(frame) ?? [];
  if (file === undefined) return undefined;
  const found = file.startsWith("file:") ? fileURLToPath(file) : path.normalize(file);
  return { file: found, line: Number(line) };
}

function isUsers(frame: string): boolean {
  const file = placeOf(frame)?.file;
  if (!file || !path.isAbsolute(file) || file.split(path.sep).includes("node_modules"))
    return false;
  return file.includes(".test.") || !ownFolders.some((folder) => file.startsWith(folder));
}

export function callSite(): Site {
  const lines = new Error().stack?.split("\n") ?? [];
  const frames = lines.slice(Math.max(1, lines.findIndex(isUsers)));
  return { file: path.resolve("test"), line: 0, ...placeOf(frames[0] ?? ""), frames };
}

/** A request's error was made in the socket's callback, whose stack does not lead to the test. */
export function withOwnStack(error: unknown): unknown {
  if (error instanceof Error && "problem" in error) Error.captureStackTrace(error);
  return error;
}

/** Takes away the frames above the user's first. */
export function dropOwnFrames(failure: Failure): void {
  const lines = failure.stack?.split("\n") ?? [];
  const [top, users] = [lines.findIndex((line) => /^\s+at /.test(line)), lines.findIndex(isUsers)];
  if (users > top) failure.stack = lines.toSpliced(top, users - top).join("\n");
}

/** Some reporters print the message, and others the stack, which starts with a copy of it. */
export function appendTo(failure: Failure, text: string): void {
  const { message, stack } = failure;
  const longer = `${message.trimEnd()}\n\n${text}\n`;
  // A DOMException's message has no setter.
  Object.defineProperty(failure, "message", { value: longer, writable: true, configurable: true });
  if (stack === undefined) return;
  const isCopied = message !== "" && stack.includes(message);
  failure.stack = isCopied
    ? stack.replace(message, () => longer)
    : stack.replace(/$/m, () => `\n\n${text}\n`);
}
