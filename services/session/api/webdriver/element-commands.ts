// The commands that find elements, read them and work them.
import { toBase64 } from "../../../../proto/codecs/bytes.js";
import type { InputAction } from "../../../../proto/input.js";
import { listNames } from "../../../../proto/suggest.js";
import type { TreeNode } from "../../../../proto/tree.js";
import { type Body, textIn } from "./arguments.js";
import { type Command, command } from "./command.js";
import type { Driver } from "./driver.js";
import { WebDriverError } from "./errors.js";
import { isModifier, keyOf, NULL_KEY, shifted } from "./keys.js";
import { descendantsOf, type Page, referencedId, referenceTo, targetOf } from "./page.js";
import { Source } from "./source.js";
import { rectOf } from "./window-commands.js";

interface Found {
  readonly driver: Driver;
  readonly page: Page;
  readonly node: TreeNode;
}

async function elementById(driver: Driver, id: string): Promise<Found> {
  const { page, window } = await driver.window();
  return { driver, page, node: driver.elementIn(page, window, id) };
}

function onElement(run: (found: Found, name: string, body: Body) => unknown): Command["run"] {
  return async (driver, body, { element = "", name = "" }) =>
    run(await elementById(driver, element), name, body);
}

function handOut({ state }: Driver, node: TreeNode): object {
  state.seen.add(node.id);
  return referenceTo(node);
}

const findAll: Command["run"] = async (driver, body, { element }) => {
  const [strategy, selector] = [textIn(body, "using"), textIn(body, "value")];
  const nodes = await driver.retry(async () => {
    const { page, window } = await driver.window();
    const start = element === undefined ? undefined : driver.elementIn(page, window, element);
    const found = new Source(page, window).find(strategy, selector, start);
    return found.length > 0 ? found : undefined;
  });
  return (nodes ?? []).map((node) => handOut(driver, node));
};

const findOne: Command["run"] = async (driver, body, variables) => {
  const [first] = (await findAll(driver, body, variables)) as object[];
  if (first) return first;
  const { window } = await driver.window();
  const names = new Set(
    descendantsOf(window).flatMap((node) => (node.name ? `${node.class}#${node.name}` : [])),
  );
  const sought = `${textIn(body, "using")} ${JSON.stringify(body.value)}`;
  throw new WebDriverError(
    "no such element",
    `Nothing matches the ${sought}. The window has: ${listNames([...names], 24)}.`,
  );
};

function keystrokes(text: string): InputAction[] {
  const held = new Set<string>();
  const actions: InputAction[] = [];
  for (const character of text + NULL_KEY) {
    const key = keyOf(character);
    if (character === NULL_KEY) {
      actions.push(...[...held].map((key) => ({ type: "keyUp" as const, key })));
      held.clear();
    } else if (key !== undefined && isModifier(key)) {
      actions.push({ type: held.delete(key) ? "keyUp" : "keyDown", key });
      if (actions.at(-1)?.type === "keyDown") held.add(key);
    } else if (key !== undefined) {
      const last = actions.at(-1);
      if (key.length > 2 || /^F\d$/.test(key)) actions.push({ type: "press", key });
      else if (last?.type === "type") last.text += shifted(key, held);
      else actions.push({ type: "type", text: shifted(key, held) });
    }
  }
  return actions;
}

const selectAll = (node: TreeNode): InputAction => ({
  type: "press",
  key: "Command+A",
  target: targetOf(node),
});

async function sendKeys({ driver, page, node }: Found, _name: string, body: Body): Promise<void> {
  const keys = keystrokes(textIn(body, "text"));
  const hasFocus = descendantsOf(node).some(({ focused }) => focused);
  // Text is added at the end of a field that did not have the focus.
  const focus: InputAction[] =
    page.isEditable(node) && !hasFocus
      ? [selectAll(node), { type: "press", key: "ArrowRight" }]
      : [{ type: "type", text: "", target: targetOf(node) }];
  await driver.input(...focus, ...keys);
}

