export { formatChain, parseChain } from "./chain.js";
export { formatReply } from "./output.js";
export { type HeyCommand, parseHey } from "./parse.js";
export { exitCode } from "./replies.js";
export { runHey, type Send } from "./run.js";
export { quoteWord, splitLine } from "./words.js";
