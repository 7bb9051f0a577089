// Reads a document's text, JSON or YAML, however an editor saved it.
import type { Steps } from "../../kit/host.js";
import { cleanText, decodeText } from "./decode.js";
import { looksLikeJson, readJson } from "./json.js";
import { type DocumentText, refuse } from "./source.js";
import { readYaml } from "./yaml.js";

export { decodeText } from "./decode.js";
export type { DocumentText } from "./source.js";

/** Throws a StatusError that names the line and the cause. */
export function* readDocumentText(source: Uint8Array | string): Steps<DocumentText> {
  const text = unfenced(typeof source === "string" ? cleanText(source) : decodeText(source));
  if (text.startsWith("{\\rtf")) refuse("The file is rich text (RTF). Save it as plain text.");
  return yield* looksLikeJson(text) ? readJson(text) : readYaml(text);
}

/** Blanks the Markdown fence around a pasted example. The lines keep their numbers. */
function unfenced(text: string): string {
  const [opening, lead = ""] = /^(\s*)```\w* *(?=\n)/.exec(text) ?? [];
  const body = text.trimEnd();
  return opening && body.endsWith("\n```") ? lead + body.slice(opening.length, -3) : text;
}
