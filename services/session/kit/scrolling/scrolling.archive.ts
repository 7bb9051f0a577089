// The fields of scroll bars and scroll views.
import { type ArchiveField, field } from "../archive/field.js";
import type { BScrollView } from "./scroll-view.js";

const always = { always: true };

/** Two keys in one field. */
function pair(name: string, ...keys: [string, string]): ArchiveField {
  return {
    write: (_bar, out) => out.addFloats(name, ...keys.map((key) => out.valueOf(key) as number)),
    read: (input) => keys.forEach((key, index) => input.set(key, input.numbers(name)[index])),
  };
}

export const scrollBarArchive: ArchiveField[] = [
  pair("_range", "min", "max"),
  pair("_steps", "smallStep", "largeStep"),
  field("_val", "value", always),
  field("_orient", "orientation", always),
  field("_prop", "proportion", always),
];

/** BeOS put the target first, and Haiku puts it after the bars. */
const parts: ArchiveField<BScrollView> = {
  write: (view, out) => out.addFlag("_no_target_", view.target() === null),
  read(input) {
    input.set("horizontal", !!input.takePart("_HSB_"));
    input.set("vertical", !!input.takePart("_VSB_"));
    if (!input.flag("_no_target_")) input.set("target", input.takeView()?.node("BView"));
  },
};

export const scrollViewArchive: ArchiveField<BScrollView>[] = [field("_style", "border"), parts];
