export { formatChain, parseChain, spellChain } from "./chain.js";
export { type HeyOptions, type OutputMode, parseOptions } from "./options.js";
export { formatReply } from "./output.js";
export { type HeyCommand, parseHey } from "./parse.js";
export { exitCode, isErrorReply, lookUpFailure } from "./replies.js";
export { runHey, type Send } from "./run.js";
export { quoteWord, splitLine } from "./words.js";
