import { Command, Option } from "commander";
import {
  flattenMessage,
  isFlattenedMessage,
  unflattenMessage,
} from "../../proto/codecs/flat/index.js";
import { messageFromJson, messageToJson } from "../../proto/codecs/json.js";
import { printMessage } from "../../proto/codecs/print.js";
import type { BMessage } from "../../proto/message.js";
import { readInput } from "./command.js";
import { write } from "./output.js";

const writers = {
  json: (message: BMessage) => `${JSON.stringify(messageToJson(message), null, 2)}\n`,
  flat: flattenMessage,
  text: printMessage,
};

function messageIn(bytes: Uint8Array): BMessage {
  const text = isFlattenedMessage(bytes) ? "" : new TextDecoder().decode(bytes);
  return /^\s*\{/.test(text) ? messageFromJson(JSON.parse(text)) : unflattenMessage(bytes);
}

export function msgCommand(): Command {
  const form = new Option("--to <form>", "what to write on standard output");
  return new Command("msg")
    .description("convert a flattened or JSON message; needs no server")
    .argument("<file>", "a message, or - for standard input")
    .addOption(form.choices(Object.keys(writers)).default("text"))
    .action(async (file: string, { to }: { to: keyof typeof writers }) => {
      const bytes = await readInput(file);
      try {
        write(writers[to](messageIn(bytes)));
      } catch (cause) {
        throw new Error(`${file}: ${(cause as Error).message}`, { cause });
      }
    });
}
