import { B_UNTYPED_WINDOW } from "../../../../proto/constants/windows.js";
import { type ArchiveField, field, ignored } from "../archive/field.js";
import { readChildren } from "../view/view.archive.js";
import { typeOf } from "./feel.js";
import type { BWindow } from "./window.js";

/** BeOS went by the look and the feel where an archive had them, whatever its type said. */
const type: ArchiveField<BWindow> = {
  write(window, out) {
    const found = typeOf(window.look(), window.feel());
    if (found === B_UNTYPED_WINDOW) out.addInts("_type", found);
  },
  read(input) {
    const found = input.number("_type");
    if (found && !input.has("_wlook") && !input.is("BAlert")) input.set("type", found);
  },
};

const sizeLimits: ArchiveField<BWindow> = {
  write(window, out) {
    const { min, max } = window.getSizeLimits();
    out.addFloats("_sizel", min.width, min.height, max.width, max.height);
  },
  read(input) {
    const limits = input.numbers("_sizel");
    if (limits.length !== 4) return;
    // Haiku's app_server raises the least size of 0 to 1.
    if (limits.slice(0, 2).some((side) => side > 1)) input.set("minSize", limits.slice(0, 2));
    input.set("maxSize", limits.slice(2));
  },
};

export const windowArchive: ArchiveField<BWindow>[] = [
  field("_frame", "frame"),
  field("_title", "title", { always: true }),
  field("_wlook", "look"),
  field("_wfeel", "feel"),
  field("_flags", "flags"),
  field("_wspace", "workspaces", { always: true }),
  type,
  ignored("_zoom"),
  sizeLimits,
  field("_pulse", "pulseRate"),
  { write: (window, out) => out.nest("_views", window.topView().children()), finish: readChildren },
];
