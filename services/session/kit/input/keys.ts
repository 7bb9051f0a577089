// The names that clients give keys: the DOM's, and Be's for the modifiers.
import * as I from "../../../../proto/constants/input.js";
import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { nearest } from "../../../../proto/suggest.js";
import { KEYS } from "./events.js";

/** A key that sends something, or a modifier's bit. */
export type Key =
  { readonly bytes: string; readonly code?: number } | { readonly modifier: number };

const MODIFIERS = {
  Shift: I.B_SHIFT_KEY,
  Command: I.B_COMMAND_KEY,
  Control: I.B_CONTROL_KEY,
  Option: I.B_OPTION_KEY,
  Menu: I.B_MENU_KEY,
  // What other keyboards call them. On Haiku, Alt is the Command key.
  Cmd: I.B_COMMAND_KEY,
  Meta: I.B_COMMAND_KEY,
  Alt: I.B_COMMAND_KEY,
  Ctrl: I.B_CONTROL_KEY,
  AltGraph: I.B_OPTION_KEY,
};

const NAMED = {
  Enter: KEYS.enter,
  Return: KEYS.enter,
  Tab: KEYS.tab,
  Space: KEYS.space,
  Escape: KEYS.escape,
  Esc: KEYS.escape,
  Backspace: KEYS.backspace,
  Delete: KEYS.delete,
  Insert: KEYS.insert,
  Home: KEYS.home,
  End: KEYS.end,
  PageUp: KEYS.pageUp,
  PageDown: KEYS.pageDown,
  ArrowLeft: KEYS.left,
  ArrowRight: KEYS.right,
  ArrowUp: KEYS.up,
  ArrowDown: KEYS.down,
  Left: KEYS.left,
  Right: KEYS.right,
  Up: KEYS.up,
  Down: KEYS.down,
};

const keysByName: [string, Key][] = [
  ...Object.entries(MODIFIERS).map(([name, modifier]): [string, Key] => [name, { modifier }]),
  ...Object.entries(NAMED).map(([name, bytes]): [string, Key] => [name, { bytes }]),
  ...Array.from({ length: 12 }, (_, n): [string, Key] => [
    `F${n + 1}`,
    { bytes: KEYS.function, code: I.B_F1_KEY + n },
  ]),
];

const keys = new Map(keysByName.map(([name, key]) => [name.toLowerCase(), key]));

export function keyNamed(name: string): Key {
  const key = keys.get(name.toLowerCase());
  if (key) return key;
  if (/^.$/su.test(name)) return { bytes: name === "\r" ? KEYS.enter : name };
  const guess = nearest(
    name,
    keysByName.map(([known]) => known),
  );
  const advice = guess
    ? `Did you mean ${guess}?`
    : "Use one character, or a name such as Enter, ArrowLeft or F1.";
  throw new StatusError(B_BAD_VALUE, `No key is named ${JSON.stringify(name)}. ${advice}`);
}

export function modifiersNamed(names: readonly string[]): number {
  return names.reduce((all, name) => {
    const key = keyNamed(name);
    if ("modifier" in key) return all | key.modifier;
    throw new StatusError(
      B_BAD_VALUE,
      `${JSON.stringify(name)} is no modifier. Use Shift, Command, Control, Option or Menu.`,
    );
  }, 0);
}

/** Reads `Command+Shift+S`. A letter's case in a chord is only spelling: Shift decides it. */
export function parseChord(chord: string): { key: Key; modifiers: number } {
  const names = chord.split(/\+(?!$)/);
  const key = keyNamed(names.pop() ?? "");
  const modifiers = modifiersNamed(names);
  if (!("bytes" in key) || names.length === 0) return { key, modifiers };
  const bytes = modifiers & I.B_SHIFT_KEY ? key.bytes.toUpperCase() : key.bytes.toLowerCase();
  return { key: { ...key, bytes }, modifiers };
}
