// behest wait and watch.
import type { Command } from "commander";
import { codeName } from "../../proto/hey/codes.js";
import { bodyToJson } from "../../proto/envelope/json.js";
import type { Condition, EventType, SessionEvent } from "../sdk/index.js";
import {
  countArgument,
  durationArgument,
  sessionCommand,
  targetFrom,
  withClient,
} from "./command.js";
import { print, printable } from "./output.js";

interface WaitOptions {
  url?: string;
  equals?: string;
  not?: string;
  contains?: string;
  count?: number;
  gone?: boolean;
  sent?: string;
  since?: number | "previous";
  timeout?: number;
}

function conditionFrom(words: string[], options: WaitOptions): Condition {
  const { equals, not, contains, sent, since, count, gone } = options;
  const hasTest = (equals ?? not ?? contains) !== undefined;
  const kinds = [hasTest, count !== undefined, gone, sent !== undefined].filter(Boolean);
  if (kinds.length > 1 || (sent === undefined) === (words.length === 0)) {
    throw new Error("Give a path, alone or with a value, --count or --gone; or else --sent CODE.");
  }
  if (sent !== undefined) return { sent, since };
  const target = targetFrom(words);
  if (hasTest) return { property: target, equals, not, contains };
  if (count !== undefined) return { count: target, equals: count };
  return gone ? { gone: target } : { exists: target };
}

const waitExamples = `
Examples:
  behest wait Editor Window Settings
  behest wait Editor Window Settings --gone
  behest wait Editor Title of Window 0 --equals Notes --timeout 10s
  behest wait Editor --sent save --since previous`;

export function waitCommand(): Command {
  const since = (text: string) => (text === "previous" ? text : countArgument(text));
  return sessionCommand("wait", "wait for an object, a value or a message")
    .argument("[path...]", "an object that must exist, or a property, in hey's words")
    .option("--equals <value>", "until the property has this value")
    .option("--not <value>", "until the property has another value")
    .option("--contains <value>", "until the property's text or list holds this")
    .option("--count <number>", "until the path counts this many", countArgument)
    .option("--gone", "until the object is gone")
    .option("--sent <code>", "until a control sends a message with this code")
    .option(
      "--since <event>",
      'accept one sent after this event, or by the "previous" request',
      since,
    )
    .option("--timeout <time>", "such as 500ms, 2s or 1m (default: 5s)", durationArgument)
    .addHelpText("after", waitExamples)
    .action((session: string, words: string[], options: WaitOptions) =>
      withClient(options, async (client) => {
        const condition = conditionFrom(words, options);
        await client.session(session).wait({ ...condition, timeout: options.timeout });
      }),
    );
}

function detailsOf(event: SessionEvent): string {
  switch (event.type) {
    case "invoked":
      return codeName(event.message.what);
    case "fault":
      return event.detail;
    case "gap":
      return `${event.missed} events were missed`;
    case "ended":
      return event.reason;
    default: {
      const name = event.name === undefined ? "" : ` ${JSON.stringify(event.name)}`;
      const state = event.type === "changed" ? ` ${JSON.stringify(event.state)}` : "";
      return `${event.class}${name} (Object ${event.object})${state}`;
    }
  }
}

interface WatchOptions {
  url?: string;
  after?: number;
  types?: EventType[];
  json?: boolean;
}

export function watchCommand(): Command {
  const types = (text: string) => text.split(",");
  return sessionCommand("watch", "print a session's events until it ends")
    .option("--after <event>", "start after this event; 0 is all that is kept", countArgument)
    .option("--types <list>", "only these of invoked, created, changed, removed, fault", types)
    .option("--json", "print one JSON object a line")
    .action((session: string, options: WatchOptions) =>
      withClient(options, async (client) => {
        for await (const event of client.session(session).events(options)) {
          if (options.json) print(JSON.stringify(bodyToJson(event)));
          else print(`${event.id} ${event.type} ${printable(detailsOf(event))}`);
        }
      }),
    );
}
