// What a failure leaves behind: the last requests in its message, and a picture and a tree on disk.
import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { type Session, SessionGoneError } from "../sdk/index.js";
import { journalOf, unrecorded } from "./journal.js";
import { requestText } from "./request-text.js";
import { appendTo, type Failure } from "./stack.js";
import { treeText } from "./tree-text.js";

const PATIENCE = { timeout: 5000 };

const slug = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);

/** A path as a person would type it here. */
export function shortPath(file: string): string {
  const relative = path.relative("", file);
  return relative.startsWith("..") ? file : relative;
}

export async function writeTo(file: string, content: string | Uint8Array): Promise<string> {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
  return shortPath(file);
}

const folders = new WeakMap<Session, string>();
const taken = new Set<string>();

/** A folder for this session alone, named after its test, or else after the `occasion`. */
export function folderFor(session: Session, occasion: string): string {
  let folder = folders.get(session);
  if (folder !== undefined) return folder;
  const { file = "", title = occasion } = journalOf(session).test ?? {};
  const root = process.env.BEHEST_FAILURES || "behest-failures";
  const stem = path.resolve(root, slug(path.relative("", file)), slug(title) || "test");
  folder = stem;
  for (let number = 2; taken.has(folder); number++) folder = `${stem}-${number}`;
  taken.add(folder);
  folders.set(session, folder);
  return folder;
}

async function saveState(session: Session, folder: string): Promise<string[]> {
  const call = unrecorded(session);
  const lines = [];
  try {
    const tree = await call("tree", {}, PATIENCE);
    await writeTo(path.join(folder, "tree.json"), `${JSON.stringify(tree, null, 2)}\n`);
    lines.push(`Tree:       ${await writeTo(path.join(folder, "tree.txt"), treeText(tree))}`);
    const { bytes } = await call("screenshot", {}, PATIENCE);
    lines.push(`Screenshot: ${await writeTo(path.join(folder, "screenshot.png"), bytes)}`);
  } catch (error) {
    const why = error instanceof SessionGoneError ? "the session has ended." : String(error);
    lines.push(`No screenshot was saved: ${why}`);
  }
  return lines;
}

/** Adds a session's story to a failure, unless an assertion has done so already. */
export async function explain(failure: Failure, session: Session, occasion: string): Promise<void> {
  const heading = `Last requests to session ${session.reference}:`;
  if (failure.message.includes(heading)) return;
  const requests = journalOf(session).requests.map(requestText);
  const listed = (requests.length > 0 ? requests : ["(none)"]).map((line) => `  ${line}`);
  const saved = await saveState(session, folderFor(session, occasion));
  appendTo(failure, [heading, ...listed, "", ...saved].join("\n"));
}
