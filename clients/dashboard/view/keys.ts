// What a browser's key event means on a Be keyboard.
import type { Modifier } from "../../../proto/input.js";

type ModifierState = Pick<KeyboardEvent, "shiftKey" | "ctrlKey" | "altKey" | "metaKey">;
type KeyState = ModifierState & Pick<KeyboardEvent, "key" | "code" | "getModifierState">;

export interface Stroke {
  key: string;
  modifiers: Modifier[];
}

const NAMED =
  /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow\w+|F([1-9]|1[0-2]))$/;

/** With Command on a Mac, the browser keeps these to itself. */
const RESERVED = /^[wqnt]$/i;

export const isCharacter = (key: string): boolean => /^.$/su.test(key);

/** On a PC both Ctrl, the usual key for shortcuts, and Alt, Haiku's, are Command. */
export function modifiersOf(event: ModifierState, isMac: boolean): Modifier[] {
  const held: [Modifier, boolean][] = [
    ["Command", isMac ? event.metaKey : event.ctrlKey || event.altKey],
    ["Control", isMac ? event.ctrlKey : event.ctrlKey && event.altKey],
    ["Option", isMac ? event.altKey : event.metaKey],
    ["Shift", event.shiftKey],
  ];
  return held.filter(([, isDown]) => isDown).map(([name]) => name);
}

/** Whether the modifiers went into choosing the character, as AltGr+Q makes a German "@". */
function isThirdLevel(event: KeyState, isMac: boolean): boolean {
  if (isMac) return event.altKey && !event.metaKey && !event.ctrlKey;
  // Windows reports AltGr as Ctrl with Alt.
  const looksLikeAltGr = event.ctrlKey && event.altKey && !/^[a-z\d]$/i.test(event.key);
  return event.getModifierState("AltGraph") || looksLikeAltGr;
}

/** Undefined for modifiers, dead keys and keys that a Be keyboard lacks. */
export function strokeOf(event: KeyState, isMac: boolean): Stroke | undefined {
  const { key, code } = event;
  const modifiers = modifiersOf(event, isMac);
  if (!isCharacter(key)) return NAMED.test(key) ? { key, modifiers } : undefined;
  if (isThirdLevel(event, isMac)) return { key, modifiers: [] };
  if (isMac && event.ctrlKey && !event.metaKey && RESERVED.test(key)) {
    return { key, modifiers: modifiers.map((name) => (name === "Control" ? "Command" : name)) };
  }
  // On a Cyrillic or Greek layout, a shortcut goes by the Latin letter in that key's place.
  const latin = /^Key([A-Z])$/.exec(code)?.[1]?.toLowerCase();
  const isForeignShortcut = modifiers.includes("Command") && !/^[ -~]$/.test(key);
  return { key: isForeignShortcut ? (latin ?? key) : key, modifiers };
}
