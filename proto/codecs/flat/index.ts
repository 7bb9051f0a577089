// Flattened BMessages. We read Haiku's, R5's and Dano's, and write Haiku's.
export { flattenMessage } from "./haiku-writer.js";
export { isFlattenedMessage, unflattenMessage } from "./unflatten.js";
