// Reads the README and the docs: their headings, links and fenced blocks.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import Slugger from "github-slugger";
import { root } from "./programs.js";

export interface Block {
  /** Such as `docs/http.md:42`. */
  place: string;
  /** Such as `docs/http.md#input`. */
  section: string;
  language: string;
  code: string;
  /** The last line of text before it. */
  lead: string;
}

export interface Page {
  file: string;
  text: string;
  anchors: string[];
  links: string[];
  blocks: Block[];
}

const FENCE_OR_HEADING = /^```(\w*)\n([^]*?)^```$|^#+ (.*)$/gm;

export function readPage(file: string): Page {
  const text = readFileSync(path.join(root, file), "utf8");
  const slugger = new Slugger();
  const anchors: string[] = [];
  const blocks: Block[] = [];
  for (const { 1: language, 2: code, 3: heading, index } of text.matchAll(FENCE_OR_HEADING)) {
    if (heading) {
      anchors.push(slugger.slug(heading));
      continue;
    }
    const before = text.slice(0, index).split("\n");
    const [place, section] = [`${file}:${before.length}`, `${file}#${anchors.at(-1)}`];
    blocks.push({ place, section, language, code, lead: before.findLast(Boolean) ?? "" });
  }
  const prose = text.replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  const links = [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return { file, text, anchors, links, blocks };
}

export const docs = readdirSync(path.join(root, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => readPage(`docs/${name}`));

export const manual = [readPage("README.md"), readPage("examples/README.md"), ...docs];

/** A block without a language shows output. Any other runs, unless a comment says why it cannot. */
export const examplesOf = ({ blocks }: Page): Block[] =>
  blocks.filter(({ language, lead }) => language && !/^<!-- Not run: .+ -->$/.test(lead));
