// A session's tree as WebDriver sees it: each window is a document, and each object an element.
import type { Json } from "../../../../proto/json.js";
import type { TreeNode } from "../../../../proto/tree.js";
import { WebDriverError } from "./errors.js";

const ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";

export function referenceTo({ id }: TreeNode): object {
  return { [ELEMENT_KEY]: String(id) };
}

/** The id in an element's reference, if the value is one. */
export function referencedId(value: unknown): string | undefined {
  const id = (value as Record<string, unknown> | null)?.[ELEMENT_KEY];
  return typeof id === "string" ? id : undefined;
}

/** The words that address an object whatever happens to its name. */
export const targetOf = ({ id }: TreeNode): string => `Object ${id}`;

export function descendantsOf(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  found.push(node);
  for (const child of node.children) descendantsOf(child, found);
  return found;
}

export class Page {
  readonly #root: TreeNode;

  constructor(root: TreeNode) {
    this.#root = root;
  }

  /** Its class and that class's bases. */
  classesOf(node: TreeNode): readonly string[] {
    return this.#root.classes?.[node.class] ?? [node.class];
  }

  is(node: TreeNode, className: string): boolean {
    return this.classesOf(node).includes(className);
  }

  /** Those that a person could use. A minimized one counts, as a browser's would. */
  windows(): TreeNode[] {
    return this.#root.children.filter((node) => this.is(node, "BWindow") && !node.state.hidden);
  }

  /** The alert that came last. */
  prompt(): TreeNode | undefined {
    return this.windows().findLast((node) => this.is(node, "BAlert"));
  }

  screenSize(): readonly [width: number, height: number] {
    return this.#root.state.screen as [number, number];
  }

  find(id: string): TreeNode | undefined {
    return descendantsOf(this.#root).find((node) => String(node.id) === id);
  }

  window(handle: string): TreeNode {
    const window = this.windows().find((node) => String(node.id) === handle);
    if (window) return window;
    throw new WebDriverError(
      "no such window",
      `No window has the handle "${handle}". It may have closed.`,
    );
  }

  isEditable(node: TreeNode): boolean {
    return (
      this.is(node, "BTextControl") || (this.is(node, "BTextView") && node.state.editable !== false)
    );
  }

  isSelected(node: TreeNode): boolean {
    const isToggle = this.is(node, "BCheckBox") || this.is(node, "BRadioButton");
    return isToggle ? node.state.value === 1 : (node.state.selected ?? node.state.marked) === true;
  }

  /** What it says itself: a text view's text, and anything else's label. */
  ownText(node: TreeNode): string {
    const { text } = node.state;
    const showsText = this.is(node, "BTextView") || this.is(node, "BStringView");
    return showsText && typeof text === "string" ? text : (node.label ?? "");
  }

  /** What it says, or for a container that says nothing, what shows in it, line by line. */
  textOf(node: TreeNode): string {
    const own = this.is(node, "BWindow") && !this.is(node, "BAlert") ? "" : this.ownText(node);
    const inside = (): string[] =>
      node.children.filter((child) => child.visible).map((child) => this.textOf(child));
    return own || inside().filter(Boolean).join("\n");
  }

  /** Its described state, and the names that a browser's elements answer to. */
  propertiesOf(node: TreeNode): Record<string, Json | undefined> {
    const selected = this.isSelected(node);
    const isText = this.is(node, "BTextControl") || this.is(node, "BTextView");
    return {
      ...node.state,
      ...(isText && { value: node.state.text }),
      id: node.name ?? undefined,
      name: node.name,
      class: this.classesOf(node).join(" "),
      role: node.role,
      label: node.label,
      specifier: node.specifier,
      visible: node.visible,
      enabled: node.enabled,
      disabled: !node.enabled,
      focused: node.focused ?? false,
      checked: selected,
      selected,
    };
  }

  /** Its properties as text. As in HTML, these few are absent where they are false. */
  attributesOf(node: TreeNode): Map<string, string> {
    const attributes = new Map<string, string>();
    for (const [key, value] of Object.entries(this.propertiesOf(node))) {
      if (value === undefined || value === null || (value === false && PRESENCE.has(key))) continue;
      attributes.set(key, typeof value === "string" ? value : JSON.stringify(value));
    }
    return attributes;
  }
}

const PRESENCE = new Set(["disabled", "checked", "selected", "focused", "hidden"]);
