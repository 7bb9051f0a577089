// behest export.
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { type Command, Option } from "commander";
import type { Session } from "../sdk/index.js";
import { sessionCommand, withClient } from "./command.js";
import { print } from "./output.js";

const FORMATS = ["yaml", "json", "archive"] as const;
type Format = (typeof FORMATS)[number];

interface ExportOptions {
  url?: string;
  output?: string;
  format?: Format;
  target?: string;
}

const BY_EXTENSION = new Map<string, Format>([
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".json", "json"],
  [".msg", "archive"],
]);

function formatOf(file: string, { format, target }: ExportOptions): Format {
  const extension = path.extname(file).toLowerCase();
  const chosen = format ?? BY_EXTENSION.get(extension);
  if (!chosen && extension) {
    const known = [...BY_EXTENSION.keys()].join(", ");
    throw new Error(`Cannot tell the format from ${extension}. Use --format, or one of: ${known}.`);
  }
  if (target === undefined) return chosen ?? "yaml";
  if ((chosen ?? "archive") === "archive") return "archive";
  throw new Error("A document holds the whole session. --target needs --format archive.");
}

async function contentOf(
  session: Session,
  format: Format,
  target: string | undefined,
): Promise<string | Uint8Array> {
  if (format === "archive") return session.archive({ target });
  if (format === "yaml") return session.document({ format });
  return `${JSON.stringify(await session.document(), null, 2)}\n`;
}

export function exportCommand(): Command {
  const formats = new Option("--format <format>", "default: by the file's extension, else yaml");
  return sessionCommand("export", "save a session as a document or a Be archive")
    .argument("[file]", "where to write (default: standard output)")
    .option("-o, --output <file>", "the same as [file]")
    .addOption(formats.choices(FORMATS))
    .option("--target <path>", "archive one object, in hey's words")
    .action((session: string, named: string | undefined, options: ExportOptions) =>
      withClient(options, async (client) => {
        const file = options.output ?? named ?? "-";
        const format = formatOf(file, options);
        if (format === "archive" && file === "-" && process.stdout.isTTY) {
          throw new Error("An archive is binary. Name a file for it, such as session.msg.");
        }
        const content = await contentOf(client.session(session), format, options.target);
        if (file === "-") return void process.stdout.write(content);
        await writeFile(file, content);
        print(file);
      }),
    );
}
