// WebDriver writes the keys that type nothing as characters of Unicode's private use area.

const NAMES: Readonly<Record<number, string>> = {
  0x03: "Backspace",
  0x04: "Tab",
  0x06: "Enter",
  0x07: "Enter",
  0x08: "Shift",
  0x09: "Control",
  0x0a: "Option",
  0x0c: "Escape",
  0x0d: " ",
  0x0e: "PageUp",
  0x0f: "PageDown",
  0x10: "End",
  0x11: "Home",
  0x12: "ArrowLeft",
  0x13: "ArrowUp",
  0x14: "ArrowRight",
  0x15: "ArrowDown",
  0x16: "Insert",
  0x17: "Delete",
  0x18: ";",
  0x19: "=",
  0x24: "*",
  0x25: "+",
  0x26: ",",
  0x27: "-",
  0x28: ".",
  0x29: "/",
  0x3d: "Command",
  0x50: "Shift",
  0x51: "Control",
  0x52: "Option",
  0x53: "Command",
  0x54: "PageUp",
  0x55: "PageDown",
  0x56: "End",
  0x57: "Home",
  0x58: "ArrowLeft",
  0x59: "ArrowUp",
  0x5a: "ArrowRight",
  0x5b: "ArrowDown",
  0x5c: "Insert",
  0x5d: "Delete",
};

const FIRST = 0xe000;
const LAST = 0xe05d;

/** Lets go of the modifiers in Element Send Keys. */
export const NULL_KEY = "\ue000";

export const isModifier = (key: string): boolean =>
  ["Shift", "Control", "Option", "Command"].includes(key);

/** The name that input actions give the key, or undefined for one that BeOS does not have. */
export function keyOf(character: string): string | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (code < FIRST || code > LAST) return character;
  const offset = code - FIRST;
  if (offset >= 0x1a && offset <= 0x23) return String(offset - 0x1a);
  if (offset >= 0x31 && offset <= 0x3c) return `F${offset - 0x30}`;
  return NAMES[offset];
}

/** What a character key types while these keys are down. */
export function shifted(key: string, held: ReadonlySet<string>): string {
  const upper = key.toUpperCase();
  return held.has("Shift") && key.length === 1 && upper.length === 1 ? upper : key;
}
