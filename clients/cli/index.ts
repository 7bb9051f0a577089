import type { Command } from "commander";
import { exportCommand } from "./export.js";
import { clickCommand, pressCommand, typeCommand } from "./input.js";
import { msgCommand } from "./msg.js";
import { closeCommand, forkCommand, lsCommand, openCommand } from "./sessions.js";
import { shotCommand } from "./shot.js";
import { treeCommand } from "./tree.js";
import { waitCommand, watchCommand } from "./watching.js";

/** The commands of `behest` that need none of the server's code. */
export function clientCommands(): Command[] {
  return [
    openCommand(),
    forkCommand(),
    exportCommand(),
    lsCommand(),
    closeCommand(),
    treeCommand(),
    clickCommand(),
    typeCommand(),
    pressCommand(),
    waitCommand(),
    watchCommand(),
    shotCommand(),
    msgCommand(),
  ];
}
