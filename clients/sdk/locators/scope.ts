import { formatChain, parseChain } from "../../../proto/hey/chain.js";
import { MESSAGE_SENT } from "../../../proto/hooks.js";
import type { Target } from "../../../proto/input.js";
import { isPlainObject } from "../../../proto/json.js";
import type { Query } from "../../../proto/specifier.js";
import type { What } from "../../../proto/what.js";
import type * as P from "../generated/proxies.js";
import type { HookOptions, MessageHandler, Unhook } from "../hooks/types.js";
import type { Session } from "../session.js";
import { type ProxyClass, proxyClass } from "./proxy-classes.js";
import { callText, type Route } from "./route.js";

/** A name or a label, exactly. An object says which of the two is meant. */
export type Selector = string | { name?: string; label?: string };

/** Anything else, such as a regular expression, would say nothing and so fit every object. */
function conditionsOf(selector: Selector = {}): Query {
  if (typeof selector === "string") return { text: selector };
  const isText = ([key, value]: [string, unknown]): boolean =>
    ["name", "label"].includes(key) && typeof value === "string";
  if (isPlainObject(selector) && Object.entries(selector).every(isText)) return { ...selector };
  throw new TypeError("A locator takes an exact name or label: a string, { name } or { label }.");
}

/** Where objects are looked for: a session, or another object. Looking sends nothing yet. */
export abstract class Scope {
  abstract readonly session: Session;
  abstract readonly route: Route;

  /** An object of a class, at any depth. A name stands for a class that the SDK does not know. */
  find<T>(type: ProxyClass<T>, selector?: Selector): T;
  find(className: string, selector?: Selector): P.BArchivable;
  find(type: ProxyClass<unknown> | string, selector?: Selector): unknown {
    const Type = typeof type === "string" ? proxyClass(type) : type;
    const name = typeof type === "string" ? type : type.name;
    const query = { class: name, ...conditionsOf(selector) };
    return new Type(this.session, this.route.search([query], callText("find", name, selector)));
  }

  /** An object by hey's words, such as `View 2 of View root`, or by specifiers. */
  locate(target: Target): P.BArchivable {
    const steps = typeof target === "string" ? parseChain(target) : target;
    const call = callText("locate", typeof target === "string" ? target : formatChain(steps));
    return this.#proxy("BArchivable", this.route.through(steps, call)) as P.BArchivable;
  }

  /**
   * Hears the messages that the controls, lists and menu items in it send, whatever their target.
   * Resolves once the handler is in place.
   */
  onMessage(handler: MessageHandler, options?: HookOptions): Promise<Unhook>;
  onMessage(what: What, handler: MessageHandler, options?: HookOptions): Promise<Unhook>;
  onMessage(...args: unknown[]): Promise<Unhook> {
    const messages = typeof args[0] === "function" ? undefined : [args.shift() as What];
    const [handler, options] = args as [MessageHandler, HookOptions?];
    const object = this.#proxy("BArchivable", this.route) as P.BArchivable;
    return object.hook({ [MESSAGE_SENT]: handler }, { messages, ...options });
  }

  /** A window that is not an alert. */
  window(title?: Selector): P.BWindow {
    return this.#search("window", "BWindow", title, { nearest: true, except: "BAlert" });
  }

  /** A menu item by the labels on the way from a window's bar, a menu field or a pop-up menu. */
  menu(...labels: [string, ...string[]]): P.BMenuItem {
    const queries = labels.map((label, depth) => {
      return {
        class: "BMenuItem",
        ...conditionsOf({ label }),
        nearest: true,
        inMenuBar: depth === 0,
      };
    });
    const route = this.route.search(queries, callText("menu", ...labels));
    return this.#proxy("BMenuItem", route) as P.BMenuItem;
  }

  /** An alert, by its title or its text. */
  alert(selector?: Selector): P.BAlert {
    return this.#search("alert", "BAlert", selector, { nearest: true });
  }

  /** A view of any class. */
  view(selector?: Selector): P.BView {
    return this.#search("view", "BView", selector);
  }

  button(selector?: Selector): P.BButton {
    return this.#search("button", "BButton", selector);
  }

  checkBox(selector?: Selector): P.BCheckBox {
    return this.#search("checkBox", "BCheckBox", selector);
  }

  radioButton(selector?: Selector): P.BRadioButton {
    return this.#search("radioButton", "BRadioButton", selector);
  }

  textControl(selector?: Selector): P.BTextControl {
    return this.#search("textControl", "BTextControl", selector);
  }

  /** Without a selector, not the one inside a text control or an alert, unless asked of that. */
  textView(selector?: Selector): P.BTextView {
    return this.#search("textView", "BTextView", selector);
  }

  stringView(selector?: Selector): P.BStringView {
    return this.#search("stringView", "BStringView", selector);
  }

  slider(selector?: Selector): P.BSlider {
    return this.#search("slider", "BSlider", selector);
  }

  colorControl(selector?: Selector): P.BColorControl {
    return this.#search("colorControl", "BColorControl", selector);
  }

  statusBar(selector?: Selector): P.BStatusBar {
    return this.#search("statusBar", "BStatusBar", selector);
  }

  box(selector?: Selector): P.BBox {
    return this.#search("box", "BBox", selector);
  }

  scrollView(selector?: Selector): P.BScrollView {
    return this.#search("scrollView", "BScrollView", selector);
  }

  scrollBar(selector?: Selector): P.BScrollBar {
    return this.#search("scrollBar", "BScrollBar", selector);
  }

  listView(selector?: Selector): P.BListView {
    return this.#search("listView", "BListView", selector);
  }

  outlineListView(selector?: Selector): P.BOutlineListView {
    return this.#search("outlineListView", "BOutlineListView", selector);
  }

  /** A row of a list, by its text. */
  item(selector?: Selector): P.BStringItem {
    return this.#search("item", "BStringItem", selector, { class: "BListItem" });
  }

  tabView(selector?: Selector): P.BTabView {
    return this.#search("tabView", "BTabView", selector);
  }

  tab(selector?: Selector): P.BTab {
    return this.#search("tab", "BTab", selector);
  }

  menuBar(selector?: Selector): P.BMenuBar {
    return this.#search("menuBar", "BMenuBar", selector);
  }

  menuField(selector?: Selector): P.BMenuField {
    return this.#search("menuField", "BMenuField", selector);
  }

  popUpMenu(selector?: Selector): P.BPopUpMenu {
    return this.#search("popUpMenu", "BPopUpMenu", selector);
  }

  /** A menu item at any depth. */
  menuItem(selector?: Selector): P.BMenuItem {
    return this.#search("menuItem", "BMenuItem", selector);
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the class decides it
  #search<T>(call: string, className: string, selector: Selector | undefined, more?: Query): T {
    const query = { class: className, ...conditionsOf(selector), ...more };
    return this.#proxy(className, this.route.search([query], callText(call, selector))) as T;
  }

  #proxy(className: string, route: Route): unknown {
    return new (proxyClass(className))(this.session, route);
  }
}
