import type { InputAction, Session, TreeNode } from "../../sdk/index.js";
import { findNode, MAX_CHILDREN } from "../common/nodes.js";
import { isCharacter } from "../view/keys.js";
import {
  changesOf,
  type Gesture,
  gestureSteps,
  hasOpenMenu,
  menuChoice,
  scrollSteps,
} from "./gestures.js";
import { append, type Check, type Recording, type Step, withoutOpeners } from "./steps.js";

type Action<Type> = Extract<InputAction, { type: Type }>;

/** What a test expects at its end: the state's key, its script name, and whose it is. */
const CHECKED: [key: string, property: string, roles: RegExp][] = [
  ["text", "Text", /^textbox$/],
  ["value", "Value", /^(checkbox|radio|slider|combobox)$/],
  ["marked", "Marked", /^menuitem/],
  ["selected", "Selected", /^(option|treeitem)$/],
];

function checksBetween(first: TreeNode, last: TreeNode): Check[] {
  return CHECKED.flatMap(([key, property, roles]) =>
    changesOf(key, first, last)
      .filter(({ role = "", state }) => roles.test(role) && typeof state[key] !== "object")
      .map((node) => {
        // A text view's own Text takes a range; a control's Value is its text.
        const name = key === "text" && node.children.length > 0 ? "Value" : property;
        const equals = node.state[key] as Check["equals"];
        return { property: `${name} of ${node.specifier}`, equals };
      }),
  );
}

function keyStep({ key, modifiers = [] }: Action<"keyDown">): Step {
  const isText = isCharacter(key) && modifiers.every((name) => name === "Shift");
  if (isText) return { kind: "type", text: key };
  const name = key === " " ? "Space" : key.replace(/^[a-z]$/, (letter) => letter.toUpperCase());
  return { kind: "press", key: [...modifiers, name].join("+") };
}

/**
 * Turns input into steps that name objects. A session takes requests in order, so a tree that is
 * asked for just before an action is sent shows exactly what that action meets.
 */
export class Recorder {
  readonly #session: () => Session | undefined;
  readonly #onChange: (recording: Recording) => void;
  readonly #first: Promise<TreeNode | undefined>;
  #steps: Step[] = [];
  #work = Promise.resolve();
  #pressed: { press: Gesture["press"]; before: Promise<TreeNode | undefined> } | undefined;

  constructor(session: () => Session | undefined, onChange: (recording: Recording) => void) {
    this.#session = session;
    this.#onChange = onChange;
    this.#first = this.#treeNow();
  }

  /** Takes an action that is about to be sent. */
  hear(action: InputAction): void {
    switch (action.type) {
      case "pointerDown":
        this.#pressed ??= { press: action, before: this.#treeNow() };
        return;
      case "pointerUp":
        return this.#release(action);
      case "release":
        this.#pressed = undefined;
        return;
      case "wheel":
        return this.#then([this.#treeNow(), this.#treeNext()], (before, after) =>
          this.#add(scrollSteps(before, after)),
        );
      case "click":
      case "type":
        return action.target ? this.#targeted(action) : this.#typed(action);
      case "keyDown":
      case "press":
      case "clipboard":
        return this.#typed(action);
      default:
    }
  }

  /** Resolves once every action so far has become its steps. */
  async finish(): Promise<Recording> {
    const [first, last] = await Promise.all([this.#first, this.#treeNow(), this.#work]);
    return { steps: this.#steps, checks: first && last ? checksBetween(first, last) : [] };
  }

  #typed(action: InputAction): void {
    this.#then([], () => {
      if (action.type === "keyDown") this.#add([keyStep(action)]);
      if (action.type === "press") this.#add([{ kind: "press", key: action.key }]);
      if (action.type === "type") this.#add([{ kind: "type", text: action.text }]);
      if (action.type === "clipboard") {
        this.#add([{ kind: "set", target: "Clipboard", value: action.text }]);
      }
    });
  }

  /** The accessibility tree addresses objects by their ids, which another session does not share. */
  #targeted({ type, target }: Action<"click" | "type">): void {
    this.#then([this.#treeNow()], (tree) => {
      const node = findNode(tree, Number(/\d+$/.exec(target as string)?.[0]));
      if (!node?.enabled) return;
      const focusing: Step = { kind: "do", target: `MakeFocus of ${node.specifier}` };
      this.#add([type === "click" ? { kind: "click", target: node.specifier } : focusing]);
    });
  }

  #release({ button, at: to }: Action<"pointerUp">): void {
    const pressed = this.#pressed;
    if (!pressed || pressed.press.button !== button) return;
    this.#pressed = undefined;
    const { press } = pressed;
    const from = press.at;
    if (!from || !to) return;
    this.#then([pressed.before, this.#treeNow(), this.#treeNext()], (before, during, after) =>
      this.#gesture({ press, from, to, before, during, after }),
    );
  }

  #gesture(gesture: Gesture): void {
    const choice = menuChoice(gesture);
    const wasOpen = hasOpenMenu(gesture.before);
    if (!choice && (!wasOpen || hasOpenMenu(gesture.after))) {
      return this.#add(gestureSteps(gesture));
    }
    const earlier = withoutOpeners(this.#steps);
    // A menu that the keyboard or the application opened is open in a replay too.
    const staysOpen = wasOpen && earlier.length === this.#steps.length;
    this.#steps = earlier;
    if (choice) this.#add([{ ...choice, executes: choice.executes && !staysOpen }]);
    else this.#add(staysOpen ? [{ kind: "press", key: "Escape" }] : []);
  }

  #add(steps: readonly Step[]): void {
    this.#steps = steps.reduce(append, this.#steps);
    this.#onChange({ steps: this.#steps, checks: [] });
  }

  /** Keeps steps in the order of their actions. One whose trees never come is left out. */
  #then<const Trees extends Promise<TreeNode | undefined>[]>(
    trees: Trees,
    record: (...trees: { [K in keyof Trees]: TreeNode }) => void,
  ): void {
    this.#work = this.#work.then(async () => {
      let last: TreeNode | undefined;
      // An action that ends the session has no tree after it.
      const known = (await Promise.all(trees)).map((tree) => (last = tree ?? last));
      if (known.every(Boolean)) record(...(known as Parameters<typeof record>));
    });
  }

  async #treeNow(): Promise<TreeNode | undefined> {
    return this.#session()
      ?.call("tree", { maxChildren: MAX_CHILDREN })
      .catch(() => undefined);
  }

  /** The action is sent as soon as `hear` returns, so this request follows it. */
  #treeNext(): Promise<TreeNode | undefined> {
    return Promise.resolve().then(() => this.#treeNow());
  }
}
