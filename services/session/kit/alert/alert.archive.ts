import { type ArchiveField, field } from "../archive/field.js";
import type { ArchiveInput } from "../archive/input.js";
import type { BAlert } from "./alert.js";

/** How many shortcuts Haiku archives, whatever the count of buttons. */
const KEY_COUNT = 3;

const isButton = (view: ArchiveInput): boolean => /^_b\d+_$/.test(view.name() ?? "");

/** BeOS put them all in one background view, and Haiku puts them straight into the window. */
const parts: ArchiveField<BAlert> = {
  read(input) {
    const holder = input.takePart("_master_") ?? input;
    const views = holder.views().splice(0);
    const buttons = views.filter(isButton);
    const numberOf = (button: ArchiveInput): number => parseInt(button.name()?.slice(2) ?? "");
    buttons.sort((a, b) => numberOf(a) - numberOf(b));
    input.set(
      "buttons",
      buttons.map((button) => button.text("_label") ?? " "),
    );
    for (const view of views) {
      if (view.name() === "_tv_") input.set("text", input.text("_text") ?? view.text("_text"));
      else if (view.name() !== "TAlertView" && !isButton(view)) input.views().push(view);
    }
  },
};

const shortcuts: ArchiveField<BAlert> = {
  write(alert, out) {
    const keys = alert.buttonShortcuts();
    for (let index = 0; keys.length > 0 && index < KEY_COUNT; index++) {
      const code = keys[index]?.charCodeAt(0) || 0;
      out.message.addInt8("_but_key", code < 0x80 ? code : 0);
    }
  },
  read(input) {
    const keys = input
      .numbers("_but_key")
      .map((code) => (code > 0 ? String.fromCharCode(code) : ""));
    input.set("shortcuts", keys.slice(0, keys.findLastIndex(Boolean) + 1));
  },
};

export const alertArchive: ArchiveField<BAlert>[] = [
  field("_text", "text", { always: true }),
  field("_atype", "type", { always: true }),
  field("_but_width", "buttonWidth", { always: true }),
  shortcuts,
  parts,
];
