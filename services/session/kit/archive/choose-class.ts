// Finds the nearest class that we have for an archive.
import { registeredClasses } from "../describe/build.js";
import { classInfo, inherits, type KitClass } from "../describe/class-info.js";
import type { ArchiveInput } from "./input.js";

/** Be's classes that the kit lacks, and those that do their job best. */
const STAND_INS = new Map([
  ["BPictureButton", "BButton"],
  ["BListItem", "BStringItem"],
]);

/** A program's subclass often names only itself, but its fields show what it derives from. */
const SIGNS: readonly (readonly [className: string, ...fields: string[]])[] = [
  ["BApplication", "mime_sig"],
  ["BAlert", "_atype"],
  ["BWindow", "_wlook"],
  ["BWindow", "_title", "_frame"],
  ["BTextControl", "_a_text"],
  ["BMenuField", "_divide"],
  ["BTextView", "_trect"],
  ["BOutlineListView", "_l_full_items"],
  ["BListView", "_lv_type"],
  ["BTabView", "_but_width"],
  ["BSlider", "_sdelay"],
  ["BColorControl", "_csize"],
  ["BScrollBar", "_range", "_orient"],
  ["BPopUpMenu", "_layout", "_dyn_label", "_radio"],
  ["BMenu", "_layout", "_rsize_to_fit"],
  ["BMenuBar", "_rsize_to_fit"],
  ["BStringView", "_text", "_align"],
  ["BButton", "_e_on"],
  ["BButton", "_default"],
  ["BControl", "_frame", "_msg"],
  ["BView", "_frame"],
  ["BStringItem", "_li_expanded"],
  ["BMenuItem", "_submenu"],
  ["BMenuItem", "_label", "_msg"],
];

/** What an archive becomes where nothing else fits. Any other base stands for itself. */
const PLAINEST = new Map([...STAND_INS, ["BArchivable", "BView"]]);

const depthOf = (type: KitClass): number => classInfo(type).chain.length;

function classesNamed(names: readonly string[], base: string): KitClass[] {
  return names.flatMap((name) => {
    const type = registeredClasses().get(STAND_INS.get(name) ?? name);
    return type && !type.description.abstract && inherits(classInfo(type), base) ? type : [];
  });
}

function guesses({ message }: ArchiveInput): string[] {
  // Haiku writes these even where they are false.
  const shows = (name: string): boolean =>
    ["_radio", "_dyn_label"].includes(name) ? !!message.findBool(name) : message.has(name);
  return SIGNS.flatMap(([className, ...fields]) => (fields.every(shows) ? className : []));
}

/** The `class` field may list a class and its bases in either order. */
export function chooseClass(input: ArchiveInput, base: string): KitClass {
  const names = [...new Set(input.texts("class"))];
  const [named] = classesNamed(names, base).sort((a, b) => depthOf(b) - depthOf(a));
  const unknown = names.filter((name) => !registeredClasses().has(name));
  if (named && unknown.length === 0) return named;

  const [guess] = classesNamed(guesses(input), base);
  const type = named ?? guess ?? registeredClasses().get(PLAINEST.get(base) ?? base);
  if (!type) throw new TypeError(`The class ${base} is not registered.`);
  const heading = unknown.length > 0 ? "Unknown classes" : "Classes out of place";
  const subjects = unknown.length > 0 ? unknown : [input.mention()];
  for (const name of subjects) input.warn(`${heading}, opened as ${type.description.name}`, name);
  return type;
}
