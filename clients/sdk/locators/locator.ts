import type { PointTuple } from "../../../proto/geometry.js";
import type { Identity } from "../../../proto/hooks.js";
import type { InputAction, Modifier, MouseButton, Target } from "../../../proto/input.js";
import type { Json, JsonObject } from "../../../proto/json.js";
import type { BMessage } from "../../../proto/message.js";
import type {
  Expectation,
  Invoked,
  ScreenshotParams,
  Verb,
  WaitParams,
} from "../../../proto/protocol.js";
import { scriptName, specifier } from "../../../proto/specifier.js";
import type { TreeNode } from "../../../proto/tree.js";
import type { CallOptions } from "../connection.js";
import { BehestError } from "../errors.js";
import { plain } from "../plain.js";
import type { Session } from "../session.js";
import { type ProxyClass, proxyClass } from "./proxy-classes.js";
import { callText, Route } from "./route.js";
import { Scope } from "./scope.js";

export interface PointerOptions extends CallOptions {
  /** From the object's top left corner. By default, its active part. */
  at?: PointTuple;
  modifiers?: readonly Modifier[];
}

export interface ClickOptions extends PointerOptions {
  button?: MouseButton;
  clicks?: number;
}

export interface DragOptions extends PointerOptions {
  /** Another object, or a point counted from this one's top left corner. */
  to?: Locator | PointTuple;
  /** An offset from the start, in place of `to`. */
  by?: PointTuple;
  steps?: number;
  button?: MouseButton;
}

export interface WheelOptions extends PointerOptions {
  /** Notches of the wheel. */
  deltaX?: number;
  deltaY?: number;
}

/** What `select()` chooses among. */
const CHOICES = ["BListItem", "BTab", "BMenuItem", "BRadioButton"];

/**
 * The address of an object. The server resolves it on each use, and refuses if it fits several.
 * Every method that returns a promise is one request.
 */
export class Locator extends Scope {
  readonly session: Session;
  readonly route: Route;

  constructor(session: Session, route: Route) {
    super();
    this.session = session;
    this.route = route;
  }

  /** Its specifiers, leaf first, for the session's own methods. */
  get path(): readonly BMessage[] {
    return this.route.path;
  }

  /** The specifiers of one of its properties. */
  pathTo(key: string): readonly BMessage[] {
    return [specifier(scriptName(key)), ...this.path];
  }

  /** As it was written: `window("Untitled").button("OK")`. */
  override toString(): string {
    return this.route.words || "application()";
  }

  /** As the argument of a method, or as a part of a document node. */
  toJSON(): object {
    const { id, wire } = this.route;
    return id === undefined ? { locate: wire } : { id };
  }

  // Choosing

  /** One of several matches. A negative index counts from the end. */
  nth(index: number): this {
    return this.#along(this.route.nth(index, callText("nth", index)));
  }

  first(): this {
    return this.#along(this.route.nth(0, "first()"));
  }

  last(): this {
    return this.#along(this.route.nth(-1, "last()"));
  }

  /** The same address, with another class's methods. */
  as<T>(type: ProxyClass<T>): T {
    return new type(this.session, this.route);
  }

