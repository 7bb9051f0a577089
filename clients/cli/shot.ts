// behest shot.
import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { countArgument, sessionCommand, targetFrom, withClient } from "./command.js";
import { print } from "./output.js";

interface ShotOptions {
  url?: string;
  output?: string;
  scale?: number;
  bare?: boolean;
}

export function shotCommand(): Command {
  return sessionCommand("shot", "save a PNG of the screen, a window or a view")
    .argument("[path...]", "a window or a view, in hey's words (default: the screen)")
    .option("-o, --output <file>", "where to write; - is standard output (default: SESSION.png)")
    .option("--scale <number>", "1, 2 or 3", countArgument)
    .option("--bare", "leave out a window's border and tab")
    .action((session: string, words: string[], options: ShotOptions) =>
      withClient(options, async (client) => {
        const [path, named] = splitFileName(words);
        const file = options.output ?? named ?? `${session.replace(/[^\p{L}\p{N}_-]+/gu, "-")}.png`;
        const png = await client.session(session).screenshot({
          target: path.length > 0 ? targetFrom(path) : undefined,
          scale: options.scale,
          decorated: !options.bare,
        });
        if (file === "-") return void process.stdout.write(png);
        await writeFile(file, png);
        print(file);
      }),
    );
}

/** `behest shot Editor out.png` plainly names a file, while `Window photo.png` names a window. */
function splitFileName(words: string[]): [path: string[], file?: string] {
  return words.length === 1 && /^\S+\.png$/i.test(words[0] ?? "") ? [[], words[0]] : [words];
}
