// The fields of handlers, loopers and the application.
import { B_INT32_TYPE } from "../../../../proto/constants/types.js";
import {
  type ArchiveField,
  constant,
  field,
  ignored,
  nested,
  OWN_PREFIX,
} from "../archive/field.js";
import { classOf, isInstance } from "../describe/class-info.js";
import type { BApplication } from "./application.js";
import type { BHandler } from "./handler.js";
import type { BLooper } from "./looper.js";

const PORT_CAPACITY = 200;
const NORMAL_PRIORITY = 10;
const WINDOWS_FIELD = `${OWN_PREFIX}windows`;
/** What a whole session's archive holds of a document's `state`. */
export const STATE_FIELD = `${OWN_PREFIX}state`;

/** A window and the application have a name too, though it is no key of theirs. */
const name: ArchiveField<BHandler> = {
  write(handler, out) {
    const text = handler.archivedName();
    if (text !== null) out.message.addString("_name", text);
  },
  read: (input) => input.set("name", input.text("_name")),
};

export const handlerArchive: ArchiveField<BHandler>[] = [name];

const priority: ArchiveField<BLooper> = {
  ...ignored("_prio"),
  write(looper, out) {
    // On Haiku, an alert has no thread until it is asked.
    if (!isInstance(looper, "BAlert")) out.addInts("_prio", NORMAL_PRIORITY);
  },
};

export const looperArchive: ArchiveField<BLooper>[] = [
  constant("_port_cap", B_INT32_TYPE, PORT_CAPACITY),
  priority,
];

const windows: ArchiveField<BApplication> = {
  ...nested(WINDOWS_FIELD, "windows"),
  write(app, out) {
    const lasting = app.windows().filter((window) => !classOf(window).transient);
    out.nest(WINDOWS_FIELD, lasting);
  },
};

export const applicationArchive: ArchiveField<BApplication>[] = [
  field("mime_sig", "signature", { always: true }),
  field("_pulse", "pulseRate", { always: true }),
  windows,
  ignored(STATE_FIELD),
];
