// The commands about the session as a whole, its windows and its alerts.
import { toBase64 } from "../../../../proto/codecs/bytes.js";
import { B_QUIT_REQUESTED } from "../../../../proto/constants/commands.js";
import type { RectTuple } from "../../../../proto/geometry.js";
import { script, specifier } from "../../../../proto/specifier.js";
import type { TreeNode } from "../../../../proto/tree.js";
import { numberIn, textIn } from "./arguments.js";
import { timeoutsFrom } from "./capabilities.js";
import { type Command, command } from "./command.js";
import type { Driver } from "./driver.js";
import { WebDriverError } from "./errors.js";
import type { Page } from "./page.js";
import { Source } from "./source.js";

export function rectOf(
  [left, top, right, bottom]: RectTuple = [0, 0, -1, -1],
): Record<"x" | "y" | "width" | "height", number> {
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

const handlesOf = (page: Page): string[] => page.windows().map(({ id }) => String(id));

async function windowRect(driver: Driver): Promise<object> {
  return rectOf((await driver.page()).window(driver.state.window).frame);
}

/** A command that changes the current window and answers with its rectangle. */
function reshape(
  change: (driver: Driver, window: TreeNode, body: Parameters<Command["run"]>[1]) => Promise<void>,
): Command["run"] {
  return async (driver, body) => {
    const { window } = await driver.window();
    await change(driver, window, body);
    return windowRect(driver);
  };
}

const setRect = reshape(async (driver, window, body) => {
  const present = rectOf(window.frame);
  const [x = present.x, y = present.y] = [numberIn(body, "x"), numberIn(body, "y")];
  const [width = present.width, height = present.height] = [
    numberIn(body, "width", 0),
    numberIn(body, "height", 0),
  ];
  await driver.script("set", "Minimize", window, { data: false });
  await driver.script("set", "Frame", window, { data: [x, y, x + width - 1, y + height - 1] });
});

const maximize = reshape(async (driver, window) => {
  await driver.script("set", "Minimize", window, { data: false });
  if (!window.state.unzoomedFrame) await driver.script("do", "Zoom", window);
});

async function openPrompt(driver: Driver): Promise<{ page: Page; prompt: TreeNode }> {
  const page = await driver.page();
  const prompt = page.prompt();
  if (prompt) return { page, prompt };
  throw new WebDriverError("no such alert", "No alert is open.");
}

function answerPrompt(how: "accept" | "dismiss"): Command["run"] {
  return async (driver) => {
    const { page, prompt } = await openPrompt(driver);
    await driver.answer(page, prompt, how);
  };
}

export const windowCommands = [
  command("GET /timeouts", "Get Timeouts", ({ state }) => state.timeouts),
  command("POST /timeouts", "Set Timeouts", ({ state }, body) => {
    Object.assign(state.timeouts, timeoutsFrom(body, state.timeouts));
  }),
  command("GET /title", "Get Title", async (driver) => (await driver.window()).window.name ?? ""),
  command(
    "GET /url",
    "Get Current URL",
    async (driver) => (await driver.call("describe", {})).dashboardUrl,
  ),
  command("GET /source", "Get Page Source", async (driver) => {
    const { page, window } = await driver.window();
    return new Source(page, window).toString();
  }),
  command("GET /screenshot", "Take Screenshot", async (driver) =>
    toBase64((await driver.call("screenshot", {})).bytes),
  ),

  command("GET /window", "Get Window Handle", async (driver) =>
    String((await driver.page()).window(driver.state.window).id),
  ),
  command("GET /window/handles", "Get Window Handles", async (driver) =>
    handlesOf(await driver.page()),
  ),
  command("POST /window", "Switch To Window", async (driver, body) => {
    const handle = textIn(body, "handle");
    const page = await driver.page();
    // Selenium's clients take a window's name here too.
    const window =
      page.windows().find(({ name }) => name === handle && !handlesOf(page).includes(handle)) ??
      page.window(handle);
    await driver.script("set", "Active", window, { data: true });
    driver.state.window = String(window.id);
  }),
  command("DELETE /window", "Close Window", async (driver) => {
    const { window } = await driver.window();
    await driver.call("send", {
      message: script(B_QUIT_REQUESTED, [specifier("Object", window.id)]),
    });
    // The last window may have taken the application with it.
    return driver.page().then(handlesOf, () => []);
  }),
  command("GET /window/rect", "Get Window Rect", async (driver) =>
    rectOf((await driver.window()).window.frame),
  ),
  command("POST /window/rect", "Set Window Rect", setRect),
  command("POST /window/maximize", "Maximize Window", maximize),
  command("POST /window/fullscreen", "Fullscreen Window", maximize),
  command(
    "POST /window/minimize",
    "Minimize Window",
    reshape((driver, window) => driver.script("set", "Minimize", window, { data: true })),
  ),
  command("POST /frame", "Switch To Frame", (_, { id }) => {
    if (id !== null) throw new WebDriverError("no such frame", "A window has no frames.");
  }),
  command("POST /frame/parent", "Switch To Parent Frame", () => undefined),

  command("POST /alert/accept", "Accept Alert", answerPrompt("accept")),
  command("POST /alert/dismiss", "Dismiss Alert", answerPrompt("dismiss")),
  command("GET /alert/text", "Get Alert Text", async (driver) => {
    const { page, prompt } = await openPrompt(driver);
    return page.textOf(prompt);
  }),
  command("POST /alert/text", "Send Alert Text", async (driver) => {
    await openPrompt(driver);
    throw new WebDriverError("element not interactable", "An alert has no field to type in.");
  }),
];
