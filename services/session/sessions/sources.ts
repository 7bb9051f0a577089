// What a session can be made from.
import path from "node:path";
import { B_BAD_VALUE, B_ERROR, B_NAME_NOT_FOUND } from "../../../proto/constants/status.js";
import { isPlainObject } from "../../../proto/json.js";
import type { CreateParams } from "../../../proto/protocol.js";
import { StatusError } from "../../../proto/status.js";
import { listNames } from "../../../proto/suggest.js";
import {
  type BApplication,
  bareApplication,
  buildApplication,
  documentFromArchive,
  type Snapshot,
  type Steps,
  ValueError,
} from "../kit/host.js";
import type { AppClass, Apps } from "./apps.js";
import { findArchive, type FoundArchive, isBeFile } from "./archive-file.js";
import { messageOf, ProblemError } from "./problem.js";
import { readDocumentText } from "./source-text/index.js";

export interface Source {
  /** The session's name, unless the caller gives one. A suffix settles a clash. */
  name: string;
  /** Set where the application's code is not ours. */
  app?: string;
  /** Runs with the new session's desktop current. */
  build: () => BApplication;
  /** The state that it is brought to once it has launched. */
  snapshot?: Snapshot;
  /** `build` may add to them. */
  warnings?: string[];
}

/** A session that has run before. `App` is the class of its hosted application, if it has one. */
export function snapshotSource(
  { name, app }: Pick<Source, "name" | "app">,
  snapshot: Snapshot,
  App: AppClass | undefined,
): Source {
  const build = () => (App && app !== undefined ? new App() : bareApplication(snapshot));
  return { name, app, build, snapshot };
}

export function* sourceFrom(params: CreateParams, apps: Apps): Steps<Source> {
  const { document, app, archive, bytes, resource, fileName } = params;
  if ([document, app, archive, bytes].filter((source) => source !== undefined).length !== 1) {
    const choices = `"document", "app", "archive" and "bytes"`;
    throw new StatusError(B_BAD_VALUE, `Give exactly one of ${choices}.`);
  }
  const beFile = archive ?? (bytes && isBeFile(bytes) ? bytes : undefined);
  if (beFile) return archiveSource(findArchive(beFile, resource), fileName);
  if (resource !== undefined) {
    throw new StatusError(B_BAD_VALUE, `"resource" picks an archive, but this is no .rsrc file.`);
  }
  if (app !== undefined) return appSource(app, apps);
  return yield* documentSource(bytes ?? document, fileName);
}

function archiveSource(found: FoundArchive, fileName?: string): Source {
  const { archive } = found;
  const named = found.name ?? (fileName === undefined ? undefined : path.parse(fileName).name);
  const { document, warnings } = documentFromArchive(archive, named ?? "Untitled");
  const name = named ?? archive.findString("_title") ?? archive.findString("_name") ?? "";
  return { name, warnings, build: () => buildApplication(document, (line) => warnings.push(line)) };
}

function* documentSource(given: unknown, fileName?: string): Steps<Source> {
  const isText = typeof given === "string" || given instanceof Uint8Array;
  const text = isText ? yield* readDocumentText(given) : undefined;
  yield;
  const document = text ? text.document : given;
  const warnings: string[] = [];
  const build = () => {
    try {
      return buildApplication(document, (line) => warnings.push(line));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const line = text?.lineOf(error.path);
      const detail = line === undefined ? error.message : `Line ${line}: ${error.message}`;
      throw new ProblemError(error.status, detail, { status: 400, path: [...error.path], line });
    }
  };
  return { name: documentName(document, fileName), build, warnings };
}

function documentName(document: unknown, fileName?: string): string {
  const { name, signature } = isPlainObject(document) ? document : {};
  if (typeof name === "string") return name;
  if (fileName !== undefined) return path.parse(fileName).name;
  return typeof signature === "string" ? signature.replace(/^.*\/(x-vnd\.)?/i, "") : "";
}

function appSource(name: string, apps: Apps): Source {
  const App = apps.get(name);
  if (!App) {
    const present = apps.size > 0 ? `The server has: ${listNames([...apps.keys()])}.` : "";
    const hint = present || "The server has none: start it with --app FILE.";
    throw new StatusError(B_NAME_NOT_FOUND, `No app ${JSON.stringify(name)}. ${hint}`);
  }
  const build = () => {
    try {
      return new App();
    } catch (error) {
      const detail = `The app "${name}" failed to start: ${messageOf(error)}`;
      throw new ProblemError(B_ERROR, detail, { status: 500 }, { cause: error });
    }
  };
  return { name, app: name, build };
}
