// A window as an XML document, for the page source and for selectors to search.
import { type Context, createContext, Script } from "node:vm";
import { DOMImplementation, type Element, type Node, XMLSerializer } from "@xmldom/xmldom";
import { type Options, selectAll } from "css-select";
import xpath from "xpath";
import type { TreeNode } from "../../../../proto/tree.js";
import { limits } from "../../sessions/limits.js";
import { messageOf } from "../../sessions/problem.js";
import { invalid, WebDriverError } from "./errors.js";
import { descendantsOf, type Page } from "./page.js";

const ELEMENT_NODE = 1;

/** XML 1.0 cannot hold most control characters, even escaped. */
const xmlText = (text: string): string =>
  text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
const xmlName = (name: string): string =>
  name.replace(/[^\w.-]/g, "_").replace(/^(?![a-z_])/i, "_");

const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;
const childrenOf = (node: Node): Node[] => [...node.childNodes];

const adapter: Options<Node, Element>["adapter"] = {
  isTag: isElement,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.hasAttribute(name),
  getName: (element) => element.tagName,
  getText: (node) => node.textContent ?? "",
  getChildren: childrenOf,
  getParent: (node) => node.parentNode,
  getSiblings: (node) => (node.parentNode ? childrenOf(node.parentNode) : [node]),
  removeSubsets: (nodes) => nodes,
};

let timed: { script: Script; context: Context } | undefined;

/** A short selector can take exponential time, and only `vm` can stop code that never yields. */
function withDeadline(search: () => unknown): unknown {
  const { script, context } = (timed ??= {
    script: new Script("search()"),
    context: createContext(),
  });
  try {
    return script.runInContext(Object.assign(context, { search }), { timeout: limits.selectorMs });
  } finally {
    context.search = undefined;
  }
}

export class Source {
  readonly #page: Page;
  readonly #window: TreeNode;
  readonly #document = new DOMImplementation().createDocument(null, "");
  readonly #nodes = new Map<Node, TreeNode>();
  readonly #elements = new Map<number, Element>();

  constructor(page: Page, window: TreeNode) {
    this.#page = page;
    this.#window = window;
    this.#document.appendChild(this.#elementFor(window));
  }

  #elementFor(node: TreeNode): Element {
    const element = this.#document.createElement(xmlName(node.class));
    for (const [key, value] of this.#page.attributesOf(node))
      element.setAttribute(xmlName(key), xmlText(value));
    const text = this.#page.ownText(node);
    if (text) element.appendChild(this.#document.createTextNode(xmlText(text)));
    for (const child of node.children) element.appendChild(this.#elementFor(child));
    this.#nodes.set(element, node);
    this.#elements.set(node.id, element);
    return element;
  }

  toString(): string {
    return new XMLSerializer().serializeToString(this.#document);
  }

  /** The objects that a locator finds in the window, or below one of its elements. */
  find(strategy: string, selector: string, start?: TreeNode): TreeNode[] {
    const context = (start && this.#elements.get(start.id)) ?? this.#document;
    const below = start ? descendantsOf(start).slice(1) : descendantsOf(this.#window);
    // A submenu is labelled as its item is, and a person would click the item.
    const links = below.filter(
      (node) => node.label !== undefined && !this.#page.is(node, "BMenu") && node !== this.#window,
    );
    switch (strategy) {
      case "css selector":
        return this.#select(selector, () =>
          selectAll<Node, Element>(selector, context, { adapter, xmlMode: true }),
        );
      case "xpath":
        return this.#select(selector, () => xpath.select(selector, context as never));
      case "tag name":
        return below.filter((node) => node.class.toLowerCase() === selector.toLowerCase());
      case "link text":
        return links.filter((node) => node.label?.trim() === selector);
      case "partial link text":
        return links.filter((node) => node.label?.includes(selector));
      default:
        throw invalid(`"${strategy}" is no location strategy.`);
    }
  }

  #select(selector: string, search: () => unknown): TreeNode[] {
    const refusal = (reason: string): WebDriverError =>
      new WebDriverError("invalid selector", `The selector ${JSON.stringify(selector)} ${reason}`);
    let found: unknown;
    try {
      found = selector.trim() === "" ? undefined : withDeadline(search);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") {
        throw refusal(`searched past the limit of ${limits.selectorMs} ms (selectorMs).`);
      }
      throw refusal(`cannot be read: ${messageOf(error)}`);
    }
    const nodes = Array.isArray(found)
      ? found.map((each) => this.#nodes.get(each as Node))
      : [undefined];
    if (nodes.every((node) => node !== undefined)) return nodes;
    throw refusal("does not select elements.");
  }
}
