// Completes hey's words. Paths run from the leaf outwards, so objects are offered whole.
import { verbs } from "../../../../proto/hey/parse.js";
import { splitLine } from "../../../../proto/hey/words.js";
import type { PropertyRow } from "../../../../proto/property-info.js";
import type { TreeNode } from "../../../../proto/tree.js";
import { walk } from "../../common/nodes.js";
import { allows } from "./suites.js";

export interface Completion {
  /** The whole line once it is taken. */
  line: string;
  text: string;
  note: string;
}

const MOST = 40;

const fits = (text: string, typed: string) => text.toLowerCase().startsWith(typed.toLowerCase());

function objectsFor(head: string, typed: string, tree: TreeNode): Completion[] {
  const named = ({ name, label }: TreeNode) =>
    [name, label].some((text) => fits(text ?? "", typed));
  return [...walk(tree)]
    .filter((node) => node.specifier && (fits(node.specifier, typed) || named(node)))
    .map((node) => ({ line: head + node.specifier, text: node.specifier, note: node.class }));
}

/** One object of each class, whose suites then speak for the class. */
export function samplesOf(tree: TreeNode): TreeNode[] {
  return [...new Map([...walk(tree)].map((node) => [node.class, node])).values()];
}

/** `suites` holds the rows of each class that is known so far. */
export function complete(
  line: string,
  tree: TreeNode,
  suites: ReadonlyMap<string, readonly PropertyRow[]>,
): Completion[] {
  const [, head, verb = "", rest = ""] = /^(\s*(\S+)\s+)(.*)$/s.exec(line) ?? [];
  if (head === undefined) {
    const names = [...verbs.keys(), "let"].filter((name) => fits(name, line.trim()));
    return names.map((text) => ({ line: `${text} `, text, note: "verb" }));
  }
  const command = verbs.get(verb.toLowerCase()) ?? 0;
  const rowsOf = (name: string) => (suites.get(name) ?? []).filter((row) => allows(row, command));
  const [, step, property = "", path = ""] = /^((\w+)\s+of\s+)(.*)$/is.exec(rest) ?? [];
  const found: Completion[] = [];
  if (step !== undefined) {
    const isOffered = ({ note }: Completion) =>
      !suites.has(note) || rowsOf(note).some(({ name }) => name === property);
    found.push(...objectsFor(head + step, path, tree).filter(isOffered));
  }
  for (const className of suites.keys()) {
    for (const { name, usage } of rowsOf(className).filter((row) => fits(row.name, rest))) {
      const tail = className === tree.class ? " " : " of ";
      found.push({ line: head + name + tail, text: name + tail.trimEnd(), note: usage });
    }
  }
  found.sort((a, b) => a.text.localeCompare(b.text));
  if (!/^(get|set|count|create)$/i.test(verb)) found.unshift(...objectsFor(head, rest, tree));
  const distinct = new Map(found.map((each) => [each.line, each]));
  distinct.delete(line);
  return [...distinct.values()].slice(0, MOST);
}

/** The words of a line, without the `hey SESSION` that a pasted command starts with. */
export function commandWords(line: string): string[] {
  const words = splitLine(line);
  if (words[0] !== "hey") return words;
  const session = words.findIndex((word, index) => index > 0 && !word.startsWith("-"));
  return words.slice(session + 1);
}
