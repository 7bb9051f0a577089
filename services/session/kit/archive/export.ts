import type { BMessage } from "../../../../proto/message.js";
import type { BArchivable } from "../app/archivable.js";
import { STATE_FIELD } from "../app/looper.archive.js";
import { registeredClasses } from "../describe/build.js";
import type { KitClass } from "../describe/class-info.js";
import { Copy } from "../describe/copy.js";
import { FORMAT_VERSION } from "../describe/format-version.js";
import type { Desktop } from "../desktop/desktop.js";
import type { Steps } from "../desktop/steps.js";
import { VERSION_FIELD } from "./field.js";
import { ArchiveReader } from "./reader.js";
import { archiveInSteps } from "./write.js";

/** An object of a session as a file holds it. The application's has the session's state too. */
export function* exportArchive(
  desktop: Desktop,
  object: BArchivable = desktop.app(),
): Steps<BMessage> {
  const archive = yield* desktop.runSteps(archiveInSteps(object));
  archive.addInt32(VERSION_FIELD, FORMAT_VERSION);
  if (object !== desktop.app()) return archive;
  const copy = yield* Copy.open(desktop, new ArchiveReader(kitClassIn).read(archive));
  const state = yield* copy.missingState();
  return state.length > 0 ? archive.addString(STATE_FIELD, JSON.stringify(state)) : archive;
}

/** The copy must not run the application's code. Our archives name the kit's class last. */
function kitClassIn(archive: BMessage): KitClass | undefined {
  const type = registeredClasses().get(archive.findAll("class").at(-1) as string);
  return type?.description.abstract ? undefined : type;
}
