import * as C from "../../../../proto/constants/commands.js";
import * as I from "../../../../proto/constants/input.js";
import { B_NOT_CLOSABLE } from "../../../../proto/constants/windows.js";
import type { BMessage } from "../../../../proto/message.js";
import type { What } from "../../../../proto/what.js";
import type { BHandler } from "../app/handler.js";
import type { BWindow } from "./window.js";

/** A key with its modifiers, in a form that can be compared. */
export type Chord = `${number} ${string}`;

export const CHORD_KEYS =
  I.B_SHIFT_KEY | I.B_COMMAND_KEY | I.B_CONTROL_KEY | I.B_OPTION_KEY | I.B_MENU_KEY;

export function chordOfKey(key: string, modifiers: number): Chord {
  return `${modifiers & CHORD_KEYS} ${key.toUpperCase()}`;
}

/** A shortcut implies Command, unless it says `B_NO_COMMAND_KEY`. */
export function chordOfShortcut(key: string, modifiers: number): Chord {
  const implied =
    modifiers & I.B_NO_COMMAND_KEY ? modifiers & ~I.B_COMMAND_KEY : modifiers | I.B_COMMAND_KEY;
  return chordOfKey(key, implied);
}

/** Something with shortcuts of its own, such as a menu bar. */
export interface ShortcutSource {
  /** Returns whether the chord was one of its own. */
  triggerShortcut(chord: Chord): boolean;
}

const command = (key: string): Chord => chordOfShortcut(key, 0);

const EDITING = new Map([
  [command("X"), C.B_CUT],
  [command("C"), C.B_COPY],
  [command("V"), C.B_PASTE],
  [command("A"), C.B_SELECT_ALL],
  [command("Z"), C.B_UNDO],
  [chordOfShortcut("Z", I.B_SHIFT_KEY), C.B_REDO],
]);

/** A window's shortcuts: its menus', those added by hand, and those that every window has. */
export class Shortcuts {
  readonly #window: BWindow;
  readonly #sources = new Set<ShortcutSource>();
  /** Null takes away one that every window has. */
  readonly #own = new Map<Chord, { message: BMessage | What; target: BHandler | null } | null>();

  constructor(window: BWindow) {
    this.#window = window;
  }

  add(chord: Chord, message: BMessage | What, target: BHandler | null): void {
    this.#own.set(chord, { message, target });
  }

  remove(chord: Chord): void {
    this.#own.set(chord, null);
  }

  addSource(source: ShortcutSource): void {
    this.#sources.add(source);
  }

  removeSource(source: ShortcutSource): void {
    this.#sources.delete(source);
  }

  /** Returns whether the chord was a shortcut. */
  trigger(chord: Chord): boolean {
    for (const source of this.#sources) if (source.triggerShortcut(chord)) return true;
    const own = this.#own.get(chord);
    if (own) this.#window.postMessage(own.message, own.target);
    return own === undefined ? this.#triggerStandard(chord) : own !== null;
  }

  #triggerStandard(chord: Chord): boolean {
    const window = this.#window;
    const editing = EDITING.get(chord);
    if (editing !== undefined) window.postMessage(editing, null);
    else if (window.isModal()) return false;
    else if (chord === command("Q")) window.desktop()?.app().postMessage(C.B_QUIT_REQUESTED);
    else if (chord === command("W") && !(window.flags() & B_NOT_CLOSABLE))
      window.postMessage(C.B_QUIT_REQUESTED);
    else return false;
    return true;
  }
}
