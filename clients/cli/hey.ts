// The `hey` command. Shell scripts run it in loops, so it loads as little as it can.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { refName } from "../../proto/codecs/entry-ref.js";
import { B_REF_TYPE } from "../../proto/constants/types.js";
import { parseOptions } from "../../proto/hey/options.js";
import { formatReply } from "../../proto/hey/output.js";
import { parseHey } from "../../proto/hey/parse.js";
import { exitCode, lookUpFailure } from "../../proto/hey/replies.js";
import type { BMessage } from "../../proto/message.js";
import { ScriptError } from "../sdk/errors.js";
import { heyOnce } from "../sdk/one-shot.js";
import { parseDuration } from "./duration.js";
import { complain, write } from "./output.js";

const usage = `Usage: hey [-s] [-o] [--timeout TIME] SESSION [let PATH do] VERB [PATH] [to VALUE]
           [with NAME=VALUE [and NAME=VALUE]...]

Sends a scripting message to a Behest session, and prints the reply.

  SESSION   a name, a signature or an id; "behest ls" lists them
  VERB      get, set, do, count, create, delete, getsuites, quit, save, load,
            a code of up to four characters, or a verb that the target names
  PATH      PROPERTY [INDEX | -INDEX | NAME | "[FROM to END]"] [of PATH]
  VALUE     text, a number, true, false, or bool(), int8() to int64(), float(),
            double(), BPoint(x,y), BRect(l,t,r,b), rgb_color(r,g,b,a), file(path)

  -s              print nothing
  -o              print the result alone
  --timeout TIME  give up after 500ms, 2s or 1m; 0 never does (default 30s)

  hey Editor get Title of Window 0
  hey Editor do MenuItem New of Menu File of MenuBar of Window 0

BEHEST_URL, BEHEST_TOKEN and BEHEST_TIMEOUT say where the server is, and how to call it.
`;

/** Takes our one addition to Haiku's options out of the words before the session. */
function takeTimeout(words: string[]): number | undefined {
  const at = words.findIndex((word) => !/^-[so]$/i.test(word));
  const [isOption, attached] = /^--timeout(?:=(.*))?$/.exec(words[at] ?? "") ?? [];
  const taken = isOption ? words.splice(at, attached === undefined ? 2 : 1) : [];
  const text = isOption ? (attached ?? taken[1] ?? "") : process.env.BEHEST_TIMEOUT || undefined;
  return text === undefined ? undefined : parseDuration(text);
}

/** As on Haiku, a file need not exist, but its folder must. The server cannot know that. */
function checkFiles(argv: string[]): void {
  if (!argv.some((word) => /file[([]/i.test(word))) return;
  for (const ref of parseHey(argv).message.findAll("refs", B_REF_TYPE)) {
    const file = refName(ref as Uint8Array);
    if (!existsSync(dirname(file))) throw new Error(`file(${file}): No such folder.`);
  }
}

/** An error reply is an answer like any other. */
async function ask(session: string, argv: string[], timeout?: number): Promise<BMessage> {
  try {
    return (await heyOnce(session, argv, { timeout })).reply;
  } catch (error) {
    if (error instanceof ScriptError && error.reply) return error.reply;
    throw error;
  }
}

/** Resolves to the exit code. */
export async function hey(args: readonly string[]): Promise<number> {
  try {
    const words = [...args];
    const timeout = takeTimeout(words);
    const { help, mode, app, argv } = parseOptions(words);
    if (help || app === undefined) {
      (help ? process.stdout : process.stderr).write(usage);
      return help ? 0 : 1;
    }
    if (/^--url\b/.test(app)) throw new Error("It has no --url. Set BEHEST_URL to the server.");
    checkFiles(argv);
    const reply = await ask(app, argv, timeout);
    const failure = lookUpFailure(reply);
    if (failure !== undefined) complain("hey", failure);
    write(formatReply(reply, mode));
    return exitCode(reply);
  } catch (error) {
    complain("hey", error);
    return 1;
  }
}
