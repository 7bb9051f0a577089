import type { RectTuple } from "../../../proto/geometry.js";
import type { AriaNode } from "./aria.js";

function setAttributes(element: HTMLElement, wanted: AriaNode["attributes"]): void {
  for (const name of element.getAttributeNames()) {
    if (name !== "style" && wanted[name] == null) element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(wanted)) {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    if (value != null && element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

function place({ style }: HTMLElement, [left, top, right, bottom]: RectTuple, parent: RectTuple) {
  style.left = `${left - parent[0]}px`;
  style.top = `${top - parent[1]}px`;
  style.width = `${right - left + 1}px`;
  style.height = `${bottom - top + 1}px`;
}

/** The invisible elements over the canvas. Each lasts as long as its object shows. */
export class Overlay {
  readonly #root: HTMLElement;
  #elements = new Map<string, HTMLElement>();

  constructor(root: HTMLElement) {
    this.#root = root;
  }

  /** The id of the object that an element stands for. */
  static objectOf(target: EventTarget | null): number | undefined {
    const id = target instanceof HTMLElement ? target.dataset.object : undefined;
    return id === undefined ? undefined : Number(id);
  }

  elementFor(object: number | undefined): HTMLElement | undefined {
    return object === undefined ? undefined : this.#elements.get(`object-${object}`);
  }

  show(layers: readonly AriaNode[]): void {
    const previous = this.#elements;
    this.#elements = new Map();
    const elements = layers.map((layer) => this.#render(layer, [0, 0, 0, 0], previous));
    // Moving a window's element as it is raised would lose a screen reader's place in it.
    for (const [depth, element] of elements.entries()) element.style.zIndex = String(depth);
    const staying = [...this.#root.children].filter((e) => elements.includes(e as HTMLElement));
    adopt(this.#root, [...new Set([...staying, ...elements])]);
  }

  #render(node: AriaNode, parent: RectTuple, previous: Map<string, HTMLElement>): HTMLElement {
    const { key, tag, role, frame, text } = node;
    const kept = previous.get(key);
    const element = kept?.localName === tag ? kept : document.createElement(tag);
    this.#elements.set(key, element);
    const own = { id: key, role, tabindex: -1, "data-object": node.object };
    setAttributes(element, { ...own, ...node.attributes });
    place(element, frame, parent);
    if (text === undefined) {
      const children = node.children.map((child) => this.#render(child, frame, previous));
      adopt(element, children);
    } else {
      const property = tag === "div" ? "textContent" : "value";
      if (Reflect.get(element, property) !== text) Reflect.set(element, property, text);
    }
    return element;
  }
}

/** Like `replaceChildren`, but leaves alone what is in its place already. */
function adopt(parent: HTMLElement, children: readonly Element[]): void {
  const wanted = new Set<Node>(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
