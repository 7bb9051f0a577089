// behest click, type and press. Each prints the codes of the messages that controls sent.
import { type Command, InvalidArgumentError, Option } from "commander";
import { codeName } from "../../proto/hey/codes.js";
import type { InputAction, Modifier, MouseButton } from "../sdk/index.js";
import { sessionCommand, targetFrom, withClient } from "./command.js";
import { print } from "./output.js";

interface KeyOptions {
  url?: string;
  target?: string;
}

interface ClickOptions {
  url?: string;
  at?: [number, number];
  button?: MouseButton;
  double?: boolean;
  modifiers?: Modifier[];
}

const TARGET_HELP = "focus this view first; one argument, so quote it";

function perform(
  session: string,
  options: { url?: string },
  actions: InputAction[],
): Promise<void> {
  return withClient(options, async (client) => {
    const { invoked } = await client.session(session).input(actions);
    for (const { what } of invoked) print(`invoked ${codeName(what)}`);
  });
}

function pointArgument(text: string): [number, number] {
  const [, x, y] = /^(-?\d+(?:\.\d+)?), ?(-?\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (x === undefined) throw new InvalidArgumentError("Write a point like 10,20.");
  return [Number(x), Number(y)];
}

export function clickCommand(): Command {
  const buttons = ["primary", "secondary", "tertiary"];
  return sessionCommand("click", "click an object, as a person would")
    .argument("[target...]", "hey's words, such as: View ok of Window 0")
    .option("--at <x,y>", "a point in the target, or without one on the screen", pointArgument)
    .addOption(new Option("--button <button>", "which button").choices(buttons))
    .option("--double", "click twice")
    .option("--modifiers <keys>", "hold keys such as Shift+Command", (text) => text.split(/[+,]/))
    .action((session: string, words: string[], options: ClickOptions) => {
      const { at, button, modifiers, double } = options;
      if (words.length === 0 && !at) throw new Error("Give a target, or --at X,Y.");
      const target = words.length > 0 ? targetFrom(words) : undefined;
      const clicks = double ? 2 : undefined;
      return perform(session, options, [{ type: "click", target, at, button, modifiers, clicks }]);
    });
}

export function typeCommand(): Command {
  return sessionCommand("type", "type text into the view that has the focus")
    .argument("<text>", "one argument, so quote it")
    .option("--target <path>", TARGET_HELP)
    .showHelpAfterError(`Quote the text, and the path: --target 'View name of Window 0'`)
    .action((session: string, text: string, options: KeyOptions) =>
      perform(session, options, [{ type: "type", text, target: options.target }]),
    );
}

export function pressCommand(): Command {
  return sessionCommand("press", "press keys, one after another")
    .argument("<key...>", "such as Enter, Shift+Tab or Command+O")
    .option("--target <path>", TARGET_HELP)
    .action((session: string, keys: string[], options: KeyOptions) => {
      const target = (index: number) => (index === 0 ? options.target : undefined);
      const actions = keys.map((key, index) => ({
        type: "press" as const,
        key,
        target: target(index),
      }));
      return perform(session, options, actions);
    });
}
