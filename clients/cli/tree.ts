import type { Command } from "commander";
import type { TreeNode } from "../sdk/index.js";
import { sessionCommand, withClient } from "./command.js";
import { columns, print, printJson } from "./output.js";

const LONGEST_TEXT = 32;

function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}

function summaryOf({ class: className, name, label, enabled, focused, state }: TreeNode): string {
  const texts = [...new Set([name, label])].flatMap((text) => (text ? quoted(text) : []));
  const marks = [
    state.hidden === true && "hidden",
    !enabled && "disabled",
    focused && "focused",
    state.marked === true && "marked",
    typeof state.value === "number" && state.value !== 0 && `value ${state.value}`,
  ].filter(Boolean);
  return [className, ...texts, ...(marks.length > 0 ? [`(${marks.join(", ")})`] : [])].join(" ");
}

function rowsOf(node: TreeNode, depth = 0): string[][] {
  const row = ["  ".repeat(depth) + summaryOf(node), node.specifier];
  return [row, ...node.children.flatMap((child) => rowsOf(child, depth + 1))];
}

export function treeCommand(): Command {
  return sessionCommand("tree", "show every object, with the words that address it in hey")
    .option("--json", "print the whole tree, with frames and state")
    .action((session: string, options: { url?: string; json?: boolean }) =>
      withClient(options, async (client) => {
        const tree = await client.session(session).tree();
        if (options.json) printJson(tree);
        else print(columns(rowsOf(tree)));
      }),
    );
}
