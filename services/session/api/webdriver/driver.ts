import type { InputAction } from "../../../../proto/input.js";
import type { JsonObject } from "../../../../proto/json.js";
import type { Params, Result, SessionOperations, Verb } from "../../../../proto/protocol.js";
import type { TreeNode } from "../../../../proto/tree.js";
import type { Grant } from "../../sessions/access.js";
import { type Caller, senderOf } from "../../sessions/operations/operation.js";
import type { Service } from "../../sessions/service.js";
import { WebDriverError } from "./errors.js";
import { descendantsOf, Page, targetOf } from "./page.js";

/** What to do with an open alert before a command goes on. */
export interface PromptHandling {
  readonly handler: "accept" | "dismiss" | "ignore";
  readonly notify: boolean;
}

/** What a WebDriver session remembers between commands. */
export interface DriverState {
  /** That of the token which made it. */
  readonly grant: Grant;
  readonly id: string;
  readonly session: string;
  /** It made the session, and so ends it. */
  readonly owns: boolean;
  readonly prompts: PromptHandling;
  readonly timeouts: { implicit: number | null; pageLoad: number | null; script: number | null };
  /** The elements that it has been given. One that is gone is stale, and any other is unknown. */
  readonly seen: Set<number>;
  readonly heldKeys: Set<string>;
  readonly heldButtons: Set<number>;
  pointer: readonly [x: number, y: number];
  window: string;
}

/** One command's view of a WebDriver session. Everything it does is an ordinary operation. */
export class Driver {
  readonly #service: Service;
  readonly #caller: Caller;

  constructor(
    readonly state: DriverState,
    service: Service,
    caller: Caller,
  ) {
    this.#service = service;
    this.#caller = caller;
  }

  call<Name extends keyof SessionOperations>(
    op: Name,
    params: Params<Name>,
    caller = this.#caller,
  ): Promise<Result<Name>> {
    return this.#service.call({ op, session: this.state.session, params }, caller);
  }

  async input(...actions: InputAction[]): Promise<void> {
    if (actions.length > 0) await this.call("input", { actions });
  }

  async script(verb: Verb, property: string, node: TreeNode, args?: JsonObject): Promise<void> {
    await this.call("script", { verb, target: `${property} of ${targetOf(node)}`, args });
  }

  async page(): Promise<Page> {
    return new Page(await this.call("tree", {}));
  }

  /** The current window, once any alert over it has been dealt with as the capabilities ask. */
  async window(): Promise<{ page: Page; window: TreeNode }> {
    const page = await this.page();
    const window = page.window(this.state.window);
    const prompt = page.prompt();
    const { handler, notify } = this.state.prompts;
    // Switching to an alert's window is the way to work its buttons.
    if (!prompt || page.is(window, "BAlert") || (handler === "ignore" && !notify))
      return { page, window };
    if (handler !== "ignore") await this.answer(page, prompt, handler);
    if (!notify) return this.window();
    const text = page.textOf(prompt);
    throw new WebDriverError("unexpected alert open", `An alert is open: ${text}`, { text });
  }

  /** Accepting presses the default button. Dismissing presses Escape, or else the first button. */
  async answer(page: Page, prompt: TreeNode, how: "accept" | "dismiss"): Promise<void> {
    const buttons = prompt.children.filter((node) => page.is(node, "BButton"));
    const button = how === "accept" ? buttons.at(-1) : buttons[0];
    if (how === "dismiss") {
      await this.input({ type: "press", key: "Escape", target: targetOf(prompt) });
      if (!(await this.page()).find(String(prompt.id))) return;
    }
    if (button) await this.input({ type: "click", target: targetOf(button) });
    else await this.script("do", "Quit", prompt);
  }

  elementIn(page: Page, window: TreeNode, id: string): TreeNode {
    const node = descendantsOf(window).find((each) => String(each.id) === id);
    if (node) return node;
    if (page.find(id))
      throw new WebDriverError("no such element", `Element ${id} is in another window.`);
    if (!this.state.seen.has(Number(id)))
      throw new WebDriverError("no such element", `No element is known as "${id}".`);
    throw new WebDriverError("stale element reference", `Element ${id} has been removed.`);
  }

  /** Tries again whenever the session changes, until there is a result or the implicit wait ends. */
  async retry<T>(attempt: () => Promise<T | undefined>): Promise<T | undefined> {
    const limit = Math.min(this.state.timeouts.implicit ?? Infinity, 2 ** 31 - 1);
    if (limit === 0) return attempt();

    const ended = new AbortController();
    const timer = setTimeout(() => ended.abort(), limit);
    this.#caller.signal().addEventListener("abort", () => ended.abort());
    let wake = (): void => undefined;
    ended.signal.addEventListener("abort", () => wake());
    try {
      await this.call(
        "subscribe",
        {},
        { ...senderOf(this.#caller), signal: () => ended.signal, push: () => wake() },
      );
      for (;;) {
        const changed = new Promise<void>((resolve) => (wake = resolve));
        const result = await attempt();
        if (result !== undefined || ended.signal.aborted) return result;
        await changed;
      }
    } finally {
      clearTimeout(timer);
      ended.abort();
    }
  }
}
