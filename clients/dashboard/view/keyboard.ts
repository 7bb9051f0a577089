import type { InputAction } from "../../../proto/input.js";
import { isMac } from "../common/platform.js";
import { strokeOf } from "./keys.js";

/** What soft keyboards send in place of key events. */
const KEYS_BY_INPUT_TYPE: Record<string, string | undefined> = {
  deleteContentBackward: "Backspace",
  deleteContentForward: "Delete",
  insertLineBreak: "Enter",
  insertParagraph: "Enter",
};

/** The browser hands over its clipboard only if these keys are left to it. */
function isPaste({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent, meant: string) {
  if (key === "Insert") return shiftKey;
  return meant.toLowerCase() === "v" && (isMac ? metaKey : ctrlKey) && !altKey && !shiftKey;
}

/**
 * Turns keys, composed text and pastes into input. Modifiers travel with each key and are never
 * held in the session, so none can stick there.
 */
export class Keyboard {
  readonly #sink: HTMLTextAreaElement;
  readonly #post: (action: InputAction) => void;
  /** What each key that is down was sent as: Shift may be up by the time that it is released. */
  readonly #held = new Map<string, string>();
  #followsEscape = false;

  /** `sink` is the editable element that input methods need. `area` holds it. */
  constructor(area: HTMLElement, sink: HTMLTextAreaElement, post: (action: InputAction) => void) {
    this.#sink = sink;
    this.#post = post;
    area.addEventListener("keydown", (event) => this.#keyDown(event));
    area.addEventListener("keyup", (event) => this.#keyUp(event));
    area.addEventListener("beforeinput", (event) => this.#beforeInput(event));
    area.addEventListener("paste", (event) => this.#paste(event));
    area.addEventListener("compositionstart", () => sink.classList.add("composing"));
    area.addEventListener("compositionend", (event) => {
      sink.classList.remove("composing");
      sink.value = "";
      if (event.data) this.#enter(event, { type: "type", text: event.data });
    });
  }

  releaseAll(): void {
    for (const key of this.#held.values()) this.#post({ type: "keyUp", key });
    this.#held.clear();
    this.#followsEscape = false;
  }

  #keyDown(event: KeyboardEvent): void {
    // Safari ends a composition before the keydown that ended it. Only the old code marks that.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.isComposing || event.keyCode === 229 || this.#sink.readOnly) return;
    const stroke = strokeOf(event, isMac);
    if (!stroke || isPaste(event, stroke.key)) return;
    const isLeaving = this.#followsEscape && stroke.key === "Tab";
    this.#followsEscape = stroke.key === "Escape";
    if (isLeaving) return this.#sink.focus({ preventScroll: true });
    event.preventDefault();
    this.#held.set(event.code, stroke.key);
    this.#enter(event, { type: "keyDown", ...stroke });
  }

  #keyUp({ code, key: released }: KeyboardEvent): void {
    // A Mac reports no release for a key that goes up while Command is down.
    if (released === "Meta") return this.releaseAll();
    const key = this.#held.get(code);
    this.#held.delete(code);
    if (key !== undefined) this.#post({ type: "keyUp", key });
  }

  #beforeInput(event: InputEvent): void {
    if (event.isComposing || event.inputType.includes("Composition")) return;
    event.preventDefault();
    const key = KEYS_BY_INPUT_TYPE[event.inputType];
    if (key) this.#enter(event, { type: "press", key });
    else if (event.data) this.#enter(event, { type: "type", text: event.data });
  }

  #paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) this.#post({ type: "clipboard", text });
    this.#enter(event, { type: "press", key: "Command+V" });
  }

  /** Assistive software may type into a field of the accessibility tree, over all of its text. */
  #enter({ target }: Event, action: InputAction): void {
    if (target !== this.#sink) {
      const { value, selectionStart, selectionEnd } = target as Partial<HTMLTextAreaElement>;
      const isAllSelected = value && selectionStart === 0 && selectionEnd === value.length;
      if (isAllSelected) this.#post({ type: "press", key: "Command+A" });
      this.#sink.focus({ preventScroll: true });
    }
    this.#post(action);
  }
}
