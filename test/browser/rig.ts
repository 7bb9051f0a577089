import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { BrowserContextOptions, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import type { Session } from "../../clients/sdk/index.js";
import { eventually, type NewPage } from "../support/browser.js";
import { Pixels } from "../support/pixels.js";
import { root } from "../support/programs.js";
import type { useServer } from "../support/server.js";

const item = (label: string, message: string, more = {}) => ({
  class: "BMenuItem",
  label,
  message,
  ...more,
});

export const listOf = (name: string, count: number) => ({
  class: "BScrollView",
  vertical: true,
  target: { class: "BListView", name, items: Array.from({ length: count }, (_, n) => `Row ${n}`) },
});

export const windowWith = (children: object[], more = {}) => ({
  screen: [640, 480],
  windows: [{ class: "BWindow", title: "Order", frame: [40, 40, 400, 400], children, ...more }],
});

export const order = windowWith([
  {
    class: "BMenuBar",
    name: "bar",
    items: [
      {
        class: "BMenu",
        name: "File",
        items: [
          item("Close", "clos", { shortcut: "W" }),
          item("Quit", "quit", { shortcut: "Q" }),
          { class: "BMenu", name: "Recent", items: [item("It's $HOME", "home")] },
        ],
      },
    ],
  },
  { class: "BTextControl", name: "name", label: "Name:" },
  {
    class: "BMenuField",
    name: "size",
    label: "Size:",
    menu: {
      class: "BPopUpMenu",
      items: [item("Small", "smal", { marked: true }), item("Large", "larg")],
    },
  },
  { class: "BCheckBox", name: "gift", label: "Gift wrap", message: "gift" },
  { class: "BSlider", name: "amount", label: "Amount", message: "amnt" },
  listOf("rows", 40),
  { class: "BButton", name: "ok", label: "OK", message: "okay" },
]);

/** The server and the browser that the dashboard's tests share. */
export class Rig {
  constructor(
    readonly server: ReturnType<typeof useServer>,
    readonly newPage: NewPage,
  ) {}

  async session(document: object = order, name?: string) {
    const session = await this.server.open(document, name);
    onTestFinished(() => session.close());
    return session;
  }

  /** A new session's page, once its screen shows. */
  async open(document: object = order, options?: BrowserContextOptions) {
    const [session, page] = await Promise.all([this.session(document), this.newPage(options)]);
    await visit(page, session.dashboardUrl);
    return { session, page, view: page.locator("behest-view") };
  }
}

export async function visit(page: Page, url: string) {
  await page.goto(url);
  await page.locator("behest-view").getByRole("dialog").first().waitFor();
  await page.locator("canvas:not([width='0'])").waitFor();
}

export const status = (page: Page, name: string) =>
  page.locator(`behest-view[status=${name}]`).waitFor({ state: "attached" });

export const get = async (session: Session, words: string) =>
  (await session.hey(`get ${words} of Window 0`)).result;

export const waitFor = (session: Session, words: string, equals) =>
  session.wait({ property: `${words} of Window 0`, equals, timeout: 15_000 });

export const sent = (session: Session, what: string, since = 0) =>
  session.wait({ sent: what, since, timeout: 15_000 });

/** Where the middle of a pixel of the session's screen lies in the page. */
export async function onPage(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = await page.locator("canvas").boundingBox();
  const zoom = box.width / 640;
  return [box.x + (x + 0.5) * zoom, box.y + (y + 0.5) * zoom];
}

export async function expectCanvasToShow(page: Page, session: Session, scale = 1) {
  await eventually(async () => {
    const url = await page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    const shown = Pixels.of(Buffer.from(url.split(",")[1], "base64"));
    return shown.differenceFrom(Pixels.of(await session.screenshot({ scale })));
  }).toBeUndefined();
}

/** Runs a program in the project's folder, and gives what it printed. */
export async function run(program: string, args: string[], env: Record<string, string>) {
  const options = { cwd: root, env: { ...process.env, BEHEST_TOKEN: "", ...env } };
  return (await promisify(execFile)(program, args, options)).stdout;
}
