import { isPlainObject } from "../../../proto/json.js";
import type { BApplication } from "./app/application.js";
import { build } from "./describe/build.js";
import { mismatch } from "./describe/value-type.js";

/** Makes the application that a document describes. Call it inside `desktop.launch()`. */
export function buildApplication(document: unknown): BApplication {
  if (!isPlainObject(document)) throw mismatch('a document: an object with "windows"', document);
  const node = { ...document };
  // Editors find the JSON Schema by this key.
  delete node.$schema;
  return build(node, ["BApplication"], "BApplication") as BApplication;
}