async function clear({ driver, page, node }: Found): Promise<void> {
  if (!page.isEditable(node) || !node.enabled) {
    throw new WebDriverError(
      "invalid element state",
      `This ${node.class} holds no text that can be edited.`,
    );
  }
  await driver.input(selectAll(node), { type: "press", key: "Backspace" });
}

const attribute = ({ page, node }: Found, name: string): string | null =>
  page.attributesOf(node).get(name) ?? null;

function property({ page, node }: Found, name: string): unknown {
  const properties = page.propertiesOf(node);
  if (name === "textContent" || name === "innerText") return page.textOf(node);
  return Object.hasOwn(properties, name) ? properties[name] : null;
}

/** Selenium's clients do two of their calls with scripts, which they mark with a comment. */
const executeScript: Command["run"] = async (driver, body) => {
  const marker = /^\s*\/\* ([\w-]+) \*\//
    .exec(textIn(body, "script"))?.[1]
    ?.replace("-", "")
    .toLowerCase();
  const [element, name] = Array.isArray(body.args) ? (body.args as unknown[]) : [];
  const id = referencedId(element);
  if (id !== undefined && marker === "isdisplayed")
    return (await elementById(driver, id)).node.visible;
  if (id !== undefined && marker === "getattribute")
    return attribute(await elementById(driver, id), String(name));
  throw new WebDriverError(
    "unsupported operation",
    "A session runs no JavaScript. Script it with hey or the SDK.",
  );
};

export const elementCommands = [
  command("POST /element", "Find Element", findOne),
  command("POST /elements", "Find Elements", findAll),
  command("POST /element/:element/element", "Find Element From Element", findOne),
  command("POST /element/:element/elements", "Find Elements From Element", findAll),
  command("GET /element/active", "Get Active Element", async (driver) => {
    const { page, window } = await driver.window();
    const all = descendantsOf(window);
    const focus = all.find(({ focused }) => focused) ?? window;
    // The focus of a text control is in its private text view.
    return handOut(
      driver,
      all.find((node) => page.is(node, "BTextControl") && node.children.includes(focus)) ?? focus,
    );
  }),
  command(
    "GET /element/:element/selected",
    "Is Element Selected",
    onElement(({ page, node }) => page.isSelected(node)),
  ),
  command(
    "GET /element/:element/enabled",
    "Is Element Enabled",
    onElement(({ node }) => node.enabled),
  ),
  command(
    "GET /element/:element/displayed",
    "Is Element Displayed",
    onElement(({ node }) => node.visible),
  ),
  command("GET /element/:element/attribute/:name", "Get Element Attribute", onElement(attribute)),
  command("GET /element/:element/property/:name", "Get Element Property", onElement(property)),
  command(
    "GET /element/:element/text",
    "Get Element Text",
    onElement(({ page, node }) => page.textOf(node)),
  ),
  command(
    "GET /element/:element/name",
    "Get Element Tag Name",
    onElement(({ node }) => node.class),
  ),
  command(
    "GET /element/:element/rect",
    "Get Element Rect",
    onElement(({ node }) => rectOf(node.frame)),
  ),
  command(
    "GET /element/:element/computedrole",
    "Get Computed Role",
    onElement(({ node }) => node.role ?? "generic"),
  ),
  command(
    "GET /element/:element/computedlabel",
    "Get Computed Label",
    onElement(({ node }) => node.label ?? ""),
  ),
  command(
    "GET /element/:element/shadow",
    "Get Element Shadow Root",
    onElement(() => {
      throw new WebDriverError("no such shadow root", "No element has a shadow root.");
    }),
  ),
  command(
    "GET /element/:element/screenshot",
    "Take Element Screenshot",
    onElement(async ({ driver, node }) =>
      toBase64(
        (await driver.call("screenshot", { target: targetOf(node), decorated: false })).bytes,
      ),
    ),
  ),
  command(
    "POST /element/:element/click",
    "Element Click",
    onElement(({ driver, node }) => driver.input({ type: "click", target: targetOf(node) })),
  ),
  command("POST /element/:element/clear", "Element Clear", onElement(clear)),
  command("POST /element/:element/value", "Element Send Keys", onElement(sendKeys)),
  command("POST /execute/sync", "Execute Script", executeScript),
];
