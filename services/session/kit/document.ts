import { isPlainObject } from "../../../proto/json.js";
import type { BApplication } from "./app/application.js";
import { build } from "./describe/build.js";
import { checkFormatVersion } from "./describe/format-version.js";
import { applyState } from "./describe/live-state.js";
import { mismatch, within } from "./describe/value-type.js";
import { currentDesktop } from "./desktop/ambient.js";

/** Makes the application that a document describes. Call it inside `desktop.launch()`. */
export function buildApplication(
  document: unknown,
  warn: (warning: string) => void = () => undefined,
): BApplication {
  if (!isPlainObject(document)) throw mismatch('a document: an object with "windows"', document);
  const { version, state, ...node } = document;
  checkFormatVersion(version, "document");
  // Editors find the JSON Schema by this key.
  delete node.$schema;
  const app = build(node, ["BApplication"], "BApplication") as BApplication;
  if (state) within("state", () => applyState(currentDesktop(), state)).forEach(warn);
  return app;
}
