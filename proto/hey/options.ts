/** `result` is `-o` and `silent` is `-s`. */
export type OutputMode = "plain" | "result" | "silent";

export interface HeyOptions {
  readonly help: boolean;
  readonly mode: OutputMode;
  /** A session's name, signature or id. Undefined where the line has none. */
  readonly app: string | undefined;
  /** The words after the app, where `-s` and `-o` are ordinary words. */
  readonly argv: string[];
}

/** Splits a whole command line, without the program's name, at the app. */
export function parseOptions(argv: readonly string[]): HeyOptions {
  const firstWord = argv.findIndex((word) => !/^(-[soh]|--help)$/i.test(word));
  const count = firstWord < 0 ? argv.length : firstWord;
  const options = argv.slice(0, count).map((option) => option.toLowerCase());
  return {
    help: options.includes("-h") || options.includes("--help"),
    mode: options.includes("-s") ? "silent" : options.includes("-o") ? "result" : "plain",
    app: argv[count],
    argv: argv.slice(count + 1),
  };
}