  /** How many objects it fits now. */
  async count(options?: CallOptions): Promise<number> {
    const target = this.route.wire;
    return (await this.#named(this.session.call("count", { target }, options))).count;
  }

  async exists(options?: CallOptions): Promise<boolean> {
    return (await this.count(options)) > 0;
  }

  /** Sticks to the object that it means now, whatever becomes of that object's name. */
  async handle(options?: CallOptions): Promise<this> {
    const found = (await this.#script("get", this.route.wire, undefined, options)) as unknown;
    const { id, class: className } = found as Identity;
    const Type = proxyClass(className, this.constructor.name);
    return new Type(this.session, Route.toObject(id, `${this.toString()}.handle()`)) as this;
  }

  // Scripting. The proxies' typed methods come down to these.

  /** Any property, by its document key or its name in a suite. */
  get(key: string, options?: CallOptions): Promise<Json> {
    return this.script("get", key, undefined, options);
  }

  async set(key: string, value: unknown, options?: CallOptions): Promise<void> {
    await this.script("set", key, { data: value }, options);
  }

  /** Any verb on a property or a method, with arguments by name. */
  script(verb: Verb, key: string, args?: object, options?: CallOptions): Promise<Json> {
    return this.#script(verb, this.route.wireTo(scriptName(key)), args, options);
  }

  /** Deletes the object. */
  async remove(options?: CallOptions): Promise<void> {
    await this.#script("delete", this.route.wire, undefined, options);
  }

  // The mouse and the keyboard

  click(options?: ClickOptions): Promise<Invoked> {
    return this.#act("click", options);
  }

  doubleClick(options?: PointerOptions): Promise<Invoked> {
    return this.click({ ...options, clicks: 2 });
  }

  rightClick(options?: PointerOptions): Promise<Invoked> {
    return this.click({ ...options, button: "secondary" });
  }

  hover(options?: PointerOptions): Promise<Invoked> {
    return this.#act("hover", options);
  }

  drag({ to, ...options }: DragOptions): Promise<Invoked> {
    const place =
      to instanceof Locator ? { target: to.route.wire } : to && { target: this.route.wire, at: to };
    return this.#act("drag", options, { to: place });
  }

  wheel(options: WheelOptions): Promise<Invoked> {
    return this.#act("wheel", options);
  }

  /** Gives it the focus, and presses a key for each character. */
  type(text: string, options?: CallOptions): Promise<Invoked> {
    return this.#act("type", options, { text });
  }

  /** Selects all its text, and types over that. */
  fill(text: string, options?: CallOptions): Promise<Invoked> {
    return this.#act("fill", options, { text });
  }

  /** Gives it the focus, and presses a chord such as `Command+O`. */
  press(key: string, options?: CallOptions): Promise<Invoked> {
    return this.#act("press", options, { key });
  }

  /** Clicks a check box, a radio button or a menu item, unless it has its mark already. */
  check(options?: CallOptions): Promise<Invoked> {
    return this.#act("check", options, { checked: true });
  }

  uncheck(options?: CallOptions): Promise<Invoked> {
    return this.#act("check", options, { checked: false });
  }

  /** Clicks the row, the tab, the menu item or the radio button in it that has this label. */
  select(label: string, options?: PointerOptions): Promise<Invoked> {
    const query = { class: CHOICES, label, nearest: true };
    const route = this.route.search([query], callText("select", label));
    return new Locator(this.session, route).click(options);
  }

  // Looking

  /** It and all that it owns. */
  tree(options?: CallOptions): Promise<TreeNode> {
    return this.#named(this.session.call("tree", { target: this.route.wire }, options));
  }

  /** A PNG. */
  screenshot(options: Omit<ScreenshotParams, "target"> & CallOptions = {}): Promise<Uint8Array> {
    const { scale, decorated } = options;
    return this.#named(this.session.screenshot({ target: this.path, scale, decorated }, options));
  }

  /** Resolves once it exists, or is gone. */
  wait(state: "exists" | "gone" = "exists", options?: CallOptions): Promise<void> {
    return this.#wait(state === "gone" ? { gone: this.path } : { exists: this.path }, options);
  }

  /** Resolves once a property is as expected: `waitFor("text", { contains: "saved" })`. */
  waitFor(key: string, expected: Expectation, options?: CallOptions): Promise<void> {
    return this.#wait({ property: this.pathTo(key), ...expected }, options);
  }

  async #wait(condition: WaitParams, { timeout, signal }: CallOptions = {}): Promise<void> {
    await this.#named(this.session.wait({ ...condition, timeout, strict: true }, { signal }));
  }

  async #script(verb: Verb, target: Target, given?: object, options?: CallOptions): Promise<Json> {
    const args = plain(given) as JsonObject | undefined;
    const params = { verb, target, args, strict: true, brief: true };
    return (await this.#named(this.session.call("script", params, options))).result;
  }

  #act(type: InputAction["type"], options: CallOptions = {}, more?: object): Promise<Invoked> {
    const { timeout, signal, ...members } = options;
    const action = { type, target: this.route.wire, ...members, ...more } as InputAction;
    return this.#named(this.session.call("input", { actions: [action] }, { timeout, signal }));
  }

  /** Puts this locator in a failure's message, and its caller in the stack. */
  async #named<T>(request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      if (!(error instanceof BehestError)) throw error;
      const Failure = error.constructor as typeof BehestError;
      throw new Failure({ ...error.problem, detail: `${this.toString()}: ${error.message}` });
    }
  }

  #along(route: Route): this {
    return new (this.constructor as ProxyClass<this>)(this.session, route);
  }
}
